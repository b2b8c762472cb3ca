/* Walks round the faces of a part of a grid: the cells that are marked `inside`, joined across
 * shared sides. A walk is at side k of a cell, about to go along it clockwise from corner k; that
 * place has the number 4 * cell + k. */
#ifndef HD_CHECK_PAINT_FACES_H
#define HD_CHECK_PAINT_FACES_H

#include "instances/grid/grid.h"

/* The walk goes along a side only if the part ends there. Else it crosses, keeping to its corner.
 */
static inline int hd_face_step(const hd_grid *grid, const bool *inside, int place)
{
    const int cell = place / HD_SIDES, side = place % HD_SIDES;
    const int beyond = hd_grid_neighbour(grid, cell, side);
    if (beyond < 0 || !inside[beyond])
        return HD_SIDES * cell + (side + 1) % HD_SIDES;
    return HD_SIDES * beyond + (side + HD_SIDES - 1) % HD_SIDES;
}

#endif
