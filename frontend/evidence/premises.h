#ifndef HD_FRONTEND_EVIDENCE_PREMISES_H
#define HD_FRONTEND_EVIDENCE_PREMISES_H

#include "frontend/handles.h"

/* Under --certify, gives a finished result the evidence for its claims besides the answer, within
 * the budget that its search began with. Where that cannot be had, `unproved_claim` says why. A
 * claim that is refused is a fault: the result is then freed, and NULL is returned. */
hd_result *hd_result_prove_claims(hd_result *result, const hd_budget *budget, hd_error *error);

#endif
