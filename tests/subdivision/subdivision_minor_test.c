/* Nos that rest on a minor: they are found, they are sound, and their judge refuses forgeries. */
#include "tests/support/testing.h"

#include "solvers/subdivision/formula/lazy.h"
#include "solvers/subdivision/minors/router.h"

static json_t *minor_of(const json_t *result)
{
    return json_object_get(json_object_get(result, "certificate"), "minor");
}

static bool is_drawable(const hd_set_system *system, hd_regions asked)
{
    hd_budget budget = {0};
    const hd_options options = {0};
    hd_lazy *lazy = hd_lazy_new(system, asked, &options, &budget);
    hd_graph plan = {0};
    const hd_sat_status status = hd_lazy_run(&plan, lazy, INT64_MAX, NULL);
    hd_graph_clear(&plan);
    hd_lazy_free(lazy);
    return status == HD_SAT_SATISFIABLE;
}

static void a_planted_instance_has_no_minor_that_is_a_no(void **state)
{
    hd_effort effort = {{1}, &(hd_budget){0}, 0};
    int telling = 0;
    for (int round = 0; round < scaled(60); round++) {
        const hd_regions asked = round % 3 ? HD_REGIONS_CONNECTED : HD_REGIONS_SIMPLE;
        char *text = generated(asked ? "planted-compact -n 9 -m 16 --rank 4"
                                     : "planted-support -n 18 -m 45 --rank 3",
                               round);
        hd_hypergraph *hypergraph = hypergraph_of(text);
        hd_set_system system = hd_set_system_of(hypergraph);
        hd_moves moves = {0};
        assert_false(hd_route_kuratowski(&moves, &system, 20000, &effort));
        for (int set = 0; set < system.sets.count; set++) {
            const int fate = hd_random_below(&effort.random, 10);
            hd_ints *list = fate == 0 && !asked ? &moves.contracted : &moves.kept;
            if (fate != 1)
                HD_PUSH(list, set);
        }
        hd_minor minor = hd_minor_new(&system, &moves, asked);
        assert_true(is_drawable(&minor.system, asked));
        telling += minor.system.vertex_count >= 7;
        hd_minor_clear(&minor);
        hd_moves_clear(&moves);
        hd_set_system_clear(&system);
        hd_hypergraph_free(hypergraph);
        free(text);
    }
    assert_true(telling > scaled(30));
}

static void sparse_instances_are_refuted_with_evidence(void **state)
{
    static const char *const questions[] = {"support", "simple", "compact --dual"};
    for (int round = 0; round < scaled(6); round++) {
        char *text = generated(round % 2 ? "random -n 600 -m 550 --min-size 3 --rank 3"
                                         : "random -n 80 -m 80 --min-size 3 --rank 4",
                               round);
        json_t *result = solved_json(questions[round % 3], text);
        assert_string_equal(hd_json_string_at(result, "method"), "minor:planarity");
        assert_int_equal(verdict_on(result), HD_VERDICT_YES);
        json_decref(result);
        free(text);
    }
}

/* Ties the vertices a and b of a small instance to a large one that has a drawing. */
static char *hidden_in_a_large_instance(const char *small)
{
    char *large = generated("planted-compact -n 150 -m 60 --rank 8", 3);
    char *text = hd_format("%s; %s; a 1 2 b", large, small);
    free(large);
    return text;
}

static const char all_triples_of_seven[] =
    "a b c; a b d; a b e; a b f; a b g; a c d; a c e; a c f; a c g; a d e; a d f; a d g; a e f; "
    "a e g; a f g; b c d; b c e; b c f; b c g; b d e; b d f; b d g; b e f; b e g; b f g; c d e; "
    "c d f; c d g; c e f; c e g; c f g; d e f; d e g; d f g; e f g";
static const char solid_tetrahedron[] = "a b; a c; a d; b c; b d; c d; a b c; a b d; a c d; b c d";

static void a_small_no_is_found_within_a_large_yes(void **state)
{
    char *text = hidden_in_a_large_instance(all_triples_of_seven);
    json_t *result = solved_json("support --certify", text);
    assert_string_equal(hd_json_string_at(result, "method"), "minor:cadical");
    assert_int_equal(verdict_on(result), HD_VERDICT_YES);
    json_decref(result);
    free(text);
}

static void a_no_for_simple_regions_is_none_for_a_support(void **state)
{
    char *text = hidden_in_a_large_instance(solid_tetrahedron);
    assert_int_equal(answer_for("support", text), HD_YES);
    json_t *result = solved_json("compact --certify", text);
    assert_string_equal(hd_json_string_at(minor_of(result), "question"), "simple");
    assert_int_equal(verdict_on(result), HD_VERDICT_YES);
    json_object_set_new(result, "question", json_string("support"));
    assert_int_equal(verdict_on(result), HD_VERDICT_NO);
    json_object_set_new(minor_of(result), "question", json_string("support"));
    assert_int_equal(verdict_on(result), HD_VERDICT_NO);
    json_decref(result);
    free(text);
}

/* The forger keeps the core in step, so that it is the moves which must be refused. */
static void expect_refusal(json_t *forged)
{
    hd_ints core = {0};
    hd_indices_from_json(&core, json_object_get(minor_of(forged), "keep"), INT32_MAX);
    hd_indices_from_json(&core, json_object_get(minor_of(forged), "contract"), INT32_MAX);
    hd_ints_make_set(&core);
    json_object_set_new(json_object_get(forged, "certificate"), "core", hd_ints_to_json(&core));
    HD_CLEAR(&core);
    assert_int_equal(verdict_on(forged), HD_VERDICT_NO);
    json_decref(forged);
}

static json_t *list_in(const json_t *result, const char *key)
{
    return json_object_get(minor_of(result), key);
}

static void alter_each_move(const json_t *honest, hd_random *random, int edge_count)
{
    static const char *const lists[] = {"keep", "contract", "remove"};
    for (int l = 0; l < 3; l++)
        for (size_t i = 0; i < json_array_size(list_in(honest, lists[l])); i++) {
            json_t *move = json_array_get(list_in(honest, lists[l]), i);
            json_t *left_out = json_deep_copy(honest), *turned = json_deep_copy(honest);
            json_array_remove(list_in(left_out, lists[l]), i);
            expect_refusal(left_out);
            json_array_remove(list_in(turned, lists[l]), i);
            json_array_append(l < 2 ? list_in(turned, lists[1 - l])
                                    : json_array_get(list_in(turned, "branch_sets"), 0),
                              move);
            expect_refusal(turned);
            json_t *replaced = json_deep_copy(honest);
            const json_int_t other =
                json_integer_value(move) + 1 + hd_random_below(random, edge_count - 1);
            json_array_set_new(list_in(replaced, lists[l]), i,
                               l < 2 ? json_integer(other % edge_count)
                                     : json_copy(json_array_get(
                                           json_array_get(list_in(honest, "branch_sets"), 0), 0)));
            expect_refusal(replaced);
        }
}

static void a_certificate_with_one_move_altered_is_refused(void **state)
{
    hd_random random = {2};
    for (int round = 0; round < scaled(4); round++) {
        char *text = generated("random -n 60 -m 60 --min-size 3 --rank 4 --linear", round);
        json_t *honest = solved_json("support", text);
        assert_int_equal(verdict_on(honest), HD_VERDICT_YES);
        assert_true(json_array_size(list_in(honest, "contract")) > 0);
        alter_each_move(honest, &random, 60);
        json_decref(honest);
        free(text);
    }
}

/* K3,3 with a vertex x on two edges, where they can cross. */
static void a_vertex_in_two_hyperedges_cannot_be_removed(void **state)
{
    const char *text = "a A x; a B; a C; b A; b B x; b C; c A; c B; c C";
    json_t *forged = solved_json("support", text);
    assert_string_equal(hd_json_string_at(forged, "answer"), "yes");
    json_object_del(forged, "drawing");
    json_object_set_new(forged, "answer", json_string("no"));
    json_object_set_new(
        forged, "certificate",
        hd_json_parse("{\"minor\": {\"keep\": [0, 1, 2, 3, 4, 5, 6, 7, 8], \"contract\": [], "
                      "\"remove\": [\"x\"], \"obstruction\": \"K3,3\", \"branch_sets\": "
                      "[[\"a\"], [\"b\"], [\"c\"], [\"A\"], [\"B\"], [\"C\"]]}}",
                      "", NULL));
    json_t *joined = json_deep_copy(forged);
    expect_refusal(forged);
    json_array_clear(list_in(joined, "remove"));
    json_array_append_new(json_array_get(list_in(joined, "branch_sets"), 0), json_string("x"));
    expect_refusal(joined);
}

static void the_minor_is_explained_and_pictured(void **state)
{
    char *text = generated("random -n 300 -m 260 --min-size 3 --rank 3", 1);
    const char *path = scratch_file("sparse.txt", text), *picture = scratch_path("minor.svg");
    json_t *result = solved_json("support", text);
    assert_int_equal(run_cli("solve support %s -o %s", path, picture).status, 0);
    char *svg = file_text(picture);
    assert_contains(svg, "Each disk is a connected area");
    free(svg);
    json_t *explained = hd_json_parse(run_cli("explain support %s --json", path).out, "", NULL);
    const json_t *part = json_object_get(explained, "part");
    assert_true(json_is_true(json_object_get(part, "minimal")));
    assert_true(json_array_size(json_object_get(part, "kept")) <=
                json_array_size(json_object_get(json_object_get(result, "certificate"), "core")));
    json_decref(explained);
    json_decref(result);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_planted_instance_has_no_minor_that_is_a_no),
        cmocka_unit_test(sparse_instances_are_refuted_with_evidence),
        cmocka_unit_test(a_small_no_is_found_within_a_large_yes),
        cmocka_unit_test(a_no_for_simple_regions_is_none_for_a_support),
        cmocka_unit_test(a_certificate_with_one_move_altered_is_refused),
        cmocka_unit_test(a_vertex_in_two_hyperedges_cannot_be_removed),
        cmocka_unit_test(the_minor_is_explained_and_pictured)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
