/* The file in which one shard of a search keeps its progress: a header, and then a line of JSON
 * for each stretch of the source. A stretch counts once its line is whole, so a run that is killed
 * at any moment loses only work that it will do again. */
#ifndef HD_FRONTEND_SEARCH_JOURNAL_H
#define HD_FRONTEND_SEARCH_JOURNAL_H

#include "frontend/search/tally.h"

#include <stdio.h>

enum { HD_MOST_SHARDS = 1000000 };

/* How far a source has been read, by all shards together. */
typedef struct {
    int64_t count;
    uint64_t digest; /* of those instances */
} hd_bookmark;

typedef struct {
    char *path;
    FILE *file;
    json_t *search; /* what is searched; the same in all shards */
    int shard, shards;
    hd_bookmark position;
    bool at_end; /* of the source */
} hd_journal;

/* Makes the folder and the file where they are missing, and keeps other runs out. It fails if the
 * file is of another search. What was done is added to the tally. Close it even after a fault. */
bool hd_journal_open(hd_journal *journal, hd_tally *tally, const char *folder, json_t *search,
                     int shard, int shards, hd_error *error);
/* Only reads. `search` is NULL if not even the header was written. */
bool hd_journal_read(hd_journal *journal, hd_tally *tally, const char *path, hd_error *error);
void hd_journal_close(hd_journal *journal);

/* `stretch` is what this shard saw since the last line. */
bool hd_journal_append(hd_journal *journal, const hd_tally *stretch, hd_bookmark position,
                       bool at_end, hd_error *error);

/* Fails, naming the first difference, unless the journal is of this search. */
bool hd_journal_matches(const hd_journal *journal, const json_t *search, hd_error *error);

#endif
