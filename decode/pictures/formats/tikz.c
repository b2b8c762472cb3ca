/* A tikzpicture to \input, and a LaTeX document that holds it on a page of its size. */
#include "base/map.h"
#include "decode/pictures/formats/figure.h"
#include "decode/pictures/formats/page.h"
#include "decode/pictures/formats/tex_text.h"

enum { POINTS_A_LINE = 5 };
static const double longest_side = 8000; /* TeX's lengths end at 16383 pt */

static void write_point(hd_text *file, const char *before, const hd_page *page, hd_xy point)
{
    const hd_xy at = hd_page_upwards(page, point);
    hd_text_print(file, "%s", before);
    hd_write_number(file, "(", at.x);
    hd_write_number(file, ",", at.y);
    hd_text_append(file, ")", 1);
}

static void define_colour(hd_text *file, hd_map *defined, hd_colour colour)
{
    const hd_colour rgb = colour & 0xFFFFFF;
    if (!colour || hd_map_get(defined, rgb) >= 0)
        return;
    hd_map_put(defined, rgb, 1);
    hd_text_print(file, "\\definecolor{hd%06X}{HTML}{%06X}\n", rgb, rgb);
}

static void write_paint(hd_text *file, const char *key, hd_colour colour)
{
    hd_text_print(file, "%s=hd%06X", key, colour & 0xFFFFFF);
    if (colour >> 24 != 0xFF) {
        hd_text_print(file, ", %s opacity", key);
        hd_write_number(file, "=", (colour >> 24) / 255.0);
    }
}

static void write_style(hd_text *file, const hd_page *page, const hd_style *style)
{
    if (style->fill)
        write_paint(file, "fill", style->fill);
    if (!style->stroke)
        return;
    hd_text_print(file, "%s", style->fill ? ", " : "");
    write_paint(file, "draw", style->stroke);
    hd_write_number(file, ", line width=", page->scale * style->width);
    if (style->dash != HD_SOLID) {
        const hd_dashes dashes = hd_style_dashes(style);
        hd_write_number(file, "bp, dash pattern=on ", page->scale * dashes.on);
        hd_write_number(file, "bp off ", page->scale * dashes.off);
    }
    hd_text_print(file, "bp");
}

static void write_shape(hd_text *file, const hd_page *page, const hd_item *item)
{
    hd_text_print(file, "\\path[");
    write_style(file, page, &item->style);
    hd_text_print(file, "]");
    if (item->type == HD_ITEM_CIRCLE) {
        write_point(file, " ", page, item->at);
        hd_write_number(file, " circle[radius=", page->scale * item->radius);
        hd_text_print(file, "]");
    }
    for (int p = 0; p < item->paths.count; p++) {
        const hd_path *path = &item->paths.at[p];
        for (int k = 0; k < path->count; k++)
            write_point(file,
                        !k                  ? "\n  "
                        : k % POINTS_A_LINE ? " -- "
                                            : " --\n  ",
                        page, path->at[k]);
        if (item->type == HD_ITEM_AREA)
            hd_text_print(file, " -- cycle");
    }
    hd_text_print(file, ";\n");
}

static void write_text(hd_text *file, const hd_page *page, const hd_item *item)
{
    static const char *const anchors[] = {
        [HD_ALIGN_CENTRE] = "base", [HD_ALIGN_LEFT] = "base west", [HD_ALIGN_RIGHT] = "base east"};
    hd_text_print(file, "\\node[anchor=%s, ", anchors[item->font.align]);
    write_paint(file, "text", item->font.colour);
    write_point(file, "] at ", page, (hd_xy){item->at.x, hd_item_baseline(item)});
    hd_text_print(file, " {");
    hd_tex_write_text(file, item, page->scale);
    hd_text_print(file, "};\n");
}

static void write_picture(hd_text *file, const hd_page *page, const hd_scene *scene)
{
    hd_text_print(
        file,
        "\\begin{tikzpicture}[x=1bp, y=1bp, line cap=round, line join=round, even odd rule,\n"
        "  inner sep=0pt, outer sep=0pt]\n%s",
        hd_tex_definitions);
    hd_map defined = {0};
    for (int i = 0; i < scene->items.count; i++) {
        define_colour(file, &defined, scene->items.at[i].style.fill);
        define_colour(file, &defined, scene->items.at[i].style.stroke);
        define_colour(file, &defined, scene->items.at[i].font.colour);
    }
    hd_map_clear(&defined);
    hd_write_number(file, "\\useasboundingbox (0,0) rectangle (", page->size.x);
    hd_write_number(file, ",", page->size.y);
    hd_text_print(file, ");\n");
    for (int i = 0; i < scene->items.count; i++) {
        const hd_item *item = &scene->items.at[i];
        (item->type == HD_ITEM_TEXT ? write_text : write_shape)(file, page, item);
    }
    hd_text_print(file, "\\end{tikzpicture}%%\n");
}

bool hd_tikz_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    const hd_page page = hd_page_of(&figure->scene, longest_side);
    hd_scene simple = {0};
    const bool ok = hd_tex_simplify(&simple, &figure->scene, error);
    if (ok) {
        hd_text_print(file, "%% Made by hyperdraw. It needs \\usepackage{tikz}.\n");
        write_picture(file, &page, &simple);
    }
    hd_scene_clear(&simple);
    return ok;
}

bool hd_latex_write(hd_text *file, const hd_figure *figure, hd_error *error)
{
    const hd_page page = hd_page_of(&figure->scene, longest_side);
    hd_write_number(file,
                    "\\documentclass{article}\n\\usepackage[margin=0pt, paperwidth=", page.size.x);
    hd_write_number(file, "bp, paperheight=", page.size.y);
    hd_text_print(file, "bp]{geometry}\n\\usepackage{tikz}\n\\pagestyle{empty}\n"
                        "\\begin{document}\n\\noindent\n");
    const bool ok = hd_tikz_write(file, figure, error);
    hd_text_print(file, "\\end{document}\n");
    return ok;
}
