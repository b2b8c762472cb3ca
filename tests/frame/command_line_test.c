/* What all questions share on the command line: usage, exit statuses, files, batch and check. */
#include "tests/support/testing.h"

#include <unistd.h>

static void assert_run(int status, const char *out, const char *err, cli_run run)
{
    if (run.status != status || !strstr(run.out, out) || !strstr(run.err, err) ||
        (!*out && *run.out) || (!*err && *run.err))
        fail_msg("wanted %d, \"%s\" and \"%s\"; got %d, \"%s\" and \"%s\"", status, out, err,
                 run.status, run.out, run.err);
}

/* A solver that says nothing for as long as any test waits. */
#define SILENT_SOLVER "--method sat --external \"sh -c 'exec sleep 3000'\""

static void exit_statuses(void **state)
{
    const char *yes = scratch_file("yes.hg", "a b c\nc d\n");
    assert_run(0, "yes: ", "", run_cli("solve zykov %s", yes));
    assert_run(0, "no: ", "", run_cli("solve zykov @k5"));
    assert_run(3, "unknown: The time limit of 0.05 s", "",
               run_cli("solve zykov @k5 " SILENT_SOLVER " --timeout 0.05"));
    assert_run(10, "yes: ", "", run_cli("solve zykov %s --sat-exit-codes", yes));
    assert_run(20, "no: ", "", run_cli("solve --sat-exit-codes zykov -- @k5"));
    assert_run(0, "unknown: ", "",
               run_cli("solve zykov @k5 " SILENT_SOLVER " --timeout=0.05 --sat-exit-codes"));
    assert_run(2, "", "bad.hg:2: ", run_cli("solve zykov %s", scratch_file("bad.hg", "a\n\"b")));
    assert_run(2, "", "cannot open",
               run_cli("solve zykov %s --sat-exit-codes", scratch_path("no")));
    assert_run(2, "", "Is a directory", run_cli("solve zykov %s", scratch_path("")));
    assert_run(0, "hyperdraw ", "", run_cli("--version"));
    assert_run(2, "", "usage: ", run_cli(" "));
}

static void slips_get_a_suggestion(void **state)
{
    static const char *const slips[][2] = {
        {"slove zykov @k5", "did you mean solve?"},
        {"lines @fano", "did you mean `hyperdraw solve lines`?"},
        {"solve suport @k5", "did you mean support?"},
        {"solve zykov @k55", "did you mean @k"},
        {"solve zykov @k5 --timeuot 1", "did you mean --timeout?"},
        {"solve zykov @k5 --time 1", "did you mean --timeout?"},
        {"solve zykov @k5 -json", "did you mean --json?"},
        {"solve zykov @k5 --solver cadicle", "did you mean cadical?"},
        {"solve zykov @k5 --format csv", "did you mean table?"},
        {"solve zykov @k5 --bends 1", "does not apply to the question zykov"},
        {"solve zykov @k5 --timeout", "needs a value"},
        {"solve zykov @k5 --timeout -1", "takes seconds"},
        {"solve zykov @k5 --seed 1.5", "whole number"},
        {"solve zykov @k5 --json=no", "takes no value"},
        {"solve zykov @k5 @k33", "one operand too many"},
        {"solve zykov", "an operand is missing"},
        {"solve @k5", "the questions are support, "},
        {"batch zykov @k5 --jobs 0", "from 1 to"}};
    for (int i = 0; i < HD_LENGTH(slips); i++)
        assert_run(2, "", slips[i][1], run_cli("%s", slips[i][0]));
}

static void results_have_the_contracts_members(void **state)
{
    const char *in = scratch_file("t.csv", "name,A,age\np,1,7\nq,1,9\n");
    const cli_run run = run_cli("solve lines %s --json --crossing-free --seed 3", in);
    assert_run(0, "{", "note: ", run);
    json_t *json = hd_json_parse(run.out, "out", NULL);
    const char *format, *question, *answer, *method, *reason;
    json_t *instance, *drawing, *certificate;
    int crossing_free;
    double seconds;
    assert_int_equal(json_unpack(json, "{s:s, s:s, s:{s:b!}, s:o, s:s, s:s, s:s, s:o, s:o, s:F}",
                                 "format", &format, "question", &question, "options",
                                 "crossing-free", &crossing_free, "instance", &instance, "answer",
                                 &answer, "method", &method, "reason", &reason, "drawing", &drawing,
                                 "certificate", &certificate, "seconds", &seconds),
                     0);
    assert_string_equal(format, "hyperdraw-result/1");
    assert_string_equal(answer, "yes");
    assert_non_null(json_object_get(json_object_get(drawing, "points"), "q"));
    json_decref(json);
}

static void outputs_are_checked_before_the_work(void **state)
{
    const char *text = "[[1, 2]]", *in = scratch_file("in.json", text);
    assert_run(2, "", ".svg", run_cli("solve zykov %s -o %s", in, scratch_path("x.jpg")));
    assert_run(2, "", "cannot write", run_cli("solve zykov %s -o %s", in, scratch_path("a/x.svg")));
    assert_run(2, "", "this is the input", run_cli("solve zykov %s -o %s", in, in));
    assert_run(2, "", "this is the input", run_cli("encode zykov %s --output %s", in, in));
    char *kept = file_text(in);
    assert_string_equal(kept, text);
    free(kept);
    const char *picture = scratch_path("x.svg"), *result = scratch_path("x.json");
    assert_run(0, "yes: ", "", run_cli("solve zykov %s -o %s -o %s", in, picture, result));
    assert_true(access(picture, R_OK) == 0 && access(result, R_OK) == 0);
}

static const char *edited(const char *path, const char *old, const char *new)
{
    char *text = file_text(path), *at = strstr(text, old);
    assert_non_null(at);
    char *changed = hd_format("%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
    const char *copy = scratch_file("edited.json", changed);
    free(changed);
    free(text);
    return copy;
}

static void check_judges_by_the_definition(void **state)
{
    const char *result = scratch_path("r.json");
    run_cli("solve lines %s -o %s", scratch_file("l.hg", "a b c\nc d e"), result);
    assert_run(0, "valid: ", "", run_cli("check %s", result));
    assert_run(1, "invalid: ", "",
               run_cli("check %s", edited(result, "[\"c\", \"d\"", "[\"a\", \"c\", \"d\"")));
    assert_run(2, "", "this version reads", run_cli("check %s", edited(result, "t/1", "t/2")));
    assert_run(2, "", "not valid JSON", run_cli("check %s", edited(result, "]", "")));
    assert_run(2, "", "is not a question", run_cli("check %s", edited(result, "lines", "curves")));
    run_cli("solve zykov @k5 " SILENT_SOLVER " --timeout 0.05 -o %s", result);
    assert_run(3, "not checked: ", "", run_cli("check %s", result));
    assert_int_not_equal(run_cli("check %s", edited(result, "unknown", "yes")).status, 0);
    assert_int_not_equal(run_cli("check %s", edited(result, "unknown", "no")).status, 0);
}

/* A new string such as "1 yes, 3 no, ", with the line and the answer of each result. */
static char *answers_of(const char *out)
{
    hd_text list = {0};
    for (const char *line = out; *line; line = strchr(line, '\n') + 1) {
        json_t *json = json_loadb(line, strcspn(line, "\n"), 0, NULL);
        assert_non_null(json);
        hd_text_print(&list, "%d %s, ", (int)json_integer_value(json_object_get(json, "line")),
                      hd_json_string_at(json, "answer"));
        json_decref(json);
    }
    return hd_text_take(&list);
}

static void assert_batch(int status, const char *answers, cli_run run)
{
    char *found = answers_of(run.out);
    assert_string_equal(found, answers);
    assert_int_equal(run.status, status);
    free(found);
}

static void a_bad_line_stops_no_other(void **state)
{
    const char *in = scratch_file("b.txt", "\uFEFF# cases\r\na b; b c\r\n\r\n\"a\r\nD~{\r\n"
                                           "a \xFF\x81\r\n[[1, 2]]\r\n0***");
    for (int jobs = 1; jobs <= 3; jobs++) {
        const cli_run run = run_cli("batch zykov %s -j%d", in, jobs);
        assert_batch(2, "2 yes, 4 error, 5 no, 6 error, 7 yes, 8 yes, ", run);
        assert_contains(run.err, "b.txt:4: a quote opens");
    }
    assert_batch(0, "", run_cli("batch zykov %s --jobs 2", scratch_file("empty.txt", "")));
    assert_batch(0, "1 yes, 2 yes, ",
                 run_cli("batch zykov %s", scratch_bytes("wide.txt", "a\0\n\0b\0", 6)));
    assert_batch(2, "1 yes, 2 error, ",
                 run_cli("batch zykov %s --format incidence6", scratch_file("g", "DFO\nBw\n")));
}

static void a_slow_line_keeps_its_place(void **state)
{
    hd_text lines = {0}, answers = {0};
    hd_text_print(&lines, "D~{\n");
    hd_text_print(&answers, "1 unknown, ");
    for (int line = 2; line < 40; line++) {
        hd_text_print(&lines, "\"\n");
        hd_text_print(&answers, "%d error, ", line);
    }
    assert_batch(2, answers.bytes,
                 run_cli("batch zykov %s --jobs 3 " SILENT_SOLVER " --timeout 0.2",
                         scratch_file("slow.txt", lines.bytes)));
    assert_batch(3, "1 unknown, 2 unknown, ",
                 run_cli("batch zykov %s " SILENT_SOLVER " --timeout 0.05",
                         scratch_file("two.txt", "D~{\nD~{\n")));
    hd_text_clear(&lines);
    hd_text_clear(&answers);
}

static void outside_solvers_that_fail_are_named(void **state)
{
    static const char *const solvers[][2] = {
        {"no-such-solver", "cannot start the solver `no-such-solver`"},
        {"false", "ended with status 1 and no answer"},
        {"echo hello", "no answer"},
        {"sh -c 'echo s SATISFIABLE; echo v 0'", "does not satisfy the formula"},
        {"sh -c 'echo s SATISFIABLE; echo v 99999999 0'", "outside the formula"},
        {"sh -c 'echo SATISFIABLE'", "MiniSat writes it to a second file"},
        {"sh -c 'unclosed", "a quote is never closed"}};
    for (int i = 0; i < HD_LENGTH(solvers); i++)
        assert_run(2, "", solvers[i][1],
                   run_cli("solve zykov @k5 --method sat --external \"%s\"", solvers[i][0]));
    assert_run(3, "unknown: ", "",
               run_cli("solve zykov @k5 --method sat --external \"sh -c 'echo s UNKNOWN'\""));
}

/* The instances outlast the first job's head start, so that the others run too. */
static void jobs_race_to_the_same_answer(void **state)
{
    static const char *const rows[][2] = {
        {"support --certify", "random -n 10 -m 42 --min-size 3 --rank 5"},
        {"compact", "planted-compact -n 80 -m 40"},
        {"lines --matroid", "planted-lines -n 14"},
        {"paint --method sat", "planted-paint --rows 6 --columns 6"}};
    for (int i = 0; i < HD_LENGTH(rows); i++) {
        char *text = hd_string_copy(strtok((char *)run_cli("gen %s", rows[i][1]).out, "\n"));
        hd_request *request = request_for(rows[i][0]);
        hd_instance *instance = hd_instance_parse_line(request, text, strlen(text), "gen", 1, NULL);
        hd_request_set_jobs(request, 3);
        hd_result *result = hd_solve(request, instance, NULL);
        assert_non_null(result);
        assert_int_equal(result->outcome.answer, answer_for(rows[i][0], text));
        assert_int_not_equal(result->outcome.answer, HD_UNKNOWN);
        hd_result_free(result);
        hd_instance_free(instance);
        hd_request_free(request);
        free(text);
    }
    const char *hard =
        scratch_file("hard.hg", run_cli("gen random -n 30 -m 90 --min-size 3 --rank 12").out);
    const cli_run stopped = run_cli("solve simple --jobs 2 --timeout 0.2 %s", hard);
    assert_int_equal(stopped.status, 3);
    assert_contains(stopped.out, "The time limit of 0.2 s");
    assert_int_equal(run_cli("solve simple --jobs 0 @k5").status, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(exit_statuses),
                                       cmocka_unit_test(slips_get_a_suggestion),
                                       cmocka_unit_test(results_have_the_contracts_members),
                                       cmocka_unit_test(outputs_are_checked_before_the_work),
                                       cmocka_unit_test(check_judges_by_the_definition),
                                       cmocka_unit_test(a_bad_line_stops_no_other),
                                       cmocka_unit_test(a_slow_line_keeps_its_place),
                                       cmocka_unit_test(jobs_race_to_the_same_answer),
                                       cmocka_unit_test(outside_solvers_that_fail_are_named)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
