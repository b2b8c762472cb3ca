#include "frontend/race.h"

#include "base/numbers/flint.h"
#include "solvers/backends/board.h"

#include <limits.h>
#include <pthread.h>

/* An easy instance is done before the other jobs start, and so has the result of one job. */
static const double head_start_seconds = 0.05;

typedef struct {
    const hd_question *question;
    hd_options options;
    hd_budget budget; /* ends with the race */
    hd_task task;
    atomic_bool *over;
    hd_outcome outcome;
    hd_error error;
    bool ok, has_thread;
    pthread_t thread;
} job;

static void prepare(job *self, int index, const hd_question *question, const hd_task *task,
                    atomic_bool *over)
{
    *self = (job){
        .question = question,
        .options = *task->options,
        .budget = hd_budget_start(0, task->budget->megabytes, over),
        .task = {task->instance, &self->options, &self->budget, task->variant, task->elements},
        .over = over,
        .ok = true};
    /* Polling writes to a budget, so only the first job, in the caller's thread, may reach the
     * task's. When that is spent, the first job ends the race. */
    if (index == 0) {
        self->budget.whole = task->budget;
    } else {
        self->budget.start = task->budget->start;
        self->budget.seconds = task->budget->seconds;
    }
    self->options.seed = (int)(((int64_t)task->options->seed + index) % INT_MAX);
    if (index == 1)
        self->options.method = HD_METHOD_SAT;
}

static void run(job *self)
{
    self->ok = self->question->solve(&self->outcome, &self->task, &self->error);
    if (!self->ok || self->outcome.answer != HD_UNKNOWN)
        atomic_store(self->over, true);
}

static void *run_later(void *context)
{
    job *self = context;
    const double start = hd_clock() + head_start_seconds;
    while (hd_clock() < start && !hd_budget_spent(&self->budget))
        hd_sleep(0.001);
    if (!hd_budget_spent(&self->budget))
        run(self);
    flint_cleanup(); /* its caches belong to the thread */
    return NULL;
}

/* A job that was stopped may have an answer, but with a rough layout or a number not yet least. */
static int merit(const job *self)
{
    return self->outcome.answer == HD_UNKNOWN ? 0 : self->budget.stop != HD_STOP_NONE ? 1 : 2;
}

/* A fault comes first, then the earliest job of the most merit. NULL if two answers differ. */
static job *winner_of(job *jobs, int count)
{
    job *winner = &jobs[0];
    for (int i = 0; i < count; i++)
        if (!jobs[i].ok)
            return &jobs[i];
    for (int i = 1; i < count; i++) {
        if (merit(&jobs[i]) && merit(winner) && jobs[i].outcome.answer != winner->outcome.answer)
            return NULL;
        if (merit(&jobs[i]) > merit(winner))
            winner = &jobs[i];
    }
    return winner;
}

bool hd_race(hd_outcome *outcome, const hd_question *question, const hd_task *task, hd_error *error)
{
    const int count = task->options->jobs;
    if (count <= 1 || task->options->method == HD_METHOD_DIRECT)
        return question->solve(outcome, task, error);
    atomic_bool over = false;
    hd_board *board = hd_board_new();
    job *jobs = HD_NEW(job, count);
    for (int i = 0; i < count; i++) {
        prepare(&jobs[i], i, question, task, &over);
        jobs[i].options.board = board;
        jobs[i].has_thread = i && pthread_create(&jobs[i].thread, NULL, run_later, &jobs[i]) == 0;
    }
    run(&jobs[0]);
    atomic_store(&over, true);
    for (int i = 0; i < count; i++)
        if (jobs[i].has_thread)
            pthread_join(jobs[i].thread, NULL);
    hd_board_free(board);
    job *winner = winner_of(jobs, count);
    const bool ok = winner && winner->ok;
    if (ok) {
        *outcome = winner->outcome;
        winner->outcome = (hd_outcome){0};
    } else if (winner) {
        *error = winner->error;
    } else {
        hd_fail_internal(error, "internal fault: one job says yes and another no; run crosscheck");
    }
    for (int i = 0; i < count; i++)
        hd_outcome_clear(&jobs[i].outcome, question->drawing_free);
    free(jobs);
    return ok;
}
