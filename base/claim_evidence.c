#include "base/claim_evidence.h"

#include <string.h>

static const char format[] = "hyperdraw-claims/1";

json_t *hd_claim_evidence_of(const hd_outcome *outcome)
{
    return json_object_get(outcome->certificate, "claims");
}

void hd_claim_evidence_add(hd_outcome *outcome, const char *key, json_t *evidence)
{
    if (!evidence)
        return;
    if (!hd_claim_evidence_of(outcome))
        hd_outcome_certify(outcome, "claims", json_pack("{s:s}", "format", format));
    json_object_set_new(hd_claim_evidence_of(outcome), key, evidence);
}

const char *hd_claim_evidence_member(hd_answer answer)
{
    return answer == HD_YES ? "drawing" : "certificate";
}

void hd_claim_evidence_add_answer(hd_outcome *outcome, const char *key, hd_answer answer,
                                  json_t *evidence)
{
    if (evidence)
        hd_claim_evidence_add(outcome, key,
                              json_pack("{s:o}", hd_claim_evidence_member(answer), evidence));
}

bool hd_claim_evidence_is_readable(const hd_outcome *outcome)
{
    const json_t *all = hd_claim_evidence_of(outcome);
    const char *said = hd_json_string_at(all, "format");
    return !all || (said && strcmp(said, format) == 0);
}
