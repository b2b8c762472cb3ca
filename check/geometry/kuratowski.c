/* Walks from each vertex of degree over 2 through those of degree 2. Such paths cannot share an
 * inner vertex, so it is enough that they link the right pairs. */
#include "check/geometry/kuratowski.h"

enum { K5_BRANCHES = 5, K33_BRANCHES = 6 };

/* Renumbers the ends by their places in `ends`, which it fills. */
static hd_lists compact_neighbours(hd_ints *ends, const hd_edges *edges)
{
    for (int i = 0; i < edges->count; i++) {
        HD_PUSH(ends, edges->at[i].u);
        HD_PUSH(ends, edges->at[i].v);
    }
    hd_ints_make_set(ends);
    hd_graph graph = {.vertex_count = ends->count};
    for (int i = 0; i < edges->count; i++)
        hd_graph_add(&graph, hd_ints_search(ends, edges->at[i].u),
                     hd_ints_search(ends, edges->at[i].v));
    hd_graph_simplify(&graph);
    const hd_lists neighbours = hd_graph_neighbours(&graph);
    hd_graph_clear(&graph);
    return neighbours;
}

/* A bit for each of the `branches` that a path from `start` leads to. */
static unsigned linked_branches(const hd_lists *neighbours, const hd_ints *branches, int start)
{
    unsigned linked = 0;
    for (int i = 0; i < neighbours->at[start].count; i++) {
        int from = start, at = neighbours->at[start].at[i];
        while (neighbours->at[at].count == 2) {
            const int next = neighbours->at[at].at[neighbours->at[at].at[0] == from];
            from = at;
            at = next;
        }
        const int branch = hd_ints_search(branches, at);
        linked |= branch >= 0 ? 1U << branch : 0;
    }
    return linked;
}

static bool links_are_complete(const hd_lists *neighbours, const hd_ints *branches)
{
    if (branches->count != K5_BRANCHES && branches->count != K33_BRANCHES)
        return false;
    const unsigned all = (1U << branches->count) - 1;
    const unsigned far_side = linked_branches(neighbours, branches, branches->at[0]);
    for (int i = 0; i < branches->count; i++) {
        const unsigned other_side = far_side >> i & 1 ? all & ~far_side : far_side;
        const unsigned wanted = branches->count == K5_BRANCHES ? all & ~(1U << i) : other_side;
        if (linked_branches(neighbours, branches, branches->at[i]) != wanted)
            return false;
    }
    return branches->count == K5_BRANCHES || __builtin_popcount(far_side) == 3;
}

bool hd_check_kuratowski(hd_ints *branches, const hd_edges *edges, hd_error *why)
{
    hd_ints ends = {0}, found = {0};
    hd_lists neighbours = compact_neighbours(&ends, edges);
    for (int v = 0; v < ends.count; v++)
        if (neighbours.at[v].count > 2)
            HD_PUSH(&found, v);
    const bool holds = links_are_complete(&neighbours, &found);
    for (int i = 0; holds && branches && i < found.count; i++)
        HD_PUSH(branches, ends.at[found.at[i]]);
    hd_lists_clear(&neighbours);
    HD_CLEAR(&found);
    HD_CLEAR(&ends);
    return holds || hd_refuse(why, "the edges are no subdivision of K5 or K3,3");
}
