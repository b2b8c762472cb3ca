/* Every site has a row to itself, and every set a spine beside the column. A tooth stays in its
 * member's row and no spine reaches the column, so a comb meets no other site. */
#include "decode/pictures/subsets/combs.h"

static const double spine_width = 5, pitch = 10, row_gap = 5;

/* Sites that share their first sets become neighbours, which keeps the spines short. */
static int by_sets(const void *left, const void *right, void *sets_at)
{
    const int u = *(const int *)left, v = *(const int *)right;
    const hd_ints *a = &((const hd_lists *)sets_at)->at[u],
                  *b = &((const hd_lists *)sets_at)->at[v];
    for (int i = 0; i < a->count && i < b->count; i++)
        if (a->at[i] != b->at[i])
            return a->at[i] - b->at[i];
    return a->count != b->count ? a->count - b->count : u - v;
}

/* Returns half the column's width. */
static double stack(hd_sites *sites, const hd_lists *sets)
{
    hd_lists sets_at = hd_lists_new(sites->count);
    for (int e = 0; e < sets->count; e++)
        for (int i = 0; i < sets->at[e].count; i++)
            HD_PUSH(&sets_at.at[sets->at[e].at[i]], e);
    int *order = HD_NEW(int, sites->count);
    for (int s = 0; s < sites->count; s++)
        order[s] = s;
    hd_sort_with(order, (size_t)sites->count, sizeof *order, by_sets, &sets_at);
    double y = 0, widest = 0;
    for (int i = 0; i < sites->count; i++) {
        hd_site *site = &sites->at[order[i]];
        site->at = (hd_xy){0, y + site->reach};
        y += 2 * site->reach + row_gap;
        widest = fmax(widest, site->half + site->reach);
    }
    free(order);
    hd_lists_clear(&sets_at);
    return widest;
}

static int by_height(const void *left, const void *right)
{
    const hd_disc *a = left, *b = right;
    return (a->at.y > b->at.y) - (a->at.y < b->at.y);
}

/* The spine runs from `near` to `far`, on the `side` of the column; `tips` are in order. */
static hd_path comb(const hd_discs *tips, int side, double near, double far)
{
    hd_path curve = {0};
    for (int i = 0; i < tips->count; i++) {
        const hd_disc tip = tips->at[i];
        HD_PUSH(&curve, (hd_xy){side * (i ? near : far), tip.at.y - tip.radius});
        const int steps = 8 + (int)(2 * sqrt(tip.radius));
        for (int k = 0; k <= steps; k++)
            HD_PUSH(&curve, (hd_xy){tip.at.x - side * tip.radius * sin(M_PI * k / steps),
                                    tip.at.y - tip.radius * cos(M_PI * k / steps)});
        HD_PUSH(&curve, (hd_xy){side * (i + 1 < tips->count ? near : far), tip.at.y + tip.radius});
    }
    return curve;
}

void hd_subset_combs(hd_path *curves, hd_sites *sites, const hd_lists *sets, double *const *radii)
{
    const double first = stack(sites, sets) + pitch;
    hd_discs tips = {0};
    for (int e = 0; e < sets->count; e++) {
        const int side = e % 2 ? 1 : -1, lane = e / 2;
        tips.count = 0;
        for (int i = 0; i < sets->at[e].count; i++)
            HD_PUSH(&tips,
                    (hd_disc){hd_site_end(&sites->at[sets->at[e].at[i]], -side), radii[e][i]});
        HD_SORT(&tips, by_height);
        curves[e] = comb(&tips, side, first + lane * pitch, first + lane * pitch + spine_width);
    }
    HD_CLEAR(&tips);
}
