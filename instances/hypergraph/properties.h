/* Properties of hypergraphs that generators and conditions ask about. */
#ifndef HD_INSTANCES_HYPERGRAPH_PROPERTIES_H
#define HD_INSTANCES_HYPERGRAPH_PROPERTIES_H

#include "base/plane/graph.h"
#include "instances/hypergraph/hypergraph.h"

int hd_hypergraph_max_degree(const hd_hypergraph *hypergraph);
/* No two hyperedges share two vertices. */
bool hd_hypergraph_is_linear(const hd_hypergraph *hypergraph);
/* Hyperedges lead from each vertex to every other. */
bool hd_hypergraph_is_connected(const hd_hypergraph *hypergraph);
/* Two vertices lie in the same hyperedges. */
bool hd_hypergraph_has_twins(const hd_hypergraph *hypergraph);

/* The graph of direct containment among the vertices and the distinct hyperedges of two or more.
 * Time: up to the cube of their number. */
hd_graph hd_hypergraph_hierarchy(const hd_hypergraph *hypergraph);

#endif
