/* The judgement of a result, in its two halves: the answer, and the claims besides it. */
#ifndef HD_FRONTEND_JUDGEMENT_H
#define HD_FRONTEND_JUDGEMENT_H

#include "check/ledger.h"
#include "frontend/handles.h"

/* As hd_result_check, but only for the answer and any drawing in pieces. */
hd_verdict hd_result_check_answer(const hd_result *result, hd_error *why);

/* A ledger that judges the premises of the result by their stored evidence. Its context is the
 * result. */
hd_ledger hd_result_ledger(const hd_result *result);
/* Enters every claim besides the answer, which must not have been refused. False if one is. */
bool hd_result_check_claims(hd_ledger *ledger, const hd_result *result, hd_error *why);

/* As hd_result_check, and sets the ledger, which the caller clears. */
hd_verdict hd_result_audit(hd_ledger *ledger, const hd_result *result, hd_error *why);

#endif
