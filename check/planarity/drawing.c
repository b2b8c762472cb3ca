/* The sweep of Shamos and Hoey. Nodes are visited by x and then y, and a list holds the links that
 * the sweep line meets, from the bottom up. That order is right until the first fault. If the
 * first fault is a node inside a link, the search for the node's place finds that link. If it is a
 * crossing, two links that cross there were neighbours in the list, and all neighbours are tested.
 * Links that overlap do so from a node on, which is inside one of them or begins both. */
#include "check/planarity/drawing.h"

#include "check/geometry/skip_list.h"

typedef struct {
    int x, y, node;
} stop;

typedef struct {
    const hd_polygon *nodes;
    const hd_planarity_graph *graph;
    bool small;  /* all coordinates are integers, and the stops hold them */
    stop *stops; /* the nodes in the order of the sweep; `at` and the links index these */
    int at;
    hd_edge *links; /* u < v, in order of u */
    int *first_out; /* for each stop, the first link that begins there */
    int *first_in, *next_in;
    hd_skip_list met;
    hd_error *why;
} sweep;

static bool small_integer(int *small, const mpq_t value)
{
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0 || mpz_cmpabs_ui(mpq_numref(value), 1 << 29) > 0)
        return false;
    *small = (int)mpz_get_si(mpq_numref(value));
    return true;
}

static int compare_stops(const void *left, const void *right, void *context)
{
    const sweep *state = context;
    const stop *a = left, *b = right;
    if (state->small)
        return a->x != b->x ? a->x - b->x : a->y - b->y;
    return hd_point_compare(&state->nodes->at[a->node], &state->nodes->at[b->node]);
}

static int turn(const sweep *state, int first, int second, int third)
{
    const stop a = state->stops[first], b = state->stops[second], c = state->stops[third];
    const hd_point *exact = state->nodes->at;
    if (!state->small)
        return hd_point_turn(&exact[a.node], &exact[b.node], &exact[c.node]);
    const int64_t area = (int64_t)(b.x - a.x) * (c.y - a.y) - (int64_t)(b.y - a.y) * (c.x - a.x);
    return (area > 0) - (area < 0);
}

/* `count` is 2 for equal points, 3 for a link and a node on it, and 4 for links that cross. */
static bool refuse(const sweep *state, const int *stops, int count)
{
    char *name[4] = {0};
    for (int i = 0; i < count; i++)
        name[i] = hd_node_label(state->graph, state->stops[stops[i]].node);
    if (count == 2)
        hd_refuse(state->why, "%s and %s have the same point", name[0], name[1]);
    else if (count == 3)
        hd_refuse(state->why, "the link from %s to %s runs through %s", name[0], name[1], name[2]);
    else
        hd_refuse(state->why, "the link from %s to %s crosses the link from %s to %s", name[0],
                  name[1], name[2], name[3]);
    for (int i = 0; i < count; i++)
        free(name[i]);
    return false;
}

static bool order_stops(sweep *state)
{
    const int n = state->nodes->count;
    state->small = true;
    for (int v = 0; v < n; v++) {
        stop *own = &state->stops[v];
        own->node = v;
        state->small = state->small && small_integer(&own->x, state->nodes->at[v].x) &&
                       small_integer(&own->y, state->nodes->at[v].y);
    }
    hd_sort_with(state->stops, (size_t)n, sizeof(stop), compare_stops, state);
    for (int i = 1; i < n; i++)
        if (compare_stops(&state->stops[i - 1], &state->stops[i], state) == 0)
            return refuse(state, (const int[]){i - 1, i}, 2);
    return true;
}

static void order_links(sweep *state)
{
    const int n = state->nodes->count;
    const hd_edges *given = &state->graph->graph.edges;
    int *place = HD_NEW(int, n);
    for (int i = 0; i < n; i++)
        place[state->stops[i].node] = i;
    for (int i = 0; i < given->count; i++)
        state->first_out[HD_MIN(place[given->at[i].u], place[given->at[i].v])]++;
    for (int i = 0; i < n; i++)
        state->first_out[i + 1] += state->first_out[i];
    for (int i = 0; i < given->count; i++) {
        const int a = place[given->at[i].u], b = place[given->at[i].v];
        state->links[--state->first_out[HD_MIN(a, b)]] = (hd_edge){HD_MIN(a, b), HD_MAX(a, b)};
    }
    free(place);
}

static bool is_below(int link, const void *context)
{
    const sweep *state = context;
    return turn(state, state->links[link].u, state->links[link].v, state->at) > 0;
}

static int compare_slopes(const void *left, const void *right, void *context)
{
    const hd_edge *a = left, *b = right;
    return turn(context, a->u, b->v, a->v);
}

static bool stay_apart(const sweep *state, int lower, int upper)
{
    if (lower == state->met.end || upper == state->met.end)
        return true;
    const hd_edge a = state->links[lower], b = state->links[upper];
    return turn(state, a.u, a.v, b.u) * turn(state, a.u, a.v, b.v) >= 0 ||
           turn(state, b.u, b.v, a.u) * turn(state, b.u, b.v, a.v) >= 0 ||
           refuse(state, (const int[]){a.u, a.v, b.u, b.v}, 4);
}

static bool visit(sweep *state)
{
    const int at = state->at, first = state->first_out[at], end = state->first_out[at + 1];
    hd_edge *links = state->links;
    for (int link = state->first_in[at]; link >= 0; link = state->next_in[link])
        hd_skip_list_remove(&state->met, link);
    int lower = hd_skip_list_search(&state->met, is_below, state);
    const int upper = hd_skip_list_after(&state->met, lower);
    if (upper != state->met.end && turn(state, links[upper].u, links[upper].v, at) == 0)
        return refuse(state, (const int[]){links[upper].u, links[upper].v, at}, 3);
    hd_sort_with(links + first, (size_t)(end - first), sizeof(hd_edge), compare_slopes, state);
    for (int link = first; link < end; lower = link++) {
        const int to = links[link].v;
        if (link > first && turn(state, at, links[lower].v, to) == 0)
            return refuse(state,
                          (const int[]){at, HD_MAX(to, links[lower].v), HD_MIN(to, links[lower].v)},
                          3);
        if (link == first && !stay_apart(state, lower, link))
            return false;
        hd_skip_list_insert(&state->met, link, lower);
        state->next_in[link] = state->first_in[to];
        state->first_in[to] = link;
    }
    return stay_apart(state, lower, upper);
}

bool hd_check_planarity_drawing(const hd_polygon *nodes, const hd_planarity_graph *links,
                                hd_error *why)
{
    const int n = links->graph.vertex_count, m = links->graph.edges.count;
    if (nodes->count != n)
        return hd_refuse(why, "there are %d points for %d vertices and hubs", nodes->count, n);
    sweep state = {.nodes = nodes,
                   .graph = links,
                   .stops = HD_NEW(stop, n),
                   .links = HD_NEW(hd_edge, m),
                   .first_out = HD_NEW(int, n + 1),
                   .first_in = hd_filled(n, -1),
                   .next_in = HD_NEW(int, m),
                   .met = hd_skip_list_new(m),
                   .why = why};
    bool plane = order_stops(&state);
    if (plane)
        order_links(&state);
    for (; plane && state.at < n; state.at++)
        plane = visit(&state);
    hd_skip_list_clear(&state.met);
    free(state.next_in);
    free(state.first_in);
    free(state.first_out);
    free(state.links);
    free(state.stops);
    return plane;
}
