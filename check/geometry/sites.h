/* The distinct points of a drawing, and the judge's one geometric predicate on them.
 *
 * Sites are numbered by x, then by y. That order runs along every line, so equality, and
 * betweenness on a line, are comparisons of numbers. The sign of a cross product is taken from
 * doubles where their error bound allows, then from intervals, and else computed exactly. */
#ifndef HD_CHECK_GEOMETRY_SITES_H
#define HD_CHECK_GEOMETRY_SITES_H

#include "base/budget.h"
#include "base/numbers/real.h"

typedef struct hd_sites hd_sites;

/* Sets number[i] to the site of points[i]. The points and the budget must outlive the sites. */
hd_sites *hd_sites_new(int *number, const hd_real_point *const *points, int count,
                       hd_budget *budget);
void hd_sites_free(hd_sites *sites);

int hd_sites_count(const hd_sites *sites);
/* The site's place when all are ordered by y, then by x. */
int hd_sites_height(const hd_sites *sites, int index);

/* The sites whose numbers and heights are in these closed ranges. */
typedef struct {
    int first, last, bottom, top;
} hd_site_box;

/* True only if no site in the box is on the line through a and b. It may be false all the same. */
bool hd_sites_line_misses(const hd_sites *sites, int a, int b, hd_site_box box);

/* The sign of (b - a) x (d - c). It means nothing once the budget is spent or the sites gave up. */
int hd_sites_cross(hd_sites *sites, int a, int b, int c, int d);
/* Whether a sign needed arithmetic on algebraic numbers that would not end in reasonable time. */
bool hd_sites_gave_up(const hd_sites *sites);

static inline int hd_sites_turn(hd_sites *sites, int a, int b, int c)
{
    return c == b ? 0 : hd_sites_cross(sites, a, b, a, c);
}

#endif
