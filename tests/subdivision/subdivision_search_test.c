/* Local search: its counts, its reach, and what it draws where the answer is not yes. */
#include "tests/support/testing.h"

#include "base/plane/embedding.h"
#include "solvers/subdivision/search/anneal.h"
#include "solvers/subdivision/search/blocks.h"

static const char *const questions[] = {"support", "simple", "compact"};

static void the_counts_of_faults_stay_true(void **state)
{
    hd_effort effort = {{1}, &(hd_budget){0}, 0};
    for (int round = 0; round < scaled(12); round++) {
        char *text = generated("random -n 120 -m 70 --min-size 2 --rank 12", round);
        hd_hypergraph *hypergraph = hypergraph_of(text);
        hd_set_system system = hd_set_system_of(hypergraph);
        hd_anneal *anneal = hd_anneal_new(&system, (hd_regions)(round % 3), NULL, &effort);
        hd_anneal_run(anneal, 40000);
        const hd_fault_map *faults = hd_anneal_faults(anneal);
        int parts[70], curves[70];
        hd_region_map_count(parts, curves, &faults->map);
        for (int set = 0; set < system.sets.count; set++) {
            assert_int_equal(faults->splits[set], parts[set] - 1);
            assert_int_equal(faults->holes[set], curves[set] - parts[set]);
        }
        hd_graph graph = hd_anneal_graph(anneal);
        assert_true(hd_planarity_test(NULL, NULL, &graph));
        hd_graph_clear(&graph);
        hd_anneal_free(anneal);
        hd_set_system_clear(&system);
        hd_hypergraph_free(hypergraph);
        free(text);
    }
}

static void a_system_splits_at_a_vertex_and_at_a_set(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("a b; b c; c a; c d; d e x y; e c; x z; z y; z w");
    hd_set_system system = hd_set_system_of(hypergraph);
    hd_graph joints;
    hd_blocks blocks = hd_split_into_blocks(&joints, &system);
    assert_int_equal(blocks.count, 3);
    assert_int_equal(joints.edges.count, 2);
    for (int b = 0; b < blocks.count; b++) {
        assert_int_equal(blocks.at[b].system.vertex_count, 3);
        assert_int_equal(blocks.at[b].system.sets.count, 3);
        hd_subsystem_clear(&blocks.at[b]);
    }
    HD_CLEAR(&blocks);
    hd_graph_clear(&joints);
    hd_set_system_clear(&system);
    hd_hypergraph_free(hypergraph);
}

static void large_planted_instances_are_drawn(void **state)
{
    static const char *const families[] = {"planted-support -n 300 -m 350 --min-size 3 --rank 6",
                                           "planted-simple -n 400 -m 80 --rank 20",
                                           "planted-compact -n 600 -m 120 --rank 20"};
    for (int round = 0; round < scaled(3); round++) {
        char *text = generated(families[round % 3], round);
        assert_int_equal(answer_for(questions[round % 3], text), HD_YES);
        free(text);
    }
}

static json_t *pieces_of(const json_t *result)
{
    return json_object_get(json_object_get(result, "certificate"), "fewest_polygons");
}

static void the_fewest_polygons_of_small_nos(void **state)
{
    static const struct {
        const char *question, *text;
        int polygons;
        bool least;
    } rows[] = {
        {"support", "@k5", 11, true},
        {"compact --convex --layout tidy", "@k33", 10, true},
        {"simple --method sat", "@pairs-and-triples", 11, true},
        {"compact", "a b; a c; a d; a e; b c; b d; b e; c d; c e; d e; a b; a; none:", 13, true},
        {"support", "a b; a c; a d; a e; a f; b c; b d; b e; b f; c d; c e; c f; d e; d f; e f", 18,
         false}};
    for (int i = 0; i < HD_LENGTH(rows); i++) {
        char *question = hd_format("%s --fewest-polygons --certify", rows[i].question);
        json_t *result = solved_json(question, rows[i].text);
        assert_string_equal(hd_json_string_at(result, "answer"), "no");
        assert_int_equal(json_integer_value(json_object_get(pieces_of(result), "polygons")),
                         rows[i].polygons);
        assert_int_equal(json_is_true(json_object_get(pieces_of(result), "least")), rows[i].least);
        assert_int_equal(verdict_on(result), HD_VERDICT_YES);
        json_decref(result);
        free(question);
    }
}

static void the_judge_recounts_the_pieces(void **state)
{
    static const char *const forgeries[][2] = {{"polygons", "10"}, {"polygons", "11.0"},
                                               {"at_least", "12"}, {"least", "false"},
                                               {"split", "[]"},    {"faces", "{}"}};
    json_t *honest = solved_json("support --fewest-polygons", "@k5");
    for (int i = 0; i < HD_LENGTH(forgeries); i++) {
        json_t *forged = json_deep_copy(honest);
        json_object_set_new(pieces_of(forged), forgeries[i][0],
                            json_loads(forgeries[i][1], JSON_DECODE_ANY, NULL));
        assert_int_equal(verdict_on(forged), HD_VERDICT_NO);
        json_decref(forged);
    }
    json_decref(honest);
}

/* The direct method does not apply here, so the answer is unknown however fast the machine is. */
static void an_unknown_is_drawn_in_pieces(void **state)
{
    for (int q = 0; q < 3; q++) {
        char *text = generated("random -n 10 -m 70 --min-size 3 --rank 4", q);
        const char *result = scratch_path("pieces.json"), *picture = scratch_path("pieces.svg");
        const cli_run run = run_cli("solve %s --method direct --fewest-polygons %s -o %s",
                                    questions[q], scratch_file("dense.txt", text), result);
        assert_int_equal(run.status, 3);
        assert_contains(run.out, "of them split");
        assert_contains(run_cli("check %s", result).out, "valid: the drawing in pieces holds");
        assert_int_equal(run_cli("render %s -o %s", result, picture).status, 0);
        char *svg = file_text(picture);
        assert_contains(svg, "pieces)");
        assert_contains(svg, "Unknown.");
        free(svg);
        free(text);
    }
    assert_int_equal(answer_for("compact --method direct --fewest-polygons", "@four-sets"), HD_YES);
}

static int dropped_by_relaxing(const char *question, const char *text)
{
    const char *out = run_cli("solve %s --relax --json --layout plain %s", question,
                              scratch_file("relax.txt", text))
                          .out;
    json_t *result = hd_json_parse(out, "", NULL);
    assert_int_equal(verdict_on(result), HD_VERDICT_YES);
    const json_t *part = json_object_get(result, "part");
    assert_true(json_is_true(json_object_get(part, "least")));
    const int dropped = (int)json_array_size(json_object_get(part, "dropped"));
    json_decref(result);
    return dropped;
}

static void local_search_relaxes_as_well_as_the_solver(void **state)
{
    int dropped = 0;
    for (int round = 0; round < scaled(6); round++) {
        char *text = generated("random -n 6 -m 22 --min-size 2 --rank 3", round);
        char *by_sat = hd_format("%s --method sat", questions[round % 3]);
        const int least = dropped_by_relaxing(by_sat, text);
        assert_int_equal(dropped_by_relaxing(questions[round % 3], text), least);
        dropped += least;
        free(by_sat);
        free(text);
    }
    assert_true(dropped > 0);
}

static void a_large_instance_loses_only_what_spoils_it(void **state)
{
    char *planted = generated("planted-compact -n 150 -m 60 --rank 8", 1);
    char *text = hd_format("%s; a b; a c; a d; a e; b c; b d; b e; c d; c e; d e; a 1", planted);
    assert_int_equal(dropped_by_relaxing("support", text), 1);
    free(text);
    free(planted);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_counts_of_faults_stay_true),
        cmocka_unit_test(a_system_splits_at_a_vertex_and_at_a_set),
        cmocka_unit_test(large_planted_instances_are_drawn),
        cmocka_unit_test(the_fewest_polygons_of_small_nos),
        cmocka_unit_test(the_judge_recounts_the_pieces),
        cmocka_unit_test(an_unknown_is_drawn_in_pieces),
        cmocka_unit_test(local_search_relaxes_as_well_as_the_solver),
        cmocka_unit_test(a_large_instance_loses_only_what_spoils_it)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
