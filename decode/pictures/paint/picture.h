#ifndef HD_DECODE_PICTURES_PAINT_PICTURE_H
#define HD_DECODE_PICTURES_PAINT_PICTURE_H

#include "base/drawings/painting.h"
#include "decode/pictures/scene.h"
#include "instances/grid/obstruction.h"

/* A grid map with its labels and legend. Without a painting, shared cells are striped. The
 * obstruction, which may be NULL too, is marked. */
void hd_paint_picture(hd_scene *scene, const hd_grid *grid, const hd_painting *painting,
                      const hd_grid_obstruction *obstruction);

#endif
