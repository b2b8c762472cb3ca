#ifndef HD_SOLVERS_PAINT_DIRECT_LANES_H
#define HD_SOLVERS_PAINT_DIRECT_LANES_H

#include "base/drawings/mosaic.h"
#include "solvers/paint/direct/rims.h"

/* Paints an unobstructed grid of red, blue and purple cells with two pieces a cell. The result is
 * of no use if the budget is spent. */
hd_mosaic hd_paint_by_lanes(const hd_grid *grid, const hd_rims *rims, hd_budget *budget);

#endif
