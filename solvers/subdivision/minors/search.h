/* The route to a no on a large instance: a small minor that is a no, near the sets that give local
 * search trouble. */
#ifndef HD_SOLVERS_SUBDIVISION_MINORS_SEARCH_H
#define HD_SOLVERS_SUBDIVISION_MINORS_SEARCH_H

#include "solvers/subdivision/plan.h"
#include "solvers/subdivision/search/local_search.h"

typedef struct hd_minor_search hd_minor_search;

/* The arguments must outlive it. The planner's system has a set. */
hd_minor_search *hd_minor_search_new(hd_planner *planner, hd_effort *effort);
void hd_minor_search_free(hd_minor_search *self);

/* Gives each of its searches about so many steps, after a local search on the whole has failed. If
 * that is NULL, it only looks for K5 or K3,3, near a random set. Sets the outcome if it finds a no,
 * and fails only on a fault. */
bool hd_minor_search_run(hd_minor_search *self, hd_local_search *search, int64_t steps,
                         hd_error *error);

#endif
