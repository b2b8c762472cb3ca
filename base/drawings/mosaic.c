#include "base/drawings/mosaic.h"

#include <string.h>

hd_mosaic hd_mosaic_new(int rows, int columns, int scale)
{
    const size_t size = (size_t)(rows * columns) * (size_t)(scale * scale);
    return (hd_mosaic){rows, columns, scale, memset(HD_NEW(uint8_t, size), HD_UNPAINTED, size)};
}

void hd_mosaic_clear(hd_mosaic *mosaic)
{
    free(mosaic->pixels);
    *mosaic = (hd_mosaic){0};
}

uint8_t *hd_mosaic_by_side(const hd_mosaic *mosaic, int cell, int side, int along, int depth)
{
    const int last = mosaic->scale - 1;
    const int turned[] = {along, last - depth, last - along, depth};
    return hd_mosaic_at(mosaic, cell, turned[side % 4], turned[(side + 3) % 4]);
}

void hd_mosaic_fill(hd_mosaic *mosaic, int cell, int colour)
{
    for (int y = 0; y < mosaic->scale; y++)
        memset(hd_mosaic_at(mosaic, cell, 0, y), colour, (size_t)mosaic->scale);
}

void hd_mosaic_refine(hd_mosaic *mosaic, int factor)
{
    hd_mosaic fine = hd_mosaic_new(mosaic->rows, mosaic->columns, mosaic->scale * factor);
    for (int y = 0; y < fine.rows * fine.scale; y++)
        for (int x = 0; x < hd_mosaic_width(&fine); x++)
            *hd_mosaic_at(&fine, 0, x, y) = *hd_mosaic_at(mosaic, 0, x / factor, y / factor);
    hd_mosaic_clear(mosaic);
    *mosaic = fine;
}

/* A pixel points to an earlier one of its piece, and the piece's first pixel to itself. */
static int first_of_piece(const int *earlier, int pixel)
{
    while (earlier[pixel] != pixel)
        pixel = earlier[pixel];
    return pixel;
}

int hd_mosaic_pieces(int *piece_of, const hd_mosaic *mosaic, int cell)
{
    const int scale = mosaic->scale, width = hd_mosaic_width(mosaic);
    const uint8_t *row = hd_mosaic_at(mosaic, cell, 0, 0);
    int *earlier = piece_of;
    for (int y = 0, pixel = 0; y < scale; y++, row += y < scale ? width : 0)
        for (int x = 0; x < scale; x++, pixel++) {
            earlier[pixel] = x > 0 && row[x] == row[x - 1] ? earlier[pixel - 1] : pixel;
            if (y == 0 || row[x] != row[x - width])
                continue;
            const int here = first_of_piece(earlier, pixel);
            const int above = first_of_piece(earlier, pixel - scale);
            earlier[pixel] = earlier[here] = earlier[above] = HD_MIN(here, above);
        }
    int count = 0;
    for (int pixel = 0; pixel < scale * scale; pixel++)
        piece_of[pixel] = earlier[pixel] == pixel ? count++ : piece_of[earlier[pixel]];
    return count;
}
