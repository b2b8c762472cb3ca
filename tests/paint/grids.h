/* Random grids for the tests and the benchmark. */
#ifndef HD_TESTS_PAINT_GRIDS_H
#define HD_TESTS_PAINT_GRIDS_H

#include "base/random.h"
#include "instances/grid/text.h"
#include "solvers/paint/direct/obstruction.h"

/* Each cell is one of `choices`, which may hold repeats. */
static inline hd_grid *random_grid(hd_random *random, int rows, int columns, const uint8_t *choices,
                                   int count)
{
    hd_grid *grid = hd_grid_new(rows, columns);
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        grid->cells[cell] = choices[hd_random_below(random, count)];
    return grid;
}

/* Changes one cell, unless that would give the grid an obstruction. */
static inline void wander(hd_grid *grid, hd_random *random, const uint8_t *choices, int count)
{
    uint8_t *cell = &grid->cells[hd_random_below(random, hd_grid_size(grid))];
    const uint8_t before = *cell;
    *cell = choices[hd_random_below(random, count)];
    if (hd_paint_find_obstruction(grid, &(hd_budget){0}).type)
        *cell = before;
}

/* A new string. */
static inline char *line_of(const hd_grid *grid)
{
    hd_text text = {0};
    hd_grid_write(&text, grid);
    return hd_text_take(&text);
}

#endif
