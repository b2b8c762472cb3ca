/* Convex faces with integer corners for any triangulation, in linear time. */
#ifndef HD_DECODE_SUBDIVISION_FAN_H
#define HD_DECODE_SUBDIVISION_FAN_H

#include "base/drawings/faces.h"
#include "base/plane/plane_graph.h"

/* A face for each of the first `count` vertices. Two share a side exactly when their vertices are
 * adjacent, and `outer`, which is not among them, is the outer face. */
hd_faces *hd_fan_faces(const hd_plane_graph *triangulation, int outer, int count);

#endif
