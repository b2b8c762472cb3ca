/* Send a node with the ranks r0, r1, r2 to the ray through (2^r0, 2^r1, 2^r2), and cut the rays
 * with a plane. If the edges ab and cd met, then αa + βb = γc + δd, with α the largest factor, say.
 * But a is above c and d in some order, and in that coordinate αa alone exceeds the right side. So
 * the drawing is plane, and the order of the edges round each node can be read from it. Only a
 * leaf may lie on an edge, and a leaf can go anywhere. */
#include "decode/planarity/orders.h"

#include "base/numbers/point.h"
#include "encode/planarity/schnyder.h"

static bool read_ranks(int *rank, int n, const bool *model, int first_variable, int order)
{
    bool *taken = HD_NEW(bool, n), linear = true;
    for (int v = 0; v < n; v++) {
        for (int u = 0; u < n; u++)
            rank[v] +=
                u != v && hd_model_holds(model, hd_planar_below(first_variable, n, order, u, v));
        linear &= !taken[rank[v]];
        taken[rank[v]] = true;
    }
    free(taken);
    return linear;
}

static bool is_realizer(const int *ranks, const hd_graph *graph)
{
    const int n = graph->vertex_count;
    for (int i = 0; i < graph->edges.count; i++)
        for (int other = 0; other < n; other++) {
            const hd_edge edge = graph->edges.at[i];
            bool above = other == edge.u || other == edge.v;
            for (const int *rank = ranks; rank < ranks + 3 * n; rank += n)
                above |= rank[other] > rank[edge.u] && rank[other] > rank[edge.v];
            if (!above)
                return false;
        }
    return true;
}

static void set_power_of_two(mpq_t value, int exponent)
{
    mpq_set_ui(value, 1, 1);
    if (exponent >= 0)
        mpq_mul_2exp(value, value, (mp_bitcnt_t)exponent);
    else
        mpq_div_2exp(value, value, (mp_bitcnt_t)-exponent);
}

typedef struct {
    const hd_point *points;
    const hd_lists *neighbours;
    int centre;
} fan;

/* 0 and 1 are the two half-planes round the centre; the leaves come last. */
static int sector(const fan *around, int node)
{
    if (around->neighbours->at[node].count == 1)
        return 2;
    return hd_point_compare(&around->points[node], &around->points[around->centre]) < 0;
}

static int compare_directions(const void *left, const void *right, void *context)
{
    const fan *around = context;
    const int a = *(const int *)left, b = *(const int *)right;
    if (sector(around, a) != sector(around, b))
        return sector(around, a) - sector(around, b);
    if (sector(around, a) == 2)
        return a - b;
    return hd_point_turn(&around->points[around->centre], &around->points[b], &around->points[a]);
}

static hd_plane_graph embed_kernel(const hd_kernel *kernel, const int *ranks)
{
    const int n = kernel->graph.vertex_count;
    hd_polygon points = {0};
    for (int v = 0; v < n; v++) {
        hd_point *point = hd_polygon_extend(&points);
        set_power_of_two(point->x, ranks[v] - ranks[2 * n + v]);
        set_power_of_two(point->y, ranks[n + v] - ranks[2 * n + v]);
    }
    hd_lists neighbours = hd_graph_neighbours(&kernel->graph);
    hd_lists rotations = hd_lists_new(kernel->node_count);
    for (int v = 0; v < n; v++) {
        hd_ints *own = &neighbours.at[v];
        if (own->count > 2)
            hd_sort_with(own->at, (size_t)own->count, sizeof(int), compare_directions,
                         &(fan){points.at, &neighbours, v});
        for (int i = 0; i < own->count; i++)
            HD_PUSH(&rotations.at[kernel->nodes.at[v]], kernel->nodes.at[own->at[i]]);
    }
    const hd_plane_graph embedding = hd_plane_graph_from_rotations(&rotations);
    hd_lists_clear(&rotations);
    hd_lists_clear(&neighbours);
    hd_polygon_clear(&points);
    return embedding;
}

static void remember(hd_map *dart_of, const hd_plane_graph *graph, int dart)
{
    hd_map_put(dart_of, hd_pair_key(hd_dart_tail(graph, dart), hd_dart_head(graph, dart)), dart);
}

/* A node of degree 2 goes beside the edge between its neighbours, which stays. */
static void put_back_removed(hd_plane_graph *graph, const hd_kernel *kernel)
{
    hd_map dart_of = {0};
    for (int dart = 0; dart < graph->darts.count; dart += 2)
        remember(&dart_of, graph, dart);
    for (int i = kernel->removals.count - 1; i >= 0; i--) {
        const hd_removal step = kernel->removals.at[i];
        if (step.a < 0)
            continue;
        int beside = graph->first.at[step.a];
        if (step.b >= 0) {
            beside = hd_map_get(&dart_of, hd_pair_key(step.a, step.b));
            beside ^= hd_dart_tail(graph, beside) != step.a;
        }
        const int out = hd_plane_graph_add_edge(graph, step.node, -1, step.a, beside);
        remember(&dart_of, graph, out);
        if (step.b >= 0)
            remember(&dart_of, graph,
                     hd_plane_graph_add_edge(graph, step.node, out, step.b,
                                             hd_dart_previous(graph, beside ^ 1)));
    }
    hd_map_clear(&dart_of);
}

bool hd_embed_from_orders(hd_plane_graph *embedding, const hd_kernel *kernel, const bool *model,
                          int first_variable)
{
    const int n = kernel->graph.vertex_count;
    int *ranks = HD_NEW(int, 3 * n);
    bool ok = true;
    for (int order = 0; order < 3; order++)
        ok = ok && read_ranks(ranks + order * n, n, model, first_variable, order);
    ok = ok && is_realizer(ranks, &kernel->graph);
    if (ok) {
        *embedding = embed_kernel(kernel, ranks);
        put_back_removed(embedding, kernel);
    }
    free(ranks);
    return ok;
}
