#include "decode/pictures/subsets/sites.h"

/* Where the segment ab meets the level line at y, or NAN. */
static double crossing_x(hd_xy a, hd_xy b, double y)
{
    return (a.y > y) == (b.y > y) ? NAN : a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
}

double hd_site_distance(const hd_site *site, hd_xy a, hd_xy b)
{
    if (site->half == 0)
        return hd_xy_segment_distance(site->at, a, b);
    if (fabs(crossing_x(a, b, site->at.y) - site->at.x) <= site->half)
        return 0;
    const hd_xy left = hd_site_end(site, -1), right = hd_site_end(site, 1);
    return fmin(
        fmin(hd_xy_segment_distance(left, a, b), hd_xy_segment_distance(right, a, b)),
        fmin(hd_xy_segment_distance(a, left, right), hd_xy_segment_distance(b, left, right)));
}

bool hd_sites_are_parted(const hd_sites *sites, const hd_ints *members, const hd_path *curve,
                         double room)
{
    const double least = HD_MARK_RADIUS + room;
    for (int s = 0; s < sites->count; s++) {
        const hd_site *site = &sites->at[s];
        bool inside = false;
        for (int k = 0; k < curve->count; k++) {
            const hd_xy a = curve->at[k], b = curve->at[(k + 1) % curve->count];
            if (HD_MIN(a.y, b.y) > site->at.y + least || HD_MAX(a.y, b.y) < site->at.y - least)
                continue;
            if (hd_site_distance(site, a, b) < least)
                return false;
            inside ^= crossing_x(a, b, site->at.y) > site->at.x;
        }
        if (inside != (hd_ints_search(members, s) >= 0))
            return false;
    }
    return true;
}
