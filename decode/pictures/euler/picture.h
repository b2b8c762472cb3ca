/* A concrete Euler diagram: translucent sets, their names beside their outlines, and in each zone
 * its elements, or else their number. */
#ifndef HD_DECODE_PICTURES_EULER_PICTURE_H
#define HD_DECODE_PICTURES_EULER_PICTURE_H

#include "base/drawings/arrangement.h"
#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

void hd_picture_euler(hd_scene *scene, const hd_arrangement *drawing,
                      const hd_hypergraph *hypergraph);

#endif
