/* A two-way connection to a child process that outlives one call. */
#ifndef HD_SOLVERS_BACKENDS_CHANNEL_H
#define HD_SOLVERS_BACKENDS_CHANNEL_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

/* Returns as fork does, and gives each side its end. The child dies with this thread, and leaves it
 * to the parent what an interrupt means. */
pid_t hd_channel_fork(int *channel);
/* Kills the child, and waits for it. */
void hd_channel_close(int channel, pid_t child);

/* These move all the bytes, and fail if the other side has gone. */
bool hd_channel_send(int channel, const void *bytes, size_t size);
bool hd_channel_receive(int channel, void *bytes, size_t size);

#endif
