/* What differs between operating systems. system/linux.c and system/posix.c each provide all of it,
 * and CMake takes one. The rest of the code is compiled with only POSIX.1-2008 in sight. */
#ifndef HD_BASE_SYSTEM_H
#define HD_BASE_SYSTEM_H

#include "base/vector.h"

#include <stdio.h>
#include <sys/types.h>

/* ---- Processes ---- */

typedef struct {
    pid_t id, parent;
    int megabytes; /* resident */
} hd_process;
typedef HD_VECTOR(hd_process) hd_processes;

/* All processes of the machine; none if the system does not tell. */
hd_processes hd_system_processes(void);

/* In a process just forked from `parent`: get this signal when that ends. Only on Linux does it
 * last beyond an exec. A second call changes the signal. */
void hd_system_follow_parent(pid_t parent, int signal_number);

/* Where the system can, makes this process the parent of each descendant that loses its own. */
void hd_system_adopt_orphans(void);

/* How many cores this process may use. */
int hd_system_cores(void);

/* Whether this process has more resident memory, after it gave back what it could. */
bool hd_system_holds_more_than(int megabytes);

/* ---- Descriptors, which an exec closes. On failure errno says why. ---- */

bool hd_system_pipe(int ends[2]);
/* An empty file without a name, or -1. */
int hd_system_scratch_file(void);

/* A stream that hands what is written to a function, or NULL where the system has none. */
typedef ssize_t hd_stream_writer(void *context, const char *bytes, size_t size);
FILE *hd_system_stream(hd_stream_writer *writer, void *context);

#endif
