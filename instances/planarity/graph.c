#include "instances/planarity/graph.h"

#include <string.h>

static const char *const hub_names[] = {"origin", "destination"};

static void add_hub(hd_graph *graph, const hd_ints *vertices)
{
    for (int i = 0; i < vertices->count; i++)
        hd_graph_add(graph, graph->vertex_count, vertices->at[i]);
    graph->vertex_count++;
}

hd_planarity_graph hd_planarity_graph_new(const hd_hypergraph *hypergraph, bool directed)
{
    const int m = hypergraph->edges.count;
    hd_planarity_graph links = {hypergraph, {hd_vertex_count(hypergraph), {0}}, HD_NEW(int, m + 1)};
    for (int e = 0; e < m; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        links.first_hub[e] = links.graph.vertex_count;
        if (directed && edge->directed) {
            add_hub(&links.graph, &edge->tail);
            hd_graph_add(&links.graph, links.first_hub[e], links.first_hub[e] + 1);
            add_hub(&links.graph, &edge->head);
        } else {
            add_hub(&links.graph, &edge->members);
        }
    }
    links.first_hub[m] = links.graph.vertex_count;
    return links;
}

void hd_planarity_graph_clear(hd_planarity_graph *links)
{
    hd_graph_clear(&links->graph);
    free(links->first_hub);
}

int hd_planarity_graph_hyperedge(const hd_planarity_graph *links, int node)
{
    int low = -1, high = links->hypergraph->edges.count;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        *(links->first_hub[middle] <= node ? &low : &high) = middle;
    }
    return low;
}

bool hd_planarity_graph_has(const hd_planarity_graph *links, int a, int b)
{
    const int hub = HD_MAX(a, b), other = HD_MIN(a, b),
              e = hd_planarity_graph_hyperedge(links, hub);
    if (e < 0)
        return false;
    const hd_hyperedge *edge = &links->hypergraph->edges.at[e];
    if (hd_hub_count(links, e) == 1)
        return hd_hyperedge_has(edge, other);
    if (hub == links->first_hub[e])
        return hd_ints_search(&edge->tail, other) >= 0;
    return other == links->first_hub[e] || hd_ints_search(&edge->head, other) >= 0;
}

static char *arc_label(const hd_hypergraph *hypergraph, const hd_hyperedge *arc)
{
    if (arc->name)
        return hd_string_copy(arc->name);
    char *tail = hd_vertex_list(hypergraph, &arc->tail, 20);
    char *head = hd_vertex_list(hypergraph, &arc->head, 20);
    char *label = hd_format("{%s -> %s}", tail, head);
    free(tail);
    free(head);
    return label;
}

char *hd_node_label(const hd_planarity_graph *links, int node)
{
    const int e = hd_planarity_graph_hyperedge(links, node);
    if (e < 0)
        return hd_string_copy(hd_vertex_name(links->hypergraph, node));
    if (hd_hub_count(links, e) == 1)
        return hd_hyperedge_label(links->hypergraph, e);
    char *arc = arc_label(links->hypergraph, &links->hypergraph->edges.at[e]);
    char *label = hd_format("the %s of %s", hub_names[node - links->first_hub[e]], arc);
    free(arc);
    return label;
}

json_t *hd_node_to_json(const hd_planarity_graph *links, int node)
{
    const int e = hd_planarity_graph_hyperedge(links, node);
    if (e < 0)
        return json_string(hd_vertex_name(links->hypergraph, node));
    return json_pack("{s:i, s:s*, s:s*}", "hyperedge", e + 1, "name",
                     links->hypergraph->edges.at[e].name, "hub",
                     hd_hub_count(links, e) == 2 ? hub_names[node - links->first_hub[e]] : NULL);
}

int hd_node_from_json(const hd_planarity_graph *links, const json_t *json)
{
    if (json_is_string(json))
        return hd_names_find(&links->hypergraph->vertices, json_string_value(json));
    const json_int_t number = json_integer_value(json_object_get(json, "hyperedge"));
    if (number < 1 || number > links->hypergraph->edges.count)
        return -1;
    const int e = (int)number - 1;
    const char *hub = hd_json_string_at(json, "hub");
    if (hd_hub_count(links, e) == 1)
        return hub ? -1 : links->first_hub[e];
    for (int side = 0; hub && side < 2; side++)
        if (strcmp(hub, hub_names[side]) == 0)
            return links->first_hub[e] + side;
    return -1;
}

const char *hd_directed_class(const hd_hypergraph *hypergraph)
{
    bool backward = true, forward = true, either = true;
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_hyperedge *arc = &hypergraph->edges.at[e];
        if (!arc->directed)
            return NULL;
        backward &= arc->head.count == 1;
        forward &= arc->tail.count == 1;
        either &= arc->head.count == 1 || arc->tail.count == 1;
    }
    if (hypergraph->edges.count == 0)
        return NULL;
    if (backward)
        return forward ? "digraph" : "B-graph";
    return forward ? "F-graph" : either ? "BF-graph" : "general";
}
