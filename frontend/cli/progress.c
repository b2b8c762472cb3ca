/* A thread draws the line, so it moves even while a library computes. To wipe it in time, all that
 * goes to the terminal passes through streams of our own. */
#include "frontend/cli/progress.h"

#include "base/file.h"
#include "base/system.h"

#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

enum { LINE_BYTES = 160, TICK_NANOSECONDS = 250000000 };

static const char wipe_line[] = "\r\033[K";

typedef struct {
    struct hd_progress *owner;
    FILE *original;
} route;

struct hd_progress {
    route out, err;
    int terminal;
    char *title;
    char report[LINE_BYTES];
    double start;
    bool shown, within_line, stopping;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t wake;
};

static void wipe(struct hd_progress *self)
{
    if (self->shown)
        hd_file_write_all(self->terminal, wipe_line, strlen(wipe_line));
    self->shown = false;
}

static void draw(struct hd_progress *self)
{
    const int seconds = (int)(hd_clock() - self->start);
    const pid_t foreground = tcgetpgrp(self->terminal);
    if (seconds < 1 || self->within_line || (foreground > 0 && foreground != getpgrp()))
        return;
    char text[2 * LINE_BYTES], line[3 * LINE_BYTES];
    snprintf(text, sizeof text, "%s: %d:%02d%s%s", self->title, seconds / 60, seconds % 60,
             self->report[0] ? ", " : "", self->report);
    struct winsize size = {0};
    const int width =
        ioctl(self->terminal, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    snprintf(line, sizeof line, "%s%.*s\r", wipe_line, width - 1, text);
    self->shown = hd_file_write_all(self->terminal, line, strlen(line));
}

static void *tick(void *context)
{
    struct hd_progress *self = context;
    pthread_mutex_lock(&self->lock);
    while (!self->stopping) {
        draw(self);
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += TICK_NANOSECONDS;
        until.tv_sec += until.tv_nsec / 1000000000;
        until.tv_nsec %= 1000000000;
        pthread_cond_timedwait(&self->wake, &self->lock, &until);
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

static ssize_t pass_on(void *context, const char *bytes, size_t size)
{
    const route *to = context;
    pthread_mutex_lock(&to->owner->lock);
    wipe(to->owner);
    const size_t written = fwrite(bytes, 1, size, to->original);
    fflush(to->original);
    if (written)
        to->owner->within_line = bytes[written - 1] != '\n';
    pthread_mutex_unlock(&to->owner->lock);
    return (ssize_t)written;
}

static bool is_terminal(FILE *stream)
{
    return fileno(stream) >= 0 && isatty(fileno(stream));
}

static FILE *reroute(route *to, struct hd_progress *owner, FILE *stream)
{
    *to = (route){owner, stream};
    FILE *own = is_terminal(stream) ? hd_system_stream(pass_on, to) : NULL;
    if (own)
        setvbuf(own, NULL, _IOLBF, 0);
    return own ? own : stream;
}

static FILE *restore(const route *to, FILE *stream)
{
    if (stream != to->original)
        fclose(stream);
    return to->original;
}

static bool is_wanted(const hd_cli *cli)
{
    for (int i = 0; i < cli->operands.count; i++)
        if (strcmp(cli->operands.at[i], "-") == 0 && isatty(STDIN_FILENO))
            return false; /* the user is typing */
    const char *type = getenv("TERM");
    return is_terminal(cli->err) && !(type && strcmp(type, "dumb") == 0);
}

void hd_progress_start(hd_cli *cli, const char *command)
{
    if (!is_wanted(cli))
        return;
    struct hd_progress *self = HD_NEW(struct hd_progress, 1);
    *self = (struct hd_progress){
        .terminal = fileno(cli->err),
        .title = cli->request ? hd_format("%s %s", command, cli->request->question->name)
                              : hd_string_copy(command),
        .start = hd_clock(),
        .lock = PTHREAD_MUTEX_INITIALIZER,
        .wake = PTHREAD_COND_INITIALIZER};
    cli->err = reroute(&self->err, self, cli->err);
    /* Signals must go to the thread that works, so that they end its waits. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const bool can_wipe = cli->err != self->err.original;
    const bool started = can_wipe && pthread_create(&self->thread, NULL, tick, self) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (!started) {
        cli->err = restore(&self->err, cli->err);
        free(self->title);
        free(self);
        return;
    }
    cli->progress = self;
    cli->out = reroute(&self->out, self, cli->out);
}

void hd_progress_report(const hd_cli *cli, const char *format, ...)
{
    struct hd_progress *self = cli->progress;
    if (!self)
        return;
    va_list arguments;
    va_start(arguments, format);
    pthread_mutex_lock(&self->lock);
    vsnprintf(self->report, sizeof self->report, format, arguments);
    hd_text_make_printable(self->report);
    pthread_mutex_unlock(&self->lock);
    va_end(arguments);
}

void hd_progress_stop(hd_cli *cli)
{
    struct hd_progress *self = cli->progress;
    if (!self)
        return;
    cli->out = restore(&self->out, cli->out);
    cli->err = restore(&self->err, cli->err);
    pthread_mutex_lock(&self->lock);
    self->stopping = true;
    pthread_cond_signal(&self->wake);
    pthread_mutex_unlock(&self->lock);
    pthread_join(self->thread, NULL);
    wipe(self);
    free(self->title);
    free(self);
    cli->progress = NULL;
}
