#ifndef HD_DECODE_PICTURES_SUBDIVISION_PICTURE_H
#define HD_DECODE_PICTURES_SUBDIVISION_PICTURE_H

#include "base/drawings/faces.h"
#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

/* Draws faces that the judge has accepted. */
/* `elements` is the hypergraph itself, or the one whose zones its vertices are. `pieces` has the
 * number of each hyperedge's, or is NULL if all are connected. */
void hd_picture_subdivision(hd_scene *scene, const hd_faces *faces, const hd_hypergraph *hypergraph,
                            const hd_hypergraph *elements, const int *pieces);

#endif
