/* A signal on the parent's death reaches only a direct child, and a process group is left at will.
 * So an outside program runs under a guard, which adopts every orphan below it if it can. */
#include "solvers/backends/process_tree.h"

#include "base/json.h"
#include "base/system.h"

#include <pthread.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static const double memory_check_interval = 0.05;

pid_t hd_process_fork(void)
{
    json_object_seed(0); /* or the child might wait for ever for a thread that has begun this */
    const pid_t parent = getpid(), process = fork();
    if (process == 0)
        hd_system_follow_parent(parent, SIGKILL);
    return process;
}

/* The ancestor itself comes first. */
static hd_processes process_tree_of(pid_t ancestor)
{
    hd_processes all = hd_system_processes(), tree = {0};
    HD_PUSH(&tree, (hd_process){.id = ancestor});
    for (int next = 0; next < tree.count; next++)
        for (int i = 0; i < all.count; i++) {
            if (all.at[i].id == ancestor) {
                tree.at[0] = all.at[i];
            } else if (all.at[i].parent == tree.at[next].id) {
                HD_PUSH(&tree, all.at[i]);
                all.at[i].parent = 0;
            }
        }
    HD_CLEAR(&all);
    return tree;
}

static int megabytes_of(pid_t process)
{
    hd_processes tree = process_tree_of(process);
    const int own = tree.at[0].megabytes;
    int below = 0;
    for (int i = 1; i < tree.count; i++)
        below += tree.at[i].megabytes;
    HD_CLEAR(&tree);
    return HD_MAX(own, below);
}

bool hd_process_tree_over_budget(pid_t process, hd_budget *budget, double *next_memory_check)
{
    if (budget->megabytes > 0 && hd_clock() >= *next_memory_check) {
        if (*next_memory_check > 0 && megabytes_of(process) > budget->megabytes &&
            !hd_budget_spent(budget))
            budget->stop = HD_STOP_MEMORY;
        *next_memory_check = hd_clock() + memory_check_interval;
    }
    return hd_budget_spent(budget);
}

static void kill_descendants(void)
{
    while (waitpid(-1, NULL, WNOHANG) >= 0) {
        hd_processes tree = process_tree_of(getpid());
        int killed = 0;
        for (int i = 1; i < tree.count; i++)
            killed += kill(tree.at[i].id, SIGKILL) == 0;
        HD_CLEAR(&tree);
        if (killed == 0)
            return;
        waitpid(-1, NULL, 0);
    }
}

/* A signal that is ignored, as SIGCHLD is at first, need not reach sigwait. */
static void take_note(int signal_number)
{
    (void)signal_number;
}

static int end_likewise(int status)
{
    if (!WIFSIGNALED(status))
        return WEXITSTATUS(status);
    sigset_t none;
    sigemptyset(&none);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(WTERMSIG(status), SIG_DFL);
    pthread_sigmask(SIG_SETMASK, &none, NULL);
    return raise(WTERMSIG(status));
}

int hd_process_tree_guard(int (*program)(void *), void (*abandon)(void *), void *context)
{
    sigset_t awaited, before;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGTERM);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = take_note}, NULL);
    pthread_sigmask(SIG_BLOCK, &awaited, &before);
    hd_system_follow_parent(getppid(), SIGTERM);
    hd_system_adopt_orphans();
    const pid_t process = hd_process_fork();
    if (process == 0) {
        pthread_sigmask(SIG_SETMASK, &before, NULL);
        _exit(program(context));
    }
    int status = 0, arrived = 0;
    bool ended = false;
    while (process > 0 && !ended && sigwait(&awaited, &arrived) == 0 && arrived != SIGTERM)
        ended = waitpid(process, &status, WNOHANG) == process;
    kill_descendants();
    if (ended)
        return end_likewise(status);
    abandon(context);
    kill(-getpid(), SIGKILL); /* for those that the system did not list or hand over */
    return EXIT_FAILURE;
}
