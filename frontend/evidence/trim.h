/* Cuts a refutation down to what it uses. It is checked afterwards, so none of this is trusted. */
#ifndef HD_FRONTEND_EVIDENCE_TRIM_H
#define HD_FRONTEND_EVIDENCE_TRIM_H

#include "base/budget.h"
#include "base/json.h"
#include "base/vector.h"

/* Appends the lemmas that the empty clause needs, each deleted after its last use, and the numbers,
 * from 0 and rising, of the formula's clauses that they need. Fails if the budget ends, or if a
 * lemma needs more than unit propagation.
 *
 * The proof may assume the literals of `cube`, if that has any. Each lemma then has their negations
 * too, and the formula's clauses are not deleted, so that proofs for other cubes can follow. */
bool hd_trim_proof(hd_text *trimmed, hd_ints *core, const char *formula, const hd_ints *cube,
                   const char *proof, hd_budget *budget);

/* Leaves a refutation with those clauses alone, and the names, witnesses and data for them. */
void hd_trim_formula(json_t *refutation, const hd_ints *core);

#endif
