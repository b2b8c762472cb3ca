#include "frontend/explain/parts.h"

#include "frontend/evidence/premises.h"
#include "frontend/explain/deletions.h"
#include "frontend/option_table.h"

bool hd_parts_start(hd_parts *parts, const hd_request *request, hd_instance *instance,
                    hd_error *error)
{
    hd_result *whole = hd_result_start(request, instance, error);
    if (!whole)
        return false;
    hd_parts_init(parts, whole);
    parts->error = error;
    return true;
}

bool hd_parts_stopped(hd_parts *parts)
{
    return parts->failed || hd_budget_spent(&parts->whole->budget);
}

static hd_result *solve(hd_parts *parts, const bool *kept, bool lean, hd_options options,
                        double share)
{
    hd_budget *budget = &parts->whole->budget;
    options = hd_options_as_seen(&options);
    hd_instance *instance = hd_parts_build(parts, kept, lean);
    hd_result *result = hd_result_new(parts->whole->question, &options, instance);
    hd_instance_free(instance);
    result->budget = share < 1 && budget->seconds > 0 ? hd_budget_share(budget, share) : *budget;
    result = hd_result_solve(result, parts->error);
    parts->failed |= !result;
    return result;
}

hd_result *hd_parts_test(hd_parts *parts, const bool *kept, bool lean, double share)
{
    hd_options options = parts->whole->options;
    options.layout = HD_LAYOUT_PLAIN;
    options.certify = options.fewest_polygons = false;
    parts->tests++;
    return solve(parts, kept, lean, options, share);
}

hd_result *hd_parts_polish(hd_parts *parts, hd_result *test, const bool *kept, bool lean)
{
    const hd_options *options = &parts->whole->options;
    hd_result *again = hd_parts_stopped(parts) ? NULL : solve(parts, kept, lean, *options, 1);
    if (again && again->outcome.answer == test->outcome.answer) {
        hd_result_free(test);
        return again;
    }
    if (again && again->outcome.answer != HD_UNKNOWN)
        parts->failed = !hd_fail_internal(parts->error, "internal fault: %s and %s disagree",
                                          hd_result_method(test), hd_result_method(again));
    if (options->certify && test->outcome.answer == HD_NO) {
        hd_budget_spent(&parts->whole->budget);
        test->unproved = hd_budget_reason(&parts->whole->budget);
    }
    hd_result_free(again);
    return test;
}

hd_result *hd_parts_finish(hd_parts *parts, hd_result *result, json_t *note)
{
    if (parts->failed) {
        json_decref(note);
        hd_result_free(result);
        result = NULL;
    } else {
        result->options.certify = parts->whole->options.certify;
        if (note && result->options.certify) {
            json_object_set_new(note, "input", json_object());
            hd_result_problem_to_json(json_object_get(note, "input"), parts->whole);
        }
        result->part = note;
        result->seconds = hd_clock() - parts->whole->budget.start;
        result = hd_result_prove_claims(result, &parts->whole->budget, parts->error);
    }
    hd_parts_clear(parts);
    return result;
}
