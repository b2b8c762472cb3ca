/* The subset-based drawing, judged on the written file. */
#include "base/random.h"
#include "decode/pictures/subsets/rim.h"
#include "frontend/output.h"
#include "tests/support/rendered.h"

static rendered draw(const hd_hypergraph *hypergraph)
{
    hd_figure figure = {0};
    hd_subset_figure(&figure, hypergraph, 0);
    const rendered picture = rendered_figure(&figure);
    hd_figure_clear(&figure);
    return picture;
}

static void assert_names_are_in_their_marks(const rendered *picture, int vertex_count)
{
    for (int v = 0; v < vertex_count; v++) {
        const hd_item *mark = rendered_item(picture, HD_ITEM_CIRCLE, -1, v);
        mark = mark ? mark : rendered_item(picture, HD_ITEM_AREA, -1, v);
        const hd_box box = inked_box(rendered_item(picture, HD_ITEM_TEXT, -1, v));
        assert_true(shape_holds(mark, box.low) && shape_holds(mark, box.high));
    }
}

/* Frees the hypergraph, and returns the size of its page. */
static hd_xy assert_drawn_truly(hd_hypergraph *hypergraph, const char *what)
{
    rendered picture = draw(hypergraph);
    assert_shows_subsets(&picture, hypergraph, what);
    assert_legible(&picture, what);
    assert_names_are_in_their_marks(&picture, hd_vertex_count(hypergraph));
    hd_scene_clear(&picture.scene);
    hd_hypergraph_free(hypergraph);
    return hd_xy_sub(picture.page.high, picture.page.low);
}

static hd_hypergraph *random_hypergraph(hd_random *random, int vertex_count, int edge_count,
                                        int rank, int longest_name)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(0);
    for (int v = 0; v < vertex_count; v++) {
        char *name = hd_format("%d%.*s", v, hd_random_below(random, longest_name + 1),
                               "Wolfeschlegelsteinhausen");
        hd_names_add(&hypergraph->vertices, name);
        free(name);
    }
    for (int e = 0; e < edge_count; e++) {
        hd_ints members = {0};
        for (int size = hd_random_below(random, rank + 1); members.count < size;)
            HD_PUSH(&members, hd_random_below(random, vertex_count));
        hd_hypergraph_add_edge(hypergraph, NULL, members.at, members.count);
        HD_CLEAR(&members);
    }
    return hypergraph;
}

static void random_hypergraphs_are_drawn_truly(void **state)
{
    for (int seed = 0; seed < scaled(8); seed++) {
        hd_random random = {seed};
        const int vertex_count = 1 + hd_random_below(&random, 24);
        const int edge_count = hd_random_below(&random, 16), rank = 2 + hd_random_below(&random, 9);
        char *what = hd_format("seed %d", seed);
        const hd_xy page = assert_drawn_truly(
            random_hypergraph(&random, vertex_count, edge_count, rank, seed % 2 * 20), what);
        assert_true(page.x < 1600 && page.y < 1600);
        free(what);
    }
}

static void odd_hypergraphs_are_drawn_truly(void **state)
{
    static const char *const texts[] = {
        "a", "a; a; a", "a b; a b; a; b", "a b -> c; c -> a", "a b; c d; e", "@k33"};
    for (int i = 0; i < HD_LENGTH(texts); i++)
        assert_drawn_truly(hypergraph_of(texts[i]), texts[i]);
    assert_drawn_truly(hd_hypergraph_new(0), "nothing");
    assert_drawn_truly(hd_hypergraph_new(3), "no hyperedges");
    hd_hypergraph *hollow = hd_hypergraph_new(0);
    hd_hypergraph_add_edge(hollow, "empty", NULL, 0);
    assert_drawn_truly(hollow, "an empty hyperedge");
}

static bool is_convex(const hd_path *ring)
{
    hd_box box = hd_box_empty(); /* of the sides of each edge on which the corners lie */
    for (int i = 0; i < ring->count; i++) {
        const hd_xy along = hd_xy_unit(hd_xy_sub(ring->at[(i + 1) % ring->count], ring->at[i]));
        const double turn =
            hd_xy_cross(along, hd_xy_sub(ring->at[(i + 2) % ring->count], ring->at[i]));
        hd_box_cover(&box, (hd_xy){turn, 0}, 0);
    }
    return box.low.x > -0.5 || box.high.x < 0.5;
}

static void an_easy_set_system_gets_convex_curves_on_a_small_page(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("a b c d e; d e f g; g h i; a b; i j k l");
    rendered picture = draw(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++)
        assert_true(is_convex(&rendered_item(&picture, HD_ITEM_AREA, e, -1)->paths.at[0]));
    hd_scene_clear(&picture.scene);
    const hd_xy page = assert_drawn_truly(hypergraph, "easy");
    assert_true(page.x < 430 && page.y < 300);
}

static void a_tapered_band_has_a_rim_in_every_direction(void **state)
{
    for (int degrees = 0; degrees < 360; degrees += 3) {
        const hd_xy along = {cos(degrees * M_PI / 180), sin(degrees * M_PI / 180)};
        hd_discs discs = {0};
        for (int i = 0; i <= 20; i++)
            HD_PUSH(&discs, (hd_disc){hd_xy_scale(along, 3 * i), 12 + i});
        hd_path rim = hd_subset_rim(&discs, 12);
        assert_true(rim.count > 2);
        for (int k = 0; k < rim.count; k++) {
            double outside = INFINITY;
            for (int i = 0; i < discs.count; i++)
                outside =
                    fmin(outside, hd_xy_distance(rim.at[k], discs.at[i].at) - discs.at[i].radius);
            assert_true(fabs(outside) < 0.1);
        }
        HD_CLEAR(&rim);
        HD_CLEAR(&discs);
    }
}

static void a_dense_hypergraph_is_spread_over_panels(void **state)
{
    hd_hypergraph *hypergraph = random_hypergraph(&(hd_random){3}, 6, 20, 5, 0);
    rendered picture = draw(hypergraph);
    char *words = rendered_words(&picture);
    assert_contains(words, "spread over 3 copies");
    free(words);
    hd_scene_clear(&picture.scene);
    assert_drawn_truly(hypergraph, "dense");
}

static void a_large_hypergraph_gets_combs(void **state)
{
    const hd_xy page =
        assert_drawn_truly(random_hypergraph(&(hd_random){1}, 320, 12, 12, 0), "large");
    assert_true(page.y > 10 * page.x);
}

static void of_a_huge_hypergraph_a_part_is_drawn_and_says_so(void **state)
{
    hd_hypergraph *hypergraph = random_hypergraph(&(hd_random){2}, 5000, 3000, 4, 0);
    rendered picture = draw(hypergraph);
    char *words = rendered_words(&picture);
    assert_contains(words, "the first 2000 of 5000 vertices and the first 1000 of 3000 hyperedges");
    free(words);
    hd_scene_clear(&picture.scene);
    hd_hypergraph_free(hypergraph);
}

static void long_names_are_given_in_full_below(void **state)
{
    const char *vertex = "The United Kingdom of Great Britain and Northern Ireland";
    const char *set = "Parties to the Convention on the Prohibition of the Development, Production "
                      "and Stockpiling of Bacteriological and Toxin Weapons";
    char *text = hd_format("\"%s\": \"%s\" France; France Peru", set, vertex);
    hd_hypergraph *hypergraph = hypergraph_of(text);
    rendered picture = draw(hypergraph);
    char *words = rendered_words(&picture);
    assert_contains(rendered_item(&picture, HD_ITEM_TEXT, -1, 0)->text, "... [1]");
    assert_contains(words, vertex);
    assert_contains(words, set);
    assert_true(assert_drawn_truly(hypergraph, "long names").x < 450);
    hd_scene_clear(&picture.scene);
    free(words);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_hypergraphs_are_drawn_truly),
        cmocka_unit_test(odd_hypergraphs_are_drawn_truly),
        cmocka_unit_test(an_easy_set_system_gets_convex_curves_on_a_small_page),
        cmocka_unit_test(a_tapered_band_has_a_rim_in_every_direction),
        cmocka_unit_test(a_dense_hypergraph_is_spread_over_panels),
        cmocka_unit_test(a_large_hypergraph_gets_combs),
        cmocka_unit_test(of_a_huge_hypergraph_a_part_is_drawn_and_says_so),
        cmocka_unit_test(long_names_are_given_in_full_below)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
