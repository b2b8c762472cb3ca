#include "instances/formats/sheet.h"

#include <limits.h>
#include <string.h>

enum { SAMPLE_ROWS = 500, MOST_TITLES = 10 };

/* The foreign words are what spreadsheets write for TRUE and FALSE. */
static const char words_for_in[] = "x|yes|y|true|t|+|\u2713|\u2714|\u2705|\u2611|\u00D7|\u25CF|"
                                   "\u2022|ja|oui|si|s\u00ED|wahr|vrai|verdadero|vero|waar";
static const char words_for_out[] = "no|n|false|f|-|\u2013|\u2014|\u2717|\u2718|\u274C|\u2610|"
                                    "nein|non|falsch|faux|falso|onwaar";

bool hd_is_word_for_missing(const char *cell)
{
    /* "Na" and "Nan" are names. */
    return cell[0] && strchr("Nn#<", cell[0]) &&
           (strcmp(cell, "NA") == 0 || strcmp(cell, "NaN") == 0 || strcmp(cell, "nan") == 0 ||
            strcmp(cell, "NULL") == 0 || hd_text_is_one_of(cell, "n/a|#n/a|<na>"));
}

hd_entry hd_entry_of(const char *cell)
{
    if (!cell[0] || hd_is_word_for_missing(cell))
        return HD_ENTRY_EMPTY;
    const bool has_point = cell[1] == '.' || cell[1] == ',';
    const char *rest = has_point ? cell + 2 + strspn(cell + 2, "0") : cell + 1;
    if ((cell[0] == '0' || cell[0] == '1') && !*rest)
        return cell[0] == '1' ? HD_ENTRY_IN : HD_ENTRY_OUT;
    double number;
    if (hd_text_to_double(&number, cell))
        return number == 1 ? HD_ENTRY_IN : number == 0 ? HD_ENTRY_OUT : HD_ENTRY_NUMBER;
    if (hd_text_is_one_of(cell, words_for_in))
        return HD_ENTRY_IN;
    return hd_text_is_one_of(cell, words_for_out) ? HD_ENTRY_OUT : HD_ENTRY_TEXT;
}

bool hd_is_word_for_total(const char *cell)
{
    return hd_text_is_one_of(cell, "total|totals|total:|sum|grand total");
}

static int first_filled(const hd_row *row)
{
    int column = 0;
    while (column < row->cells.count && !row->cells.at[column][0])
        column++;
    return column;
}

static bool holds_memberships(const hd_row *row)
{
    for (int c = first_filled(row) + 1; c < row->cells.count; c++) {
        const hd_entry entry = hd_entry_of(row->cells.at[c]);
        if (entry == HD_ENTRY_IN || entry == HD_ENTRY_OUT)
            return true;
    }
    return false;
}

/* A title fills the first cell alone, or is narrower than a row of words that follows it. */
static bool is_title(const hd_sheet *sheet, int r)
{
    const hd_row *row = sheet->rows.at[r];
    const int width = hd_row_width(row) - sheet->first_column;
    if (width <= 1)
        return true;
    if (r >= MOST_TITLES || holds_memberships(row))
        return false;
    for (int below = r + 1; below + 1 < sheet->rows.count && below <= r + MOST_TITLES; below++) {
        const hd_row *next = sheet->rows.at[below];
        if (holds_memberships(next))
            return false;
        if (hd_row_width(next) > hd_row_width(row) && holds_memberships(sheet->rows.at[below + 1]))
            return true;
    }
    return false;
}

/* As under the header of a table in Markdown. */
static bool is_rule(const hd_row *row)
{
    for (int c = first_filled(row); c < hd_row_width(row); c++)
        if (strlen(row->cells.at[c]) < 3 || row->cells.at[c][strspn(row->cells.at[c], "-:")])
            return false;
    return true;
}

static void find_rows(hd_sheet *sheet)
{
    sheet->first_column = INT_MAX;
    for (const hd_row *row = sheet->table.at; row < sheet->table.at + sheet->table.count; row++) {
        if (hd_row_width(row) > 0 && !is_rule(row))
            HD_PUSH(&sheet->rows, row);
        if (hd_row_width(row) > 1)
            sheet->first_column = HD_MIN(sheet->first_column, first_filled(row));
    }
    int top = 0;
    while (top < sheet->rows.count && is_title(sheet, top))
        top++;
    sheet->header = top < sheet->rows.count ? sheet->rows.at[top] : NULL;
    int kept = 0;
    for (int r = top + 1; r < sheet->rows.count; r++)
        sheet->rows.at[kept++] = sheet->rows.at[r];
    sheet->rows.count = kept;
    sheet->header_shift = kept > 0;
    for (int r = 0; r < kept; r++)
        if (hd_row_width(sheet->rows.at[r]) != sheet->header->cells.count + 1)
            sheet->header_shift = 0;
}

bool hd_sheet_read(hd_sheet *sheet, const hd_source *source, hd_error *error)
{
    *sheet = (hd_sheet){.keep_na = source->keep_na};
    if (!hd_table_read_rows(&sheet->table, &sheet->delimiter, source, INT_MAX, error))
        return false;
    find_rows(sheet);
    return sheet->header ||
           hd_source_fail(error, source, source->first_line,
                          "no row has two cells; part them by commas, semicolons or tabs");
}

bool hd_sheet_sample(hd_sheet *sheet, const hd_source *source)
{
    *sheet = (hd_sheet){.keep_na = source->keep_na};
    hd_table_read_rows(&sheet->table, &sheet->delimiter, source, SAMPLE_ROWS, NULL);
    find_rows(sheet);
    return sheet->header != NULL;
}

void hd_sheet_clear(hd_sheet *sheet)
{
    HD_CLEAR(&sheet->rows);
    hd_table_clear(&sheet->table);
}

int hd_sheet_width(const hd_sheet *sheet)
{
    return sheet->header->cells.count + sheet->header_shift - sheet->first_column;
}

const char *hd_sheet_heading(const hd_sheet *sheet, int column)
{
    const bool has_none =
        column < sheet->header_shift || (sheet->rows.count && sheet->rows.at[0] == sheet->header);
    return has_none
               ? ""
               : hd_row_cell(sheet->header, sheet->first_column + column - sheet->header_shift);
}

const char *hd_sheet_cell(const hd_sheet *sheet, int row, int column)
{
    return hd_row_cell(sheet->rows.at[row], sheet->first_column + column);
}

const char *hd_sheet_name(const hd_sheet *sheet, int row, int column)
{
    const char *cell = hd_sheet_cell(sheet, row, column);
    return !sheet->keep_na && hd_is_word_for_missing(cell) ? "" : cell;
}

void hd_sheet_note_missing(const hd_sheet *sheet, int column, const hd_reader *in)
{
    for (int r = 0; r < sheet->rows.count; r++) {
        for (int c = HD_MAX(column, 0); c < (column < 0 ? hd_sheet_width(sheet) : column + 1);
             c++) {
            if (hd_sheet_cell(sheet, r, c)[0] && !hd_sheet_name(sheet, r, c)[0]) {
                hd_source_note(in->source, sheet->rows.at[r]->line,
                               "%s is read as an empty cell; if it is a name, give --keep-na",
                               hd_sheet_cell(sheet, r, c));
                return;
            }
        }
    }
}

int hd_sheet_find(const hd_sheet *sheet, const char *headings)
{
    for (int c = 0; c < hd_sheet_width(sheet); c++)
        if (hd_text_is_one_of(hd_sheet_heading(sheet, c), headings))
            return c;
    return -1;
}

void hd_sheet_drop_header(hd_sheet *sheet)
{
    HD_PUSH(&sheet->rows, NULL);
    memmove(sheet->rows.at + 1, sheet->rows.at,
            (size_t)(sheet->rows.count - 1) * sizeof *sheet->rows.at);
    sheet->rows.at[0] = sheet->header;
    sheet->header_shift = 0;
}

hd_entry_counts hd_sheet_count(const hd_sheet *sheet, int column)
{
    hd_entry_counts counts = {0};
    for (int r = 0; r < sheet->rows.count; r++)
        counts.of[hd_entry_of(hd_sheet_cell(sheet, r, column))]++;
    return counts;
}

bool hd_sheet_holds_memberships(const hd_sheet *sheet, int column)
{
    const hd_entry_counts counts = hd_sheet_count(sheet, column);
    return counts.of[HD_ENTRY_NUMBER] + counts.of[HD_ENTRY_TEXT] == 0 &&
           counts.of[HD_ENTRY_IN] + counts.of[HD_ENTRY_OUT] > 0;
}

bool hd_sheet_is_distinct(const hd_sheet *sheet, int column)
{
    hd_names seen = {0};
    int r = 0;
    while (r < sheet->rows.count && hd_sheet_cell(sheet, r, column)[0] &&
           hd_names_add(&seen, hd_sheet_cell(sheet, r, column)) == r)
        r++;
    hd_names_clear(&seen);
    return r == sheet->rows.count;
}

bool hd_sheet_check_row(const hd_sheet *sheet, int row, const hd_reader *in)
{
    const hd_row *cells = sheet->rows.at[row];
    const int columns = sheet->header->cells.count + sheet->header_shift;
    if (hd_row_width(cells) > columns)
        return HD_READER_FAIL(in, cells->line,
                              "this row has %d cells and line %d has %d; quote a name that holds "
                              "the delimiter, or give --format rows if each row lists a set",
                              hd_row_width(cells), sheet->header->line, columns);
    for (int c = 0; c < cells->cells.count; c++) {
        const char *cell = cells->cells.at[c];
        if (strchr(cell, '\n') && strchr(cell, sheet->delimiter))
            hd_source_note(in->source, cells->line,
                           "a cell runs on over several lines; is a quote left open?");
    }
    return true;
}
