#ifndef HD_DECODE_PAINT_MODEL_H
#define HD_DECODE_PAINT_MODEL_H

#include "base/drawings/mosaic.h"
#include "encode/paint/ports.h"

/* Paints a model of hd_encode_paint_ports that violates no cut. No cell gets more pieces than the
 * model gives it. Any other model gives some mosaic too, which the judge refuses. */
hd_mosaic hd_paint_decode(const hd_paint_formula *formula, const bool *model, const hd_grid *grid);

#endif
