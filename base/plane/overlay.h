/* How polygons fit together, found exactly by one sweep. */
#ifndef HD_BASE_PLANE_OVERLAY_H
#define HD_BASE_PLANE_OVERLAY_H

#include "base/numbers/point.h"

/* A stretch of a polygon's rim with no corner of any polygon inside it. */
typedef struct {
    int from, to; /* corners; the polygon lies to the left, with y pointing up */
    int across;   /* the polygon to the right, or -1 */
} hd_border;

typedef HD_VECTOR(hd_border) hd_borders;

typedef struct {
    HD_VECTOR(const hd_point *) corners; /* distinct; they point into the polygons */
    hd_borders *borders;                 /* of each polygon, in no order */
    int polygon_count;
    int culprits[2]; /* two polygons that overlap, or twice one that is not simple */
} hd_overlay;

/* Whether the polygons, each of either orientation, are simple and share no inner point. Clear
 * the overlay in either case. */
bool hd_overlay_build(hd_overlay *overlay, const hd_polygon *polygons, int count);
void hd_overlay_clear(hd_overlay *overlay);

#endif
