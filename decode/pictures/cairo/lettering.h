/* Text as outlines, for formats that cannot set every script. */
#ifndef HD_DECODE_PICTURES_CAIRO_LETTERING_H
#define HD_DECODE_PICTURES_CAIRO_LETTERING_H

#include "base/error.h"
#include "decode/pictures/scene.h"

/* Adds areas that look like the text item. */
bool hd_lettering_outlines(hd_scene *scene, const hd_item *text, hd_error *error);

#endif
