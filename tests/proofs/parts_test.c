/* `explain` and `solve --relax`, against brute force and on the classics. */
#include "tests/support/testing.h"

#include "base/random.h"
#include "frontend/explain/deletions.h"

static const char k6[] = "1 2;1 3;1 4;1 5;1 6;2 3;2 4;2 5;2 6;3 4;3 5;3 6;4 5;4 6;5 6";
static const char fano[] = "1 2 6; 1 3 5; 1 4 7; 2 3 4; 2 5 7; 3 6 7; 4 5 6";
static const char two_whites[] =
    "0 2; 0 4; 0 5; 1 3; 1 4; 1 5; 2 3; 2 4; 3 5; 0 1 2 5; 0 1 3 4; 0 3 4 5; 1 2 4 5";

static cli_run run_on(const char *command, const char *text)
{
    const char *name = strstr(command, "paint") ? "input.grid" : "input.hg";
    return run_cli("%s %s --layout plain", command, scratch_file(name, text));
}

static void known_parts_are_named(void **state)
{
    static const char *const cases[][3] = {
        {"explain support", k6, "10 of the 15 hyperedges, on 5 of the 6 vertices. It is K5."},
        {"explain zykov", "a x; a y; a z q; b x; b y; b z; c x; c y; c z; q r", "It is K3,3."},
        {"explain zykov", fano, "It is a subdivision of K3,3 in the incidence graph."},
        {"explain directed", "a b c -> x; a b c -> y; a b c -> z", "K3,3 in the structure graph"},
        {"explain simple", "1 2;1 3;1 4;2 3;2 4;3 4;1 2 3;1 2 4;1 3 4;2 3 4;4 5",
         "K4 with its four"},
        {"explain lines", "1 2 6 x; 1 3 5; 1 4 7; 2 3 4; 2 5 7; 3 6 7; 4 5 6; x y 3",
         "the Fano plane"},
        {"explain lines", "1 2 3; 3 5 8; 6 7 8; 1 4 6; 1 5 7; 3 4 7; 2 4 8; 2 5 6", "Kantor"},
        {"explain lines --matroid", "1 2 3; 4 5 6; 1 4 8; 1 5 9; 2 4 7; 2 6 9; 3 5 7; 3 6 8 x",
         "non-Pappus"},
        {"explain lines --matroid", "1 3 0; 1 5 6; 2 3 5; 2 6 0; 2 7 9; 3 8 9; 4 6 7; 4 9 0; 5 7 8",
         "non-Desargues"},
        {"explain lines", "1 2 3; 1 4 5; 1 6 7; 2 4 8; 2 5 0; 3 6 8; 3 7 0; 4 6 9; 5 7 9; 8 9 0",
         "10_3"},
        {"explain lines", "a b c; b c d; d e", "share two vertices"},
        {"explain segments", "a b c; b c d; a d; d e f; f a", "It is the rigid triangle."},
        {"explain segments", "a b c; b c d; a e f; e f d; a g", "It is the rigid parallel 2-path."},
        {"explain paint", "rr.rr\n", "3 of the 5 cells"},
    };
    for (int i = 0; i < HD_LENGTH(cases); i++) {
        const cli_run run = run_on(cases[i][0], cases[i][1]);
        assert_int_equal(run.status, 0);
        assert_contains(run.out, "A minimal part");
        assert_contains(run.out, cases[i][2]);
    }
}

static void a_yes_needs_no_explanation(void **state)
{
    assert_null(strstr(run_on("explain support --json", "a b; b c").out, "\"part\""));
    assert_contains(run_on("solve support --relax", "a b; b c").out, "Nothing had to be dropped.");
}

/* Isolated vertices can make a compact drawing possible, so a part must keep them. */
static void unsound_deletions_are_not_made(void **state)
{
    char *filled = hd_format("@vertices p q; %s", two_whites);
    assert_int_equal(answer_for("compact", filled), HD_YES);
    assert_int_equal(answer_for("compact", two_whites), HD_NO);
    free(filled);
    char *blocked = hd_format("@vertices p; %s", k6);
    assert_contains(run_on("explain compact", blocked).out, "on 7 of the 7 vertices");
    assert_contains(run_on("explain simple", blocked).out, "on 5 of the 7 vertices");
    free(blocked);
}

static hd_instance *random_instance(hd_random *random, int vertices, int edges, int largest)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(vertices);
    while (hypergraph->edges.count < edges) {
        int order[] = {0, 1, 2, 3, 4, 5, 6, 7};
        hd_random_shuffle(random, order, vertices);
        hd_hypergraph_add_edge(hypergraph, NULL, order, 2 + hd_random_below(random, largest - 1));
    }
    return hd_instance_wrap(&hd_hypergraph_kind, hypergraph);
}

static const struct {
    const char *question;
    int vertices, edges, largest;
} families[] = {
    {"support", 6, 22, 3},        {"simple", 5, 18, 3},  {"compact", 5, 18, 3},
    {"zykov", 6, 8, 4},           {"lines", 7, 4, 3},    {"lines --crossing-free", 6, 4, 2},
    {"lines --matroid", 7, 4, 3}, {"segments", 5, 5, 3}, {"segments --crossing-free", 5, 5, 3},
};

static hd_answer answer_of_part(hd_parts *parts, const bool *kept)
{
    hd_result *test = hd_parts_test(parts, kept, true, 1);
    assert_non_null(test);
    const hd_answer answer = test->outcome.answer;
    hd_result_free(test);
    return answer;
}

/* The answers that single deletions give, as a set of bits. */
static int answers_after_deletions(const hd_request *request, hd_instance *instance)
{
    hd_parts parts;
    hd_error error;
    assert_true(hd_parts_start(&parts, request, instance, &error));
    bool *kept = hd_parts_all(&parts);
    int answers = 0;
    for (int kind = 0; kind < HD_ITEM_KINDS; kind++) {
        hd_ints items = hd_parts_deletable(&parts, kept, kind);
        for (int i = 0; i < items.count; i++) {
            kept[items.at[i]] = false;
            answers |= 1 << answer_of_part(&parts, kept);
            kept[items.at[i]] = true;
        }
        HD_CLEAR(&items);
    }
    free(kept);
    hd_parts_clear(&parts);
    return answers;
}

/* Deletions keep a yes, and turn an explained no into a yes. */
static void explanations_are_sound_and_minimal(void **state)
{
    hd_random random = {1};
    for (int f = 0; f < HD_LENGTH(families); f++) {
        hd_request *request = request_for(families[f].question);
        int explained = 0;
        for (int round = 0; round < scaled(4) || explained == 0; round++) {
            hd_instance *instance = random_instance(&random, families[f].vertices,
                                                    families[f].edges, families[f].largest);
            hd_result *result = hd_explain(request, instance, NULL);
            assert_non_null(result);
            assert_int_not_equal(result->outcome.answer, HD_UNKNOWN);
            assert_int_equal(answers_after_deletions(request, result->instance), 1 << HD_YES);
            explained += json_is_true(json_object_get(result->part, "minimal"));
            hd_result_free(result);
            hd_instance_free(instance);
        }
        hd_request_free(request);
    }
}

static bool dropping_helps(hd_parts *parts, bool *kept, int from, int drops)
{
    if (drops == 0)
        return answer_of_part(parts, kept) == HD_YES;
    bool helps = false;
    for (int edge = from; !helps && edge < parts->hypergraph->edges.count; edge++) {
        kept[edge] = false;
        helps = dropping_helps(parts, kept, edge + 1, drops - 1);
        kept[edge] = true;
    }
    return helps;
}

static void relaxations_drop_the_fewest(void **state)
{
    hd_random random = {2};
    for (int round = 0; round < scaled(30); round++) {
        hd_request *request = request_for(round % 3 ? "zykov" : "lines --matroid");
        hd_instance *instance = random_instance(&random, 7, 9, round % 3 ? 4 : 3);
        hd_result *result = hd_relax(request, instance, NULL);
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
        assert_true(json_is_true(json_object_get(result->part, "least")));
        const int dropped = (int)json_array_size(json_object_get(result->part, "dropped"));
        const hd_hypergraph *drawn = result->instance->data;
        assert_int_equal(drawn->edges.count + dropped, 9);
        assert_int_equal(hd_vertex_count(drawn), 7);
        hd_parts parts;
        hd_error error;
        hd_parts_start(&parts, request, instance, &error);
        bool *kept = hd_parts_all(&parts);
        assert_true(dropped == 0 || !dropping_helps(&parts, kept, 0, dropped - 1));
        free(kept);
        hd_parts_clear(&parts);
        hd_result_free(result);
        hd_instance_free(instance);
        hd_request_free(request);
    }
}

static void relaxations_say_what_they_drop(void **state)
{
    static const char *const cases[][3] = {
        {"solve compact --relax", k6, "without 3 of the 15 hyperedges"},
        {"solve zykov --relax --dual", "x: 1 2 3; y: 1 2 3; z: 1 2 3", "without 1 of the 3"},
        {"solve lines --matroid --relax", fano, "without 1 of the 7 hyperedges"},
        {"solve paint --relax", "rr.rr\n", "1 of the 5 cells set free: row 1 column 3."},
    };
    for (int i = 0; i < HD_LENGTH(cases); i++) {
        const cli_run run = run_on(cases[i][0], cases[i][1]);
        assert_contains(run.out, cases[i][2]);
        assert_contains(run.out, "That number is proved least.");
    }
}

static void a_limit_leaves_the_best_so_far(void **state)
{
    hd_text k12 = {0};
    for (int u = 0; u < 12; u++)
        for (int v = 0; v < u; v++)
            hd_text_print(&k12, "%d %d\n", u, v);
    cli_run run = {.out = ""};
    /* How long the first drawing takes depends on the machine. */
    for (int tenths = 2; tenths < 5000 && !strstr(run.out, "proved least"); tenths *= 2) {
        char *command = hd_format("solve zykov --relax --timeout %de-1", tenths);
        run = run_on(command, k12.bytes);
        free(command);
    }
    assert_int_equal(run.status, 0);
    assert_contains(run.out, "is not proved least");
    hd_text_clear(&k12);
}

static void a_part_is_stored_checked_and_drawn(void **state)
{
    const char *result = scratch_path("part.json"), *picture = scratch_path("part.svg");
    char *command = hd_format("explain zykov -o %s --proof %s", result, scratch_path("part.proof"));
    assert_int_equal(run_on(command, k6).status, 0);
    free(command);
    assert_contains(run_cli("check %s", result).out, "is no for the part of the input");
    assert_int_equal(run_cli("render %s -o %s", result, picture).status, 0);
    char *svg = file_text(picture);
    assert_contains(svg, "K5.");
    free(svg);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_parts_are_named),
        cmocka_unit_test(a_yes_needs_no_explanation),
        cmocka_unit_test(unsound_deletions_are_not_made),
        cmocka_unit_test(explanations_are_sound_and_minimal),
        cmocka_unit_test(relaxations_drop_the_fewest),
        cmocka_unit_test(relaxations_say_what_they_drop),
        cmocka_unit_test(a_limit_leaves_the_best_so_far),
        cmocka_unit_test(a_part_is_stored_checked_and_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
