#include "instances/grid/obstruction.h"

#include <string.h>

static const struct {
    const char *name;
    int colours, cells, corners;
} forms[] = {[HD_GRID_UNOBSTRUCTED] = {"", 0, 0, 0},
             [HD_GRID_CUT] = {"cut", 1, 2, 0},
             [HD_GRID_ALTERNATION] = {"alternation", 2, 4, 4},
             [HD_GRID_CROWDED] = {"crowded", 0, 1, 0}};

int hd_grid_obstruction_size(const hd_grid_obstruction *obstruction)
{
    return forms[obstruction->type].cells;
}

static char *list_cells(const hd_grid_obstruction *obstruction, const hd_grid *grid)
{
    hd_text text = {0};
    const int count = hd_grid_obstruction_size(obstruction);
    for (int i = 0; i < count; i++) {
        const int cell = obstruction->cells[i];
        hd_text_print(&text, "%s", i == 0 ? "" : i == count - 1 ? " and " : ", ");
        if (hd_grid_label(grid, cell))
            hd_text_print(&text, "%s ", hd_grid_label(grid, cell));
        hd_text_print(&text, "[%d, %d]", cell / grid->columns, cell % grid->columns);
    }
    return hd_text_take(&text);
}

/* As the picture's legend has it. */
static const char *name_of(const hd_grid *grid, int colour)
{
    return grid->set_names[colour] ? grid->set_names[colour] : hd_paint_name(colour);
}

char *hd_grid_obstruction_reason(const hd_grid_obstruction *obstruction, const hd_grid *grid)
{
    const char *one = name_of(grid, obstruction->colours[0]);
    const char *other = name_of(grid, obstruction->colours[1]);
    char *cells = list_cells(obstruction, grid), *reason;
    if (obstruction->type == HD_GRID_CUT)
        reason = hd_format("The colour %s is cut in two: no chain of cells that may hold it joins "
                           "%s.",
                           one, cells);
    else if (obstruction->type == HD_GRID_ALTERNATION)
        reason = hd_format("The cells %s are %s, %s, %s and %s in turn round one face, so joining "
                           "one colour parts the other.",
                           cells, one, other, one, other);
    else
        reason = hd_format("The cell %s needs %d colours, and so as many pieces.", cells,
                           hd_paints_count(hd_cell_needs(grid->cells[obstruction->cells[0]])));
    free(cells);
    return reason;
}

json_t *hd_grid_obstruction_to_json(const hd_grid_obstruction *obstruction, const hd_grid *grid)
{
    json_t *colours = json_array(), *cells = json_array(), *corners = json_array();
    for (int i = 0; i < forms[obstruction->type].colours; i++)
        json_array_append_new(colours, hd_paint_to_json(obstruction->colours[i]));
    for (int i = 0; i < forms[obstruction->type].cells; i++)
        json_array_append_new(cells, hd_grid_cell_to_json(grid, obstruction->cells[i]));
    for (int i = 0; i < forms[obstruction->type].corners; i++)
        json_array_append_new(corners, json_integer(obstruction->corners[i]));
    return json_pack("{s:s,s:o,s:o,s:o}", "type", forms[obstruction->type].name, "colors", colours,
                     "cells", cells, "corners", corners);
}

static int corner_from_json(const json_t *json)
{
    const json_int_t corner = json_is_integer(json) ? json_integer_value(json) : -1;
    return corner >= 0 && corner < HD_SIDES ? (int)corner : -1;
}

bool hd_grid_obstruction_from_json(hd_grid_obstruction *obstruction, const hd_grid *grid,
                                   const json_t *json)
{
    const char *name = hd_json_string_at(json, "type");
    int type = HD_LENGTH(forms) - 1;
    while (type > 0 && !(name && strcmp(name, forms[type].name) == 0))
        type--;
    *obstruction = (hd_grid_obstruction){.type = (hd_grid_obstruction_type)type};
    bool ok = type > 0;
    for (int i = 0; ok && i < forms[type].cells; i++) {
        const size_t at = (size_t)i;
        obstruction->cells[i] =
            hd_grid_cell_from_json(grid, json_array_get(json_object_get(json, "cells"), at));
        if (i < forms[type].corners)
            obstruction->corners[i] =
                corner_from_json(json_array_get(json_object_get(json, "corners"), at));
        ok = obstruction->cells[i] >= 0 && obstruction->corners[i] >= 0;
    }
    for (int i = 0; ok && i < forms[type].colours; i++) {
        obstruction->colours[i] =
            hd_paint_from_json(json_array_get(json_object_get(json, "colors"), (size_t)i));
        ok = obstruction->colours[i] >= 0;
    }
    return ok;
}
