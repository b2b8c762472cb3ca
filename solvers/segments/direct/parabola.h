/* The tangents of an arc of a parabola, numbered by integers.
 *
 * The arc is the quadratic Bezier curve of a triangle. No three tangents are concurrent, and each
 * meets the others in the order of their numbers. Tangents `low` and `high` are the two sides at
 * the apex. Tangents s < t and the chord between their points of contact enclose the triangle of
 * a smaller arc, and no tangent outside s to t enters it. */
#ifndef HD_SOLVERS_SEGMENTS_DIRECT_PARABOLA_H
#define HD_SOLVERS_SEGMENTS_DIRECT_PARABOLA_H

#include "base/numbers/real.h"

typedef struct {
    slong low, high;                /* low < high */
    hd_real_point start, apex, end; /* the arc runs from start, on tangent `low`, to end */
} hd_parabola;

/* An arc whose triangle stands in the unit square. */
void hd_parabola_init(hd_parabola *parabola, slong low, slong high);
void hd_parabola_clear(hd_parabola *parabola);

/* Where tangents s and t meet; for s = t, the point of contact. */
void hd_parabola_meet(hd_real_point *result, const hd_parabola *parabola, slong s, slong t);

#endif
