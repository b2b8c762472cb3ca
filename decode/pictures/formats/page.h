/* What all formats agree on, so that they show the same picture. */
#ifndef HD_DECODE_PICTURES_FORMATS_PAGE_H
#define HD_DECODE_PICTURES_FORMATS_PAGE_H

#include "base/text.h"
#include "decode/pictures/scene.h"

#define HD_HALO_WIDTH 0.3 /* of the font's size */

typedef struct {
    hd_xy corner; /* the top left one, in the scene */
    hd_xy size;   /* after scaling */
    double scale;
} hd_page;

typedef struct {
    double on, off;
} hd_dashes;

/* The scene with a margin, scaled down if a side would be longer than `longest_side`. */
hd_page hd_page_of(const hd_scene *scene, double longest_side);
/* A point of the scene, from the bottom left corner of the page, with y pointing up. */
hd_xy hd_page_upwards(const hd_page *page, hd_xy point);

/* For a stroke that is not solid. */
hd_dashes hd_style_dashes(const hd_style *style);
double hd_item_baseline(const hd_item *text);

/* At most three decimals, whatever the locale of the program that links the library. */
void hd_write_number(hd_text *file, const char *before, double value);

#endif
