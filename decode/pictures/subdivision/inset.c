/* The curve at a given depth inside a region is part of the rim's parallel, with an arc round each
 * reflex corner. So that parallel is sampled, and samples too near to any of the rim are dropped.
 */
#include "decode/pictures/subdivision/chart.h"

static const double spacing = 1.5, arc_step = 0.3, flatness = 0.03;

static hd_path sample_parallel(const hd_path *ring, double depth)
{
    hd_path samples = {0};
    for (int i = 0; i < ring->count; i++) {
        const hd_xy a = ring->at[i], b = ring->at[(i + 1) % ring->count];
        const hd_xy c = ring->at[(i + 2) % ring->count];
        const hd_xy along = hd_xy_unit(hd_xy_sub(b, a)), onward = hd_xy_unit(hd_xy_sub(c, b));
        const hd_xy shift = hd_xy_scale(hd_xy_normal(along), depth);
        const int pieces = (int)fmin(ceil(hd_xy_distance(a, b) / spacing), 1000);
        for (int k = 0; k < pieces; k++)
            HD_PUSH(&samples, hd_xy_add(hd_xy_mix(a, b, (k + 0.5) / pieces), shift));
        const double reflex = -atan2(hd_xy_cross(along, onward), hd_xy_dot(along, onward));
        const int arcs = (int)ceil(reflex / arc_step);
        for (int k = 0; k < arcs; k++) {
            const double angle = reflex * (k + 0.5) / arcs;
            HD_PUSH(&samples, hd_xy_add(b, hd_xy_add(hd_xy_scale(shift, cos(angle)),
                                                     hd_xy_scale(along, depth * sin(angle)))));
        }
    }
    return samples;
}

/* Drops the points that lie on the way between others. */
static void thin_out(hd_path *path)
{
    int kept = 1;
    for (int i = 1, from = 0; i < path->count; i++) {
        const hd_xy start = path->at[kept - 1], end = path->at[(i + 1) % path->count];
        bool needed = false;
        for (int k = from + 1; k <= i; k++)
            needed = needed || hd_xy_segment_distance(path->at[k], start, end) > flatness;
        if (needed) {
            path->at[kept++] = path->at[i];
            from = i;
        }
    }
    path->count = kept;
}

/* A wide gap between the samples that are left is a neck through which the curve cannot pass. */
static bool inset_ring(hd_path *inset, const hd_path *ring, const hd_rings *rim, double depth)
{
    *inset = sample_parallel(ring, depth);
    int kept = 0;
    for (int i = 0; i < inset->count; i++)
        if (hd_rings_depth(rim->at, rim->count, inset->at[i]) > 0.999 * depth)
            inset->at[kept++] = inset->at[i];
    inset->count = kept;
    if (kept < 3)
        return false;
    for (int i = 0; i < kept; i++)
        if (hd_xy_distance(inset->at[i], inset->at[(i + 1) % kept]) > 2 * spacing + 0.5 * depth)
            return false;
    thin_out(inset);
    return true;
}

bool hd_rings_inset(hd_rings *inset, const hd_rings *rim, double depth)
{
    *inset = (hd_rings){0};
    bool ok = true;
    for (int r = 0; ok && r < rim->count; r++) {
        HD_PUSH(inset, (hd_path){0});
        ok = inset_ring(&HD_LAST(inset), &rim->at[r], rim, depth);
    }
    return ok;
}
