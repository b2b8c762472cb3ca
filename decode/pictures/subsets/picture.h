/* The subset-based drawing, which every hypergraph has: a mark for each vertex, and for each
 * hyperedge a closed curve with exactly its vertices inside. */
#ifndef HD_DECODE_PICTURES_SUBSETS_PICTURE_H
#define HD_DECODE_PICTURES_SUBSETS_PICTURE_H

#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

enum { HD_MOST_PANELS = 24 };

/* Draws it into an empty scene, with a legend. The result depends on the hypergraph alone, and the
 * effort is bounded: of a huge one it draws a part, and says so in a caption.
 *
 * The hyperedges are dealt over at most `panels` copies of the same points. With 0, there
 * are several only where one would be a tangle. */
void hd_subset_picture(hd_scene *scene, const hd_hypergraph *hypergraph, int panels);

/* Whether that picture can be taken in at a glance. */
bool hd_subsets_can_show(const hd_hypergraph *hypergraph);

/* As hd_subset_picture, for some hyperedges and their vertices alone. The items keep the whole's
 * numbers. */
void hd_subset_picture_of_edges(hd_scene *scene, const hd_hypergraph *hypergraph,
                                const hd_ints *edges);

#endif
