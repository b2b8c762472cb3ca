/* What can be deleted from a hypergraph, singly or together, so that a concrete Euler diagram stays
 * one. docs/methods/euler.md has the argument. Both return a new sorted list. */
#ifndef HD_INSTANCES_EULER_DELETIONS_H
#define HD_INSTANCES_EULER_DELETIONS_H

#include "instances/hypergraph/hypergraph.h"

/* The hyperedges that hold at most four faces of their cluster. */
hd_ints hd_euler_removable_sets(const hd_hypergraph *hypergraph);
/* The vertices that are not the first of their zone, isolated ones aside. */
hd_ints hd_euler_removable_twins(const hd_hypergraph *hypergraph);

#endif
