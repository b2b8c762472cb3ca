/* The two routes to `zykov` and `directed`. Each sets the outcome, but for the drawing. */
#ifndef HD_SOLVERS_PLANARITY_ROUTES_H
#define HD_SOLVERS_PLANARITY_ROUTES_H

#include "base/options.h"
#include "base/outcome.h"
#include "base/plane/grid_layout.h"
#include "encode/planarity/kernel.h"
#include "instances/planarity/graph.h"

/* For a yes, `points` is set to a new array with one for each node. */
bool hd_planarity_solve_directly(hd_outcome *outcome, hd_grid_point **points,
                                 const hd_planarity_graph *links, hd_budget *budget,
                                 hd_error *error);
/* For a yes, `model` is set to a new one of the kernel's formula. */
bool hd_planarity_solve_by_sat(hd_outcome *outcome, bool **model, const hd_kernel *kernel,
                               const hd_planarity_graph *links, const hd_options *options,
                               hd_budget *budget, hd_error *error);

void hd_planarity_found(hd_outcome *outcome, const char *method, const hd_planarity_graph *links);
/* "incidence graph" or "structure graph". */
const char *hd_planarity_graph_name(const hd_planarity_graph *links);

#endif
