/* The evidence for a no or a minimum, from the solver's outcome to the stored file and back. */
#ifndef HD_FRONTEND_EVIDENCE_PROOF_H
#define HD_FRONTEND_EVIDENCE_PROOF_H

#include "frontend/handles.h"

/* For a no under --certify: gives each refuted formula its clausal proof, and judges the whole.
 * Evidence that is refused is a fault. Where it cannot be had, as when the budget ends, the no
 * stands, and `unproved` says why. */
bool hd_proof_complete(hd_result *result, hd_error *error);
/* Proves the formulas that the other claims rest on, or says in `unproved_claim` why not. */
bool hd_proof_complete_claims(hd_result *result, hd_error *error);

/* Whether the text starts as a proof file of any version does. */
bool hd_is_proof_text(const char *text);
/* The result that a proof file holds, with all its evidence. */
hd_result *hd_proof_parse(const hd_source *source, hd_error *error);
/* Reads the file that a result names, and refuses one that belongs to another result. */
hd_result *hd_proof_load(const hd_result *result, hd_error *error);

/* Writes PREFIX.N.cnf and PREFIX.N.drat for each refutation, and counts them on. */
bool hd_proof_extract(int *count, const hd_result *result, const char *prefix, hd_error *error);

/* New strings: what a result stored at `result_path` calls its proof, and the way back. */
char *hd_proof_name_from(const char *result_path, const char *proof_path);
char *hd_proof_locate(const char *result_path, const char *name);

#endif
