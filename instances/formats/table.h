/* Delimited text as spreadsheets save it, through libcsv. */
#ifndef HD_INSTANCES_FORMATS_TABLE_H
#define HD_INSTANCES_FORMATS_TABLE_H

#include "instances/formats/cell.h"
#include "instances/formats/source.h"

typedef struct {
    int line;         /* on which the row starts */
    hd_strings cells; /* unquoted and trimmed */
} hd_row;

typedef HD_VECTOR(hd_row) hd_table;

/* Finds the delimiter (comma, semicolon, tab or bar, or as a first line `sep=;` says). Empty
 * lines are skipped, and so are lines at the top that start with "# "; a row of empty cells is
 * kept. Clear the table even after a fault. */
bool hd_table_read(hd_table *table, const hd_source *source, hd_error *error);
/* The same for the first rows only, and with spaces as the delimiter where no other is. */
bool hd_table_read_rows(hd_table *table, char *delimiter, const hd_source *source, int most_rows,
                        hd_error *error);
void hd_table_clear(hd_table *table);

/* The cell, or "" past the end of the row. */
const char *hd_row_cell(const hd_row *row, int column);
/* The number of cells up to the last that is not empty. */
int hd_row_width(const hd_row *row);

#endif
