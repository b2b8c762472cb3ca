/* The two tidy layouts of a triangulated plan. Both work in floating point, and give NULL if they
 * fail or the budget ends too soon. The faces are simple and apart, but not yet judged. */
#ifndef HD_DECODE_SUBDIVISION_TIDY_H
#define HD_DECODE_SUBDIVISION_TIDY_H

#include "base/drawings/faces.h"
#include "decode/subdivision/cell_map.h"

typedef struct {
    const hd_set_system *system;
    const double *sizes; /* of the vertices, or NULL if all are alike */
    bool simple, convex;
    bool merge_twins; /* they start as one cell */
    hd_random random;
    hd_budget *budget;
} hd_artist;

/* Round cells of even size. Each is star-shaped, so one that must reach round others is thin.
 * `roundness` is set to that of the least round cell, which is 1 for a disk. */
hd_faces *hd_foam_faces(double *roundness, const hd_graph *triangulation, hd_artist *self);

/* Cells of any shape, with true areas. With `outlines` it is the sets that are round, as in an
 * Euler diagram, and not the cells. */
hd_faces *hd_smooth_faces(const hd_graph *plan, bool outlines, hd_artist *artist);

#endif
