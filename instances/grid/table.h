/* A grid as a spreadsheet saves it, with cells such as "NL: red+blue". See docs/questions/paint.md.
 */
#ifndef HD_INSTANCES_GRID_TABLE_H
#define HD_INSTANCES_GRID_TABLE_H

#include "instances/grid/grid.h"

/* A fault is `label:line:column: cause`, where the column counts cells. */
hd_grid *hd_grid_table_read(hd_source *source, hd_error *error);

#endif
