/* Planarity in linear time, by libplanarity (Boyer and Myrvold). */
#ifndef HD_BASE_PLANE_EMBEDDING_H
#define HD_BASE_PLANE_EMBEDDING_H

#include "base/plane/plane_graph.h"

/* Whether the graph is planar; loops and repeated edges are ignored. If it is, `embedding` is set
 * to a new embedding. If not, the edges of a subdivision of K5 or K3,3 are appended to
 * `obstruction`. Either may be NULL. */
bool hd_planarity_test(hd_plane_graph *embedding, hd_edges *obstruction, const hd_graph *graph);

/* The vertices of degree over 2 in an obstruction, in order: five for K5, six for K3,3. */
hd_ints hd_planarity_branch_vertices(const hd_edges *obstruction);

#endif
