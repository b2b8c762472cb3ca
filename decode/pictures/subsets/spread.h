/* A first layout of the sites, in which sharing a small set means being near. */
#ifndef HD_DECODE_PICTURES_SUBSETS_SPREAD_H
#define HD_DECODE_PICTURES_SUBSETS_SPREAD_H

#include "base/random.h"
#include "decode/pictures/subsets/sites.h"

/* A new matrix of the distances wanted between sites, where 1 is that of close neighbours.
 * Time: cubic. */
double *hd_subset_distances(int site_count, const hd_lists *sets);

/* Places the sites about the origin at `unit` times those distances, as far as the plane allows,
 * and wider than high. */
void hd_subset_spread(hd_sites *sites, const double *wanted, double unit, hd_random *random);

/* Pushes sites apart until the rings of any two leave a gap. */
void hd_subset_separate(hd_sites *sites, double gap);

/* The room between the rings of two sites; negative if they overlap. */
static inline double hd_site_gap(const hd_site *a, const hd_site *b)
{
    const double across = fabs(a->at.x - b->at.x) - a->half - b->half;
    return hd_xy_length((hd_xy){HD_MAX(across, 0), a->at.y - b->at.y}) - a->reach - b->reach;
}

#endif
