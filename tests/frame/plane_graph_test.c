#include "tests/support/testing.h"

#include "base/plane/embedding.h"
#include "base/plane/grid_layout.h"
#include "base/random.h"

static hd_graph random_graph(hd_random *random, int n, int edges)
{
    hd_graph graph = {.vertex_count = n};
    for (int i = 0; i < edges; i++)
        hd_graph_add(&graph, hd_random_below(random, n), hd_random_below(random, n));
    return graph;
}

/* If all inner triangles are counterclockwise, the drawing is plane. */
static void assert_drawn_plane(const hd_plane_graph *graph, int base)
{
    hd_grid_point *at = hd_grid_layout_triangulation(graph, base);
    int faces, *face = hd_plane_graph_faces(&faces, graph);
    assert_int_equal(faces, 2 * graph->first.count - 4);
    for (int dart = 0; dart < graph->darts.count; dart++) {
        const hd_grid_point a = at[hd_dart_tail(graph, dart)], b = at[hd_dart_head(graph, dart)];
        const hd_grid_point c = at[hd_dart_head(graph, hd_dart_along_face(graph, dart))];
        const int64_t area =
            (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
        assert_true(face[dart] == face[base ^ 1] ? area < 0 : area > 0);
    }
    free(face);
    free(at);
}

static void assert_triangulates(hd_plane_graph *embedding, hd_random *random)
{
    const int n = embedding->first.count;
    hd_plane_graph_triangulate(embedding);
    hd_graph edges = {.vertex_count = n};
    for (int dart = 0; dart < embedding->darts.count; dart += 2)
        hd_graph_add(&edges, hd_dart_tail(embedding, dart), hd_dart_head(embedding, dart));
    assert_int_equal(edges.edges.count, 3 * n - 6);
    hd_graph_simplify(&edges);
    assert_int_equal(edges.edges.count, 3 * n - 6);
    assert_drawn_plane(embedding, hd_random_below(random, embedding->darts.count));
    hd_graph_clear(&edges);
}

static void assert_minimal_obstruction(hd_graph *obstruction)
{
    hd_ints branches = hd_planarity_branch_vertices(&obstruction->edges);
    assert_in_range(branches.count, 5, 6);
    assert_false(hd_planarity_test(NULL, NULL, obstruction));
    obstruction->edges.count--;
    assert_true(hd_planarity_test(NULL, NULL, obstruction));
    HD_CLEAR(&branches);
}

static void every_graph_is_drawn_or_has_an_obstruction(void **state)
{
    hd_random random = {1};
    int planar = 0, rounds = scaled(2000);
    for (int round = 0; round < rounds; round++) {
        const int n = 3 + hd_random_below(&random, 30);
        const int most_edges = round % 10 ? 3 * n : n * n;
        hd_graph graph = random_graph(&random, n, hd_random_below(&random, most_edges));
        hd_graph obstruction = {.vertex_count = n};
        hd_plane_graph embedding = {0};
        if (hd_planarity_test(&embedding, &obstruction.edges, &graph)) {
            assert_triangulates(&embedding, &random);
            planar++;
        } else {
            assert_minimal_obstruction(&obstruction);
        }
        hd_plane_graph_clear(&embedding);
        hd_graph_clear(&obstruction);
        hd_graph_clear(&graph);
    }
    assert_in_range(planar, rounds / 4, 3 * rounds / 4);
}

static void graphs_of_under_three_vertices_get_distinct_points(void **state)
{
    for (int n = 0; n < 3; n++) {
        hd_plane_graph embedding;
        assert_true(hd_planarity_test(&embedding, NULL, &(hd_graph){.vertex_count = n}));
        hd_grid_point *at = hd_grid_layout(&embedding);
        assert_true(n < 2 || at[0].x != at[1].x || at[0].y != at[1].y);
        free(at);
        hd_plane_graph_clear(&embedding);
    }
}

/* It has vertices of high degree, and is too large to be peeled in layers. */
static void a_large_tree_is_drawn(void **state)
{
    hd_random random = {2};
    hd_graph tree = {.vertex_count = 110000};
    for (int v = 1; v < tree.vertex_count; v++)
        hd_graph_add(&tree, v, hd_random_below(&random, v % 2 ? v : 1 + v / 100));
    hd_plane_graph embedding;
    assert_true(hd_planarity_test(&embedding, NULL, &tree));
    assert_triangulates(&embedding, &random);
    hd_plane_graph_clear(&embedding);
    hd_graph_clear(&tree);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_graph_is_drawn_or_has_an_obstruction),
        cmocka_unit_test(a_large_tree_is_drawn),
        cmocka_unit_test(graphs_of_under_three_vertices_get_distinct_points)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
