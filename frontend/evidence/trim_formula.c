/* The text is that of encode/cnf/witness.c. A witness or the head of a gadget is held back until
 * one of its clauses is kept. */
#include "frontend/evidence/trim.h"

#include "check/proof/reader.h"

#include <string.h>

typedef struct {
    hd_text body;
    bool *used; /* by variable */
    const json_t *old_data;
    json_t *data;
    const char *witness, *gadget; /* lines that are held back, or NULL */
    int data_index;               /* likewise, or -1 */
    bool gadget_open;             /* in the body */
} filter;

static bool starts(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0;
}

/* Returns the next line. */
static const char *copy_line(hd_text *text, const char *line)
{
    const char *next = strchr(line, '\n') + 1;
    hd_text_append(text, line, (size_t)(next - line));
    return next;
}

static void note_variables(filter *work, const char *numbers)
{
    hd_lines lines = {numbers, 1};
    for (int literal; hd_lines_number(&literal, &lines);)
        work->used[abs(literal)] = true;
}

static void keep_clause(filter *work, const char *line)
{
    if (work->witness)
        copy_line(&work->body, work->witness);
    if (work->data_index >= 0) {
        hd_text_print(&work->body, "c with %zu\n", json_array_size(work->data));
        json_array_append(work->data, json_array_get(work->old_data, (size_t)work->data_index));
    }
    if (work->gadget) {
        const char *operands = copy_line(&work->body, work->gadget);
        for (; starts(operands, "c of "); operands = copy_line(&work->body, operands))
            note_variables(work, operands + strlen("c of "));
        work->gadget_open = true;
    }
    work->witness = work->gadget = NULL;
    work->data_index = -1;
    note_variables(work, line);
    copy_line(&work->body, line);
}

static void read_comment(filter *work, const char *line)
{
    if (starts(line, "c by ")) {
        work->witness = line;
        work->data_index = -1;
    } else if (starts(line, "c with ")) {
        hd_lines_number(&work->data_index, &(hd_lines){line + strlen("c with "), 1});
    } else if (starts(line, "c at-most ")) {
        work->gadget = line;
    } else if (starts(line, "c end")) {
        if (work->gadget_open)
            copy_line(&work->body, line);
        work->gadget = NULL;
        work->gadget_open = false;
    }
}

static void copy_used_names(hd_text *text, const char *line, const bool *used)
{
    for (; starts(line, "c name "); line = strchr(line, '\n') + 1) {
        int variable = 0;
        hd_lines_number(&variable, &(hd_lines){line + strlen("c name "), 1});
        if (used[variable])
            copy_line(text, line);
    }
}

void hd_trim_formula(json_t *refutation, const hd_ints *core)
{
    const char *formula = hd_json_string_at(refutation, "cnf");
    int variables = 0;
    hd_lines_number(&variables, &(hd_lines){formula + strlen("p cnf "), 1});
    filter work = {.used = HD_NEW(bool, variables + 1),
                   .old_data = json_object_get(refutation, "data"),
                   .data = json_array(),
                   .data_index = -1};
    const char *const first = strchr(formula, '\n') + 1;
    int clause = 0, kept = 0;
    for (const char *line = first; *line; line = strchr(line, '\n') + 1) {
        if (*line == 'c') {
            read_comment(&work, line);
        } else if (kept < core->count && core->at[kept] == clause++) {
            keep_clause(&work, line);
            kept++;
        }
    }
    hd_text text = {0};
    hd_text_print(&text, "p cnf %d %d\n", variables, kept);
    copy_used_names(&text, first, work.used);
    hd_text_append(&text, work.body.bytes, work.body.size);
    json_object_set_new(refutation, "cnf", json_stringn_nocheck(text.bytes, text.size));
    json_object_del(refutation, "data");
    if (json_array_size(work.data))
        json_object_set(refutation, "data", work.data);
    json_decref(work.data);
    hd_text_clear(&text);
    hd_text_clear(&work.body);
    free(work.used);
}
