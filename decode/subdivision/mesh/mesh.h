/* A drawing as a fine mesh of triangles, each of which belongs to one cell. The outer white is
 * meshed too, out to a fixed frame. While no triangle turns over, every cell is a simple polygon,
 * whatever its shape. */
#ifndef HD_DECODE_SUBDIVISION_MESH_MESH_H
#define HD_DECODE_SUBDIVISION_MESH_MESH_H

#include "decode/subdivision/cell_map.h"

enum { HD_FRAME_POINTS = 3 };

/* Side s runs from corner s to the next corner of triangle s / 3, which lies to its left. */
typedef struct {
    const hd_cell_map *cells;
    hd_path points;  /* the frame's come first */
    hd_ints corners; /* three for each triangle, counterclockwise */
    hd_ints owners;  /* the cell of each triangle */
    hd_ints twins;   /* of each side: the same side from across, or -1 */
    hd_ints exits;   /* of each point: a side that starts there */
} hd_mesh;

/* In the unit disk, with cells of roughly these areas. Returns false if rounding makes one void, as
 * when cells are nested very deeply. Clear it in either case. The cell map must outlive it. */
bool hd_mesh_init(hd_mesh *mesh, const hd_cell_map *cells, const double *areas, hd_budget *budget);
void hd_mesh_clear(hd_mesh *mesh);

void hd_mesh_add_triangle(hd_mesh *mesh, int a, int b, int c, int owner);
/* After a change: drops the triangles whose owner is -1 and the points that are then unused, and
 * sets the twins and the exits. */
void hd_mesh_connect(hd_mesh *mesh);

/* A new array with the area of each cell. */
double *hd_mesh_areas(const hd_mesh *mesh);

static inline int hd_side_next(int side)
{
    return side % 3 == 2 ? side - 2 : side + 1;
}

static inline int hd_side_previous(int side)
{
    return side % 3 == 0 ? side + 2 : side - 1;
}

static inline int hd_side_end(const hd_mesh *mesh, int side)
{
    return mesh->corners.at[hd_side_next(side)];
}

/* The next side out of the same point, counterclockwise. */
static inline int hd_side_turn(const hd_mesh *mesh, int side)
{
    return mesh->twins.at[hd_side_previous(side)];
}

static inline int hd_side_owner(const hd_mesh *mesh, int side)
{
    return mesh->owners.at[side / 3];
}

/* Whether it parts two cells. */
static inline bool hd_side_is_wall(const hd_mesh *mesh, int side)
{
    const int twin = mesh->twins.at[side];
    return twin >= 0 && hd_side_owner(mesh, side) != hd_side_owner(mesh, twin);
}

static inline double hd_twice_area(hd_xy a, hd_xy b, hd_xy c)
{
    return hd_xy_cross(hd_xy_sub(b, a), hd_xy_sub(c, a));
}

/* Visits the sides out of a point that is not the frame's. */
// NOLINTBEGIN(bugprone-macro-parentheses): `side` is a declared name
#define HD_SIDES_AROUND(side, mesh, point)                                                         \
    for (int side = (mesh)->exits.at[point]; side >= 0;                                            \
         side = hd_side_turn(mesh, side) == (mesh)->exits.at[point] ? -1                           \
                                                                    : hd_side_turn(mesh, side))
// NOLINTEND(bugprone-macro-parentheses)

#endif
