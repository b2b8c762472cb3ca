#include "frontend/search/feed.h"

#include "solvers/backends/channel.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { FAULT_MARK = '\1' }; /* starts a line with a fault's number and its message */

static int reap(int *process)
{
    int status = 0;
    while (waitpid(*process, &status, 0) < 0 && errno == EINTR)
        continue;
    *process = 0;
    return status;
}

/* A slow family must not keep its lines in the buffer for long. */
typedef struct {
    FILE *file;
    double next_flush;
} pipe_writer;

static bool send_line(const char *line, void *context)
{
    pipe_writer *to = context;
    bool ok = fprintf(to->file, "%s\n", line) >= 0;
    if (hd_clock() >= to->next_flush) {
        ok = ok && fflush(to->file) == 0;
        to->next_flush = hd_clock() + 0.01;
    }
    return ok;
}

static _Noreturn void write_family(const hd_feed_source *source, int channel)
{
    pipe_writer to = {fdopen(channel, "w"), 0};
    hd_sink sink = {send_line, &to, false};
    hd_error error = {0};
    if (to.file && !hd_family_write(&sink, source->family, &source->options, &error))
        fprintf(to.file, "%c%d%s\n", FAULT_MARK, error.fault, error.message);
    _exit(!to.file || sink.closed || fflush(to.file) != 0);
}

bool hd_feed_open(hd_feed *feed, const hd_feed_source *source, hd_error *error)
{
    *feed = (hd_feed){.reader = {.label = source->name}};
    if (!source->family)
        return hd_line_reader_open(&feed->reader, source->name, source->kind, error);
    int channel = -1;
    const pid_t process = hd_channel_fork(&channel);
    if (process == 0)
        write_family(source, channel);
    if (process < 0)
        return hd_fail_internal(error, "cannot start the family: %s", strerror(errno));
    feed->writer = process;
    feed->reader.descriptor = channel;
    return true;
}

bool hd_feed_next(hd_feed *feed)
{
    /* A writer that dies may leave half a line. */
    if (!hd_line_reader_next(&feed->reader) || (feed->writer && feed->reader.ended))
        return false;
    const hd_text *line = &feed->reader.line;
    if (feed->writer && line->bytes[0] == FAULT_MARK) {
        hd_fail(&feed->fault, "%s", line->bytes + 2);
        feed->fault.fault = (hd_fault)(line->bytes[1] - '0');
        return false;
    }
    if (feed->writer)
        feed->reader.number = 0; /* a family may have more lines than an int counts */
    feed->position.count++;
    for (size_t i = 0; i <= line->size; i++)
        feed->position.digest =
            ((feed->position.digest ^ (unsigned char)line->bytes[i]) + 1) * 0x100000001B3U;
    return true;
}

bool hd_feed_finish(hd_feed *feed, hd_error *error)
{
    if (feed->fault.fault != HD_FAULT_NONE) {
        *error = feed->fault;
        return false;
    }
    if (feed->reader.fault)
        return hd_line_reader_fail(&feed->reader, error);
    return !feed->writer || reap(&feed->writer) == 0 ||
           hd_fail_internal(error, "the process that writes the family died; run the search again");
}

void hd_feed_close(hd_feed *feed)
{
    if (feed->writer) {
        kill(feed->writer, SIGKILL);
        reap(&feed->writer);
    }
    hd_line_reader_close(&feed->reader);
}

static _Noreturn void count_instances(const hd_feed_source *source, int channel)
{
    setpriority(PRIO_PROCESS, 0, 19);
    hd_feed feed;
    hd_error error;
    const bool opened = hd_feed_open(&feed, source, &error);
    while (opened && hd_feed_next(&feed))
        continue;
    _exit(!opened || !hd_feed_finish(&feed, &error) ||
          write(channel, &feed.position.count, sizeof(int64_t)) < 0);
}

void hd_feed_counter_start(hd_feed_counter *counter, const hd_feed_source *source)
{
    const char *path = source->family ? source->options.from : source->name;
    struct stat status;
    if (path && (strcmp(path, "-") == 0 || stat(path, &status) != 0 || !S_ISREG(status.st_mode)))
        return;
    const pid_t process = hd_channel_fork(&counter->channel);
    if (process == 0)
        count_instances(source, counter->channel);
    if (process > 0) {
        counter->process = process;
        fcntl(counter->channel, F_SETFL, O_NONBLOCK);
    }
}

void hd_feed_counter_poll(int64_t *total, hd_feed_counter *counter)
{
    if (counter->process && read(counter->channel, total, sizeof *total) >= 0)
        hd_feed_counter_stop(counter);
}

void hd_feed_counter_stop(hd_feed_counter *counter)
{
    if (!counter->process)
        return;
    hd_channel_close(counter->channel, counter->process);
    counter->process = 0;
}
