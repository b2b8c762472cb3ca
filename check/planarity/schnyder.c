/* By Schnyder's theorem a planar graph has three linear orders such that, for every edge uv and
 * every other vertex w, one order has w above u and v. Take such orders, and let `below k u v`,
 * for u < v, and `above k u v w` say so of order k. Every clause accepted here is then true. */
#include "check/planarity/schnyder.h"

#include "base/map.h"
#include "check/proof/refutation.h"

typedef struct {
    int vertex_count;
    hd_map edges;
} known_graph;

/* Whether the literal says that `*low` is below `*high` in the order. */
static bool reads_below(int *low, int *high, const hd_literal *literal, int order, int vertex_count)
{
    const hd_term *atom = &literal->atom;
    if (!hd_term_is(atom, "below", 3) || atom->values[0] != order ||
        !hd_term_below(atom, 1, vertex_count) || atom->values[1] >= atom->values[2])
        return false;
    *low = atom->values[literal->positive ? 1 : 2];
    *high = atom->values[literal->positive ? 2 : 1];
    return true;
}

static bool has_below(const hd_claim *claim, int order, int low, int high)
{
    return HD_CLAIM_HAS(claim, low < high, "below", order, HD_MIN(low, high), HD_MAX(low, high));
}

/* One of a < b, b < c and c < a holds. */
static bool is_cycle(const hd_claim *claim, int order, int vertex_count)
{
    int a, b, from, c;
    if (claim->count != 3 || !reads_below(&a, &b, &claim->literals[0], order, vertex_count))
        return false;
    for (int i = 1; i < 3; i++)
        if (reads_below(&from, &c, &claim->literals[i], order, vertex_count) && from == b && c != a)
            return has_below(claim, order, c, a);
    return false;
}

static bool follows_from_edge(const hd_claim *claim, int u, int v, int other)
{
    int orders = 0;
    for (int order = 0; order < 3; order++) {
        if (HD_CLAIM_HAS(claim, false, "above", order, u, v, other) &&
            (has_below(claim, order, u, other) || has_below(claim, order, v, other)))
            return true;
        orders += HD_CLAIM_HAS(claim, true, "above", order, u, v, other);
    }
    return orders == 3;
}

static bool justify(const hd_claim *claim, void *context, hd_error *why)
{
    const known_graph *graph = context;
    const hd_term *witness = &claim->witness;
    const int *at = witness->values;
    if (hd_term_is(witness, "linear", 1) && hd_term_below(witness, 0, 3))
        return is_cycle(claim, at[0], graph->vertex_count);
    if (!hd_term_is(witness, "schnyder", 3) || !hd_term_below(witness, 0, graph->vertex_count) ||
        !hd_term_distinct(witness, 0))
        return false;
    if (hd_map_get(&graph->edges, hd_pair_key(at[0], at[1])) < 0)
        return hd_refuse(why, "no path joins the ends numbered %d and %d", at[0], at[1]);
    return follows_from_edge(claim, at[0], at[1], at[2]);
}

hd_answer hd_check_no_orders(const json_t *refutation, const hd_graph *graph, hd_budget *budget,
                             hd_error *why)
{
    known_graph known = {.vertex_count = graph->vertex_count};
    for (int i = 0; i < graph->edges.count; i++)
        hd_map_put(&known.edges, hd_pair_key(graph->edges.at[i].u, graph->edges.at[i].v), i);
    const hd_rules rules = {.clause = justify, .context = &known};
    const hd_answer verdict = hd_refutation_check(refutation, &rules, budget, why);
    hd_map_clear(&known.edges);
    return verdict;
}
