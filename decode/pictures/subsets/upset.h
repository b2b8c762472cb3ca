/* The plot of Lex, Gehlenborg, Strobelt, Vuillemot and Pfister, "UpSet: visualization of
 * intersecting sets": a bar for each zone, over dots that say which sets it lies in. */
#ifndef HD_DECODE_PICTURES_SUBSETS_UPSET_H
#define HD_DECODE_PICTURES_SUBSETS_UPSET_H

#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

/* Of the largest zones and sets, with a caption that says what is left out. */
void hd_upset_picture(hd_scene *scene, const hd_hypergraph *hypergraph);

#endif
