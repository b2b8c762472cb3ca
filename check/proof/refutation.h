/* The judge of a refuted formula. Variables have names that say what they mean, and clauses have
 * witnesses that say why they hold. A question's rules must make sure of one thing: if there is a
 * drawing, then one assignment to the named atoms makes every claim that they accept true. The
 * clausal proof shows that there is no such assignment, and so no drawing. */
#ifndef HD_CHECK_PROOF_REFUTATION_H
#define HD_CHECK_PROOF_REFUTATION_H

#include "base/evidence.h"
#include "base/outcome.h"
#include "check/proof/claim.h"

/* HD_YES if the refutation holds, HD_NO if it is refused, and HD_UNKNOWN if it is NULL, if its
 * formula or proof is not at hand, or if the budget ends. */
hd_answer hd_refutation_check(const json_t *refutation, const hd_rules *rules, hd_budget *budget,
                              hd_error *why);

#endif
