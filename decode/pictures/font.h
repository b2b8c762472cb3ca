/* How much room text takes. */
#ifndef HD_DECODE_PICTURES_FONT_H
#define HD_DECODE_PICTURES_FONT_H

#include "base/numbers/xy.h"
#include "decode/pictures/ink.h"

/* The room that a text takes. ASCII has the widths of Helvetica and its metric twins; other text
 * is measured in the installed fonts, or generously guessed if they lack it. */
double hd_font_width(const char *text, hd_font font);
hd_box hd_font_box(hd_xy at, const char *text, hd_font font);
/* A new string: the text, or if it is wider than `width` its start and an ellipsis. */
char *hd_font_shorten(const char *text, hd_font font, double width);
/* The bytes of the longest start that is no wider than `width`; at least one character. */
size_t hd_font_fit(const char *text, hd_font font, double width);

#endif
