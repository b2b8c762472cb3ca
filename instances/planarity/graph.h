/* The graph whose planarity `zykov` and `directed` ask for. Its nodes are the vertices and then
 * the hubs. A hyperedge has one hub, linked to its members: that is the incidence graph. In the
 * structure graph a hyperarc has two instead, linked to its origin, to its destination and to each
 * other. */
#ifndef HD_INSTANCES_PLANARITY_GRAPH_H
#define HD_INSTANCES_PLANARITY_GRAPH_H

#include "base/plane/graph.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    const hd_hypergraph *hypergraph;
    hd_graph graph; /* simple; a link's `u` is a hub, and the links of a hyperedge are together */
    int *first_hub; /* of each hyperedge, and then the number of nodes */
} hd_planarity_graph;

/* `directed` asks for the structure graph. The hypergraph must outlive the result. */
hd_planarity_graph hd_planarity_graph_new(const hd_hypergraph *hypergraph, bool directed);
void hd_planarity_graph_clear(hd_planarity_graph *links);

static inline int hd_hub_count(const hd_planarity_graph *links, int edge)
{
    return links->first_hub[edge + 1] - links->first_hub[edge];
}

/* The hyperedge of a hub, or -1 for a vertex. */
int hd_planarity_graph_hyperedge(const hd_planarity_graph *links, int node);
bool hd_planarity_graph_has(const hd_planarity_graph *links, int a, int b);

/* A new string for a person: a vertex's name, "{a, b}", "the origin of smelt". */
char *hd_node_label(const hd_planarity_graph *links, int node);

/* A vertex is its name. A hub is {"hyperedge": N}, counted from 1, with the hyperedge's "name" if
 * it has one, and with "hub": "origin" or "destination" where there are two. */
json_t *hd_node_to_json(const hd_planarity_graph *links, int node);
/* The node, or -1. */
int hd_node_from_json(const hd_planarity_graph *links, const json_t *json);

/* "digraph", "B-graph", "F-graph", "BF-graph" or "general": the narrowest class by the sizes of
 * origins and destinations. NULL unless there are hyperedges and all are directed. */
const char *hd_directed_class(const hd_hypergraph *hypergraph);

#endif
