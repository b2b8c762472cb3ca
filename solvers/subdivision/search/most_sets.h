/* Where not every set can be connected: a drawing of as many as can be found. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_MOST_SETS_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_MOST_SETS_H

#include "solvers/subdivision/plan.h"

/* Says for each hyperedge whether it is kept, and gives the planner their system and its plan. It
 * uses up a time limit, unless it keeps all or long gains nothing. Returns false, with nothing set,
 * if the instance is too large for local search. */
bool hd_plan_most_sets(bool *kept, hd_planner *planner);

#endif
