/* Worker processes that turn jobs into replies, handed back in the order of the jobs. Processes
 * rather than threads: a crash takes one job with it, and a worker may itself fork safely. */
#ifndef HD_FRONTEND_SEARCH_POOL_H
#define HD_FRONTEND_SEARCH_POOL_H

#include "frontend/search/worker.h"

#include <stdatomic.h>

typedef struct {
    int workers;
    const atomic_bool *interrupt; /* once set, the run ends and drops the jobs in hand; or NULL */
    void *context;
    /* Appends the next job to the empty text, or returns false when there is none. */
    bool (*next_job)(hd_text *job, void *context);
    /* Runs in a worker, on its copy of the context. */
    hd_work *work;
    /* `reply` is NULL if the worker died; a new one takes its place. False ends the run. */
    bool (*take_reply)(const hd_text *job, const hd_text *reply, void *context);
    /* Optional. Whether next_job would not wait, and so hold back the replies in hand. */
    bool (*job_is_ready)(void *context);
    /* Optional. Called between replies, and several times a second while the pool waits for one.
     * False ends the run. */
    bool (*tick)(void *context);
} hd_pool;

/* Fails only if no worker can be started. */
bool hd_pool_run(const hd_pool *pool, hd_error *error);

#endif
