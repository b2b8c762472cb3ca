/* Where not every set can be connected: a drawing of all sets in few pieces. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_FEWEST_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_FEWEST_H

#include "solvers/subdivision/plan.h"

/* Improves the planner's graph, which may be empty, by local search. For simple regions no piece
 * then has a hole. It uses up a time limit, unless it gets down to `least_splits` or long gains
 * nothing. */
void hd_plan_fewest_pieces(hd_planner *planner, int least_splits);

#endif
