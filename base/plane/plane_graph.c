#include "base/plane/plane_graph.h"

#include "base/map.h"
#include "base/partition.h"

hd_plane_graph hd_plane_graph_new(int vertex_count)
{
    return (hd_plane_graph){.first = {hd_filled(vertex_count, -1), vertex_count, vertex_count}};
}

hd_plane_graph hd_plane_graph_copy(const hd_plane_graph *graph)
{
    const int darts = graph->darts.count;
    return (hd_plane_graph){hd_ints_from(graph->first.at, graph->first.count),
                            {HD_COPY(hd_dart, graph->darts.at, darts), darts, darts}};
}

hd_graph hd_plane_graph_edges(const hd_plane_graph *graph)
{
    hd_graph plain = {.vertex_count = graph->first.count};
    for (int dart = 0; dart < graph->darts.count; dart += 2)
        hd_graph_add(&plain, hd_dart_tail(graph, dart), hd_dart_head(graph, dart));
    return plain;
}

void hd_plane_graph_clear(hd_plane_graph *graph)
{
    HD_CLEAR(&graph->first);
    HD_CLEAR(&graph->darts);
}

int hd_plane_graph_add_vertex(hd_plane_graph *graph)
{
    HD_PUSH(&graph->first, -1);
    return graph->first.count - 1;
}

static void attach(hd_plane_graph *graph, int dart, int tail, int after)
{
    hd_dart *darts = graph->darts.at;
    darts[dart ^ 1].head = tail;
    if (after < 0) {
        graph->first.at[tail] = darts[dart].next = darts[dart].previous = dart;
        return;
    }
    darts[dart].previous = after;
    darts[dart].next = darts[after].next;
    darts[darts[after].next].previous = dart;
    darts[after].next = dart;
}

static void detach(hd_plane_graph *graph, int dart)
{
    hd_dart *darts = graph->darts.at;
    const int next = darts[dart].next, previous = darts[dart].previous;
    darts[previous].next = next;
    darts[next].previous = previous;
    graph->first.at[hd_dart_tail(graph, dart)] = next == dart ? -1 : next;
}

static int new_dart_pair(hd_plane_graph *graph)
{
    HD_PUSH(&graph->darts, (hd_dart){0});
    HD_PUSH(&graph->darts, (hd_dart){0});
    return graph->darts.count - 2;
}

int hd_plane_graph_add_edge(hd_plane_graph *graph, int u, int after_u, int v, int after_v)
{
    const int dart = new_dart_pair(graph);
    attach(graph, dart, u, after_u);
    attach(graph, dart ^ 1, v, after_v);
    return dart;
}

void hd_plane_graph_move_edge(hd_plane_graph *graph, int dart, int after_u, int after_v)
{
    detach(graph, dart);
    detach(graph, dart ^ 1);
    attach(graph, dart, hd_dart_tail(graph, after_u), after_u);
    attach(graph, dart ^ 1, hd_dart_tail(graph, after_v), after_v);
}

static void renumber_dart(hd_plane_graph *graph, int from, int to)
{
    const int tail = hd_dart_tail(graph, from), before = hd_dart_previous(graph, from);
    detach(graph, from);
    attach(graph, to, tail, before == from ? -1 : before);
}

void hd_plane_graph_remove_edge(hd_plane_graph *graph, int dart)
{
    const int last = graph->darts.count - 2;
    detach(graph, dart);
    detach(graph, dart ^ 1);
    for (int side = 0; side < 2 && dart < last; side++)
        renumber_dart(graph, last + side, (dart & ~1) + side);
    graph->darts.count = last;
}

hd_plane_graph hd_plane_graph_from_rotations(const hd_lists *rotations)
{
    hd_plane_graph graph = hd_plane_graph_new(rotations->count);
    /* An edge is made at its lower end, and waits in a list for its upper one. */
    int *waiting = hd_filled(rotations->count, -1), *dart_to = HD_NEW(int, rotations->count);
    hd_ints also_waiting = {0};
    for (int u = 0; u < rotations->count; u++) {
        for (int dart = waiting[u]; dart >= 0; dart = also_waiting.at[dart / 2])
            dart_to[hd_dart_tail(&graph, dart)] = dart ^ 1;
        int last = -1;
        for (int i = 0; i < rotations->at[u].count; i++) {
            const int v = rotations->at[u].at[i], dart = u < v ? new_dart_pair(&graph) : dart_to[v];
            if (u < v) {
                HD_PUSH(&also_waiting, waiting[v]);
                waiting[v] = dart;
            }
            attach(&graph, dart, u, last);
            last = dart;
        }
    }
    HD_CLEAR(&also_waiting);
    free(dart_to);
    free(waiting);
    return graph;
}

int hd_plane_graph_find(const hd_plane_graph *graph, int u, int v)
{
    HD_DARTS_AROUND(dart, graph, u)
        if (hd_dart_head(graph, dart) == v)
            return dart;
    return -1;
}

int hd_plane_graph_degree(const hd_plane_graph *graph, int vertex)
{
    int degree = 0;
    HD_DARTS_AROUND(dart, graph, vertex)
        degree++;
    return degree;
}

int *hd_plane_graph_faces(int *face_count, const hd_plane_graph *graph)
{
    int *face = hd_filled(graph->darts.count, -1);
    *face_count = 0;
    for (int start = 0; start < graph->darts.count; start++) {
        if (face[start] >= 0)
            continue;
        for (int dart = start; face[dart] < 0; dart = hd_dart_along_face(graph, dart))
            face[dart] = *face_count;
        ++*face_count;
    }
    return face;
}

static void connect_components(hd_plane_graph *graph)
{
    hd_partition components = hd_partition_new(graph->first.count);
    for (int dart = 0; dart < graph->darts.count; dart += 2)
        hd_partition_join(&components, hd_dart_tail(graph, dart), hd_dart_head(graph, dart));
    for (int v = 1; v < graph->first.count; v++)
        if (hd_partition_join(&components, v - 1, v))
            hd_plane_graph_add_edge(graph, v - 1, graph->first.at[v - 1], v, graph->first.at[v]);
    hd_partition_clear(&components);
}

/* A few neighbours are quicker to scan than a large table is to reach. */
enum { MOST_SCANNED = 12 };

typedef struct {
    const hd_plane_graph *graph;
    int *degree;
    hd_map of_busy; /* the edges whose ends both have more neighbours than that */
} adjacency;

static void record_edges_at(adjacency *self, int vertex)
{
    HD_DARTS_AROUND(dart, self->graph, vertex)
        if (self->degree[hd_dart_head(self->graph, dart)] > MOST_SCANNED)
            hd_map_put(&self->of_busy, hd_pair_key(vertex, hd_dart_head(self->graph, dart)), 0);
}

static void note_edge(adjacency *self, int u, int v)
{
    if (++self->degree[u] == MOST_SCANNED + 1)
        record_edges_at(self, u);
    if (++self->degree[v] == MOST_SCANNED + 1)
        record_edges_at(self, v);
    if (HD_MIN(self->degree[u], self->degree[v]) > MOST_SCANNED)
        hd_map_put(&self->of_busy, hd_pair_key(u, v), 0);
}

static bool are_adjacent(const adjacency *self, int u, int v)
{
    const int lesser = self->degree[u] < self->degree[v] ? u : v;
    return self->degree[lesser] > MOST_SCANNED
               ? hd_map_get(&self->of_busy, hd_pair_key(u, v)) >= 0
               : hd_plane_graph_find(self->graph, lesser, u + v - lesser) >= 0;
}

/* Cuts corners off each face. A face with more than three sides always has a corner whose ends
 * are distinct and not yet adjacent: at a cut vertex, or else because two chords of one face
 * cannot cross outside it. */
void hd_plane_graph_triangulate(hd_plane_graph *graph)
{
    connect_components(graph);
    adjacency edges = {graph, HD_NEW(int, graph->first.count), {0}};
    const int given = graph->darts.count;
    for (int dart = 0; dart < given; dart++)
        edges.degree[hd_dart_head(graph, dart)]++;
    for (int v = 0; v < graph->first.count; v++)
        if (edges.degree[v] > MOST_SCANNED)
            record_edges_at(&edges, v);
    for (int start = 0; start < given; start++) {
        for (int dart = start;;) {
            const int second = hd_dart_along_face(graph, dart);
            const int third = hd_dart_along_face(graph, second);
            if (hd_dart_along_face(graph, third) == dart)
                break;
            const int a = hd_dart_tail(graph, dart), c = hd_dart_head(graph, second);
            if (a == c || are_adjacent(&edges, a, c)) {
                dart = second;
                continue;
            }
            hd_plane_graph_add_edge(graph, a, dart, c, third);
            note_edge(&edges, a, c);
            dart = third; /* moving on spreads the chords, where staying would make one fan */
        }
    }
    hd_map_clear(&edges.of_busy);
    free(edges.degree);
}
