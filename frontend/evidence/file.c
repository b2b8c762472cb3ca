/* A proof file is the format's name, the result in one line, and then the long texts of its
 * refutations, each after a line `begin cnf N` or `begin drat N`. A line `end` closes it. */
#include "frontend/evidence/proof.h"

#include "base/claim_evidence.h"
#include "base/evidence.h"
#include "base/file.h"
#include "base/limits.h"

#include <string.h>
#include <sys/stat.h>

static const char proof_format[] = "hyperdraw-proof/1";
static const char *const sections[] = {"cnf", "drat"};

bool hd_is_proof_text(const char *text)
{
    return strncmp(text, proof_format, strcspn(proof_format, "/")) == 0;
}

/* Moves the texts out of the certificate, which keeps their numbers. */
static void move_sections(hd_text *text, json_t *certificate)
{
    hd_json_list all = hd_refutations_in(certificate);
    for (int i = 0, number = 0; i < all.count; i++) {
        if (!hd_json_string_at(all.at[i], "cnf") || !hd_json_string_at(all.at[i], "drat"))
            continue;
        json_object_set_new(all.at[i], "section", json_integer(++number));
        for (int k = 0; k < HD_LENGTH(sections); k++) {
            const json_t *body = json_object_get(all.at[i], sections[k]);
            hd_text_print(text, "begin %s %d\n", sections[k], number);
            hd_text_append(text, json_string_value(body), json_string_length(body));
            json_object_del(all.at[i], sections[k]);
        }
    }
    hd_text_print(text, "end\n");
    HD_CLEAR(&all);
}

/* What a result keeps of its proof: of the witnesses' data, only whose word they rest on. */
static void abridge(json_t *certificate)
{
    hd_json_list all = hd_refutations_in(certificate);
    for (int i = all.count - 1; i >= 0; i--) {
        json_t *trusted = hd_solvers_trusted_in(json_object_get(all.at[i], "data"));
        json_t *steps = json_array();
        for (size_t k = 0; k < json_array_size(trusted); k++)
            json_array_append_new(steps, json_pack("{s:O}", "trusted", json_array_get(trusted, k)));
        json_object_del(all.at[i], "data");
        if (json_array_size(steps))
            json_object_set(all.at[i], "data", steps);
        json_decref(steps);
        json_decref(trusted);
    }
    HD_CLEAR(&all);
}

bool hd_result_has_proof(const hd_result *result)
{
    return (result->outcome.answer == HD_NO || hd_claim_evidence_of(&result->outcome)) &&
           result->options.certify && !result->unproved && !result->proof_path;
}

bool hd_result_write_proof(hd_result *result, const char *path, hd_error *error)
{
    if (!hd_result_has_proof(result))
        return hd_fail(
            error, "%s: there is no proof to store; that takes a no or a minimum, and \"certify\"",
            path);
    if (!hd_utf8_is_valid(path) || strcmp(path, "-") == 0)
        return hd_fail(error, "%s: a proof needs a file, with a name in UTF-8", path);
    json_t *json = hd_result_to_json(result);
    json_t *certificate = json_deep_copy(json_object_get(json, "certificate"));
    json_object_set(json, "certificate", certificate);
    hd_text body = {0}, file = {0};
    move_sections(&body, certificate);
    hd_text_print(&file, "%s\n", proof_format);
    hd_json_print(&file, json, false);
    hd_text_append(&file, "\n", 1);
    hd_text_append(&file, body.bytes, body.size);
    const bool ok = file.size <= HD_MAX_FILE_BYTES
                        ? hd_file_write(path, file.bytes, file.size, error)
                        : hd_fail(error, "%s: the proof is over the file size limit of %d MB", path,
                                  HD_MAX_FILE_BYTES >> 20);
    if (ok) {
        abridge(certificate);
        json_decref(result->outcome.certificate);
        result->outcome.certificate = json_incref(certificate);
        result->proof_path = hd_string_copy(path);
    }
    hd_text_clear(&body);
    hd_text_clear(&file);
    json_decref(certificate);
    json_decref(json);
    return ok;
}

/* The line break before the next line that starts or ends a section, or NULL. */
static const char *next_mark(const char *at)
{
    while ((at = strchr(at, '\n')) && strncmp(at, "\nbegin ", 7) != 0 &&
           strncmp(at, "\nend", 4) != 0)
        at++;
    return at;
}

/* A new object with each section's text under its heading, such as "cnf 1"; or NULL. */
static json_t *read_sections(const char *mark)
{
    json_t *texts = json_object();
    while (mark && mark[1] == 'b') {
        const char *heading = mark + strlen("\nbegin "), *body = heading + strcspn(heading, "\n");
        mark = next_mark(body);
        if (mark)
            json_object_setn_new(texts, heading, hd_text_line_length(heading),
                                 json_stringn_nocheck(body + 1, (size_t)(mark - body)));
    }
    if (mark)
        return texts;
    json_decref(texts);
    return NULL;
}

static bool restore_sections(json_t *certificate, const json_t *texts, hd_error *error)
{
    hd_json_list all = hd_refutations_in(certificate);
    bool ok = true;
    for (int i = 0; ok && i < all.count; i++) {
        const json_t *number = json_object_get(all.at[i], "section");
        for (int k = 0; ok && number && k < HD_LENGTH(sections); k++) {
            char *heading = hd_format("%s %lld", sections[k], json_integer_value(number));
            json_t *text = json_object_get(texts, heading);
            ok = text ? json_object_set(all.at[i], sections[k], text) == 0
                      : hd_refuse(error, "the section \"%s\" is missing", heading);
            free(heading);
        }
    }
    HD_CLEAR(&all);
    return ok;
}

static json_t *sections_of(const char **first_mark, const char *text, hd_error *error)
{
    const size_t start = strlen(proof_format);
    if (strncmp(text, proof_format, start) != 0 || hd_text_line_length(text + start) > 0) {
        hd_fail(error, "the first line is not %s, the format that this version reads",
                proof_format);
        return NULL;
    }
    *first_mark = next_mark(text + start);
    json_t *texts = read_sections(*first_mark);
    if (!texts)
        hd_refuse(error, "the proof is cut short: it has no line `end`");
    return texts;
}

/* `abridged`, unless it is NULL, gets the certificate as a result would have it. */
static hd_result *parse(json_t **abridged, const char *text, const char *label, hd_error *error)
{
    const char *mark = NULL;
    json_t *texts = sections_of(&mark, text, error);
    if (!texts) {
        hd_error_prefix(error, "%s: ", label);
        return NULL;
    }
    const char *start = text + strlen(proof_format);
    char *head = hd_format("%.*s", (int)(mark - start), start);
    json_t *json = hd_json_parse(head, label, error);
    hd_result *result = json ? hd_result_from_json(json, error) : NULL;
    if (result && abridged)
        abridge(*abridged = json_deep_copy(result->outcome.certificate));
    if (result && !restore_sections(result->outcome.certificate, texts, error)) {
        hd_result_free(result);
        result = NULL;
    }
    if (json && !result)
        hd_error_prefix(error, "%s: ", label);
    json_decref(json);
    json_decref(texts);
    free(head);
    return result;
}

hd_result *hd_proof_parse(const hd_source *source, hd_error *error)
{
    return parse(NULL, source->text, source->label, error);
}

static bool ask_the_same(const hd_result *one, const hd_result *other)
{
    json_t *first = json_object(), *second = json_object();
    hd_result_problem_to_json(first, one);
    hd_result_problem_to_json(second, other);
    const bool same = json_equal(first, second) && one->outcome.answer == other->outcome.answer;
    json_decref(first);
    json_decref(second);
    return same;
}

static bool belongs_to(const hd_result *result, const hd_result *proof, const json_t *abridged,
                       hd_error *error)
{
    const json_t *own = result->outcome.certificate;
    if (!ask_the_same(result, proof))
        return hd_refuse(error, "the proof is for another instance or question");
    return own == abridged || json_equal(own, abridged) ||
           hd_refuse(error, "the proof's certificate is not the result's");
}

hd_result *hd_proof_load(const hd_result *result, hd_error *error)
{
    const char *path = result->proof_path;
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        hd_fail(error, "%s: the proof file is missing; keep it beside the result", path);
        return NULL;
    }
    /* A bare name could be taken for standard input or a bundled instance. */
    char *explicit_path = hd_format("%s%s", strchr(path, '/') ? "" : "./", path);
    hd_source source;
    json_t *abridged = NULL;
    hd_result *proof = NULL;
    if (hd_source_open(&source, explicit_path, error)) {
        proof = parse(&abridged, source.text, path, error);
        if (!proof || !belongs_to(result, proof, abridged, error)) {
            if (proof)
                hd_error_prefix(error, "%s: ", path);
            error->fault = HD_FAULT_REFUSED;
            hd_result_free(proof);
            proof = NULL;
        }
    }
    json_decref(abridged);
    hd_source_clear(&source);
    free(explicit_path);
    return proof;
}
