/* A drawing for Ipe 7, in which every shape and name can be edited. */
#include "decode/pictures/formats/figure.h"
#include "decode/pictures/formats/page.h"
#include "decode/pictures/formats/svg.h"
#include "decode/pictures/formats/tex_text.h"

static const double longest_side = 14400; /* of a PDF page */

static void write_point(hd_text *file, const hd_page *page, hd_xy point)
{
    const hd_xy at = hd_page_upwards(page, point);
    hd_write_number(file, "", at.x);
    hd_write_number(file, " ", at.y);
}

static int percent(hd_colour colour)
{
    return (int)lround((colour >> 24) / 2.55);
}

static void write_colour(hd_text *file, const char *name, hd_colour colour)
{
    hd_text_print(file, " %s=\"", name);
    for (int shift = 16; shift >= 0; shift -= 8)
        hd_write_number(file, shift == 16 ? "" : " ", (colour >> shift & 0xFF) / 255.0);
    hd_text_append(file, "\"", 1);
}

static void write_style(hd_text *file, const hd_page *page, const hd_style *style)
{
    if (style->fill)
        write_colour(file, "fill", style->fill);
    const int opacity = percent(style->fill ? style->fill : style->stroke);
    if (opacity < 100)
        hd_text_print(file, " opacity=\"%d%%\"", opacity);
    if (!style->stroke)
        return;
    write_colour(file, "stroke", style->stroke);
    if (percent(style->stroke) != opacity)
        hd_text_print(file, " stroke-opacity=\"%d%%\"", percent(style->stroke));
    hd_write_number(file, " cap=\"1\" join=\"1\" pen=\"", page->scale * style->width);
    if (style->dash != HD_SOLID) {
        const hd_dashes dashes = hd_style_dashes(style);
        hd_write_number(file, "\" dash=\"[", page->scale * dashes.on);
        hd_write_number(file, " ", page->scale * dashes.off);
        hd_text_print(file, "] 0");
    }
    hd_text_append(file, "\"", 1);
}

static void write_shape(hd_text *file, const hd_page *page, const hd_item *item)
{
    if (item->type != HD_ITEM_CIRCLE && item->paths.count == 0)
        return;
    hd_text_print(file, "<path");
    write_style(file, page, &item->style);
    hd_text_print(file, ">\n");
    if (item->type == HD_ITEM_CIRCLE) {
        hd_write_number(file, "", page->scale * item->radius);
        hd_write_number(file, " 0 0 ", page->scale * item->radius);
        hd_text_append(file, " ", 1);
        write_point(file, page, item->at);
        hd_text_print(file, " e\n");
    }
    for (int p = 0; p < item->paths.count; p++) {
        const hd_path *path = &item->paths.at[p];
        /* Ipe refuses a path of one point, so that one is given twice. */
        for (int k = 0; k < HD_MAX(path->count, 2); k++) {
            write_point(file, page, path->at[k % path->count]);
            hd_text_print(file, k ? " l\n" : " m\n");
        }
        if (item->type == HD_ITEM_AREA)
            hd_text_print(file, "h\n");
    }
    hd_text_print(file, "</path>\n");
}

static void write_text(hd_text *file, const hd_page *page, const hd_item *item)
{
    static const char *const aligns[] = {
        [HD_ALIGN_CENTRE] = "center", [HD_ALIGN_LEFT] = "left", [HD_ALIGN_RIGHT] = "right"};
    hd_text_print(file, "<text type=\"label\" transformations=\"affine\" valign=\"baseline\"");
    write_colour(file, "stroke", item->font.colour);
    hd_text_print(file, " halign=\"%s\" pos=\"", aligns[item->font.align]);
    write_point(file, page, (hd_xy){item->at.x, hd_item_baseline(item)});
    hd_text_print(file, "\">");
    hd_text latex = {0};
    hd_tex_write_text(&latex, item, page->scale);
    hd_xml_escape(file, latex.bytes);
    hd_text_clear(&latex);
    hd_text_print(file, "</text>\n");
}

/* An opacity must have a name in a style sheet. */
static void write_style_sheet(hd_text *file, const hd_page *page, const hd_scene *scene)
{
    bool used[101] = {false};
    for (int i = 0; i < scene->items.count; i++) {
        const hd_style *style = &scene->items.at[i].style;
        used[percent(style->fill)] = used[percent(style->stroke)] = true;
    }
    hd_text_print(file, "<ipestyle name=\"hyperdraw\">\n");
    for (int value = 0; value <= 100; value++)
        if (used[value]) {
            hd_text_print(file, "<opacity name=\"%d%%\" value=", value);
            hd_write_number(file, "\"", value / 100.0);
            hd_text_print(file, "\"/>\n");
        }
    const hd_xy size = {ceil(page->size.x), ceil(page->size.y)};
    hd_text_print(file,
                  "<layout paper=\"%.0f %.0f\" origin=\"0 0\" frame=\"%.0f %.0f\" crop=\"no\"/>\n"
                  "</ipestyle>\n",
                  size.x, size.y, size.x, size.y);
}

bool hd_ipe_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    const hd_page page = hd_page_of(&figure->scene, longest_side);
    hd_scene simple = {0};
    const bool ok = hd_tex_simplify(&simple, &figure->scene, error);
    hd_text_print(file, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
                        "<ipe version=\"70206\" creator=\"hyperdraw\">\n"
                        "<preamble>\\usepackage{graphicx}\n");
    hd_xml_escape(file, hd_tex_definitions);
    hd_text_print(file, "</preamble>\n");
    write_style_sheet(file, &page, &simple);
    hd_text_print(file, "<page>\n");
    for (int i = 0; i < simple.items.count; i++) {
        const hd_item *item = &simple.items.at[i];
        (item->type == HD_ITEM_TEXT ? write_text : write_shape)(file, &page, item);
    }
    hd_text_print(file, "</page>\n</ipe>\n");
    hd_scene_clear(&simple);
    return ok;
}
