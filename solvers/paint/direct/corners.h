#ifndef HD_SOLVERS_PAINT_DIRECT_CORNERS_H
#define HD_SOLVERS_PAINT_DIRECT_CORNERS_H

#include "base/drawings/mosaic.h"
#include "solvers/paint/direct/rims.h"

/* Paints any grid of red, blue, purple and white cells with the fewest polygons, and at most five
 * pieces a cell. The result is of no use if the budget is spent. */
hd_mosaic hd_paint_by_corners(const hd_grid *grid, const hd_rims *rims, hd_budget *budget);

#endif
