#ifndef HD_DECODE_PICTURES_PAINT_MARKS_H
#define HD_DECODE_PICTURES_PAINT_MARKS_H

#include "decode/pictures/scene.h"
#include "instances/grid/obstruction.h"

/* Marks an obstruction on a grid whose cells have the side `unit`, with a corner at the origin. */
void hd_paint_mark(hd_scene *scene, const hd_grid *grid, const hd_grid_obstruction *obstruction,
                   double unit);

#endif
