#ifndef HD_DECODE_PICTURES_SUBSETS_LAYOUT_H
#define HD_DECODE_PICTURES_SUBSETS_LAYOUT_H

#include "decode/pictures/subsets/sites.h"

/* Places the sites so that few lie in the convex hull of a set that does not hold them. No set is
 * empty. The result depends on the input alone, and the effort is bounded. */
void hd_subset_layout(hd_sites *sites, const hd_lists *sets);

#endif
