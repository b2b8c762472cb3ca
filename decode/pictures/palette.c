#include "decode/pictures/palette.h"

hd_colour hd_palette_colour(int index)
{
    /* Okabe and Ito's set, with a dark wine in place of the yellow, which is lost on white. */
    static const hd_colour colours[HD_PALETTE_SIZE] = {0x0072B2, 0xD55E00, 0x009E73, 0xE69F00,
                                                       0xCC79A7, 0x56B4E9, 0x222222, 0x882255};
    return HD_RGB(colours[index % HD_PALETTE_SIZE]);
}

hd_style hd_palette_stroke(int index, double width)
{
    return (hd_style){.stroke = hd_palette_colour(index),
                      .width = width,
                      .dash = (hd_dash)(index / HD_PALETTE_SIZE % 3)};
}

hd_colour hd_colour_tint(hd_colour colour, double strength)
{
    hd_colour tint = 0;
    for (int shift = 0; shift < 24; shift += 8)
        tint |= (hd_colour)lround(255 - strength * (255 - (colour >> shift & 0xFF))) << shift;
    return HD_RGB(tint);
}

hd_colour hd_colour_translucent(hd_colour colour, double opacity)
{
    return (colour & 0xFFFFFF) | (hd_colour)lround(255 * opacity) << 24;
}
