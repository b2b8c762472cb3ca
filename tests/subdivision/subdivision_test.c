/* Every route to support, simple and compact against brute force, and against one another. */
#include "tests/support/testing.h"

#include "base/map.h"
#include "base/random.h"
#include "encode/subdivision/eager.h"
#include "solvers/backends/sat.h"

enum { MOST_NODES = 8 };

static const char *const questions[] = {"support", "simple", "compact"};

/* A graph on up to 8 nodes: byte u holds the neighbours of u. */
typedef uint64_t small_graph;
typedef HD_VECTOR(small_graph) small_graphs;

static unsigned neighbours(small_graph graph, int u)
{
    return graph >> 8 * u & 0xFF;
}

static small_graph edge_bits(int u, int v)
{
    return (small_graph)1 << (8 * u + v) | (small_graph)1 << (8 * v + u);
}

static bool connected(small_graph graph, unsigned set)
{
    unsigned reached = set & -set;
    for (unsigned before = 0; before != reached;) {
        before = reached;
        for (int u = 0; u < MOST_NODES; u++)
            if (reached >> u & 1)
                reached |= neighbours(graph, u) & set;
    }
    return reached == set;
}

/* All labelled triangulations, by flips from one. A triangle is a face if it parts nothing. */
static const small_graphs *triangulations(int n)
{
    static small_graphs known[MOST_NODES + 1];
    small_graphs *all = &known[n];
    if (all->count)
        return all;
    small_graph first = edge_bits(0, 1);
    for (int v = 2; v < n; v++)
        first |= edge_bits(0, v) | edge_bits(1, v) | edge_bits(v - 1, v);
    hd_map seen = {0};
    hd_map_put(&seen, first, 0);
    HD_PUSH(all, first);
    for (int i = 0; i < all->count; i++)
        for (int pair = 0; pair < n * n; pair++) {
            const small_graph graph = all->at[i];
            const int u = pair / n, v = pair % n;
            if (u >= v || !(graph & edge_bits(u, v)))
                continue;
            const unsigned common = neighbours(graph, u) & neighbours(graph, v);
            int tips[MOST_NODES], found = 0;
            for (int w = 0; w < n; w++)
                if (common >> w & 1 &&
                    (__builtin_popcount(common) == 2 ||
                     connected(graph, ((1U << n) - 1) ^ 1U << u ^ 1U << v ^ 1U << w)))
                    tips[found++] = w;
            if (found < 2 || graph & edge_bits(tips[0], tips[1]))
                continue;
            const small_graph flipped = graph ^ edge_bits(u, v) ^ edge_bits(tips[0], tips[1]);
            if (hd_map_get(&seen, flipped) < 0) {
                hd_map_put(&seen, flipped, 0);
                HD_PUSH(all, flipped);
            }
        }
    hd_map_clear(&seen);
    return all;
}

static bool brute_force(const hd_ints *sets, int n, int whites)
{
    const small_graphs *all = triangulations(n + whites);
    const unsigned everything = (1U << (n + whites)) - 1;
    for (int t = 0; t < all->count; t++) {
        int s = 0;
        while (s < sets->count && connected(all->at[t], sets->at[s]) &&
               (whites == 0 || connected(all->at[t], everything ^ sets->at[s])))
            s++;
        if (s == sets->count)
            return true;
    }
    return false;
}

static char *text_of(const hd_ints *sets, int n)
{
    hd_text text = {0};
    hd_text_print(&text, "@vertices");
    for (int v = 0; v < n; v++)
        hd_text_print(&text, " %d", v);
    for (int s = 0; s < sets->count; s++) {
        hd_text_print(&text, ";");
        for (int v = 0; v < n; v++)
            if (sets->at[s] >> v & 1)
                hd_text_print(&text, " %d", v);
    }
    return hd_text_take(&text);
}

static int random_set(hd_random *random, int n, int size)
{
    int set = 0;
    while (__builtin_popcount(set) < HD_MIN(size, n))
        set |= 1 << hd_random_below(random, n);
    return set;
}

static hd_ints random_sets(hd_random *random, int n)
{
    hd_ints sets = {0};
    for (int count = n + hd_random_below(random, 6 * n); count > 0; count--)
        HD_PUSH(&sets, random_set(random, n, 2 + hd_random_below(random, 3)));
    return sets;
}

/* Most edges of a triangulation and a few sets that they connect: here the questions part ways. */
static hd_ints skeleton_sets(hd_random *random, int n)
{
    const small_graphs *all = triangulations(n);
    small_graph graph = all->at[hd_random_below(random, all->count)];
    for (int i = hd_random_below(random, 2 * n); i > 0; i--)
        graph &= ~edge_bits(hd_random_below(random, n), hd_random_below(random, n));
    hd_ints sets = {0};
    for (int u = 0; u < n; u++)
        for (int v = 0; v < u; v++)
            if (graph & edge_bits(u, v))
                HD_PUSH(&sets, 1 << u | 1 << v);
    for (int tries = 2 + hd_random_below(random, 2 * n); tries > 0; tries--) {
        const int set = random_set(random, n, 3 + hd_random_below(random, 2));
        if (connected(graph, set))
            HD_PUSH(&sets, set);
    }
    return sets;
}

/* A prism and some sets of four that it connects. Its sides often have to stay white. */
static hd_ints prism_sets(hd_random *random)
{
    small_graph prism = 0;
    hd_ints sets = {0};
    for (int i = 0; i < 9; i++) {
        const int u = i % 6, v = i < 6 ? u / 3 * 3 + (u + 1) % 3 : u + 3;
        prism |= edge_bits(u, v);
        HD_PUSH(&sets, 1 << u | 1 << v);
    }
    for (int tries = 4 + hd_random_below(random, 16); tries > 0; tries--) {
        const int set = random_set(random, 6, 4);
        if (connected(prism, set))
            HD_PUSH(&sets, set);
    }
    return sets;
}

static void expect(bool yes, const char *question, const char *flags, const char *text)
{
    char *request = hd_format("%s %s", question, flags);
    if (answer_for(request, text) != (yes ? HD_YES : HD_NO))
        fail_msg("%s should say %s for %s", request, yes ? "yes" : "no", text);
    free(request);
}

static bool eager_answer(const char *text, hd_regions asked)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_set_system system = hd_set_system_of(hypergraph);
    hd_cnf cnf = {0};
    hd_encode_subdivision(&cnf, &system, asked);
    hd_budget budget = {0};
    const hd_options options = {0};
    hd_sat *sat = hd_sat_new(&cnf, &options, &budget);
    const bool yes = hd_sat_solve(sat, NULL, NULL) == HD_SAT_SATISFIABLE;
    hd_sat_free(sat);
    hd_cnf_clear(&cnf);
    hd_set_system_clear(&system);
    hd_hypergraph_free(hypergraph);
    return yes;
}

static void brute_force_finds_all_triangulations(void **state)
{
    static const int counts[] = {[4] = 1, 10, 195, 5712, 223440};
    for (int n = 4; n <= MOST_NODES; n++)
        assert_int_equal(triangulations(n)->count, counts[n]);
}

static void all_back_ends_agree_with_brute_force(void **state)
{
    static const int most_vertices[] = {8, 5, 7};
    hd_random random = {1};
    for (hd_regions asked = 0; asked < 3; asked++) {
        int answers[2] = {0};
        for (int round = 0; round < scaled(40); round++) {
            const int n = most_vertices[asked] - round % 2;
            hd_ints sets =
                round % 4 < 2 && asked ? skeleton_sets(&random, n) : random_sets(&random, n);
            char *text = text_of(&sets, n);
            const bool yes = brute_force(&sets, n, hd_subdivision_white_count(n, asked));
            answers[yes]++;
            expect(yes, questions[asked], "", text);
            expect(yes, questions[asked], "--method sat --solver cadical", text);
            expect(yes, questions[asked], "--method sat --solver picosat --certify", text);
            if (round % 2 == 0)
                expect(yes, questions[asked], "--method sat --solver z3", text);
            if (n < 7)
                assert_int_equal(eager_answer(text, asked), yes);
            free(text);
            HD_CLEAR(&sets);
        }
        assert_true(answers[false] >= 3 && answers[true] >= 3);
    }
}

/* The two formulas for `simple` share no idea: one has filled triangles, the other whites. The
 * second is slow to say no, so it is asked only a few times. */
static void simple_agrees_with_the_formula_with_whites(void **state)
{
    hd_random random = {2};
    int kinds[3] = {0};
    for (int round = 0; round < scaled(150); round++) {
        hd_ints sets = round % 2 ? prism_sets(&random) : skeleton_sets(&random, 6);
        char *text = text_of(&sets, 6);
        const bool compact = brute_force(&sets, 6, 1);
        const hd_answer answer = answer_for("simple --method sat --certify", text);
        const bool simple = answer == HD_YES;
        assert_true(simple || (answer == HD_NO && !brute_force(&sets, 6, 2)));
        if (kinds[simple + compact] < scaled(2))
            assert_int_equal(eager_answer(text, HD_REGIONS_SIMPLE), simple);
        expect(compact, "compact", "--method sat", text);
        kinds[simple + compact]++;
        free(text);
        HD_CLEAR(&sets);
    }
    assert_true(kinds[0] > 0 && kinds[1] > 0 && kinds[2] > 0);
}

/* The cube's edges, and the paths that join opposite corners of a side by way of the far side.
 * A diagonal would close such a path round a hole, so all n - 2 sides stay white. */
static void the_cube_needs_every_white_of_the_formula(void **state)
{
    hd_ints sets = {0};
    for (int v = 0; v < 8; v++)
        for (int axis = 0; axis < 3; axis++) {
            const int out = 1 << axis, a = 1 << (axis + 1) % 3, b = 1 << (axis + 2) % 3;
            HD_PUSH(&sets, 1 << v | 1 << (v ^ out));
            HD_PUSH(&sets,
                    1 << v | 1 << (v ^ out) | 1 << (v ^ out ^ a) | 1 << (v ^ 7) | 1 << (v ^ a ^ b));
        }
    char *text = text_of(&sets, 8);
    expect(false, "compact", "", text);
    expect(true, "simple", "--method sat", text);
    assert_true(eager_answer(text, HD_REGIONS_SIMPLE));
    free(text);
    HD_CLEAR(&sets);
}

static void the_examples_have_their_answers(void **state)
{
    static const struct {
        const char *text;
        int yes_up_to; /* so many of support, simple and compact */
    } examples[] = {{"@four-sets", 3},
                    {"@three-fans", 3},
                    {"@hierarchy", 3},
                    {"@prism-two-whites", 2},
                    {"@prism-unfillable", 1},
                    {"@pairs-and-triples", 1},
                    {"@twins-merged", 0},
                    {"@k5", 0},
                    {"@k33", 0}};
    for (int i = 0; i < HD_LENGTH(examples); i++)
        for (int q = 0; q < 3; q++) {
            expect(q < examples[i].yes_up_to, questions[q], "--certify", examples[i].text);
            expect(q < examples[i].yes_up_to, questions[q], "--method sat", examples[i].text);
        }
    expect(true, "support", "", "@twins-needed");
    expect(true, "compact", "--dual", "@k5");
    expect(true, "compact", "--dual", "@k33");
    expect(true, "compact", "--convex", "@europe");
    expect(false, "compact", "--convex", "@prism-two-whites");
}

/* A vertex in no set can fill a white face, but cannot mend a hole. */
static void isolated_vertices_count_for_compact(void **state)
{
    expect(false, "compact", "--certify",
           "a b; a c; a d; b c; b d; c d; a b c; a b d; a c d; b c d; @vertices x y z");
    const char *prism = "a b; b c; c a; A B; B C; C A; a A; b B; c C; "
                        "a b A C; a c B C; a c A B; b c A C; @vertices x";
    expect(true, "compact", "", prism);
    expect(true, "compact", "--method sat", prism);
}

static void degenerate_instances_are_drawn(void **state)
{
    static const char *const texts[] = {"@vertices",
                                        "empty:",
                                        "a",
                                        "a; a; none:",
                                        "a b",
                                        "a; b",
                                        "a b c",
                                        "@vertices a b c",
                                        "a b; b c; c a; a b c; c b a",
                                        "a b c; d e f; @vertices g h; a; none:; b c"};
    static const char *const flags[] = {"",
                                        "--method sat",
                                        "--method direct",
                                        "--layout tidy",
                                        "--dual",
                                        "--method sat --layout tidy"};
    for (int t = 0; t < HD_LENGTH(texts); t++)
        for (int f = 0; f < HD_LENGTH(flags); f++) {
            for (int q = 0; q < 3; q++)
                expect(true, questions[q], flags[f], texts[t]);
            expect(true, "compact --convex", flags[f], texts[t]);
        }
}

/* A yes is judged, so the construction is sound wherever the recognition accepts. */
static void the_direct_method_agrees_where_it_applies(void **state)
{
    hd_random random = {3};
    int decided[3] = {0};
    for (int round = 0; round < scaled(1500); round++) {
        const int n = 5 + round % 6;
        hd_ints sets = {0};
        for (int count = 3 + hd_random_below(&random, round % 5 ? 6 : 25); count > 0; count--)
            HD_PUSH(&sets, random_set(&random, n, round % 5 ? 2 + hd_random_below(&random, n) : 2));
        char *text = text_of(&sets, n);
        const hd_answer answer = answer_for("compact --convex --method direct --certify", text);
        decided[answer]++;
        if (answer == HD_NO)
            expect(false, "support", "--method sat", text);
        assert_true(answer != HD_UNKNOWN || round % 5);
        free(text);
        HD_CLEAR(&sets);
    }
    assert_true(decided[HD_UNKNOWN] > 0 && decided[HD_YES] > 500 && decided[HD_NO] > 0);
    assert_int_equal(answer_for("compact --method direct", "@hierarchy"), HD_YES);
    hd_result *result = solve_text("simple --method direct", "@pairs-and-triples");
    assert_contains(hd_result_reason(result), "does not apply");
    hd_result_free(result);
}

static void planted_instances_are_found(void **state)
{
    for (int q = 0; q < 3; q++) {
        char *lines = hd_string_copy(
            run_cli("gen planted-%s -n 40 -m 25 --count %d", questions[q], scaled(4)).out);
        assert_true(strlen(lines) > 100);
        for (char *rest, *line = strtok_r(lines, "\n", &rest); line;
             line = strtok_r(NULL, "\n", &rest))
            expect(true, questions[q], "", line);
        free(lines);
    }
}

/* These outlast the first effort, after which the formula asks for a whole triangulation. */
static void dense_supports_are_decided_by_the_solver(void **state)
{
    static const char *const families[] = {"planted-support -n 13 -m 40", "random -n 11 -m 46"};
    for (int f = 0; f < 2; f++) {
        char *lines = hd_string_copy(
            run_cli("gen %s --min-size 3 --rank 5 --count %d", families[f], scaled(2)).out);
        for (char *rest, *line = strtok_r(lines, "\n", &rest); line;
             line = strtok_r(NULL, "\n", &rest))
            expect(f == 0, "support", "--method sat --certify", line);
        free(lines);
    }
}

static void thousands_of_twins_each_get_a_face(void **state)
{
    enum { ELEMENTS = 3000, SETS = 5 };
    hd_text text = {0};
    for (int set = 0; set < SETS; set++) {
        for (int v = 0; v < ELEMENTS; v++)
            if ((1 + v % 31) >> set & 1)
                hd_text_print(&text, " v%d", v);
        hd_text_print(&text, ";");
    }
    hd_result *result = solve_text("compact", text.bytes);
    assert_int_equal(hd_result_verdict(result), HD_VERDICT_YES);
    assert_int_equal(((const hd_faces *)result->outcome.drawing)->count, ELEMENTS);
    hd_result_free(result);
    hd_text_clear(&text);
}

static void a_seed_fixes_the_drawing(void **state)
{
    json_t *results[2];
    for (int i = 0; i < 2; i++) {
        hd_result *result = solve_text("simple --layout tidy --seed 5", "@prism-two-whites");
        results[i] = hd_result_to_json(result);
        hd_result_free(result);
    }
    assert_true(
        json_equal(json_object_get(results[0], "drawing"), json_object_get(results[1], "drawing")));
    json_decref(results[0]);
    json_decref(results[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(brute_force_finds_all_triangulations),
                                       cmocka_unit_test(all_back_ends_agree_with_brute_force),
                                       cmocka_unit_test(simple_agrees_with_the_formula_with_whites),
                                       cmocka_unit_test(the_cube_needs_every_white_of_the_formula),
                                       cmocka_unit_test(the_examples_have_their_answers),
                                       cmocka_unit_test(isolated_vertices_count_for_compact),
                                       cmocka_unit_test(degenerate_instances_are_drawn),
                                       cmocka_unit_test(the_direct_method_agrees_where_it_applies),
                                       cmocka_unit_test(planted_instances_are_found),
                                       cmocka_unit_test(dense_supports_are_decided_by_the_solver),
                                       cmocka_unit_test(thousands_of_twins_each_get_a_face),
                                       cmocka_unit_test(a_seed_fixes_the_drawing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
