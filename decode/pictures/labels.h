/* Puts names beside the things that they name, clear of what the scene already shows.
 *
 * No label overlaps another, a text or a circle. It keeps off strokes and away from other labels'
 * anchors where it can, and has a halo where it cannot. One that finds no room nearby is set
 * further out, with a thin leader. The result depends on the input alone. */
#ifndef HD_DECODE_PICTURES_LABELS_H
#define HD_DECODE_PICTURES_LABELS_H

#include "decode/pictures/scene.h"

#define HD_POINTED_AT (-1.0)

typedef struct {
    const char *text;
    hd_font font;  /* its `align` and `halo` are ignored */
    hd_xy at;      /* the anchor */
    double radius; /* of the mark there; HD_POINTED_AT for none, but a leader however near it is */
    /* Optional: further anchors that will do, such as points along a line; earlier is better. */
    const hd_xy *alternatives;
    int alternative_count;
    int set, element; /* as in hd_item */
} hd_label;

/* Adds the labels, so call it once all else is drawn. Earlier labels have the first choice.
 * Returns how many were left out because their whole neighbourhood is full.
 * Time: the number of labels times the number of labels and shapes. */
int hd_labels_place(hd_scene *scene, const hd_label *labels, int count);

#endif
