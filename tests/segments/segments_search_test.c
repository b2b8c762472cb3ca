/* The two searches that reach 30 vertices, each without the help of other methods. */
#include "tests/support/testing.h"

#include "check/geometry/arrangement.h"
#include "decode/segments/curves.h"
#include "solvers/segments/lattice.h"
#include "solvers/segments/search.h"

/* Several times what the instances here need. */
static const double MOST_WORK = 2e9;

static hd_real_point *search_lattice(hd_tracks *tracks, bool *exhausted)
{
    hd_lattice_search search;
    hd_lattice_search_init(&search, tracks, 0);
    hd_real_point *points = NULL;
    while (!points && search.work < MOST_WORK)
        points = hd_lattice_search_step(&search, &(hd_budget){0});
    *exhausted = isinf(search.work);
    hd_lattice_search_clear(&search);
    return points;
}

static hd_real_point *search_numerically(hd_tracks *tracks)
{
    hd_budget budget = {0};
    hd_ints conflict = {0};
    int track = 0;
    assert_int_equal(hd_tracks_order(tracks, &track, &conflict, &budget), HD_YES);
    hd_segment_search search;
    hd_segment_search_init(&search, tracks, 0);
    hd_real_point *points = NULL;
    while (!points && search.strain.work < MOST_WORK)
        points = hd_segment_search_step(&search, &budget);
    hd_segment_search_clear(&search);
    return points;
}

static void expect_drawn(const char *text, const hd_options *options)
{
    hd_budget budget = {0};
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_tracks tracks;
    assert_true(hd_tracks_find(&tracks, hypergraph, options->crossing_free, &budget));
    bool exhausted = false;
    hd_real_point *points =
        options->crossing_free ? search_numerically(&tracks) : search_lattice(&tracks, &exhausted);
    if (!points)
        fail_msg("not drawn: %s", text);
    hd_arrangement *drawing = hd_arrangement_new(tracks.vertex_count, hypergraph->edges.count);
    for (int v = 0; v < tracks.vertex_count; v++)
        hd_real_point_set(&drawing->points[v], &points[v]);
    assert_true(hd_segment_curves(drawing, hypergraph, &budget));
    assert_true(hd_check_segments(hypergraph, drawing, options, NULL, NULL));
    hd_arrangement_free(drawing);
    hd_real_points_free(points, tracks.vertex_count);
    hd_tracks_clear(&tracks);
    hd_hypergraph_free(hypergraph);
}

static void expect_planted_drawn(const char *family, int count, hd_options options)
{
    char *lines =
        hd_string_copy(run_cli("gen planted-%s -n 30 -m 45 --count %d", family, count).out);
    for (char *rest = lines, *line; (line = strtok_r(rest, "\n", &rest)); count--)
        expect_drawn(line, &options);
    assert_int_equal(count, 0);
    free(lines);
}

static void rigid_drawings_are_found_on_a_grid(void **state)
{
    (void)state;
    expect_planted_drawn("segments", scaled(6), (hd_options){0});
    expect_planted_drawn("strict", scaled(6), (hd_options){.strict = true});
    expect_drawn("a b c d e f g h i j k l m n o p; a b; p q", &(hd_options){0});
}

static void the_grids_run_out_where_none_holds_a_drawing(void **state)
{
    (void)state;
    static const char *const texts[] = {"a b c; b c d; a d", "a b c d e f g h i j k l m n o p q"};
    for (int i = 0; i < HD_LENGTH(texts); i++) {
        hd_hypergraph *hypergraph = hypergraph_of(texts[i]);
        hd_tracks tracks;
        assert_true(hd_tracks_find(&tracks, hypergraph, false, &(hd_budget){0}));
        bool exhausted = false;
        assert_null(search_lattice(&tracks, &exhausted));
        assert_true(exhausted);
        hd_tracks_clear(&tracks);
        hd_hypergraph_free(hypergraph);
    }
}

static void crossing_free_drawings_are_untangled(void **state)
{
    (void)state;
    expect_planted_drawn("crossing-free", scaled(3), (hd_options){.crossing_free = true});
    expect_planted_drawn("strict-crossing-free", scaled(3),
                         (hd_options){.strict = true, .crossing_free = true});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rigid_drawings_are_found_on_a_grid),
        cmocka_unit_test(the_grids_run_out_where_none_holds_a_drawing),
        cmocka_unit_test(crossing_free_drawings_are_untangled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
