/* Keeps a mesh's triangles well shaped as its points move. */
#ifndef HD_DECODE_SUBDIVISION_MESH_REMESH_H
#define HD_DECODE_SUBDIVISION_MESH_REMESH_H

#include "decode/subdivision/mesh/mesh.h"

typedef struct {
    const double *spacing; /* of the points on each cell's walls */
    bool crossings;        /* a short wall may shrink to a point, where outlines then cross */
} hd_remeshing;

/* Cuts long sides, joins the ends of short ones, and turns those that make thin triangles. Each
 * region stays as connected and as simple as it was. */
void hd_remesh(hd_mesh *mesh, const hd_remeshing *how);

/* Only the turns, which move no wall. */
void hd_mesh_turn_sides(hd_mesh *mesh);

#endif
