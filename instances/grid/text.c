#include "instances/grid/text.h"

#include "base/limits.h"

#include <string.h>

typedef struct {
    const hd_source *source;
    hd_error *error;
    const char *at, *line_start;
    int line;
    int rows, columns;
    HD_VECTOR(uint8_t) cells;
    char *set_names[HD_PAINT_COLOURS];
} reader;

/* Fails at the character `at`, and frees the cause. */
static bool fail_here(const reader *state, char *cause)
{
    int column = 1;
    for (const char *byte = state->line_start; byte < state->at; byte++)
        column += (*byte & 0xC0) != 0x80;
    hd_fail(state->error, "%s:%d:%d: %s", state->source->label, state->line, column, cause);
    free(cause);
    return false;
}

static bool ends_row(const reader *state)
{
    const char c = *state->at;
    return !c || c == '\n' || c == '#' || c == '/' || (c == ';' && state->source->one_line);
}

/* Returns whether there was any. */
static bool skip_space(reader *state)
{
    const char *start = state->at;
    while (!ends_row(state) && hd_text_space(state->at))
        state->at += hd_text_space(state->at);
    return state->at > start;
}

static bool read_letter(uint8_t *cell, reader *state)
{
    const int colour = hd_paint_from_letter(*state->at);
    if (colour < 0 && *state->at != 'p' && *state->at != 'P') {
        uint32_t character;
        const int bytes = hd_utf8_read(&character, state->at);
        return fail_here(state,
                         hd_format("\"%.*s\" is no colour; write r (red), b (blue), p (both), "
                                   ". (white) or ? (free), or g, y, o, c or m for further colours",
                                   bytes, state->at));
    }
    *cell |= colour < 0 ? HD_CELL_PURPLE : hd_paints_of(colour);
    state->at++;
    return true;
}

static bool read_cell(uint8_t *cell, reader *state)
{
    if (*state->at == '.' || *state->at == '?') {
        *cell = *state->at++ == '?' ? HD_CELL_FREE : HD_CELL_WHITE;
        return true;
    }
    if (*state->at != '[')
        return read_letter(cell, state);
    for (state->at++; *state->at != ']';) {
        if (ends_row(state))
            return fail_here(state, hd_format("a \"[\" is not closed; write a cell of several "
                                              "colours as [rg]"));
        if (!read_letter(cell, state))
            return false;
    }
    state->at++;
    return true;
}

static bool read_row(reader *state)
{
    int count = 0;
    bool spaced = false;
    for (bool gap = false; !ends_row(state); gap = skip_space(state), count++) {
        if (count == 1)
            spaced = gap;
        /* Cells may all stand apart, but a lone space was probably meant as a white cell. */
        if (count > 1 && gap != spaced)
            return fail_here(state, hd_format("only some cells of this row have a space between "
                                              "them; write . for a white cell"));
        const char *start = state->at;
        uint8_t cell = HD_CELL_WHITE;
        if (!read_cell(&cell, state))
            return false;
        if (state->rows > 0 && count == state->columns) {
            state->at = start;
            return fail_here(state, hd_format("this row is longer than the first, which has %d "
                                              "cell%s; fill the rows up with .",
                                              count, hd_plural(count)));
        }
        if (state->cells.count == HD_MAX_CELLS)
            return fail_here(state, hd_format("over the limit of %d cells", HD_MAX_CELLS));
        HD_PUSH(&state->cells, cell);
    }
    if (count < state->columns)
        return fail_here(state, hd_format("this row has %d cell%s and the first has %d; fill it up "
                                          "with .",
                                          count, hd_plural(count), state->columns));
    state->columns = count;
    state->rows++;
    return true;
}

int hd_grid_legend_entry(char **name, const char *text)
{
    const char *equals = strchr(text, '=');
    if (!equals || strlen(text) > HD_MAX_NAME_BYTES)
        return -1;
    char *left = hd_format("%.*s", (int)(equals - text), text), *word = hd_text_trimmed(left);
    const int colour = hd_paint_from_word(word);
    free(word);
    free(left);
    if (colour >= 0) {
        *name = hd_text_trimmed(equals + 1);
        hd_text_make_printable(*name);
    }
    return colour;
}

static bool read_legend_entry(reader *state)
{
    const size_t length = strcspn(state->at, state->source->one_line ? "\n#/;" : "\n#");
    char *text = hd_format("%.*s", (int)length, state->at), *name = NULL;
    const int colour = hd_grid_legend_entry(&name, text);
    free(text);
    if (colour < 0 || !name[0] || state->set_names[colour]) {
        free(name);
        return fail_here(state, hd_format("a legend names each colour once, as in \"red = EU\""));
    }
    state->set_names[colour] = name;
    state->at += length;
    return true;
}

static bool read_all(reader *state)
{
    for (;; state->at++) {
        skip_space(state);
        const bool is_legend = state->at[strcspn(state->at, "=\n#/;")] == '=';
        if (!ends_row(state) && !(is_legend ? read_legend_entry(state) : read_row(state)))
            return false;
        if (*state->at == '#')
            state->at += strcspn(state->at, "\n");
        if (!*state->at)
            break;
        if (*state->at == '\n') {
            state->line++;
            state->line_start = state->at + 1;
        }
    }
    return state->rows > 0 ||
           hd_fail(state->error, "%s:%d:1: there is no grid; write a row a line, such as \"rpb\"",
                   state->source->label, state->source->first_line);
}

hd_grid *hd_grid_text_read(const hd_source *source, hd_error *error)
{
    reader state = {source, error, source->text, source->text, .line = source->first_line};
    hd_grid *grid = read_all(&state) ? hd_grid_new(state.rows, state.columns) : NULL;
    if (grid) {
        memcpy(grid->cells, state.cells.at, (size_t)state.cells.count);
        memcpy(grid->set_names, state.set_names, sizeof state.set_names);
    }
    for (int colour = 0; !grid && colour < HD_PAINT_COLOURS; colour++)
        free(state.set_names[colour]);
    HD_CLEAR(&state.cells);
    return grid;
}

static void write_cell(hd_text *text, uint8_t cell)
{
    if (cell == HD_CELL_WHITE || cell == HD_CELL_FREE || cell == HD_CELL_PURPLE) {
        hd_text_append(text, cell == HD_CELL_WHITE ? "." : cell == HD_CELL_FREE ? "?" : "p", 1);
        return;
    }
    if (hd_cell_is_shared(cell))
        hd_text_append(text, "[", 1);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (hd_paints_have(cell, colour))
            hd_text_append(text, &(char){hd_paint_letter(colour)}, 1);
    if (hd_cell_is_shared(cell))
        hd_text_append(text, "]", 1);
}

void hd_grid_write_row(hd_text *text, const hd_grid *grid, int row)
{
    for (int column = 0; column < grid->columns; column++)
        write_cell(text, grid->cells[row * grid->columns + column]);
}

void hd_grid_write(hd_text *text, const hd_grid *grid)
{
    for (int row = 0; row < grid->rows; row++) {
        if (row > 0)
            hd_text_append(text, "/", 1);
        hd_grid_write_row(text, grid, row);
    }
}
