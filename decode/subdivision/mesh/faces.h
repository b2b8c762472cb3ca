/* From a mesh to exact polygons. */
#ifndef HD_DECODE_SUBDIVISION_MESH_FACES_H
#define HD_DECODE_SUBDIVISION_MESH_FACES_H

#include "base/drawings/faces.h"
#include "decode/subdivision/mesh/mesh.h"

/* The walls' points must be whole numbers below 2^31. A cell of several
 * twins is cut into as many faces. NULL if there is no room for that. The caller judges the result.
 */
hd_faces *hd_mesh_faces(const hd_mesh *mesh, int vertex_count);

#endif
