/* Zykov's picture, in which a hyperedge is a face with its vertices on the rim. */
#ifndef HD_DECODE_PICTURES_PLANARITY_FACES_H
#define HD_DECODE_PICTURES_PLANARITY_FACES_H

#include "base/numbers/xy.h"
#include "base/plane/graph.h"

/* The rim of the hub's face in a plane drawing, whose links have their hub as `u`. It passes
 * through the hub's neighbours, and the faces of two hubs share no other point. The hub has a
 * link. Time: the number of links, and the square of the number near the hub. */
hd_path hd_hub_face(const hd_graph *links, const hd_xy *at, int hub);

#endif
