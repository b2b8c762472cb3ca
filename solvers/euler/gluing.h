/* The SAT route of `euler`: complete, for one cluster at a time. */
#ifndef HD_SOLVERS_EULER_GLUING_H
#define HD_SOLVERS_EULER_GLUING_H

#include "base/options.h"
#include "base/outcome.h"
#include "encode/euler/crossings.h"

/* Sets the outcome, and for a yes the gluing. Fails only on a fault of the solver. */
bool hd_euler_glue(hd_outcome *outcome, hd_gluing *gluing, const hd_description *description,
                   const hd_cluster *cluster, const hd_options *options, hd_budget *budget,
                   hd_error *error);

#endif
