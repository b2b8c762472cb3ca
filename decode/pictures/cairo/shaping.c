#include "decode/pictures/cairo/shaping.h"

#include "base/text.h"
#include "decode/pictures/cairo/library.h"

static PangoContext *new_context(const hd_cairo *api)
{
    PangoContext *context =
        api->pango_font_map_create_context(api->pango_cairo_font_map_get_default());
    cairo_font_options_t *options = api->cairo_font_options_create();
    api->cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    api->cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    api->cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    api->pango_cairo_context_set_font_options(context, options);
    api->cairo_font_options_destroy(options);
    api->pango_context_set_round_glyph_positions(context, FALSE);
    return context;
}

PangoLayout *hd_cairo_shape(const hd_cairo *api, const char *text, bool bold)
{
    PangoContext *context = new_context(api);
    PangoLayout *layout = api->pango_layout_new(context);
    api->g_object_unref(context);
    char *name = hd_format("Liberation Sans,Arial,Helvetica,sans-serif %s %dpx",
                           bold ? "Bold" : "Normal", HD_SHAPING_SIZE);
    PangoFontDescription *font = api->pango_font_description_from_string(name);
    api->pango_layout_set_font_description(layout, font);
    api->pango_font_description_free(font);
    free(name);
    api->pango_layout_set_single_paragraph_mode(layout, TRUE);
    api->pango_layout_set_auto_dir(layout, FALSE); /* as in SVG */
    char *printable = hd_string_copy(text);
    hd_text_make_printable(printable);
    api->pango_layout_set_text(layout, printable, -1);
    free(printable);
    return layout;
}

double hd_cairo_width(const hd_cairo *api, PangoLayout *layout, hd_font font)
{
    int width;
    api->pango_layout_get_size(layout, &width, NULL);
    return font.size * width / (PANGO_SCALE * HD_SHAPING_SIZE);
}

bool hd_lettering_width(double *width, const char *text, hd_font font)
{
    const hd_cairo *api = hd_cairo_open(NULL);
    if (!api)
        return false;
    PangoLayout *layout = hd_cairo_shape(api, text, font.bold);
    *width = hd_cairo_width(api, layout, font);
    const bool known = api->pango_layout_get_unknown_glyphs_count(layout) == 0;
    api->g_object_unref(layout);
    return known;
}
