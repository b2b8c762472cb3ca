/* A purple cell is 4 by 4 pixels, and its corners take the colours of their rims:
 *
 *     r ? ? r     r ? ? r     r ? ? r     r ? ? b
 *     ? b b ?     b b b ?     b b r r     ? ? ? ?
 *     ? b b ?     b b b ?     b b r r     ? ? ? ?
 *     r ? ? r     b b b r     b ? ? b     b ? ? r
 *
 * or these turned, or with the colours swapped. None has over five pieces. Each group of ? is a
 * crossing, which can join red or blue but not both; a side's crossing spans both its cells. Were
 * each crossing to join both colours, every two neighbours would be joined in the colours they
 * share. Red takes a spanning forest of the crossings, and blue the rest. Blue then loses no
 * connection: that would take a red cycle through a crossing, since the red of a rim that does not
 * alternate is in one piece. docs/methods/paint.md has the count for rims that do. */
#include "solvers/paint/direct/corners.h"

#include "base/partition.h"

enum { SCALE = 4 };

typedef struct {
    const hd_grid *grid;
    const hd_rims *rims;
    hd_mosaic mosaic;
    hd_partition red; /* of the pixels */
} painter;

static uint8_t *pixel(const painter *state, int cell, int side, int along, int depth)
{
    return hd_mosaic_by_side(&state->mosaic, cell, side, along, depth);
}

static void paint_middle(painter *state, int cell, int side, int colour)
{
    *pixel(state, cell, side, 1, 0) = *pixel(state, cell, side, 2, 0) = (uint8_t)colour;
}

/* The colour of both ends of the side, or -1 if they differ. */
static int end_colour(const painter *state, int cell, int side)
{
    const int colour = hd_rim_colour(state->rims, cell, side);
    return colour == hd_rim_colour(state->rims, cell, side + 1) ? colour : -1;
}

/* Whether the colour that the side's ends lack can go across it. */
static bool is_crossing(const painter *state, int cell, int side)
{
    const int ends = end_colour(state, cell, side);
    const int across = hd_grid_neighbour(state->grid, cell, side);
    return ends >= 0 && across >= 0 && hd_paints_have(state->grid->cells[across], 1 - ends);
}

static void paint_corners(painter *state, int cell)
{
    for (int corner = 0; corner < HD_SIDES; corner++)
        *pixel(state, cell, corner, 0, 0) = (uint8_t)hd_rim_colour(state->rims, cell, corner);
}

/* All crossings start blue. */
static void paint_purple(painter *state, int cell)
{
    const int blue_corners = hd_paints_count(state->rims->blue_corners[cell]);
    hd_mosaic_fill(&state->mosaic, cell, blue_corners > 2 ? HD_PAINT_RED : HD_PAINT_BLUE);
    for (int side = 0; side < HD_SIDES; side++) {
        const int ends = end_colour(state, cell, side);
        if (ends >= 0)
            paint_middle(state, cell, side, is_crossing(state, cell, side) ? HD_PAINT_BLUE : ends);
        for (int i = 0; i < 4 && blue_corners == 2 && ends == HD_PAINT_RED; i++)
            *pixel(state, cell, side, 2 + i % 2, 1 + i / 2) = HD_PAINT_RED;
    }
    paint_corners(state, cell);
}

static bool join(painter *state, const uint8_t *one, const uint8_t *other)
{
    return hd_partition_join(&state->red, (int)(one - state->mosaic.pixels),
                             (int)(other - state->mosaic.pixels));
}

static void join_touching_red(painter *state, hd_budget *budget)
{
    const int width = hd_mosaic_width(&state->mosaic);
    for (int i = 0; i < state->red.size && !hd_grid_stops_at(i, budget); i++) {
        const uint8_t *here = state->mosaic.pixels + i;
        if (*here == HD_PAINT_RED && i >= width && here[-width] == HD_PAINT_RED)
            join(state, here, here - width);
        if (*here == HD_PAINT_RED && i % width > 0 && here[-1] == HD_PAINT_RED)
            join(state, here, here - 1);
    }
}

static void offer_side(painter *state, int cell, int side)
{
    const int across = hd_grid_neighbour(state->grid, cell, side);
    const bool needed =
        end_colour(state, cell, side) == HD_PAINT_RED
            ? join(state, pixel(state, cell, side, 0, 0), pixel(state, cell, side + 1, 0, 0))
            : join(state, pixel(state, cell, side, 1, 1), pixel(state, across, side + 2, 1, 1));
    if (!needed)
        return;
    paint_middle(state, cell, side, HD_PAINT_RED);
    if (state->grid->cells[across] == HD_CELL_PURPLE)
        paint_middle(state, across, side + 2, HD_PAINT_RED);
}

static void offer_centre(painter *state, int cell)
{
    for (int side = 0; side < HD_SIDES; side++)
        if (end_colour(state, cell, side) >= 0)
            return;
    const int red = hd_rim_colour(state->rims, cell, 0) == HD_PAINT_RED ? 0 : 1;
    if (join(state, pixel(state, cell, red, 0, 0), pixel(state, cell, red + 2, 0, 0))) {
        hd_mosaic_fill(&state->mosaic, cell, HD_PAINT_RED);
        paint_corners(state, cell);
    }
}

/* Tops and bottoms go first, so that ribbons run straight. */
static void offer_crossings(painter *state, hd_budget *budget)
{
    const hd_grid *grid = state->grid;
    for (int pass = 0; pass < 2; pass++)
        for (int cell = 0; cell < hd_grid_size(grid) && !hd_grid_stops_at(cell, budget); cell++) {
            if (grid->cells[cell] != HD_CELL_PURPLE)
                continue;
            for (int side = pass; side < HD_SIDES; side += 2)
                if (is_crossing(state, cell, side))
                    offer_side(state, cell, side);
            if (pass == 1)
                offer_centre(state, cell);
        }
}

hd_mosaic hd_paint_by_corners(const hd_grid *grid, const hd_rims *rims, hd_budget *budget)
{
    painter state = {grid, rims, hd_mosaic_new(grid->rows, grid->columns, SCALE), {0}};
    for (int cell = 0; cell < hd_grid_size(grid) && !hd_grid_stops_at(cell, budget); cell++)
        if (grid->cells[cell] == HD_CELL_PURPLE)
            paint_purple(&state, cell);
        else if (grid->cells[cell] != HD_CELL_WHITE)
            hd_mosaic_fill(&state.mosaic, cell, hd_paints_first(grid->cells[cell]));
    if (hd_budget_spent(budget))
        return state.mosaic;
    state.red = hd_partition_new(hd_grid_size(grid) * SCALE * SCALE);
    join_touching_red(&state, budget);
    offer_crossings(&state, budget);
    hd_partition_clear(&state.red);
    return state.mosaic;
}
