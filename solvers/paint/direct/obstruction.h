/* What rules out a painting, found in linear time for each pair of colours. With at most two
 * colours, a grid that has no obstruction has a painting. */
#ifndef HD_SOLVERS_PAINT_DIRECT_OBSTRUCTION_H
#define HD_SOLVERS_PAINT_DIRECT_OBSTRUCTION_H

#include "base/budget.h"
#include "instances/grid/obstruction.h"

/* The type is HD_GRID_UNOBSTRUCTED if there is none, or if the budget is spent. */
hd_grid_obstruction hd_paint_find_obstruction(const hd_grid *grid, hd_budget *budget);

/* A new grid that is red where `red` may go, and blue where `blue` may. */
hd_grid *hd_paint_project(const hd_grid *grid, int red, int blue);

/* A new array that marks the cells which the colour can reach from the first that needs it. */
bool *hd_paint_reach(const hd_grid *grid, int colour);

#endif
