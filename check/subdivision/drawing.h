/* Judges a subdivision drawing by the geometric definition. */
#ifndef HD_CHECK_SUBDIVISION_DRAWING_H
#define HD_CHECK_SUBDIVISION_DRAWING_H

#include "base/drawings/faces.h"
#include "instances/hypergraph/hypergraph.h"

/* With `pieces`, a hyperedge may have several, and their number is set. Each must then be as a
 * whole region would have to. */
bool hd_check_subdivision(int *pieces, const hd_faces *faces, const hd_hypergraph *hypergraph,
                          hd_regions asked, bool convex, hd_error *why);

#endif
