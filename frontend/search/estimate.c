#include "frontend/search/estimate.h"

#include "base/budget.h"

#include <inttypes.h>

void hd_estimate_start(hd_estimate *estimate, const hd_tally *tally)
{
    estimate->done_before = hd_tally_total(tally);
    estimate->start = estimate->last_log = hd_clock();
}

static void print_duration(hd_text *line, double seconds)
{
    if (seconds < 120)
        hd_text_print(line, "%.0f s", seconds);
    else if (seconds < 7200)
        hd_text_print(line, "%.0f min", seconds / 60);
    else
        hd_text_print(line, "%.1f h", seconds / 3600);
}

char *hd_estimate_line(const hd_estimate *estimate, const hd_tally *tally, double seconds)
{
    const int64_t done = hd_tally_total(tally);
    const int64_t own = (estimate->total + estimate->shards - estimate->shard) / estimate->shards;
    const double rate = (double)(done - estimate->done_before) / seconds;
    hd_text line = {0};
    hd_text_print(&line, "%" PRId64, done);
    if (own > 0 && own >= done)
        hd_text_print(&line, " of %" PRId64, own);
    hd_text_print(&line, ", %" PRId64 " found, %" PRId64 " unknown", tally->counts[HD_SEEN_FOUND],
                  tally->counts[HD_SEEN_UNKNOWN]);
    if (tally->counts[HD_SEEN_FAILED])
        hd_text_print(&line, ", %" PRId64 " failed", tally->counts[HD_SEEN_FAILED]);
    hd_text_print(&line, "; %.*f/s", rate < 10 ? 2 : 0, rate);
    if (own > done && rate > 0) {
        hd_text_print(&line, ", about ");
        print_duration(&line, (double)(own - done) / rate);
        hd_text_print(&line, " left");
    }
    return line.bytes;
}

void hd_estimate_show(hd_estimate *estimate, const hd_tally *tally, const hd_observer *observer)
{
    const int interval = estimate->log_every;
    const double now = hd_clock();
    if (!estimate->total && !estimate->counting && 2 * (now - estimate->start) >= interval) {
        hd_feed_counter_start(&estimate->counter, estimate->source);
        estimate->counting = true;
    }
    hd_feed_counter_poll(&estimate->total, &estimate->counter);
    char *line = hd_estimate_line(estimate, tally, now - estimate->start);
    observer->show_progress(line, observer->context);
    if (interval && now - estimate->last_log >= interval) {
        observer->say(line, observer->context);
        estimate->last_log = now;
    }
    free(line);
}

void hd_estimate_stop(hd_estimate *estimate)
{
    hd_feed_counter_stop(&estimate->counter);
}
