/* Metro maps: what is drawn is the hypergraph, and can be read. */
#include "check/geometry/arrangement.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/segments/picture.h"
#include "decode/segments/curves.h"
#include "decode/segments/spread.h"
#include "solvers/segments/direct/direct.h"
#include "tests/support/segment_families.h"
#include "tests/support/testing.h"

static const hd_item *find(const hd_scene *scene, hd_item_type type, int set, int element)
{
    for (int i = 0; i < scene->items.count; i++) {
        const hd_item *item = &scene->items.at[i];
        if (item->type == type && item->set == set && item->element == element)
            return item;
    }
    return NULL;
}

static double distance_to_line(hd_xy point, const hd_item *line)
{
    return hd_xy_segment_distance(point, line->paths.at[0].at[0], line->paths.at[0].at[1]);
}

/* A station covers its own lines, and leaves a gap to all other lines and stations. */
static void assert_station_is_clear(const hd_scene *scene, const hd_hypergraph *hypergraph, int v)
{
    const hd_item *station = find(scene, HD_ITEM_CIRCLE, -1, v);
    assert_string_equal(find(scene, HD_ITEM_TEXT, -1, v)->text, hd_vertex_name(hypergraph, v));
    for (int w = 0; w < v; w++) {
        const hd_item *other = find(scene, HD_ITEM_CIRCLE, -1, w);
        assert_true(hd_xy_distance(station->at, other->at) > station->radius + other->radius + 8);
    }
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_item *line = find(scene, HD_ITEM_LINE, e, -1);
        if (!line)
            continue;
        const double distance = distance_to_line(station->at, line), half = line->style.width / 2;
        if (hd_hyperedge_has(&hypergraph->edges.at[e], v))
            assert_true(distance + half < station->radius);
        else
            assert_true(distance - half > station->radius + 4);
    }
}

/* Fails unless the drawing is improved, still valid and legible. */
static hd_scene tidy_picture(const hd_hypergraph *hypergraph, const hd_options *options)
{
    hd_outcome outcome = judged_direct_outcome(hypergraph, options, HD_SEGMENTS_ALL);
    assert_int_equal(outcome.answer, HD_YES);
    assert_true(hd_segment_spread(outcome.drawing, hypergraph, options, hd_check_segments,
                                  &(hd_budget){0}));
    assert_true(hd_check_segments(hypergraph, outcome.drawing, options, NULL, NULL));
    hd_scene scene = {0};
    hd_segment_picture(&scene, outcome.drawing, hypergraph);
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        assert_station_is_clear(&scene, hypergraph, v);
    const hd_box box = hd_scene_bounds(&scene);
    assert_true(box.high.x - box.low.x < 600 && box.high.y - box.low.y < 600);
    hd_outcome_clear(&outcome, hd_arrangement_free);
    return scene;
}

static void every_class_fits_a_page_with_clear_stations(void **state)
{
    hd_random random = {2};
    for (int i = 0; i < scaled(SEGMENT_FAMILY_COUNT); i++) {
        const segment_family *family = &segment_families[i % SEGMENT_FAMILY_COUNT];
        hd_hypergraph *hypergraph = family->generate(4, &random);
        hd_scene scene = tidy_picture(hypergraph, &family->options);
        hd_scene_clear(&scene);
        hd_hypergraph_free(hypergraph);
    }
}

static void overlapping_lines_run_side_by_side(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("Red: a b c; Express: b c d; Blue: d e");
    hd_scene scene = tidy_picture(hypergraph, &(hd_options){0});
    const hd_item *red = find(&scene, HD_ITEM_LINE, 0, -1);
    const hd_item *express = find(&scene, HD_ITEM_LINE, 1, -1);
    const double apart = fmin(distance_to_line(red->paths.at[0].at[0], express),
                              distance_to_line(red->paths.at[0].at[1], express));
    assert_true(apart > red->style.width && apart < 2 * red->style.width);
    assert_string_equal(find(&scene, HD_ITEM_TEXT, 1, -1)->text, "Express");
    assert_int_equal(red->style.stroke, hd_palette_colour(1));
    assert_int_not_equal(express->style.stroke, red->style.stroke);
    hd_scene_clear(&scene);
    hd_hypergraph_free(hypergraph);
}

static void a_drawing_too_fine_for_any_page_says_so(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("a b; c");
    hd_arrangement *drawing = hd_arrangement_new(3, 2);
    hd_real_point_set_si(&drawing->points[1], 1000000, 0);
    hd_real_point_set_si(&drawing->points[2], 500000, 2);
    assert_true(hd_segment_curves(drawing, hypergraph, &(hd_budget){0}));
    hd_scene scene = {0};
    hd_segment_picture(&scene, drawing, hypergraph);
    assert_contains(HD_LAST(&scene.items).text, "may touch");
    hd_scene_clear(&scene);
    hd_arrangement_free(drawing);
    hd_hypergraph_free(hypergraph);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_class_fits_a_page_with_clear_stations),
        cmocka_unit_test(overlapping_lines_run_side_by_side),
        cmocka_unit_test(a_drawing_too_fine_for_any_page_says_so)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
