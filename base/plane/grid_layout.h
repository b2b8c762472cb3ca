/* Straight-line drawings of plane graphs on a grid of about 2n by n points, in linear time. */
#ifndef HD_BASE_PLANE_GRID_LAYOUT_H
#define HD_BASE_PLANE_GRID_LAYOUT_H

#include "base/plane/plane_graph.h"

typedef struct {
    int x, y;
} hd_grid_point;

/* A new array with a point for each vertex of a triangulation. The face to the right of `base`
 * is the outer one; every other face is counterclockwise, with y pointing up. */
hd_grid_point *hd_grid_layout_triangulation(const hd_plane_graph *triangulation, int base);

/* The same for any plane graph: no edges cross, and none passes through a vertex. */
hd_grid_point *hd_grid_layout(const hd_plane_graph *graph);

#endif
