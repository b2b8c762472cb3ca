/* From a mosaic to the painting that a result holds. */
#ifndef HD_DECODE_PAINT_FINISH_H
#define HD_DECODE_PAINT_FINISH_H

#include "base/drawings/mosaic.h"
#include "base/drawings/painting.h"
#include "base/options.h"
#include "instances/grid/grid.h"

/* Tidies the mosaic if the options say so, and clears it. NULL if the budget is spent. */
hd_painting *hd_paint_finish(hd_mosaic *mosaic, const hd_grid *grid, const hd_options *options,
                             hd_budget *budget);

#endif
