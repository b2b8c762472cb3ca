/* From the points of a segment representation to its segments.
 *
 * A segment can always be trimmed to its outermost vertices, so the points say everything. A
 * one-vertex hyperedge becomes a stub through its point, in a direction of its own and too short
 * to reach anything else; that is right in all four variants. */
#ifndef HD_DECODE_SEGMENTS_CURVES_H
#define HD_DECODE_SEGMENTS_CURVES_H

#include "base/budget.h"
#include "base/drawings/arrangement.h"
#include "instances/hypergraph/hypergraph.h"

/* Replaces every curve. If the points belong to a representation, the result is one, of the same
 * variant; otherwise it is something that the judge refuses. False if the budget ran out. */
bool hd_segment_curves(hd_arrangement *drawing, const hd_hypergraph *hypergraph, hd_budget *budget);

#endif
