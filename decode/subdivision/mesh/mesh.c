#include "decode/subdivision/mesh/mesh.h"

void hd_mesh_clear(hd_mesh *mesh)
{
    HD_CLEAR(&mesh->points);
    HD_CLEAR(&mesh->corners);
    HD_CLEAR(&mesh->owners);
    HD_CLEAR(&mesh->twins);
    HD_CLEAR(&mesh->exits);
}

void hd_mesh_add_triangle(hd_mesh *mesh, int a, int b, int c, int owner)
{
    HD_PUSH(&mesh->corners, a);
    HD_PUSH(&mesh->corners, b);
    HD_PUSH(&mesh->corners, c);
    HD_PUSH(&mesh->owners, owner);
}

static void drop_unused(hd_mesh *mesh)
{
    int *number = HD_NEW(int, mesh->points.count), *corners = mesh->corners.at, kept = 0;
    for (int t = 0; t < mesh->owners.count; t++) {
        if (mesh->owners.at[t] < 0)
            continue;
        for (int i = 0; i < 3; i++)
            number[corners[3 * kept + i] = corners[3 * t + i]] = 1;
        mesh->owners.at[kept++] = mesh->owners.at[t];
    }
    mesh->owners.count = kept;
    mesh->corners.count = 3 * kept;
    kept = 0;
    for (int p = 0; p < mesh->points.count; p++)
        if (number[p])
            mesh->points.at[number[p] = kept++] = mesh->points.at[p];
    mesh->points.count = kept;
    for (int side = 0; side < mesh->corners.count; side++)
        corners[side] = number[corners[side]];
    free(number);
}

void hd_mesh_connect(hd_mesh *mesh)
{
    drop_unused(mesh);
    const int sides = mesh->corners.count, points = mesh->points.count;
    HD_CLEAR(&mesh->twins);
    HD_CLEAR(&mesh->exits);
    mesh->twins = (hd_ints){hd_filled(sides, -1), sides, sides};
    mesh->exits = (hd_ints){hd_filled(points, -1), points, points};
    int *other_exit = HD_NEW(int, sides);
    for (int side = 0; side < sides; side++) {
        other_exit[side] = mesh->exits.at[mesh->corners.at[side]];
        mesh->exits.at[mesh->corners.at[side]] = side;
    }
    for (int side = 0; side < sides; side++)
        for (int back = mesh->exits.at[hd_side_end(mesh, side)];
             back >= 0 && mesh->twins.at[side] < 0; back = other_exit[back])
            if (hd_side_end(mesh, back) == mesh->corners.at[side]) {
                mesh->twins.at[side] = back;
                mesh->twins.at[back] = side;
            }
    free(other_exit);
}

double *hd_mesh_areas(const hd_mesh *mesh)
{
    double *areas = HD_NEW(double, mesh->cells->members.count);
    const hd_xy *at = mesh->points.at;
    for (int t = 0; t < mesh->owners.count; t++) {
        const int *corner = &mesh->corners.at[3 * t];
        areas[mesh->owners.at[t]] += hd_twice_area(at[corner[0]], at[corner[1]], at[corner[2]]) / 2;
    }
    return areas;
}
