/* The race of `--jobs`, on questions whose jobs end in a known order. */
#include "tests/support/testing.h"

#include "frontend/race.h"

#include <unistd.h>

typedef bool solver(hd_outcome *outcome, const hd_task *task, hd_error *error);

static bool is_first_job(const hd_task *task)
{
    return task->options->seed == 0;
}

static void wait_until_stopped(const hd_task *task)
{
    while (!hd_budget_spent(task->budget))
        usleep(200);
}

/* Returns a new string: the winner's method, or the fault. */
static char *race(solver *solve, hd_budget *budget)
{
    const hd_question question = {.solve = solve};
    const hd_options options = {.jobs = 3};
    hd_outcome outcome = {0};
    hd_error error = {0};
    const bool ok =
        hd_race(&outcome, &question, &(hd_task){NULL, &options, budget, 0, NULL}, &error);
    char *said = hd_string_copy(ok ? outcome.method : error.message);
    hd_outcome_clear(&outcome, NULL);
    return said;
}

static void expect(const char *expected, solver *solve, hd_budget *budget)
{
    char *said = race(solve, budget);
    assert_contains(said, expected);
    free(said);
}

/* As when the first job is still tidying its drawing, or still lowering its number of bends. */
static bool only_the_second_finishes(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    if (task->options->seed != 1)
        wait_until_stopped(task);
    hd_outcome_set(outcome, HD_YES, task->options->seed == 1 ? "finished" : "rough", "Drawn.");
    return true;
}

static bool none_finishes(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    wait_until_stopped(task);
    hd_outcome_set(outcome, HD_YES, is_first_job(task) ? "first" : "later", "Drawn.");
    return true;
}

static void a_finished_answer_beats_one_that_was_cut_short(void **state)
{
    expect("finished", only_the_second_finishes, &(hd_budget){0});
    hd_budget budget = hd_budget_start(0.1, 0, NULL);
    expect("first", none_finishes, &budget);
}

static bool disagree(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    if (is_first_job(task))
        wait_until_stopped(task);
    hd_outcome_set(outcome, is_first_job(task) ? HD_YES : HD_NO, "guess", "It looks so.");
    return true;
}

static void two_answers_that_differ_are_a_fault(void **state)
{
    expect("one job says yes and another no", disagree, &(hd_budget){0});
}

static bool later_jobs_reserve(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    if (is_first_job(task)) {
        wait_until_stopped(task);
        return true;
    }
    hd_budget_reserve(task->budget, 1);
    const bool timed = hd_budget_seconds_left(task->budget) <= 100;
    hd_outcome_set(outcome, HD_NO, timed ? "timed" : "endless", "Refuted.");
    return true;
}

/* Polling writes to a budget and to its whole, so two threads must not reach the same one. */
static void later_jobs_leave_the_callers_budget_alone(void **state)
{
    hd_budget whole = hd_budget_start(200, 0, NULL), slice = hd_budget_slice(&whole, 100);
    expect("timed", later_jobs_reserve, &slice);
    assert_true(whole.reserved == 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_finished_answer_beats_one_that_was_cut_short),
        cmocka_unit_test(two_answers_that_differ_are_a_fault),
        cmocka_unit_test(later_jobs_leave_the_callers_budget_alone)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
