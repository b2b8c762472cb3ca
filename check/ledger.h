/* The account of what a result claims besides its answer. A claim is recounted, or follows from
 * premises: the answers to the same question for other instances or options.
 *
 * The judge of the claim derives each premise from the result, and only its drawing or certificate
 * is stored. So evidence for another instance or bound cannot stand in for it. */
#ifndef HD_CHECK_LEDGER_H
#define HD_CHECK_LEDGER_H

#include "base/claim_evidence.h"
#include "base/options.h"

typedef struct {
    const char *key;      /* of its evidence; no two premises of a result share one */
    const void *instance; /* as the question sees it */
    const hd_options *options;
    hd_answer answer;
} hd_premise;

/* Judges answer HD_YES if a claim holds, HD_NO if it is refused, and HD_UNKNOWN if its evidence is
 * not at hand. */
typedef struct hd_ledger {
    const hd_outcome *outcome;
    hd_budget *budget;
    /* Lent by the front end. Under --certify it first finds the evidence that is missing. */
    hd_answer (*judge)(const struct hd_ledger *ledger, const hd_premise *premise, hd_error *why);
    void *context;
    hd_strings shown, open; /* the claims that hold, and those that were not judged */
} hd_ledger;

/* The evidence under a key, or NULL. */
const json_t *hd_ledger_evidence(const hd_ledger *ledger, const char *key);

/* Records a claim, in words that complete "it is shown that". Returns false if it was refused, and
 * then names it in front of the cause in `why`. */
bool hd_ledger_enter(hd_ledger *ledger, hd_answer judged, hd_error *why, const char *format, ...)
    HD_PRINTF(4, 5);
void hd_ledger_clear(hd_ledger *ledger);

/* The verdict on two things that must both hold. */
hd_answer hd_both_hold(hd_answer one, hd_answer other);

/* Both refuse a member that is missing or has another type. A count is whole and not negative. */
bool hd_claimed_count(int *count, const json_t *object, const char *key, hd_error *why);
bool hd_claimed_truth(bool *truth, const json_t *object, const char *key, hd_error *why);

#endif
