#ifndef HD_DECODE_PAINT_TRACE_H
#define HD_DECODE_PAINT_TRACE_H

#include "base/drawings/mosaic.h"
#include "base/drawings/painting.h"
#include "instances/grid/grid.h"

/* The pieces of the shared cells as exact polygons, or NULL if the budget is spent. */
hd_painting *hd_paint_trace(const hd_mosaic *mosaic, const hd_grid *grid, hd_budget *budget);

#endif
