#include "decode/subdivision/rounding.h"

#include "base/plane/overlay.h"

void hd_snap_to_grid(hd_path *points, const bool *shown, double scale)
{
    hd_xy mean = {0}, moment = {0};
    for (int i = 0, count = 0; i < points->count; i++)
        if (!shown || shown[i])
            mean = hd_xy_mix(mean, points->at[i], 1.0 / ++count);
    for (int i = 0; i < points->count; i++) {
        const hd_xy p = hd_xy_sub(points->at[i], mean);
        if (!shown || shown[i])
            moment = hd_xy_add(moment, (hd_xy){p.x * p.x - p.y * p.y, 2 * p.x * p.y});
    }
    const double angle = atan2(moment.y, moment.x) / 2;
    const hd_xy axis = {scale * cos(angle), scale * sin(angle)};
    hd_box box = hd_box_empty();
    for (int i = 0; i < points->count; i++) {
        const hd_xy p = points->at[i];
        points->at[i] = (hd_xy){round(hd_xy_dot(axis, p)), round(hd_xy_cross(axis, p))};
        if (!shown || shown[i])
            hd_box_cover(&box, points->at[i], 0);
    }
    for (int i = 0; i < points->count; i++)
        points->at[i] = hd_xy_sub(points->at[i], box.low);
}

hd_faces *hd_faces_if_apart(hd_faces *faces)
{
    hd_overlay overlay = {0};
    const bool sound = faces && hd_overlay_build(&overlay, faces->at, faces->count);
    hd_overlay_clear(&overlay);
    if (!sound)
        hd_faces_free(faces);
    return sound ? faces : NULL;
}
