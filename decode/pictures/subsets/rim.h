#ifndef HD_DECODE_PICTURES_SUBSETS_RIM_H
#define HD_DECODE_PICTURES_SUBSETS_RIM_H

#include "decode/pictures/subsets/sites.h"

/* The smooth closed curve that a ball of that radius traces as it rolls round the outside of the
 * discs, of which there is at least one. Empty if rounding leads the ball astray. */
hd_path hd_subset_rim(const hd_discs *discs, double ball);

#endif
