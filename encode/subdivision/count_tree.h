/* The order in which the edge counter adds up its groups of pairs. The solver learns how many edges
 * each partial sum needs, and that is more than its groups need alone only if they share regions.
 * So groups that share many are added first. */
#ifndef HD_ENCODE_SUBDIVISION_COUNT_TREE_H
#define HD_ENCODE_SUBDIVISION_COUNT_TREE_H

#include "encode/subdivision/complex.h"

/* The groups are disjoint, none is empty, and they hold every pair of every region. Each step of
 * the new list adds group `v` to group `u`; after the last, all are in one. Takes time and room for
 * the square of their number. */
hd_edges hd_count_tree(const hd_edges *groups, int group_count, const hd_region *regions,
                       int region_count);

#endif
