/* The judge of a refutation which says that a graph has no Schnyder orders, and so is not planar.
 */
#ifndef HD_CHECK_PLANARITY_SCHNYDER_H
#define HD_CHECK_PLANARITY_SCHNYDER_H

#include "base/outcome.h"
#include "base/plane/graph.h"

/* The graph is simple. The answer is that of hd_refutation_check. */
hd_answer hd_check_no_orders(const json_t *refutation, const hd_graph *graph, hd_budget *budget,
                             hd_error *why);

#endif
