#ifndef HD_CHECK_PAINT_POLYGONS_H
#define HD_CHECK_PAINT_POLYGONS_H

#include "instances/grid/grid.h"

/* A lower bound on the polygons of any way to colour the cells, connected or not. It is exact for
 * two colours and no free cells. It is of no use if the budget is spent. */
int hd_paint_polygons_at_least(const hd_grid *grid, hd_budget *budget);

#endif
