/* Judges a drawing in which sets may be in pieces, and what is said of their number. */
#ifndef HD_CHECK_SUBDIVISION_PIECES_H
#define HD_CHECK_SUBDIVISION_PIECES_H

#include "base/drawings/faces.h"
#include "instances/hypergraph/hypergraph.h"

/* A new object with `polygons`, `at_least`, `least` and `split`, or NULL if the drawing is refused.
 * A no shows that it takes one polygon more than there are sets. */
json_t *hd_count_subdivision_pieces(const hd_faces *faces, const hd_hypergraph *hypergraph,
                                    hd_regions asked, bool convex, bool refuted, hd_error *why);

/* Whether an object with `faces` has just these counts. */
bool hd_check_subdivision_pieces(const json_t *json, const hd_hypergraph *hypergraph,
                                 hd_regions asked, bool convex, bool refuted, hd_error *why);

#endif
