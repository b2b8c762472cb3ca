/* The constructions of "Representing hypergraphs by point-line incidences", by the numbers of its
 * full version. Each returns a new hypergraph. */
#ifndef HD_INSTANCES_FAMILIES_GADGETS_H
#define HD_INSTANCES_FAMILIES_GADGETS_H

#include "instances/hypergraph/hypergraph.h"

/* Theorem 23: it needs as many bends as it has copies, if that is more than one. */
hd_hypergraph *hd_pappus_ring(int copies);

/* Theorem 5: it has lines exactly if the matroid is real. A triple is dependent if a hyperedge
 * holds it. */
hd_hypergraph *hd_reduce_matroid(const hd_hypergraph *matroid);

/* Theorem 8, 9, 10 or 17: it has that theorem's segments exactly if the arrangement is
 * stretchable. Crossing i is of the pseudolines at the heights swaps[i] and swaps[i] + 1, from 0.
 */
hd_hypergraph *hd_reduce_arrangement(const hd_ints *swaps, int line_count, int theorem);

#endif
