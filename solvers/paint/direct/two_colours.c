/* A free cell takes each colour that can reach it. That makes no rim alternate: a free cell that
 * only red reaches is walled off from blue by red cells, so on any rim it lies within a red run. */
#include "solvers/paint/direct/two_colours.h"

#include "solvers/paint/direct/corners.h"
#include "solvers/paint/direct/lanes.h"
#include "solvers/paint/direct/obstruction.h"

enum { MOST_SPARING_STEPS = 4000000 }; /* cells times free cells */

/* The two colours that red and blue stand for. */
static void choose_pair(int pair[2], const hd_grid *grid)
{
    hd_paints used = hd_grid_colours(grid);
    for (int colour = 0; hd_paints_count(used) < 2; colour++)
        used |= hd_paints_of(colour);
    pair[0] = hd_paints_first(used);
    pair[1] = hd_paints_first(used ^ hd_paints_of(pair[0]));
}

static void settle_free_cells(hd_grid *grid)
{
    bool *red = hd_paint_reach(grid, HD_PAINT_RED), *blue = hd_paint_reach(grid, HD_PAINT_BLUE);
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        if (grid->cells[cell] == HD_CELL_FREE)
            grid->cells[cell] = (uint8_t)(red[cell] * HD_CELL_RED | blue[cell] * HD_CELL_BLUE);
    free(red);
    free(blue);
}

/* The free cells, each as its distance from the needed cells times the size, plus its number. */
static hd_ints free_cells_by_distance(const hd_grid *grid)
{
    int64_t rows = 0, columns = 0, needed = 0;
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        if (hd_cell_needs(grid->cells[cell])) {
            rows += cell / grid->columns;
            columns += cell % grid->columns;
            needed++;
        }
    hd_ints keys = {0};
    for (int cell = 0; cell < hd_grid_size(grid) && needed > 0; cell++) {
        const int64_t distance = llabs(cell / grid->columns - rows / needed) +
                                 llabs(cell % grid->columns - columns / needed);
        if (grid->cells[cell] == HD_CELL_FREE)
            HD_PUSH(&keys, (int)HD_MIN(distance, 255) * hd_grid_size(grid) + cell);
    }
    hd_ints_make_set(&keys);
    return keys;
}

/* Makes free cells white, and then of one colour, from the outside in, while a painting remains. */
static void spare_free_cells(hd_grid *grid, hd_budget *budget)
{
    static const uint8_t choices[] = {HD_CELL_WHITE, HD_CELL_RED, HD_CELL_BLUE};
    int64_t steps = 0;
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        steps += grid->cells[cell] == HD_CELL_FREE ? hd_grid_size(grid) : 0;
    if (steps > MOST_SPARING_STEPS)
        return;
    hd_ints keys = free_cells_by_distance(grid);
    for (int choice = 0; choice < HD_LENGTH(choices); choice++)
        for (int i = keys.count - 1; i >= 0 && !hd_budget_spent(budget); i--) {
            uint8_t *cell = &grid->cells[keys.at[i] % hd_grid_size(grid)];
            if (*cell != HD_CELL_FREE)
                continue;
            *cell = choices[choice];
            if (hd_paint_find_obstruction(grid, budget).type)
                *cell = HD_CELL_FREE;
        }
    HD_CLEAR(&keys);
}

static hd_mosaic paint(const hd_grid *grid, bool connected, bool spare, hd_budget *budget)
{
    int pair[2];
    choose_pair(pair, grid);
    hd_grid *plain = hd_paint_project(grid, pair[0], pair[1]);
    if (hd_grid_has(grid, HD_CELL_FREE)) {
        for (int cell = 0; cell < hd_grid_size(grid); cell++)
            if (grid->cells[cell] == HD_CELL_FREE)
                plain->cells[cell] = HD_CELL_FREE;
        if (spare)
            spare_free_cells(plain, budget);
        settle_free_cells(plain);
    }
    hd_rims rims = hd_rims_find(plain, budget);
    hd_mosaic mosaic = connected && !hd_grid_has(plain, HD_CELL_WHITE)
                           ? hd_paint_by_lanes(plain, &rims, budget)
                           : hd_paint_by_corners(plain, &rims, budget);
    for (int i = 0; i < hd_grid_size(grid) * mosaic.scale * mosaic.scale; i++)
        if (mosaic.pixels[i] != HD_UNPAINTED)
            mosaic.pixels[i] = (uint8_t)pair[mosaic.pixels[i]];
    hd_rims_clear(&rims);
    hd_grid_free(plain);
    return mosaic;
}

hd_mosaic hd_paint_two_colours(const hd_grid *grid, bool spare, hd_budget *budget)
{
    return paint(grid, true, spare, budget);
}

hd_mosaic hd_paint_fewest_polygons(const hd_grid *grid, hd_budget *budget)
{
    return paint(grid, false, false, budget);
}
