#include "instances/hypergraph/hypergraph.h"

#include <stdio.h>
#include <string.h>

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
        free(edge->label);
        HD_CLEAR(&edge->members);
        HD_CLEAR(&edge->tail);
        HD_CLEAR(&edge->head);
    }
    HD_CLEAR(&hypergraph->edges);
    hd_names_clear(&hypergraph->vertices);
    HD_CLEAR(&hypergraph->sizes);
    hd_strings_clear(&hypergraph->labels);
    free(hypergraph);
}

double hd_vertex_size(const hd_hypergraph *hypergraph, int vertex)
{
    return vertex < hypergraph->sizes.count ? hypergraph->sizes.at[vertex] : 1;
}

bool hd_hypergraph_has_sizes(const hd_hypergraph *hypergraph)
{
    return hypergraph->sizes.count > 0;
}

void hd_vertex_set_size(hd_hypergraph *hypergraph, int vertex, double size)
{
    while (hypergraph->sizes.count <= vertex)
        HD_PUSH(&hypergraph->sizes, 1);
    hypergraph->sizes.at[vertex] = size;
}

const char *hd_vertex_label(const hd_hypergraph *hypergraph, int vertex)
{
    const char *label = vertex < hypergraph->labels.count ? hypergraph->labels.at[vertex] : NULL;
    return label ? label : hd_vertex_name(hypergraph, vertex);
}

void hd_vertex_set_label(hd_hypergraph *hypergraph, int vertex, const char *label)
{
    if (!label || strcmp(label, hd_vertex_label(hypergraph, vertex)) == 0)
        return;
    while (hypergraph->labels.count <= vertex)
        HD_PUSH(&hypergraph->labels, NULL);
    free(hypergraph->labels.at[vertex]);
    hypergraph->labels.at[vertex] = hd_string_copy(label);
}

int hd_hypergraph_copy_vertex(hd_hypergraph *part, const hd_hypergraph *whole, int vertex)
{
    const int copy = hd_names_add(&part->vertices, hd_vertex_name(whole, vertex));
    hd_vertex_set_label(part, copy, hd_vertex_label(whole, vertex));
    if (hd_hypergraph_has_sizes(whole))
        hd_vertex_set_size(part, copy, hd_vertex_size(whole, vertex));
    return copy;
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
    hd_hyperedge arc = {hd_string_copy(name),          hd_ints_from(tail->at, tail->count), true,
                        set_of(tail->at, tail->count), set_of(head->at, head->count),       NULL};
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

hd_names hd_hyperedge_names(const hd_hypergraph *hypergraph)
{
    hd_names names = {0};
    for (int e = 0; e < hypergraph->edges.count; e++) {
        hd_text name = {0};
        if (hypergraph->edges.at[e].name)
            hd_text_print(&name, "%s", hypergraph->edges.at[e].name);
        else
            hd_text_print(&name, "e%d", e + 1);
        while (hd_names_add(&names, name.bytes) != e)
            hd_text_print(&name, " (%d)", e + 1);
        hd_text_clear(&name);
    }
    return names;
}

hd_hypergraph *hd_hypergraph_dual(const hd_hypergraph *hypergraph)
{
    hd_hypergraph *dual = hd_hypergraph_new(0);
    dual->vertices = hd_hyperedge_names(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++)
        hd_vertex_set_label(dual, e, hypergraph->edges.at[e].label);
    hd_lists incidences = hd_hypergraph_incidences(hypergraph);
    for (int v = 0; v < incidences.count; v++) {
        hd_hypergraph_add_edge(dual, hd_vertex_name(hypergraph, v), incidences.at[v].at,
                               incidences.at[v].count);
        if (v < hypergraph->labels.count)
            HD_LAST(&dual->edges).label = hd_string_copy(hypergraph->labels.at[v]);
    }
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
    if (hd_hyperedge_title(hyperedge))
        return hd_string_copy(hd_hyperedge_title(hyperedge));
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
