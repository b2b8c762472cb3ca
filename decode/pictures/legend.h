#ifndef HD_DECODE_PICTURES_LEGEND_H
#define HD_DECODE_PICTURES_LEGEND_H

#include "decode/pictures/scene.h"

typedef struct {
    const char *text;
    hd_style style; /* shown as a swatch if it has a fill, and else as a stroke */
    int set;        /* as in hd_item */
} hd_legend_entry;

/* Adds the entries in columns, below what the scene holds. A long text is wrapped. */
void hd_legend_add(hd_scene *scene, const hd_legend_entry *entries, int count, double font_size);

/* Each adds a centred paragraph that is wrapped to the scene's width: below it, or above it. */
void hd_caption_add(hd_scene *scene, const char *text, hd_font font);
void hd_heading_add(hd_scene *scene, const char *text, hd_font font);

#endif
