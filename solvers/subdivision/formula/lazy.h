/* The complete SAT route. The solver proposes a complex; whatever is wrong with it becomes a
 * clause. There are finitely many complexes, so it ends with a drawing or with none left.
 * The jobs of a race that ask the same of the same sets work on one formula: see joint_formula.h.
 */
#ifndef HD_SOLVERS_SUBDIVISION_FORMULA_LAZY_H
#define HD_SOLVERS_SUBDIVISION_FORMULA_LAZY_H

#include "base/drawings/faces.h"
#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"
#include "solvers/backends/sat.h"

typedef struct hd_lazy hd_lazy;

/* The arguments must outlive the solver. */
hd_lazy *hd_lazy_new(const hd_set_system *system, hd_regions asked, const hd_options *options,
                     hd_budget *budget);
void hd_lazy_free(hd_lazy *self);

/* Works for about `effort` conflicts' worth. If there is a drawing, `plan` is set to a new planar
 * graph on the vertices and some whites in which the sets, and for simple regions also their
 * complements, are connected. */
hd_sat_status hd_lazy_run(hd_graph *plan, hd_lazy *self, int64_t effort, hd_error *error);

/* Splits the formula into cubes now, if it can be split. A hard one comes to that by itself. */
void hd_lazy_split(hd_lazy *self);
/* Whether this solver has begun to work on cubes. */
bool hd_lazy_has_cubes(const hd_lazy *self);

/* In a race, only after HD_SAT_UNSATISFIABLE: until then other jobs may add to it. */
const hd_cnf *hd_lazy_formula(const hd_lazy *self);
const hd_sat *hd_lazy_solver(const hd_lazy *self);

#endif
