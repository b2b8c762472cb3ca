/* The native text of a grid, a row a line and a letter a cell. See docs/questions/paint.md. */
#ifndef HD_INSTANCES_GRID_TEXT_H
#define HD_INSTANCES_GRID_TEXT_H

#include "instances/grid/grid.h"

/* A fault is `label:line:column: cause`. */
hd_grid *hd_grid_text_read(const hd_source *source, hd_error *error);

/* Appends the cells of one row. */
void hd_grid_write_row(hd_text *text, const hd_grid *grid, int row);
/* Appends the cells as a line of a batch, such as "rpb/p.p", without a line break. */
void hd_grid_write(hd_text *text, const hd_grid *grid);

/* Reads a legend entry, such as "red = EU". Returns the colour and a new string with the name,
 * or -1 if the text is no such entry. */
int hd_grid_legend_entry(char **name, const char *text);

#endif
