#include "instances/hypergraph/properties.h"

#include "base/partition.h"

int hd_hypergraph_max_degree(const hd_hypergraph *hypergraph)
{
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    int degree = 0;
    for (int v = 0; v < incidences.count; v++)
        degree = HD_MAX(degree, incidences.at[v].count);
    hd_lists_clear(&incidences);
    return degree;
}

bool hd_hypergraph_is_linear(const hd_hypergraph *hypergraph)
{
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    int *met_from = hd_filled(incidences.count, -1);
    bool linear = true;
    for (int v = 0; linear && v < incidences.count; v++)
        for (int k = 0; k < incidences.at[v].count; k++) {
            const hd_ints *members = &hypergraph->edges.at[incidences.at[v].at[k]].members;
            for (int i = 0; members->at[i] < v; i++) {
                linear &= met_from[members->at[i]] != v;
                met_from[members->at[i]] = v;
            }
        }
    free(met_from);
    hd_lists_clear(&incidences);
    return linear;
}

bool hd_hypergraph_is_connected(const hd_hypergraph *hypergraph)
{
    hd_partition components = hd_partition_new(hd_vertex_count(hypergraph));
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = 1; i < members->count; i++)
            hd_partition_join(&components, members->at[0], members->at[i]);
    }
    const bool connected = components.classes <= 1;
    hd_partition_clear(&components);
    return connected;
}

bool hd_hypergraph_has_twins(const hd_hypergraph *hypergraph)
{
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    HD_SORT(&incidences, hd_ints_compare);
    bool twins = false;
    for (int v = 1; v < incidences.count; v++)
        twins |= hd_ints_compare(&incidences.at[v - 1], &incidences.at[v]) == 0;
    hd_lists_clear(&incidences);
    return twins;
}

static bool is_inside(const hd_ints *part, const hd_ints *whole)
{
    for (int i = 0; i < part->count; i++)
        if (hd_ints_search(whole, part->at[i]) < 0)
            return false;
    return true;
}

hd_graph hd_hypergraph_hierarchy(const hd_hypergraph *hypergraph)
{
    hd_lists sets = {0};
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        HD_PUSH(&sets, hd_ints_from(&v, 1));
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        if (members->count > 1)
            HD_PUSH(&sets, hd_ints_from(members->at, members->count));
    }
    HD_SORT(&sets, hd_ints_compare);
    hd_graph graph = {.vertex_count = sets.count};
    for (int whole = 1; whole < sets.count; whole++) {
        if (hd_ints_compare(&sets.at[whole - 1], &sets.at[whole]) == 0)
            continue;
        /* Larger parts come first, and of equal ones the one that has edges. */
        const int first_child = graph.edges.count;
        for (int part = whole - 1; part >= 0; part--) {
            bool direct = is_inside(&sets.at[part], &sets.at[whole]) &&
                          (part == 0 || hd_ints_compare(&sets.at[part - 1], &sets.at[part]) != 0);
            for (int i = first_child; direct && i < graph.edges.count; i++)
                direct = !is_inside(&sets.at[part], &sets.at[graph.edges.at[i].v]);
            if (direct)
                hd_graph_add(&graph, whole, part);
        }
    }
    hd_lists_clear(&sets);
    return graph;
}
