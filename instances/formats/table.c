#include "instances/formats/table.h"

#include "base/text.h"

#include <csv.h>
#include <string.h>

typedef struct {
    hd_table *table;
    hd_row row;
    bool by_spaces;
} reader;

const char *hd_row_cell(const hd_row *row, int column)
{
    return column < row->cells.count ? row->cells.at[column] : "";
}

int hd_row_width(const hd_row *row)
{
    int width = row->cells.count;
    while (width > 0 && !row->cells.at[width - 1][0])
        width--;
    return width;
}

void hd_table_clear(hd_table *table)
{
    for (int i = 0; i < table->count; i++)
        hd_strings_clear(&table->at[i].cells);
    HD_CLEAR(table);
}

/* Spreadsheets keep a cell as text by '=1 or by ="007". */
static void unwrap_text(char *cell)
{
    const size_t length = strlen(cell);
    if (cell[0] == '\'' && hd_cell_is_formula(cell)) {
        memmove(cell, cell + 1, length);
    } else if (length > 3 && strncmp(cell, "=\"", 2) == 0 &&
               strchr(cell + 2, '"') == cell + length - 1) {
        memmove(cell, cell + 2, length - 3);
        cell[length - 3] = '\0';
    }
}

static void end_cell(void *text, size_t size, void *context)
{
    reader *state = context;
    if (size == 0 && state->by_spaces)
        return;
    HD_PUSH(&state->row.cells, hd_text_trimmed(size ? text : ""));
    unwrap_text(HD_LAST(&state->row.cells));
}

static void end_row(int terminator, void *context)
{
    (void)terminator;
    reader *state = context;
    HD_PUSH(state->table, state->row);
    state->row = (hd_row){0};
}

/* libcsv would trim tabs as well, even where they delimit. */
static int is_blank(unsigned char c)
{
    return c == ' ';
}

static size_t line_length(const char *text)
{
    const size_t length = strcspn(text, "\n");
    return length + (text[length] == '\n');
}

/* Returns 0, or the line of a row whose quote is never closed. */
static int parse(hd_table *table, const char *text, int line, char delimiter, int most_rows)
{
    struct csv_parser parser;
    csv_init(&parser, CSV_APPEND_NULL | CSV_STRICT_FINI);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_space_func(&parser, is_blank);
    csv_set_blk_size(&parser, 1 << 16);
    reader state = {.table = table, .by_spaces = delimiter == ' '};
    for (; *text && table->count < most_rows; text += line_length(text), line++) {
        if (state.row.line == 0 && text[strspn(text, " ")] != '\n')
            state.row.line = line;
        csv_parse(&parser, text, line_length(text), end_cell, end_row, &state);
    }
    const bool open_quote = parser.quoted && parser.pstate == 2; /* inside a field */
    const int unclosed = open_quote ? state.row.line : 0;
    if (!open_quote)
        csv_fini(&parser, end_cell, end_row, &state);
    hd_strings_clear(&state.row.cells);
    csv_free(&parser);
    return unclosed;
}

/* A delimiter is as good as the number of rows that it splits as it does the row before. */
static int64_t delimiter_score(const char *text, char delimiter)
{
    hd_table sample = {0};
    parse(&sample, text, 1, delimiter, 100);
    int64_t score = 0;
    for (int i = 0; i < sample.count; i++) {
        const int cells = sample.at[i].cells.count;
        if (cells > 1)
            score += cells + (i > 0 && cells == sample.at[i - 1].cells.count ? 1000000 : 0);
    }
    hd_table_clear(&sample);
    return score;
}

static char likeliest_delimiter(const char *text, char fallback)
{
    char best = fallback;
    int64_t best_score = 0;
    for (const char *delimiter = "\t;,|"; *delimiter; delimiter++) {
        const int64_t score = delimiter_score(text, *delimiter);
        if (score > best_score)
            best = *delimiter, best_score = score;
    }
    return best;
}

static bool is_comment(const char *line)
{
    return strncmp(line, "# ", 2) == 0 || strncmp(line, "#\n", 2) == 0;
}

/* `delimiter` comes in as the one to use if the text has none. */
static bool read_table(hd_table *table, char *delimiter, const hd_source *source, int most_rows,
                       hd_error *error)
{
    const char *text = source->text;
    int line = source->first_line;
    char declared = source->delimiter;
    for (;; text += line_length(text), line++) {
        if (strncmp(text, "sep=", 4) == 0 && line_length(text) == 6)
            declared = text[4];
        else if (*text != '\n' && !is_comment(text))
            break;
    }
    if (declared)
        *delimiter = declared;
    else
        *delimiter = likeliest_delimiter(text, *delimiter);
    const int unclosed = parse(table, text, line, *delimiter, most_rows);
    return !unclosed ||
           hd_source_fail(error, source, unclosed, "a quote opens in this row and is never closed");
}

bool hd_table_read(hd_table *table, const hd_source *source, hd_error *error)
{
    return read_table(table, &(char){','}, source, INT32_MAX, error);
}

bool hd_table_read_rows(hd_table *table, char *delimiter, const hd_source *source, int most_rows,
                        hd_error *error)
{
    *delimiter = ' ';
    return read_table(table, delimiter, source, most_rows, error);
}
