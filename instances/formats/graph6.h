/* The graph6, sparse6 and digraph6 lines of nauty's programs, and the hypergraphs that they stand
 * for. */
#ifndef HD_INSTANCES_FORMATS_GRAPH6_H
#define HD_INSTANCES_FORMATS_GRAPH6_H

#include "base/plane/graph.h"
#include "instances/hypergraph/hypergraph.h"

/* Whether the line, which ends at a line break or NUL, has the letters and length of a graph. */
bool hd_looks_like_graph6(const char *line);

/* Reads such a line, with or without its `>>graph6<<` header, into an empty graph. The caller
 * names the place of a fault, and clears the graph in either case. */
bool hd_graph6_read(hd_graph *graph, const char *line, hd_error *error);

/* The same for digraph6, which has a bit for each ordered pair. Each arc is a hyperarc. */
bool hd_looks_like_digraph6(const char *line);
hd_hypergraph *hd_digraph6_read(const char *line, hd_error *error);

/* Each edge is a hyperedge. The vertices are named from "1". */
hd_hypergraph *hd_hypergraph_from_graph(const hd_graph *graph);

/* As genbg writes it: the first `vertex_count` nodes are the vertices, and the others are the
 * hyperedges. The line does not hold that number. For -1 it is the largest that fits the edges,
 * which is right unless the first hyperedge is empty. */
hd_hypergraph *hd_hypergraph_from_incidence_graph(const hd_graph *graph, int vertex_count,
                                                  hd_error *error);

#endif
