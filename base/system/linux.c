#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#include "base/system.h"

#include <dirent.h>
#include <fcntl.h>
#include <malloc.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>

enum { NAME_FIELD = 2, PARENT_FIELD = 4, RESIDENT_FIELD = 24 }; /* of /proc/ID/stat */

/* All but the id is 0 if there is no such process. */
static hd_process describe(pid_t id)
{
    hd_process process = {.id = id};
    char text[1024];
    snprintf(text, sizeof text, "/proc/%d/stat", id);
    FILE *file = fopen(text, "re");
    if (!file)
        return process;
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    const char *at = strrchr(text, ')'); /* the name may hold spaces */
    for (int field = NAME_FIELD + 1; at && (at = strchr(at + 1, ' ')); field++) {
        if (field == PARENT_FIELD)
            process.parent = (pid_t)strtol(at, NULL, 10);
        if (field == RESIDENT_FIELD)
            process.megabytes = (int)(strtol(at, NULL, 10) * sysconf(_SC_PAGESIZE) >> 20);
    }
    return process;
}

hd_processes hd_system_processes(void)
{
    hd_processes all = {0};
    DIR *folder = opendir("/proc");
    for (const struct dirent *entry; folder && (entry = readdir(folder));) {
        const pid_t id = (pid_t)strtol(entry->d_name, NULL, 10);
        if (id > 0)
            HD_PUSH(&all, describe(id));
    }
    if (folder)
        closedir(folder);
    return all;
}

void hd_system_follow_parent(pid_t parent, int signal_number)
{
    prctl(PR_SET_PDEATHSIG, signal_number);
    if (getppid() != parent)
        kill(getpid(), signal_number);
}

void hd_system_adopt_orphans(void)
{
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

int hd_system_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

bool hd_system_holds_more_than(int megabytes)
{
    if (describe(getpid()).megabytes <= megabytes)
        return false;
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    return describe(getpid()).megabytes > megabytes;
}

bool hd_system_pipe(int ends[2])
{
    return pipe2(ends, O_CLOEXEC) == 0;
}

int hd_system_scratch_file(void)
{
    return memfd_create("hyperdraw", MFD_CLOEXEC);
}

FILE *hd_system_stream(hd_stream_writer *writer, void *context)
{
    return fopencookie(context, "w", (cookie_io_functions_t){.write = writer});
}
