/* Local search as a whole. It first looks for a support, block by block, and from that for simple
 * regions, if those are asked for. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_LOCAL_SEARCH_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_LOCAL_SEARCH_H

#include "base/drawings/faces.h"
#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"
#include "solvers/subdivision/effort.h"

typedef struct hd_local_search hd_local_search;

/* The system and the effort must outlive the search. */
hd_local_search *hd_local_search_new(const hd_set_system *system, hd_regions asked,
                                     hd_effort *effort);
void hd_local_search_free(hd_local_search *self);

/* Works for about so many steps, and returns whether it has a plan. */
bool hd_local_search_run(hd_local_search *self, int64_t steps);

/* The plan or, failing that, the planar graph that came closest. It is new. */
hd_graph hd_local_search_graph(const hd_local_search *self);
/* The splits and holes that this graph has at most, or -1 if the instance is too large to search.
 */
int hd_local_search_faults(const hd_local_search *self);
bool hd_local_search_has_support(const hd_local_search *self);
/* After a run that failed: a hyperedge that has given trouble, or -1. */
int hd_local_search_trouble(hd_local_search *self);

#endif
