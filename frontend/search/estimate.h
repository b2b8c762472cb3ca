/* A search's progress, with its rate and the time that is left. The observer is shown it each
 * second, and now and then told it. */
#ifndef HD_FRONTEND_SEARCH_ESTIMATE_H
#define HD_FRONTEND_SEARCH_ESTIMATE_H

#include "frontend/search/feed.h"
#include "frontend/search/observer.h"

typedef struct {
    const hd_feed_source *source;
    int64_t total; /* of all shards, or 0 */
    int shard, shards;
    int log_every;       /* seconds; 0 is never */
    int64_t done_before; /* by earlier runs */
    double start, last_log;
    bool counting;
    hd_feed_counter counter;
} hd_estimate;

/* The fields up to `log_every` are the caller's to set. */
void hd_estimate_start(hd_estimate *estimate, const hd_tally *tally);
void hd_estimate_show(hd_estimate *estimate, const hd_tally *tally, const hd_observer *observer);
void hd_estimate_stop(hd_estimate *estimate);

/* A new string, such as "500 of 2000, 1 found, 0 unknown; 50/s, about 30 s left". */
char *hd_estimate_line(const hd_estimate *estimate, const hd_tally *tally, double seconds);

#endif
