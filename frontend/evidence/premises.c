/* The judges of the claims say which premises they need, and each that has no evidence yet is
 * solved. So what is gathered is what `check` will ask for. */
#include "frontend/evidence/premises.h"

#include "frontend/evidence/proof.h"
#include "frontend/judgement.h"
#include "frontend/option_table.h"

static void note_hindrance(hd_result *result, const char *sentence)
{
    if (!result->unproved_claim)
        result->unproved_claim = hd_string_copy(sentence);
}

static hd_result *solve_premise(const hd_result *result, const hd_premise *premise, hd_error *error)
{
    hd_options options = hd_options_as_seen(premise->options);
    options.layout = HD_LAYOUT_PLAIN;
    options.certify = premise->answer == HD_NO;
    const hd_kind *kind = result->question->kind;
    json_t *json = kind->to_json(premise->instance);
    void *copy = kind->from_json(json, error);
    json_decref(json);
    if (!copy)
        return NULL;
    hd_instance *instance = hd_instance_wrap(kind, copy);
    hd_result *solved = hd_result_new(result->question, &options, instance);
    hd_instance_free(instance);
    solved->budget = result->budget;
    return hd_result_solve(solved, error);
}

/* A premise's own claims are not those of the result, so they are left out. */
static json_t *evidence_of(const hd_result *solved)
{
    const hd_task task = hd_result_task(solved);
    if (solved->outcome.answer == HD_YES)
        return solved->question->drawing_to_json(solved->outcome.drawing, &task);
    json_t *evidence = json_object(), *member;
    const char *key;
    json_object_foreach(solved->outcome.certificate, key, member)
        if (member != hd_claim_evidence_of(&solved->outcome) &&
            !hd_question_claims_in(solved->question, key))
            json_object_set(evidence, key, member);
    return evidence;
}

static bool supply(hd_result *result, const hd_premise *premise, hd_error *error)
{
    hd_result *solved = solve_premise(result, premise, error);
    if (!solved)
        return false;
    const hd_answer answer = solved->outcome.answer;
    const bool agrees = answer == HD_UNKNOWN || answer == premise->answer ||
                        hd_refuse(error, "%s answers %s for \"%.80s\"", hd_result_method(solved),
                                  hd_answer_name(answer), premise->key);
    if (answer == HD_UNKNOWN || solved->unproved)
        note_hindrance(result, solved->unproved ? solved->unproved : hd_result_reason(solved));
    else if (agrees)
        hd_claim_evidence_add_answer(&result->outcome, premise->key, answer, evidence_of(solved));
    hd_result_free(solved);
    return agrees;
}

static hd_answer supply_and_judge(const hd_ledger *ledger, const hd_premise *premise, hd_error *why)
{
    hd_result *result = ledger->context;
    const hd_ledger stored = hd_result_ledger(result);
    const hd_answer judged = stored.judge(ledger, premise, why);
    if (judged != HD_UNKNOWN)
        return judged;
    if (hd_budget_spent(ledger->budget)) {
        if (!result->unproved_claim && !hd_ledger_evidence(ledger, premise->key))
            result->unproved_claim = hd_budget_reason(ledger->budget);
        return judged;
    }
    return supply(result, premise, why) ? stored.judge(ledger, premise, why) : HD_NO;
}

static bool gather(hd_result *result, hd_error *error)
{
    hd_error why = {0};
    if (!hd_proof_complete_claims(result, error))
        return false;
    hd_ledger ledger = hd_result_ledger(result);
    ledger.judge = supply_and_judge;
    const bool holds = hd_result_check_claims(&ledger, result, &why);
    char *hindrance = result->unproved_claim;
    result->unproved_claim =
        hindrance && ledger.open.count > 0
            ? hd_format("There is no evidence that %s. %s", HD_LAST(&ledger.open), hindrance)
            : NULL;
    free(hindrance);
    hd_ledger_clear(&ledger);
    if (!holds && why.fault == HD_FAULT_REFUSED)
        return result->options.external
                   ? hd_fail(error, "with the solver `%s`, %s", result->options.external,
                             why.message)
                   : hd_fail_internal(error, "internal fault: %s", why.message);
    if (!holds)
        *error = why;
    return holds;
}

hd_result *hd_result_prove_claims(hd_result *result, const hd_budget *budget, hd_error *error)
{
    if (!result || !result->options.certify || result->outcome.answer == HD_UNKNOWN)
        return result;
    const double start = hd_clock();
    result->budget = *budget;
    if (!gather(result, error)) {
        hd_result_free(result);
        return NULL;
    }
    result->budget = hd_budget_start(0, 0, NULL);
    result->seconds += hd_clock() - start;
    return result;
}
