/* The pictures of `zykov` and `directed`. */
#ifndef HD_DECODE_PICTURES_PLANARITY_PICTURE_H
#define HD_DECODE_PICTURES_PLANARITY_PICTURE_H

#include "base/numbers/point.h"
#include "decode/pictures/scene.h"
#include "instances/planarity/graph.h"

/* A checked drawing. `style` is one of HD_STYLE_...; a hyperarc with two hubs has arrows. */
void hd_picture_planarity(hd_scene *scene, const hd_polygon *nodes, const hd_planarity_graph *links,
                          int style);

/* A subdivision of K5 or K3,3, given as its paths. */
void hd_picture_kuratowski(hd_scene *scene, const hd_lists *paths, const hd_planarity_graph *links);

#endif
