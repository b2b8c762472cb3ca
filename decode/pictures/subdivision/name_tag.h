/* A vertex's name, broken into lines so that it fits a small circle. */
#ifndef HD_DECODE_PICTURES_SUBDIVISION_NAME_TAG_H
#define HD_DECODE_PICTURES_SUBDIVISION_NAME_TAG_H

#include "decode/pictures/scene.h"

/* Its lengths are for a font of size 1. */
typedef struct {
    hd_strings lines;
    hd_ints dots;  /* sets, each shown by a dot of its colour below the name */
    double radius; /* of the circle round it all */
} hd_name_tag;

/* `dots` may be NULL. */
hd_name_tag hd_name_tag_new(const char *name, const hd_ints *dots);
void hd_name_tag_clear(hd_name_tag *tag);

void hd_name_tag_draw(hd_scene *scene, const hd_name_tag *tag, int vertex, hd_xy centre,
                      hd_font font);

#endif
