/* From points to lines. Until the end, a drawing of a line problem has a curve for each line. */
#ifndef HD_SOLVERS_LINES_CURVES_H
#define HD_SOLVERS_LINES_CURVES_H

#include "base/drawings/arrangement.h"
#include "encode/lines/problem.h"

/* The points are those of hd_line_problem_point_count; a class's point is its direction. The line
 * of a lone vertex has that direction, or else one that misses the other vertices by far. NULL if
 * the budget ends. */
hd_arrangement *hd_lines_through_points(const hd_line_problem *problem, const hd_real_point *points,
                                        hd_budget *budget);

/* Turns a drawing with a curve for each line, and all hyperedges as its lines, into one with a
 * curve for each hyperedge. */
void hd_lines_list_by_hyperedge(hd_arrangement *drawing, const hd_line_problem *problem);

#endif
