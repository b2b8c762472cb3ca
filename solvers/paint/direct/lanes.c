/* A purple cell is 2 by 2 pixels, with a home for each colour:   r ?
 *                                                                ? b
 * Whatever the open pixels become, it has two pieces. Two neighbours that share a colour have a
 * lane for it, through the pixels in line with their homes; an open pixel is where a red lane
 * crosses a blue one. As in corners.c, red takes a spanning tree of its lanes and blue the rest,
 * which works if no face sees the colours alternate. Two things see to that.
 *
 * A cell at the border is mirrored, if need be, to put the colour of its rim outside.
 *
 * A home is pinched if the two cells beside it have only the other colour, for it then parts
 * them. It is given to that colour in the end, and the cell's own colour moves to an open pixel. */
#include "solvers/paint/direct/lanes.h"

#include "base/partition.h"

typedef struct {
    const hd_grid *grid;
    uint8_t *red_home; /* a corner; blue is at home in the opposite one */
    hd_mosaic mosaic;
    hd_partition red; /* of the cells */
} painter;

/* What the cell across the side needs; white outside the grid. */
static uint8_t across(const painter *state, int cell, int side)
{
    const int neighbour = hd_grid_neighbour(state->grid, cell, side % HD_SIDES);
    return neighbour < 0 ? HD_CELL_WHITE : state->grid->cells[neighbour];
}

static uint8_t *pixel(const painter *state, int cell, int corner)
{
    return hd_mosaic_by_side(&state->mosaic, cell, corner, 0, 0);
}

static int home(const painter *state, int cell, int colour)
{
    return (state->red_home[cell] + 2 * colour) % HD_SIDES;
}

/* Whether both cells beside the corner have this colour alone. */
static bool lies_between(const painter *state, int cell, int corner, int colour)
{
    return across(state, cell, corner) == hd_paints_of(colour) &&
           across(state, cell, corner + 3) == hd_paints_of(colour);
}

static int choose_red_home(const painter *state, const hd_rims *rims, int cell)
{
    const hd_grid *grid = state->grid;
    if (grid->rows == 1 || grid->columns == 1)
        return 0;
    if (lies_between(state, cell, 0, HD_PAINT_BLUE) && lies_between(state, cell, 2, HD_PAINT_RED))
        return 2; /* both homes would be pinched */
    bool mirrored[2] = {false, false};
    for (int side = 0; side < HD_SIDES; side++) {
        const int usual =
            side == HD_SIDE_TOP || side == HD_SIDE_LEFT ? HD_PAINT_RED : HD_PAINT_BLUE;
        if (across(state, cell, side) == HD_CELL_WHITE && hd_rim_colour(rims, cell, side) != usual)
            mirrored[side % 2] = true;
    }
    const bool at_bottom = mirrored[HD_SIDE_TOP], at_right = mirrored[HD_SIDE_RIGHT];
    return at_bottom ? 3 - at_right : at_right;
}

/* A colour that the cell alone has need not move: nothing beyond the corner can have it. */
static bool is_pinched(const painter *state, int cell, int colour)
{
    const int corner = home(state, cell, colour);
    return state->grid->cells[cell] == HD_CELL_PURPLE &&
           lies_between(state, cell, corner, 1 - colour) &&
           hd_paints_have(across(state, cell, corner + 1) | across(state, cell, corner + 2),
                          colour);
}

/* A pinched colour that went out by both its lanes would cut off the other home. If it can go
 * round through the other three cells at that corner, one of the lanes is closed. */
static bool closes_lane(const painter *state, int cell, int side, int colour)
{
    if (state->grid->cells[cell] != HD_CELL_PURPLE ||
        side != (home(state, cell, colour) + 2) % HD_SIDES || !is_pinched(state, cell, colour))
        return false;
    const int ahead = hd_grid_neighbour(state->grid, cell, side);
    return hd_paints_have(across(state, cell, side + 3), colour) &&
           hd_paints_have(across(state, ahead, side + 3), colour);
}

static bool has_lane(const painter *state, int cell, int side, int colour)
{
    return hd_paints_have(state->grid->cells[cell] & across(state, cell, side), colour) &&
           !closes_lane(state, cell, side, colour) &&
           !closes_lane(state, hd_grid_neighbour(state->grid, cell, side), (side + 2) % HD_SIDES,
                        colour);
}

/* The pixel through which the colour's lane leaves by the side. */
static uint8_t *gate(const painter *state, int cell, int side, int colour)
{
    const int to_side = (side - home(state, cell, colour) + HD_SIDES) % HD_SIDES;
    return pixel(state, cell, to_side < 2 ? side : side + 1);
}

/* All crossings start blue. */
static void paint_cell(painter *state, int cell)
{
    const uint8_t needs = state->grid->cells[cell];
    hd_mosaic_fill(&state->mosaic, cell, hd_paints_first(needs));
    if (needs != HD_CELL_PURPLE)
        return;
    *pixel(state, cell, home(state, cell, HD_PAINT_BLUE)) = HD_PAINT_BLUE;
    for (int side = 0; side < HD_SIDES; side++)
        if (has_lane(state, cell, side, HD_PAINT_BLUE))
            *gate(state, cell, side, HD_PAINT_BLUE) = HD_PAINT_BLUE;
    if (is_pinched(state, cell, HD_PAINT_BLUE)) {
        const int corner = home(state, cell, HD_PAINT_BLUE);
        hd_partition_join(&state->red, hd_grid_neighbour(state->grid, cell, corner),
                          hd_grid_neighbour(state->grid, cell, (corner + 3) % HD_SIDES));
    }
}

static void offer_lane(painter *state, int cell, int side, bool may_cross)
{
    if (!has_lane(state, cell, side, HD_PAINT_RED))
        return;
    const int neighbour = hd_grid_neighbour(state->grid, cell, side);
    uint8_t *near = gate(state, cell, side, HD_PAINT_RED);
    uint8_t *far = gate(state, neighbour, (side + 2) % HD_SIDES, HD_PAINT_RED);
    const bool open = *near == HD_PAINT_RED && *far == HD_PAINT_RED;
    if ((open || may_cross) && hd_partition_join(&state->red, cell, neighbour))
        *near = *far = HD_PAINT_RED;
}

/* If the colour went out by both lanes, the far corner has the other colour alone. That joins
 * all that the other home did, so the two homes can trade places. */
static void give_up_home(painter *state, int cell, int colour)
{
    const int corner = home(state, cell, colour);
    *pixel(state, cell, corner) = (uint8_t)(1 - colour);
    if (*pixel(state, cell, corner + 1) == colour && *pixel(state, cell, corner + 3) == colour)
        *pixel(state, cell, corner + 2) = (uint8_t)colour;
}

hd_mosaic hd_paint_by_lanes(const hd_grid *grid, const hd_rims *rims, hd_budget *budget)
{
    const int size = hd_grid_size(grid);
    painter state = {grid, HD_NEW(uint8_t, size), hd_mosaic_new(grid->rows, grid->columns, 2),
                     hd_partition_new(size)};
    for (int cell = 0; cell < size && !hd_grid_stops_at(cell, budget); cell++)
        state.red_home[cell] = (uint8_t)choose_red_home(&state, rims, cell);
    for (int cell = 0; cell < size && !hd_grid_stops_at(cell, budget); cell++)
        paint_cell(&state, cell);
    /* First the lanes that cross none; then rows before columns, so that ribbons run straight. */
    for (int pass = 0; pass < 4; pass++)
        for (int cell = 0; cell < size && !hd_grid_stops_at(cell, budget); cell++)
            offer_lane(&state, cell, pass % 2 ? HD_SIDE_BOTTOM : HD_SIDE_RIGHT, pass >= 2);
    for (int cell = 0; cell < size && !hd_grid_stops_at(cell, budget); cell++)
        for (int colour = HD_PAINT_RED; colour <= HD_PAINT_BLUE; colour++)
            if (is_pinched(&state, cell, colour))
                give_up_home(&state, cell, colour);
    hd_partition_clear(&state.red);
    free(state.red_home);
    return state.mosaic;
}
