#include "decode/pictures/legend.h"

#include "base/text.h"

#include <string.h>

static const double narrowest_paragraph = 300, widest_paragraph = 520, leading = 1.3;

/* Breaks at line ends and spaces, and within a word only if it fills a line. */
static hd_strings wrap(const char *text, hd_font font, double width)
{
    hd_strings lines = {0};
    for (text += strspn(text, " \n"); *text; text += strspn(text, " \n")) {
        char *line = hd_format("%.*s", (int)strcspn(text, "\n"), text);
        size_t size = hd_font_fit(line, font, width);
        size_t space = size;
        while (line[size] && space > 0 && line[space] != ' ')
            space--;
        if (line[space] == ' ')
            size = space;
        line[size] = '\0';
        HD_PUSH(&lines, line);
        text += size;
    }
    return lines;
}

static void add_sample(hd_scene *scene, const hd_legend_entry *entry, hd_xy at, double font_size)
{
    const double width = 1.8 * font_size, half_height = 0.42 * font_size;
    const hd_xy swatch[] = {{at.x, at.y - half_height},
                            {at.x + width, at.y - half_height},
                            {at.x + width, at.y + half_height},
                            {at.x, at.y + half_height}};
    const hd_xy stroke[] = {at, {at.x + width, at.y}};
    hd_item *sample = entry->style.fill ? hd_scene_area(scene, swatch, 4, entry->style)
                                        : hd_scene_line(scene, stroke, 2, entry->style);
    sample->set = entry->set;
}

/* Returns the height of the entry. */
static double add_entry(hd_scene *scene, const hd_legend_entry *entry, hd_xy at, hd_font font,
                        double widest)
{
    add_sample(scene, entry, at, font.size);
    hd_strings lines = wrap(entry->text, font, widest);
    const double step = leading * font.size;
    for (int i = 0; i < lines.count; i++)
        hd_scene_text(scene, (hd_xy){at.x + 2.4 * font.size, at.y + i * step}, lines.at[i], font)
            ->set = entry->set;
    const double height = HD_MAX(lines.count, 1) * step + 0.3 * font.size;
    hd_strings_clear(&lines);
    return height;
}

void hd_legend_add(hd_scene *scene, const hd_legend_entry *entries, int count, double font_size)
{
    if (count == 0)
        return;
    const hd_font font = {.size = font_size, .align = HD_ALIGN_LEFT};
    const hd_box above = hd_scene_bounds(scene);
    const double gap = 1.6 * font_size, widest = 30 * font_size;
    const double room = fmax(above.high.x - above.low.x, 22 * font_size);
    double pitch = 0;
    for (int i = 0; i < count; i++)
        pitch =
            fmax(pitch, fmin(widest, hd_font_width(entries[i].text, font)) + 2.4 * font_size + gap);
    const int fitting = (int)fmin(count, fmax(1, (room + gap) / pitch));
    const int rows = (count + fitting - 1) / fitting, columns = (count + rows - 1) / rows;
    const double left = (above.low.x + above.high.x - columns * pitch + gap) / 2;
    double y = 0;
    for (int i = 0; i < count; i++) {
        const int column = i / rows;
        if (i % rows == 0)
            y = above.high.y + 2 * font_size;
        y += add_entry(scene, &entries[i], (hd_xy){left + column * pitch, y}, font, widest);
    }
}

static void add_paragraph(hd_scene *scene, const char *text, hd_font font, bool above)
{
    const hd_box box = hd_scene_bounds(scene);
    const double widest = fmax(widest_paragraph, 36 * font.size); /* a large page has large type */
    const double width = fmax(narrowest_paragraph, fmin(widest, box.high.x - box.low.x));
    hd_strings lines = wrap(text, font, width);
    const double step = leading * font.size, gap = 1.3 * font.size;
    const double top = above ? box.low.y - gap - (lines.count - 1) * step : box.high.y + gap;
    font.align = HD_ALIGN_CENTRE;
    for (int i = 0; i < lines.count; i++)
        hd_scene_text(scene, (hd_xy){(box.low.x + box.high.x) / 2, top + i * step}, lines.at[i],
                      font);
    hd_strings_clear(&lines);
}

void hd_caption_add(hd_scene *scene, const char *text, hd_font font)
{
    add_paragraph(scene, text, font, false);
}

void hd_heading_add(hd_scene *scene, const char *text, hd_font font)
{
    add_paragraph(scene, text, font, true);
}
