/* One connected part of a hypergraph, as the direct algorithms for segments see it: numbered from
 * 0, its hyperedges distinct and of two or more vertices. */
#ifndef HD_SOLVERS_SEGMENTS_DIRECT_PART_H
#define HD_SOLVERS_SEGMENTS_DIRECT_PART_H

#include "base/json.h"
#include "base/plane/graph.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    hd_ints vertices, edges; /* their numbers in the whole hypergraph, rising */
    hd_lists members;        /* by hyperedge, sorted */
    hd_lists edges_of;       /* by vertex, sorted */
    int rank, degree;
    bool linear;
    int overlapping[2]; /* unless linear: two hyperedges that share two vertices */
} hd_segment_part;

typedef HD_VECTOR(hd_segment_part) hd_segment_parts;

/* A vertex in no hyperedge of two or more vertices is a part of its own. */
hd_segment_parts hd_segment_parts_new(const hd_hypergraph *hypergraph);
void hd_segment_parts_clear(hd_segment_parts *parts);

/* Vertex v is node v, and hyperedge e is node `vertices.count + e`. */
hd_graph hd_segment_part_incidence_graph(const hd_segment_part *part);

/* The other hyperedge at a vertex of degree 2, or -1 at one of degree 1. */
int hd_segment_part_other_edge(const hd_segment_part *part, int vertex, int edge);

#endif
