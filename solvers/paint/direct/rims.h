/* The faces of a grid of red, blue, purple and white cells. The cells that are not white, joined
 * across shared sides, form a plane graph, and each corner of such a cell lies on the rim of one
 * of its faces. Corner k of a cell has the number 4 * cell + k. */
#ifndef HD_SOLVERS_PAINT_DIRECT_RIMS_H
#define HD_SOLVERS_PAINT_DIRECT_RIMS_H

#include "base/budget.h"
#include "instances/grid/grid.h"

typedef struct {
    /* Bit k is set if corner k of a purple cell lies between two blue cells of its rim. With the
     * other corners of purple cells red, no rim changes colour more often than it must. */
    uint8_t *blue_corners;
    bool alternates;    /* some rim meets red, blue, red and blue in turn */
    int alternation[4]; /* the corners where it does, beginning with either colour */
} hd_rims;

/* In linear time. The result is of no use if the budget is spent. */
hd_rims hd_rims_find(const hd_grid *grid, hd_budget *budget);
void hd_rims_clear(hd_rims *rims);

static inline int hd_rim_colour(const hd_rims *rims, int cell, int corner)
{
    return rims->blue_corners[cell] >> corner % HD_SIDES & 1 ? HD_PAINT_BLUE : HD_PAINT_RED;
}

/* Appends the corners of the rim that begins at `start`. */
void hd_rim_walk(hd_ints *corners, const hd_grid *grid, int start);

#endif
