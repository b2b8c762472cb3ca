/* The stored form of a result, described in docs/formats.md. */
#include "frontend/handles.h"

#include "frontend/evidence/proof.h"
#include "frontend/option_table.h"

#include <string.h>

const char hd_result_format[] = "hyperdraw-result/1";

void hd_result_problem_to_json(json_t *object, const hd_result *result)
{
    const hd_instance *instance = result->instance;
    json_object_set_new(object, "question", json_string(result->question->name));
    json_object_set_new(object, "options", hd_options_to_json(&result->options));
    json_object_set_new(object, "instance", instance->kind->to_json(instance->data));
}

static json_t *sentence(const char *text)
{
    char *printable = hd_string_copy(text);
    hd_text_make_printable(printable);
    json_t *json = json_string(printable);
    free(printable);
    return json;
}

json_t *hd_result_to_json(const hd_result *result)
{
    const hd_outcome *outcome = &result->outcome;
    const hd_task task = hd_result_task(result);
    json_t *json = json_pack("{s:s}", "format", hd_result_format);
    hd_result_problem_to_json(json, result);
    json_object_set_new(json, "answer", json_string(hd_answer_name(outcome->answer)));
    json_object_set_new(json, "method", sentence(hd_result_method(result)));
    json_object_set_new(json, "reason", sentence(hd_result_reason(result)));
    if (outcome->drawing)
        json_object_set_new(json, "drawing",
                            result->question->drawing_to_json(outcome->drawing, &task));
    json_object_set_new(json, "certificate",
                        outcome->certificate ? json_incref(outcome->certificate) : json_object());
    if (hd_result_trusts_a_solver(result))
        json_object_set_new(json, "trusts", hd_result_trusted_solvers(result));
    if (result->question->tidy && result->options.layout == HD_LAYOUT_PLAIN &&
        (outcome->drawing || hd_result_pieces(result)))
        json_object_set_new(json, "layout", json_string("plain"));
    if (result->proof_path)
        json_object_set_new(json, "proof", json_string(result->proof_path));
    if (result->part)
        json_object_set(json, "part", result->part);
    if (result->unproved)
        json_object_set_new(json, "unproved", sentence(result->unproved));
    if (result->unproved_claim)
        json_object_set_new(json, "unproved_claim", sentence(result->unproved_claim));
    json_object_set_new(json, "seconds", json_real(round(result->seconds * 1e6) / 1e6));
    return json;
}

char *hd_result_json(const hd_result *result)
{
    return hd_result_json_for(result, "-");
}

char *hd_result_json_for(const hd_result *result, const char *path)
{
    json_t *json = hd_result_to_json(result);
    if (result->proof_path && strcmp(path, "-") != 0) {
        char *name = hd_proof_name_from(path, result->proof_path);
        json_object_set_new(json, "proof", json_string(name));
        free(name);
    }
    hd_text text = {0};
    hd_json_print(&text, json, false);
    json_decref(json);
    return hd_text_take(&text);
}

hd_result *hd_result_problem_from_json(const json_t *object, hd_error *error)
{
    const char *name = hd_json_string_at(object, "question");
    const hd_question *question = hd_question_find(name ? name : "", error);
    hd_options options = {0};
    if (!question ||
        !hd_options_from_json(&options, question, json_object_get(object, "options"), error))
        return NULL;
    void *data = question->kind->from_json(json_object_get(object, "instance"), error);
    if (!data) {
        hd_error_prefix(error, "in \"instance\": ");
        return NULL;
    }
    hd_instance *instance = hd_instance_wrap(question->kind, data);
    hd_result *result = hd_result_new(question, &options, instance);
    hd_instance_free(instance);
    return result;
}

static bool has_right_types(const json_t *json, hd_error *error)
{
    static const struct {
        const char *key;
        json_type type;
    } members[] = {{"method", JSON_STRING},  {"reason", JSON_STRING},
                   {"drawing", JSON_OBJECT}, {"certificate", JSON_OBJECT},
                   {"trusts", JSON_ARRAY},   {"proof", JSON_STRING},
                   {"part", JSON_OBJECT},    {"unproved", JSON_STRING},
                   {"seconds", JSON_REAL},   {"unproved_claim", JSON_STRING}};
    static const char *const names[] = {[JSON_OBJECT] = "an object",
                                        [JSON_ARRAY] = "a list",
                                        [JSON_STRING] = "a string",
                                        [JSON_REAL] = "a number"};
    for (int i = 0; i < HD_LENGTH(members); i++) {
        const json_t *member = json_object_get(json, members[i].key);
        if (member && (json_is_number(member) ? JSON_REAL : json_typeof(member)) != members[i].type)
            return hd_fail(error, "\"%s\" is not %s", members[i].key, names[members[i].type]);
    }
    return true;
}

static bool trusts_as_it_says(const hd_result *result, const json_t *json, hd_error *error)
{
    const json_t *said = json_object_get(json, "trusts");
    json_t *trusted = hd_result_trusted_solvers(result);
    const bool same = !said || json_equal(said, trusted);
    json_decref(trusted);
    return same || hd_refuse(error, "\"trusts\" is not the solvers that the certificate trusts");
}

static bool read_outcome(hd_result *result, const json_t *json, hd_error *error)
{
    const char *said = hd_json_string_at(json, "answer");
    const char *method = hd_json_string_at(json, "method");
    const char *reason = hd_json_string_at(json, "reason");
    int answer = HD_NO;
    while (said && answer >= 0 && strcmp(said, hd_answer_name((hd_answer)answer)) != 0)
        answer--;
    if (!said || answer < 0)
        return hd_fail(error, "\"answer\" is not yes, no or unknown");
    result->stored = true;
    const char *layout = hd_json_string_at(json, "layout");
    if (result->question->tidy && layout && strcmp(layout, "plain") == 0)
        result->options.layout = HD_LAYOUT_PLAIN;
    hd_outcome *outcome = &result->outcome;
    hd_outcome_set(outcome, (hd_answer)answer, method, "%s", reason ? reason : "");
    json_t *certificate = json_object_get(json, "certificate");
    outcome->certificate = json_object_size(certificate) ? json_incref(certificate) : NULL;
    result->part = json_incref(json_object_get(json, "part"));
    result->seconds = json_number_value(json_object_get(json, "seconds"));

    const json_t *drawing = json_object_get(json, "drawing");
    if (json_object_size(drawing) == 0)
        return true;
    const hd_task task = hd_result_task(result);
    outcome->drawing = result->question->drawing_from_json(drawing, &task, error);
    return outcome->drawing || hd_error_prefix(error, "in \"drawing\": ");
}

hd_result *hd_result_from_json(const json_t *json, hd_error *error)
{
    const char *format = hd_json_string_at(json, "format");
    if (!format || strcmp(format, hd_result_format) != 0) {
        hd_fail(error, "the format is \"%s\", and this version reads \"%s\"", format ? format : "",
                hd_result_format);
        return NULL;
    }
    hd_result *result = hd_result_problem_from_json(json, error);
    if (result && has_right_types(json, error) && read_outcome(result, json, error) &&
        trusts_as_it_says(result, json, error))
        return result;
    hd_result_free(result);
    return NULL;
}

hd_result *hd_result_from_stored(const json_t *json, const char *path, hd_error *error)
{
    hd_result *result = hd_result_from_json(json, error);
    const char *proof = hd_json_string_at(json, "proof");
    if (result && proof && result->outcome.answer != HD_UNKNOWN)
        result->proof_path = hd_proof_locate(path, proof);
    return result;
}
