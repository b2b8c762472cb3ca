/* One cluster, drawn alone, in floating point and at any scale. */
#ifndef HD_DECODE_EULER_SHAPE_H
#define HD_DECODE_EULER_SHAPE_H

#include "base/numbers/xy.h"

typedef struct {
    hd_xy centre;
    double radius;
} hd_circle;

typedef struct {
    HD_VECTOR(hd_path) curves;
    hd_circle *rooms; /* by face: a disc within it; none for the outside */
    double quantum;   /* a power of two; corners may be rounded to its multiples */
} hd_euler_shape;

hd_euler_shape hd_euler_shape_new(int face_count);
void hd_euler_shape_clear(hd_euler_shape *shape);

/* The distance from a point to the nearest curve. */
typedef double hd_clearance(hd_xy point, const void *context);

/* Climbs from the seed to a locally widest disc of its face, and keeps that if it is wider. */
void hd_room_widen(hd_circle *room, hd_xy seed, hd_clearance *clearance, const void *context);

/* An hd_clearance whose context is one closed hd_path. */
double hd_rim_clearance(hd_xy point, const void *rim);

/* The largest power of two that is at most this positive number. */
static inline double hd_power_below(double value)
{
    return ldexp(1, ilogb(value));
}

#endif
