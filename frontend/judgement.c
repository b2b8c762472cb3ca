/* Hands a result's drawing, its evidence and its further claims to its question's judges. */
#include "frontend/judgement.h"

#include "frontend/evidence/proof.h"
#include "frontend/explain/claims.h"

#include <string.h>

static hd_answer judge_no(const hd_question *question, const json_t *certificate,
                          const hd_task *task, hd_error *why)
{
    const hd_answer judged = certificate && question->check_certificate
                                 ? question->check_certificate(certificate, task, why)
                                 : HD_UNKNOWN;
    if (judged == HD_UNKNOWN)
        hd_refuse(why, "this no carries no evidence that can be judged; solve with --proof FILE");
    return judged;
}

static hd_answer judge_yes(const hd_question *question, const void *drawing, const hd_task *task,
                           hd_error *why)
{
    const bool holds =
        drawing ? question->check(drawing, task, why) : hd_refuse(why, "a yes has no drawing");
    return holds ? HD_YES : HD_NO;
}

static hd_verdict judge_answer(const hd_result *result, const hd_outcome *outcome, hd_error *why)
{
    const hd_question *question = result->question;
    const json_t *pieces = hd_result_pieces(result);
    const hd_task task = hd_result_task(result);
    if (pieces && !question->check_pieces(pieces, outcome->answer, &task, why))
        return HD_VERDICT_NO;
    if (outcome->answer == HD_UNKNOWN && pieces)
        return HD_VERDICT_YES;
    if (outcome->answer == HD_UNKNOWN) {
        hd_refuse(why, "the answer is unknown");
        return HD_VERDICT_UNKNOWN;
    }
    const hd_answer judged = outcome->answer == HD_YES
                                 ? judge_yes(question, outcome->drawing, &task, why)
                                 : judge_no(question, outcome->certificate, &task, why);
    if (judged == HD_YES || result->budget.stop == HD_STOP_NONE)
        return hd_verdict_of(judged);
    char *reason = hd_budget_reason(&result->budget);
    hd_refuse(why, "%s", reason);
    free(reason);
    return HD_VERDICT_UNKNOWN;
}

hd_verdict hd_result_check_answer(const hd_result *result, hd_error *why)
{
    return judge_answer(result, &result->outcome, why);
}

static hd_answer judge_stored_drawing(const hd_question *question, const json_t *json,
                                      const hd_task *task, hd_error *why)
{
    void *drawing = question->drawing_from_json(json, task, why);
    if (!drawing)
        return HD_NO;
    const hd_answer judged = judge_yes(question, drawing, task, why);
    question->drawing_free(drawing);
    return judged;
}

static hd_answer judge_premise(const hd_ledger *ledger, const hd_premise *premise, hd_error *why)
{
    const hd_question *question = ((const hd_result *)ledger->context)->question;
    const hd_task task = {premise->instance, premise->options, ledger->budget, question->variant,
                          premise->instance};
    const json_t *evidence = json_object_get(hd_ledger_evidence(ledger, premise->key),
                                             hd_claim_evidence_member(premise->answer));
    if (!evidence || hd_budget_spent(ledger->budget))
        return HD_UNKNOWN;
    hd_error cause = {0};
    const hd_answer judged = premise->answer == HD_YES
                                 ? judge_stored_drawing(question, evidence, &task, &cause)
                                 : judge_no(question, evidence, &task, &cause);
    if (judged == HD_NO)
        hd_refuse(why, "in \"%.80s\": %s", premise->key, cause.message);
    return judged;
}

hd_ledger hd_result_ledger(const hd_result *result)
{
    return (hd_ledger){.outcome = &result->outcome,
                       .budget = hd_result_task(result).budget,
                       .judge = judge_premise,
                       .context = (void *)result};
}

/* The members of a no's certificate are its evidence. Any other answer has none, so a member that
 * no judge reads can only be a claim. */
static void enter_unread_members(hd_ledger *ledger, const hd_result *result)
{
    const hd_outcome *outcome = ledger->outcome;
    if (outcome->answer != HD_YES && outcome->drawing)
        hd_ledger_enter(ledger, HD_UNKNOWN, NULL, "the \"drawing\" is right");
    const char *key;
    const json_t *member;
    json_object_foreach(outcome->certificate, key, member)
        if (outcome->answer != HD_NO && member != hd_claim_evidence_of(outcome) &&
            !(hd_result_pieces(result) && strcmp(key, "fewest_polygons") == 0) &&
            !hd_question_claims_in(result->question, key))
            hd_ledger_enter(ledger, HD_UNKNOWN, NULL, "the certificate's \"%.40s\" is right", key);
}

/* They were recounted with the answer. */
static void enter_pieces(hd_ledger *ledger, const json_t *pieces)
{
    if (pieces)
        hd_ledger_enter(ledger, HD_YES, NULL, "%lld polygons will do, and it takes at least %lld",
                        json_integer_value(json_object_get(pieces, "polygons")),
                        json_integer_value(json_object_get(pieces, "at_least")));
}

bool hd_result_check_claims(hd_ledger *ledger, const hd_result *result, hd_error *why)
{
    if (!hd_claim_evidence_is_readable(ledger->outcome))
        return hd_refuse(why, "\"claims\" is not in a format that this version reads");
    const hd_task task = hd_result_task(result);
    enter_unread_members(ledger, result);
    enter_pieces(ledger, hd_result_pieces(result));
    return (!result->question->check_claims ||
            result->question->check_claims(ledger, &task, why)) &&
           (!result->part || hd_check_part_claims(ledger, result, why));
}

hd_verdict hd_result_audit(hd_ledger *ledger, const hd_result *result, hd_error *why)
{
    *ledger = hd_result_ledger(result);
    hd_error missing = {0};
    hd_result *proof = result->proof_path ? hd_proof_load(result, &missing) : NULL;
    if (missing.fault == HD_FAULT_REFUSED) {
        *why = missing;
        return HD_VERDICT_NO;
    }
    /* Without its file, the result may still hold all that is needed. */
    hd_outcome outcome = result->outcome;
    if (proof)
        outcome.certificate = proof->outcome.certificate;
    hd_verdict verdict = judge_answer(result, &outcome, why);
    if (verdict == HD_VERDICT_UNKNOWN && result->proof_path && !proof)
        *why = missing;
    hd_error cause = {0};
    ledger->outcome = &outcome;
    if (verdict != HD_VERDICT_NO && (verdict == HD_VERDICT_YES || outcome.answer != HD_YES) &&
        !hd_result_check_claims(ledger, result, &cause)) {
        hd_refuse(why, "%s", cause.message);
        verdict = HD_VERDICT_NO;
    }
    ledger->outcome = &result->outcome;
    hd_result_free(proof);
    return verdict;
}

hd_verdict hd_result_check(const hd_result *result, hd_error *why)
{
    hd_error ignored = {0};
    hd_ledger ledger;
    const hd_verdict verdict = hd_result_audit(&ledger, result, why ? why : &ignored);
    hd_ledger_clear(&ledger);
    return verdict;
}

hd_verdict hd_result_check_all_claims(const hd_result *result, hd_error *why)
{
    hd_error ignored = {0};
    hd_ledger ledger;
    hd_verdict verdict = hd_result_audit(&ledger, result, why ? why : &ignored);
    if (verdict == HD_VERDICT_YES && (ledger.open.count || hd_result_trusts_a_solver(result))) {
        hd_refuse(why, "it is not judged that %s",
                  ledger.open.count ? ledger.open.at[0] : "the steps on a solver's word hold");
        verdict = HD_VERDICT_UNKNOWN;
    }
    hd_ledger_clear(&ledger);
    return verdict;
}
