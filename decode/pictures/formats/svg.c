#include "decode/pictures/formats/svg.h"

#include "decode/pictures/formats/figure.h"
#include "decode/pictures/formats/page.h"

#include <string.h>

static void write_attribute(hd_text *svg, const char *name, double value)
{
    hd_text_print(svg, " %s=", name);
    hd_write_number(svg, "\"", value);
    hd_text_append(svg, "\"", 1);
}

static void write_paint(hd_text *svg, const char *name, hd_colour colour)
{
    if (!colour) {
        hd_text_print(svg, " %s=\"none\"", name);
        return;
    }
    hd_text_print(svg, " %s=\"#%06x\"", name, colour & 0xFFFFFF);
    if (colour >> 24 != 0xFF)
        write_attribute(svg, name[0] == 'f' ? "fill-opacity" : "stroke-opacity",
                        (colour >> 24) / 255.0);
}

static void write_style(hd_text *svg, const hd_style *style)
{
    write_paint(svg, "fill", style->fill);
    if (!style->stroke)
        return;
    write_paint(svg, "stroke", style->stroke);
    write_attribute(svg, "stroke-width", style->width);
    if (style->dash != HD_SOLID) {
        const hd_dashes dashes = hd_style_dashes(style);
        hd_write_number(svg, " stroke-dasharray=\"", dashes.on);
        hd_write_number(svg, " ", dashes.off);
        hd_text_append(svg, "\"", 1);
    }
}

static void write_path(hd_text *svg, const hd_item *item)
{
    hd_text_print(svg, "<path d=\"");
    for (int p = 0; p < item->paths.count; p++) {
        const hd_path *path = &item->paths.at[p];
        for (int k = 0; k < path->count; k++) {
            hd_write_number(svg, k ? "L" : "M", path->at[k].x);
            hd_write_number(svg, " ", path->at[k].y);
        }
        if (item->type == HD_ITEM_AREA && path->count)
            hd_text_append(svg, "Z", 1);
    }
    hd_text_append(svg, "\"", 1);
}

void hd_xml_escape(hd_text *svg, const char *text)
{
    static const char special[] = "<>&\"", *const names[] = {"lt", "gt", "amp", "quot"};
    for (; *text; text++) {
        const char *found = strchr(special, *text);
        if (found) {
            hd_text_print(svg, "&%s;", names[found - special]);
        } else if (!strncmp(text, "\xEF\xBF\xBE", 3) || !strncmp(text, "\xEF\xBF\xBF", 3)) {
            hd_text_append(svg, "?", 1); /* two characters that XML forbids */
            text += 2;
        } else {
            hd_text_append(svg, text, 1);
        }
    }
}

static void write_tags(hd_text *svg, const hd_item *item)
{
    if (item->set >= 0)
        hd_text_print(svg, " data-set=\"%d\"", item->set);
    if (item->element >= 0)
        hd_text_print(svg, " data-element=\"%d\"", item->element);
}

/* The halo is a second copy underneath, as many converters ignore `paint-order`. */
static void write_text(hd_text *svg, const hd_item *item, bool as_halo)
{
    static const char *const anchors[] = {
        [HD_ALIGN_CENTRE] = "middle", [HD_ALIGN_LEFT] = "start", [HD_ALIGN_RIGHT] = "end"};
    const hd_font *font = &item->font;
    hd_text_print(svg, "<text text-anchor=\"%s\"%s", anchors[font->align],
                  font->bold ? " font-weight=\"bold\"" : "");
    write_attribute(svg, "x", item->at.x);
    write_attribute(svg, "y", hd_item_baseline(item));
    write_attribute(svg, "font-size", font->size);
    const hd_style halo = {HD_WHITE, HD_WHITE, HD_HALO_WIDTH * font->size, HD_SOLID};
    write_style(svg, as_halo ? &halo : &(hd_style){.fill = font->colour});
    write_tags(svg, item);
    hd_text_print(svg, "%s>", strstr(item->text, "  ") ? " xml:space=\"preserve\"" : "");
    hd_xml_escape(svg, item->text);
    hd_text_print(svg, "</text>\n");
}

static void write_item(hd_text *svg, const hd_item *item)
{
    if (item->type == HD_ITEM_TEXT) {
        if (item->font.halo)
            write_text(svg, item, true);
        write_text(svg, item, false);
        return;
    }
    if (item->type == HD_ITEM_CIRCLE) {
        hd_text_print(svg, "<circle");
        write_attribute(svg, "cx", item->at.x);
        write_attribute(svg, "cy", item->at.y);
        write_attribute(svg, "r", item->radius);
    } else {
        write_path(svg, item);
    }
    write_style(svg, &item->style);
    write_tags(svg, item);
    hd_text_print(svg, "/>\n");
}

void hd_svg_write_element(hd_text *svg, const hd_scene *scene)
{
    const hd_page page = hd_page_of(scene, INFINITY);
    hd_text_print(svg,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0fpt\" height=\"%.0fpt\" "
                  "viewBox=\"%.0f %.0f %.0f %.0f\" fill-rule=\"evenodd\" stroke-linecap=\"round\" "
                  "stroke-linejoin=\"round\" "
                  "font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n",
                  page.size.x, page.size.y, page.corner.x, page.corner.y, page.size.x, page.size.y);
    hd_text_print(svg,
                  "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"#fff\"/>\n",
                  page.corner.x, page.corner.y, page.size.x, page.size.y);
    for (int i = 0; i < scene->items.count; i++)
        write_item(svg, &scene->items.at[i]);
    hd_text_print(svg, "</svg>\n");
}

bool hd_svg_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    (void)error;
    hd_text_print(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    hd_svg_write_element(file, &figure->scene);
    return true;
}
