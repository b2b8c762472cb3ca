/* A rectangular grid whose cells hold sets of colours: the instance of `paint`. */
#ifndef HD_INSTANCES_GRID_GRID_H
#define HD_INSTANCES_GRID_GRID_H

#include "base/budget.h"
#include "base/drawings/paint_colour.h"
#include "instances/kind.h"

enum { HD_MAX_CELLS = 16000000 };

/* A cell is the set of colours that it must show, or else HD_CELL_FREE. */
enum {
    HD_CELL_WHITE = 0,
    HD_CELL_RED = 1 << HD_PAINT_RED,
    HD_CELL_BLUE = 1 << HD_PAINT_BLUE,
    HD_CELL_PURPLE = HD_CELL_RED | HD_CELL_BLUE,
    HD_CELL_FREE = 1 << HD_PAINT_COLOURS /* may take any colours, or none */
};

typedef struct {
    int rows, columns;
    uint8_t *cells;                    /* cell number row * columns + column */
    char **labels;                     /* NULL, or for each cell a string or NULL */
    char *set_names[HD_PAINT_COLOURS]; /* what each colour stands for, or NULL */
} hd_grid;

extern const hd_kind hd_grid_kind;

/* All white. Both sizes are positive, and their product is at most HD_MAX_CELLS. */
hd_grid *hd_grid_new(int rows, int columns);
void hd_grid_free(hd_grid *grid);

static inline int hd_grid_size(const hd_grid *grid)
{
    return grid->rows * grid->columns;
}

static inline hd_paints hd_cell_needs(uint8_t cell)
{
    return cell == HD_CELL_FREE ? 0 : cell;
}

/* The colours that the cell may show. */
static inline hd_paints hd_cell_may(uint8_t cell)
{
    return cell == HD_CELL_FREE ? HD_CELL_FREE - 1 : cell;
}

static inline bool hd_cell_allows(uint8_t cell, int colour)
{
    return hd_paints_have(hd_cell_may(cell), colour);
}

/* Whether a painting decides how the cell looks: it has several colours, or is free. */
static inline bool hd_cell_is_shared(uint8_t cell)
{
    return cell == HD_CELL_FREE || (cell & (cell - 1)) != 0;
}

/* Sides go clockwise. Corner k is where side k begins, so corner 0 is the top left one. */
enum { HD_SIDE_TOP, HD_SIDE_RIGHT, HD_SIDE_BOTTOM, HD_SIDE_LEFT, HD_SIDES };

/* The cell across a side, or -1 at the edge of the grid. */
static inline int hd_grid_neighbour(const hd_grid *grid, int cell, int side)
{
    switch (side) {
    case HD_SIDE_TOP:
        return cell >= grid->columns ? cell - grid->columns : -1;
    case HD_SIDE_RIGHT:
        return (cell + 1) % grid->columns ? cell + 1 : -1;
    case HD_SIDE_BOTTOM:
        return cell + grid->columns < hd_grid_size(grid) ? cell + grid->columns : -1;
    default:
        return cell % grid->columns ? cell - 1 : -1;
    }
}

/* Polls the budget at every few thousandth step of a loop over cells, the first included. */
static inline bool hd_grid_stops_at(int step, hd_budget *budget)
{
    return step % 4096 == 0 && hd_budget_spent(budget);
}

/* The colours that some cell needs. */
hd_paints hd_grid_colours(const hd_grid *grid);
/* Those that several cells need. The others can stay in their one cell. */
hd_paints hd_grid_spread_colours(const hd_grid *grid);
/* The most colours that one cell needs. */
int hd_grid_most_colours(const hd_grid *grid);
/* Whether some cell is exactly this, such as HD_CELL_WHITE. */
bool hd_grid_has(const hd_grid *grid, uint8_t cell);

/* Sets `reached` for the cells that the colour can get to from `start`, which allows it. */
void hd_grid_flood(bool *reached, const hd_grid *grid, int start, int colour);

/* Copies the label. */
void hd_grid_set_label(hd_grid *grid, int cell, const char *label);
/* The label, or NULL. */
const char *hd_grid_label(const hd_grid *grid, int cell);

/* In JSON a cell is [row, column], counted from 0. Reading gives -1 for no cell of the grid. */
json_t *hd_grid_cell_to_json(const hd_grid *grid, int cell);
int hd_grid_cell_from_json(const hd_grid *grid, const json_t *json);

#endif
