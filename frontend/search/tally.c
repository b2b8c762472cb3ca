#include "frontend/search/tally.h"

#include <string.h>

const char *const hd_seen_names[HD_SEEN_KINDS] = {"found", "not-found", "unknown", "failed"};

static const int64_t most_count = (int64_t)1 << 56;

int64_t hd_tally_total(const hd_tally *tally)
{
    int64_t total = 0;
    for (int seen = 0; seen < HD_SEEN_KINDS; seen++)
        total += tally->counts[seen];
    return total;
}

void hd_tally_count_answers(hd_tally *tally, const char *answers, int64_t count)
{
    if (!tally->answers)
        tally->answers = json_object();
    count += json_integer_value(json_object_get(tally->answers, answers));
    json_object_set_new(tally->answers, answers, json_integer(HD_MIN(count, most_count)));
}

void hd_tally_keep(hd_tally *tally, hd_entry entry)
{
    entry.instance = hd_string_copy(entry.instance);
    entry.remark = hd_string_copy(entry.remark);
    hd_text_make_printable(entry.remark);
    if (!hd_utf8_is_valid(entry.instance) || strchr(entry.instance, '\n'))
        hd_text_make_printable(entry.instance);
    HD_PUSH(&tally->entries, entry);
}

void hd_tally_merge(hd_tally *tally, hd_tally *part)
{
    for (int seen = 0; seen < HD_SEEN_KINDS; seen++)
        tally->counts[seen] += part->counts[seen];
    tally->disagreements += part->disagreements;
    const char *answers;
    json_t *count;
    json_object_foreach(part->answers, answers, count)
        hd_tally_count_answers(tally, answers, json_integer_value(count));
    for (int i = 0; i < part->entries.count; i++)
        HD_PUSH(&tally->entries, part->entries.at[i]);
    part->entries.count = 0;
    hd_tally_clear(part);
}

void hd_tally_clear(hd_tally *tally)
{
    for (int i = 0; i < tally->entries.count; i++) {
        free(tally->entries.at[i].instance);
        free(tally->entries.at[i].remark);
    }
    HD_CLEAR(&tally->entries);
    json_decref(tally->answers);
    *tally = (hd_tally){0};
}

void hd_tally_counts_to_json(json_t *object, const hd_tally *tally)
{
    json_t *counts = json_object();
    for (int seen = 0; seen < HD_SEEN_KINDS; seen++)
        json_object_set_new(counts, hd_seen_names[seen], json_integer(tally->counts[seen]));
    json_object_set_new(counts, "disagreements", json_integer(tally->disagreements));
    json_object_set_new(object, "counts", counts);
    json_object_set_new(object, "answers",
                        tally->answers ? json_copy(tally->answers) : json_object());
}

void hd_tally_to_json(json_t *object, const hd_tally *tally)
{
    hd_tally_counts_to_json(object, tally);
    json_t *entries = json_array();
    for (int i = 0; i < tally->entries.count; i++) {
        const hd_entry *entry = &tally->entries.at[i];
        json_array_append_new(entries, json_pack("[I, s, s, s]", (json_int_t)entry->number,
                                                 hd_seen_names[entry->seen], entry->instance,
                                                 entry->remark));
    }
    json_object_set_new(object, "entries", entries);
}

static bool is_count(const json_t *json)
{
    return json_is_integer(json) && json_integer_value(json) >= 0 &&
           json_integer_value(json) < most_count;
}

static bool add_count(int64_t *sum, const json_t *counts, const char *name)
{
    const json_t *count = json_object_get(counts, name);
    return is_count(count) && (*sum += json_integer_value(count)) < most_count;
}

static bool add_entry(hd_tally *tally, json_t *json)
{
    json_int_t number;
    const char *name;
    hd_entry entry = {0};
    if (json_unpack(json, "[Isss]", &number, &name, &entry.instance, &entry.remark) != 0)
        return false;
    entry.number = number;
    while (entry.seen < HD_SEEN_KINDS && strcmp(name, hd_seen_names[entry.seen]) != 0)
        entry.seen++;
    if (entry.seen < HD_SEEN_KINDS)
        hd_tally_keep(tally, entry);
    return entry.seen < HD_SEEN_KINDS;
}

bool hd_tally_add_json(hd_tally *tally, const json_t *object)
{
    const json_t *counts = json_object_get(object, "counts"),
                 *entries = json_object_get(object, "entries");
    bool ok = add_count(&tally->disagreements, counts, "disagreements") && json_is_array(entries);
    for (int seen = 0; seen < HD_SEEN_KINDS; seen++)
        ok = ok && add_count(&tally->counts[seen], counts, hd_seen_names[seen]);
    const char *answers;
    json_t *count;
    json_object_foreach(json_object_get(object, "answers"), answers, count) {
        ok = ok && is_count(count);
        if (ok)
            hd_tally_count_answers(tally, answers, json_integer_value(count));
    }
    for (size_t i = 0; ok && i < json_array_size(entries); i++)
        ok = add_entry(tally, json_array_get(entries, i));
    return ok;
}
