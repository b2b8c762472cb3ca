/* A node of degree 0 or 1 can be added to any plane drawing. One of degree 2 can be drawn beside
 * an edge between its neighbours, and that edge can be drawn along its two links. */
#include "encode/planarity/kernel.h"

typedef struct {
    hd_lists neighbours; /* including those that are gone */
    int *degree;
    bool *gone;
    hd_ints waiting;
} reduction;

static void lose_edge(reduction *state, int node)
{
    if (node >= 0 && --state->degree[node] == 2)
        HD_PUSH(&state->waiting, node);
}

static void remove_node(hd_kernel *kernel, reduction *state, int node)
{
    int ends[] = {-1, -1}, found = 0;
    for (int i = 0; i < state->neighbours.at[node].count; i++)
        if (!state->gone[state->neighbours.at[node].at[i]])
            ends[found++] = state->neighbours.at[node].at[i];
    state->gone[node] = true;
    HD_PUSH(&kernel->removals, (hd_removal){node, ends[0], ends[1]});
    if (found == 2 && hd_map_get(&kernel->through, hd_pair_key(ends[0], ends[1])) < 0) {
        hd_map_put(&kernel->through, hd_pair_key(ends[0], ends[1]), node + 1);
        HD_PUSH(&state->neighbours.at[ends[0]], ends[1]);
        HD_PUSH(&state->neighbours.at[ends[1]], ends[0]);
    } else {
        lose_edge(state, ends[0]);
        lose_edge(state, ends[1]);
    }
}

static void collect_rest(hd_kernel *kernel, const reduction *state)
{
    int *place = HD_NEW(int, kernel->node_count);
    for (int v = 0; v < kernel->node_count; v++) {
        if (state->gone[v])
            continue;
        place[v] = kernel->graph.vertex_count++;
        HD_PUSH(&kernel->nodes, v);
        for (int i = 0; i < state->neighbours.at[v].count; i++) {
            const int u = state->neighbours.at[v].at[i];
            if (u < v && !state->gone[u])
                hd_graph_add(&kernel->graph, place[u], place[v]);
        }
    }
    free(place);
}

hd_kernel hd_kernel_new(const hd_graph *graph, hd_budget *budget)
{
    const int n = graph->vertex_count;
    hd_kernel kernel = {.node_count = n};
    reduction state = {hd_graph_neighbours(graph), HD_NEW(int, n), HD_NEW(bool, n), {0}};
    for (int i = 0; i < graph->edges.count; i++)
        hd_map_put(&kernel.through, hd_pair_key(graph->edges.at[i].u, graph->edges.at[i].v), 0);
    for (int v = 0; v < n; v++) {
        state.degree[v] = state.neighbours.at[v].count;
        if (state.degree[v] <= 2)
            HD_PUSH(&state.waiting, v);
    }
    for (int i = 0; i < state.waiting.count && !hd_budget_spent(budget); i++)
        remove_node(&kernel, &state, state.waiting.at[i]);
    collect_rest(&kernel, &state);
    HD_CLEAR(&state.waiting);
    free(state.gone);
    free(state.degree);
    hd_lists_clear(&state.neighbours);
    return kernel;
}

hd_kernel hd_kernel_whole(const hd_graph *graph)
{
    return hd_kernel_new(graph, &(hd_budget){.stop = HD_STOP_TIME});
}

void hd_kernel_clear(hd_kernel *kernel)
{
    HD_CLEAR(&kernel->nodes);
    hd_graph_clear(&kernel->graph);
    HD_CLEAR(&kernel->removals);
    hd_map_clear(&kernel->through);
}

hd_lists hd_kernel_paths(const hd_kernel *kernel)
{
    hd_lists paths = hd_lists_new(kernel->graph.edges.count);
    hd_ints ahead = {0};
    for (int e = 0; e < paths.count; e++) {
        hd_ints *path = &paths.at[e];
        HD_PUSH(path, kernel->nodes.at[kernel->graph.edges.at[e].u]);
        HD_PUSH(&ahead, kernel->nodes.at[kernel->graph.edges.at[e].v]);
        while (ahead.count) {
            const int middle =
                hd_map_get(&kernel->through, hd_pair_key(HD_LAST(path), HD_LAST(&ahead))) - 1;
            if (middle >= 0)
                HD_PUSH(&ahead, middle);
            else
                HD_PUSH(path, HD_POP(&ahead));
        }
    }
    HD_CLEAR(&ahead);
    return paths;
}
