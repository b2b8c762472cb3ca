/* A first drawing of a connected plane graph, from which relaxing can start. */
#ifndef HD_DECODE_PLANARITY_START_H
#define HD_DECODE_PLANARITY_START_H

#include "base/numbers/xy.h"
#include "base/plane/plane_graph.h"
#include "base/random.h"

/* A dart with a long face to its left, chosen at random; with the longest, if `random` is NULL.
 * The graph has an edge. */
int hd_start_outer_dart(const hd_plane_graph *graph, hd_random *random);

/* Round, with that face outside. Rounding errors may leave it not plane. */
void hd_start_round(hd_xy *at, const hd_plane_graph *graph, int outer_dart);
/* Always plane, but skewed. */
void hd_start_on_grid(hd_xy *at, const hd_plane_graph *graph);

#endif
