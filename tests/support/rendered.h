/* A picture as its reader gets it: the shapes in a written SVG file, with their rounded numbers. */
#ifndef HD_TESTS_SUPPORT_RENDERED_H
#define HD_TESTS_SUPPORT_RENDERED_H

#include "decode/pictures/formats/figure.h"
#include "tests/support/testing.h"

typedef struct {
    hd_scene scene; /* without the copies of texts that make their halos */
    hd_box page;
} rendered;

rendered rendered_file(const char *path);
rendered rendered_figure(const hd_figure *figure);

/* The first item of that type and tags, or NULL. */
const hd_item *rendered_item(const rendered *picture, hd_item_type type, int set, int element);
/* All texts, a space after each, in a new string. */
char *rendered_words(const rendered *picture);

/* Whether the point is within an area or a circle. */
bool shape_holds(const hd_item *shape, hd_xy point);
/* From the point to the middle of the shape's stroke. */
double distance_to_stroke(const hd_item *shape, hd_xy point);
/* The text's box, as wide as it comes out in the installed fonts. */
hd_box inked_box(const hd_item *text);

/* Fails if two texts overlap, a text runs over another vertex's mark, or ink leaves the page.
 * `what` names the picture in the message. */
void assert_legible(const rendered *picture, const char *what);
/* Fails unless each hyperedge is a simple closed curve with exactly its vertices' marks inside. */
void assert_shows_subsets(const rendered *picture, const hd_hypergraph *hypergraph,
                          const char *what);

#endif
