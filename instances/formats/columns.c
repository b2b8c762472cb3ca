/* A column a set, with its name on top and its elements below, as tools for Venn diagrams take. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"

/* As R and pandas put them in front. */
static bool has_row_numbers(const hd_sheet *sheet)
{
    const hd_entry_counts counts = hd_sheet_count(sheet, 0);
    return !hd_sheet_heading(sheet, 0)[0] && counts.of[HD_ENTRY_TEXT] == 0 &&
           hd_sheet_is_distinct(sheet, 0);
}

typedef struct {
    hd_names elements;
    int columns, listed; /* the sum of the sets' sizes */
    int shortest, longest;
    bool is_padded; /* by empty cells, as a spreadsheet does */
    bool grows;     /* a column is longer than one to its left, which rows of sets never give */
} survey;

/* A list has no gaps, and hardly any repeats. */
static bool is_list(survey *seen, const hd_sheet *sheet, int column)
{
    hd_names own = {0};
    int length = 0;
    for (; length < sheet->rows.count && hd_sheet_name(sheet, length, column)[0]; length++) {
        hd_names_add(&own, hd_sheet_cell(sheet, length, column));
        hd_names_add(&seen->elements, hd_sheet_cell(sheet, length, column));
    }
    bool fits = 4 * own.list.count >= 3 * length;
    for (int r = length; r < sheet->rows.count; r++) {
        fits &= !hd_sheet_name(sheet, r, column)[0];
        seen->is_padded |= sheet->rows.at[r]->cells.count > sheet->first_column + column;
    }
    seen->listed += own.list.count;
    seen->grows |= length > seen->shortest;
    seen->shortest = HD_MIN(seen->shortest, length);
    seen->longest = HD_MAX(seen->longest, length);
    seen->columns++;
    hd_names_clear(&own);
    return fits;
}

/* A sample need not show yet that the lists differ in length. */
static bool holds_lists(const hd_sheet *sheet, bool named_as_table, bool is_sample)
{
    if (sheet->delimiter == ' ' || hd_sheet_has_pair_header(sheet) ||
        (!named_as_table && sheet->delimiter != ',' && sheet->delimiter != '\t'))
        return false;
    const int first = has_row_numbers(sheet),
              width = hd_row_width(sheet->header) + sheet->header_shift - sheet->first_column;
    survey seen = {.shortest = sheet->rows.count};
    bool fits = sheet->rows.count > 1;
    for (int c = first; fits && c < width; c++)
        fits = hd_sheet_heading(sheet, c)[0] && is_list(&seen, sheet, c);
    for (int c = first; fits && c < width; c++)
        fits = hd_names_find(&seen.elements, hd_sheet_heading(sheet, c)) < 0;
    const bool overlap = seen.listed > seen.elements.list.count;
    hd_names_clear(&seen.elements);
    if (!fits || is_sample)
        return fits;
    if (seen.shortest == seen.longest) /* as pairs, each set would have one element */
        return named_as_table && seen.columns == 2 && overlap && !hd_sheet_has_graph_header(sheet);
    return (named_as_table || seen.is_padded) && (overlap || seen.columns > 2) &&
           (seen.grows || seen.longest >= seen.columns);
}

static hd_fit fit_columns(const hd_source *source)
{
    const bool named = hd_source_is_named_as_table(source);
    hd_sheet sheet;
    bool fits = hd_sheet_sample(&sheet, source) && holds_lists(&sheet, named, true);
    hd_sheet_clear(&sheet);
    if (fits) {
        fits = hd_sheet_read(&sheet, source, NULL) && holds_lists(&sheet, named, false);
        hd_sheet_clear(&sheet);
    }
    return fits ? HD_FITS_PERHAPS : HD_FITS_NOT;
}

static bool read_column(const hd_sheet *sheet, int column, const hd_reader *in)
{
    hd_ints members = {0};
    bool ok = true;
    for (int r = 0; ok && r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_name(sheet, r, column);
        ok = !cell[0] || hd_reader_member(in, &members, sheet->rows.at[r]->line, cell);
    }
    const char *name = hd_sheet_heading(sheet, column);
    if (ok && name[0])
        ok = hd_reader_edge(in, sheet->header->line, name, &members);
    else if (ok && members.count)
        ok = HD_READER_FAIL(in, sheet->header->line, "column %d has no name on top", column + 1);
    HD_CLEAR(&members);
    return ok;
}

static bool read_columns(hd_reader *in)
{
    hd_sheet sheet;
    bool ok = hd_sheet_read(&sheet, in->source, in->error);
    for (int r = 0; ok && r < sheet.rows.count; r++)
        ok = hd_sheet_check_row(&sheet, r, in);
    for (int c = ok && has_row_numbers(&sheet); ok && c < hd_sheet_width(&sheet); c++)
        ok = read_column(&sheet, c, in);
    if (ok)
        hd_sheet_note_missing(&sheet, -1, in);
    if (ok && !in->source->format && hd_source_is_named_as_table(in->source))
        hd_source_note(in->source, 0,
                       "each column is read as a set; if each row lists one, give --format rows");
    hd_reader_note_near_names(in, &in->hypergraph->vertices);
    hd_sheet_clear(&sheet);
    return ok;
}

static bool write_columns(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    const int m = hypergraph->edges.count, rank = hd_hypergraph_rank(hypergraph);
    if (m < 2 || (int64_t)m * rank > HD_MOST_WRITTEN_CELLS)
        return hd_fail(error, "columns holds two sets or more, in up to %d cells; use pairs",
                       HD_MOST_WRITTEN_CELLS);
    hd_hypergraph *dual = hd_hypergraph_dual(hypergraph); /* it gives each set a name */
    for (int e = 0; e < m; e++)
        hd_table_write_cell(text, hd_vertex_name(dual, e), e + 1 < m ? ',' : '\n');
    for (int i = 0; i < rank; i++) {
        for (int e = 0; e < m; e++) {
            const hd_ints *members = &hypergraph->edges.at[e].members;
            hd_table_write_cell(
                text, i < members->count ? hd_vertex_name(hypergraph, members->at[i]) : "",
                e + 1 < m ? ',' : '\n');
        }
    }
    hd_hypergraph_free(dual);
    return true;
}

const hd_file_format hd_format_columns = {.name = "columns",
                                          .summary = "a column lists the elements of a set",
                                          .endings = "csv|tsv",
                                          .fit = fit_columns,
                                          .read = read_columns,
                                          .write = write_columns};
