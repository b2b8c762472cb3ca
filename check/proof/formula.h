/* Ties a formula to an instance: every clause must follow from its witness. */
#ifndef HD_CHECK_PROOF_FORMULA_H
#define HD_CHECK_PROOF_FORMULA_H

#include "base/budget.h"
#include "check/proof/claim.h"
#include "check/proof/clauses.h"

/* Adds the clauses of annotated DIMACS to the set, and says whether the rules accept them all.
 * Also false if the budget ends. */
bool hd_formula_check(hd_clauses *set, const char *formula, const json_t *data,
                      const hd_rules *rules, hd_budget *budget, hd_error *why);

#endif
