/* Text in any script, shaped by Pango in the installed fonts. */
#ifndef HD_DECODE_PICTURES_CAIRO_SHAPING_H
#define HD_DECODE_PICTURES_CAIRO_SHAPING_H

#include "decode/pictures/ink.h"

/* False if Pango is not installed, or no font has one of the letters. */
bool hd_lettering_width(double *width, const char *text, hd_font font);

#endif
