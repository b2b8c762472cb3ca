#include "decode/euler/shape.h"

enum { CLIMBS = 60, DIRECTIONS = 10 };

hd_euler_shape hd_euler_shape_new(int face_count)
{
    return (hd_euler_shape){.rooms = HD_NEW(hd_circle, face_count)};
}

void hd_euler_shape_clear(hd_euler_shape *shape)
{
    for (int i = 0; i < shape->curves.count; i++)
        HD_CLEAR(&shape->curves.at[i]);
    HD_CLEAR(&shape->curves);
    free(shape->rooms);
    *shape = (hd_euler_shape){0};
}

/* No step is as long as the clearance, so none leaves the face. */
void hd_room_widen(hd_circle *room, hd_xy seed, hd_clearance *clearance, const void *context)
{
    hd_circle best = {seed, clearance(seed, context)};
    double share = 0.9;
    for (int climb = 0; climb < CLIMBS && share > 0.01; climb++) {
        const hd_circle from = best;
        for (int i = 0; i < DIRECTIONS; i++) {
            const double angle = climb + 2 * M_PI * i / DIRECTIONS, step = share * from.radius;
            const hd_xy at = hd_xy_add(from.centre, (hd_xy){step * cos(angle), step * sin(angle)});
            const double radius = clearance(at, context);
            if (radius > best.radius)
                best = (hd_circle){at, radius};
        }
        if (best.radius <= from.radius)
            share *= 0.7;
    }
    if (best.radius > room->radius)
        *room = best;
}

double hd_rim_clearance(hd_xy point, const void *rim)
{
    const hd_path *path = rim;
    double least = INFINITY;
    for (int i = 0, before = path->count - 1; i < path->count; before = i++)
        least = fmin(least, hd_xy_segment_distance(point, path->at[before], path->at[i]));
    return least;
}
