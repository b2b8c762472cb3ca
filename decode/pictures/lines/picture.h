/* A line representation as in a book on configurations: dots, and thin lines that run a little past
 * their outermost dots. Named and bent hyperedges have colours. */
#ifndef HD_DECODE_PICTURES_LINES_PICTURE_H
#define HD_DECODE_PICTURES_LINES_PICTURE_H

#include "base/drawings/arrangement.h"
#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

void hd_line_picture(hd_scene *scene, const hd_arrangement *drawing,
                     const hd_hypergraph *hypergraph);

#endif
