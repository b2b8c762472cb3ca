/* A result's life, and its judgement. */
#include "frontend/handles.h"

#include "base/evidence.h"
#include "frontend/option_table.h"
#include "frontend/proof/proof.h"

#include <string.h>

static const double grace_seconds = 0.25;

hd_result *hd_result_new(const hd_question *question, const hd_options *options,
                         hd_instance *instance)
{
    hd_result *result = HD_NEW(hd_result, 1);
    atomic_fetch_add(&instance->references, 1);
    *result = (hd_result){.question = question,
                          .options = hd_options_copy(options),
                          .instance = instance,
                          .dual = options->dual ? instance->kind->dual(instance->data) : NULL,
                          .budget = hd_budget_start(0, 0, NULL)};
    return result;
}

void hd_result_free(hd_result *result)
{
    if (!result)
        return;
    hd_outcome_clear(&result->outcome, result->question->drawing_free);
    if (result->dual)
        result->instance->kind->free(result->dual);
    hd_instance_free(result->instance);
    hd_options_clear(&result->options);
    free(result->proof_path);
    free(result->unproved);
    json_decref(result->part);
    free(result);
}

hd_task hd_result_task(const hd_result *result)
{
    /* A finished result's budget has no limits, and polling such a budget leaves it as it is. */
    return (hd_task){result->dual ? result->dual : result->instance->data, &result->options,
                     (hd_budget *)&result->budget, result->question->variant};
}

static bool finish_no(hd_result *result, hd_error *error)
{
    if (result->options.certify && !hd_proof_complete(result, error))
        return false;
    if (strstr(hd_result_method(result), "external") && !hd_result_has_proof(result) &&
        hd_result_check(result, NULL) != HD_VERDICT_YES)
        hd_outcome_certify(&result->outcome, "trusted", json_string("external"));
    return true;
}

/* A drawing that came at the last moment still gets a little time to be judged. */
static bool finish_yes(hd_result *result, hd_error *error)
{
    hd_budget search = result->budget;
    const bool spent = hd_budget_spent(&search);
    result->budget = hd_budget_start((spent ? 0 : hd_budget_seconds_left(&search)) + grace_seconds,
                                     spent ? 0 : search.megabytes, spent ? NULL : search.interrupt);
    hd_error why = {0};
    const hd_verdict verdict = hd_result_check(result, &why);
    if (verdict == HD_VERDICT_NO)
        return hd_fail_internal(error, "internal fault: the drawing made by %s fails its check: %s",
                                hd_result_method(result), why.message);
    if (verdict == HD_VERDICT_UNKNOWN) {
        char *limit = hd_budget_reason(hd_budget_spent(&search) ? &search : &result->budget);
        char *method = hd_string_copy(hd_result_method(result));
        hd_outcome_clear(&result->outcome, result->question->drawing_free);
        hd_outcome_set(&result->outcome, HD_UNKNOWN, method,
                       "%s A drawing was found, but not yet checked.", limit);
        free(method);
        free(limit);
    }
    return true;
}

hd_result *hd_result_finish(hd_result *result, hd_error *error)
{
    hd_outcome *outcome = &result->outcome;
    const double start = result->budget.start;
    if (outcome->answer == HD_UNKNOWN && !outcome->reason)
        hd_outcome_stopped(outcome, "none", &result->budget);
    if ((outcome->answer == HD_NO && !finish_no(result, error)) ||
        (outcome->answer == HD_YES && !finish_yes(result, error))) {
        hd_result_free(result);
        return NULL;
    }
    result->budget = hd_budget_start(0, 0, NULL);
    result->seconds = hd_clock() - start;
    return result;
}

static hd_verdict verdict_of(hd_answer answer)
{
    return answer == HD_YES ? HD_VERDICT_YES : answer == HD_NO ? HD_VERDICT_NO : HD_VERDICT_UNKNOWN;
}

static hd_answer judge_certificate(const json_t *certificate, const hd_result *result,
                                   hd_error *why)
{
    const hd_task task = hd_result_task(result);
    const hd_answer judged = certificate && result->question->check_certificate
                                 ? result->question->check_certificate(certificate, &task, why)
                                 : HD_UNKNOWN;
    if (judged == HD_UNKNOWN)
        hd_refuse(why, "this no carries no evidence that can be judged; solve with --proof FILE");
    return judged;
}

static hd_answer judge_no(const hd_result *result, hd_error *why)
{
    if (!result->proof_path)
        return judge_certificate(result->outcome.certificate, result, why);
    hd_result *proof = hd_proof_load(result, why);
    if (!proof && why->fault == HD_FAULT_REFUSED)
        return HD_NO;
    /* Without its file, the result may still hold all that is needed. */
    hd_error ignored = {0};
    if (!proof)
        return judge_certificate(result->outcome.certificate, result, &ignored) == HD_YES
                   ? HD_YES
                   : HD_UNKNOWN;
    const hd_answer judged = judge_certificate(proof->outcome.certificate, result, why);
    hd_result_free(proof);
    return judged;
}

static hd_answer judge_yes(const hd_result *result, hd_error *why)
{
    const hd_task task = hd_result_task(result);
    const void *drawing = result->outcome.drawing;
    const bool holds = drawing ? result->question->check(drawing, &task, why)
                               : hd_refuse(why, "a yes has no drawing");
    return holds ? HD_YES : HD_NO;
}

const json_t *hd_result_pieces(const hd_result *result)
{
    return result->question->check_pieces
               ? json_object_get(result->outcome.certificate, "fewest_polygons")
               : NULL;
}

hd_verdict hd_result_check(const hd_result *result, hd_error *why)
{
    hd_error ignored = {0};
    if (!why)
        why = &ignored;
    const json_t *pieces = hd_result_pieces(result);
    const hd_task task = hd_result_task(result);
    if (pieces && !result->question->check_pieces(pieces, result->outcome.answer, &task, why))
        return HD_VERDICT_NO;
    if (result->outcome.answer == HD_UNKNOWN && pieces)
        return HD_VERDICT_YES;
    if (result->outcome.answer == HD_UNKNOWN) {
        hd_refuse(why, "the answer is unknown");
        return HD_VERDICT_UNKNOWN;
    }
    const hd_answer judged = (result->outcome.answer == HD_YES ? judge_yes : judge_no)(result, why);
    if (judged == HD_YES || result->budget.stop == HD_STOP_NONE)
        return verdict_of(judged);
    char *reason = hd_budget_reason(&result->budget);
    hd_refuse(why, "%s", reason);
    free(reason);
    return HD_VERDICT_UNKNOWN;
}

bool hd_result_trusts_a_solver(const hd_result *result)
{
    json_t *trusted = hd_solvers_trusted_in(result->outcome.certificate);
    const bool any = result->outcome.answer == HD_NO && json_array_size(trusted) > 0;
    json_decref(trusted);
    return any;
}

hd_verdict hd_result_verdict(const hd_result *result)
{
    return verdict_of(result->outcome.answer);
}

const char *hd_result_method(const hd_result *result)
{
    return result->outcome.method ? result->outcome.method : "";
}

const char *hd_result_reason(const hd_result *result)
{
    return result->outcome.reason ? result->outcome.reason : "";
}

const char *hd_result_part_summary(const hd_result *result)
{
    return hd_json_string_at(result->part, "summary");
}

double hd_result_seconds(const hd_result *result)
{
    return result->seconds;
}

const hd_instance *hd_result_instance(const hd_result *result)
{
    return result->instance;
}
