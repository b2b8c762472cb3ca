/* Where most sets are at fault, the choice of those to keep matters more than any search. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_THINNING_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_THINNING_H

#include "instances/subdivision/set_system.h"
#include "solvers/subdivision/effort.h"

/* All sets, in an order whose first ones are easy to draw together. Empty if the budget ends. */
hd_ints hd_order_by_thinning(const hd_set_system *system, hd_effort *effort);

#endif
