#ifndef HD_DECODE_PICTURES_SUBSETS_SKELETON_H
#define HD_DECODE_PICTURES_SUBSETS_SKELETON_H

#include "decode/pictures/subsets/sites.h"

typedef struct {
    double longest_cut; /* how far the rim may leave the tree: 0 is not at all */
    bool shortest;      /* the shortest tree, which cannot cross itself, not that with few bends */
} hd_skeleton_form;

/* Overlapping discs that cover the members, a sorted list, and whose outer rim keeps other sites
 * outside if there is room. `radii[i]` is the radius of the ring round member i. The rim follows a
 * tree, filled out towards the convex hull as far as those sites and the form allow. */
hd_discs hd_subset_skeleton(const hd_sites *sites, const hd_ints *members, const double *radii,
                            hd_skeleton_form form);

#endif
