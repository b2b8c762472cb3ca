/* Errors and requests, as hyperdraw.h has them. */
#include "base/limits.h"
#include "frontend/evidence/premises.h"
#include "frontend/handles.h"
#include "frontend/option_table.h"

const char *hd_version(void)
{
    return HD_VERSION;
}

hd_error *hd_error_new(void)
{
    return HD_NEW(hd_error, 1);
}

void hd_error_free(hd_error *error)
{
    free(error);
}

const char *hd_error_message(const hd_error *error)
{
    return error->message;
}

bool hd_error_is_input(const hd_error *error)
{
    return error->fault == HD_FAULT_INPUT;
}

const char *hd_question_name(int index)
{
    return hd_question_at(index) ? hd_question_at(index)->name : NULL;
}

hd_request *hd_request_new(const char *question, hd_error *error)
{
    const hd_question *found = hd_question_find(question, error);
    if (!found)
        return NULL;
    hd_request *request = HD_NEW(hd_request, 1);
    request->question = found;
    request->interrupt = &request->own_interrupt;
    return request;
}

void hd_request_free(hd_request *request)
{
    if (request)
        hd_options_clear(&request->options);
    free(request);
}

bool hd_request_set(hd_request *request, const char *option, const char *value, hd_error *error)
{
    return hd_options_set(&request->options, request->question, option, value, error);
}

void hd_request_set_jobs(hd_request *request, int jobs)
{
    request->options.jobs = HD_MIN(jobs, HD_MAX_JOBS);
}

void hd_request_interrupt(hd_request *request)
{
    atomic_store(&request->own_interrupt, true);
}

hd_result *hd_solve(const hd_request *request, hd_instance *instance, hd_error *error)
{
    hd_error ignored;
    if (!error)
        error = &ignored;
    hd_result *result = hd_result_start(request, instance, error);
    if (!result)
        return NULL;
    const hd_budget budget = result->budget;
    return hd_result_prove_claims(hd_result_solve(result, error), &budget, error);
}
