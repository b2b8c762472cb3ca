#include "encode/cnf/witness.h"

#include <string.h>

typedef struct {
    int clause; /* the number of clauses before it */
    size_t end; /* in `notes` */
} note_place;

struct hd_witnesses {
    hd_text names, notes; /* comment lines of DIMACS */
    HD_VECTOR(note_place) places;
    json_t *data;
};

static struct hd_witnesses *witnesses_of(hd_cnf *cnf)
{
    if (!cnf->witnesses) {
        cnf->witnesses = HD_NEW(struct hd_witnesses, 1);
        cnf->witnesses->data = json_array();
    }
    return cnf->witnesses;
}

void hd_witnesses_free(struct hd_witnesses *witnesses)
{
    if (!witnesses)
        return;
    hd_text_clear(&witnesses->names);
    hd_text_clear(&witnesses->notes);
    HD_CLEAR(&witnesses->places);
    json_decref(witnesses->data);
    free(witnesses);
}

static void end_line(hd_text *text, const char *word, const int *values, int count)
{
    hd_text_append(text, word, strlen(word));
    hd_text_append(text, count ? " " : "\n", 1);
    for (int i = 0; i < count; i++)
        hd_text_number(text, values[i], i + 1 < count ? ' ' : '\n');
}

static void add_note(hd_cnf *cnf, const char *start, const char *word, const int *values, int count)
{
    if (!cnf->witnessed || cnf->too_large)
        return;
    struct hd_witnesses *kept = witnesses_of(cnf);
    hd_text_append(&kept->notes, start, strlen(start));
    end_line(&kept->notes, word, values, count);
    HD_PUSH(&kept->places, (note_place){cnf->clause_count, kept->notes.size});
}

void hd_cnf_note(hd_cnf *cnf, const char *word, const int *values, int count)
{
    add_note(cnf, "c ", word, values, count);
}

void hd_cnf_witness(hd_cnf *cnf, const char *rule, const int *values, int count)
{
    add_note(cnf, "c by ", rule, values, count);
}

void hd_cnf_witness_data(hd_cnf *cnf, json_t *data)
{
    if (!cnf->witnessed || !data) {
        json_decref(data);
        return;
    }
    json_t *all = witnesses_of(cnf)->data;
    hd_cnf_note(cnf, "with", &(int){(int)json_array_size(all)}, 1);
    json_array_append_new(all, data);
}

void hd_cnf_name(hd_cnf *cnf, int variable, const char *name, const int *values, int count)
{
    if (!cnf->witnessed || cnf->too_large)
        return;
    hd_text *names = &witnesses_of(cnf)->names;
    hd_text_append(names, "c name ", strlen("c name "));
    hd_text_number(names, variable, ' ');
    end_line(names, name, values, count);
}

static void write_clauses(hd_text *text, const hd_cnf *cnf, const struct hd_witnesses *kept)
{
    size_t written = 0;
    for (int clause = 0, note = 0, at = 0; clause <= cnf->clause_count; clause++) {
        for (; note < kept->places.count && kept->places.at[note].clause == clause; note++) {
            const size_t end = kept->places.at[note].end;
            hd_text_append(text, kept->notes.bytes + written, end - written);
            written = end;
        }
        for (int literal = 1; literal && at < cnf->literals.count; at++) {
            literal = cnf->literals.at[at];
            hd_text_number(text, literal, literal ? ' ' : '\n');
        }
    }
}

json_t *hd_cnf_refuted(const hd_cnf *cnf, const int *assumptions, int count)
{
    static const struct hd_witnesses none = {0};
    if (!cnf->witnessed)
        return NULL;
    const struct hd_witnesses *kept = cnf->witnesses ? cnf->witnesses : &none;
    hd_text text = {0};
    hd_text_print(&text, "p cnf %d %d\n", cnf->variable_count, cnf->clause_count + count);
    if (kept->names.size)
        hd_text_append(&text, kept->names.bytes, kept->names.size);
    write_clauses(&text, cnf, kept);
    for (int i = 0; i < count; i++)
        hd_text_print(&text, "c by assumed\n%d 0\n", assumptions[i]);
    json_t *refutation = hd_refutation_new();
    json_object_set_new(refutation, "cnf", json_stringn_nocheck(text.bytes, text.size));
    if (json_array_size(kept->data))
        json_object_set_new(refutation, "data", json_copy(kept->data));
    hd_text_clear(&text);
    return refutation;
}
