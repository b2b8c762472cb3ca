#include "instances/hypergraph/hypergraph.h"

#include <stdio.h>

hd_hypergraph *hd_hypergraph_new(int vertex_count)
{
    hd_hypergraph *hypergraph = HD_NEW(hd_hypergraph, 1);
    for (int v = 0; v < vertex_count; v++) {
        char name[16];
        snprintf(name, sizeof name, "%d", v + 1);
        hd_names_add(&hypergraph->vertices, name);
    }
    return hypergraph;
}

void hd_hypergraph_free(hd_hypergraph *hypergraph)
{
    if (!hypergraph)
        return;
    for (int e = 0; e < hypergraph->edges.count; e++) {
        hd_hyperedge *edge = &hypergraph->edges.at[e];
        free(edge->name);
        HD_CLEAR(&edge->members);
        HD_CLEAR(&edge->tail);
        HD_CLEAR(&edge->head);
    }
    HD_CLEAR(&hypergraph->edges);
    hd_names_clear(&hypergraph->vertices);
    free(hypergraph);
}

static hd_ints set_of(const int *members, int count)
{
    hd_ints set = hd_ints_from(members, count);
    hd_ints_make_set(&set);
    return set;
}

void hd_hypergraph_add_edge(hd_hypergraph *hypergraph, const char *name, const int *members,
                            int count)
{
    HD_PUSH(&hypergraph->edges,
            (hd_hyperedge){.name = hd_string_copy(name), .members = set_of(members, count)});
}

void hd_hypergraph_add_arc(hd_hypergraph *hypergraph, const char *name, const hd_ints *tail,
                           const hd_ints *head)
{
    hd_hyperedge arc = {hd_string_copy(name), hd_ints_from(tail->at, tail->count), true,
                        set_of(tail->at, tail->count), set_of(head->at, head->count)};
    for (int i = 0; i < head->count; i++)
        HD_PUSH(&arc.members, head->at[i]);
    hd_ints_make_set(&arc.members);
    HD_PUSH(&hypergraph->edges, arc);
}

hd_lists hd_hypergraph_incidences(const hd_hypergraph *hypergraph)
{
    hd_lists incidences = hd_lists_new(hd_vertex_count(hypergraph));
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = 0; i < members->count; i++)
            HD_PUSH(&incidences.at[members->at[i]], e);
    }
    return incidences;
}

int hd_hypergraph_rank(const hd_hypergraph *hypergraph)
{
    int rank = 0;
    for (int e = 0; e < hypergraph->edges.count; e++)
        rank = HD_MAX(rank, hypergraph->edges.at[e].members.count);
    return rank;
}

hd_hypergraph *hd_hypergraph_dual(const hd_hypergraph *hypergraph)
{
    hd_hypergraph *dual = hd_hypergraph_new(0);
    for (int e = 0; e < hypergraph->edges.count; e++) {
        hd_text name = {0};
        if (hypergraph->edges.at[e].name)
            hd_text_print(&name, "%s", hypergraph->edges.at[e].name);
        else
            hd_text_print(&name, "e%d", e + 1);
        while (hd_names_add(&dual->vertices, name.bytes) != e)
            hd_text_print(&name, " (%d)", e + 1);
        hd_text_clear(&name);
    }
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    for (int v = 0; v < incidences.count; v++)
        hd_hypergraph_add_edge(dual, hd_vertex_name(hypergraph, v), incidences.at[v].at,
                               incidences.at[v].count);
    hd_lists_clear(&incidences);
    return dual;
}

char *hd_vertex_list(const hd_hypergraph *hypergraph, const hd_ints *vertices, size_t most_bytes)
{
    hd_text list = {0};
    for (int i = 0; i < vertices->count; i++) {
        if (list.size > most_bytes && i + 1 < vertices->count) {
            hd_text_print(&list, " and %d more", vertices->count - i);
            break;
        }
        hd_text_print(&list, "%s%s", i ? ", " : "", hd_vertex_name(hypergraph, vertices->at[i]));
    }
    return hd_text_take(&list);
}

char *hd_hyperedge_label(const hd_hypergraph *hypergraph, int edge)
{
    const hd_hyperedge *hyperedge = &hypergraph->edges.at[edge];
    if (hyperedge->name)
        return hd_string_copy(hyperedge->name);
    char *members = hd_vertex_list(hypergraph, &hyperedge->members, 40);
    char *label = hd_format("{%s}", members);
    free(members);
    return label;
}

char *hd_hyperedge_list(const hd_hypergraph *hypergraph, const hd_ints *edges, size_t most_bytes)
{
    hd_text list = {0};
    int listed = 0;
    for (; listed < edges->count && (list.size <= most_bytes || listed + 1 == edges->count);
         listed++) {
        char *label = hd_hyperedge_label(hypergraph, edges->at[listed]);
        hd_text_print(&list, "%s%s", listed ? ", " : "", label);
        free(label);
    }
    if (listed < edges->count)
        hd_text_print(&list, " and %d more", edges->count - listed);
    return hd_text_take(&list);
}
