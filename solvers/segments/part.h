/* All methods for one connected hypergraph, taking turns. */
#ifndef HD_SOLVERS_SEGMENTS_PART_H
#define HD_SOLVERS_SEGMENTS_PART_H

#include "base/numbers/real.h"
#include "base/options.h"
#include "base/outcome.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct hd_part_solver hd_part_solver;

/* All three arguments must outlive the solver. */
hd_part_solver *hd_part_solver_new(const hd_hypergraph *part, const hd_options *options,
                                   hd_budget *budget);
void hd_part_solver_free(hd_part_solver *solver);

/* Goes on until its work in all has reached `allowance`; a unit takes about two nanoseconds. The
 * outcome stays zeroed while there is more to do, and a yes sets `*points` to new points. */
bool hd_part_solver_advance(hd_outcome *outcome, hd_real_point **points, hd_part_solver *solver,
                            double allowance, hd_error *error);

#endif
