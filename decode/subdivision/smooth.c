/* The shape of the map matters more than any moving of points. So several maps are roughed out, and
 * the one with the shortest and smoothest outlines is finished. */
#include "decode/subdivision/tidy.h"

#include "decode/subdivision/mesh/faces.h"
#include "decode/subdivision/mesh/layout.h"
#include "decode/subdivision/rounding.h"

enum { MOST_TRIES = 24, CELLS_IN_ALL_TRIES = 480 };

static hd_mesh_layout rough_out(const hd_graph *plan, bool outlines, hd_artist *self)
{
    hd_cell_map cells = hd_cell_map_new(plan, self->system, self->simple, self->merge_twins);
    cells.sizes = self->sizes;
    cells.outlines = outlines;
    hd_budget for_polish = hd_budget_share(self->budget, 0.25);
    hd_cell_map_polish(&cells, &self->random, &for_polish);
    hd_mesh_layout layout = hd_mesh_layout_new(cells, self->budget);
    hd_mesh_layout_rough_out(&layout, self->budget);
    return layout;
}

hd_faces *hd_smooth_faces(const hd_graph *plan, bool outlines, hd_artist *artist)
{
    hd_mesh_layout best = rough_out(plan, outlines, artist);
    const int count = best.cells->members.count;
    const int tries = HD_MIN(MOST_TRIES, CELLS_IN_ALL_TRIES / count);
    hd_budget for_tries = hd_budget_share(artist->budget, 0.5);
    for (int i = 1; (i < tries || (best.cost == INFINITY && i < 3)) && !hd_budget_spent(&for_tries);
         i++) {
        hd_mesh_layout other = rough_out(plan, outlines, artist);
        const bool better = other.cost < best.cost;
        hd_mesh_layout_clear(better ? &best : &other);
        if (better)
            best = other;
    }
    hd_faces *faces = NULL;
    /* A mesh is a drawing after every step, so one that ran out of time will do. */
    if (best.cost < INFINITY) {
        hd_mesh_layout_finish(&best, artist->budget);
        bool *on_wall = HD_NEW(bool, best.mesh.points.count);
        for (int side = 0; side < best.mesh.corners.count; side++)
            on_wall[best.mesh.corners.at[side]] |= hd_side_is_wall(&best.mesh, side);
        hd_snap_to_grid(&best.mesh.points, on_wall, 1e6);
        free(on_wall);
        faces = hd_faces_if_apart(hd_mesh_faces(&best.mesh, artist->system->vertex_count));
    }
    hd_mesh_layout_clear(&best);
    return faces;
}
