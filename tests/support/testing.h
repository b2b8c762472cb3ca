/* What every test needs: cmocka, the command line as a function, and scratch files. */
#ifndef HD_TESTS_SUPPORT_TESTING_H
#define HD_TESTS_SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "frontend/handles.h"
#include "instances/hypergraph/hypergraph.h"

#include <string.h>

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            fail_msg("\"%s\" does not contain \"%s\"", text, part);                                \
    } while (0)

/* The Pappus configuration without its line through x, y and z; more may be appended. */
#define PAPPUS_LINES "a b c; A B C; a B z; A b z; a C y; A c y; b C x; B c x; "

/* The strings are valid until the next run. */
typedef struct {
    int status;
    const char *out, *err;
} cli_run;

/* Runs a command line, which is split at spaces outside quotes. */
cli_run run_cli(const char *format, ...) HD_PRINTF(1, 2);

/* A path in a folder that is removed at exit. The string lives until then. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *text);
const char *scratch_bytes(const char *name, const char *bytes, size_t size);
/* A new string. */
char *file_text(const char *path);

/* Each fails the test on a fault. `question` may have flags, as in "simple --method sat"; the
 * layout is plain unless they say otherwise. `text` is a line as in a batch, or "@name". */
hd_request *request_for(const char *question);
hd_result *solve_text(const char *question, const char *text);
hd_answer answer_for(const char *question, const char *text);
hd_hypergraph *hypergraph_of(const char *text);
/* A new string: the first line that `gen` prints. */
char *generated(const char *family, int seed);
/* As solve_text, as new JSON that may be altered; and what the judge says of such JSON. */
json_t *solved_json(const char *question, const char *text);
hd_verdict verdict_on(const json_t *json);

/* `rounds` times the environment's HD_TEST_MULTIPLIER, for longer runs of the random tests. */
int scaled(int rounds);

#endif
