/* The judge accepts sound drawings and evidence, and refuses them once they are damaged. */
#include "tests/support/testing.h"

#include "base/plane/overlay.h"
#include "base/random.h"
#include "check/subdivision/certificate.h"
#include "check/subdivision/drawing.h"
#include "check/subdivision/rules.h"

/* Reads the integers up to the next other character, and moves past them. */
static hd_ints read_ints(const char **text)
{
    hd_ints values = {0};
    for (char *end;; *text = end) {
        const int value = (int)strtol(*text, &end, 10);
        if (end == *text)
            return values;
        HD_PUSH(&values, value);
    }
}

/* Polygons as "x y x y ...", parted by ';', in the order of the vertices. Returns the fault. */
static const char *fault_of(const char *sets, const char *polygons, hd_regions asked, bool convex)
{
    static hd_error why;
    hd_hypergraph *hypergraph = hypergraph_of(sets);
    hd_faces *faces = hd_faces_new(hd_vertex_count(hypergraph));
    for (int v = 0; *polygons; v++, polygons += *polygons == ';') {
        hd_ints values = read_ints(&polygons);
        for (int i = 0; i + 1 < values.count; i += 2)
            hd_polygon_add(&faces->at[v], values.at[i], values.at[i + 1], 3);
        HD_CLEAR(&values);
    }
    const bool holds = hd_check_subdivision(NULL, faces, hypergraph, asked, convex, &why);
    hd_faces_free(faces);
    hd_hypergraph_free(hypergraph);
    return holds ? "none" : why.message;
}

static void drawings_are_judged_by_the_definition(void **state)
{
#define SQUARE "0 0 2 0 2 2 0 2;"
#define CUP "0 0 3 0 3 2 2 2 2 1 1 1 1 2 0 2;"
    static const struct {
        const char *sets, *polygons;
        hd_regions asked;
        const char *fault;
    } cases[] = {{"a b", SQUARE "2 0 4 0 4 2 2 2", HD_REGIONS_COMPACT, "none"},
                 {"a b", SQUARE "2 3 4 3 4 1 2 1", HD_REGIONS_COMPACT, "none"}, /* part of a side */
                 {"a b", SQUARE "2 2 4 2 4 4", HD_REGIONS_CONNECTED, "not connected"},
                 {"a b", SQUARE "2 1 4 0 4 2", HD_REGIONS_CONNECTED, "not connected"},
                 {"a b", SQUARE "1 1 4 1 4 4", HD_REGIONS_CONNECTED, "overlap"},
                 {"a b", SQUARE SQUARE, HD_REGIONS_CONNECTED, "overlap"},
                 {"a; b", "0 0 9 0 0 9; 1 1 2 1 1 2", HD_REGIONS_CONNECTED, "overlap"},
                 {"a; b", SQUARE "0 0 2 0 2 2", HD_REGIONS_CONNECTED, "overlap"},
                 {"a b", SQUARE, HD_REGIONS_CONNECTED, "\"b\" has no face"},
                 {"a", "0 0 2 2 2 0 0 2", HD_REGIONS_CONNECTED, "not a simple polygon"},
                 {"a", "0 0 1 1 2 2", HD_REGIONS_CONNECTED, "not a simple polygon"},
                 {"a", "0 0 2 0 2 2 0 0", HD_REGIONS_CONNECTED, "not a simple polygon"},
                 {"a", "0 0 4 0 4 4 2 0 0 4", HD_REGIONS_CONNECTED, "not a simple polygon"},
                 {"a", "0 0 2 0 4 0 2 0 2 2", HD_REGIONS_CONNECTED, "not a simple polygon"},
                 {"a b", CUP "0 2 3 2 3 3 0 3", HD_REGIONS_CONNECTED, "none"},
                 {"a b", CUP "0 2 3 2 3 3 0 3", HD_REGIONS_SIMPLE, "one simple closed curve"},
                 {"a b", CUP "0 2 1 2 2 3 3 2 3 4 0 4", HD_REGIONS_SIMPLE,
                  "one simple closed"}, /* touches */
                 {"a; b", CUP "0 2 3 2 3 3 0 3", HD_REGIONS_SIMPLE, "none"},
                 {"a; b", CUP "0 2 3 2 3 3 0 3", HD_REGIONS_COMPACT, "not compact"},
                 {"a; b", SQUARE "5 5 6 5 6 6", HD_REGIONS_COMPACT, "not compact"}};
    for (int i = 0; i < HD_LENGTH(cases); i++)
        assert_contains(fault_of(cases[i].sets, cases[i].polygons, cases[i].asked, false),
                        cases[i].fault);
    assert_contains(fault_of("a", CUP, HD_REGIONS_COMPACT, true), "not convex");
    assert_contains(fault_of("a", "0 0 1 0 2 0 0 2", HD_REGIONS_COMPACT, true), "none");
}

static hd_polygon random_polygon(hd_random *random, int corners)
{
    hd_polygon polygon = {0};
    while (polygon.count < corners)
        hd_polygon_add(&polygon, hd_random_below(random, 5), hd_random_below(random, 5), 1);
    return polygon;
}

static bool on_side(const hd_point *a, const hd_point *b, const hd_point *p)
{
    return hd_point_turn(a, b, p) == 0 && hd_point_compare(a, p) * hd_point_compare(b, p) <= 0;
}

static bool plainly_simple(const hd_polygon *ring)
{
    const int n = ring->count;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            const hd_point *a = &ring->at[i], *b = &ring->at[(i + 1) % n];
            const hd_point *c = &ring->at[j], *d = &ring->at[(j + 1) % n];
            if ((c != a && c != b && on_side(a, b, c)) ||
                (hd_point_turn(a, b, c) * hd_point_turn(a, b, d) < 0 &&
                 hd_point_turn(c, d, a) * hd_point_turn(c, d, b) < 0))
                return false;
        }
    return true;
}

/* Whether a side of the first triangle has all the second on its far side. */
static bool shuts_out(const hd_polygon *one, const hd_polygon *other)
{
    const int inwards = hd_point_turn(&one->at[0], &one->at[1], &one->at[2]);
    for (int i = 0; i < 3; i++) {
        int beyond = 0;
        for (int j = 0; j < 3; j++)
            beyond += hd_point_turn(&one->at[i], &one->at[(i + 1) % 3], &other->at[j]) != inwards;
        if (beyond == 3)
            return true;
    }
    return false;
}

/* So small a lattice makes every kind of touching common. */
static void the_sweep_agrees_with_testing_all_pairs(void **state)
{
    hd_random random = {4};
    int sound = 0;
    for (int round = 0; round < scaled(20000); round++) {
        const int count = 1 + round % 3;
        hd_polygon polygons[3];
        bool expected = true;
        for (int i = 0; i < count; i++) {
            polygons[i] = random_polygon(&random, count == 1 ? 4 + round % 4 : 3);
            expected = expected && plainly_simple(&polygons[i]);
            for (int j = 0; expected && j < i; j++)
                expected =
                    shuts_out(&polygons[i], &polygons[j]) || shuts_out(&polygons[j], &polygons[i]);
        }
        hd_overlay overlay;
        assert_int_equal(hd_overlay_build(&overlay, polygons, count), expected);
        sound += expected && count == 3;
        hd_overlay_clear(&overlay);
        for (int i = 0; i < count; i++)
            hd_polygon_clear(&polygons[i]);
    }
    assert_true(sound > 20);
}

static void a_stored_drawing_with_swapped_faces_is_refused(void **state)
{
    hd_result *result = solve_text("support", "a b; b c; c d; d a; e a; e b; e c; e d; f a; f b");
    hd_polygon *faces = ((hd_faces *)result->outcome.drawing)->at, held = faces[4];
    const char *path = scratch_path("faces.json");
    assert_true(hd_result_write(result, path, NULL));
    assert_int_equal(run_cli("check %s", path).status, 0);
    faces[4] = faces[5];
    faces[5] = held;
    assert_true(hd_result_write(result, path, NULL));
    const cli_run run = run_cli("check %s", path);
    assert_int_equal(run.status, 1);
    assert_contains(run.out, "is not connected");
    hd_result_free(result);
}

/* Literals are "e", "t" or "a" with their numbers, after '!' if negative. One may be left out. */
static bool accepted(const char *rule, const char *witness, const char *clause, hd_regions asked,
                     int left_out)
{
    hd_hypergraph *hypergraph = hypergraph_of("0 1 2 3; 4 5");
    hd_subdivision_facts facts = {hypergraph, asked, {(int[]){0, 1, 2, 3, 4, 5}, 6, 6}};
    hd_lists values = {0};
    HD_PUSH(&values, read_ints(&witness));
    hd_literal literals[16];
    hd_claim claim = {{rule, values.at[0].at, values.at[0].count}, .literals = literals};
    for (int place = 0; *(clause += strspn(clause, " ")); place++) {
        const bool positive = *clause != '!';
        clause += 1 + !positive;
        const char *name = clause[-1] == 'e' ? "edge" : clause[-1] == 't' ? "triangle" : "at-least";
        HD_PUSH(&values, read_ints(&clause));
        if (place != left_out)
            literals[claim.count++] =
                (hd_literal){{name, HD_LAST(&values).at, HD_LAST(&values).count}, positive};
    }
    const bool holds = hd_subdivision_claim_holds(&claim, &facts, NULL);
    hd_lists_clear(&values);
    hd_hypergraph_free(hypergraph);
    return holds;
}

static void each_rule_needs_all_its_literals(void **state)
{
    static const char *const claims[][3] = {
        {"cut", "0 0 1", "e0 2 e0 3 e1 2 e1 3"},
        {"cut", "-1 5", "e0 5 e1 5 e2 5 e3 5 e4 5"},
        {"kuratowski", "", "!e0 3 !e0 4 !e0 5 !e1 3 !e1 4 !e1 5 !e2 3 !e2 4 !e2 5"},
        {"spanning", "0", "a2 0 1 0 2 0 3 1 2 1 3"},
        {"sum", "", "!a2 0 1 0 2 !e1 2 a3 0 1 0 2 1 2"},
        {"euler", "", "!a10 0 1 0 2 0 3 0 4 1 2 1 3 1 4 2 3 2 4 3 4"},
        {"side", "", "!t0 1 2 e0 2"},
        {"barycentric",
         "0 -1 -1 0 1 2 1 -1 -1 0 1 2 0 1 -1 0 1 2 0 -1 -1 0 1 3 1 -1 -1 0 1 3 0 1 -1 0 1 3 "
         "0 -1 -1 0 1 4 1 -1 -1 0 1 4 0 1 -1 0 1 4",
         "!t0 1 2 !t0 1 3 !t0 1 4"},
        {"whisker", "0 4 1 2 3", "!t0 1 2 !t0 2 3 !t0 1 3 !e0 4"},
        {"sphere", "", "!t0 1 2 !t0 2 3 !t0 1 3 !t1 2 3"},
        {"hole", "0 0 1", "!e0 1 !e1 2 !e0 2 t0 1 2 t0 1 3"}};
    for (int i = 0; i < HD_LENGTH(claims); i++) {
        const char *const *claim = claims[i];
        assert_true(accepted(claim[0], claim[1], claim[2], HD_REGIONS_COMPACT, -1));
        int place = 0;
        for (const char *at = claim[2]; (at = strpbrk(at, "eta")); at++)
            if (accepted(claim[0], claim[1], claim[2], HD_REGIONS_COMPACT, place++))
                fail_msg("%s holds without literal %d", claim[0], place);
    }
}

static void invented_lemmas_are_refused(void **state)
{
    static const char *const claims[][3] = {
        {"cut", "0", ""},
        {"cut", "0 0 1 2 3", ""},
        {"cut", "1 0", "e0 4 e0 5"},
        {"cut", "2 0", "e0 1"},
        {"cut", "0 0", "e0 1 e0 1 e0 2"},
        {"cut", "-1 5", "e0 5 e1 5 e2 5 e3 5 e4 5"},
        {"kuratowski", "", "!e0 1 !e0 2 !e0 3 !e1 2 !e1 3 !e2 3"},
        {"spanning", "0", "a3 0 1 0 2 0 3 1 2 1 3"},
        {"spanning", "0", "a3 0 1 0 2 0 3 1 2 1 3 3 1"},
        {"sum", "", "!e0 1 !e0 1 a2 0 1 0 2"},
        {"sum", "", "!e0 1 !e1 2 a2 0 1 0 2"},
        {"euler", "", "!a9 0 1 0 2 0 3 0 4 1 2 1 3 1 4 2 3 2 4 3 4"},
        {"euler", "", "!e0 1"},
        {"side", "", "!t0 1 2 e0 3"},
        {"whisker", "0 1 1 2 3", "!t0 1 2 !t0 2 3 !t0 1 3 !e0 1"},
        {"whisker", "0 4 1 2", "!t0 1 2 !e0 4"},
        {"sphere", "", "!t0 1 2 !t0 1 2"},
        {"hole", "0 0 1", "!e0 1 !e1 4 !e0 4 t0 1 2 t0 1 3"},
        {"hole", "0 0 3", "!e0 1 !e1 2 !e0 2 t0 1 3 t0 2 3"},
        {"guess", "", "e0 1"}};
    for (int i = 0; i < HD_LENGTH(claims); i++)
        if (accepted(claims[i][0], claims[i][1], claims[i][2], HD_REGIONS_SIMPLE, -1))
            fail_msg("%s %s: %s is accepted", claims[i][0], claims[i][1], claims[i][2]);
}

/* For `support` the triangles cover the sphere; for the others they must not. */
static void flanks_and_spheres_exclude_each_other(void **state)
{
    static const char flank[] = "!e0 1 t0 1 2 t0 1 3 t0 1 5";
    assert_true(accepted("flank", "", flank, HD_REGIONS_CONNECTED, -1));
    assert_false(accepted("flank", "", flank, HD_REGIONS_SIMPLE, -1));
    for (int place = 0; place < 4; place++)
        assert_false(accepted("flank", "", flank, HD_REGIONS_CONNECTED, place));
    assert_false(
        accepted("sphere", "", "!t0 1 2 !t0 2 3 !t0 1 3 !t1 2 3", HD_REGIONS_CONNECTED, -1));
}

static hd_answer judged_for(const hd_result *result, const char *text, hd_regions asked)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_budget budget = {0};
    hd_error why;
    const hd_answer judged =
        hd_check_no_subdivision(result->outcome.certificate, hypergraph, asked, &budget, &why);
    hd_hypergraph_free(hypergraph);
    return judged;
}

static void evidence_holds_only_for_its_own_problem(void **state)
{
    hd_result *result = solve_text("compact --certify", "@prism-two-whites");
    assert_int_equal(judged_for(result, "@prism-two-whites", HD_REGIONS_COMPACT), HD_YES);
    assert_int_equal(judged_for(result, "@prism-two-whites", HD_REGIONS_SIMPLE), HD_NO);
    hd_result_free(result);
    result = solve_text("simple --certify", "@prism-unfillable");
    assert_int_equal(judged_for(result, "@prism-unfillable", HD_REGIONS_SIMPLE), HD_YES);
    assert_int_equal(judged_for(result, "@prism-unfillable", HD_REGIONS_CONNECTED), HD_NO);
    assert_int_equal(judged_for(result, "@prism-two-whites", HD_REGIONS_SIMPLE), HD_NO);
    hd_result_free(result);
    result = solve_text("support", "@k33");
    assert_int_equal(judged_for(result, "@k33", HD_REGIONS_CONNECTED), HD_YES);
    assert_int_equal(judged_for(result, "@prism-two-whites", HD_REGIONS_CONNECTED), HD_NO);
    hd_result_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawings_are_judged_by_the_definition),
        cmocka_unit_test(the_sweep_agrees_with_testing_all_pairs),
        cmocka_unit_test(a_stored_drawing_with_swapped_faces_is_refused),
        cmocka_unit_test(each_rule_needs_all_its_literals),
        cmocka_unit_test(invented_lemmas_are_refused),
        cmocka_unit_test(flanks_and_spheres_exclude_each_other),
        cmocka_unit_test(evidence_holds_only_for_its_own_problem)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
