#include "solvers/segments/direct/part.h"

#include "base/partition.h"
#include "instances/hypergraph/repeats.h"

hd_graph hd_segment_part_incidence_graph(const hd_segment_part *part)
{
    hd_graph graph = {.vertex_count = part->vertices.count + part->edges.count};
    for (int e = 0; e < part->edges.count; e++)
        for (int i = 0; i < part->members.at[e].count; i++)
            hd_graph_add(&graph, part->members.at[e].at[i], part->vertices.count + e);
    return graph;
}

int hd_segment_part_other_edge(const hd_segment_part *part, int vertex, int edge)
{
    const hd_ints *edges = &part->edges_of.at[vertex];
    return edges->count < 2 ? -1 : edges->at[edges->at[0] == edge];
}

static bool outranks(const hd_lists *neighbours, int node, int other)
{
    const int degree = neighbours->at[node].count, other_degree = neighbours->at[other].count;
    return degree != other_degree ? degree > other_degree : node > other;
}

/* Two hyperedges that share two vertices are a 4-cycle of the incidence graph. Looking for it only
 * from its node of highest degree charges each link the smaller degree of its ends, so a vertex in
 * all hyperedges, or a hyperedge of all vertices, costs linear time. */
static bool find_four_cycle(int cycle[4], const hd_lists *neighbours)
{
    int *reached_from = hd_filled(neighbours->count, -1), *via = HD_NEW(int, neighbours->count);
    bool found = false;
    for (int top = 0; !found && top < neighbours->count; top++)
        for (int i = 0; !found && i < neighbours->at[top].count; i++) {
            const int middle = neighbours->at[top].at[i];
            if (!outranks(neighbours, top, middle))
                continue;
            for (int k = 0; !found && k < neighbours->at[middle].count; k++) {
                const int far = neighbours->at[middle].at[k];
                if (far == top)
                    continue;
                found = reached_from[far] == top;
                cycle[0] = top;
                cycle[1] = via[far];
                cycle[2] = far;
                cycle[3] = middle;
                reached_from[far] = top;
                via[far] = middle;
            }
        }
    free(reached_from);
    free(via);
    return found;
}

static void test_linearity(hd_segment_part *part)
{
    hd_graph graph = hd_segment_part_incidence_graph(part);
    hd_lists neighbours = hd_graph_neighbours(&graph);
    int cycle[4];
    part->linear = !find_four_cycle(cycle, &neighbours);
    if (!part->linear) {
        const int first_edge = cycle[0] < part->vertices.count;
        part->overlapping[0] = cycle[first_edge] - part->vertices.count;
        part->overlapping[1] = cycle[first_edge + 2] - part->vertices.count;
    }
    hd_lists_clear(&neighbours);
    hd_graph_clear(&graph);
}

static void describe(hd_segment_part *part, const hd_hypergraph *hypergraph, const int *local)
{
    part->members = hd_lists_new(part->edges.count);
    part->edges_of = hd_lists_new(part->vertices.count);
    for (int e = 0; e < part->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[part->edges.at[e]].members;
        part->rank = HD_MAX(part->rank, members->count);
        for (int i = 0; i < members->count; i++) {
            const int v = local[members->at[i]];
            HD_PUSH(&part->members.at[e], v);
            HD_PUSH(&part->edges_of.at[v], e);
            part->degree = HD_MAX(part->degree, part->edges_of.at[v].count);
        }
    }
    test_linearity(part);
}

hd_segment_parts hd_segment_parts_new(const hd_hypergraph *hypergraph)
{
    const int vertex_count = hd_vertex_count(hypergraph);
    hd_partition linked = hd_partition_new(vertex_count);
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = 1; i < members->count; i++)
            hd_partition_join(&linked, members->at[0], members->at[i]);
    }

    hd_segment_parts parts = {0};
    int *part_of_root = hd_filled(vertex_count, -1), *local = HD_NEW(int, vertex_count);
    for (int v = 0; v < vertex_count; v++) {
        int *part = &part_of_root[hd_partition_root(&linked, v)];
        if (*part < 0) {
            *part = parts.count;
            HD_PUSH(&parts, (hd_segment_part){0});
        }
        local[v] = parts.at[*part].vertices.count;
        HD_PUSH(&parts.at[*part].vertices, v);
    }
    int *original = hd_hypergraph_originals(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        if (original[e] != e || members->count < 2)
            continue;
        const int part = part_of_root[hd_partition_root(&linked, members->at[0])];
        HD_PUSH(&parts.at[part].edges, e);
    }
    for (int i = 0; i < parts.count; i++)
        describe(&parts.at[i], hypergraph, local);

    free(original);
    free(part_of_root);
    free(local);
    hd_partition_clear(&linked);
    return parts;
}

void hd_segment_parts_clear(hd_segment_parts *parts)
{
    for (int i = 0; i < parts->count; i++) {
        HD_CLEAR(&parts->at[i].vertices);
        HD_CLEAR(&parts->at[i].edges);
        hd_lists_clear(&parts->at[i].members);
        hd_lists_clear(&parts->at[i].edges_of);
    }
    HD_CLEAR(parts);
}
