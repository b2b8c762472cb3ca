/* Line representations with bends, by a lower and an upper bound. */
#ifndef HD_SOLVERS_LINES_BENDS_H
#define HD_SOLVERS_LINES_BENDS_H

#include "base/drawings/arrangement.h"
#include "base/outcome.h"
#include "encode/lines/problem.h"

typedef struct {
    const hd_line_problem *whole; /* with all hyperedges as its lines */
    int most;
    /* Judges a drawing with a curve for each hyperedge, whatever its number of bends. */
    bool (*is_sound)(const hd_arrangement *drawing, const void *context);
    const void *context;
    hd_budget *budget;
} hd_bend_task;

/* A yes has a curve for each hyperedge. The certificate always has the bounds, as "bends". Fails
 * only if an outside solver does. */
bool hd_bends_solve(hd_outcome *outcome, const hd_bend_task *task, hd_error *error);

#endif
