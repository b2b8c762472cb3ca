/* Recognition of permutation graphs: the graphs of the pairs on which two orders disagree. */
#ifndef HD_SOLVERS_SEGMENTS_DIRECT_PERMUTATION_GRAPH_H
#define HD_SOLVERS_SEGMENTS_DIRECT_PERMUTATION_GRAPH_H

#include "base/budget.h"
#include "base/plane/graph.h"

/* The test takes n^3 / 64 steps and about 4 n^2 bytes, so larger graphs are not tried. */
enum { HD_MAX_PERMUTATION_VERTICES = 5000 };

/* Sets each vertex's place in the two orders. False if the graph, which has no loops, is no
 * permutation graph or is too large, or if the budget is spent. */
bool hd_permutation_graph_orders(int *first, int *second, const hd_graph *graph, hd_budget *budget);

#endif
