/* The library prints nothing, works from several threads, and stops when it is told to. */
#include "tests/support/testing.h"

#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

/* AddressSanitizer's own allocator can stay locked in a child of one of several threads. So under
 * it no case here has a child that does much work. */

static const char fano[] = "1 2 6; 1 3 5; 1 4 7; 2 3 4; 2 5 7; 3 6 7; 4 5 6";

static const struct {
    const char *question, *text;
} cases[] = {
    {"compact", fano},
    {"simple --certify", "1 2; 1 3; 1 4; 2 3; 2 4; 3 4; 1 2 3; 1 2 4; 1 3 4; 2 3 4"},
#ifndef __SANITIZE_ADDRESS__
    {"support --method sat --solver z3", fano},
#endif
    {"support --method sat --solver picosat", fano},
    {"zykov --method sat --external cadical", "a b c; a b c; a b c"},
    {"zykov", fano},
    {"directed", "a b -> c; c -> a"},
    {"lines --certify", fano},
    {"lines", "1 2 3; 4 5 6; 1 4 8; 1 5 9; 2 4 7; 2 6 9; 3 5 7; 3 6 8; 7 8 9"},
    {"segments", "a b c; c d e; e f a; b d f"},
    {"segments --method sat --certify", "a b c; b c d; a d"},
    {"zykov", "a \"b"},
};

enum { CASES = HD_LENGTH(cases), THREADS = 4 };

typedef struct {
    hd_request *requests[CASES];
    char *said[CASES];
    int first;
} worker;

/* All that a caller can see of a run, but for its time. */
static char *outcome_of(const hd_request *request, const char *text)
{
    hd_error error;
    hd_instance *instance = hd_instance_parse(request, text, "input", &error);
    hd_result *result = instance ? hd_solve(request, instance, &error) : NULL;
    if (result)
        result->seconds = 0;
    char *said = result ? hd_result_json(result) : hd_string_copy(error.message);
    hd_result_free(result);
    hd_instance_free(instance);
    return said;
}

static void *work(void *context)
{
    worker *self = context;
    for (int i = self->first; i < self->first + CASES; i++)
        self->said[i % CASES] = outcome_of(self->requests[i % CASES], cases[i % CASES].text);
    return NULL;
}

static void threads_agree_with_one_alone_and_print_nothing(void **state)
{
    worker workers[THREADS + 1];
    for (int w = 0; w <= THREADS; w++) {
        workers[w].first = w / 2;
        for (int i = 0; i < CASES; i++)
            workers[w].requests[i] = request_for(cases[i].question);
    }
    const char *printed = scratch_file("printed", "");
    const int file = open(printed, O_WRONLY), out = dup(STDOUT_FILENO), err = dup(STDERR_FILENO);
    fflush(NULL);
    dup2(file, STDOUT_FILENO);
    dup2(file, STDERR_FILENO);
    pthread_t threads[THREADS];
    for (int w = 0; w < THREADS; w++)
        pthread_create(&threads[w], NULL, work, &workers[w]);
    for (int w = 0; w < THREADS; w++)
        pthread_join(threads[w], NULL);
    work(&workers[THREADS]);
    fflush(NULL);
    dup2(out, STDOUT_FILENO);
    dup2(err, STDERR_FILENO);
    close(file);
    close(out);
    close(err);

    char *text = file_text(printed);
    assert_string_equal(text, "");
    free(text);
    for (int w = 0; w <= THREADS; w++)
        for (int i = 0; i < CASES; i++) {
            assert_string_equal(workers[w].said[i], workers[THREADS].said[i]);
            assert_null(strstr(workers[w].said[i], "unknown"));
            assert_null(strstr(workers[w].said[i], "internal"));
            free(workers[w].said[i]);
            hd_request_free(workers[w].requests[i]);
        }
}

/* Threads use Z3 as a SAT solver, FLINT and Jansson, while others start children.
 * A child that inherits a held lock never ends, and neither does this test. */
typedef struct {
    const char *question, *text;
    int weight; /* 1 if its runs count towards the end */
    hd_request *request;
    atomic_int *runs_left;
    int runs, decided;
} repeater;

static void *repeat(void *context)
{
    repeater *self = context;
    do {
        char *said = outcome_of(self->request, self->text);
        self->runs++;
        self->decided += strstr(said, "\"answer\": \"yes\"") != NULL;
        free(said);
    } while (atomic_fetch_sub(self->runs_left, self->weight) > 0);
    return NULL;
}

static void no_child_hangs_on_another_threads_lock(void **state)
{
#ifdef __SANITIZE_ADDRESS__
    skip();
#endif
    atomic_int runs_left = scaled(150);
    repeater all[] = {{"support --method sat --solver z3", fano},
                      {"zykov --method sat --solver z3", "a b c; a b d; a c d; b c d"},
                      {"lines --plain", "a b c", 1},
                      {"lines --plain", "a b; b c", 1},
                      {"lines", "a b c; c d e; e f a"}};
    pthread_t threads[HD_LENGTH(all)];
    for (int i = 0; i < HD_LENGTH(all); i++) {
        all[i].request = request_for(all[i].question);
        all[i].runs_left = &runs_left;
    }
    for (int i = 0; i < HD_LENGTH(all); i++)
        assert_int_equal(pthread_create(&threads[i], NULL, repeat, &all[i]), 0);
    for (int i = 0; i < HD_LENGTH(all); i++)
        pthread_join(threads[i], NULL);
    for (int i = 0; i < HD_LENGTH(all); i++) {
        assert_int_equal(all[i].decided, all[i].runs);
        hd_request_free(all[i].request);
    }
}

/* Each would take far longer than the test may. How promptly they end is for limits_bench.c. */
static const struct {
    const char *question, *family;
} hard[] = {
    {"compact --method sat", "planted-compact --vertices 120 --edges 200"},
    {"zykov --method sat", "planted-zykov --vertices 60 --edges 60"},
    {"segments --method sat", "planted-strict --vertices 30 --edges 30"},
};

static void assert_stopped(const hd_request *request, const char *text, const char *reason)
{
    char *said = outcome_of(request, text);
    assert_contains(said, "\"answer\": \"unknown\"");
    assert_contains(said, reason);
    free(said);
}

static void *interrupt_soon(void *request)
{
    usleep(20000);
    hd_request_interrupt(request);
    return NULL;
}

static void each_limit_gives_unknown_and_is_named(void **state)
{
    for (int i = 0; i < HD_LENGTH(hard); i++) {
        const char *text = run_cli("gen %s --count 1", hard[i].family).out;
        hd_request *request = request_for(hard[i].question);
        request->options.timeout = 0.02;
        assert_stopped(request, text, "The time limit of 0.02 s was reached.");
        request->options.timeout = 0;
        request->options.memory = 1;
        assert_stopped(request, text, "The memory limit of 1 MB was reached.");
        request->options.memory = 0;
        pthread_t thread;
        pthread_create(&thread, NULL, interrupt_soon, request);
        assert_stopped(request, text, "The run was interrupted.");
        pthread_join(thread, NULL);
        hd_request_free(request);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_agree_with_one_alone_and_print_nothing),
        cmocka_unit_test(no_child_hangs_on_another_threads_lock),
        cmocka_unit_test(each_limit_gives_unknown_and_is_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
