/* The judge of one cell's polygons. */
#ifndef HD_CHECK_PAINT_PANEL_H
#define HD_CHECK_PAINT_PANEL_H

#include "base/drawings/painting.h"
#include "instances/grid/grid.h"

/* Where a piece lies along a side of the cell. The ends belong to the panel. */
typedef struct {
    mpq_srcptr from, to; /* x or y, rising */
    int piece;
} hd_stretch;

typedef struct {
    hd_ints colours; /* of each piece: polygons of one colour that share a side are one piece */
    HD_VECTOR(hd_stretch) sides[HD_SIDES]; /* each in rising order */
} hd_tiling;

/* Refuses a panel unless it is simple polygons that tile the unit square. Clear the tiling, which
 * starts zeroed, even then. */
bool hd_check_panel(hd_tiling *tiling, const hd_panel *panel, hd_error *why);
void hd_tiling_clear(hd_tiling *tiling);

#endif
