/* The certificate's member "claims": the evidence for what a result says besides its answer, such
 * as that a number is least. Each piece stands under the key by which its judge asks for it. */
#ifndef HD_BASE_CLAIM_EVIDENCE_H
#define HD_BASE_CLAIM_EVIDENCE_H

#include "base/outcome.h"

/* Takes over the evidence, such as a refutation. NULL adds nothing. */
void hd_claim_evidence_add(hd_outcome *outcome, const char *key, json_t *evidence);
/* The same for the drawing of a related yes, or the certificate of a related no. */
void hd_claim_evidence_add_answer(hd_outcome *outcome, const char *key, hd_answer answer,
                                  json_t *evidence);
/* The member of such an entry that holds it: "drawing" or "certificate". */
const char *hd_claim_evidence_member(hd_answer answer);

/* The object with all of it, or NULL. */
json_t *hd_claim_evidence_of(const hd_outcome *outcome);
/* Whether there is none, or it is in the format that this version reads. */
bool hd_claim_evidence_is_readable(const hd_outcome *outcome);

#endif
