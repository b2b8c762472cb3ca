/* Any word that is not understood is an error. Were it taken as a new colour or as a label, a
 * slip of the fingers would change the answer in silence. */
#include "instances/grid/table.h"

#include "base/limits.h"
#include "instances/formats/table.h"
#include "instances/grid/text.h"

#include <string.h>
#include <strings.h>

typedef struct {
    hd_source *source;
    hd_error *error;
    HD_VECTOR(const hd_row *) rows; /* of the grid itself */
    char *set_names[HD_PAINT_COLOURS];
} reader;

/* Frees the cause. */
static bool fail_at(const reader *state, const hd_row *row, int column, char *cause)
{
    hd_fail(state->error, "%s:%d:%d: %s", state->source->label, row->line, column + 1, cause);
    free(cause);
    return false;
}

/* The cell that one word stands for, or -1. */
static int meaning_of(const reader *state, const char *word)
{
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (state->set_names[colour] && strcasecmp(word, state->set_names[colour]) == 0)
            return hd_paints_of(colour);
    if (hd_paint_from_word(word) >= 0)
        return hd_paints_of(hd_paint_from_word(word));
    if (hd_text_is_one_of(word, "p|purple"))
        return HD_CELL_PURPLE;
    if (hd_text_is_one_of(word, "?|any|free"))
        return HD_CELL_FREE;
    return !word[0] || hd_text_is_one_of(word, ".|-|white|none") ? HD_CELL_WHITE : -1;
}

static char *why_unknown(const char *word)
{
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        if (strlen(word) > 2 && hd_text_is_near(word, hd_paint_name(colour)))
            return hd_format("\"%.60s\" is no colour; did you mean %s?", word,
                             hd_paint_name(colour));
    return hd_format("\"%.60s\" is no colour; write red, blue or red+blue, end a label with a "
                     "colon, or name a set in a row of its own, as in \"red = %.60s\"",
                     word, word);
}

/* Reads words joined by plus signs or the like. Returns NULL, or a new string with the fault. */
static char *read_colours(uint8_t *cell, const reader *state, const char *text)
{
    const bool one_word = meaning_of(state, text) >= 0; /* a set's name may hold a joiner */
    *cell = HD_CELL_WHITE;
    for (bool last = false; !last; text++) {
        const size_t length = strcspn(text, one_word ? "" : "+&,;/");
        char *padded = hd_format("%.*s", (int)length, text), *word = hd_text_trimmed(padded);
        const int meaning = meaning_of(state, word);
        char *fault = meaning < 0 ? why_unknown(word) : NULL;
        free(word);
        free(padded);
        if (fault)
            return fault;
        if (!one_word && (meaning == HD_CELL_FREE || meaning == HD_CELL_WHITE))
            return hd_format("only colours can be joined, as in red+blue");
        *cell |= (uint8_t)meaning;
        text += length;
        last = !*text;
    }
    return NULL;
}

static char *read_cell(hd_grid *grid, int cell, const reader *state, const char *text)
{
    if (strlen(text) > HD_MAX_NAME_BYTES)
        return hd_format("this cell is over the name length limit of %d bytes", HD_MAX_NAME_BYTES);
    const char *colon = strrchr(text, ':');
    if (!colon)
        return read_colours(&grid->cells[cell], state, text);
    char *padded = hd_format("%.*s", (int)(colon - text), text), *label = hd_text_trimmed(padded);
    for (char *c = label; (c = strpbrk(c, "\n\t"));)
        *c = ' ';
    if (label[0])
        hd_grid_set_label(grid, cell, label);
    char *colours = hd_text_trimmed(colon + 1);
    char *fault = read_colours(&grid->cells[cell], state, colours);
    free(colours);
    free(label);
    free(padded);
    return fault;
}

/* A spreadsheet saves an empty row as an empty line if the sheet has only one column. */
static void restore_empty_rows(hd_table *table)
{
    for (int i = 0; i < table->count; i++)
        if (table->at[i].cells.count != 1)
            return;
    hd_table whole = {0};
    for (int i = 0, line = 0; i < table->count; i++) {
        for (; i > 0 && line < table->at[i].line && whole.count <= HD_MAX_CELLS; line++) {
            HD_PUSH(&whole, (hd_row){.line = line});
            HD_PUSH(&HD_LAST(&whole).cells, hd_string_copy(""));
        }
        HD_PUSH(&whole, table->at[i]);
        line = table->at[i].line + 1;
        for (const char *c = table->at[i].cells.at[0]; *c; c++)
            line += *c == '\n';
    }
    HD_CLEAR(table);
    *table = whole;
}

/* Takes the entries of the legend, which may stand in any row, and keeps the other rows. */
static bool read_legend(reader *state, const hd_table *table)
{
    for (const hd_row *row = table->at; row < table->at + table->count; row++) {
        int entries = 0, other = -1;
        for (int column = 0; column < row->cells.count; column++) {
            char *name = NULL;
            const int colour = hd_grid_legend_entry(&name, row->cells.at[column]);
            if (colour < 0) {
                other = row->cells.at[column][0] ? column : other;
            } else if (state->set_names[colour] || meaning_of(state, name) >= 0) {
                free(name);
                return fail_at(state, row, column,
                               hd_format("a legend gives each colour one name that means nothing "
                                         "else, as in \"red = EU\""));
            } else {
                state->set_names[colour] = name;
                entries++;
            }
        }
        if (entries > 0 && other >= 0)
            return fail_at(state, row, other,
                           hd_format("this cell shares a row with the legend; move the legend to "
                                     "a row of its own"));
        if (entries == 0)
            HD_PUSH(&state->rows, row);
    }
    return true;
}

/* Several words, alone in their row, that cannot be read as a cell. */
static bool is_title(const reader *state, const hd_row *row)
{
    const char *text = hd_row_cell(row, 0);
    if (hd_row_width(row) != 1 || !strchr(text, ' ') || strpbrk(text, ":+"))
        return false;
    uint8_t cell;
    char *fault = read_colours(&cell, state, text);
    const bool unreadable = fault != NULL;
    free(fault);
    return unreadable;
}

/* Finds the rows and columns from the first to the last that is not empty. */
static bool find_extent(int *top, int *bottom, int *left, int *right, reader *state)
{
    *top = *left = INT32_MAX;
    *bottom = *right = 0;
    for (int i = 0; i < state->rows.count; i++) {
        const hd_row *row = state->rows.at[i];
        if (hd_row_width(row) == 0)
            continue;
        if (*bottom == 0 && is_title(state, row)) {
            hd_source_note(state->source, row->line, "\"%.60s\" is taken as a title",
                           row->cells.at[0]);
            continue;
        }
        *top = HD_MIN(*top, i);
        *bottom = i + 1;
        const int count = row->cells.count, expected = state->rows.at[*top]->cells.count;
        if (count != expected)
            return fail_at(state, row, HD_MIN(count, expected),
                           hd_format("this row has %d cell%s and the first has %d; fill the rows "
                                     "up with empty cells",
                                     count, hd_plural(count), expected));
        int first = 0;
        while (!row->cells.at[first][0])
            first++;
        *left = HD_MIN(*left, first);
        *right = HD_MAX(*right, hd_row_width(row));
    }
    if (*bottom == 0)
        return hd_fail(state->error, "%s:%d:1: there is no grid; fill cells with red or red+blue",
                       state->source->label, state->source->first_line);
    if ((int64_t)(*bottom - *top) * (*right - *left) > HD_MAX_CELLS)
        return fail_at(state, state->rows.at[*top], 0,
                       hd_format("over the limit of %d cells", HD_MAX_CELLS));
    return true;
}

static hd_grid *read_grid(reader *state)
{
    int top, bottom, left, right;
    if (!find_extent(&top, &bottom, &left, &right, state))
        return NULL;
    hd_grid *grid = hd_grid_new(bottom - top, right - left);
    for (int cell = 0; cell < hd_grid_size(grid); cell++) {
        const hd_row *row = state->rows.at[top + cell / grid->columns];
        const int column = left + cell % grid->columns;
        char *fault = read_cell(grid, cell, state, hd_row_cell(row, column));
        if (fault) {
            fail_at(state, row, column, fault);
            hd_grid_free(grid);
            return NULL;
        }
    }
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        grid->set_names[colour] = hd_string_copy(state->set_names[colour]);
    return grid;
}

hd_grid *hd_grid_table_read(hd_source *source, hd_error *error)
{
    hd_table table = {0};
    reader state = {.source = source, .error = error};
    const bool parsed = hd_table_read(&table, source, error);
    if (parsed)
        restore_empty_rows(&table);
    hd_grid *grid = parsed && read_legend(&state, &table) ? read_grid(&state) : NULL;
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++)
        free(state.set_names[colour]);
    HD_CLEAR(&state.rows);
    hd_table_clear(&table);
    return grid;
}
