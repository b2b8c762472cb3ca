/* Small formulas that every painting satisfies, one for each island of the grid. */
#ifndef HD_ENCODE_PAINT_SHORES_H
#define HD_ENCODE_PAINT_SHORES_H

#include "encode/paint/network.h"
#include "instances/grid/grid.h"

typedef struct hd_shores hd_shores;

/* Of no use if the budget is spent. */
hd_shores *hd_shores_new(const hd_grid *grid, hd_budget *budget);
void hd_shores_free(hd_shores *shores);

/* Fills an empty formula for the next island that is worth a try, with all but connectivity.
 * Returns false if there is none. */
bool hd_encode_paint_island(hd_paint_formula *formula, hd_shores *shores);

#endif
