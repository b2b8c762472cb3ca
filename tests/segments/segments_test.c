/* The question as a user asks it. Every yes here has passed the exact check, and with --certify
 * every no has passed its own. */
#include "tests/support/testing.h"

#include "base/drawings/arrangement.h"

static const char *const methods[] = {"auto", "sat"};

static hd_result *solve_with(const char *flags, const char *method, const char *text)
{
    char *question = hd_format("segments --certify %s --method %s", flags, method);
    hd_result *result = solve_text(question, text);
    free(question);
    return result;
}

static void expect(hd_answer answer, const char *flags, const char *method, const char *text)
{
    hd_result *result = solve_with(flags, method, text);
    if (result->outcome.answer != answer)
        fail_msg("%s, %s %s: %s", text, flags, method, result->outcome.reason);
    if (answer == HD_NO)
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
    hd_result_free(result);
}

static void known_answers(void **state)
{
    (void)state;
    static const struct {
        const char *text, *flags;
        hd_answer answer;
    } known[] = {
        {"@fano", "", HD_NO},
        {"@moebius-kantor", "", HD_NO},
        {"@pappus", "--strict", HD_YES},
        {"@desargues", "--strict", HD_YES},
        /* The theorem of Pappus puts z on the line xy, but not between x and y. */
        {PAPPUS_LINES "x y", "--strict", HD_YES},
        {PAPPUS_LINES "x y; y z; x z", "", HD_NO},
        {"@pappus-ring2", "", HD_YES},
        {"a b c; b c d", "--crossing-free", HD_YES},
        {"a b c; b c d", "--strict", HD_NO},
        {"a b c d; a b; a c; a d", "", HD_NO},
        {"a b c; a b d; c d e; e f", "", HD_NO},
        {"@k5", "--strict", HD_YES},
        {"@k33", "--crossing-free", HD_NO},
        {"a; a b; b; c; a b", "--strict --crossing-free", HD_YES},
        {"a", "", HD_YES},
    };
    for (int i = 0; i < HD_LENGTH(known); i++)
        for (int m = 0; m < HD_LENGTH(methods); m++)
            expect(known[i].answer, known[i].flags, methods[m], known[i].text);
}

static void planted_instances_are_drawn(void **state)
{
    (void)state;
    static const char *const variants[][2] = {{"segments", ""},
                                              {"strict", "--strict"},
                                              {"crossing-free", "--crossing-free"},
                                              {"strict-crossing-free", "--strict --crossing-free"}};
    for (int v = 0; v < HD_LENGTH(variants); v++)
        for (int n = 4; n <= 12; n += 2) {
            char *lines = hd_string_copy(run_cli("gen planted-%s -n %d -m %d --count %d --seed 1",
                                                 variants[v][0], n, 3 * n / 2, scaled(3))
                                             .out);
            int count = 0;
            for (char *rest = lines, *line; (line = strtok_r(rest, "\n", &rest)); count++)
                for (int m = 0; m < HD_LENGTH(methods); m++)
                    expect(HD_YES, variants[v][1], methods[m], line);
            assert_int_equal(count, scaled(3));
            free(lines);
        }
}

/* The two methods share the last step of a yes, but a no of one against a yes of the other would
 * show here, and every no is judged. */
static void the_methods_agree_on_random_instances(void **state)
{
    (void)state;
    char *lines = hd_string_copy(
        run_cli("gen random -n 8 -m 7 --min-size 2 --rank 3 --count %d --seed 2", scaled(40)).out);
    int seen[3] = {0}, count = 0;
    for (char *rest = lines, *line; (line = strtok_r(rest, "\n", &rest)); count++) {
        const char *flags = count % 2 ? "--crossing-free" : "";
        hd_result *result = solve_with(flags, "auto", line);
        seen[result->outcome.answer]++;
        expect(result->outcome.answer, flags, "sat", line);
        hd_result_free(result);
    }
    assert_true(seen[HD_YES] > 0 && seen[HD_NO] > 0 && seen[HD_UNKNOWN] == 0);
    free(lines);
}

static bool is_rational(const hd_result *result)
{
    const hd_arrangement *drawing = result->outcome.drawing;
    for (int v = 0; v < drawing->point_count; v++)
        if (!hd_real_is_rational(&drawing->points[v].x) ||
            !hd_real_is_rational(&drawing->points[v].y))
            return false;
    return true;
}

static void coordinates_are_irrational_only_where_needed(void **state)
{
    (void)state;
    for (int m = 0; m < HD_LENGTH(methods); m++) {
        hd_result *result = solve_with("--strict", methods[m], "@perles");
        assert_int_equal(result->outcome.answer, HD_YES);
        assert_false(is_rational(result));
        hd_result_free(result);
    }
    char *lines = hd_string_copy(run_cli("gen configurations -n 9").out);
    for (char *rest = lines, *line; (line = strtok_r(rest, "\n", &rest));) {
        hd_result *result = solve_with("--strict", "auto", line);
        assert_true(result->outcome.answer == HD_YES && is_rational(result));
        hd_result_free(result);
    }
    free(lines);
}

/* It has pseudolines, so only the algebra's clause can refute it. */
static void one_configuration_on_ten_points_has_no_segments(void **state)
{
    (void)state;
    char *lines = hd_string_copy(run_cli("gen configurations -n 10").out);
    int seen[3] = {0};
    for (char *rest = lines, *line; (line = strtok_r(rest, "\n", &rest));) {
        hd_result *result = solve_with("", "auto", line);
        seen[result->outcome.answer]++;
        if (result->outcome.answer == HD_NO)
            assert_contains(result->outcome.reason, "straight lines cannot draw");
        hd_result_free(result);
    }
    assert_int_equal(seen[HD_YES], 9);
    assert_int_equal(seen[HD_NO], 1);
    free(lines);
}

static void every_back_end_decides(void **state)
{
    (void)state;
    static const char *const solvers[] = {"--solver picosat", "--solver z3", "--external cadical"};
    for (int i = 0; i < HD_LENGTH(solvers); i++) {
        expect(HD_NO, solvers[i], "sat", "@rigid-triangle");
        expect(HD_NO, solvers[i], "sat", PAPPUS_LINES "x y; y z; x z");
        expect(HD_YES, solvers[i], "sat", PAPPUS_LINES "x y");
    }
}

/* A path of this many hyperedges, each with a vertex of its own, then some more text. */
static char *long_chain(int length, const char *ending)
{
    hd_text text = {0};
    for (int i = 0; i < length; i++)
        hd_text_print(&text, "p%d q%d p%d; ", i, i, i + 1);
    hd_text_print(&text, "%s", ending);
    return hd_text_take(&text);
}

static void parts_are_decided_apart(void **state)
{
    (void)state;
    const char *parts = PAPPUS_LINES "x y z; 1 2; 2 3; 1 3; lone; r s t u; s t; t u v";
    for (int m = 0; m < HD_LENGTH(methods); m++)
        expect(HD_YES, "", methods[m], parts);

    /* The chain is too large for the solver route, which must still find the no beside it. */
    char *text = long_chain(30, "1 2 4; 2 3 5; 3 4 6; 4 5 7; 5 6 1; 6 7 2; 7 1 3");
    hd_result *result = solve_with("", "sat", text);
    assert_int_equal(result->outcome.answer, HD_NO);
    const json_t *core = json_object_get(result->outcome.certificate, "core");
    assert_int_equal(json_integer_value(json_array_get(core, 0)), 30);
    hd_result_free(result);
    free(text);
}

static void limits_give_unknown_with_the_reason(void **state)
{
    (void)state;
    char *text = long_chain(30, "p0 p30");
    hd_result *result = solve_with("", "sat", text);
    assert_int_equal(result->outcome.answer, HD_UNKNOWN);
    assert_contains(result->outcome.reason, "limited to 50");
    hd_result_free(result);
    free(text);

    result = solve_with("--timeout 0.000001", "auto", "@pappus-ring3");
    assert_int_equal(result->outcome.answer, HD_UNKNOWN);
    assert_contains(result->outcome.reason, "time limit");
    hd_result_free(result);
    expect(HD_UNKNOWN, "", "direct", "@fano");
}

static void a_seed_fixes_the_drawing(void **state)
{
    (void)state;
    json_t *drawings[3];
    for (int i = 0; i < 3; i++) {
        hd_result *result = solve_with(i < 2 ? "--seed 5" : "--seed 6", "auto", "@desargues");
        const hd_task task = hd_result_task(result);
        drawings[i] = result->question->drawing_to_json(result->outcome.drawing, &task);
        hd_result_free(result);
    }
    assert_true(json_equal(drawings[0], drawings[1]));
    assert_false(json_equal(drawings[0], drawings[2]));
    for (int i = 0; i < 3; i++)
        json_decref(drawings[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_answers),
        cmocka_unit_test(planted_instances_are_drawn),
        cmocka_unit_test(the_methods_agree_on_random_instances),
        cmocka_unit_test(coordinates_are_irrational_only_where_needed),
        cmocka_unit_test(one_configuration_on_ten_points_has_no_segments),
        cmocka_unit_test(every_back_end_decides),
        cmocka_unit_test(parts_are_decided_apart),
        cmocka_unit_test(limits_give_unknown_with_the_reason),
        cmocka_unit_test(a_seed_fixes_the_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
