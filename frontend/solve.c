/* From a request to a result that has been judged. */
#include "frontend/evidence/proof.h"
#include "frontend/judgement.h"
#include "frontend/race.h"

#include <string.h>

static const double grace_seconds = 0.25;

static bool finish_no(hd_result *result, hd_error *error)
{
    if (result->options.certify && !hd_proof_complete(result, error))
        return false;
    if (strstr(hd_result_method(result), "external") && !hd_result_has_proof(result) &&
        hd_result_check_answer(result, &(hd_error){0}) != HD_VERDICT_YES)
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
    const hd_verdict verdict = hd_result_check_answer(result, &why);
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

hd_result *hd_result_start(const hd_request *request, hd_instance *instance, hd_error *error)
{
    if (instance->kind != request->question->kind) {
        hd_fail(error, "the question %s takes a %s, not a %s", request->question->name,
                request->question->kind->name, instance->kind->name);
        return NULL;
    }
    hd_result *result = hd_result_new(request->question, &request->options, instance);
    result->budget =
        hd_budget_start(request->options.timeout, request->options.memory, request->interrupt);
    return result;
}

hd_result *hd_result_solve(hd_result *result, hd_error *error)
{
    const hd_task task = hd_result_task(result);
    if (hd_race(&result->outcome, result->question, &task, error))
        return hd_result_finish(result, error);
    hd_result_free(result);
    return NULL;
}
