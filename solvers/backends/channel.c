#include "solvers/backends/channel.h"

#include "solvers/backends/process_tree.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

pid_t hd_channel_fork(int *channel)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return -1;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    const pid_t process = hd_process_fork();
    close(ends[process != 0]);
    *channel = ends[process == 0];
    if (process < 0)
        close(*channel);
    if (process == 0)
        signal(SIGINT, SIG_IGN);
    return process;
}

void hd_channel_close(int channel, pid_t child)
{
    kill(child, SIGKILL);
    close(channel);
    while (waitpid(child, NULL, 0) < 0 && errno == EINTR)
        continue;
}

static bool transfer(int channel, char *at, size_t size, bool sending)
{
    while (size > 0) {
        const ssize_t moved =
            sending ? send(channel, at, size, MSG_NOSIGNAL) : recv(channel, at, size, 0);
        if (moved > 0)
            at += moved, size -= (size_t)moved;
        else if (moved == 0 || errno != EINTR)
            return false;
    }
    return true;
}

bool hd_channel_send(int channel, const void *bytes, size_t size)
{
    return transfer(channel, (char *)bytes, size, true);
}

bool hd_channel_receive(int channel, void *bytes, size_t size)
{
    return transfer(channel, bytes, size, false);
}
