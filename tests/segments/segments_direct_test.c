/* The direct algorithms for segments draw all of their classes, and their obstructions hold. */
#include "base/drawings/arrangement.h"
#include "base/plane/embedding.h"
#include "check/geometry/kuratowski.h"
#include "check/segments/obstruction.h"
#include "solvers/segments/direct/direct.h"
#include "solvers/segments/direct/permutation_graph.h"
#include "tests/support/segment_families.h"
#include "tests/support/testing.h"

static const hd_options any = {0}, strict = {.strict = true}, plane = {.crossing_free = true},
                        strict_plane = {.strict = true, .crossing_free = true};
static const char k5[] = "1 2; 1 3; 1 4; 1 5; 2 3; 2 4; 2 5; 3 4; 3 5; 4 x; x 5; 1 x y";
static const char k33[] = "a x; a y; a z; b x; b y; b z; c x; c y; c z";
static const char rigid_paths[] = "a b c; b c d; a p q; p q d";

static void each_algorithm_draws_its_class(void **state)
{
    hd_random random = {1};
    for (int i = 0; i < SEGMENT_FAMILY_COUNT * scaled(120); i++) {
        const segment_family *family = &segment_families[i % SEGMENT_FAMILY_COUNT];
        hd_hypergraph *hypergraph = family->generate(2 + hd_random_below(&random, 30), &random);
        hd_outcome outcome = judged_direct_outcome(hypergraph, &family->options, family->algorithm);
        if (outcome.answer != HD_YES)
            fail_msg("%s, round %d: %s", family->name, i, outcome.reason);
        hd_outcome_clear(&outcome, hd_arrangement_free);
        hd_hypergraph_free(hypergraph);
    }
}

static void expect(const char *text, hd_options options, hd_answer answer, const char *said)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_outcome outcome = judged_direct_outcome(hypergraph, &options, HD_SEGMENTS_ALL);
    assert_int_equal(outcome.answer, answer);
    assert_contains(outcome.reason, said);
    hd_outcome_clear(&outcome, hd_arrangement_free);
    hd_hypergraph_free(hypergraph);
}

static void answers_name_their_reasons(void **state)
{
    expect("a b c; b c d", any, HD_YES, "rank 3");
    expect("a b c; b c d", strict, HD_NO, "share the vertices b and c");
    expect("a b c; b c d; a d", any, HD_NO, "rigid triangle");
    expect("a b c; b c d; a d f; u v", plane, HD_NO, "rigid triangle");
    expect(rigid_paths, any, HD_NO, "rigid parallel 2-path");
    expect(k5, plane, HD_NO, "K5 on 1, 2, 3, 4, 5");
    expect(k33, plane, HD_NO, "K3,3");
    expect(k33, strict, HD_YES, "may cross");
    expect("a b c d; b c d e", any, HD_UNKNOWN, "none of the classes");
    expect("a b c; b c d; u v w x; v w x y; a d", any, HD_NO, "rigid triangle");
}

/* They raise the degree and spoil linearity on paper, but never change the answer. */
static void repeats_and_single_vertices_are_set_aside(void **state)
{
    expect("a; a b; b a; b; c; c", strict_plane, HD_YES, "planar");
    expect("a b c; b c d; b; c b a; d", any, HD_YES, "rank 3");
    expect("o; o a; o b; o c; o d; o e; o f; o g; o h; o i", strict_plane, HD_YES, "planar");
    expect("a b; b c d; d e f; f g a; x y; y z; z x; w", strict_plane, HD_YES, "Each connected");
}

static void assert_orders_disagree_on_the_edges(const hd_graph *graph, const int *first,
                                                const int *second)
{
    int disagreements = 0;
    for (int u = 0; u < graph->vertex_count; u++)
        for (int v = 0; v < u; v++) {
            assert_true(first[u] != first[v] && second[u] != second[v]);
            disagreements += (first[u] < first[v]) != (second[u] < second[v]);
        }
    assert_int_equal(disagreements, graph->edges.count);
    for (int i = 0; i < graph->edges.count; i++) {
        const hd_edge e = graph->edges.at[i];
        assert_true((first[e.u] < first[e.v]) != (second[e.u] < second[e.v]));
    }
}

/* Of the 1,024 graphs on five labelled vertices, only the twelve 5-cycles are not. */
static void permutation_graphs_are_recognised(void **state)
{
    int refused = 0;
    for (int bits = 0; bits < 1024; bits++) {
        hd_graph graph = {.vertex_count = 5};
        for (int u = 0, pair = 0; u < 5; u++)
            for (int v = 0; v < u; v++)
                if (bits >> pair++ & 1)
                    hd_graph_add(&graph, u, v);
        int first[5], second[5];
        if (hd_permutation_graph_orders(first, second, &graph, &(hd_budget){0}))
            assert_orders_disagree_on_the_edges(&graph, first, second);
        else
            refused++;
        hd_graph_clear(&graph);
    }
    assert_int_equal(refused, 12);
}

static void expect_refused(const char *text, hd_options options, const char *name, const char *core,
                           const char *vertices)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_text whole = {0};
    hd_text_print(&whole, "{\"obstruction\": \"%s\", \"core\": [%s], \"vertices\": [", name, core);
    for (const char *v = vertices; *v; v++)
        hd_text_print(&whole, "\"%c\"%s", *v, v[1] ? ", " : "");
    hd_text_print(&whole, "]}");
    json_t *certificate = hd_json_parse(whole.bytes, "test", NULL);
    assert_non_null(certificate);
    hd_error why = {0};
    if (hd_check_segment_obstruction(certificate, hypergraph, &options, &why) != HD_NO)
        fail_msg("%s is accepted for %s", whole.bytes, text);
    assert_int_equal(why.fault, HD_FAULT_REFUSED);
    json_decref(certificate);
    hd_text_clear(&whole);
    hd_hypergraph_free(hypergraph);
}

static void forged_obstructions_are_refused(void **state)
{
    expect_refused("a b c; b c d", any, "shared-pair", "0, 1", "bc");
    expect_refused("a b c; b c d", strict, "shared-pair", "0, 1", "bb");
    expect_refused("a b c; b c d", strict, "shared-pair", "0, 1", "ab");
    expect_refused("a b c; b c d", strict, "shared-pair", "0, 2", "bc");
    expect_refused("a b c; b c d", strict, "shared-pair", "0, \"1\"", "bc");
    expect_refused("a b c; b c d", strict, "shared-pair", "0, 1", "bz");
    expect_refused("a b c; c b a", strict, "shared-pair", "0, 1", "bc");
    expect_refused("a b c; b c d", strict, "hunch", "0, 1", "bc");
    expect_refused("a b; b d; a d", any, "rigid-triangle", "0, 1, 2", "ad");
    expect_refused("a b c; b c d; a b c d", any, "rigid-triangle", "0, 1, 2", "ad");
    expect_refused("a b c; b c d; a e", any, "rigid-triangle", "0, 1, 2", "ad");
    expect_refused("a b c d; b c d; a d", any, "rigid-triangle", "0, 1, 2", "ad");
    expect_refused("a b c; b c d", any, "rigid-triangle", "0, 1", "ad");
    expect_refused("a b c; b c d", any, "rigid-parallel-2-path", "0, 1, 0, 1", "ad");
    expect_refused("a b c; b c d; a p; p d", any, "rigid-parallel-2-path", "0, 1, 2, 3", "ad");
    expect_refused(k33, any, "K3,3", "0, 1, 2, 3, 4, 5, 6, 7, 8", "axyzbc");
    expect_refused(k33, plane, "K5", "0, 1, 2, 3, 4, 5, 6, 7, 8", "axyzbc");
    expect_refused(k33, plane, "K3,3", "0, 1, 2, 3, 4, 5, 6, 7, 7", "axyzbc");
    expect_refused(k33, plane, "K3,3", "0, 1, 2, 3, 4, 5, 6, 7, 8", "axyzb");
    expect_refused("a b; b c; c a; x y; y z; z x; a x; b y; c z", plane, "K3,3",
                   "0, 1, 2, 3, 4, 5, 6, 7, 8", "abcxyz");
    expect_refused(k5, plane, "K5", "0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11", "12345");
}

/* Of all graphs on six vertices, the judge accepts no planar one, and every obstruction. */
static void only_subdivisions_pass_as_kuratowski_graphs(void **state)
{
    int obstructions = 0;
    for (int bits = 0; bits < 1 << 15; bits++) {
        if (__builtin_popcount((unsigned)bits) < 8)
            continue;
        hd_graph graph = {.vertex_count = 6};
        for (int u = 0, pair = 0; u < 6; u++)
            for (int v = 0; v < u; v++)
                if (bits >> pair++ & 1)
                    hd_graph_add(&graph, u, v);
        hd_edges found = {0};
        if (hd_planarity_test(NULL, &found, &graph))
            assert_false(hd_check_kuratowski(NULL, &graph.edges, NULL));
        else
            assert_true(hd_check_kuratowski(NULL, &found, NULL));
        obstructions += found.count > 0;
        HD_CLEAR(&found);
        hd_graph_clear(&graph);
    }
    assert_true(obstructions > 0);
}

static void a_spent_budget_gives_unknown(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("a b c; c d e");
    const atomic_bool interrupt = true;
    hd_budget budget = hd_budget_start(0, 0, &interrupt);
    hd_outcome outcome = {0};
    hd_segments_direct(&outcome, hypergraph, &any, HD_SEGMENTS_ALL, &budget);
    assert_int_equal(outcome.answer, HD_UNKNOWN);
    assert_null(outcome.drawing);
    hd_outcome_clear(&outcome, NULL);
    hd_hypergraph_free(hypergraph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_algorithm_draws_its_class),
        cmocka_unit_test(answers_name_their_reasons),
        cmocka_unit_test(repeats_and_single_vertices_are_set_aside),
        cmocka_unit_test(permutation_graphs_are_recognised),
        cmocka_unit_test(forged_obstructions_are_refused),
        cmocka_unit_test(only_subdivisions_pass_as_kuratowski_graphs),
        cmocka_unit_test(a_spent_budget_gives_unknown)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
