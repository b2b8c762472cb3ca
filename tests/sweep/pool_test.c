/* Job k is the number k. Most are cheap, so that the parcels grow. */
#include "tests/support/testing.h"

#include "frontend/search/pool.h"

#include <poll.h>
#include <unistd.h>

enum { JOBS = 20000, PATIENCE = 600000 }; /* milliseconds, after which a stalled pool fails */

typedef struct {
    int fetched, delivered;
    int gate[2]; /* a pipe, at which some jobs wait */
} counter;

static int number_of(const hd_text *job)
{
    int number;
    memcpy(&number, job->bytes, sizeof number);
    return number;
}

static bool next_job(hd_text *job, void *context)
{
    counter *count = context;
    hd_text_append(job, (const char *)&count->fetched, sizeof count->fetched);
    return count->fetched++ < JOBS;
}

static void run_pool(hd_pool pool)
{
    counter count = {0};
    assert_int_equal(pipe(count.gate), 0);
    pool.context = &count;
    pool.next_job = next_job;
    assert_true(hd_pool_run(&pool, NULL));
    assert_int_equal(count.delivered, JOBS);
    close(count.gate[0]);
    close(count.gate[1]);
}

static bool crashes(int job)
{
    return job % 4999 < 2;
}

/* Empty, short, or larger than any buffer on the way. */
static int reply_size(int job)
{
    return job % 3001 == 7 ? 600000 : job % 5 * 400;
}

static void echo_or_crash(hd_text *reply, const hd_text *job, void *context)
{
    if (crashes(number_of(job)))
        _exit(1);
    hd_text_print(reply, "%*.*d", reply_size(number_of(job)), 0, 0);
    if (reply->size > 0)
        memcpy(reply->bytes, job->bytes, job->size);
}

static bool expect_echo(const hd_text *job, const hd_text *reply, void *context)
{
    const int due = ((counter *)context)->delivered++;
    assert_int_equal(number_of(job), due);
    assert_int_equal(reply == NULL, crashes(due));
    if (reply)
        assert_int_equal(reply->size, reply_size(due));
    if (reply && reply->size > 0)
        assert_int_equal(number_of(reply), due);
    return true;
}

static void replies_keep_their_order_and_a_crash_costs_one_job(void **state)
{
    for (int workers = 1; workers <= 3; workers += 2)
        run_pool((hd_pool){.workers = workers, .work = echo_or_crash, .take_reply = expect_echo});
}

static bool waits(int job)
{
    return job == JOBS / 2;
}

static void open_gate(const counter *count)
{
    if (write(count->gate[1], "", 1) != 1)
        _exit(1);
}

static void pass_gate(const counter *count)
{
    char token;
    if (poll(&(struct pollfd){count->gate[0], POLLIN, 0}, 1, PATIENCE) != 1 ||
        read(count->gate[0], &token, 1) != 1)
        _exit(1);
}

static bool expect_reply(const hd_text *job, const hd_text *reply, void *context)
{
    assert_non_null(reply);
    assert_int_equal(number_of(job), ((counter *)context)->delivered++);
    return true;
}

static void wait_for_the_gate(hd_text *reply, const hd_text *job, void *context)
{
    if (waits(number_of(job)))
        pass_gate(context);
}

static bool open_for_the_next(const hd_text *job, const hd_text *reply, void *context)
{
    if (waits(number_of(job) + 1))
        open_gate(context);
    return expect_reply(job, reply, context);
}

static void a_slow_job_holds_back_no_earlier_reply(void **state)
{
    run_pool((hd_pool){.workers = 1, .work = wait_for_the_gate, .take_reply = open_for_the_next});
}

static void wait_for_the_next(hd_text *reply, const hd_text *job, void *context)
{
    if (waits(number_of(job) - 1))
        open_gate(context);
    wait_for_the_gate(reply, job, context);
}

static void a_slow_job_holds_back_no_later_job(void **state)
{
    run_pool((hd_pool){.workers = 2, .work = wait_for_the_next, .take_reply = expect_reply});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(replies_keep_their_order_and_a_crash_costs_one_job),
        cmocka_unit_test(a_slow_job_holds_back_no_earlier_reply),
        cmocka_unit_test(a_slow_job_holds_back_no_later_job)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
