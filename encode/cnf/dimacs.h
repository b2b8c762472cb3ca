/* DIMACS formulas, and what SAT solvers print about them. */
#ifndef HD_ENCODE_CNF_DIMACS_H
#define HD_ENCODE_CNF_DIMACS_H

#include "base/outcome.h"
#include "encode/cnf/cnf.h"

/* Appends the formula. Fails if it is too large. */
bool hd_dimacs_write(hd_text *text, const hd_cnf *cnf, hd_error *error);

/* Reads into an empty formula, which the caller clears even after a fault. */
bool hd_dimacs_read(hd_cnf *cnf, const char *text, const char *label, hd_error *error);

/* Reads `s` and `v` lines, MiniSat's result file, or Z3's `sat` and its values. `model` has room
 * for variable_count + 1 values; those that the solver leaves out are false. For HD_YES the model
 * satisfies the formula: one that does not is refused. */
bool hd_dimacs_read_model(hd_answer *answer, bool *model, const hd_cnf *cnf, const char *text,
                          const char *label, hd_error *error);

#endif
