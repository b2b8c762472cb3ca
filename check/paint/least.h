#ifndef HD_CHECK_PAINT_LEAST_H
#define HD_CHECK_PAINT_LEAST_H

#include "check/ledger.h"
#include "instances/grid/grid.h"

/* Enters what the certificate's "pieces" and "fewest_polygons" claim. */
bool hd_check_paint_claims(hd_ledger *ledger, const hd_grid *grid, const hd_options *options,
                           hd_error *why);

#endif
