/* Stress is minimised one pair at a time with a falling step, which escapes most of the folds that
 * moving all sites at once gets stuck in. */
#include "decode/pictures/subsets/spread.h"

enum { SPREAD_ROUNDS = 24, SEPARATE_ROUNDS = 60 };

static void close_under_paths(double *wanted, int n)
{
    for (int via = 0; via < n; via++)
        for (int u = 0; u < n; u++)
            for (int v = 0; v < n && isfinite(wanted[u * n + via]); v++)
                wanted[u * n + v] =
                    HD_MIN(wanted[u * n + v], wanted[u * n + via] + wanted[via * n + v]);
}

double *hd_subset_distances(int site_count, const hd_lists *sets)
{
    const int n = site_count;
    double *wanted = HD_NEW(double, n *n);
    for (int i = 0; i < n * n; i++)
        wanted[i] = i / n == i % n ? 0 : INFINITY;
    for (int e = 0; e < sets->count; e++) {
        const hd_ints *set = &sets->at[e];
        const double across = fmax(1, 0.6 * sqrt(set->count));
        for (int i = 0; i < set->count; i++)
            for (int j = 0; j < set->count; j++) {
                double *entry = &wanted[set->at[i] * n + set->at[j]];
                *entry = fmin(*entry, across);
            }
    }
    close_under_paths(wanted, n);
    double longest = 0;
    for (int i = 0; i < n * n; i++)
        if (isfinite(wanted[i]))
            longest = fmax(longest, wanted[i]);
    for (int i = 0; i < n * n; i++)
        if (!isfinite(wanted[i]))
            wanted[i] = fmax(0.6 * longest + 0.6, 0.55 * sqrt(n));
    return wanted;
}

static void centre_and_level(hd_sites *sites)
{
    hd_xy centre = {0, 0};
    for (int s = 0; s < sites->count; s++)
        centre = hd_xy_add(centre, hd_xy_scale(sites->at[s].at, 1.0 / sites->count));
    double stretch = 0, shear = 0;
    for (int s = 0; s < sites->count; s++) {
        const hd_xy at = sites->at[s].at = hd_xy_sub(sites->at[s].at, centre);
        stretch += at.x * at.x - at.y * at.y;
        shear += 2 * at.x * at.y;
    }
    const double angle = atan2(shear, stretch) / 2;
    const hd_xy axis = {cos(angle), sin(angle)};
    for (int s = 0; s < sites->count; s++) {
        const hd_xy at = sites->at[s].at;
        sites->at[s].at = (hd_xy){hd_xy_dot(axis, at), hd_xy_cross(axis, at)};
    }
}

/* Moves two sites apart by `length` in all. */
static void push_apart(hd_site *a, hd_site *b, double length)
{
    const hd_xy shift = hd_xy_scale(hd_xy_unit(hd_xy_sub(a->at, b->at)), length / 2);
    a->at = hd_xy_add(a->at, shift);
    b->at = hd_xy_sub(b->at, shift);
}

void hd_subset_spread(hd_sites *sites, const double *wanted, double unit, hd_random *random)
{
    const int n = sites->count;
    hd_ints pairs = {0};
    double longest = 1;
    for (int u = 0; u < n; u++) {
        sites->at[u].at.x = unit * hd_random_unit(random);
        sites->at[u].at.y = unit * hd_random_unit(random);
        for (int v = 0; v < u; v++) {
            HD_PUSH(&pairs, u * n + v);
            longest = fmax(longest, wanted[u * n + v]);
        }
    }
    const double first_step = longest * longest, last_step = 0.05;
    for (int round = 0; round < SPREAD_ROUNDS; round++) {
        const double step = first_step * pow(last_step / first_step, round / (SPREAD_ROUNDS - 1.0));
        hd_random_shuffle(random, pairs.at, pairs.count);
        for (int i = 0; i < pairs.count; i++) {
            hd_site *a = &sites->at[pairs.at[i] / n], *b = &sites->at[pairs.at[i] % n];
            const double distance = wanted[pairs.at[i]];
            push_apart(a, b,
                       fmin(1, step / (distance * distance)) *
                           (unit * distance - hd_xy_distance(a->at, b->at)));
        }
    }
    HD_CLEAR(&pairs);
    centre_and_level(sites);
}

void hd_subset_separate(hd_sites *sites, double gap)
{
    for (int round = 0; round < SEPARATE_ROUNDS; round++) {
        bool moved = false;
        for (int u = 0; u < sites->count; u++)
            for (int v = 0; v < u; v++) {
                const double missing = gap - hd_site_gap(&sites->at[u], &sites->at[v]);
                if (missing > 0) {
                    push_apart(&sites->at[u], &sites->at[v], 1.3 * missing + 0.1);
                    moved = true;
                }
            }
        if (!moved)
            return;
    }
}
