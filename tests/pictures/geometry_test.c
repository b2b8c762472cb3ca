/* Every question's picture, judged on the rounded numbers in the written file: it shows the true
 * memberships and no others, and all its labels can be read. */
#include "base/partition.h"
#include "base/random.h"
#include "frontend/output.h"
#include "instances/grid/grid.h"
#include "tests/support/rendered.h"

typedef void judge(const rendered *picture, const hd_result *result, const char *what);

static const double least_gap = 0.5; /* between inks that must not be seen to touch */

static const char long_names[] =
    "\"The first of two sets with long names\": \"United Kingdom of Great Britain\" Ελλάδα 日本語; "
    "\"The second of two sets with long names\": 日本語 \"<script>&amp;\" \"São Tomé and "
    "Príncipe\"";
static const char *const awkward[] = {"a", "@vertices a b c", "a; a; a b; a b", long_names,
                                      "o a; o b; o c; o d; o e; o f; o g; o h; o i; o j; o k; o l"};

/* A new line of text. */
static char *random_hypergraph(hd_random *random, bool directed)
{
    const int vertex_count = 4 + hd_random_below(random, 6);
    const char *prefix = hd_random_below(random, 2) ? "" : "Element";
    hd_text text = {0};
    for (int e = 2 + hd_random_below(random, 4); e > 0; e--) {
        int order[10] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
        hd_random_shuffle(random, order, vertex_count);
        hd_text_print(&text, "S%d:", e);
        for (int i = 2 + hd_random_below(random, 2); i > 0; i--)
            hd_text_print(&text, "%s %s%d", directed && i == 1 ? " ->" : "", prefix, order[i]);
        hd_text_print(&text, "%s", e > 1 ? "; " : "");
    }
    return hd_text_take(&text);
}

/* Returns whether the answer is yes. */
static bool assert_picture(const char *question, const char *text, judge *judge_yes)
{
    char *what = hd_format("%s on %s", question, text);
    hd_result *result = solve_text(question, text);
    hd_figure figure = {0};
    assert_true(hd_result_has_picture(result) && hd_result_figure(&figure, result, NULL));
    rendered picture = rendered_figure(&figure);
    assert_legible(&picture, what);
    const bool yes = result->outcome.answer == HD_YES;
    char *words = rendered_words(&picture);
    assert_int_equal(strstr(words, " No. ") == NULL, yes);
    if (yes)
        judge_yes(&picture, result, what);
    free(words);
    hd_scene_clear(&picture.scene);
    hd_figure_clear(&figure);
    hd_result_free(result);
    free(what);
    return yes;
}

static void assert_pictures(const char *question, judge *judge_yes)
{
    char *tidy = hd_format("%s --layout tidy", question);
    int drawn = 0;
    for (int i = 0; i < HD_LENGTH(awkward); i++)
        drawn += assert_picture(tidy, awkward[i], judge_yes);
    for (int seed = 0; seed < scaled(6); seed++) {
        char *text = random_hypergraph(&(hd_random){seed}, strstr(question, "directed"));
        drawn += assert_picture(seed % 3 ? question : tidy, text, judge_yes);
        free(text);
    }
    assert_true(drawn >= HD_LENGTH(awkward));
    free(tidy);
}

static bool has_words(const rendered *picture, const char *part)
{
    char *words = rendered_words(picture);
    const bool found = strstr(words, part);
    free(words);
    return found;
}

/* From the point to the nearest ink of the set, or infinity if it has none. */
static double distance_to_set(const rendered *picture, int set, hd_xy point)
{
    double least = INFINITY;
    for (int i = 0; i < picture->scene.items.count; i++) {
        const hd_item *item = &picture->scene.items.at[i];
        if (item->set == set && item->type != HD_ITEM_TEXT)
            least = fmin(least, shape_holds(item, point)
                                    ? 0
                                    : distance_to_stroke(item, point) - item->style.width / 2);
    }
    return least;
}

static bool repeats_an_earlier(const hd_hypergraph *hypergraph, int edge)
{
    for (int e = 0; e < edge; e++)
        if (!hd_ints_compare(&hypergraph->edges.at[e].members, &hypergraph->edges.at[edge].members))
            return true;
    return false;
}

/* A vertex is a named dot that the ink of its own hyperedges touches, and no other ink does. Only
 * a picture without a tidy layout may fall short, and then it must say so. */
static void dots_touch_their_sets(const rendered *picture, const hd_result *result,
                                  const char *what)
{
    const hd_hypergraph *hypergraph = hd_result_hypergraph(result);
    const bool excused = result->options.layout == HD_LAYOUT_PLAIN && has_words(picture, "touch");
    for (int v = 0; v < hd_vertex_count(hypergraph) && !excused; v++) {
        const hd_item *dot = rendered_item(picture, HD_ITEM_CIRCLE, -1, v);
        const hd_item *name = rendered_item(picture, HD_ITEM_TEXT, -1, v);
        if (!dot || !name || strcmp(name->text, hd_vertex_name(hypergraph, v)) != 0)
            fail_msg("%s: vertex %d has no dot or no name", what, v);
        const double reach = dot->radius + dot->style.width / 2;
        for (int w = 0; w < v; w++) {
            const hd_item *other = rendered_item(picture, HD_ITEM_CIRCLE, -1, w);
            if (distance_to_stroke(other, dot->at) < reach + least_gap ||
                shape_holds(other, dot->at))
                fail_msg("%s: vertices %d and %d touch", what, v, w);
        }
        for (int e = 0; e < hypergraph->edges.count; e++) {
            const double gap = distance_to_set(picture, e, dot->at) - reach;
            if (isinf(gap) && repeats_an_earlier(hypergraph, e))
                continue;
            if ((gap < least_gap) != hd_hyperedge_has(&hypergraph->edges.at[e], v))
                fail_msg("%s: vertex %d is %.2f from hyperedge %d", what, v, gap, e);
        }
    }
}

static hd_box box_of(const hd_item *area)
{
    hd_box box = hd_box_empty();
    for (int p = 0; p < area->paths.count; p++)
        for (int k = 0; k < area->paths.at[p].count; k++)
            hd_box_cover(&box, area->paths.at[p].at[k], 0);
    return box;
}

/* Whether the region covers some of the face, leaving aside a hair's breadth along its rim. */
static bool covers_some_of(const hd_item *region, const hd_item *face)
{
    enum { STEPS = 16 };
    const hd_box box = box_of(face);
    for (int i = 0; i < STEPS; i++)
        for (int j = 0; j < STEPS; j++) {
            const hd_xy at = {hd_xy_mix(box.low, box.high, (i + 0.5) / STEPS).x,
                              hd_xy_mix(box.low, box.high, (j + 0.5) / STEPS).y};
            if (shape_holds(face, at) && shape_holds(region, at) &&
                distance_to_stroke(face, at) > 0.01)
                return true;
        }
    return false;
}

static bool holds_text(const hd_item *area, const hd_item *text)
{
    const hd_box box = inked_box(text);
    return shape_holds(area, box.low) && shape_holds(area, box.high) &&
           shape_holds(area, (hd_xy){box.low.x, box.high.y}) &&
           shape_holds(area, (hd_xy){box.high.x, box.low.y});
}

/* Returns whether the region lies on the faces at all, as a legend's swatch does not. */
static bool assert_region_is_true(const rendered *picture, const hd_item *region,
                                  const hd_item *const *faces, const hd_hypergraph *hypergraph,
                                  const char *what)
{
    const hd_hyperedge *edge = &hypergraph->edges.at[region->set];
    int covered = 0;
    for (int v = 0; v < hd_vertex_count(hypergraph); v++) {
        const bool covers = covers_some_of(region, faces[v]);
        if (covers && !hd_hyperedge_has(edge, v))
            fail_msg("%s: hyperedge %d covers the face of %d", what, region->set, v);
        covered += covers;
    }
    if (covered && covered != edge->members.count)
        fail_msg("%s: hyperedge %d misses a face", what, region->set);
    for (int i = 0; covered && i < picture->scene.items.count; i++) {
        const hd_item *name = &picture->scene.items.at[i];
        if (name->type == HD_ITEM_TEXT && name->element >= 0 &&
            shape_holds(faces[name->element], name->at) &&
            holds_text(region, name) != hd_hyperedge_has(edge, name->element))
            fail_msg("%s: \"%s\" is on the wrong side of hyperedge %d", what, name->text,
                     region->set);
    }
    return covered;
}

/* A set's region, set in or not, lies over its own faces and round their names, and over no other.
 * A picture may have several maps; a shape belongs to the last one before it. */
static void regions_cover_their_faces(const rendered *picture, const hd_result *result,
                                      const char *what)
{
    const hd_hypergraph *hypergraph = hd_result_hypergraph(result);
    const hd_item **faces = HD_NEW(const hd_item *, hd_vertex_count(hypergraph));
    bool *shown = HD_NEW(bool, hypergraph->edges.count);
    for (int i = 0; i < picture->scene.items.count; i++) {
        const hd_item *item = &picture->scene.items.at[i];
        const int e = item->set, v = item->element;
        if (item->type == HD_ITEM_AREA && v >= 0)
            faces[v] = item;
        else if (item->type == HD_ITEM_AREA && e >= 0)
            shown[e] |= assert_region_is_true(picture, item, faces, hypergraph, what);
        else if (item->type == HD_ITEM_TEXT && v >= 0 && !holds_text(faces[v], item))
            fail_msg("%s: \"%s\" leaves its face", what, item->text);
        else if (item->type == HD_ITEM_CIRCLE && e >= 0 && v >= 0)
            assert_true(hd_hyperedge_has(&hypergraph->edges.at[e], v) &&
                        shape_holds(faces[v], item->at));
    }
    for (int e = 0; e < hypergraph->edges.count; e++)
        if (!shown[e])
            fail_msg("%s: hyperedge %d is not shown", what, e);
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        assert_non_null(rendered_item(picture, HD_ITEM_TEXT, -1, v));
    free(faces);
    free(shown);
}

enum { PIXELS = 32 }; /* along a cell's side */

/* The colour that the point shows, or -1. */
static int colour_at(const rendered *picture, hd_xy point, const char *what)
{
    int colour = -1;
    for (int i = 0; i < picture->scene.items.count; i++) {
        const hd_item *item = &picture->scene.items.at[i];
        if (item->set < 0 || !shape_holds(item, point))
            continue;
        if (colour >= 0)
            fail_msg("%s: two colours overlap", what);
        colour = item->set;
    }
    return colour;
}

/* Seen as coarse pixels, each cell shows just its colours, and each colour is in one piece. */
static void colours_are_connected(const rendered *picture, const hd_result *result,
                                  const char *what)
{
    const hd_grid *grid = hd_result_task(result).instance;
    const hd_box board = box_of(&picture->scene.items.at[0]);
    const int width = PIXELS * grid->columns, count = PIXELS * PIXELS * hd_grid_size(grid);
    const double step = (board.high.x - board.low.x) / width;
    int *colours = HD_NEW(int, count), pieces[HD_PAINT_COLOURS] = {0};
    hd_paints *seen = HD_NEW(hd_paints, hd_grid_size(grid));
    hd_partition parts = hd_partition_new(count);
    for (int i = 0; i < count; i++) {
        const int x = i % width, y = i / width, cell = y / PIXELS * grid->columns + x / PIXELS;
        const hd_xy at = hd_xy_add(board.low, (hd_xy){step * (x + 0.437), step * (y + 0.541)});
        const int colour = colours[i] = colour_at(picture, at, what);
        if (colour < 0 ? hd_cell_needs(grid->cells[cell]) != 0
                       : !hd_cell_allows(grid->cells[cell], colour))
            fail_msg("%s: cell %d shows colour %d", what, cell, colour);
        if (colour < 0)
            continue;
        seen[cell] |= hd_paints_of(colour);
        pieces[colour]++;
        pieces[colour] -= x > 0 && colours[i - 1] == colour && hd_partition_join(&parts, i, i - 1);
        pieces[colour] -=
            y > 0 && colours[i - width] == colour && hd_partition_join(&parts, i, i - width);
    }
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        if (hd_cell_needs(grid->cells[cell]) & ~seen[cell])
            fail_msg("%s: cell %d lacks a colour", what, cell);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (pieces[colour] > 1)
            fail_msg("%s: colour %d is seen in %d pieces", what, colour, pieces[colour]);
    hd_partition_clear(&parts);
    free(colours);
    free(seen);
}

static void regions_hold_their_faces_only(void **state)
{
    assert_pictures("support", regions_cover_their_faces);
    assert_pictures("simple", regions_cover_their_faces);
    assert_pictures("compact", regions_cover_their_faces);
    assert_pictures("compact --convex", regions_cover_their_faces);
    assert_false(assert_picture("simple", "@k5", NULL));
}

static void paintings_look_connected(void **state)
{
    int drawn = 0;
    for (int seed = 0; seed < scaled(24); seed++) {
        hd_random random = {seed};
        char text[] = "..../..../....";
        for (char *cell = text; *cell; cell++)
            if (*cell != '/')
                *cell = "rbpppp."[hd_random_below(&random, 7)];
        drawn +=
            assert_picture(seed % 4 ? "paint --layout tidy" : "paint", text, colours_are_connected);
    }
    assert_in_range(drawn, scaled(8), scaled(23));
}

static void lines_pass_through_their_points_only(void **state)
{
    assert_pictures("lines", dots_touch_their_sets);
    assert_true(assert_picture("lines --layout tidy", "@perles", dots_touch_their_sets));
    assert_true(assert_picture("lines --bends 1 --layout tidy", "@fano", dots_touch_their_sets));
    assert_false(assert_picture("lines", "@fano", NULL));
}

static void segments_pass_through_their_stations_only(void **state)
{
    assert_pictures("segments", dots_touch_their_sets);
    assert_true(assert_picture("segments --layout tidy", "@metro", dots_touch_their_sets));
    assert_false(assert_picture("segments --strict", "a b c; b c d", NULL));
}

static void hubs_reach_their_vertices_only(void **state)
{
    assert_pictures("zykov", dots_touch_their_sets);
    assert_pictures("zykov --style faces", dots_touch_their_sets);
    assert_pictures("zykov --style incidence", dots_touch_their_sets);
    assert_pictures("directed", dots_touch_their_sets);
    assert_false(assert_picture("zykov", "@k5", NULL));
    assert_false(assert_picture("directed", "@wheel-arc", NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(regions_hold_their_faces_only),
                                       cmocka_unit_test(paintings_look_connected),
                                       cmocka_unit_test(lines_pass_through_their_points_only),
                                       cmocka_unit_test(segments_pass_through_their_stations_only),
                                       cmocka_unit_test(hubs_reach_their_vertices_only)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
