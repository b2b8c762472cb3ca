/* The searches share their work by counted steps, so that a seed fixes the result. A step takes
 * about as long as one move of the local search. */
#ifndef HD_SOLVERS_SUBDIVISION_EFFORT_H
#define HD_SOLVERS_SUBDIVISION_EFFORT_H

#include "base/budget.h"
#include "base/random.h"

typedef struct {
    hd_random random;
    hd_budget *budget;
    int64_t steps; /* done so far */
} hd_effort;

/* Whether work may go on that is to end at this count of steps. */
static inline bool hd_effort_lasts(hd_effort *effort, int64_t end)
{
    return effort->steps < end && !hd_budget_spent(effort->budget);
}

#endif
