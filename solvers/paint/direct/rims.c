#include "solvers/paint/direct/rims.h"

void hd_rim_walk(hd_ints *corners, const hd_grid *grid, int start)
{
    int corner = start;
    do {
        HD_PUSH(corners, corner);
        const int cell = corner / HD_SIDES, side = corner % HD_SIDES;
        const int across = hd_grid_neighbour(grid, cell, side);
        corner = across >= 0 && grid->cells[across] != HD_CELL_WHITE
                     ? across * HD_SIDES + (side + 3) % HD_SIDES
                     : cell * HD_SIDES + (side + 1) % HD_SIDES;
    } while (corner != start);
}

static uint8_t cell_at(const hd_grid *grid, int corner)
{
    return grid->cells[corner / HD_SIDES];
}

static void mark(uint8_t *corner_bits, int corner)
{
    corner_bits[corner / HD_SIDES] |= (uint8_t)(1 << corner % HD_SIDES);
}

/* Goes once round, from a cell of one colour back to it. */
static void read_rim(hd_rims *rims, const hd_grid *grid, const hd_ints *rim)
{
    int first = 0;
    while (first < rim->count && cell_at(grid, rim->at[first]) == HD_CELL_PURPLE)
        first++;
    if (first == rim->count)
        return;
    uint8_t before = cell_at(grid, rim->at[first]);
    for (int i = first + 1, last = first, changes = 0; i <= first + rim->count; i++) {
        const int corner = rim->at[i % rim->count];
        const uint8_t now = cell_at(grid, corner);
        if (now == HD_CELL_PURPLE)
            continue;
        if (now != before && !rims->alternates) {
            rims->alternation[changes++] = corner;
            rims->alternates = changes == 4;
        }
        for (int k = last + 1; k < i && now == HD_CELL_BLUE && before == HD_CELL_BLUE; k++)
            mark(rims->blue_corners, rim->at[k % rim->count]);
        before = now;
        last = i;
    }
}

hd_rims hd_rims_find(const hd_grid *grid, hd_budget *budget)
{
    hd_rims rims = {.blue_corners = HD_NEW(uint8_t, hd_grid_size(grid))};
    uint8_t *seen = HD_NEW(uint8_t, hd_grid_size(grid));
    hd_ints rim = {0};
    for (int cell = 0; cell < hd_grid_size(grid) && !hd_grid_stops_at(cell, budget); cell++)
        for (int k = 0; k < HD_SIDES && grid->cells[cell] != HD_CELL_WHITE; k++) {
            if (seen[cell] >> k & 1)
                continue;
            rim.count = 0;
            hd_rim_walk(&rim, grid, cell * HD_SIDES + k);
            for (int i = 0; i < rim.count; i++)
                mark(seen, rim.at[i]);
            read_rim(&rims, grid, &rim);
        }
    HD_CLEAR(&rim);
    free(seen);
    return rims;
}

void hd_rims_clear(hd_rims *rims)
{
    free(rims->blue_corners);
    *rims = (hd_rims){0};
}
