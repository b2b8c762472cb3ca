/* Turns a graph that is not planar into clauses. */
#ifndef HD_SOLVERS_SUBDIVISION_FORMULA_CROSSINGS_H
#define HD_SOLVERS_SUBDIVISION_FORMULA_CROSSINGS_H

#include "base/budget.h"
#include "base/random.h"
#include "encode/subdivision/complex.h"

/* Returns whether the graph is not planar, and then forbids some of its Kuratowski subgraphs. */
bool hd_learn_crossings(hd_complex_formula *formula, const hd_graph *graph, hd_random *random,
                        hd_budget *budget);

#endif
