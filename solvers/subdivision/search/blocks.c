/* Hopcroft and Tarjan's depth-first search. The nodes are the vertices, and then the sets. */
#include "solvers/subdivision/search/blocks.h"

typedef struct {
    const hd_set_system *system;
    hd_lists sets_of;
    int *depth, *low, *next; /* of each node: from 1, the least that it reaches, its next edge */
    hd_edges open;           /* incidences, as a set and a vertex, that are in no block yet */
    int *latest;             /* of each set: a vertex in its latest block, or -1 */
    hd_graph *joints;
    hd_blocks blocks;
} splitter;

static hd_edge incidence_of(const splitter *self, int a, int b)
{
    return (hd_edge){HD_MAX(a, b) - self->system->vertex_count, HD_MIN(a, b)};
}

static int by_set_and_vertex(const void *left, const void *right)
{
    const hd_edge *a = left, *b = right;
    return a->u != b->u ? a->u - b->u : a->v - b->v;
}

/* Two blocks of one set meet nowhere else, so an edge between them keeps the support planar. */
static void close_block(splitter *self, hd_edge first)
{
    int start = self->open.count - 1;
    while (by_set_and_vertex(&self->open.at[start], &first) != 0)
        start--;
    hd_edge *incidences = self->open.at + start;
    const int count = self->open.count - start;
    self->open.count = start;
    qsort(incidences, (size_t)count, sizeof *incidences, by_set_and_vertex);
    hd_lists traces = {0};
    hd_ints hyperedges = {0};
    for (int i = 0; i < count; i++) {
        const int set = incidences[i].u, vertex = incidences[i].v;
        if (i == 0 || set != incidences[i - 1].u) {
            if (self->latest[set] >= 0)
                hd_graph_add(self->joints, self->latest[set], vertex);
            self->latest[set] = vertex;
            HD_PUSH(&traces, (hd_ints){0});
            HD_PUSH(&hyperedges, self->system->hyperedges.at[set]);
        }
        HD_PUSH(&HD_LAST(&traces), vertex);
    }
    if (count > 1)
        HD_PUSH(&self->blocks, hd_subsystem_from(&traces, hyperedges.at));
    hd_lists_clear(&traces);
    HD_CLEAR(&hyperedges);
}

/* The node's next neighbour, or -1. */
static int step_from(splitter *self, int node)
{
    const int n = self->system->vertex_count;
    const hd_ints *others = node < n ? &self->sets_of.at[node] : &self->system->sets.at[node - n];
    return self->next[node] < others->count ? others->at[self->next[node]++] + (node < n ? n : 0)
                                            : -1;
}

static void explore(splitter *self, int root)
{
    hd_ints path = hd_ints_from(&root, 1);
    self->depth[root] = self->low[root] = 1;
    while (path.count > 0) {
        const int node = HD_LAST(&path), other = step_from(self, node);
        if (other < 0 && --path.count > 0) {
            const int parent = HD_LAST(&path);
            self->low[parent] = HD_MIN(self->low[parent], self->low[node]);
            if (self->low[node] >= self->depth[parent])
                close_block(self, incidence_of(self, parent, node));
        } else if (other >= 0 && self->depth[other] == 0) {
            HD_PUSH(&self->open, incidence_of(self, node, other));
            HD_PUSH(&path, other);
            self->depth[other] = self->low[other] = path.count;
        } else if (other >= 0 && self->depth[other] < self->depth[node] - 1) {
            HD_PUSH(&self->open, incidence_of(self, node, other));
            self->low[node] = HD_MIN(self->low[node], self->depth[other]);
        }
    }
    HD_CLEAR(&path);
}

hd_blocks hd_split_into_blocks(hd_graph *joints, const hd_set_system *system)
{
    const int n = system->vertex_count, nodes = n + system->sets.count;
    *joints = (hd_graph){.vertex_count = n};
    splitter self = {.system = system,
                     .sets_of = hd_set_system_incidences(system),
                     .depth = HD_NEW(int, nodes),
                     .low = HD_NEW(int, nodes),
                     .next = HD_NEW(int, nodes),
                     .latest = hd_filled(system->sets.count, -1),
                     .joints = joints};
    for (int node = n; node < nodes; node++)
        if (self.depth[node] == 0)
            explore(&self, node);
    hd_lists_clear(&self.sets_of);
    HD_CLEAR(&self.open);
    free(self.depth);
    free(self.low);
    free(self.next);
    free(self.latest);
    return self.blocks;
}
