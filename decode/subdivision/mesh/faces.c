/* A cell of twins is cut in two along a short chord, again and again. The coordinates are scaled up
 * first, so that the middles of sides are whole numbers too. */
#include "decode/subdivision/mesh/faces.h"

enum { FINE_BITS = 24, LEAST_CORNERS = 10, MOST_CANDIDATES = 24 };

typedef struct {
    int64_t x, y;
} spot;

typedef HD_VECTOR(spot) ring;

__extension__ typedef __int128 wide;

static int turn_of(spot a, spot b, spot c)
{
    const wide cross = (wide)(b.x - a.x) * (c.y - a.y) - (wide)(b.y - a.y) * (c.x - a.x);
    return (cross > 0) - (cross < 0);
}

static hd_xy rounded(spot to, spot from)
{
    return (hd_xy){(double)(to.x - from.x), (double)(to.y - from.y)};
}

static spot corner_of(const ring *rim, int index)
{
    return rim->at[(index + rim->count) % rim->count];
}

static bool opens_towards(const ring *rim, int from, spot to)
{
    const spot before = corner_of(rim, from - 1), at = rim->at[from],
               after = corner_of(rim, from + 1);
    const bool past_after = turn_of(at, after, to) > 0,
               short_of_before = turn_of(before, at, to) > 0;
    return turn_of(before, at, after) > 0 ? past_after && short_of_before
                                          : past_after || short_of_before;
}

static bool is_chord(const ring *rim, int i, int j)
{
    const spot a = rim->at[i], b = rim->at[j];
    bool clear = opens_towards(rim, i, b) && opens_towards(rim, j, a);
    for (int k = 0; clear && k < rim->count; k++) {
        const int next = (k + 1) % rim->count;
        const spot c = rim->at[k], d = rim->at[next];
        clear = k == i || k == j || next == i || next == j ||
                turn_of(a, b, c) * turn_of(a, b, d) > 0 || turn_of(c, d, a) * turn_of(c, d, b) > 0;
    }
    return clear;
}

static bool halve_longest_side(ring *rim)
{
    int longest = -1;
    double most = 0;
    for (int i = 0; i < rim->count; i++) {
        const spot a = rim->at[i], b = corner_of(rim, i + 1);
        if ((a.x + b.x) % 2 == 0 && (a.y + b.y) % 2 == 0 && hd_xy_length(rounded(a, b)) > most) {
            most = hd_xy_length(rounded(a, b));
            longest = i;
        }
    }
    if (longest < 0)
        return false;
    const spot a = rim->at[longest], b = corner_of(rim, longest + 1);
    HD_PUSH(rim, a);
    for (int i = rim->count - 1; i > longest + 1; i--)
        rim->at[i] = rim->at[i - 1];
    rim->at[longest + 1] = (spot){(a.x + b.x) / 2, (a.y + b.y) / 2};
    return true;
}

typedef struct {
    int from, to;
    int twins; /* that go to the part from `from` to `to`; 0 if there is no chord */
} cut;

static cut best_cut(const ring *rim, int twins, int stride)
{
    double *swept = HD_NEW(double, rim->count), least = INFINITY;
    for (int i = 1; i < rim->count; i++)
        swept[i] = swept[i - 1] + hd_xy_cross(rounded(rim->at[i - 1], rim->at[0]),
                                              rounded(rim->at[i], rim->at[0]));
    const double whole = swept[rim->count - 1];
    cut best = {0};
    for (int i = 0; i < rim->count; i += stride)
        for (int j = i + 2; j < rim->count; j += stride) {
            const hd_xy a = rounded(rim->at[i], rim->at[0]), b = rounded(rim->at[j], rim->at[0]);
            const double share = (swept[j] - swept[i] + hd_xy_cross(b, a)) / whole;
            if (!(share > 0 && share < 1))
                continue;
            const int given = (int)fmax(1, fmin(twins - 1, round(share * twins)));
            const double uneven = fabs(log(share / given * (twins - given) / (1 - share)));
            const double cost =
                hd_xy_distance(a, b) / sqrt(whole * share * (1 - share)) + 4 * uneven;
            if (cost < least && is_chord(rim, i, j)) {
                least = cost;
                best = (cut){i, j, given};
            }
        }
    free(swept);
    return best;
}

/* Takes over the rim. */
static bool share_out(hd_faces *faces, ring *rim, const int *twins, int count)
{
    bool ok = true;
    for (int i = 0; count == 1 && i < rim->count; i++) {
        hd_polygon *face = &faces->at[twins[0]];
        hd_polygon_add(face, rim->at[i].x, rim->at[i].y, 1UL << FINE_BITS);
    }
    if (count > 1) {
        for (int added = 0; (added < 2 || rim->count < LEAST_CORNERS) && halve_longest_side(rim);)
            added++;
        cut best = best_cut(rim, count, 1 + rim->count / MOST_CANDIDATES);
        if (best.twins == 0)
            best = best_cut(rim, count, 1);
        ring one = {0}, other = {0};
        for (int i = best.from; i <= best.to; i++)
            HD_PUSH(&one, rim->at[i]);
        for (int i = best.to; i <= best.from + rim->count; i++)
            HD_PUSH(&other, corner_of(rim, i));
        ok = best.twins > 0 && share_out(faces, &one, twins, best.twins) &&
             share_out(faces, &other, twins + best.twins, count - best.twins);
        HD_CLEAR(&one);
        HD_CLEAR(&other);
    }
    HD_CLEAR(rim);
    return ok;
}

static ring rim_from(const hd_mesh *mesh, int first)
{
    ring rim = {0};
    for (int side = first; side != first || rim.count == 0;) {
        const hd_xy at = mesh->points.at[mesh->corners.at[side]];
        const spot corner = {(int64_t)at.x * (1 << FINE_BITS), (int64_t)at.y * (1 << FINE_BITS)};
        HD_PUSH(&rim, corner);
        side = hd_side_next(side);
        while (!hd_side_is_wall(mesh, side))
            side = hd_side_next(mesh->twins.at[side]);
    }
    return rim;
}

hd_faces *hd_mesh_faces(const hd_mesh *mesh, int vertex_count)
{
    hd_faces *faces = hd_faces_new(vertex_count);
    bool ok = true;
    for (int side = 0; ok && side < mesh->corners.count; side++) {
        const hd_ints *twins = &mesh->cells->members.at[hd_side_owner(mesh, side)];
        if (twins->count == 0 || faces->at[twins->at[0]].count > 0 || !hd_side_is_wall(mesh, side))
            continue;
        ring rim = rim_from(mesh, side);
        ok = share_out(faces, &rim, twins->at, twins->count);
    }
    if (!ok)
        hd_faces_free(faces);
    return ok ? faces : NULL;
}
