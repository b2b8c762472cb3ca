#include "decode/pictures/font.h"

#include "base/text.h"
#include "decode/pictures/cairo/shaping.h"

#include <string.h>

/* In thousandths of the font's size. */
static int advance(uint32_t character, bool bold)
{
    static const short from_space[2]['~' - ' ' + 1] = {
        {278,  278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
         556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
         1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
         667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
         333,  556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
         556,  556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584},
        {278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278,
         556, 556, 556, 556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611,
         975, 722, 722, 722, 722, 667, 611, 778, 722, 278, 556, 722, 611, 833, 722, 778,
         667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584, 556,
         333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611,
         611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584}};
    if (character <= '~') /* a control character is shown as '?' */
        return from_space[bold][(character < ' ' ? '?' : character) - ' '];
    if (character >= 0x300 && character < 0x370) /* combining accents */
        return 0;
    if (character >= 0x1F000 && character < 0x20000) /* emoji */
        return 1250;
    return character < 0x900 ? 720 : 1000;
}

double hd_font_width(const char *text, hd_font font)
{
    double thousandths = 0, measured;
    bool ascii = true;
    for (const char *at = text; *at;) {
        uint32_t character = '?';
        const int length = hd_utf8_read(&character, at);
        thousandths += advance(character, font.bold);
        ascii = ascii && length == 1;
        at += HD_MAX(length, 1);
    }
    if (!ascii && hd_lettering_width(&measured, text, font))
        return measured;
    return thousandths * font.size / 1000;
}

hd_box hd_font_box(hd_xy at, const char *text, hd_font font)
{
    static const double share_to_the_left[] = {
        [HD_ALIGN_CENTRE] = 0.5, [HD_ALIGN_LEFT] = 0, [HD_ALIGN_RIGHT] = 1};
    const double width = hd_font_width(text, font);
    const double left = at.x - width * share_to_the_left[font.align];
    return (hd_box){{left, at.y - 0.5 * font.size}, {left + width, at.y + 0.55 * font.size}};
}

static size_t character_end(const char *text, size_t size)
{
    while ((text[size] & 0xC0) == 0x80)
        size++;
    return size;
}

size_t hd_font_fit(const char *text, hd_font font, double width)
{
    enum { MOST_BYTES = 1000 };
    size_t fits = 1, beyond = strnlen(text, MOST_BYTES) + 1;
    while (fits + 1 < beyond) {
        const size_t middle = (fits + beyond) / 2;
        char *start = hd_format("%.*s", (int)character_end(text, middle), text);
        *(hd_font_width(start, font) <= width ? &fits : &beyond) = middle;
        free(start);
    }
    return *text ? character_end(text, fits) : 0;
}

char *hd_font_shorten(const char *text, hd_font font, double width)
{
    if (hd_font_width(text, font) <= width)
        return hd_string_copy(text);
    const size_t size = hd_font_fit(text, font, width - hd_font_width("...", font));
    return hd_format("%.*s...", (int)size, text);
}
