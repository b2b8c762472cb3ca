/* A pass changes only places that no earlier change of it has touched, so the twins are set anew
 * just once, at its end. */
#include "decode/subdivision/mesh/remesh.h"

enum { GRADING_PASSES = 4, MOST_TURNING_PASSES = 8 };

static const double too_long = 1.5, too_short = 0.6, grading = 0.7, coarsest = 8;

static double length_of(const hd_mesh *mesh, int side)
{
    return hd_xy_distance(mesh->points.at[mesh->corners.at[side]],
                          mesh->points.at[hd_side_end(mesh, side)]);
}

/* A new array: the wanted length of the sides at each point. It grows away from the walls. */
static double *wanted_lengths(const hd_mesh *mesh, const hd_remeshing *how)
{
    double *wanted = HD_NEW(double, mesh->points.count);
    for (int p = 0; p < mesh->points.count; p++)
        wanted[p] = p < HD_FRAME_POINTS ? INFINITY : coarsest;
    for (int side = 0; side < mesh->corners.count; side++)
        if (hd_side_is_wall(mesh, side))
            for (int end = 0; end < 2; end++) {
                double *at = &wanted[end ? hd_side_end(mesh, side) : mesh->corners.at[side]];
                *at = HD_MIN(*at, how->spacing[hd_side_owner(mesh, side)]);
            }
    for (int pass = 0; pass < GRADING_PASSES; pass++)
        for (int side = 0; side < mesh->corners.count; side++) {
            const int from = mesh->corners.at[side], to = hd_side_end(mesh, side);
            if (to >= HD_FRAME_POINTS && wanted[from] < wanted[to])
                wanted[to] = HD_MIN(wanted[to], wanted[from] + grading * length_of(mesh, side));
        }
    return wanted;
}

/* As a share of what is wanted. */
static double stretch_of(const hd_mesh *mesh, const double *wanted, int side)
{
    return 2 * length_of(mesh, side) /
           (wanted[mesh->corners.at[side]] + wanted[hd_side_end(mesh, side)]);
}

static void cut_triangle(hd_mesh *mesh, int side, int middle)
{
    hd_mesh_add_triangle(mesh, middle, hd_side_end(mesh, side),
                         mesh->corners.at[hd_side_previous(side)], hd_side_owner(mesh, side));
    mesh->corners.at[hd_side_next(side)] = middle;
}

static void cut_long_sides(hd_mesh *mesh, const hd_remeshing *how)
{
    double *wanted = wanted_lengths(mesh, how);
    bool *touched = HD_NEW(bool, mesh->owners.count);
    for (int walls = 1; walls >= 0; walls--)
        for (int side = 0; side < mesh->twins.count; side++) {
            const int twin = mesh->twins.at[side];
            if (twin < side || touched[side / 3] || touched[twin / 3] ||
                hd_side_is_wall(mesh, side) != walls ||
                stretch_of(mesh, wanted, side) < (walls ? too_long : 1.3 * too_long))
                continue;
            touched[side / 3] = touched[twin / 3] = true;
            const hd_xy middle = hd_xy_mix(mesh->points.at[mesh->corners.at[side]],
                                           mesh->points.at[mesh->corners.at[twin]], 0.5);
            HD_PUSH(&mesh->points, middle);
            cut_triangle(mesh, side, mesh->points.count - 1);
            cut_triangle(mesh, twin, mesh->points.count - 1);
        }
    free(touched);
    free(wanted);
    hd_mesh_connect(mesh);
}

static int walls_at(const hd_mesh *mesh, int point)
{
    int walls = 0;
    HD_SIDES_AROUND(side, mesh, point)
    walls += hd_side_is_wall(mesh, side);
    return walls;
}

/* The cells round the point that the side's two ends would become, in order. */
static hd_ints cells_round(const hd_mesh *mesh, int side)
{
    hd_ints cells = {0};
    for (int end = 0, first = side; end < 2; end++, first = mesh->twins.at[side])
        for (int out = hd_side_turn(mesh, first); out != first; out = hd_side_turn(mesh, out))
            if (hd_side_is_wall(mesh, out))
                HD_PUSH(&cells, hd_side_owner(mesh, out));
    return cells;
}

/* Two junctions may become one if each cell and each set then has one wedge there. It is worth it
 * where two or more outlines run along the wall. */
static bool may_cross(const hd_mesh *mesh, int side)
{
    const hd_region_map *map = &mesh->cells->map;
    if (hd_cell_map_contrast(mesh->cells, hd_side_owner(mesh, side),
                             hd_side_owner(mesh, mesh->twins.at[side])) < 2)
        return false;
    hd_ints cells = cells_round(mesh, side);
    bool ok = true;
    for (int w = 0; w < map->words; w++) {
        hd_word entered = 0;
        for (int i = 0; i < cells.count; i++) {
            const hd_word enters = hd_sets_at(map, cells.at[(i + 1) % cells.count])[w] &
                                   ~hd_sets_at(map, cells.at[i])[w];
            ok = ok && !(entered & enters);
            entered |= enters;
        }
    }
    const int count = cells.count;
    hd_ints_make_set(&cells);
    ok = ok && cells.count == count;
    HD_CLEAR(&cells);
    return ok;
}

/* 1 for an equilateral triangle, and 0 or less for one that is flat or turned over. */
static double quality_of(hd_xy a, hd_xy b, hd_xy c)
{
    const hd_xy ab = hd_xy_sub(b, a), bc = hd_xy_sub(c, b), ca = hd_xy_sub(a, c);
    return 2 * sqrt(3) * hd_xy_cross(ab, bc) /
           (hd_xy_dot(ab, ab) + hd_xy_dot(bc, bc) + hd_xy_dot(ca, ca));
}

/* Whether the side's start can move onto its end. */
static bool may_join(const hd_mesh *mesh, int side, const hd_remeshing *how)
{
    const int start = mesh->corners.at[side], end = hd_side_end(mesh, side),
              twin = mesh->twins.at[side];
    const int walls = walls_at(mesh, start);
    if (walls > 0 && !hd_side_is_wall(mesh, side))
        return false;
    if (walls > 2 && !(how->crossings && walls_at(mesh, end) > 2 && may_cross(mesh, side)))
        return false;
    for (int lost = side, i = 0; i < 2; lost = twin, i++)
        if (hd_side_is_wall(mesh, hd_side_next(lost)) &&
            hd_side_is_wall(mesh, hd_side_previous(lost)))
            return false;
    const hd_xy *at = mesh->points.at;
    double before = 1, after = 1;
    HD_SIDES_AROUND(out, mesh, start)
    {
        const int b = hd_side_end(mesh, out), c = mesh->corners.at[hd_side_previous(out)];
        before = fmin(before, quality_of(at[start], at[b], at[c]));
        if (b != end && c != end)
            after = fmin(after, quality_of(at[end], at[b], at[c]));
    }
    return after > fmin(0.3, 0.6 * before);
}

static void join(hd_mesh *mesh, bool *touched, int side)
{
    const int start = mesh->corners.at[side], end = hd_side_end(mesh, side);
    touched[start] = true;
    HD_SIDES_AROUND(out, mesh, start)
    touched[hd_side_end(mesh, out)] = true;
    HD_SIDES_AROUND(out, mesh, start)
    mesh->corners.at[out] = end;
    mesh->owners.at[side / 3] = mesh->owners.at[mesh->twins.at[side] / 3] = -1;
}

static void join_short_sides(hd_mesh *mesh, const hd_remeshing *how)
{
    double *wanted = wanted_lengths(mesh, how);
    bool *touched = HD_NEW(bool, mesh->points.count);
    for (int side = 0; side < mesh->corners.count; side++) {
        const int start = mesh->corners.at[side], end = hd_side_end(mesh, side);
        if (HD_MIN(start, end) >= HD_FRAME_POINTS && !touched[start] && !touched[end] &&
            stretch_of(mesh, wanted, side) < too_short && may_join(mesh, side, how))
            join(mesh, touched, side);
    }
    free(touched);
    free(wanted);
    hd_mesh_connect(mesh);
}

static void pair_up(hd_mesh *mesh, int side, int twin)
{
    mesh->twins.at[side] = twin;
    mesh->exits.at[mesh->corners.at[side]] = side;
    if (twin >= 0)
        mesh->twins.at[twin] = side;
}

/* The side from a to b, between c and d, becomes the one from d to c. */
static bool turn_if_better(hd_mesh *mesh, int side)
{
    int *corners = mesh->corners.at;
    const int twin = mesh->twins.at[side], *twins = mesh->twins.at;
    const int bc = hd_side_next(side), ca = hd_side_previous(side), ad = hd_side_next(twin),
              db = hd_side_previous(twin);
    const hd_xy *at = mesh->points.at;
    const hd_xy a = at[corners[side]], b = at[corners[bc]], c = at[corners[ca]],
                d = at[corners[db]];
    const double one = quality_of(d, c, a), other = quality_of(c, d, b);
    if (!(one > 0 && other > 0 &&
          1 / one + 1 / other < 0.99 * (1 / quality_of(a, b, c) + 1 / quality_of(b, a, d))))
        return false;
    const int across_bc = twins[bc], across_ca = twins[ca], across_ad = twins[ad],
              across_db = twins[db];
    const int point_a = corners[side], point_b = corners[bc];
    corners[side] = corners[ad] = corners[db];
    corners[twin] = corners[bc] = corners[ca];
    corners[ca] = point_a;
    corners[db] = point_b;
    pair_up(mesh, bc, across_ca);
    pair_up(mesh, ca, across_ad);
    pair_up(mesh, ad, across_db);
    pair_up(mesh, db, across_bc);
    return true;
}

void hd_mesh_turn_sides(hd_mesh *mesh)
{
    for (int pass = 0, turned = 1; pass < MOST_TURNING_PASSES && turned > 0; pass++) {
        turned = 0;
        for (int side = 0; side < mesh->corners.count; side++)
            if (mesh->twins.at[side] > side && !hd_side_is_wall(mesh, side))
                turned += turn_if_better(mesh, side);
    }
}

void hd_remesh(hd_mesh *mesh, const hd_remeshing *how)
{
    join_short_sides(mesh, how);
    cut_long_sides(mesh, how);
    hd_mesh_turn_sides(mesh);
}
