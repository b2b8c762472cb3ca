/* A colour is connected only if its cells are. And if a rim meets red, blue, red and blue in turn,
 * a red path between the two red cells closes up through the face, and by the Jordan curve theorem
 * parts the two blue ones. */
#include "solvers/paint/direct/obstruction.h"

#include "solvers/paint/direct/rims.h"

hd_grid *hd_paint_project(const hd_grid *grid, int red, int blue)
{
    hd_grid *pair = hd_grid_new(grid->rows, grid->columns);
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        pair->cells[cell] = (uint8_t)((hd_cell_allows(grid->cells[cell], red) ? HD_CELL_RED : 0) |
                                      (hd_cell_allows(grid->cells[cell], blue) ? HD_CELL_BLUE : 0));
    return pair;
}

/* The first cell that needs the colour and is not excepted, or -1. `except` may be NULL. */
static int first_in_need(const hd_grid *grid, int colour, const bool *except)
{
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        if (hd_paints_have(hd_cell_needs(grid->cells[cell]), colour) && !(except && except[cell]))
            return cell;
    return -1;
}

bool *hd_paint_reach(const hd_grid *grid, int colour)
{
    bool *reached = HD_NEW(bool, hd_grid_size(grid));
    const int start = first_in_need(grid, colour, NULL);
    if (start >= 0)
        hd_grid_flood(reached, grid, start, colour);
    return reached;
}

static hd_grid_obstruction find_cut(const hd_grid *grid, int colour)
{
    bool *reached = hd_paint_reach(grid, colour);
    const int stranded = first_in_need(grid, colour, reached);
    free(reached);
    if (stranded < 0)
        return (hd_grid_obstruction){0};
    return (hd_grid_obstruction){.type = HD_GRID_CUT,
                                 .colours = {colour},
                                 .cells = {first_in_need(grid, colour, NULL), stranded}};
}

static hd_grid_obstruction find_alternation(const hd_grid *grid, int red, int blue,
                                            hd_budget *budget)
{
    hd_grid *pair = hd_paint_project(grid, red, blue);
    hd_rims rims = hd_rims_find(pair, budget);
    hd_grid_obstruction found = {0};
    if (rims.alternates) {
        found = (hd_grid_obstruction){.type = HD_GRID_ALTERNATION, .colours = {red, blue}};
        const int skip = pair->cells[rims.alternation[0] / HD_SIDES] == HD_CELL_BLUE;
        for (int i = 0; i < 4; i++) {
            found.cells[i] = rims.alternation[(i + skip) % 4] / HD_SIDES;
            found.corners[i] = rims.alternation[(i + skip) % 4] % HD_SIDES;
        }
    }
    hd_rims_clear(&rims);
    hd_grid_free(pair);
    return found;
}

hd_grid_obstruction hd_paint_find_obstruction(const hd_grid *grid, hd_budget *budget)
{
    const hd_paints used = hd_grid_colours(grid);
    hd_grid_obstruction found = {0};
    HD_PAINTS_EACH(colour, used)
        if (!found.type && !hd_budget_spent(budget))
            found = find_cut(grid, colour);
    HD_PAINTS_EACH(red, used)
        HD_PAINTS_EACH(blue, used)
            if (red < blue && !found.type && !hd_budget_spent(budget))
                found = find_alternation(grid, red, blue, budget);
    return found;
}
