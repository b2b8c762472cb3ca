/* The colours and the type that pictures are made in. */
#ifndef HD_DECODE_PICTURES_INK_H
#define HD_DECODE_PICTURES_INK_H

#include <stdbool.h>
#include <stdint.h>

/* 0xAARRGGBB. Zero is no paint. */
typedef uint32_t hd_colour;

#define HD_RGB(hex) ((hd_colour)(0xFF000000U | (hex)))
#define HD_WHITE HD_RGB(0xFFFFFFU)
#define HD_INK HD_RGB(0x1A1A1AU)
#define HD_GREY HD_RGB(0x8C8C8CU)

typedef enum { HD_ALIGN_CENTRE, HD_ALIGN_LEFT, HD_ALIGN_RIGHT } hd_align;

typedef struct {
    double size;
    hd_align align;
    hd_colour colour; /* zero is HD_INK */
    bool bold;
    bool halo; /* a white rim, for text that stands over lines */
} hd_font;

#endif
