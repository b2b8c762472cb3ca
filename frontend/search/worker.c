#include "frontend/search/worker.h"

#include "solvers/backends/process_tree.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MAILBOX_BYTES = 1 << 18 };

/* Shared between the two processes. Replies are packed as the jobs of a parcel are: each is its
 * size and then its bytes. */
struct hd_mailbox {
    atomic_int unclaimed; /* jobs at the parcel's end that neither side has taken yet */
    atomic_size_t filled;
    char replies[MAILBOX_BYTES];
};

void hd_parcel_add(hd_text *parcel, const hd_text *job)
{
    hd_text_append(parcel, (const char *)&job->size, sizeof job->size);
    hd_text_append(parcel, job->bytes, job->size);
}

/* Returns the bytes that the text took up. */
static size_t unpack(hd_text *text, const char *packed)
{
    size_t size;
    memcpy(&size, packed, sizeof size);
    text->size = 0;
    hd_text_append(text, packed + sizeof size, size);
    return sizeof size + size;
}

static bool transfer(int channel, void *bytes, size_t size, bool sending)
{
    for (char *at = bytes; size > 0;) {
        const ssize_t moved =
            sending ? send(channel, at, size, MSG_NOSIGNAL) : recv(channel, at, size, 0);
        if (moved > 0)
            at += moved, size -= (size_t)moved;
        else if (moved == 0 || errno != EINTR)
            return false;
    }
    return true;
}

static bool send_text(int channel, const hd_text *text)
{
    size_t size = text->size;
    return transfer(channel, &size, sizeof size, true) &&
           transfer(channel, text->bytes, size, true);
}

static bool receive_text(hd_text *text, int channel)
{
    size_t size;
    if (!transfer(channel, &size, sizeof size, false))
        return false;
    hd_text_clear(text);
    *text = (hd_text){HD_NEW(char, size + 1), size, size + 1};
    return transfer(channel, text->bytes, size, false);
}

/* Leaves the reply in the mailbox, if it fits and another job can be claimed. */
static bool post_and_go_on(struct hd_mailbox *mailbox, const hd_text *reply)
{
    const size_t at = atomic_load(&mailbox->filled), end = at + sizeof reply->size + reply->size;
    if (end > MAILBOX_BYTES || atomic_fetch_sub(&mailbox->unclaimed, 1) <= 0)
        return false;
    memcpy(mailbox->replies + at, &reply->size, sizeof reply->size);
    memcpy(mailbox->replies + at + sizeof reply->size, reply->bytes, reply->size);
    atomic_store(&mailbox->filled, end);
    return true;
}

static _Noreturn void serve(int channel, struct hd_mailbox *mailbox, hd_work *work, void *context)
{
    hd_text parcel = {0}, job = {0}, reply = {0};
    hd_text_append(&reply, "", 0);
    while (receive_text(&parcel, channel)) {
        const char *next = parcel.bytes;
        do {
            next += unpack(&job, next);
            reply.size = 0;
            work(&reply, &job, context);
        } while (post_and_go_on(mailbox, &reply));
        if (!send_text(channel, &reply))
            break;
    }
    _exit(0);
}

static bool fail_to_start(struct hd_mailbox *mailbox, hd_error *error)
{
    hd_fail_internal(error, "cannot start a worker: %s", strerror(errno));
    if (mailbox != MAP_FAILED)
        munmap(mailbox, sizeof *mailbox);
    return false;
}

bool hd_worker_start(hd_worker *worker, hd_work *work, void *context, hd_error *error)
{
    struct hd_mailbox *mailbox =
        mmap(NULL, sizeof *mailbox, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int ends[2];
    if (mailbox == MAP_FAILED || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return fail_to_start(mailbox, error);
    const pid_t parent = getpid(), process = fork();
    if (process == 0) {
        hd_process_die_with(parent);
        signal(SIGINT, SIG_IGN); /* the parent decides what an interrupt means */
        close(ends[0]);
        serve(ends[1], mailbox, work, context);
    }
    if (process < 0) {
        fail_to_start(mailbox, error);
        close(ends[0]);
    } else {
        *worker = (hd_worker){process, ends[0], mailbox, 0};
    }
    close(ends[1]);
    return process > 0;
}

void hd_worker_stop(hd_worker *worker)
{
    if (!worker->process)
        return;
    kill(worker->process, SIGKILL);
    close(worker->channel);
    while (waitpid(worker->process, NULL, 0) < 0 && errno == EINTR)
        continue;
    munmap(worker->mailbox, sizeof *worker->mailbox);
    *worker = (hd_worker){0};
}

void hd_worker_send(hd_worker *worker, const hd_text *parcel, int jobs)
{
    worker->taken = 0;
    atomic_store(&worker->mailbox->filled, 0);
    atomic_store(&worker->mailbox->unclaimed, jobs - 1);
    send_text(worker->channel, parcel);
}

int hd_worker_take_back(hd_worker *worker)
{
    const int unclaimed = atomic_exchange(&worker->mailbox->unclaimed, 0);
    return HD_MAX(unclaimed, 0); /* the worker's last, vain claim makes it -1 */
}

bool hd_worker_early_reply(hd_text *reply, hd_worker *worker)
{
    if (worker->taken >= atomic_load(&worker->mailbox->filled))
        return false;
    worker->taken += unpack(reply, worker->mailbox->replies + worker->taken);
    return true;
}

bool hd_worker_last_reply(hd_text *reply, hd_worker *worker)
{
    return receive_text(reply, worker->channel);
}
