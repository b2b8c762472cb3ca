#include "decode/pictures/cairo/lettering.h"

#include "decode/pictures/cairo/library.h"
#include "decode/pictures/formats/page.h"

void hd_cairo_letter(const hd_cairo *api, cairo_t *canvas, const hd_item *text, bool as_path)
{
    PangoLayout *layout = hd_cairo_shape(api, text->text, text->font.bold);
    const hd_box box = hd_font_box(text->at, text->text, text->font);
    const double natural = hd_cairo_width(api, layout, text->font), room = box.high.x - box.low.x;
    if (natural > 0 && room > 0) {
        const double narrowing = fmin(1, room / natural), scale = text->font.size / HD_SHAPING_SIZE;
        const double left = text->at.x + (box.low.x - text->at.x) * narrowing * natural / room;
        api->cairo_save(canvas);
        api->cairo_translate(canvas, left, hd_item_baseline(text));
        api->cairo_scale(canvas, narrowing * scale, scale);
        api->cairo_move_to(canvas, 0, 0);
        PangoLayoutLine *line = api->pango_layout_get_line_readonly(layout, 0);
        (as_path ? api->pango_cairo_layout_line_path : api->pango_cairo_show_layout_line)(canvas,
                                                                                          line);
        api->cairo_restore(canvas);
    }
    api->g_object_unref(layout);
}

/* Positive for one way round, and negative for the other. */
static double doubled_area(const hd_path *ring)
{
    double sum = 0;
    for (int k = 0; k < ring->count; k++)
        sum += hd_xy_cross(ring->at[k], ring->at[(k + 1) % ring->count]);
    return sum;
}

static bool is_inside(const hd_path *outer, const hd_path *ring)
{
    bool inside = false;
    const hd_xy point = ring->at[0];
    for (int k = 0; k < outer->count; k++) {
        const hd_xy a = hd_xy_sub(outer->at[k], point);
        const hd_xy b = hd_xy_sub(outer->at[(k + 1) % outer->count], point);
        inside ^= (a.y > 0) != (b.y > 0) && (hd_xy_cross(a, b) > 0) == (b.y > 0);
    }
    return inside;
}

/* Fonts fill by winding number and joined letters overlap, whereas an area fills by parity. So
 * each outer ring becomes an area of its own, with the holes that lie in it. */
static void add_areas(hd_scene *scene, const hd_item *rings, hd_colour colour)
{
    const hd_path *paths = rings->paths.at;
    const int count = rings->paths.count;
    double *areas = HD_NEW(double, count);
    int *outer = hd_filled(count, -1); /* the smallest ring round each, if that makes it a hole */
    for (int p = 0; p < count; p++)
        areas[p] = doubled_area(&paths[p]);
    for (int p = 0; p < count; p++)
        for (int q = 0; q < count; q++)
            if (areas[p] * areas[q] < 0 && fabs(areas[q]) > fabs(areas[p]) &&
                (outer[p] < 0 || fabs(areas[q]) < fabs(areas[outer[p]])) &&
                is_inside(&paths[q], &paths[p]))
                outer[p] = q;
    for (int p = 0; p < count; p++)
        while (outer[p] >= 0 && outer[outer[p]] >= 0)
            outer[p] = outer[outer[p]];
    for (int p = 0; p < count; p++) {
        if (outer[p] >= 0)
            continue;
        hd_item *area =
            hd_scene_area(scene, paths[p].at, paths[p].count, (hd_style){.fill = colour});
        for (int q = 0; q < count; q++)
            if (outer[q] == p)
                hd_item_add_ring(area, paths[q].at, paths[q].count);
    }
    free(areas);
    free(outer);
}

static void collect_rings(hd_item *rings, const cairo_path_t *path, hd_xy origin)
{
    hd_path ring = {0};
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        if (step->header.type == CAIRO_PATH_CLOSE_PATH && ring.count > 2)
            hd_item_add_ring(rings, ring.at, ring.count);
        if (step->header.type != CAIRO_PATH_LINE_TO)
            ring.count = 0;
        if (step->header.type != CAIRO_PATH_CLOSE_PATH)
            HD_PUSH(&ring, hd_xy_add(origin, (hd_xy){step[1].point.x, step[1].point.y}));
    }
    HD_CLEAR(&ring);
}

bool hd_lettering_outlines(hd_scene *scene, const hd_item *text, hd_error *error)
{
    const hd_cairo *api = hd_cairo_open(error);
    if (!api)
        return false;
    cairo_surface_t *surface = api->cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *canvas = api->cairo_create(surface);
    api->cairo_scale(canvas, 10, 10); /* so that curves are followed closely enough */
    api->cairo_set_tolerance(canvas, 0.25);
    hd_item at_origin = *text;
    at_origin.at = (hd_xy){0, 0};
    hd_cairo_letter(api, canvas, &at_origin, true);
    cairo_path_t *path = api->cairo_copy_path_flat(canvas);
    hd_scene scratch = {0};
    hd_item *rings = hd_scene_area(&scratch, NULL, 0, (hd_style){0});
    collect_rings(rings, path, text->at);
    add_areas(scene, rings, text->font.colour);
    hd_scene_clear(&scratch);
    api->cairo_path_destroy(path);
    api->cairo_destroy(canvas);
    api->cairo_surface_destroy(surface);
    return true;
}
