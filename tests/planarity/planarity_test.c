#include "tests/support/testing.h"

#include "base/plane/embedding.h"
#include "base/random.h"
#include "check/planarity/drawing.h"
#include "decode/pictures/planarity/faces.h"
#include "decode/planarity/start.h"
#include "instances/formats/hg_format.h"

static const char wheel_arc[] = "1 -> 2; 2 -> 3; 3 -> 4; 4 -> 1; 1 3 -> 2 4";

static hd_hypergraph *random_arcs(hd_random *random, int n, int m)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(n);
    for (int e = 0; e < m; e++) {
        hd_ints sides[2] = {0};
        for (int i = hd_random_below(random, 6); i > 0; i--)
            HD_PUSH(&sides[i % 2], hd_random_below(random, n));
        if (hd_random_below(random, 5))
            hd_hypergraph_add_arc(hypergraph, NULL, &sides[0], &sides[1]);
        else
            hd_hypergraph_add_edge(hypergraph, NULL, sides[1].at, sides[1].count);
        HD_CLEAR(&sides[0]);
        HD_CLEAR(&sides[1]);
    }
    return hypergraph;
}

static char *random_line(hd_random *random, int n, int m)
{
    hd_hypergraph *hypergraph = random_arcs(random, n, m);
    hd_text line = {0};
    hd_hg_write(&line, hypergraph, true);
    hd_hypergraph_free(hypergraph);
    return line.bytes;
}

static void known_instances_have_their_answers(void **state)
{
    assert_int_equal(answer_for("zykov", wheel_arc), HD_YES);
    assert_int_equal(answer_for("directed", wheel_arc), HD_NO);
    assert_int_equal(answer_for("zykov", "1 2 3 4; 1 2 3 5; 1 2 3 6"), HD_NO);
    assert_int_equal(answer_for("zykov", "a b c; a b c"), HD_YES);
    assert_int_equal(answer_for("zykov", "a b c; a b c; a b c"), HD_NO);
    static const char *const trivial[] = {"@vertices", "@vertices a", ":", "->", "a -> a"};
    for (int i = 0; i < HD_LENGTH(trivial); i++) {
        assert_int_equal(answer_for("directed --layout tidy", trivial[i]), HD_YES);
        assert_int_equal(answer_for("directed --method sat", trivial[i]), HD_YES);
    }
}

static void the_class_of_a_directed_input_is_reported(void **state)
{
    static const char *const cases[][3] = {{"a -> b; b -> c", "digraph", "is a digraph."},
                                           {"a b -> c", "B-graph", "is a B-graph."},
                                           {"a -> b c", "F-graph", "is an F-graph."},
                                           {"a b -> c; a -> b c", "BF-graph", "is a BF-graph."},
                                           {"a b -> c d", "general", "is not a BF-graph."}};
    for (int i = 0; i < HD_LENGTH(cases); i++) {
        hd_result *result = solve_text("directed", cases[i][0]);
        assert_string_equal(hd_json_string_at(result->outcome.certificate, "class"), cases[i][1]);
        assert_contains(result->outcome.reason, cases[i][2]);
        hd_result_free(result);
    }
}

/* With --certify, hd_solve judges each no as it does each yes. */
static void both_routes_agree_and_give_evidence(void **state)
{
    hd_random random = {1};
    int noes = 0;
    for (int round = 0; round < scaled(150); round++) {
        char *line = random_line(&random, 3 + round % 5, 3 + round % 6);
        const hd_answer answer =
            answer_for(round % 2 ? "zykov --certify" : "directed --certify", line);
        assert_int_not_equal(answer, HD_UNKNOWN);
        assert_int_equal(
            answer_for(round % 2 ? "zykov --method sat" : "directed --method sat --certify", line),
            answer);
        noes += answer == HD_NO;
        free(line);
    }
    assert_in_range(noes, 5, scaled(150) - 5);
}

static bool lies_inside(const hd_point *point, const hd_point *a, const hd_point *b)
{
    return hd_point_turn(a, b, point) == 0 &&
           hd_point_compare(a, point) * hd_point_compare(point, b) > 0;
}

static bool is_plane_by_all_pairs(const hd_point *at, const hd_graph *graph)
{
    const hd_edge *first = graph->edges.at, *end = first + graph->edges.count;
    for (int v = 0; v < graph->vertex_count; v++) {
        for (int u = 0; u < v; u++)
            if (hd_point_compare(&at[u], &at[v]) == 0)
                return false;
        for (const hd_edge *a = first; a < end; a++)
            if (lies_inside(&at[v], &at[a->u], &at[a->v]))
                return false;
    }
    for (const hd_edge *a = first; a < end; a++)
        for (const hd_edge *b = first; b < a; b++) {
            const hd_point *p = &at[a->u], *q = &at[a->v], *r = &at[b->u], *s = &at[b->v];
            if (hd_point_turn(p, q, r) * hd_point_turn(p, q, s) < 0 &&
                hd_point_turn(r, s, p) * hd_point_turn(r, s, q) < 0)
                return false;
        }
    return true;
}

/* A walk that moves one node at a time on a small grid, and steps back from each fault. */
static void the_sweep_agrees_with_testing_all_pairs(void **state)
{
    hd_random random = {2};
    int verdicts[2] = {0};
    for (int round = 0; round < scaled(150); round++) {
        char *line = random_line(&random, 2 + round % 7, 1 + round % 5);
        hd_result *result = solve_text("directed", line);
        hd_planarity_graph links = hd_planarity_graph_new(result->instance->data, true);
        hd_polygon *nodes = result->outcome.drawing;
        hd_point other;
        hd_point_init(&other);
        for (int step = 0; nodes && step < 200; step++) {
            hd_point *moved = &nodes->at[hd_random_below(&random, nodes->count)];
            hd_point_set(&other, moved);
            mpq_set_si(moved->x, hd_random_below(&random, nodes->count), 1 + round % 2);
            mpq_set_si(moved->y, hd_random_below(&random, 5), 1);
            mpq_canonicalize(moved->x);
            const bool plane = is_plane_by_all_pairs(nodes->at, &links.graph);
            assert_int_equal(hd_check_planarity_drawing(nodes, &links, NULL), plane);
            verdicts[plane]++;
            if (!plane)
                hd_point_set(moved, &other);
        }
        hd_point_clear(&other);
        hd_planarity_graph_clear(&links);
        hd_result_free(result);
        free(line);
    }
    assert_true(verdicts[0] > 1000 && verdicts[1] > 1000);
}

static void assert_drawing_refused(const char *hubs, const char *cause)
{
    char *json = hd_format(
        "{\"format\": \"hyperdraw-result/1\", \"question\": \"zykov\", \"answer\": \"yes\", "
        "\"instance\": {\"vertices\": [\"a\", \"b\"], \"hyperedges\": [{\"name\": \"E\", "
        "\"members\": [\"a\"]}, {\"name\": \"F\", \"members\": [\"b\"]}]}, "
        "\"drawing\": {\"points\": {\"a\": [0, 0], \"b\": [2, 0]}, \"hubs\": %s}}",
        hubs);
    const cli_run run = run_cli("check %s", scratch_file("moved.json", json));
    assert_int_equal(run.status, 1);
    assert_contains(run.out, cause);
    free(json);
}

static void the_judge_names_the_fault(void **state)
{
    assert_drawing_refused("[[[2, 2]], [[0, 2]]]", "crosses the link");
    assert_drawing_refused("[[[3, 0]], [[2, 2]]]", "from a to E runs through b");
    assert_drawing_refused("[[[1, 1]], [[1, 1]]]", "E and F have the same point");
    assert_drawing_refused("[[[1, 1]], []]", "hyperedge 2 needs 1 hub");
}

static json_t *paths_of(const hd_result *result, const char *kind)
{
    return json_object_get(json_object_get(result->outcome.certificate, kind), "paths");
}

static void assert_forgery_refused(hd_result *result, const char *cause)
{
    hd_error why;
    assert_int_equal(hd_result_check(result, &why), HD_VERDICT_NO);
    assert_contains(why.message, cause);
    hd_result_free(result);
}

static void forged_evidence_is_refused(void **state)
{
    hd_result *result = solve_text("zykov", "@k5");
    json_array_remove(paths_of(result, "kuratowski"), 3);
    assert_forgery_refused(result, "");

    result = solve_text("zykov", "@k33");
    json_array_remove(json_array_get(paths_of(result, "kuratowski"), 0), 1);
    assert_forgery_refused(result, "are not linked");

    /* All ten paths of this K5 run through one hub. */
    result = solve_text("zykov", "@k5");
    for (size_t p = 0; p < 10; p++)
        json_array_set_new(json_array_get(paths_of(result, "kuratowski"), p), 1,
                           json_pack("{s:i}", "hyperedge", 1));
    hd_result *star = solve_text("zykov", "1 2 3 4 5");
    star->outcome.answer = HD_NO;
    star->outcome.certificate = json_incref(result->outcome.certificate);
    assert_forgery_refused(star, "is used twice");
    hd_result_free(result);

    result = solve_text("zykov --method sat --certify", "@k5");
    assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
    json_array_remove(paths_of(result, "schnyder"), 3);
    json_object_del(result->outcome.certificate, "core");
    assert_forgery_refused(result, "no path joins");
}

static void an_outside_solver_s_model_is_decoded(void **state)
{
    const char *formula = scratch_path("f.cnf"), *model = scratch_path("f.model");
    const char *wheel = scratch_file("wheel.hg", "1 2; 2 3; 3 4; 4 1; 1 2 3 4 5; 5 6; @vertices 7");
    for (int plain = 0; plain < 2; plain++) {
        assert_int_equal(
            run_cli("encode zykov %s -o %s %s", wheel, formula, plain ? "--plain" : "").status, 0);
        char *command = hd_format("cadical -q %s > %s", formula, model);
        assert_int_equal(WEXITSTATUS(system(command)), 10); // NOLINT(cert-env33-c)
        assert_contains(run_cli("decode %s %s", formula, model).out, "yes: ");
        free(command);
    }
}

static bool is_inside(hd_xy point, const hd_path *rim)
{
    bool inside = false;
    for (int i = 0; i < rim->count; i++) {
        const hd_xy a = rim->at[i], b = rim->at[(i + 1) % rim->count];
        inside ^= (a.y > point.y) != (b.y > point.y) &&
                  point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
    }
    return inside;
}

static void faces_do_not_overlap(void **state)
{
    hd_result *result =
        solve_text("zykov --layout tidy", "1 2 3; 1 2 4; 1 3 4; 2 3 4; 1 2; 1; 1 5 6; 5 6");
    hd_planarity_graph links = hd_planarity_graph_new(result->instance->data, false);
    const hd_polygon *nodes = result->outcome.drawing;
    hd_xy at[14];
    hd_path rims[8];
    for (int v = 0; v < 14; v++)
        at[v] = (hd_xy){mpq_get_d(nodes->at[v].x), mpq_get_d(nodes->at[v].y)};
    for (int e = 0; e < 8; e++)
        rims[e] = hd_hub_face(&links.graph, at, links.first_hub[e]);
    for (int e = 0; e < 8; e++)
        for (int i = 0; i < rims[e].count; i++)
            for (int f = 0; f < 8; f++) {
                const hd_xy just_inside = hd_xy_mix(rims[e].at[i], at[links.first_hub[e]], 0.01);
                assert_int_equal(is_inside(just_inside, &rims[f]), e == f);
            }
    for (int e = 0; e < 8; e++)
        HD_CLEAR(&rims[e]);
    hd_planarity_graph_clear(&links);
    hd_result_free(result);
}

static void every_style_and_every_no_has_a_picture(void **state)
{
    static const char *const runs[][2] = {{"zykov @wheel-arc --style faces", ">e<"},
                                          {"zykov @wheel-arc --style incidence", ">e<"},
                                          {"zykov @four-sets", ">6<"},
                                          {"directed @steelworks --layout plain", ">pig iron<"},
                                          {"directed @wheel-arc", ">the origin of e<"},
                                          {"zykov @k5 --method sat", "subdivision of K5"}};
    for (int i = 0; i < HD_LENGTH(runs); i++) {
        const char *path = scratch_path("picture.svg");
        assert_int_equal(run_cli("solve %s -o %s", runs[i][0], path).status, 0);
        char *svg = file_text(path);
        assert_contains(svg, runs[i][1]);
        free(svg);
    }
}

/* A large graph gets few tries, so the first must not put a small face outside. */
static void the_first_outer_face_is_the_longest(void **state)
{
    enum { RIM = 30 };
    hd_graph wheel = {.vertex_count = RIM + 1};
    for (int v = 0; v < RIM; v++) {
        hd_graph_add(&wheel, v, RIM);
        hd_graph_add(&wheel, v, (v + 1) % RIM);
    }
    hd_plane_graph embedding;
    assert_true(hd_planarity_test(&embedding, NULL, &wheel));
    const int outer = hd_start_outer_dart(&embedding, NULL);
    int length = 1;
    for (int dart = outer; (dart = hd_dart_along_face(&embedding, dart)) != outer;)
        length++;
    assert_int_equal(length, RIM);
    hd_plane_graph_clear(&embedding);
    hd_graph_clear(&wheel);
}

/* Large enough for the child process. */
static void a_long_strip_is_decided(void **state)
{
    hd_text line = {0};
    for (int v = 0; v < 12000; v++)
        hd_text_print(&line, "%d %d %d;", v, v + 1, v + 2);
    assert_int_equal(answer_for("zykov", line.bytes), HD_YES);
    assert_int_equal(answer_for("zykov --timeout 0.000001", line.bytes), HD_UNKNOWN);
    assert_int_equal(answer_for("zykov --method sat", line.bytes), HD_YES);
    hd_text_print(&line, "0 5000 10000; 0 5000 10000; 0 5000 10000");
    assert_int_equal(answer_for("zykov --certify", line.bytes), HD_NO);
    hd_text_clear(&line);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(known_instances_have_their_answers),
                                       cmocka_unit_test(the_class_of_a_directed_input_is_reported),
                                       cmocka_unit_test(both_routes_agree_and_give_evidence),
                                       cmocka_unit_test(the_sweep_agrees_with_testing_all_pairs),
                                       cmocka_unit_test(the_judge_names_the_fault),
                                       cmocka_unit_test(forged_evidence_is_refused),
                                       cmocka_unit_test(an_outside_solver_s_model_is_decoded),
                                       cmocka_unit_test(faces_do_not_overlap),
                                       cmocka_unit_test(the_first_outer_face_is_the_longest),
                                       cmocka_unit_test(every_style_and_every_no_has_a_picture),
                                       cmocka_unit_test(a_long_strip_is_decided)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
