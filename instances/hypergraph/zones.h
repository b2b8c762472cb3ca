/* A vertex's zone is the set of the hyperedges that hold it. */
#ifndef HD_INSTANCES_HYPERGRAPH_ZONES_H
#define HD_INSTANCES_HYPERGRAPH_ZONES_H

#include "instances/hypergraph/hypergraph.h"

/* The vertices of each zone that has any, sorted, and the zones by their first vertex. Every
 * hyperedge counts, and the isolated vertices are one zone. */
hd_lists hd_hypergraph_zones(const hd_hypergraph *hypergraph);
/* The sum of the vertices' sizes. */
double hd_zone_size(const hd_hypergraph *hypergraph, const hd_ints *vertices);

/* A new string such as "A&B", which no other zone has: hd_zone_name_of the vertex's hyperedges,
 * called as by hd_hyperedge_names. It takes time in proportion to all the hyperedges. */
char *hd_zone_name(const hd_hypergraph *hypergraph, int vertex);
/* The same for these sets; U+2205 for none. A name that could be misread stands in quotes. */
char *hd_zone_name_of(const hd_names *set_names, const hd_ints *sets);

/* A new hypergraph with the same hyperedges, and a vertex for each zone but the empty one, in
 * order. It has the zone's name and size. */
hd_hypergraph *hd_hypergraph_of_zones(const hd_hypergraph *hypergraph);

#endif
