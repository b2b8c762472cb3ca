#include "decode/pictures/formats/tex_text.h"

#include "decode/pictures/cairo/lettering.h"
#include "decode/pictures/formats/page.h"
#include "decode/pictures/palette.h"

#include <string.h>

/* Text is set at 10 pt and scaled, as Computer Modern comes in a few sizes only. */
const char hd_tex_definitions[] =
    "\\def\\hyperdrawText#1#2#3{{\\setbox0\\hbox{\\normalfont\\sffamily"
    "\\fontsize{10bp}{12bp}\\selectfont\\frenchspacing#3}%\n"
    "  \\scalebox{#1}{\\ifdim\\wd0>#2bp\\resizebox{#2bp}{\\height}{\\copy0}\\else\\copy0\\fi}}}%\n";

/* What stands for a character that cannot stand for itself, or NULL. The braces of the
 * punctuation stop ligatures. */
static const char *command_for(uint32_t character)
{
    static const struct {
        uint32_t character;
        const char *command;
    } commands[] = {{'\\', "\\textbackslash{}"},
                    {'{', "\\{"},
                    {'}', "\\}"},
                    {'$', "{\\char36}"},
                    {'&', "\\&"},
                    {'#', "\\#"},
                    {'%', "\\%"},
                    {'_', "\\_"},
                    {'^', "\\textasciicircum{}"},
                    {'~', "\\textasciitilde{}"},
                    {'<', "\\textless{}"},
                    {'>', "\\textgreater{}"},
                    {'|', "\\textbar{}"},
                    {'"', "{\\ttfamily\\char34}"},
                    {'`', "\\`{}"},
                    {'\'', "'{}"},
                    {'-', "-{}"},
                    {',', ",{}"},
                    {' ', "\\ "},
                    {0xA0, "\\ "},
                    {0xD7, "$\\times$"},
                    {0x2013, "\\textendash{}"},
                    {0x2014, "\\textemdash{}"},
                    {0x2018, "\\textquoteleft{}"},
                    {0x2019, "\\textquoteright{}"},
                    {0x201C, "\\textquotedblleft{}"},
                    {0x201D, "\\textquotedblright{}"},
                    {0x2026, "\\dots{}"},
                    {0x2192, "$\\rightarrow$"},
                    {0x2264, "$\\leq$"},
                    {0x2265, "$\\geq$"}};
    for (int i = 0; i < HD_LENGTH(commands); i++)
        if (commands[i].character == character)
            return commands[i].command;
    return NULL;
}

/* The Latin letters that LaTeX's default encoding has or can build from accents. */
static bool is_plain_letter(uint32_t character, const char *bytes)
{
    const char own[] = {bytes[0], bytes[1], 0};
    return character >= 0xC0 && character < 0x17F && !strstr("ÐÞðþ÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", own);
}

bool hd_tex_can_set(const char *text)
{
    while (*text) {
        uint32_t character;
        const int length = hd_utf8_read(&character, text);
        if (!length || (length > 1 && !command_for(character) && !is_plain_letter(character, text)))
            return false;
        text += length;
    }
    return true;
}

void hd_tex_write_text(hd_text *file, const hd_item *text, double scale)
{
    hd_font at_ten = text->font;
    at_ten.size = 10;
    hd_write_number(file, "\\hyperdrawText{", scale * text->font.size / 10);
    hd_write_number(file, "}{", fmax(1, hd_font_width(text->text, at_ten)));
    hd_text_print(file, "}{%s", text->font.bold ? "\\bfseries " : "");
    for (const char *at = text->text; *at;) {
        uint32_t character;
        const int length = hd_utf8_read(&character, at);
        const char *command = command_for(character);
        hd_text_append(file, command ? command : at, command ? strlen(command) : (size_t)length);
        at += length;
    }
    hd_text_append(file, "}", 1);
}

static void add_backing(hd_scene *simple, const hd_item *text)
{
    const hd_box box = hd_font_box(text->at, text->text, text->font);
    const hd_xy corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    hd_scene_area(simple, corners, 4, (hd_style){.fill = hd_colour_translucent(HD_WHITE, 0.8)});
}

static void add_shape(hd_scene *simple, const hd_item *shape)
{
    hd_item *copy = hd_scene_circle(simple, shape->at, shape->radius, shape->style);
    copy->type = shape->type;
    for (int p = 0; p < shape->paths.count; p++)
        if (shape->paths.at[p].count)
            hd_item_add_ring(copy, shape->paths.at[p].at, shape->paths.at[p].count);
}

bool hd_tex_simplify(hd_scene *simple, const hd_scene *scene, hd_error *error)
{
    for (int i = 0; i < scene->items.count; i++) {
        const hd_item *item = &scene->items.at[i];
        if (item->type != HD_ITEM_TEXT) {
            if (item->style.fill || item->style.stroke)
                add_shape(simple, item);
            continue;
        }
        if (item->font.halo)
            add_backing(simple, item);
        if (hd_tex_can_set(item->text))
            hd_scene_text(simple, item->at, item->text, item->font);
        else if (!hd_lettering_outlines(simple, item, error))
            return false;
    }
    return true;
}
