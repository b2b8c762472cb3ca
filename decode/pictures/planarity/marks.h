/* The marks of vertices and hubs, and the names that wait to be placed beside them. */
#ifndef HD_DECODE_PICTURES_PLANARITY_MARKS_H
#define HD_DECODE_PICTURES_PLANARITY_MARKS_H

#include "decode/pictures/labels.h"

typedef struct {
    hd_scene *scene;
    HD_VECTOR(hd_label) labels;
    hd_strings texts;
} hd_marks;

/* Copies the label's text. */
void hd_marks_name(hd_marks *marks, hd_label label);
/* The square of a hub, which belongs to the hyperedge `set`. */
void hd_marks_square(hd_marks *marks, hd_xy at, double half_side, hd_style style, int set);
/* Places the names, unless they are too many to read, and releases them. */
void hd_marks_finish(hd_marks *marks);

#endif
