#include "decode/pictures/subdivision/name_tag.h"

#include "decode/pictures/palette.h"

#include <string.h>

enum { MOST_LINES = 4 };

static const double line_pitch = 1.2, dot_pitch = 0.68, dot_radius = 0.27, dot_row = 0.85;
static const double widest_line = 12;
static const hd_font unit_font = {.size = 1};

/* Breaks after a space, a hyphen or an underscore where it can. */
static size_t line_length(const char *text, double width)
{
    const size_t fitting = hd_font_fit(text, unit_font, width);
    if (!text[fitting] || text[fitting] == ' ')
        return fitting;
    for (size_t end = fitting; end > 1; end--)
        if (strchr(" -_/", text[end - 1]))
            return end;
    const size_t word = fitting + strcspn(text + fitting, " -_/");
    return HD_MIN(word + (text[word] != 0), hd_font_fit(text, unit_font, widest_line));
}

static hd_strings break_lines(const char *text, double width)
{
    hd_strings lines = {0};
    while (*text && lines.count < MOST_LINES - 1) {
        const size_t length = line_length(text, width);
        const bool space_last = length > 1 && text[length - 1] == ' ' && text[length];
        HD_PUSH(&lines, hd_format("%.*s", (int)(length - space_last), text));
        text += length + (text[length] == ' ');
    }
    if (*text)
        HD_PUSH(&lines, hd_font_shorten(text, unit_font, widest_line));
    return lines;
}

static double height_of(const hd_name_tag *tag)
{
    return line_pitch * tag->lines.count + (tag->dots.count ? dot_row : 0);
}

static double radius_of(const hd_name_tag *tag)
{
    const double top = height_of(tag) / 2;
    double radius = hypot(dot_pitch * tag->dots.count / 2, top - 0.1);
    for (int i = 0; i < tag->lines.count; i++) {
        const double far_side = fabs(top - line_pitch * (i + 0.5)) + line_pitch / 2;
        radius = fmax(radius, hypot(hd_font_width(tag->lines.at[i], unit_font) / 2, far_side));
    }
    return radius;
}

hd_name_tag hd_name_tag_new(const char *name, const hd_ints *dots)
{
    hd_name_tag tag = {.dots = dots ? hd_ints_from(dots->at, dots->count) : (hd_ints){0}};
    const double width = hd_font_width(name, unit_font);
    for (int parts = 1; parts <= MOST_LINES && (parts == 1 || width / parts > 1.5); parts++) {
        hd_name_tag other = {break_lines(name, fmin(1.15 * width / parts, widest_line)), tag.dots,
                             0};
        other.radius = radius_of(&other);
        const bool better = parts == 1 || other.radius < 0.92 * tag.radius;
        hd_strings_clear(better ? &tag.lines : &other.lines);
        if (better)
            tag = other;
    }
    return tag;
}

void hd_name_tag_clear(hd_name_tag *tag)
{
    hd_strings_clear(&tag->lines);
    HD_CLEAR(&tag->dots);
}

void hd_name_tag_draw(hd_scene *scene, const hd_name_tag *tag, int vertex, hd_xy centre,
                      hd_font font)
{
    const double top = centre.y - font.size * height_of(tag) / 2;
    for (int i = 0; i < tag->lines.count; i++) {
        const hd_xy at = {centre.x, top + font.size * line_pitch * (i + 0.5)};
        hd_scene_text(scene, at, tag->lines.at[i], font)->element = vertex;
    }
    for (int i = 0; i < tag->dots.count; i++) {
        const hd_xy at = {centre.x + font.size * dot_pitch * (i - (tag->dots.count - 1) / 2.0),
                          top + font.size * (line_pitch * tag->lines.count + dot_row / 2)};
        const hd_style style = {.fill = hd_palette_colour(tag->dots.at[i])};
        hd_item *dot = hd_scene_circle(scene, at, font.size * dot_radius, style);
        dot->set = tag->dots.at[i];
        dot->element = vertex;
    }
}
