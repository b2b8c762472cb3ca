/* Zones get true areas, and no picture is unreadable without saying so. */
#include "tests/support/testing.h"

#include "base/random.h"
#include "decode/pictures/subdivision/chart.h"
#include "instances/hypergraph/zones.h"

static double area_of(const hd_path *ring)
{
    double twice = 0;
    for (int i = 0, j = ring->count - 1; i < ring->count; j = i++)
        twice += hd_xy_cross(ring->at[j], ring->at[i]);
    return twice / 2;
}

/* A new string in the format of a .zones file; `total` gets the sum of the sizes. */
static char *random_zones(double *total, hd_random *random, int sets, int most)
{
    hd_text text = {0};
    bool taken[256] = {true};
    *total = 0;
    for (int tries = 0; tries < most; tries++) {
        const int zone = hd_random_below(random, 1 << sets);
        if (taken[zone])
            continue;
        taken[zone] = true;
        const int size = (int)(4 * pow(250, hd_random_unit(random)));
        for (int set = 0; set < sets; set++)
            if (zone >> set & 1)
                hd_text_print(&text, "%c%c", 'A' + set, zone >> (set + 1) ? '&' : ' ');
        hd_text_print(&text, "%d\n", size);
        *total += size;
    }
    return text.bytes;
}

static void areas_follow_the_sizes(void **state)
{
    hd_random random = {16};
    for (int round = 0; round < scaled(6); round++) {
        double total, area = 0;
        char *list = random_zones(&total, &random, 3 + round % 6, round % 6 < 3 ? 25 : 12);
        const char *path = scratch_path("zones.json");
        assert_int_equal(
            run_cli("solve compact --zones %s -o %s", scratch_file("list.zones", list), path)
                .status,
            0);
        hd_result *result = hd_result_read(path, NULL);
        const hd_hypergraph *zones = hd_result_task(result).instance;
        hd_chart chart = hd_chart_new(result->outcome.drawing);
        for (int z = 0; z < chart.faces.count; z++)
            area += area_of(&chart.faces.at[z]);
        for (int z = 0; z < chart.faces.count; z++)
            if (!(fabs(area_of(&chart.faces.at[z]) / area - hd_vertex_size(zones, z) / total) <=
                  0.005))
                fail_msg("zone %d has the wrong area in\n%s", z, list);
        hd_chart_clear(&chart);
        hd_result_free(result);
        free(list);
    }
}

static void a_batch_has_true_areas_unless_told_otherwise(void **state)
{
    const char *path = scratch_file("batch.txt", "a b c; c d\n");
    assert_contains(run_cli("batch compact --zones %s", path).out, "share of the area");
    assert_null(strstr(run_cli("batch compact --zones --layout plain %s", path).out, "share of"));
}

static void a_no_is_about_the_zones_alone(void **state)
{
    assert_int_equal(answer_for("support", "@twins-needed"), HD_YES);
    hd_result *result = solve_text("support --zones", "@twins-needed");
    assert_int_equal(result->outcome.answer, HD_NO);
    assert_contains(result->outcome.reason, "the elements alone may still");
    hd_result_free(result);
}

/* A new string: the SVG that the command line writes. */
static char *picture_from(const char *command, const char *input)
{
    const char *path = scratch_path("picture.svg");
    assert_int_equal(run_cli("%s %s -o %s", command, input, path).status, 0);
    return file_text(path);
}

/* 200 elements only in A, 100 in both, and 150 only in B. */
static const char *two_large_sets(void)
{
    hd_text text = {0};
    for (int set = 0; set < 2; set++) {
        hd_text_print(&text, "\n%c:", 'A' + set);
        for (int v = 200 * set; v < (300 + 150 * set); v++)
            hd_text_print(&text, " gene%d", v);
    }
    const char *path = scratch_file("large.hg", text.bytes);
    hd_text_clear(&text);
    return path;
}

static void many_elements_are_counted_and_few_are_named(void **state)
{
    static const char *const commands[] = {"solve compact", "solve simple --zones", "render"};
    for (int i = 0; i < HD_LENGTH(commands); i++) {
        char *svg = picture_from(commands[i], two_large_sets());
        assert_contains(svg, ">200<");
        assert_contains(svg, ">100<");
        assert_contains(svg, ">150<");
        assert_null(strstr(svg, "gene7"));
        free(svg);
    }
    char *svg = picture_from("solve compact --zones", "@europe");
    assert_contains(svg, "Luxembourg");
    free(svg);
}

static void render_tidies_a_plain_result(void **state)
{
    const char *stored = scratch_path("plain.json");
    assert_int_equal(run_cli("solve compact @europe --layout plain -o %s", stored).status, 0);
    char *plain = picture_from("render --layout plain", stored),
         *tidy = picture_from("render", stored);
    assert_contains(plain, "too thin to be seen");
    assert_null(strstr(tidy, "too thin to be seen"));
    free(plain);
    free(tidy);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(areas_follow_the_sizes),
        cmocka_unit_test(a_batch_has_true_areas_unless_told_otherwise),
        cmocka_unit_test(a_no_is_about_the_zones_alone),
        cmocka_unit_test(many_elements_are_counted_and_few_are_named),
        cmocka_unit_test(render_tidies_a_plain_result)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
