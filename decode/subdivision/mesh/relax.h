/* Moves a mesh's points, so that the cells get their areas, and the outlines are short and smooth.
 */
#ifndef HD_DECODE_SUBDIVISION_MESH_RELAX_H
#define HD_DECODE_SUBDIVISION_MESH_RELAX_H

#include "decode/subdivision/mesh/mesh.h"

typedef struct {
    const double *area;     /* that each cell is pressed towards */
    const double *spacing;  /* as for remeshing */
    const double *rigidity; /* of each set's outline against bending */
    double wall_tension;    /* of every wall; each outline along it adds 1 */
    double firmness;        /* of the areas; 1 is usual */
    bool far;               /* the cells have a long way to go, which takes costlier steps */
} hd_mesh_forces;

/* Returns what the walls and the outlines cost afterwards. */
double hd_mesh_relax(hd_mesh *mesh, const hd_mesh_forces *forces, int steps, hd_budget *budget);

#endif
