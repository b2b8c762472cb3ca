/* A painting in the making: each cell of a grid is a square of coloured pixels. */
#ifndef HD_BASE_DRAWINGS_MOSAIC_H
#define HD_BASE_DRAWINGS_MOSAIC_H

#include "base/drawings/paint_colour.h"

enum { HD_UNPAINTED = HD_PAINT_COLOURS };

typedef struct {
    int rows, columns; /* in cells */
    int scale;         /* the pixels along a cell's side */
    uint8_t *pixels;   /* row by row; each a colour or HD_UNPAINTED */
} hd_mosaic;

/* All unpainted. */
hd_mosaic hd_mosaic_new(int rows, int columns, int scale);
void hd_mosaic_clear(hd_mosaic *mosaic);

static inline int hd_mosaic_width(const hd_mosaic *mosaic)
{
    return mosaic->columns * mosaic->scale;
}

/* The pixel x to the right of, and y below, the cell's top left one. */
static inline uint8_t *hd_mosaic_at(const hd_mosaic *mosaic, int cell, int x, int y)
{
    const size_t top = (size_t)(cell / mosaic->columns * mosaic->scale + y);
    const size_t left = (size_t)(cell % mosaic->columns * mosaic->scale + x);
    return mosaic->pixels + top * (size_t)hd_mosaic_width(mosaic) + left;
}

/* The pixel `along` steps clockwise from where a side begins, and `depth` steps inwards. Sides
 * count clockwise from the top. */
uint8_t *hd_mosaic_by_side(const hd_mosaic *mosaic, int cell, int side, int along, int depth);

void hd_mosaic_fill(hd_mosaic *mosaic, int cell, int colour);
/* Cuts each pixel into factor by factor. */
void hd_mosaic_refine(hd_mosaic *mosaic, int factor);

/* Numbers the pieces of a cell, and returns how many there are. `piece_of` has scale by scale
 * places, row by row. */
int hd_mosaic_pieces(int *piece_of, const hd_mosaic *mosaic, int cell);

#endif
