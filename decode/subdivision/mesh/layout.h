/* Lays out the cells with given areas, and with outlines that are as round as they can be. */
#ifndef HD_DECODE_SUBDIVISION_MESH_LAYOUT_H
#define HD_DECODE_SUBDIVISION_MESH_LAYOUT_H

#include "decode/subdivision/mesh/mesh.h"

typedef struct {
    hd_cell_map *cells; /* owned */
    hd_mesh mesh;
    double *area; /* that each cell should have; together, that of the unit disk */
    double *aim;  /* what it is pressed towards, so that it gets that */
    double *set_area;
    double cost; /* of its looks; infinite if it has failed */
} hd_mesh_layout;

/* Takes over the cells. */
hd_mesh_layout hd_mesh_layout_new(hd_cell_map cells, hd_budget *budget);
void hd_mesh_layout_clear(hd_mesh_layout *self);

/* A coarse layout, which is enough to compare one with another. */
void hd_mesh_layout_rough_out(hd_mesh_layout *self, hd_budget *budget);
/* Makes the areas right, and the outlines smooth. */
void hd_mesh_layout_finish(hd_mesh_layout *self, hd_budget *budget);

#endif
