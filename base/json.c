#include "base/json.h"

#include <string.h>

static void describe(hd_error *error, const json_error_t *fault, const char *label, int first_line)
{
    const int line = first_line + fault->line - 1;
    if (json_error_code(fault) == json_error_stack_overflow)
        hd_fail(error, "%s:%d: over the nesting limit of %d levels", label, line,
                JSON_PARSER_MAX_DEPTH);
    else
        hd_fail(error, "%s:%d: not valid JSON: %s", label, line, fault->text);
}

json_t *hd_json_parse(const char *text, const char *label, hd_error *error)
{
    json_error_t fault;
    json_t *value = json_loads(text, JSON_REJECT_DUPLICATES, &fault);
    if (!value)
        describe(error, &fault, label, 1);
    return value;
}

json_t *hd_json_parse_next(const char **text, int *line, const char *label, hd_error *error)
{
    json_error_t fault;
    json_t *value = json_loads(*text, JSON_REJECT_DUPLICATES | JSON_DISABLE_EOF_CHECK, &fault);
    if (!value) {
        describe(error, &fault, label, *line);
        return NULL;
    }
    const char *end = *text + fault.position;
    for (end += strspn(end, " \t\r\n"); *text < end; ++*text)
        *line += **text == '\n';
    return value;
}

static int append(const char *bytes, size_t size, void *text)
{
    hd_text_append(text, bytes, size);
    return 0;
}

void hd_json_print(hd_text *text, const json_t *value, bool ascii)
{
    const size_t flags = JSON_ENCODE_ANY | JSON_REAL_PRECISION(9) | (ascii ? JSON_ENSURE_ASCII : 0);
    json_dump_callback(value, append, text, flags);
}

json_t *hd_ints_to_json(const hd_ints *ints)
{
    json_t *json = json_array();
    for (int i = 0; i < ints->count; i++)
        json_array_append_new(json, json_integer(ints->at[i]));
    return json;
}

bool hd_indices_from_json(hd_ints *indices, const json_t *json, int bound)
{
    for (size_t i = 0; i < json_array_size(json); i++) {
        const json_t *index = json_array_get(json, i);
        const json_int_t value = json_is_integer(index) ? json_integer_value(index) : -1;
        if (value < 0 || value >= bound)
            return false;
        HD_PUSH(indices, (int)value);
    }
    return json_is_array(json);
}

const char *hd_json_string_at(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}
