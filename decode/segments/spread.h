/* Makes a small segment representation pleasant to read: stations well apart and clear of foreign
 * segments, few crossings, and many segments in the directions of a metro map. */
#ifndef HD_DECODE_SEGMENTS_SPREAD_H
#define HD_DECODE_SEGMENTS_SPREAD_H

#include "base/budget.h"
#include "base/drawings/arrangement.h"
#include "base/options.h"
#include "instances/hypergraph/hypergraph.h"

/* Larger drawings are left as they are. */
enum { HD_MAX_SPREAD_VERTICES = 200, HD_MAX_SPREAD_HYPEREDGES = 400 };

/* The type of hd_check_segments. */
typedef bool hd_segment_judge(const hd_hypergraph *, const hd_arrangement *, const hd_options *,
                              hd_budget *, hd_error *);

/* Replaces the contents of a valid drawing by better ones that the judge has accepted, and says
 * whether it did. Does nothing for HD_LAYOUT_PLAIN. Takes about a second at most, and never more
 * than half of the time that is left, so that the answer is not lost for the sake of its looks. */
bool hd_segment_spread(hd_arrangement *drawing, const hd_hypergraph *hypergraph,
                       const hd_options *options, hd_segment_judge *judge, hd_budget *budget);

#endif
