#ifndef HD_CHECK_PAINT_OBSTRUCTION_H
#define HD_CHECK_PAINT_OBSTRUCTION_H

#include "instances/grid/obstruction.h"

/* Whether the obstruction rules out all paintings with at most `max_pieces` a cell (0: any). */
bool hd_check_grid_obstruction(const hd_grid_obstruction *obstruction, const hd_grid *grid,
                               int max_pieces, hd_error *why);

#endif
