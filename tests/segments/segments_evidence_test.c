/* The parts of a no for segments: orders on a track, cores, and the refusal of forged evidence. */
#include "tests/support/testing.h"

#include "base/evidence.h"
#include "base/random.h"
#include "check/segments/certificate.h"
#include "solvers/segments/cores.h"
#include "solvers/segments/intervals.h"

enum { POINTS = 6 };

static bool are_intervals(const hd_hypergraph *hypergraph, const int *order)
{
    for (int e = 0; e < hypergraph->edges.count; e++) {
        int runs = 0;
        for (int i = 0; i < POINTS; i++)
            runs += hd_hyperedge_has(&hypergraph->edges.at[e], order[i]) &&
                    (i == 0 || !hd_hyperedge_has(&hypergraph->edges.at[e], order[i - 1]));
        if (runs > 1)
            return false;
    }
    return true;
}

/* One track: the set of all points, and some random sets. */
static hd_hypergraph *random_track(hd_random *random)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(POINTS);
    int points[POINTS] = {0, 1, 2, 3, 4, 5};
    hd_hypergraph_add_edge(hypergraph, NULL, points, POINTS);
    for (int left = hd_random_below(random, 5); left >= 0; left--) {
        hd_random_shuffle(random, points, POINTS);
        hd_hypergraph_add_edge(hypergraph, NULL, points, 2 + hd_random_below(random, 4));
    }
    return hypergraph;
}

/* Whatever the keys, the tree gives an allowed order, and theirs if that is allowed. */
static void try_orders(const hd_hypergraph *hypergraph, hd_interval_tree *tree, hd_random *random)
{
    int wanted[POINTS] = {0, 1, 2, 3, 4, 5}, order[POINTS];
    for (int round = 0; round < 100; round++) {
        hd_random_shuffle(random, wanted, POINTS);
        double keys[POINTS];
        for (int i = 0; i < POINTS; i++)
            keys[wanted[i]] = i;
        hd_interval_tree_arrange(order, tree, keys);
        assert_true(are_intervals(hypergraph, order));
        if (are_intervals(hypergraph, wanted))
            assert_memory_equal(order, wanted, sizeof order);
    }
}

static void a_track_has_an_order_or_a_triple_without_a_middle(void **state)
{
    (void)state;
    hd_random random = {3};
    hd_budget budget = {0};
    int seen[3] = {0};
    for (int round = 0; round < scaled(1500); round++) {
        hd_hypergraph *hypergraph = random_track(&random);
        hd_tracks tracks;
        hd_ints conflict = {0};
        hd_outcome outcome = {0};
        int track = 0;
        assert_true(hd_tracks_find(&tracks, hypergraph, false, &budget));
        const hd_answer answer = hd_tracks_order(&tracks, &track, &conflict, &budget);
        seen[answer]++;
        if (answer == HD_YES) {
            try_orders(hypergraph, &tracks.at[0].orders, &random);
        } else {
            hd_intervals_refute(&outcome, hypergraph, &tracks.at[track], &conflict, &budget);
            assert_int_equal(hd_check_segment_certificate(outcome.certificate, hypergraph,
                                                          &(hd_options){0}, &budget, NULL),
                             HD_YES);
        }
        hd_outcome_clear(&outcome, NULL);
        HD_CLEAR(&conflict);
        hd_tracks_clear(&tracks);
        hd_hypergraph_free(hypergraph);
    }
    assert_true(seen[HD_YES] > 100 && seen[HD_NO] > 100);
}

static hd_answer judge(const json_t *certificate, const char *text, hd_options options,
                       hd_error *why)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    const hd_answer answer =
        hd_check_segment_certificate(certificate, hypergraph, &options, &(hd_budget){0}, why);
    hd_hypergraph_free(hypergraph);
    return answer;
}

static void evidence_holds_only_for_its_own_problem(void **state)
{
    (void)state;
    static const struct {
        const char *question, *text, *other_text;
        hd_options options, other_options;
    } pairs[] = {
        {"--method sat", PAPPUS_LINES "x y; y z; x z", PAPPUS_LINES "x y; x y; x y", {0}, {0}},
        {"--method sat", "a b c; b c d; a d", "a b c; c d; a d", {0}, {0}},
        {"--method sat --strict", "a b c; b c d", "a b c; b c d", {.strict = true}, {0}},
        {"--method sat --strict", "a b c; a b", "a b c; a b c", {.strict = true}, {.strict = true}},
        {"--method sat --crossing-free", "@k5", "@k5", {.crossing_free = true}, {0}},
        {"", "a b c d; a b; a c; a d", "a b c d; a b; a c; c d", {0}, {0}},
        {"", "a b c d; a b; a c; a d", "a b; c d; a c; a d; b c", {0}, {0}},
    };
    for (int i = 0; i < HD_LENGTH(pairs); i++) {
        char *question = hd_format("segments --certify %s", pairs[i].question);
        hd_result *result = solve_text(question, pairs[i].text);
        const json_t *certificate = result->outcome.certificate;
        assert_int_equal(judge(certificate, pairs[i].text, pairs[i].options, NULL), HD_YES);
        assert_int_equal(judge(certificate, pairs[i].other_text, pairs[i].other_options, NULL),
                         HD_NO);
        hd_result_free(result);
        free(question);
    }
}

/* K5 whose edges 13 and 24 cross in a vertex is a yes, though without that vertex it is a no. */
static void a_vertex_that_is_left_out_may_hide_a_crossing(void **state)
{
    (void)state;
    const hd_options options = {.crossing_free = true};
    const char *hidden = "1 2; 2 3; 3 4; 4 5; 1 5; 1 4; 2 5; 3 5; 1 3 x; 2 4 x";
    hd_result *result = solve_text("segments --crossing-free --certify --method sat",
                                   "1 2; 2 3; 3 4; 4 5; 1 5; 1 4; 2 5; 3 5; 1 3; 2 4");
    assert_int_equal(result->outcome.answer, HD_NO);
    assert_int_equal(judge(result->outcome.certificate, hidden, options, NULL), HD_NO);
    hd_result_free(result);
}

/* Judges one clause about the points of `text`, by the complaint about a proof that is empty. */
static bool is_accepted(const char *text, const char *witness, const char *clause, json_t *data)
{
    hd_text names = {0}, literals = {0};
    char *copy = hd_string_copy(clause);
    int count = 0;
    for (char *rest = copy, *atom; (atom = strtok_r(rest, ",", &rest));) {
        hd_text_print(&names, "c name %d %s\n", ++count, atom + 1);
        hd_text_print(&literals, "%d ", atom[0] == '-' ? -count : count);
    }
    char *cnf = hd_format("p cnf %d 1\n%sc by %s\n%s%s0\n", count, names.bytes, witness,
                          data ? "c with 0\n" : "", literals.bytes);
    json_t *refutation = hd_refutation_new(), *core = json_array(), *points = json_array();
    json_object_set_new(refutation, "cnf", json_string(cnf));
    json_object_set_new(refutation, "drat", json_string(""));
    json_object_set_new(refutation, "data", data ? json_pack("[O]", data) : json_array());
    hd_hypergraph *hypergraph = hypergraph_of(text);
    for (int e = 0; e < hypergraph->edges.count; e++)
        json_array_append_new(core, json_integer(e));
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        json_array_append_new(points, json_string(hd_vertex_name(hypergraph, v)));
    json_t *certificate =
        json_pack("{s:o,s:o,s:o}", "core", core, "points", points, "refutation", refutation);
    hd_error why = {0};
    assert_int_equal(judge(certificate, text, (hd_options){.crossing_free = true}, &why), HD_NO);
    json_decref(certificate);
    hd_hypergraph_free(hypergraph);
    hd_text_clear(&names);
    hd_text_clear(&literals);
    free(copy);
    free(cnf);
    return strstr(why.message, "before the empty clause") != NULL;
}

static void each_rule_refuses_a_near_miss(void **state)
{
    (void)state;
#define SIDES "+side 0 1 4 5,+side 1 0 4 5,+side 4 5 0 1,+side 5 4 0 1"
    static const char *const rules[][3] = {
        {"order", "+left 0 1 2,+left 0 2 1,+collinear 0 1 2", "+left 0 1 2,+left 0 2 1"},
        {"order", "-flatter 0 1 2,+flatter 0 1 3,+flatter 0 3 2",
         "-flatter 0 1 2,+flatter 0 1 3,+flatter 0 2 3"},
        {"order", "-collinear 0 1 2,-collinear 0 1 3,+collinear 1 2 3",
         "-collinear 0 1 2,-collinear 0 1 3,+collinear 1 2 4"},
        {"order", "-before 0 1,-before 1 2,+middle 0 1 2", "-before 0 1,-before 1 9,+middle 0 1 9"},
        {"order", "-first 0,-before 1 2,-left 0 2 1", "-first 0,-before 1 2,-left 0 1 2"},
        {"order", "+first 0,+before 1 0,+before 2 0,+before 3 0,+before 4 0,-before 0 5",
         "+first 0,+before 1 0,+before 2 0,+before 3 0,+before 4 0"},
        {"mirror", "-left 0 2 1", "-left 0 1 2"},
        {"straight", "+collinear 0 1 3", "+collinear 0 1 4"},
        {"outside", "-middle 0 3 2", "-middle 0 2 3"},
        {"outside", "-middle 0 4 3,-collinear 0 3 4", "-middle 0 4 3"},
        {"side 4 5 0 1", "-side 4 5 0 1,+left 4 5 3", "-side 4 5 0 1,+left 5 4 3"},
        {"disjoint 0 1 4 5", SIDES ",+collinear 0 1 5", SIDES},
    };
    const char *text = "a b c; b c d; e f; d e";
    for (int i = 0; i < HD_LENGTH(rules); i++) {
        assert_true(is_accepted(text, rules[i][0], rules[i][1], NULL));
        assert_false(is_accepted(text, rules[i][0], rules[i][2], NULL));
    }
    assert_false(is_accepted("a b c; b c d; e f a", "disjoint 0 1 4 5", rules[11][1], NULL));
    assert_false(is_accepted(text, "postponed", "+left 0 1 2", NULL));
    assert_false(is_accepted(text, "corner 1", "+before 0 1", NULL));
}

static void print_negation(hd_text *clause, hd_demand d)
{
    hd_text_print(clause, "%ccollinear %d %d %d,", d.kind == HD_DEMAND_OFF ? '+' : '-', d.a, d.b,
                  d.c);
    if (d.kind == HD_DEMAND_OUTSIDE)
        hd_text_print(clause, "+middle %d %d %d,", d.a, d.c, d.b);
}

/* A line cannot pass through the inside of all three sides of a triangle. The collinearities alone
 * are fine, so it takes Z3, and the core leaves out the vertex that has no part in it. */
static void a_core_can_rest_on_signs(void **state)
{
    (void)state;
    const char *text = "a z b; a z; z b; b x c; b x; x c; c y a; c y; y a; x y z; a spare";
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_budget budget = {0};
    hd_tracks tracks;
    assert_true(hd_tracks_find(&tracks, hypergraph, false, &budget));
    hd_demand_solver solver = {&tracks, &(hd_options){.certify = true}, &budget, .rounds = 0};
    hd_real_point *points = NULL;
    hd_core core = {0};
    assert_int_equal(hd_demands_decide(&points, &core, &solver, NULL, false), HD_YES);
    hd_real_points_free(points, tracks.vertex_count);
    assert_int_equal(hd_demands_decide(&points, &core, &solver, NULL, true), HD_NO);
    assert_true(core.by_solver);
    assert_int_equal(core.vertices.count, 6);

    hd_text clause = {0};
    for (int i = 0; i < core.demands.count; i++)
        print_negation(&clause, core.demands.at[i]);
    assert_true(is_accepted(text, "unrealisable 0 1 2 3 4 5", clause.bytes, core.evidence));
    char *steps = json_dumps(core.evidence, 0);
    assert_contains(steps, "\"trusted\": \"z3\"");
    free(steps);
    hd_text_clear(&clause);
    hd_core_clear(&core);
    hd_tracks_clear(&tracks);
    hd_hypergraph_free(hypergraph);
}

/* The case tree of the theorem of Pappus justifies no clause that lacks one of its premises. */
static void a_lemma_needs_all_its_premises(void **state)
{
    (void)state;
    const char *text = PAPPUS_LINES "x y; y z; x z";
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_budget budget = {0};
    hd_tracks tracks;
    assert_true(hd_tracks_find(&tracks, hypergraph, false, &budget));
    hd_demand_solver solver = {&tracks, &(hd_options){.certify = true}, &budget, .rounds = 2};
    hd_real_point *points = NULL;
    hd_core core = {0};
    assert_int_equal(hd_demands_decide(&points, &core, &solver, NULL, false), HD_NO);
    assert_int_equal(core.vertices.count, 9);
    for (int missing = -1; missing < core.demands.count; missing++) {
        hd_text clause = {0};
        for (int i = 0; i < core.demands.count; i++)
            if (i != missing)
                print_negation(&clause, core.demands.at[i]);
        const char *witness = "unrealisable 0 1 2 3 4 5 6 7 8";
        if (missing < 0 || core.demands.at[missing].kind == HD_DEMAND_MEMBER)
            assert_int_equal(is_accepted(text, witness, clause.bytes, core.evidence), missing < 0);
        assert_false(is_accepted(text, witness, clause.bytes, NULL));
        hd_text_clear(&clause);
    }
    hd_core_clear(&core);
    hd_tracks_clear(&tracks);
    hd_hypergraph_free(hypergraph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_track_has_an_order_or_a_triple_without_a_middle),
        cmocka_unit_test(a_core_can_rest_on_signs),
        cmocka_unit_test(evidence_holds_only_for_its_own_problem),
        cmocka_unit_test(a_vertex_that_is_left_out_may_hide_a_crossing),
        cmocka_unit_test(each_rule_refuses_a_near_miss),
        cmocka_unit_test(a_lemma_needs_all_its_premises),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
