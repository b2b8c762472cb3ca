#ifndef HD_DECODE_PICTURES_SUBSETS_COMBS_H
#define HD_DECODE_PICTURES_SUBSETS_COMBS_H

#include "decode/pictures/subsets/sites.h"

/* A drawing that always works, in linear time: the sites go in a column, and each set is a comb
 * with a tooth round each member. `radii[e][i]` is the radius of set e's ring round its member i.
 * Fills `curves[e]`. */
void hd_subset_combs(hd_path *curves, hd_sites *sites, const hd_lists *sets, double *const *radii);

#endif
