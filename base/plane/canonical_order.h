/* An order in which a triangulation can be built up from one edge, each new vertex covering a
 * stretch of the upper contour (de Fraysseix, Pach and Pollack). */
#ifndef HD_BASE_PLANE_CANONICAL_ORDER_H
#define HD_BASE_PLANE_CANONICAL_ORDER_H

#include "base/plane/plane_graph.h"

typedef struct {
    int vertex;
    int left, right; /* its first and last neighbour on the contour */
} hd_canonical_step;

/* A new array with a step for each vertex but the ends of `base`, whose tail is on the left. The
 * last is the third vertex of the face to the right of `base`. Linear time. */
hd_canonical_step *hd_canonical_order(const hd_plane_graph *graph, int base);

#endif
