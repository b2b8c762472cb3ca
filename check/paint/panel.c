/* Simple polygons that do not overlap tile the square exactly when each stretch of their rims
 * borders another of them, or else lies on the square's outline, and none reaches outside. */
#include "check/paint/panel.h"

#include "base/partition.h"
#include "base/plane/overlay.h"

static bool within_unit(mpq_srcptr value)
{
    return mpq_sgn(value) >= 0 && mpq_cmp_ui(value, 1, 1) <= 0;
}

static bool lay_over(hd_overlay *overlay, const hd_panel *panel, hd_error *why)
{
    hd_polygon *polygons = HD_NEW(hd_polygon, panel->count);
    for (int k = 0; k < panel->count; k++)
        polygons[k] = panel->at[k].polygon;
    const bool apart = hd_overlay_build(overlay, polygons, panel->count);
    free(polygons);
    if (!apart)
        return hd_refuse(why, overlay->culprits[0] == overlay->culprits[1]
                                  ? "a polygon is not simple"
                                  : "two polygons overlap");
    for (int i = 0; i < overlay->corners.count; i++)
        if (!within_unit(overlay->corners.at[i]->x) || !within_unit(overlay->corners.at[i]->y))
            return hd_refuse(why, "a polygon reaches outside it");
    return true;
}

/* A new array with the piece of each patch. */
static int *find_pieces(hd_ints *colours, const hd_overlay *overlay, const hd_panel *panel)
{
    hd_partition joined = hd_partition_new(panel->count);
    for (int patch = 0; patch < panel->count; patch++)
        for (int i = 0; i < overlay->borders[patch].count; i++) {
            const int other = overlay->borders[patch].at[i].across;
            if (other >= 0 && panel->at[other].colour == panel->at[patch].colour)
                hd_partition_join(&joined, patch, other);
        }
    int *piece_of = hd_filled(panel->count, -1);
    for (int patch = 0; patch < panel->count; patch++) {
        const int root = hd_partition_root(&joined, patch);
        if (piece_of[root] < 0) {
            piece_of[root] = colours->count;
            HD_PUSH(colours, panel->at[root].colour);
        }
        piece_of[patch] = piece_of[root];
    }
    hd_partition_clear(&joined);
    return piece_of;
}

static bool both_are(mpq_srcptr one, mpq_srcptr other, unsigned long value)
{
    return mpq_cmp_ui(one, value, 1) == 0 && mpq_cmp_ui(other, value, 1) == 0;
}

/* Returns false if the border is not on the square's outline. */
static bool add_stretch(hd_tiling *tiling, const hd_overlay *overlay, hd_border border, int piece)
{
    const hd_point *from = overlay->corners.at[border.from], *to = overlay->corners.at[border.to];
    const bool rises = hd_point_compare(from, to) < 0;
    const hd_point *a = rises ? from : to, *b = rises ? to : from;
    const bool on[HD_SIDES] = {both_are(a->y, b->y, 0), both_are(a->x, b->x, 1),
                               both_are(a->y, b->y, 1), both_are(a->x, b->x, 0)};
    for (int side = 0; side < HD_SIDES; side++)
        if (on[side]) {
            HD_PUSH(&tiling->sides[side],
                    side % 2 ? (hd_stretch){a->y, b->y, piece} : (hd_stretch){a->x, b->x, piece});
            return true;
        }
    return false;
}

static int compare_stretches(const void *left, const void *right)
{
    return mpq_cmp(((const hd_stretch *)left)->from, ((const hd_stretch *)right)->from);
}

static bool read_outline(hd_tiling *tiling, const hd_overlay *overlay, const hd_panel *panel)
{
    int *piece_of = find_pieces(&tiling->colours, overlay, panel);
    bool ok = panel->count > 0;
    for (int patch = 0; patch < panel->count; patch++)
        for (int i = 0; i < overlay->borders[patch].count && ok; i++) {
            const hd_border border = overlay->borders[patch].at[i];
            ok = border.across >= 0 || add_stretch(tiling, overlay, border, piece_of[patch]);
        }
    free(piece_of);
    for (int side = 0; side < HD_SIDES; side++)
        HD_SORT(&tiling->sides[side], compare_stretches);
    return ok;
}

bool hd_check_panel(hd_tiling *tiling, const hd_panel *panel, hd_error *why)
{
    hd_overlay overlay = {0};
    const bool ok = lay_over(&overlay, panel, why) && (read_outline(tiling, &overlay, panel) ||
                                                       hd_refuse(why, "its polygons leave a gap"));
    hd_overlay_clear(&overlay);
    return ok;
}

void hd_tiling_clear(hd_tiling *tiling)
{
    HD_CLEAR(&tiling->colours);
    for (int side = 0; side < HD_SIDES; side++)
        HD_CLEAR(&tiling->sides[side]);
}
