/* The exact judge of concrete Euler diagrams. */
#ifndef HD_CHECK_EULER_DRAWING_H
#define HD_CHECK_EULER_DRAWING_H

#include "base/budget.h"
#include "base/drawings/arrangement.h"
#include "instances/hypergraph/hypergraph.h"

/* Each curve is a simple polygon with rational corners, round exactly the points of its vertices.
 * Curves meet only where a side of one crosses a side of another, and the bounded faces are the
 * zones. An empty hyperedge has no curve, and repeats list the same one.
 *
 * Refuses with the first fault that it finds. Also false if the budget ends. */
bool hd_check_euler(const hd_hypergraph *hypergraph, const hd_arrangement *drawing,
                    hd_budget *budget, hd_error *why);

#endif
