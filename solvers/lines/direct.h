/* The polynomial algorithms for lines. */
#ifndef HD_SOLVERS_LINES_DIRECT_H
#define HD_SOLVERS_LINES_DIRECT_H

#include "base/outcome.h"
#include "encode/lines/problem.h"

/* Sets a no, with its obstruction, if two lines share two vertices or if, without crossings,
 * disjointness is no equivalence. Otherwise sets the problem's classes, unless the budget ends. */
bool hd_lines_obstructed(hd_outcome *outcome, hd_line_problem *problem, hd_budget *budget);

/* Decides an unobstructed problem of rank 2 or of degree 2. A yes has a curve for each line. False
 * if neither applies. */
bool hd_lines_direct(hd_outcome *outcome, const hd_line_problem *problem, hd_budget *budget);

#endif
