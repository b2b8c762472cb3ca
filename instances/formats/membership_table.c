/* A table with a row an element and a column a set, as UpSet has it. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"
#include "instances/formats/zone_columns.h"

#include <math.h>
#include <string.h>
#include <strings.h>

/* Whether what stands where the header should is a row of 0 and 1 like the others. */
static bool header_is_data(const hd_sheet *sheet, int from_column)
{
    const hd_row *header = sheet->header;
    for (int c = sheet->first_column + from_column; c < hd_row_width(header); c++)
        if (!hd_text_is_one_of(header->cells.at[c], "0|1|true|false"))
            return false;
    return true;
}

/* Letters such as x, y and n are common names of vertices, so they alone prove little. */
static bool has_plain_marks(const hd_sheet *sheet, int column)
{
    const char *mark = NULL;
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_cell(sheet, r, column);
        if (hd_entry_of(cell) != HD_ENTRY_IN || cell[1] || cell[0] == '1')
            continue;
        if (mark && strcasecmp(mark, cell) != 0)
            return false;
        mark = cell;
    }
    return true;
}

/* With nothing in the file's name to go by, it must not look like hyperedges a line. `sets` counts
 * the columns of memberships, and `outs` their cells that say no. */
static hd_fit fit_unnamed(const hd_sheet *sheet, int sets, int outs)
{
    const int width = hd_sheet_width(sheet);
    int full_rows = 0;
    for (int r = 0; r < sheet->rows.count; r++)
        full_rows += sheet->rows.at[r]->cells.count == width + sheet->first_column;
    const bool by_spaces = sheet->delimiter == ' ';
    const bool is_all_sets = sets == width - 1 && sets > 1 && outs > 0;
    const bool is_even = full_rows > 0 && full_rows + !by_spaces >= sheet->rows.count;
    const bool is_numbers = hd_entry_of(hd_sheet_heading(sheet, width - 1)) == HD_ENTRY_NUMBER;
    double corner;
    if (is_numbers && hd_text_to_double(&corner, hd_sheet_heading(sheet, 0)))
        return HD_FITS_NOT;
    if (by_spaces)
        return is_even && sets > 1 && outs > 0 ? HD_FITS_PERHAPS : HD_FITS_NOT;
    if (is_numbers || !is_even)
        return is_all_sets ? HD_FITS_PERHAPS : HD_FITS_NOT;
    return outs > 0 && sheet->rows.count > 1 ? HD_FITS_SURELY : HD_FITS_PERHAPS;
}

static bool is_sum_row(const hd_sheet *sheet, int row)
{
    bool has_count = false;
    for (int c = 1; c < hd_sheet_width(sheet); c++)
        has_count |= hd_entry_of(hd_sheet_cell(sheet, row, c)) == HD_ENTRY_NUMBER;
    return has_count && hd_is_word_for_total(hd_sheet_cell(sheet, row, 0));
}

/* Whole numbers from 0 up, with a 0 among them and one above 1. */
static bool holds_counts(const hd_sheet *sheet, int column)
{
    const hd_entry_counts counts = hd_sheet_count(sheet, column);
    for (int r = 0; counts.of[HD_ENTRY_NUMBER] && r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_cell(sheet, r, column);
        double number;
        if (hd_text_to_double(&number, cell) && (number < 0 || number != floor(number)))
            return false;
    }
    return counts.of[HD_ENTRY_NUMBER] && counts.of[HD_ENTRY_OUT] && !counts.of[HD_ENTRY_TEXT];
}

/* Whether more columns hold counts than memberships, beside the names and below headings. */
static bool is_table_of_counts(const hd_sheet *sheet)
{
    int surplus = 0;
    for (int c = 1; c < hd_sheet_width(sheet); c++) {
        if (hd_entry_of(hd_sheet_heading(sheet, c)) == HD_ENTRY_TEXT)
            surplus += holds_counts(sheet, c) - hd_sheet_holds_memberships(sheet, c);
    }
    return surplus > 0 && hd_sheet_width(sheet) > 2 && hd_sheet_count(sheet, 0).of[HD_ENTRY_TEXT] &&
           !hd_sheet_has_pair_header(sheet);
}

static hd_fit fit_sheet(hd_sheet *sheet, bool named_as_table)
{
    if (sheet->rows.count > 1 && is_sum_row(sheet, sheet->rows.count - 1))
        sheet->rows.count--;
    if (sheet->delimiter != ' ' && is_table_of_counts(sheet))
        return HD_FITS_PERHAPS;
    const int width = hd_sheet_width(sheet);
    int sets = 0, outs = 0;
    for (int c = 1; c < width; c++) {
        if (!hd_sheet_holds_memberships(sheet, c) || !has_plain_marks(sheet, c))
            continue;
        sets++;
        outs += sheet->rows.count - hd_sheet_count(sheet, c).of[HD_ENTRY_IN];
    }
    if (sets == 0 || hd_sheet_has_pair_header(sheet))
        return HD_FITS_NOT;
    if (width > 2 && sets == width - 1 && hd_sheet_holds_memberships(sheet, 0) &&
        header_is_data(sheet, 0))
        return HD_FITS_SURELY;
    if (width == 2 && (hd_entry_of(hd_sheet_heading(sheet, 1)) != HD_ENTRY_TEXT ||
                       !(hd_sheet_is_distinct(sheet, 0) || hd_sheet_holds_memberships(sheet, 0))))
        return HD_FITS_NOT;
    return named_as_table ? HD_FITS_SURELY : fit_unnamed(sheet, sets, outs);
}

static hd_fit fit_table(const hd_source *source)
{
    if (source->counts || source->merge_rows)
        return HD_FITS_SURELY;
    hd_zone_columns zones;
    if (hd_find_zone_columns(&zones, source))
        return HD_FITS_NOT;
    hd_sheet sheet;
    const hd_fit fit = hd_sheet_sample(&sheet, source)
                           ? fit_sheet(&sheet, hd_source_is_named_as_table(source))
                           : HD_FITS_NOT;
    hd_sheet_clear(&sheet);
    return fit;
}

static bool has_first_cell_only(const hd_sheet *sheet, int row)
{
    return hd_row_width(sheet->rows.at[row]) <= sheet->first_column + 1;
}

/* Below a table that spells out its zeros, a row without any is a remark. */
static void drop_footers(hd_sheet *sheet, const hd_reader *in)
{
    bool has_zeros = false;
    for (int c = 1; !has_zeros && c < hd_sheet_width(sheet); c++)
        has_zeros = hd_sheet_count(sheet, c).of[HD_ENTRY_OUT] > 0;
    for (int r = sheet->rows.count - 1; r > 0; r = --sheet->rows.count - 1) {
        if (!is_sum_row(sheet, r) && !(has_zeros && has_first_cell_only(sheet, r)))
            break;
        hd_source_note(in->source, sheet->rows.at[r]->line, "\"%s\" is left out as a footer",
                       hd_sheet_cell(sheet, r, 0));
    }
}

/* The first column, unless it holds memberships, is the row numbers of R or pandas, or has numbers
 * where another is headed "name"; or -1. */
static int find_name_column(const hd_sheet *sheet, bool counts)
{
    const hd_entry_counts first = hd_sheet_count(sheet, 0);
    const bool is_set =
        (hd_sheet_holds_memberships(sheet, 0) || (counts && holds_counts(sheet, 0))) &&
        !hd_sheet_is_distinct(sheet, 0);
    const bool is_index = !hd_sheet_heading(sheet, 0)[0] && first.of[HD_ENTRY_TEXT] == 0;
    for (int c = 0; first.of[HD_ENTRY_TEXT] == 0 && c < hd_sheet_width(sheet); c++)
        if (hd_text_is_one_of(hd_sheet_heading(sheet, c), "name|element|label") &&
            !hd_sheet_holds_memberships(sheet, c) && hd_sheet_is_distinct(sheet, c))
            return c;
    for (int c = 1; c < (is_set ? hd_sheet_width(sheet) : is_index ? 2 : 0); c++)
        if (2 * hd_sheet_count(sheet, c).of[HD_ENTRY_TEXT] > sheet->rows.count &&
            hd_sheet_is_distinct(sheet, c))
            return c;
    return is_set ? -1 : 0;
}

/* Appends the row's vertex. */
static bool read_element(hd_ints *vertices, const hd_sheet *sheet, int r, int column,
                         const hd_reader *in)
{
    const hd_row *row = sheet->rows.at[r];
    if (!hd_sheet_check_row(sheet, r, in))
        return false;
    if (row->cells.count < hd_row_width(sheet->header))
        hd_source_note(in->source, row->line,
                       "this row is short; its missing cells count as empty");
    if (column < 0) {
        HD_PUSH(vertices, r);
        return hd_reader_numbered_vertices(in, row->line, r + 1, 1);
    }
    const char *name = hd_sheet_cell(sheet, r, column);
    if (!name[0])
        return HD_READER_FAIL(in, row->line, "this row has no name in its first cell");
    return hd_reader_member(in, vertices, row->line, name) &&
           (HD_LAST(vertices) == r || in->source->merge_rows ||
            HD_READER_FAIL(in, row->line,
                           "\"%s\" already has a row, on line %d; give each element its own name, "
                           "or --merge-rows to unite its rows",
                           name, sheet->rows.at[HD_LAST(vertices)]->line));
}

/* Counts and categories are other data, but a few odd words among memberships are slips. */
static bool is_other_data(hd_entry_counts counts, const hd_source *source)
{
    if (source->counts && counts.of[HD_ENTRY_TEXT] > 0) {
        counts.of[HD_ENTRY_IN] += counts.of[HD_ENTRY_NUMBER];
        counts.of[HD_ENTRY_NUMBER] = 0;
    }
    return counts.of[HD_ENTRY_NUMBER] > 0 || counts.of[HD_ENTRY_IN] == 0 ||
           counts.of[HD_ENTRY_TEXT] > counts.of[HD_ENTRY_IN] + counts.of[HD_ENTRY_OUT];
}

static hd_entry membership_of(const char *cell, const hd_source *source)
{
    const hd_entry entry = hd_entry_of(cell);
    const bool is_positive =
        cell[0] != '-' && !cell[strspn(cell, "0123456789.,")] && strpbrk(cell, "123456789");
    return source->counts && (is_positive || (entry == HD_ENTRY_NUMBER && cell[0] != '-'))
               ? HD_ENTRY_IN
               : entry;
}

static bool read_set(const hd_sheet *sheet, int column, const hd_ints *vertices,
                     const hd_reader *in)
{
    const char *name = hd_sheet_heading(sheet, column);
    hd_ints members = {0};
    int odd = -1, empty = 0;
    for (int r = 0; odd < 0 && r < sheet->rows.count; r++) {
        const hd_entry entry = membership_of(hd_sheet_cell(sheet, r, column), in->source);
        if (entry == HD_ENTRY_IN)
            HD_PUSH(&members, vertices->at[r]);
        empty += entry == HD_ENTRY_EMPTY;
        odd = entry > HD_ENTRY_IN ? r : -1;
    }
    bool ok = true;
    hd_ints_make_set(&members);
    if (odd >= 0 && !in->source->counts && holds_counts(sheet, column))
        hd_source_note(in->source, sheet->rows.at[odd]->line,
                       "column \"%s\" is left out: it holds %.60s; with --counts, a number above 0 "
                       "is a membership",
                       name, hd_sheet_cell(sheet, odd, column));
    else if (odd >= 0 && is_other_data(hd_sheet_count(sheet, column), in->source))
        hd_source_note(in->source, sheet->rows.at[odd]->line,
                       "column \"%s\" is left out: it holds \"%.60s\", which is no membership%s",
                       name, hd_sheet_cell(sheet, odd, column),
                       strpbrk(hd_sheet_cell(sheet, odd, column), "|;,")
                           ? "; if it lists sets, give --format tags"
                           : "");
    else if (odd >= 0)
        ok = HD_READER_FAIL(in, sheet->rows.at[odd]->line,
                            "column \"%s\" holds \"%s\"; a membership is 1 or 0, yes or no, x or "
                            "empty",
                            name, hd_sheet_cell(sheet, odd, column));
    else if (name[0] || empty < sheet->rows.count)
        ok = hd_reader_edge(in, sheet->header->line, name, &members);
    HD_CLEAR(&members);
    return ok;
}

/* Alone a cross marks a member, but beside a tick it may well mean the opposite. */
static bool check_crosses(const hd_sheet *sheet, int name_column, const hd_reader *in)
{
    const char *tick = NULL, *cross = NULL;
    for (int r = 0; r < sheet->rows.count; r++) {
        for (int c = 0; c < sheet->rows.at[r]->cells.count - sheet->first_column; c++) {
            const char *cell = hd_sheet_cell(sheet, r, c);
            if (c == name_column || (unsigned char)cell[0] < 'X')
                continue;
            tick = hd_text_is_one_of(cell, "\u2713|\u2714|\u2705") ? cell : tick;
            cross = hd_text_is_one_of(cell, "x|\u00D7") ? cell : cross;
        }
        if (tick && cross)
            return HD_READER_FAIL(in, sheet->rows.at[r]->line,
                                  "the table has both %s and %s, so %s may mean yes or no; write 1 "
                                  "and 0",
                                  tick, cross, cross);
    }
    return true;
}

static void note_repeated_names(const hd_sheet *sheet, const hd_reader *in)
{
    hd_names seen = {0};
    for (int e = 0; e < in->hypergraph->edges.count; e++) {
        const char *name = in->hypergraph->edges.at[e].name;
        const int known = seen.list.count;
        if (name && hd_names_add(&seen, name) < known)
            hd_source_note(in->source, sheet->header->line,
                           "two columns are called \"%s\"; each is a set of its own", name);
    }
    hd_names_clear(&seen);
}

/* Among other words, a stray `f` or `n` is no set. */
static bool has_set_column(const hd_sheet *sheet, int names, const hd_source *source)
{
    bool has_zeros = false, has_words = false;
    for (int c = 0; c < hd_sheet_width(sheet); c++) {
        const hd_entry_counts counts = hd_sheet_count(sheet, c);
        const bool is_set = hd_sheet_holds_memberships(sheet, c);
        if (c == names)
            continue;
        if ((is_set && (counts.of[HD_ENTRY_IN] || counts.of[HD_ENTRY_OUT] > 1)) ||
            (source->counts && counts.of[HD_ENTRY_NUMBER]))
            return true;
        has_zeros |= is_set;
        has_words |= counts.of[HD_ENTRY_TEXT] > 0;
    }
    return sheet->rows.count == 0 || (has_zeros && !has_words);
}

static bool read_sheet(hd_sheet *sheet, hd_ints *vertices, const hd_reader *in)
{
    const int line = sheet->header->line;
    const bool is_matrix = header_is_data(sheet, 0);
    if (is_matrix) {
        hd_sheet_drop_header(sheet);
        hd_source_note(in->source, line,
                       "no header; a row is an element and a column a set, and --dual swaps them");
    } else if (header_is_data(sheet, 1) &&
               !hd_text_is_one_of(hd_sheet_heading(sheet, 0), "|name|id|element")) {
        return HD_READER_FAIL(in, line,
                              "no header; the first row names the sets, as in `name,A,B`");
    }
    drop_footers(sheet, in);
    if (!in->source->counts && !in->source->format && is_table_of_counts(sheet))
        return HD_READER_FAIL(in, line,
                              "the columns hold counts; give --counts to take a number above 0 for "
                              "a membership, or --format table to leave them out");
    const int names = is_matrix ? -1 : find_name_column(sheet, in->source->counts);
    if (names < 0 && !is_matrix)
        hd_source_note(in->source, line, "no column holds names, so the elements are numbered");
    if (!has_set_column(sheet, names, in->source))
        return HD_READER_FAIL(in, line,
                              "no column holds memberships, such as 1 or 0; if each column lists a "
                              "set give --format columns, and if each row does, --format rows or, "
                              "without names, --format hg; for numbers above 1 give --counts");
    for (int r = 0; r < sheet->rows.count; r++)
        if (!read_element(vertices, sheet, r, names, in))
            return false;
    const bool is_numbered = names > 0 && hd_text_is_one_of(hd_sheet_heading(sheet, 0), "|id");
    for (int c = is_numbered; c < hd_sheet_width(sheet); c++)
        if (c != names && !read_set(sheet, c, vertices, in))
            return false;
    note_repeated_names(sheet, in);
    return check_crosses(sheet, names, in);
}

static bool read_table(hd_reader *in)
{
    hd_sheet sheet;
    hd_ints vertices = {0};
    const bool ok =
        hd_sheet_read(&sheet, in->source, in->error) && read_sheet(&sheet, &vertices, in);
    HD_CLEAR(&vertices);
    hd_sheet_clear(&sheet);
    return ok;
}

static bool write_table(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    const int n = hd_vertex_count(hypergraph), m = hypergraph->edges.count;
    if ((int64_t)n * m > HD_MOST_WRITTEN_CELLS)
        return hd_fail(error, "a table of %d rows and %d columns is too large; use pairs", n, m);
    hd_hypergraph *dual = hd_hypergraph_dual(hypergraph); /* it gives each set a name */
    hd_table_write_cell(text, "name", m ? ',' : '\n');
    for (int e = 0; e < m; e++)
        hd_table_write_cell(text, hd_vertex_name(dual, e), e + 1 < m ? ',' : '\n');
    for (int v = 0; v < n; v++) {
        hd_table_write_cell(text, hd_vertex_name(hypergraph, v), m ? ',' : '\n');
        for (int e = 0; e < m; e++)
            hd_table_write_cell(text, hd_hyperedge_has(&dual->edges.at[v], e) ? "1" : "0",
                                e + 1 < m ? ',' : '\n');
    }
    hd_hypergraph_free(dual);
    return true;
}

const hd_file_format hd_format_table = {.name = "table",
                                        .summary = "a row an element, a column of 0 and 1 a set",
                                        .endings = "csv|tsv",
                                        .fit = fit_table,
                                        .read = read_table,
                                        .write = write_table};
