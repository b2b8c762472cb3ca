/* Where two parts of a set lie far apart, no single flip brings them nearer by the count of faults.
 * A bridge is a run of flips that gives them an edge, through the edges that others need least. It
 * crosses another set without harm where a vertex of both is off the map, and can be put there. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_BRIDGE_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_BRIDGE_H

#include "solvers/subdivision/effort.h"
#include "solvers/subdivision/search/fault_map.h"

typedef struct hd_bridge_builder hd_bridge_builder;

/* The arguments must outlive it. */
hd_bridge_builder *hd_bridge_builder_new(hd_fault_map *faults, hd_effort *effort);
void hd_bridge_builder_free(hd_bridge_builder *self);

/* Joins two parts of the set or, unless `inside`, of all that it leaves out, if that costs
 * the other sets no more than about so much weight. The set must have such a fault. */
void hd_build_bridge(hd_bridge_builder *self, int set, bool inside, double most_harm);

/* The same from the part of the set that this vertex is in. */
void hd_build_bridge_from(hd_bridge_builder *self, int set, int vertex, double most_harm);

/* Adds for each dart what a bridge from the set to the triangle on its left would cost. */
void hd_add_tolls(int *tolls, hd_bridge_builder *self, int set, double most_harm);

/* A random vertex of the set on the map, far more often from a small part than from a large one. */
int hd_pick_from_small_part(hd_bridge_builder *self, int set);

#endif
