/* Repeated hyperedges, which lines and segments treat as one. */
#ifndef HD_INSTANCES_HYPERGRAPH_REPEATS_H
#define HD_INSTANCES_HYPERGRAPH_REPEATS_H

#include "instances/hypergraph/hypergraph.h"

/* A new array: for each hyperedge, the first one with the same members, which may be itself. */
int *hd_hypergraph_originals(const hd_hypergraph *hypergraph);

#endif
