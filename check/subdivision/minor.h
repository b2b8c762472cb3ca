/* Replays the moves that make a minor. Each keeps a planar support:
 *  - A hyperedge that is dropped asks for nothing.
 *  - A hyperedge is connected in the support, so to contract it contracts edges of a planar graph.
 *  - A vertex in one hyperedge alone is contracted into a neighbour in that hyperedge. */
#ifndef HD_CHECK_SUBDIVISION_MINOR_H
#define HD_CHECK_SUBDIVISION_MINOR_H

#include "instances/subdivision/minor_record.h"

/* Whether the moves are allowed, and lead to the branch sets that the record lists. */
bool hd_check_minor_moves(const hd_minor_record *record, const hd_hypergraph *hypergraph,
                          hd_error *why);

#endif
