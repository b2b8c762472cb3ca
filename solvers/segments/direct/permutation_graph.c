/* A graph is a permutation graph exactly when it and its complement can be oriented transitively.
 * The two orientations together are then a total order, and with the graph's reversed, another.
 *
 * In a transitive orientation, an arc a -> b forces a -> c for each neighbour c of a that is none
 * of b, and c -> b likewise. Orienting an edge with all that it forces, removing those edges and
 * going on with the rest gives a transitive orientation, unless an edge is forced both ways; then
 * there is none. */
#include "solvers/segments/direct/permutation_graph.h"

#include "base/set.h"

enum { ARCS_BETWEEN_POLLS = 1024 };

typedef struct {
    int words;
    hd_word *left, *out, *in; /* a row for each vertex: edges not yet removed, and arcs */
    hd_edges forced;          /* the arcs that the current choice has forced */
} orientation;

static hd_word *row(const orientation *state, hd_word *matrix, int vertex)
{
    return matrix + (size_t)vertex * (size_t)state->words;
}

static bool force(orientation *state, int tail, int head)
{
    hd_set_add(row(state, state->out, tail), head);
    hd_set_add(row(state, state->in, head), tail);
    HD_PUSH(&state->forced, (hd_edge){tail, head});
    return !hd_set_has(row(state, state->out, head), tail);
}

/* The edge between `pivot` and `other` points away from the pivot, or towards it. So must every
 * edge from the pivot to a non-neighbour of `other`. */
static bool force_at(orientation *state, int pivot, int other, bool away)
{
    const hd_word *near = row(state, state->left, pivot), *shared = row(state, state->left, other);
    const hd_word *done = row(state, away ? state->out : state->in, pivot);
    for (int i = 0; i < state->words; i++)
        for (hd_word fresh = near[i] & ~shared[i] & ~done[i]; fresh; fresh &= fresh - 1) {
            const int third = 64 * i + __builtin_ctzll(fresh);
            if (!(away ? force(state, pivot, third) : force(state, third, pivot)))
                return false;
        }
    return true;
}

static bool orient_class(orientation *state, int tail, int head, hd_budget *budget)
{
    state->forced.count = 0;
    force(state, tail, head);
    for (int i = 0; i < state->forced.count; i++) {
        const hd_edge arc = state->forced.at[i];
        if (!force_at(state, arc.u, arc.v, true) || !force_at(state, arc.v, arc.u, false) ||
            (i % ARCS_BETWEEN_POLLS == 0 && hd_budget_spent(budget)))
            return false;
    }
    for (int i = 0; i < state->forced.count; i++) {
        const hd_edge arc = state->forced.at[i];
        hd_set_remove(row(state, state->left, arc.u), arc.v);
        hd_set_remove(row(state, state->left, arc.v), arc.u);
    }
    return true;
}

/* Orients the graph or its complement, and adds each vertex's in-degree to `first`. `second` gets
 * the same for the complement, and the out-degree for the graph. */
static bool add_orientation(int *first, int *second, const hd_graph *graph, bool complement,
                            hd_budget *budget)
{
    const int count = graph->vertex_count, words = hd_set_words(count);
    orientation state = {.words = words,
                         .left = HD_NEW(hd_word, count * words),
                         .out = HD_NEW(hd_word, count * words),
                         .in = HD_NEW(hd_word, count * words)};
    for (int u = 0; complement && u < count; u++)
        for (int v = 0; v < count; v++)
            if (u != v)
                hd_set_add(row(&state, state.left, u), v);
    void (*const record)(hd_word *, int) = complement ? hd_set_remove : hd_set_add;
    for (int i = 0; i < graph->edges.count; i++) {
        record(row(&state, state.left, graph->edges.at[i].u), graph->edges.at[i].v);
        record(row(&state, state.left, graph->edges.at[i].v), graph->edges.at[i].u);
    }

    bool oriented = true;
    for (int u = 0; u < count; u++)
        HD_SET_EACH(v, row(&state, state.left, u), words)
            oriented = oriented && orient_class(&state, u, v, budget);
    for (int v = 0; v < count; v++) {
        first[v] += hd_set_count(row(&state, state.in, v), words);
        second[v] += hd_set_count(row(&state, complement ? state.in : state.out, v), words);
    }
    free(state.left);
    free(state.out);
    free(state.in);
    HD_CLEAR(&state.forced);
    return oriented;
}

bool hd_permutation_graph_orders(int *first, int *second, const hd_graph *graph, hd_budget *budget)
{
    if (graph->vertex_count > HD_MAX_PERMUTATION_VERTICES)
        return false;
    for (int v = 0; v < graph->vertex_count; v++)
        first[v] = second[v] = 0;
    return add_orientation(first, second, graph, false, budget) &&
           add_orientation(first, second, graph, true, budget);
}
