#include "instances/grid/positions.h"

#include "instances/formats/sheet.h"

enum { ROW, COLUMN, AXES };

static const char *const axis_words[AXES] = {"row", "col|column"};

typedef struct {
    hd_sheet sheet;
    hd_reader in; /* without a hypergraph */
    int axes[AXES], label;
    hd_ints sets;         /* the column of each colour */
    hd_ints places[AXES]; /* of each row of the sheet */
    int least[AXES], most[AXES];
} reader;

bool hd_grid_has_positions(const hd_source *source)
{
    hd_sheet sheet;
    const bool has = hd_sheet_sample(&sheet, source) &&
                     hd_sheet_find(&sheet, axis_words[ROW]) >= 0 &&
                     hd_sheet_find(&sheet, axis_words[COLUMN]) >= 0;
    hd_sheet_clear(&sheet);
    return has;
}

/* To leave out a set for a slip in one of its cells would change the answer. */
static bool check_other_column(const reader *state, int column)
{
    const hd_sheet *sheet = &state->sheet;
    const hd_entry_counts counts = hd_sheet_count(sheet, column);
    const int odd = counts.of[HD_ENTRY_TEXT] + counts.of[HD_ENTRY_NUMBER];
    for (int r = 0;
         odd <= counts.of[HD_ENTRY_IN] + counts.of[HD_ENTRY_OUT] && r < sheet->rows.count; r++)
        if (hd_entry_of(hd_sheet_cell(sheet, r, column)) > HD_ENTRY_IN)
            return HD_READER_FAIL(
                &state->in, sheet->rows.at[r]->line,
                "column \"%s\" holds \"%.60s\"; a membership is 1 or 0, yes or no, x or empty",
                hd_sheet_heading(sheet, column), hd_sheet_cell(sheet, r, column));
    hd_source_note(state->in.source, sheet->header->line,
                   "column \"%s\" is left out: it holds no memberships",
                   hd_sheet_heading(sheet, column));
    return true;
}

static bool find_columns(reader *state)
{
    static const char label_words[] = "code|label|name|id";
    const hd_sheet *sheet = &state->sheet;
    for (int axis = 0; axis < AXES; axis++)
        state->axes[axis] = hd_sheet_find(sheet, axis_words[axis]);
    state->label = hd_sheet_find(sheet, "code|label");
    state->label = state->label < 0 ? hd_sheet_find(sheet, label_words) : state->label;
    for (int c = 0; c < hd_sheet_width(sheet); c++) {
        const char *heading = hd_sheet_heading(sheet, c);
        if (c == state->axes[ROW] || c == state->axes[COLUMN] ||
            hd_text_is_one_of(heading, label_words))
            continue;
        if (heading[0] && hd_sheet_holds_memberships(sheet, c))
            HD_PUSH(&state->sets, c);
        else if (state->label < 0 &&
                 2 * hd_sheet_count(sheet, c).of[HD_ENTRY_TEXT] > sheet->rows.count)
            state->label = c;
        else if (heading[0] && !check_other_column(state, c))
            return false;
    }
    return (state->sets.count > 0 && state->sets.count <= HD_PAINT_COLOURS) ||
           HD_READER_FAIL(&state->in, sheet->header->line,
                          "%d columns hold memberships, such as 1 or 0; a grid has 1 to %d sets, "
                          "with a column each",
                          state->sets.count, HD_PAINT_COLOURS);
}

static bool read_places(reader *state, int axis)
{
    const hd_sheet *sheet = &state->sheet;
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_cell(sheet, r, state->axes[axis]);
        double number;
        if (axis == ROW && !hd_sheet_check_row(sheet, r, &state->in))
            return false;
        if (!hd_text_to_double(&number, cell) || number < -HD_MAX_CELLS || number > HD_MAX_CELLS ||
            number != (int)number)
            return HD_READER_FAIL(
                &state->in, sheet->rows.at[r]->line,
                "column \"%s\" holds \"%.60s\"; a position is a whole number up to %d",
                hd_sheet_heading(sheet, state->axes[axis]), cell, HD_MAX_CELLS);
        const int place = (int)number;
        HD_PUSH(&state->places[axis], place);
        state->least[axis] = r ? HD_MIN(state->least[axis], place) : place;
        state->most[axis] = r ? HD_MAX(state->most[axis], place) : place;
    }
    return true;
}

static bool fill(hd_grid *grid, const reader *state)
{
    const hd_sheet *sheet = &state->sheet;
    int *lines = HD_NEW(int, hd_grid_size(grid));
    bool ok = true;
    for (int r = 0; ok && r < sheet->rows.count; r++) {
        const int row = state->places[ROW].at[r], column = state->places[COLUMN].at[r];
        const int cell = (row - state->least[ROW]) * grid->columns + column - state->least[COLUMN];
        const int line = sheet->rows.at[r]->line;
        const char *label = state->label < 0 ? "" : hd_sheet_cell(sheet, r, state->label);
        ok = (!lines[cell] ||
              HD_READER_FAIL(&state->in, line, "row %d, column %d is taken already, on line %d",
                             row, column, lines[cell])) &&
             (!label[0] || hd_reader_check_name(&state->in, line, label));
        lines[cell] = line;
        if (ok && label[0])
            hd_grid_set_label(grid, cell, label);
        for (int colour = 0; colour < state->sets.count; colour++)
            if (hd_entry_of(hd_sheet_cell(sheet, r, state->sets.at[colour])) == HD_ENTRY_IN)
                grid->cells[cell] |= hd_paints_of(colour);
    }
    free(lines);
    for (int colour = 0; colour < state->sets.count; colour++) {
        grid->set_names[colour] = hd_string_copy(hd_sheet_heading(sheet, state->sets.at[colour]));
        hd_text_make_printable(grid->set_names[colour]);
    }
    return ok;
}

static hd_grid *read_grid(reader *state)
{
    if (!find_columns(state) || !read_places(state, ROW) || !read_places(state, COLUMN))
        return NULL;
    const int rows = state->most[ROW] - state->least[ROW] + 1;
    const int columns = state->most[COLUMN] - state->least[COLUMN] + 1;
    if ((int64_t)rows * columns > HD_MAX_CELLS) {
        HD_READER_FAIL(&state->in, 0, "over the limit of %d cells", HD_MAX_CELLS);
        return NULL;
    }
    hd_grid *grid = hd_grid_new(rows, columns);
    if (fill(grid, state))
        return grid;
    hd_grid_free(grid);
    return NULL;
}

hd_grid *hd_grid_positions_read(hd_source *source, hd_error *error)
{
    reader state = {.in = {.source = source, .error = error}};
    hd_grid *grid = hd_sheet_read(&state.sheet, source, error) ? read_grid(&state) : NULL;
    hd_sheet_clear(&state.sheet);
    HD_CLEAR(&state.sets);
    for (int axis = 0; axis < AXES; axis++)
        HD_CLEAR(&state.places[axis]);
    return grid;
}
