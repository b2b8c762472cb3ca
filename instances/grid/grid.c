#include "instances/grid/grid.h"

#include <string.h>

hd_grid *hd_grid_new(int rows, int columns)
{
    hd_grid *grid = HD_NEW(hd_grid, 1);
    *grid = (hd_grid){.rows = rows, .columns = columns, .cells = HD_NEW(uint8_t, rows * columns)};
    return grid;
}

void hd_grid_free(hd_grid *grid)
{
    if (!grid)
        return;
    for (int cell = 0; grid->labels && cell < hd_grid_size(grid); cell++)
        free(grid->labels[cell]);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        free(grid->set_names[colour]);
    free(grid->labels);
    free(grid->cells);
    free(grid);
}

hd_paints hd_grid_colours(const hd_grid *grid)
{
    hd_paints colours = 0;
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        colours |= hd_cell_needs(grid->cells[cell]);
    return colours;
}

hd_paints hd_grid_spread_colours(const hd_grid *grid)
{
    hd_paints once = 0, twice = 0;
    for (int cell = 0; cell < hd_grid_size(grid); cell++) {
        twice |= once & hd_cell_needs(grid->cells[cell]);
        once |= hd_cell_needs(grid->cells[cell]);
    }
    return twice;
}

int hd_grid_most_colours(const hd_grid *grid)
{
    int most = 0;
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        most = HD_MAX(most, hd_paints_count(hd_cell_needs(grid->cells[cell])));
    return most;
}

bool hd_grid_has(const hd_grid *grid, uint8_t cell)
{
    return memchr(grid->cells, cell, (size_t)hd_grid_size(grid)) != NULL;
}

void hd_grid_flood(bool *reached, const hd_grid *grid, int start, int colour)
{
    hd_ints stack = {0};
    reached[start] = true;
    HD_PUSH(&stack, start);
    while (stack.count > 0) {
        const int cell = HD_POP(&stack);
        for (int side = 0; side < HD_SIDES; side++) {
            const int next = hd_grid_neighbour(grid, cell, side);
            if (next >= 0 && !reached[next] && hd_cell_allows(grid->cells[next], colour)) {
                reached[next] = true;
                HD_PUSH(&stack, next);
            }
        }
    }
    HD_CLEAR(&stack);
}

void hd_grid_set_label(hd_grid *grid, int cell, const char *label)
{
    if (!grid->labels)
        grid->labels = HD_NEW(char *, hd_grid_size(grid));
    free(grid->labels[cell]);
    grid->labels[cell] = hd_string_copy(label);
    hd_text_make_printable(grid->labels[cell]);
}

const char *hd_grid_label(const hd_grid *grid, int cell)
{
    return grid->labels ? grid->labels[cell] : NULL;
}

json_t *hd_grid_cell_to_json(const hd_grid *grid, int cell)
{
    return json_pack("[i,i]", cell / grid->columns, cell % grid->columns);
}

int hd_grid_cell_from_json(const hd_grid *grid, const json_t *json)
{
    json_int_t row, column;
    if (json_unpack((json_t *)json, "[I,I!]", &row, &column) != 0 || row < 0 || row >= grid->rows ||
        column < 0 || column >= grid->columns)
        return -1;
    return (int)(row * grid->columns + column);
}
