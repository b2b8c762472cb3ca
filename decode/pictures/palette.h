/* Colours that readers with any common colour-vision deficiency can tell apart. */
#ifndef HD_DECODE_PICTURES_PALETTE_H
#define HD_DECODE_PICTURES_PALETTE_H

#include "decode/pictures/scene.h"

enum { HD_PALETTE_SIZE = 8 };

/* Repeats after HD_PALETTE_SIZE. */
hd_colour hd_palette_colour(int index);
/* A stroke in that colour; the later rounds of the palette are dashed, then dotted. */
hd_style hd_palette_stroke(int index, double width);

/* A share `strength` of the colour, and the rest white. */
hd_colour hd_colour_tint(hd_colour colour, double strength);
hd_colour hd_colour_translucent(hd_colour colour, double opacity);

#endif
