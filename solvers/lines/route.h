/* Leads a chain with few bends through the vertices of a hyperedge, and past all others. The search
 * is in floating point and the chain is then built exactly, so it must still be checked. */
#ifndef HD_SOLVERS_LINES_ROUTE_H
#define HD_SOLVERS_LINES_ROUTE_H

#include "base/drawings/arrangement.h"
#include "base/random.h"
#include "encode/lines/problem.h"

/* Fills each empty curve of a drawing that has one for each line of the problem, with the best of
 * so many tries. Returns a cost, lower for fewer bends and then for a clearer picture, or INFINITY
 * if some line found no route. */
double hd_route_lines(hd_arrangement *drawing, const hd_line_problem *problem, int tries,
                      hd_random *random, hd_budget *budget);

#endif
