/* For any system but Linux. Beyond POSIX.1-2008 it needs only what every Unix has: the column `rss`
 * of ps, and `ru_maxrss`. */
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

/* Returns its id, or -1. */
static pid_t start_ps(int output)
{
    char *const words[] = {"ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "rss=", NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    pid_t ps;
    const bool started = posix_spawnp(&ps, words[0], &actions, NULL, words, environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    return started ? ps : -1;
}

/* The list comes through a file: a pipe would not end while another thread's child held it. */
hd_processes hd_system_processes(void)
{
    hd_processes all = {0};
    const int file = hd_system_scratch_file();
    FILE *list = file < 0 ? NULL : fdopen(file, "r");
    if (!list)
        return all;
    const pid_t ps = start_ps(file);
    while (ps > 0 && waitpid(ps, NULL, 0) < 0 && errno == EINTR)
        continue;
    const bool rewound = fseek(list, 0, SEEK_SET) == 0;
    for (char line[128], *at; rewound && fgets(line, sizeof line, list);) {
        const pid_t id = (pid_t)strtol(line, &at, 10), parent = (pid_t)strtol(at, &at, 10);
        if (id > 0 && id != ps)
            HD_PUSH(&all, (hd_process){id, parent, (int)(strtol(at, NULL, 10) >> 10)});
    }
    fclose(list);
    return all;
}

/* Written only in children. A fork copies these, but not the thread. */
static pid_t watching_process, watched_parent;
static atomic_int farewell;

static void *watch_parent(void *unused)
{
    while (getppid() == watched_parent)
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    kill(getpid(), atomic_load(&farewell));
    return unused;
}

void hd_system_follow_parent(pid_t parent, int signal_number)
{
    atomic_store(&farewell, signal_number);
    if (watching_process == getpid())
        return;
    watching_process = getpid();
    watched_parent = parent;
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t watcher;
    if (pthread_create(&watcher, NULL, watch_parent, NULL) == 0)
        pthread_detach(watcher);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

void hd_system_adopt_orphans(void)
{
    /* POSIX cannot. An orphan is still ended with its process group, unless it left that. */
}

int hd_system_cores(void)
{
#ifdef _SC_NPROCESSORS_ONLN
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 1 ? (int)cores : 1;
#else
    return 1;
#endif
}

bool hd_system_holds_more_than(int megabytes)
{
    /* The peak spares most calls of ps. It is in kilobytes, or on macOS in bytes. */
#ifdef __APPLE__
    const int shift = 20;
#else
    const int shift = 10;
#endif
    struct rusage usage;
    if (getrusage(RUSAGE_SELF, &usage) == 0 && usage.ru_maxrss >> shift <= megabytes)
        return false;
    hd_processes all = hd_system_processes();
    bool more = true; /* without ps, the peak decides */
    for (int i = 0; i < all.count; i++)
        if (all.at[i].id == getpid())
            more = all.at[i].megabytes > megabytes;
    HD_CLEAR(&all);
    return more;
}

bool hd_system_pipe(int ends[2])
{
    if (pipe(ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
}

int hd_system_scratch_file(void)
{
    FILE *file = tmpfile();
    if (!file)
        return -1;
    const int descriptor = fcntl(fileno(file), F_DUPFD_CLOEXEC, 0);
    fclose(file);
    return descriptor;
}

FILE *hd_system_stream(hd_stream_writer *writer, void *context)
{
    (void)writer, (void)context;
    return NULL;
}
