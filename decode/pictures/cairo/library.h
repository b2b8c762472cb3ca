/* Cairo and Pango, for this folder alone. They and the libraries behind them take longer to load
 * than most questions take to answer, so they are opened when a picture first needs them. */
#ifndef HD_DECODE_PICTURES_CAIRO_LIBRARY_H
#define HD_DECODE_PICTURES_CAIRO_LIBRARY_H

#include "base/error.h"
#include "decode/pictures/scene.h"

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

// clang-format off
#define HD_CAIRO_FUNCTIONS(X) \
    X(cairo_arc) X(cairo_close_path) X(cairo_copy_path_flat) X(cairo_create) X(cairo_destroy) \
    X(cairo_fill_preserve) X(cairo_image_surface_create) X(cairo_line_to) X(cairo_move_to) \
    X(cairo_new_path) X(cairo_paint) X(cairo_path_destroy) X(cairo_pdf_surface_create_for_stream) \
    X(cairo_pdf_surface_set_metadata) X(cairo_restore) X(cairo_save) X(cairo_scale) \
    X(cairo_set_dash) X(cairo_set_fill_rule) X(cairo_set_line_cap) X(cairo_set_line_join) \
    X(cairo_set_line_width) X(cairo_set_source_rgba) X(cairo_set_tolerance) X(cairo_status) \
    X(cairo_status_to_string) X(cairo_stroke_preserve) X(cairo_surface_destroy) \
    X(cairo_surface_finish) X(cairo_surface_status) X(cairo_surface_write_to_png_stream) \
    X(cairo_translate) X(cairo_font_options_create) X(cairo_font_options_destroy) \
    X(cairo_font_options_set_antialias) X(cairo_font_options_set_hint_metrics) \
    X(cairo_font_options_set_hint_style) X(g_object_unref) X(pango_cairo_context_set_font_options) \
    X(pango_cairo_font_map_get_default) X(pango_cairo_layout_line_path) \
    X(pango_cairo_show_layout_line) X(pango_context_set_round_glyph_positions) \
    X(pango_font_description_free) X(pango_font_description_from_string) \
    X(pango_font_map_create_context) X(pango_layout_get_line_readonly) X(pango_layout_get_size) \
    X(pango_layout_get_unknown_glyphs_count) X(pango_layout_new) X(pango_layout_set_auto_dir) \
    X(pango_layout_set_font_description) X(pango_layout_set_single_paragraph_mode) \
    X(pango_layout_set_text)
// clang-format on

typedef struct {
// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares the name
#define HD_MEMBER(name) __typeof__(name) *name;
    HD_CAIRO_FUNCTIONS(HD_MEMBER)
#undef HD_MEMBER
} hd_cairo;

/* NULL if the libraries are not installed. */
const hd_cairo *hd_cairo_open(hd_error *error);

/* Paints a text item in the current colour, or adds its outlines to the current path. Either way
 * it stays within its hd_font_box. */
void hd_cairo_letter(const hd_cairo *api, cairo_t *canvas, const hd_item *text, bool as_path);

/* All text is shaped at this size without hinting and then scaled, so its width is the same on
 * every device. */
enum { HD_SHAPING_SIZE = 100 };

PangoLayout *hd_cairo_shape(const hd_cairo *api, const char *text, bool bold);
double hd_cairo_width(const hd_cairo *api, PangoLayout *layout, hd_font font);

#endif
