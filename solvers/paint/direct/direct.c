#include "solvers/paint/routes.h"

#include "solvers/paint/direct/obstruction.h"
#include "solvers/paint/direct/two_colours.h"

static const char method[] = "direct";

void hd_paint_drawing_free(void *painting)
{
    hd_painting_free(painting);
}

int hd_paint_proved_pieces(const hd_grid *grid)
{
    if (hd_paints_count(hd_grid_colours(grid)) > 2)
        return 0;
    return hd_grid_has(grid, HD_CELL_WHITE) ? 5 : 2;
}

static hd_grid_obstruction find_crowded(const hd_grid *grid, int pieces)
{
    for (int cell = 0; pieces > 0 && cell < hd_grid_size(grid); cell++)
        if (hd_paints_count(hd_cell_needs(grid->cells[cell])) > pieces)
            return (hd_grid_obstruction){.type = HD_GRID_CROWDED, .cells = {cell}};
    return (hd_grid_obstruction){0};
}

static bool is_within(const hd_painting *painting, const hd_paint_task *task, int pieces)
{
    hd_paint_tally tally;
    return task->tally(&tally, painting, task->grid, task->budget, NULL) &&
           tally.most_pieces <= pieces;
}

static void paint_two_colours(hd_outcome *outcome, const hd_paint_task *task, int pieces)
{
    const hd_grid *grid = task->grid;
    const int proved = hd_paint_proved_pieces(grid);
    /* Sparing free cells makes white ones, and may so cost pieces. */
    const bool spare = task->options->layout == HD_LAYOUT_TIDY && (pieces == 0 || pieces >= 5);
    hd_mosaic mosaic = hd_paint_two_colours(grid, spare, task->budget);
    hd_painting *painting = task->finish(&mosaic, task->grid, task->options, task->budget);
    if (painting && (pieces == 0 || pieces >= proved || is_within(painting, task, pieces))) {
        hd_outcome_set(outcome, HD_YES, method,
                       "No colour is cut in two, and no face has two colours in turn twice over.");
        outcome->drawing = painting;
        return;
    }
    hd_painting_free(painting);
    hd_outcome_set(outcome, HD_UNKNOWN, method,
                   "There is a painting with %d pieces a cell; whether %d will do takes the SAT "
                   "method.",
                   proved, pieces);
}

void hd_paint_directly(hd_outcome *outcome, const hd_paint_task *task, int pieces)
{
    const hd_grid *grid = task->grid;
    hd_grid_obstruction found = hd_paint_find_obstruction(grid, task->budget);
    if (!found.type)
        found = find_crowded(grid, pieces);
    if (found.type) {
        char *reason = hd_grid_obstruction_reason(&found, grid);
        hd_outcome_set(outcome, HD_NO, method, "%s", reason);
        hd_outcome_certify(outcome, "obstruction", hd_grid_obstruction_to_json(&found, grid));
        free(reason);
    } else if (hd_paint_proved_pieces(grid) == 0) {
        hd_outcome_set(outcome, HD_UNKNOWN, method,
                       "Every two colours can be painted; all of them together take the SAT "
                       "method.");
    } else if (!hd_budget_spent(task->budget)) {
        paint_two_colours(outcome, task, pieces);
    }
    if (outcome->answer == HD_UNKNOWN && hd_budget_spent(task->budget))
        hd_outcome_stopped(outcome, method, task->budget);
}
