/* The instances of a search, a line at a time: from a file, or from a family that a child process
 * writes. */
#ifndef HD_FRONTEND_SEARCH_FEED_H
#define HD_FRONTEND_SEARCH_FEED_H

#include "frontend/search/journal.h"
#include "frontend/search/line_reader.h"
#include "instances/families/family.h"

typedef struct {
    const char *name;        /* a path, unless there is a family */
    const hd_family *family; /* or NULL */
    const hd_kind *kind;
    hd_family_options options;
} hd_feed_source;

typedef struct {
    hd_line_reader reader;
    hd_bookmark position;
    int writer;     /* the family's process, or 0 */
    hd_error fault; /* which that sent in place of a line */
} hd_feed;

/* Close the feed even after a fault. */
bool hd_feed_open(hd_feed *feed, const hd_feed_source *source, hd_error *error);
/* Moves to the next line, which is then `reader.line`. */
bool hd_feed_next(hd_feed *feed);
/* Once there is no next line: fails unless the source came to its proper end. */
bool hd_feed_finish(hd_feed *feed, hd_error *error);
void hd_feed_close(hd_feed *feed);

/* Counts a source's instances in a process of low priority, for the estimate. Zeroed, it is idle.
 */
typedef struct {
    int process, channel;
} hd_feed_counter;

/* Does nothing for a source that can be read only once. */
void hd_feed_counter_start(hd_feed_counter *counter, const hd_feed_source *source);
/* Sets `total` if the count has just come in. */
void hd_feed_counter_poll(int64_t *total, hd_feed_counter *counter);
void hd_feed_counter_stop(hd_feed_counter *counter);

#endif
