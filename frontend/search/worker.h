/* One process of a pool. It is sent a parcel of jobs, and answers some first ones, in order. */
#ifndef HD_FRONTEND_SEARCH_WORKER_H
#define HD_FRONTEND_SEARCH_WORKER_H

#include "base/error.h"
#include "base/text.h"

typedef void hd_work(hd_text *reply, const hd_text *job, void *context);

typedef struct {
    int process; /* 0 until it is started */
    int channel; /* can be read once the parcel has ended, or the worker has died */
    struct hd_mailbox *mailbox;
    size_t taken; /* bytes of the mailbox */
} hd_worker;

void hd_parcel_add(hd_text *parcel, const hd_text *job);

bool hd_worker_start(hd_worker *worker, hd_work *work, void *context, hd_error *error);
/* Does nothing to a worker that is not started. */
void hd_worker_stop(hd_worker *worker);

/* To an idle worker. If it is dead, that shows in hd_worker_last_reply. */
void hd_worker_send(hd_worker *worker, const hd_text *parcel, int jobs);
/* Withdraws the jobs that the worker has not begun, and returns their number. */
int hd_worker_take_back(hd_worker *worker);

/* The next reply, if there is one and it is not the parcel's last. Does not wait. */
bool hd_worker_early_reply(hd_text *reply, hd_worker *worker);
/* Waits for the reply that ends the parcel. False if the worker died. */
bool hd_worker_last_reply(hd_text *reply, hd_worker *worker);

#endif
