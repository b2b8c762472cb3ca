/* The vertices of a subset drawing. Each is a mark that holds its name: all points within
 * HD_MARK_RADIUS of a level axis, which has no length where the name is short. The curves of its
 * hyperedges pass round it as concentric rings. */
#ifndef HD_DECODE_PICTURES_SUBSETS_SITES_H
#define HD_DECODE_PICTURES_SUBSETS_SITES_H

#include "base/numbers/xy.h"

#define HD_MARK_RADIUS 7.5

typedef struct {
    hd_xy at;
    double half;  /* of the axis's length */
    double reach; /* from the axis to the outermost ring */
} hd_site;

typedef HD_VECTOR(hd_site) hd_sites;

typedef struct {
    hd_xy at;
    double radius;
} hd_disc;

typedef HD_VECTOR(hd_disc) hd_discs;

/* The left end of the axis for a `side` of -1, and the right end for 1. */
static inline hd_xy hd_site_end(const hd_site *site, int side)
{
    return (hd_xy){site->at.x + side * site->half, site->at.y};
}

/* From the site's axis to the segment ab. */
double hd_site_distance(const hd_site *site, hd_xy a, hd_xy b);
/* Whether the curve has exactly the `members`, a sorted list, inside, and stays `room` away from
 * every mark. */
bool hd_sites_are_parted(const hd_sites *sites, const hd_ints *members, const hd_path *curve,
                         double room);

#endif
