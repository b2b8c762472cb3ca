/* A round trip to a worker costs more than a cheap job, so jobs go out in parcels, which grow while
 * they come back quickly. A worker leaves each reply but a parcel's last in memory that it shares
 * with the pool. So a slow job holds back no earlier reply, a crash is laid to the right job, and
 * the pool can take back the jobs that wait behind a slow one. */
#include "frontend/search/pool.h"

#include "base/budget.h"
#include "frontend/search/worker.h"

#include <poll.h>

enum { WINDOW = 1 << 14 }; /* how far the others may run ahead of one slow job */
enum { MOST_IN_PARCEL = 512, PARCEL_BYTES = 1 << 16, POLL_MILLISECONDS = 50 };
static const double parcel_seconds = 0.005, overdue_seconds = 0.04;

typedef struct {
    hd_worker worker;
    int64_t first, next, end; /* its parcel, and the job whose reply is due; idle if next == end */
    double sent_at;
    int appetite; /* the jobs of its next parcel */
} seat;

typedef struct {
    hd_text job, reply;
    enum { WAITING, SENT, ANSWERED, CRASHED } state;
} slot;

typedef struct {
    const hd_pool *pool;
    seat *seats;
    slot *slots; /* job k is at k % WINDOW */
    int64_t fetched, delivered;
    int64_t first_waiting; /* or some job before it */
    bool exhausted;
} run;

static slot *slot_of(const run *state, int64_t job)
{
    return &state->slots[job % WINDOW];
}

static bool is_busy(const seat *self)
{
    return self->next < self->end;
}

static bool fetch_job(run *state)
{
    const hd_pool *pool = state->pool;
    if (state->exhausted || state->fetched - state->delivered == WINDOW ||
        (state->fetched > state->delivered && pool->job_is_ready &&
         !pool->job_is_ready(pool->context)))
        return false;
    hd_text *job = &slot_of(state, state->fetched)->job;
    hd_text_append(job, "", 0);
    state->exhausted = !pool->next_job(job, pool->context);
    state->fetched += !state->exhausted;
    return !state->exhausted;
}

/* Gives the seat the first run of waiting jobs, which may be empty. */
static void pack_parcel(hd_text *parcel, run *state, seat *self)
{
    int64_t job = HD_MAX(state->first_waiting, state->delivered);
    while (job < state->fetched && slot_of(state, job)->state != WAITING)
        job++;
    self->first = self->next = job;
    while (job - self->first < self->appetite && parcel->size < PARCEL_BYTES &&
           (job < state->fetched ? slot_of(state, job)->state == WAITING : fetch_job(state))) {
        hd_parcel_add(parcel, &slot_of(state, job)->job);
        slot_of(state, job++)->state = SENT;
    }
    state->first_waiting = self->end = job;
}

static bool send_parcels(run *state, hd_error *error)
{
    const hd_pool *pool = state->pool;
    hd_text parcel = {0};
    bool ok = true;
    for (int w = 0; ok && w < pool->workers; w++, parcel.size = 0) {
        seat *self = &state->seats[w];
        if (is_busy(self))
            continue;
        pack_parcel(&parcel, state, self);
        if (!is_busy(self))
            break;
        ok = self->worker.process ||
             hd_worker_start(&self->worker, pool->work, pool->context, error);
        if (ok)
            hd_worker_send(&self->worker, &parcel, (int)(self->end - self->first));
        self->sent_at = hd_clock();
    }
    hd_text_clear(&parcel);
    return ok;
}

/* The jobs of the seat's parcel from `end` on wait again. */
static void cut_parcel(run *state, seat *self, int64_t end)
{
    for (; self->end > end; self->end--) {
        slot_of(state, self->end - 1)->state = WAITING;
        state->first_waiting = HD_MIN(state->first_waiting, self->end - 1);
    }
}

static void end_parcel(run *state, seat *self)
{
    slot *last = slot_of(state, self->next++);
    last->state = hd_worker_last_reply(&last->reply, &self->worker) ? ANSWERED : CRASHED;
    if (last->state == CRASHED)
        hd_worker_stop(&self->worker);
    cut_parcel(state, self, self->next);
    const double rate = (double)(self->end - self->first) / (hd_clock() - self->sent_at + 1e-6);
    const int most = HD_MIN(2 * self->appetite, MOST_IN_PARCEL);
    self->appetite = 1 + (int)HD_MIN(rate * parcel_seconds, most - 1);
}

static void collect_replies(run *state, struct pollfd *waits)
{
    const int count = state->pool->workers;
    for (int w = 0; w < count; w++) {
        const seat *self = &state->seats[w];
        waits[w] = (struct pollfd){is_busy(self) ? self->worker.channel : -1, POLLIN, 0};
    }
    if (poll(waits, (nfds_t)count, POLL_MILLISECONDS) < 0)
        return;
    const double now = hd_clock();
    for (int w = 0; w < count; w++) {
        seat *self = &state->seats[w];
        while (self->next + 1 < self->end &&
               hd_worker_early_reply(&slot_of(state, self->next)->reply, &self->worker))
            slot_of(state, self->next++)->state = ANSWERED;
        if (waits[w].revents)
            end_parcel(state, self);
        else if (is_busy(self) && now - self->sent_at > overdue_seconds)
            cut_parcel(state, self, self->end - hd_worker_take_back(&self->worker));
    }
}

static void clear_slot(slot *used)
{
    hd_text_clear(&used->job);
    hd_text_clear(&used->reply);
    *used = (slot){0};
}

static bool deliver_replies(run *state)
{
    bool go_on = true;
    for (; go_on && slot_of(state, state->delivered)->state >= ANSWERED; state->delivered++) {
        slot *next = slot_of(state, state->delivered);
        go_on = state->pool->take_reply(&next->job, next->state == CRASHED ? NULL : &next->reply,
                                        state->pool->context);
        clear_slot(next);
    }
    return go_on;
}

bool hd_pool_run(const hd_pool *pool, hd_error *error)
{
    run state = {.pool = pool, .seats = HD_NEW(seat, pool->workers), .slots = HD_NEW(slot, WINDOW)};
    struct pollfd *waits = HD_NEW(struct pollfd, pool->workers);
    for (int w = 0; w < pool->workers; w++)
        state.seats[w].appetite = 1;
    bool ok;
    while ((ok = send_parcels(&state, error)) && state.delivered < state.fetched &&
           !(pool->interrupt && atomic_load(pool->interrupt))) {
        collect_replies(&state, waits);
        if (!deliver_replies(&state) || (pool->tick && !pool->tick(pool->context)))
            break;
    }
    for (int w = 0; w < pool->workers; w++)
        hd_worker_stop(&state.seats[w].worker);
    for (int i = 0; i < WINDOW; i++)
        clear_slot(&state.slots[i]);
    free(waits);
    free(state.slots);
    free(state.seats);
    return ok;
}
