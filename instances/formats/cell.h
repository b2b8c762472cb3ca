/* Writes the cells of CSV. */
#ifndef HD_INSTANCES_FORMATS_CELL_H
#define HD_INSTANCES_FORMATS_CELL_H

#include "base/text.h"

enum { HD_MOST_WRITTEN_CELLS = 20000000 };

/* Whether a spreadsheet would run it, once the apostrophes at its start are gone. */
bool hd_cell_is_formula(const char *cell);
/* Appends a cell and the character after it. An apostrophe goes before a cell that a spreadsheet
 * would run as a formula; reading takes it off again. */
void hd_table_write_cell(hd_text *text, const char *cell, char after);

#endif
