/* Floating-point geometry, for layout and pictures. No answer rests on it. */
#ifndef HD_BASE_NUMBERS_XY_H
#define HD_BASE_NUMBERS_XY_H

#include "base/vector.h"

#include <math.h>

typedef struct {
    double x, y;
} hd_xy;

typedef HD_VECTOR(hd_xy) hd_path;

typedef struct {
    hd_xy low, high;
} hd_box;

static inline hd_xy hd_xy_add(hd_xy a, hd_xy b)
{
    return (hd_xy){a.x + b.x, a.y + b.y};
}

static inline hd_xy hd_xy_sub(hd_xy a, hd_xy b)
{
    return (hd_xy){a.x - b.x, a.y - b.y};
}

static inline hd_xy hd_xy_scale(hd_xy a, double factor)
{
    return (hd_xy){a.x * factor, a.y * factor};
}

/* The point a share `t` of the way from a to b. */
static inline hd_xy hd_xy_mix(hd_xy a, hd_xy b, double t)
{
    return hd_xy_add(a, hd_xy_scale(hd_xy_sub(b, a), t));
}

static inline double hd_xy_dot(hd_xy a, hd_xy b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double hd_xy_cross(hd_xy a, hd_xy b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double hd_xy_length(hd_xy a)
{
    return sqrt(hd_xy_dot(a, a));
}

static inline double hd_xy_distance(hd_xy a, hd_xy b)
{
    return hd_xy_length(hd_xy_sub(a, b));
}

/* A quarter turn from the x axis towards the y axis. */
static inline hd_xy hd_xy_normal(hd_xy a)
{
    return (hd_xy){-a.y, a.x};
}

/* The zero vector stays as it is. */
static inline hd_xy hd_xy_unit(hd_xy a)
{
    const double length = hd_xy_length(a);
    return length > 0 ? hd_xy_scale(a, 1 / length) : a;
}

static inline double hd_xy_segment_distance(hd_xy point, hd_xy a, hd_xy b)
{
    const hd_xy along = hd_xy_sub(b, a);
    const double squared = hd_xy_dot(along, along);
    const double t = squared > 0 ? hd_xy_dot(hd_xy_sub(point, a), along) / squared : 0;
    return hd_xy_distance(point, hd_xy_mix(a, b, t < 0 ? 0 : t > 1 ? 1 : t));
}

static inline hd_box hd_box_empty(void)
{
    return (hd_box){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

/* Grows the box to hold a square of half-width `reach` round the point. */
static inline void hd_box_cover(hd_box *box, hd_xy point, double reach)
{
    box->low = (hd_xy){fmin(box->low.x, point.x - reach), fmin(box->low.y, point.y - reach)};
    box->high = (hd_xy){fmax(box->high.x, point.x + reach), fmax(box->high.y, point.y + reach)};
}

#endif
