#ifndef HD_FRONTEND_EXPLAIN_CLAIMS_H
#define HD_FRONTEND_EXPLAIN_CLAIMS_H

#include "check/ledger.h"
#include "frontend/handles.h"

/* Enters what the result's `part` claims: how it was cut from the input, its name, and that it is
 * minimal or drops the fewest. */
bool hd_check_part_claims(hd_ledger *ledger, const hd_result *result, hd_error *why);

#endif
