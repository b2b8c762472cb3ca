/* Nonlinear real arithmetic by Z3 or an outside solver, through SMT-LIB text. */
#ifndef HD_SOLVERS_BACKENDS_SMT_H
#define HD_SOLVERS_BACKENDS_SMT_H

#include "base/names.h"
#include "base/numbers/real.h"
#include "base/outcome.h"

/* A zeroed result is unknown. */
typedef struct {
    hd_answer answer;
    hd_names names;
    HD_VECTOR(hd_real) values;
} hd_smt_result;

/* Runs a script with one check-sat, by the `external` command or, if that is NULL, by the Z3
 * library in a child process. Either is killed when the budget ends, and the answer is then
 * unknown, as it is if Z3 crashes. Clear the result in any case. */
bool hd_smt_solve(hd_smt_result *result, const hd_text *script, const char *external,
                  hd_budget *budget, hd_error *error);

/* The same by the Z3 library, which gives up after so much processor time. Unlike a slice of the
 * budget, that buys the same work on a busy machine. */
void hd_smt_try(hd_smt_result *result, const hd_text *script, double processor_seconds,
                hd_budget *budget);

/* Reads the output of z3, cvc5 or Yices: the verdict, then the replies to get-value or get-model,
 * with rational and algebraic values. `label` names the text in an error. */
bool hd_smt_read(hd_smt_result *result, const char *text, const char *label, hd_error *error);

/* NULL if the model lacks the name. */
const hd_real *hd_smt_value(const hd_smt_result *result, const char *name);
void hd_smt_result_clear(hd_smt_result *result);

#endif
