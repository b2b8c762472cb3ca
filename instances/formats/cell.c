#include "instances/formats/cell.h"

#include <string.h>

bool hd_cell_is_formula(const char *cell)
{
    cell += strspn(cell, "'");
    return *cell && strchr("=+-@", *cell);
}

void hd_table_write_cell(hd_text *text, const char *cell, char after)
{
    const bool quoted = cell[0] == '#' || strpbrk(cell, ",;|\t\n\"");
    hd_text_append(text, "\"", quoted);
    hd_text_append(text, "'", hd_cell_is_formula(cell));
    for (; *cell; cell++)
        hd_text_append(text, *cell == '"' ? "\"\"" : cell, 1 + (*cell == '"'));
    hd_text_append(text, "\"", quoted);
    hd_text_append(text, &after, 1);
}
