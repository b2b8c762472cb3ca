#include "frontend/search/worker.h"

#include "base/system.h"
#include "solvers/backends/channel.h"

#include <errno.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>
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

static bool send_text(int channel, const hd_text *text)
{
    return hd_channel_send(channel, &text->size, sizeof text->size) &&
           hd_channel_send(channel, text->bytes, text->size);
}

static bool receive_text(hd_text *text, int channel)
{
    size_t size;
    if (!hd_channel_receive(channel, &size, sizeof size))
        return false;
    hd_text_clear(text);
    *text = (hd_text){HD_NEW(char, size + 1), size, size + 1};
    return hd_channel_receive(channel, text->bytes, size);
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

static struct hd_mailbox *new_mailbox(void)
{
    const size_t size = sizeof(struct hd_mailbox);
    const int file = hd_system_scratch_file();
    if (file < 0)
        return NULL;
    void *shared = ftruncate(file, (off_t)size) == 0
                       ? mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
                       : MAP_FAILED;
    close(file);
    return shared == MAP_FAILED ? NULL : shared;
}

bool hd_worker_start(hd_worker *worker, hd_work *work, void *context, hd_error *error)
{
    struct hd_mailbox *mailbox = new_mailbox();
    int channel = -1;
    const pid_t process = mailbox ? hd_channel_fork(&channel) : -1;
    if (process == 0)
        serve(channel, mailbox, work, context);
    if (process > 0) {
        *worker = (hd_worker){process, channel, mailbox, 0};
        return true;
    }
    hd_fail_internal(error, "cannot start a worker: %s", strerror(errno));
    if (mailbox)
        munmap(mailbox, sizeof *mailbox);
    return false;
}

void hd_worker_stop(hd_worker *worker)
{
    if (!worker->process)
        return;
    hd_channel_close(worker->channel, worker->process);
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
