/* Tidy faces are of even size and not slivers, and outlines stay inside their regions. */
#include "tests/support/testing.h"

#include "decode/pictures/subdivision/chart.h"

static double area_of(const hd_path *ring)
{
    double twice = 0;
    for (int i = 0, j = ring->count - 1; i < ring->count; j = i++)
        twice += hd_xy_cross(ring->at[j], ring->at[i]);
    return twice / 2;
}

/* `roundness` is the least share of a face that its largest disk must cover. */
static void expect_even_faces(const char *question, const char *text, double spread,
                              double roundness)
{
    char *request = hd_format("%s --layout tidy", question);
    hd_result *result = solve_text(request, text);
    hd_chart chart = hd_chart_new(result->outcome.drawing);
    double least = INFINITY, most = 0, thinnest = 1;
    for (int v = 0; v < chart.faces.count; v++) {
        const double area = area_of(&chart.faces.at[v]), radius = chart.rooms[v].radius;
        least = fmin(least, area);
        most = fmax(most, area);
        thinnest = fmin(thinnest, M_PI * radius * radius / area);
    }
    if (!(least > 0 && most <= spread * least && thinnest >= roundness))
        fail_msg("%s %.40s: areas differ by %.2f, roundness %.2f", request, text, most / least,
                 thinnest);
    hd_chart_clear(&chart);
    hd_result_free(result);
    free(request);
}

static void faces_are_even_and_round(void **state)
{
    expect_even_faces("compact", "@europe", 1.6, 0.45);
    expect_even_faces("compact --convex", "@hierarchy", 1.6, 0.45);
    expect_even_faces("simple --method sat", "@prism-two-whites", 2, 0.2);
    expect_even_faces("support", "@twins-needed", 1.1, 0.1);
    expect_even_faces("support", "a b", 1.1, 0.6);
}

static void expect_even_twins(int count, double roundness)
{
    hd_text text = {0};
    for (int set = 0; set < 3; set++) {
        for (int v = 0; v < count; v++)
            if ((v < 7 ? v + 1 : 1 + v * v % 7) >> set & 1)
                hd_text_print(&text, " v%d", v);
        hd_text_print(&text, ";");
    }
    expect_even_faces("compact", text.bytes, 2.5, roundness);
    hd_text_clear(&text);
}

static void many_twins_divide_into_even_faces(void **state)
{
    expect_even_twins(120, 0.25);
    /* So many are pictured as zones, whose inner walls are not shown. */
    expect_even_twins(400, 0.1);
}

static void an_inset_keeps_its_depth_or_gives_up_at_a_neck(void **state)
{
    hd_xy dumbbell[] = {{0, 0},    {40, 0},  {40, 15}, {60, 15}, {60, 0},  {100, 0},
                        {100, 40}, {60, 40}, {60, 25}, {40, 25}, {40, 40}, {0, 40}};
    hd_path ring = {dumbbell, HD_LENGTH(dumbbell), 0};
    const hd_rings rim = {&ring, 1, 0};
    hd_rings inset;
    assert_true(hd_rings_inset(&inset, &rim, 4));
    for (int i = 0; i < inset.at[0].count; i++)
        assert_true(fabs(hd_rings_depth(&ring, 1, inset.at[0].at[i]) - 4) < 0.01);
    assert_true(hd_rings_depth(inset.at, 1, (hd_xy){50, 20}) > 0.9);
    hd_rings_clear(&inset);
    assert_false(hd_rings_inset(&inset, &rim, 6));
    hd_rings_clear(&inset);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faces_are_even_and_round),
        cmocka_unit_test(many_twins_divide_into_even_faces),
        cmocka_unit_test(an_inset_keeps_its_depth_or_gives_up_at_a_neck)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
