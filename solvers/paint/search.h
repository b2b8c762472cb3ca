/* Solves the formulas of encode/paint/, with connectivity added lazily. */
#ifndef HD_SOLVERS_PAINT_SEARCH_H
#define HD_SOLVERS_PAINT_SEARCH_H

#include "encode/paint/network.h"
#include "solvers/backends/sat.h"

/* Zero it, fill its formula, and do not move it after the first call. */
typedef struct {
    hd_paint_formula formula;
    hd_sat *sat;
} hd_paint_search;

/* Goes on for about `effort` conflicts. A satisfying model violates no cut. */
hd_sat_status hd_paint_search_run(hd_paint_search *search, int effort, const hd_options *options,
                                  hd_budget *budget, hd_error *error);
void hd_paint_search_clear(hd_paint_search *search);

#endif
