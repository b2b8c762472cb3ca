#include "solvers/backends/child.h"

#include "base/limits.h"
#include "base/system.h"
#include "solvers/backends/process_tree.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 10, MOST_COMPLAINT_BYTES = 4096 };

/* A child ends as soon as it gets the processor; the patience is for a machine that is very busy.
 */
static const double seconds_to_end = 10, seconds_between_looks = 2e-4;

static _Noreturn void become_child(int (*work)(void *), void *context, int output, int complaints)
{
    setpgid(0, 0);
    signal(SIGINT, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    signal(SIGTERM, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    pthread_sigmask(SIG_SETMASK, &none, NULL);
    dup2(output, STDOUT_FILENO);
    dup2(complaints, STDERR_FILENO);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    _exit(work(context));
}

/* Leaves the process unreaped, so that its number still names its group. */
static bool has_ended(pid_t process)
{
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)process, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid;
}

/* Reads what is ready, waiting at most so long. Says whether there was anything. */
static bool drain(hd_child *child, struct pollfd streams[2], int milliseconds)
{
    if (poll(streams, 2, milliseconds) <= 0)
        return false;
    for (int i = 0; i < 2; i++) {
        if (!streams[i].revents)
            continue;
        char block[1 << 16];
        const ssize_t got = read(streams[i].fd, block, sizeof block);
        if (got == 0)
            streams[i].fd = -1;
        else if (got > 0 && (i == 0 || child->complaints.size < MOST_COMPLAINT_BYTES))
            hd_text_append(i == 0 ? &child->output : &child->complaints, block, (size_t)got);
    }
    return true;
}

/* It is asked first, so that a guard can clear up. */
static void end_process(pid_t process)
{
    for (const double start = hd_clock();
         !has_ended(process) && hd_clock() < start + seconds_to_end;) {
        kill(process, SIGTERM); /* again and again: a child that is just starting may ignore it */
        hd_sleep(seconds_between_looks);
    }
    kill(-process, SIGKILL);
    kill(process, SIGKILL);
}

static void supervise(hd_child *child, pid_t process, int output, int complaints, hd_budget *budget)
{
    struct pollfd streams[] = {{output, POLLIN, 0}, {complaints, POLLIN, 0}};
    bool over = false;
    double next_memory_check = 0;
    while (!has_ended(process) &&
           !(over = hd_process_tree_over_budget(process, budget, &next_memory_check) ||
                    child->output.size > HD_MAX_FILE_BYTES)) {
        if (streams[0].fd >= 0 || streams[1].fd >= 0)
            drain(child, streams, POLL_MILLISECONDS);
        else
            hd_sleep(seconds_between_looks);
    }
    end_process(process);
    while (!over && drain(child, streams, 0))
        over = child->output.size > HD_MAX_FILE_BYTES;
    int status = 0;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    child->stopped = over && budget->stop != HD_STOP_NONE;
    child->signal = WIFSIGNALED(status) && !child->stopped ? WTERMSIG(status) : 0;
    child->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void close_if_open(int descriptor)
{
    if (descriptor >= 0)
        close(descriptor);
}

bool hd_child_run(hd_child *child, int (*work)(void *context), void *context, hd_budget *budget,
                  hd_error *error)
{
    *child = (hd_child){0};
    hd_text_append(&child->output, "", 0);
    hd_text_append(&child->complaints, "", 0);
    int output[] = {-1, -1}, complaints[] = {-1, -1};
    const bool piped = hd_system_pipe(output) && hd_system_pipe(complaints);
    const pid_t process = piped ? hd_process_fork() : -1;
    if (process == 0)
        become_child(work, context, output[1], complaints[1]);
    if (process < 0)
        hd_fail_internal(error, "cannot start a child process: %s", strerror(errno));
    close_if_open(output[1]);
    close_if_open(complaints[1]);
    if (process > 0)
        supervise(child, process, output[0], complaints[0], budget);
    close_if_open(output[0]);
    close_if_open(complaints[0]);
    return process > 0;
}

void hd_child_clear(hd_child *child)
{
    hd_text_clear(&child->output);
    hd_text_clear(&child->complaints);
}
