/* What a search has seen: the counts, and the instances that are worth keeping. */
#ifndef HD_FRONTEND_SEARCH_TALLY_H
#define HD_FRONTEND_SEARCH_TALLY_H

#include "base/json.h"
#include "base/vector.h"

typedef enum {
    HD_SEEN_FOUND,
    HD_SEEN_NOT_FOUND,
    HD_SEEN_UNKNOWN,
    HD_SEEN_FAILED,
    HD_SEEN_KINDS
} hd_seen;

/* "found", "not-found", "unknown" and "failed". */
extern const char *const hd_seen_names[HD_SEEN_KINDS];

typedef struct {
    int64_t number; /* its place in the source, from 1 */
    hd_seen seen;
    char *instance; /* a line of a batch */
    char *remark;   /* may be "" */
} hd_entry;

/* A zeroed tally is empty. */
typedef struct {
    int64_t counts[HD_SEEN_KINDS];
    int64_t disagreements;
    json_t *answers; /* how often each combination of answers came; or NULL */
    HD_VECTOR(hd_entry) entries;
} hd_tally;

int64_t hd_tally_total(const hd_tally *tally);
void hd_tally_count_answers(hd_tally *tally, const char *answers, int64_t count);
/* Copies the strings. */
void hd_tally_keep(hd_tally *tally, hd_entry entry);
/* Moves all of `part` into the tally. */
void hd_tally_merge(hd_tally *tally, hd_tally *part);
void hd_tally_clear(hd_tally *tally);

/* Adds "counts" and "answers" to the object. */
void hd_tally_counts_to_json(json_t *object, const hd_tally *tally);
/* The same, and "entries". */
void hd_tally_to_json(json_t *object, const hd_tally *tally);
/* Adds what the object holds to the tally, and says whether it was well formed. */
bool hd_tally_add_json(hd_tally *tally, const json_t *object);

#endif
