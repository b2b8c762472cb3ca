/* A signal on the parent's death reaches only a direct child, and a process group is left at will.
 * So an outside program runs under a guard, which adopts every orphan below it. */
#include "solvers/backends/process_tree.h"

#include "base/budget.h"
#include "base/vector.h"

#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

void hd_process_die_with(int parent)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
        _exit(1);
}

/* Or 0, if there is no such process. */
static int parent_of(int process)
{
    char text[256];
    snprintf(text, sizeof text, "/proc/%d/stat", process);
    FILE *file = fopen(text, "re");
    if (!file)
        return 0;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    const char *name_end = strrchr(text, ')'); /* then come the state and the parent */
    return name_end && strlen(name_end) > 4 ? (int)strtol(name_end + 4, NULL, 10) : 0;
}

/* The ancestor itself comes first. */
static hd_ints process_tree_of(int ancestor)
{
    hd_ints processes = {0}, parents = {0}, tree = {0};
    DIR *folder = opendir("/proc");
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        const int process = (int)strtol(entry->d_name, NULL, 10);
        if (process > 0) {
            HD_PUSH(&processes, process);
            HD_PUSH(&parents, parent_of(process));
        }
    }
    if (folder)
        closedir(folder);
    HD_PUSH(&tree, ancestor);
    for (int next = 0; next < tree.count; next++)
        for (int i = 0; i < processes.count; i++)
            if (parents.at[i] == tree.at[next]) {
                HD_PUSH(&tree, processes.at[i]);
                parents.at[i] = 0;
            }
    HD_CLEAR(&processes);
    HD_CLEAR(&parents);
    return tree;
}

int hd_process_tree_megabytes(int process)
{
    hd_ints tree = process_tree_of(process);
    int megabytes = 0;
    for (int i = 1; i < tree.count; i++)
        megabytes += hd_resident_megabytes(tree.at[i]);
    HD_CLEAR(&tree);
    const int own = hd_resident_megabytes(process);
    return HD_MAX(own, megabytes);
}

static void kill_descendants(void)
{
    while (waitpid(-1, NULL, WNOHANG) >= 0) {
        hd_ints tree = process_tree_of(getpid());
        int killed = 0;
        for (int i = 1; i < tree.count; i++)
            killed += kill(tree.at[i], SIGKILL) == 0;
        HD_CLEAR(&tree);
        if (killed == 0)
            return;
        waitpid(-1, NULL, 0);
    }
}

static int end_likewise(int status)
{
    if (!WIFSIGNALED(status))
        return WEXITSTATUS(status);
    sigset_t none;
    sigemptyset(&none);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(WTERMSIG(status), SIG_DFL);
    sigprocmask(SIG_SETMASK, &none, NULL);
    return raise(WTERMSIG(status));
}

int hd_process_tree_guard(int (*program)(void *), void (*abandon)(void *), void *context)
{
    sigset_t awaited, before;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGTERM);
    signal(SIGCHLD, SIG_DFL);
    sigprocmask(SIG_BLOCK, &awaited, &before);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    const pid_t guard = getpid(), process = fork();
    if (process == 0) {
        hd_process_die_with(guard);
        sigprocmask(SIG_SETMASK, &before, NULL);
        _exit(program(context));
    }
    int status = 0;
    bool ended = false;
    while (process > 0 && !ended && sigwaitinfo(&awaited, NULL) != SIGTERM)
        ended = waitpid(process, &status, WNOHANG) == process;
    if (process > 0 && !ended)
        kill(process, SIGKILL);
    kill_descendants();
    if (ended)
        return end_likewise(status);
    abandon(context);
    return EXIT_FAILURE;
}
