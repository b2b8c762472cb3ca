#ifndef HD_DECODE_PICTURES_SUBSETS_CURVES_H
#define HD_DECODE_PICTURES_SUBSETS_CURVES_H

#include "decode/pictures/subsets/sites.h"

/* Places the sites, of which only `half` need be set, and returns a new array with a closed curve
 * for each set. A curve has exactly its members' marks inside, and touches no mark. The sets are
 * sorted lists, none empty; an earlier set has the inner ring round a site. Set e is
 * drawn in panel `panels[e]`, and need not keep apart from the curves of other panels. */
hd_path *hd_subset_curves(hd_sites *sites, const hd_lists *sets, const int *panels);

#endif
