/* Local search on triangulations. It finds drawings, and can never show that there is none. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_ANNEAL_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_ANNEAL_H

#include "base/drawings/faces.h"
#include "solvers/subdivision/effort.h"
#include "solvers/subdivision/search/fault_map.h"

typedef struct hd_anneal hd_anneal;

/* Starts from a planar graph on the vertices and the whites that the question allows or, for NULL,
 * from a greedy one. Returns NULL if the instance is too large, or trivially small. The system and
 * the effort must outlive it. */
hd_anneal *hd_anneal_new(const hd_set_system *system, hd_regions asked, const hd_graph *start,
                         hd_effort *effort);
void hd_anneal_free(hd_anneal *self);

/* Works towards a map without faults, for about so many steps. Returns whether it has one. */
bool hd_anneal_run(hd_anneal *self, int64_t steps);
/* The same by plain annealing, which leaves the weights alone, and so seeks few faults and not
 * none. */
void hd_anneal_cool(hd_anneal *self, int64_t steps, double temperature);

hd_fault_map *hd_anneal_faults(hd_anneal *self);
/* The map as a new planar graph on all vertices, and then some whites. Without faults, a plan. */
hd_graph hd_anneal_graph(const hd_anneal *self);

#endif
