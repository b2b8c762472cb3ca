/* A search for a drawing on a small square grid, where segments may cross. It can only say yes.
 *
 * It serves hypergraphs that ask for about as many collinearities as their points have degrees of
 * freedom, or more. These have few drawings, which a numeric search misses or cannot make exact. */
#ifndef HD_SOLVERS_SEGMENTS_LATTICE_H
#define HD_SOLVERS_SEGMENTS_LATTICE_H

#include "base/numbers/real.h"
#include "base/random.h"
#include "encode/segments/tracks.h"

enum { HD_LATTICE_MOST_SIDE = 16 };

typedef struct {
    const hd_tracks *tracks;
    hd_lists hyperedges, edges_of;
    hd_ints track_of; /* by hyperedge */
    double *failures; /* by track, from 1 up */
    /* The placements tried, by side; infinity once that grid is known to hold no drawing. */
    double tried[HD_LATTICE_MOST_SIDE + 1];
    double work; /* in the unit of the strain; infinity once no grid is left */
    hd_random random;
} hd_lattice_search;

/* The tracks must outlive the search. */
void hd_lattice_search_init(hd_lattice_search *search, const hd_tracks *tracks, int seed);
void hd_lattice_search_clear(hd_lattice_search *search);

/* One run on one grid, while the work is finite. Returns new points that are a drawing, or NULL. */
hd_real_point *hd_lattice_search_step(hd_lattice_search *search, hd_budget *budget);

#endif
