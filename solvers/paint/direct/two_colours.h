/* Paints grids that need at most two colours, in near-linear time. */
#ifndef HD_SOLVERS_PAINT_DIRECT_TWO_COLOURS_H
#define HD_SOLVERS_PAINT_DIRECT_TWO_COLOURS_H

#include "base/budget.h"
#include "base/drawings/mosaic.h"
#include "instances/grid/grid.h"

/* For a grid with no obstruction: at most five pieces a cell, and two if no cell is white or
 * free. `spare` leaves free cells white where a small grid allows it. Each result is of no use if
 * the budget is spent. */
hd_mosaic hd_paint_two_colours(const hd_grid *grid, bool spare, hd_budget *budget);

/* For any grid without free cells: the fewest polygons, and at most five pieces a cell. */
hd_mosaic hd_paint_fewest_polygons(const hd_grid *grid, hd_budget *budget);

#endif
