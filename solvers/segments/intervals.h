/* The answers that one track gives alone. */
#ifndef HD_SOLVERS_SEGMENTS_INTERVALS_H
#define HD_SOLVERS_SEGMENTS_INTERVALS_H

#include "base/numbers/real.h"
#include "encode/segments/tracks.h"

/* Sets a yes and returns new points, where one track, which has its orders, holds all vertices. */
hd_real_point *hd_intervals_draw(hd_outcome *outcome, hd_tracks *tracks);

/* Sets a no, unless the budget ends first. `conflict` is that of hd_tracks_order. The certificate
 * has the track's hyperedges as "core", and three of its vertices as "no_middle". */
void hd_intervals_refute(hd_outcome *outcome, const hd_hypergraph *hypergraph,
                         const hd_track *track, const hd_ints *conflict, hd_budget *budget);

#endif
