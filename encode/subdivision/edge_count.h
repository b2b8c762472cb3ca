/* A plane graph on n vertices has at most 3n - 6 edges. */
#ifndef HD_ENCODE_SUBDIVISION_EDGE_COUNT_H
#define HD_ENCODE_SUBDIVISION_EDGE_COUNT_H

#include "base/random.h"
#include "encode/subdivision/complex.h"

/* Bounds the edges within the regions, unless that would take very many clauses for little. With
 * `all_pairs`, edges between any of their vertices count. Returns new lists, perhaps none, along
 * which the search splits well: each has the variables "at least k edges" of a large partial sum,
 * by rising k. */
hd_lists hd_encode_edge_count(hd_complex_formula *formula, const hd_region *regions, int count,
                              bool all_pairs, hd_random *random);

#endif
