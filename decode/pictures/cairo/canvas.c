/* PDF and PNG. */
#include "decode/pictures/cairo/library.h"
#include "decode/pictures/formats/figure.h"
#include "decode/pictures/formats/page.h"

static const double longest_pdf_side = 14400;
static const double pixels_a_point = 300 / 72.0, longest_png_side = 32000, most_pixels = 2.5e7;

static void set_colour(const hd_cairo *api, cairo_t *canvas, hd_colour colour)
{
    api->cairo_set_source_rgba(canvas, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                               (colour & 0xFF) / 255.0, (colour >> 24) / 255.0);
}

/* Uses up the current path. */
static void paint_path(const hd_cairo *api, cairo_t *canvas, const hd_style *style)
{
    if (style->fill) {
        set_colour(api, canvas, style->fill);
        api->cairo_fill_preserve(canvas);
    }
    if (style->stroke && style->width > 0) {
        const hd_dashes dashes = hd_style_dashes(style);
        api->cairo_set_dash(canvas, (const double[]){dashes.on, dashes.off},
                            style->dash == HD_SOLID ? 0 : 2, 0);
        api->cairo_set_line_width(canvas, style->width);
        set_colour(api, canvas, style->stroke);
        api->cairo_stroke_preserve(canvas);
    }
    api->cairo_new_path(canvas);
}

static void paint_text(const hd_cairo *api, cairo_t *canvas, const hd_item *item)
{
    if (item->font.halo) {
        hd_cairo_letter(api, canvas, item, true);
        paint_path(api, canvas,
                   &(hd_style){.stroke = HD_WHITE, .width = HD_HALO_WIDTH * item->font.size});
    }
    set_colour(api, canvas, item->font.colour);
    hd_cairo_letter(api, canvas, item, false);
    api->cairo_new_path(canvas);
}

static void paint_shape(const hd_cairo *api, cairo_t *canvas, const hd_item *item)
{
    if (item->type == HD_ITEM_CIRCLE) {
        api->cairo_arc(canvas, item->at.x, item->at.y, item->radius, 0, 2 * M_PI);
        api->cairo_close_path(canvas);
    }
    for (int p = 0; p < item->paths.count; p++) {
        const hd_path *path = &item->paths.at[p];
        for (int k = 0; k < path->count; k++)
            (k ? api->cairo_line_to : api->cairo_move_to)(canvas, path->at[k].x, path->at[k].y);
        if (item->type == HD_ITEM_AREA)
            api->cairo_close_path(canvas);
    }
    paint_path(api, canvas, &item->style);
}

static cairo_status_t paint(const hd_cairo *api, cairo_surface_t *surface, const hd_scene *scene,
                            hd_xy corner, double scale)
{
    cairo_t *canvas = api->cairo_create(surface);
    set_colour(api, canvas, HD_WHITE);
    api->cairo_paint(canvas);
    api->cairo_scale(canvas, scale, scale);
    api->cairo_translate(canvas, -corner.x, -corner.y);
    api->cairo_set_fill_rule(canvas, CAIRO_FILL_RULE_EVEN_ODD);
    api->cairo_set_line_cap(canvas, CAIRO_LINE_CAP_ROUND);
    api->cairo_set_line_join(canvas, CAIRO_LINE_JOIN_ROUND);
    for (int i = 0; i < scene->items.count; i++) {
        const hd_item *item = &scene->items.at[i];
        (item->type == HD_ITEM_TEXT ? paint_text : paint_shape)(api, canvas, item);
    }
    const cairo_status_t status = api->cairo_status(canvas);
    api->cairo_destroy(canvas);
    return status;
}

static cairo_status_t append(void *file, const unsigned char *bytes, unsigned size)
{
    hd_text_append(file, (const char *)bytes, size);
    return CAIRO_STATUS_SUCCESS;
}

/* Destroys the surface. */
static bool finish(const hd_cairo *api, cairo_surface_t *surface, cairo_status_t status,
                   hd_error *error)
{
    api->cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = api->cairo_surface_status(surface);
    api->cairo_surface_destroy(surface);
    return status == CAIRO_STATUS_SUCCESS || hd_fail_internal(error, "Cairo cannot draw this: %s",
                                                              api->cairo_status_to_string(status));
}

bool hd_pdf_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    const hd_cairo *api = hd_cairo_open(error);
    if (!api)
        return false;
    const hd_page page = hd_page_of(&figure->scene, longest_pdf_side);
    cairo_surface_t *surface =
        api->cairo_pdf_surface_create_for_stream(append, file, page.size.x, page.size.y);
    api->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR,
                                        "hyperdraw " HD_VERSION);
    /* In place of the time of day, so that the same picture is the same file. */
    api->cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
    return finish(api, surface, paint(api, surface, &figure->scene, page.corner, page.scale),
                  error);
}

bool hd_png_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    const hd_cairo *api = hd_cairo_open(error);
    if (!api)
        return false;
    const hd_page page = hd_page_of(&figure->scene, longest_png_side / pixels_a_point);
    const double zoom = fmin(pixels_a_point, sqrt(most_pixels / (page.size.x * page.size.y)));
    cairo_surface_t *surface = api->cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)ceil(zoom * page.size.x), (int)ceil(zoom * page.size.y));
    cairo_status_t status = paint(api, surface, &figure->scene, page.corner, zoom * page.scale);
    if (status == CAIRO_STATUS_SUCCESS)
        status = api->cairo_surface_write_to_png_stream(surface, append, file);
    return finish(api, surface, status, error);
}
