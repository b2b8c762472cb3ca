/* A grid as geofacet has it: a row for each cell, with the columns `row` and `col`, a label, and a
 * column of memberships for each set. */
#ifndef HD_INSTANCES_GRID_POSITIONS_H
#define HD_INSTANCES_GRID_POSITIONS_H

#include "instances/grid/grid.h"

bool hd_grid_has_positions(const hd_source *source);
hd_grid *hd_grid_positions_read(hd_source *source, hd_error *error);

#endif
