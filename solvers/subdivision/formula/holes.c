/* Take a spanning forest of the region's edges. Each other edge parts two of its triangles, or a
 * triangle from what is not filled, and so is an edge of a dual graph. A cycle in that graph is a
 * slit from a hole to another hole or to the outside: each triangle has none or two of its edges.
 * A cycle of the region that crosses the slit once therefore bounds no triangles. */
#include "solvers/subdivision/formula/holes.h"

#include "base/partition.h"

/* A list of edges with the same numbers in the region's graph and in its dual. */
typedef struct {
    hd_graph primal, dual; /* node 0 of the dual is all that is not filled */
    bool *usable;          /* by the path at hand */
} region_graphs;

static region_graphs restrict_to(const hd_complex *complex, const hd_ints *members)
{
    region_graphs self = {.primal.vertex_count = members->count, .dual.vertex_count = 1};
    hd_map number = {0};
    for (int i = 0; i < complex->graph.edges.count; i++) {
        const hd_edge edge = complex->graph.edges.at[i];
        const int u = hd_ints_search(members, edge.u), v = hd_ints_search(members, edge.v);
        if (u < 0 || v < 0)
            continue;
        hd_map_put(&number, hd_pair_key(edge.u, edge.v), self.primal.edges.count);
        hd_graph_add(&self.primal, u, v);
        hd_graph_add(&self.dual, 0, 0);
    }
    for (int i = 0; i < complex->triangles.count; i++) {
        const int *corners = complex->triangles.at[i].at;
        int sides[3];
        for (int c = 0; c < 3; c++)
            sides[c] = hd_map_get(&number, hd_pair_key(corners[c], corners[(c + 1) % 3]));
        if (sides[0] < 0 || sides[1] < 0 || sides[2] < 0)
            continue;
        for (int c = 0; c < 3; c++) {
            hd_edge *parted = &self.dual.edges.at[sides[c]];
            *parted = (hd_edge){self.dual.vertex_count, parted->u};
        }
        self.dual.vertex_count++;
    }
    self.usable = HD_NEW(bool, self.primal.edges.count);
    hd_map_clear(&number);
    return self;
}

/* The edges of a shortest cycle through `closing` whose other edges are usable, in order. */
static hd_ints shortest_cycle(const hd_graph *graph, const bool *usable, int closing)
{
    hd_lists incident = hd_lists_new(graph->vertex_count);
    for (int i = 0; i < graph->edges.count; i++)
        if (usable[i]) {
            HD_PUSH(&incident.at[graph->edges.at[i].u], i);
            HD_PUSH(&incident.at[graph->edges.at[i].v], i);
        }
    const hd_edge ends = graph->edges.at[closing];
    int *reached_by = hd_filled(graph->vertex_count, -1);
    hd_ints queue = hd_ints_from(&ends.u, 1), cycle = hd_ints_from(&closing, 1);
    reached_by[ends.u] = closing;
    for (int next = 0; reached_by[ends.v] < 0; next++) {
        const int node = queue.at[next];
        for (int i = 0; i < incident.at[node].count; i++) {
            const int edge = incident.at[node].at[i];
            const int other = graph->edges.at[edge].u + graph->edges.at[edge].v - node;
            if (reached_by[other] < 0) {
                reached_by[other] = edge;
                HD_PUSH(&queue, other);
            }
        }
    }
    for (int node = ends.v; node != ends.u;) {
        const hd_edge step = graph->edges.at[reached_by[node]];
        HD_PUSH(&cycle, reached_by[node]);
        node = step.u + step.v - node;
    }
    HD_CLEAR(&queue);
    free(reached_by);
    hd_lists_clear(&incident);
    return cycle;
}

static void learn_hole(hd_complex_formula *formula, hd_region region, const region_graphs *self,
                       const bool *in_dual_forest, int closing)
{
    const int *members = region.members->at;
    const hd_edge *edges = self->primal.edges.at;
    hd_ints across = shortest_cycle(&self->dual, in_dual_forest, closing);
    hd_edges slit = {0};
    for (int i = 0; i < self->primal.edges.count; i++)
        self->usable[i] = true;
    for (int i = 0; i < across.count; i++) {
        self->usable[across.at[i]] = false;
        HD_PUSH(&slit, (hd_edge){members[edges[across.at[i]].u], members[edges[across.at[i]].v]});
    }
    hd_ints round = shortest_cycle(&self->primal, self->usable, closing);
    hd_edges cycle = {0};
    for (int i = 0; i < round.count; i++)
        HD_PUSH(&cycle, (hd_edge){members[edges[round.at[i]].u], members[edges[round.at[i]].v]});
    hd_encode_hole(formula, region, &cycle, &slit);
    HD_CLEAR(&cycle);
    HD_CLEAR(&round);
    HD_CLEAR(&slit);
    HD_CLEAR(&across);
}

int hd_learn_holes(hd_complex_formula *formula, const hd_complex *complex, hd_region region)
{
    region_graphs self = restrict_to(complex, region.members);
    hd_partition parts = hd_partition_new(self.primal.vertex_count);
    hd_partition dual_parts = hd_partition_new(self.dual.vertex_count);
    bool *in_dual_forest = HD_NEW(bool, self.primal.edges.count);
    int holes = 0;
    /* The forest takes the best covered edges first, which leaves short slits. */
    for (int covered = 2; covered >= 0; covered--)
        for (int i = 0; i < self.primal.edges.count; i++) {
            const hd_edge edge = self.primal.edges.at[i], parted = self.dual.edges.at[i];
            if ((parted.u > 0) + (parted.v > 0) != covered ||
                hd_partition_join(&parts, edge.u, edge.v))
                continue;
            in_dual_forest[i] = hd_partition_join(&dual_parts, parted.u, parted.v);
            if (!in_dual_forest[i]) {
                learn_hole(formula, region, &self, in_dual_forest, i);
                holes++;
            }
        }
    free(in_dual_forest);
    hd_partition_clear(&dual_parts);
    hd_partition_clear(&parts);
    free(self.usable);
    hd_graph_clear(&self.dual);
    hd_graph_clear(&self.primal);
    return holes;
}
