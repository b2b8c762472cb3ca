/* Each direct algorithm for segments against the solver route, on all small instances of its class
 * up to isomorphism, in all four variants. */
#include "base/drawings/arrangement.h"
#include "solvers/segments/direct/direct.h"
#include "tests/support/segment_families.h"
#include "tests/support/testing.h"

enum { MOST_ITEMS = 6, MOST_SETS = 32 };

/* Lists of subsets of some items, as bit masks. In a dual class the items are the hyperedges. */
typedef struct {
    int items;
    bool dual;
    int least_size, most_size; /* of a subset */
    int most_copies;           /* of one subset */
    int most_uses;             /* of one item */
    bool linear;
    unsigned algorithms;
} class;

typedef struct {
    int masks[MOST_SETS], count; /* in falling order */
} listing;

static bool can_add(const class *c, const listing *list, int mask)
{
    const int size = __builtin_popcount((unsigned)mask);
    int copies = 1, uses[MOST_ITEMS] = {0};
    for (int i = 0; i < list->count; i++) {
        const int common = list->masks[i] & mask;
        copies += list->masks[i] == mask;
        if (c->linear && __builtin_popcount((unsigned)common) > 1)
            return false;
        for (int item = 0; item < c->items; item++)
            if (common >> item & 1 && ++uses[item] == c->most_uses)
                return false;
    }
    return size >= c->least_size && size <= c->most_size && copies <= c->most_copies;
}

/* Whether the renumbering of the items with this number gives a later listing. */
static bool renumbering_gains(const class *c, const listing *list, int number)
{
    int image[MOST_ITEMS], masks[MOST_SETS] = {0};
    for (int i = 0; i < c->items; i++) {
        const int other = number % (i + 1);
        number /= i + 1;
        image[i] = other < i ? image[other] : i;
        image[other] = i;
    }
    for (int i = 0; i < list->count; i++)
        for (int item = 0; item < c->items; item++)
            masks[i] |= (list->masks[i] >> item & 1) << image[item];
    qsort(masks, (size_t)list->count, sizeof *masks, hd_int_compare);
    for (int i = 0; i < list->count; i++)
        if (masks[list->count - 1 - i] != list->masks[i])
            return masks[list->count - 1 - i] > list->masks[i];
    return false;
}

/* The start of a canonical listing is canonical, so only these need to be extended. */
static bool is_canonical(const class *c, const listing *list)
{
    int renumberings = 1;
    for (int i = 2; i <= c->items; i++)
        renumberings *= i;
    for (int number = 0; number < renumberings; number++)
        if (renumbering_gains(c, list, number))
            return false;
    return true;
}

/* As a line of a batch. */
static char *text_of(const class *c, const listing *list)
{
    hd_text text = {0};
    for (int e = 0; e < (c->dual ? c->items : list->count); e++) {
        const char *joint = text.size ? "; " : "";
        for (int v = 0; v < (c->dual ? list->count : c->items); v++)
            if (c->dual ? list->masks[v] >> e & 1 : list->masks[e] >> v & 1) {
                hd_text_print(&text, "%s%d", joint, v);
                joint = " ";
            }
    }
    return hd_text_take(&text);
}

/* Adds to the count of each answer that the direct algorithms give. */
static void compare_routes(int answers[3], const char *text, unsigned algorithms)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    for (int variant = 0; variant < 4; variant++) {
        const hd_options options = {.strict = variant & 1, .crossing_free = variant & 2};
        hd_outcome direct = judged_direct_outcome(hypergraph, &options, algorithms);
        char *question = hd_format("segments --method sat%s%s", options.strict ? " --strict" : "",
                                   options.crossing_free ? " --crossing-free" : "");
        if (direct.answer != HD_UNKNOWN && answer_for(question, text) != direct.answer)
            fail_msg("%s on %s differs from %s", question, text, direct.method);
        answers[direct.answer]++;
        free(question);
        hd_outcome_clear(&direct, hd_arrangement_free);
    }
    hd_hypergraph_free(hypergraph);
}

/* Returns how many instances the class has. */
static int compare_on_class(int answers[3], class c)
{
    HD_VECTOR(listing) found = {0};
    HD_PUSH(&found, (listing){0});
    for (int i = 0; i < found.count; i++) {
        const listing list = found.at[i];
        for (int mask = list.count ? list.masks[list.count - 1] : (1 << c.items) - 1; mask;
             mask--) {
            listing longer = list;
            longer.masks[longer.count++] = mask;
            if (!can_add(&c, &list, mask) || !is_canonical(&c, &longer))
                continue;
            HD_PUSH(&found, longer);
            char *text = text_of(&c, &longer);
            compare_routes(answers, text, c.algorithms);
            free(text);
        }
    }
    const int count = found.count - 1;
    print_message("%d instances: %d yes, %d no, %d outside the class\n", count, answers[HD_YES],
                  answers[HD_NO], answers[HD_UNKNOWN]);
    HD_CLEAR(&found);
    return count;
}

static void graphs(void **state)
{
    int answers[3] = {0};
    const int count = compare_on_class(
        answers, (class){6, false, 2, 2, 1, 9, true, HD_SEGMENTS_PLANAR | HD_SEGMENTS_CONVEX});
    assert_int_equal(answers[HD_UNKNOWN], 0);
    assert_true(answers[HD_NO] > 0);
    assert_int_equal(count, 156 - 1); /* all graphs on six vertices but the empty one */
}

static void hypergraphs_that_are_not_linear(void **state)
{
    int answers[3] = {0};
    compare_on_class(answers, (class){4, false, 2, 4, 1, 4, false, HD_SEGMENTS_LINEARITY});
    assert_true(answers[HD_NO] > 0);
}

static void linear_of_degree_two(void **state)
{
    int answers[3] = {0};
    const int count =
        compare_on_class(answers, (class){4, true, 1, 2, 1, 9, true, HD_SEGMENTS_TANGENTS});
    assert_true(answers[HD_YES] >= 2 * count);
}

static void rank_three_of_degree_two(void **state)
{
    int answers[3] = {0};
    const int count =
        compare_on_class(answers, (class){5, true, 1, 2, 3, 3, false, HD_SEGMENTS_SIBLINGS});
    assert_true(answers[HD_YES] + answers[HD_NO] >= count && answers[HD_NO] > 0);
}

static void permutation_graphs(void **state)
{
    int answers[3] = {0};
    compare_on_class(answers, (class){5, true, 2, 2, 1, 9, true, HD_SEGMENTS_PERMUTATION});
    assert_true(answers[HD_YES] > answers[HD_UNKNOWN]);
}

static void hyperedges_on_the_outer_face(void **state)
{
    int answers[3] = {0};
    compare_on_class(answers, (class){5, true, 1, 6, 1, 9, true, HD_SEGMENTS_OUTER_FACE});
    assert_true(answers[HD_YES] > answers[HD_UNKNOWN]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(graphs),
                                       cmocka_unit_test(hypergraphs_that_are_not_linear),
                                       cmocka_unit_test(linear_of_degree_two),
                                       cmocka_unit_test(rank_three_of_degree_two),
                                       cmocka_unit_test(permutation_graphs),
                                       cmocka_unit_test(hyperedges_on_the_outer_face)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
