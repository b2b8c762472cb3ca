/* From a layout in floating point to whole numbers. */
#ifndef HD_DECODE_SUBDIVISION_ROUNDING_H
#define HD_DECODE_SUBDIVISION_ROUNDING_H

#include "base/drawings/faces.h"
#include "base/numbers/xy.h"

/* Turns the long axis of the shown points level, and rounds all to a grid on which those lie in the
 * first quadrant. `shown` may be NULL for all. */
void hd_snap_to_grid(hd_path *points, const bool *shown, double scale);

/* Takes over the faces, which may be NULL, and returns them unless rounding has spoilt them. */
hd_faces *hd_faces_if_apart(hd_faces *faces);

#endif
