/* A set a row, with its name first: in a table, in GMT and as InteractiVenn saves it. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"

#include <string.h>

enum { SAMPLE_ROWS = 200 };

/* Its cells from `first` on are the members. */
static bool read_set(const hd_reader *in, const hd_row *row, int name_column, int first)
{
    const char *name = hd_row_cell(row, name_column);
    hd_ints members = {0};
    bool ok = name[0] || HD_READER_FAIL(in, row->line, "this set has no name at its start");
    for (int c = first; ok && c < row->cells.count; c++)
        ok = !row->cells.at[c][0] || hd_reader_member(in, &members, row->line, row->cells.at[c]);
    if (ok && members.count == 0)
        hd_source_note(in->source, row->line, "\"%.60s\" is read as a set without elements", name);
    ok = ok && hd_reader_edge(in, row->line, name, &members);
    HD_CLEAR(&members);
    return ok;
}

/* There is no header, and only a row with one cell is a title. */
static void take_all_rows(hd_sheet *sheet)
{
    sheet->rows.count = sheet->header_shift = 0;
    for (const hd_row *row = sheet->table.at; row < sheet->table.at + sheet->table.count; row++)
        if (hd_row_width(row) > (sheet->rows.count ? 0 : sheet->first_column + 1))
            HD_PUSH(&sheet->rows, row);
    sheet->header = sheet->rows.at[0];
}

/* The names differ and are no elements, the rows differ in length, and the first is no header. */
static bool lists_sets(hd_sheet *sheet)
{
    take_all_rows(sheet);
    hd_names elements = {0};
    bool fits = hd_sheet_is_distinct(sheet, 0), is_ragged = false, meets_first = false;
    for (int r = sheet->rows.count - 1; fits && r >= 0; r--) {
        const int width = hd_row_width(sheet->rows.at[r]), known = elements.list.count;
        int filled = 0;
        for (int c = 1; c < width - sheet->first_column; c++) {
            const char *cell = hd_sheet_name(sheet, r, c);
            fits &= !cell[0] || ++filled == c;
            meets_first |= cell[0] && hd_names_add(&elements, cell) < known && r == 0;
        }
        is_ragged |=
            width != hd_row_width(sheet->header) || filled < width - sheet->first_column - 1;
    }
    for (int r = 0; fits && r < sheet->rows.count; r++)
        fits = hd_names_find(&elements, hd_sheet_cell(sheet, r, 0)) < 0 &&
               hd_entry_of(hd_sheet_cell(sheet, r, 0)) != HD_ENTRY_NUMBER;
    hd_names_clear(&elements);
    return fits && is_ragged && meets_first;
}

bool hd_lists_sets_in_rows(const hd_source *source)
{
    hd_sheet sheet;
    const bool fits = hd_sheet_sample(&sheet, source) &&
                      (hd_source_is_named_as_table(source) || strchr(",\t", sheet.delimiter)) &&
                      lists_sets(&sheet);
    hd_sheet_clear(&sheet);
    return fits;
}

static hd_fit fit_rows(const hd_source *source)
{
    return hd_source_is_named_as_table(source) && hd_lists_sets_in_rows(source) ? HD_FITS_PERHAPS
                                                                                : HD_FITS_NOT;
}

static bool read_rows(hd_reader *in)
{
    hd_sheet sheet;
    bool ok = hd_sheet_read(&sheet, in->source, in->error);
    if (ok)
        take_all_rows(&sheet);
    if (ok && sheet.header != sheet.table.at && hd_row_width(sheet.table.at))
        hd_source_note(in->source, sheet.table.at->line, "this row is left out as a title");
    const bool has_header =
        ok && hd_text_is_one_of(hd_sheet_cell(&sheet, 0, 0), "set|name|set name");
    if (has_header)
        hd_source_note(in->source, sheet.header->line, "this row is read as a header");
    if (ok)
        hd_sheet_note_missing(&sheet, -1, in);
    for (int r = has_header; ok && r < sheet.rows.count; r++) {
        const hd_row *row = sheet.rows.at[r];
        for (int c = sheet.first_column + 1; c < row->cells.count; c++)
            if (!hd_sheet_name(&sheet, r, c - sheet.first_column)[0])
                row->cells.at[c][0] = '\0';
        ok = read_set(in, row, sheet.first_column, sheet.first_column + 1);
    }
    if (ok && !in->source->format)
        hd_source_note(in->source, 0,
                       "each row is read as a set, with its name first; if the first cell is an "
                       "element too, give --format hg");
    hd_reader_note_near_names(in, &in->hypergraph->vertices);
    hd_sheet_clear(&sheet);
    return ok;
}

/* Quotes mean nothing in these two formats, but a spreadsheet may have put them round a cell. */
static void split(hd_row *row, const char *at, const char *end, char delimiter)
{
    while (at <= end) {
        const char *stop = memchr(at, delimiter, (size_t)(end - at));
        stop = stop ? stop : end;
        const bool quoted = stop - at >= 2 && *at == '"' && stop[-1] == '"';
        char *padded = hd_format("%.*s", (int)(stop - at) - 2 * quoted, at + quoted);
        HD_PUSH(&row->cells, hd_text_trimmed(padded));
        free(padded);
        at = stop + 1;
    }
}

static hd_row gmt_row(const hd_line *line)
{
    hd_row row = {.line = line->number};
    split(&row, line->at, line->end, '\t');
    return row;
}

/* Without the ending, only the usual descriptions give it away. */
static hd_fit fit_gmt(const hd_source *source)
{
    if (hd_text_ends_with(source->file_name, ".gmt"))
        return HD_FITS_SURELY;
    hd_line line = hd_line_before(source);
    int rows = 0, blank = 0;
    bool fits = true;
    for (; fits && rows < SAMPLE_ROWS && hd_line_next(&line, "#"); rows++) {
        if (!memchr(line.at, '\t', (size_t)(line.end - line.at)))
            return HD_FITS_NOT;
        hd_row row = gmt_row(&line);
        const char *description = hd_row_cell(&row, 1);
        blank += !description[0];
        fits = hd_row_width(&row) > 2 && !hd_text_ends_with(row.cells.at[0], ":") &&
               (hd_text_is_one_of(description, "|na|n/a") || strstr(description, "://"));
        hd_strings_clear(&row.cells);
    }
    return !fits || !rows ? HD_FITS_NOT : blank || rows == 1 ? HD_FITS_PERHAPS : HD_FITS_SURELY;
}

/* Enrichr's libraries may give each gene a weight, as in `TP53,1.0`. */
static void drop_weights(hd_row *row, hd_source *source)
{
    double weight;
    for (int c = 2; c < hd_row_width(row); c++) {
        const char *comma = strrchr(row->cells.at[c], ',');
        if (!comma || !strchr(comma, '.') || !hd_text_to_double(&weight, comma + 1))
            return;
    }
    for (int c = 2; c < hd_row_width(row); c++)
        *strrchr(row->cells.at[c], ',') = '\0';
    source->unused = "descriptions and weights";
}

static bool read_gmt(hd_reader *in)
{
    bool ok = true;
    in->source->unused = "descriptions";
    for (hd_line line = hd_line_before(in->source); ok && hd_line_next(&line, "#");) {
        hd_row row = gmt_row(&line);
        drop_weights(&row, in->source);
        ok = row.cells.count > 1
                 ? read_set(in, &row, 0, 2)
                 : HD_READER_FAIL(in, line.number,
                                  "no tab; in GMT, tabs part a set's name, its description and its "
                                  "elements; without descriptions, give --format rows");
        hd_strings_clear(&row.cells);
    }
    return ok;
}

static bool write_gmt(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    hd_names names = hd_hyperedge_names(hypergraph);
    bool ok = true;
    for (int e = 0; ok && e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = -1; ok && i < members->count; i++) {
            const char *name =
                i < 0 ? names.list.at[e] : hd_vertex_name(hypergraph, members->at[i]);
            ok = !strpbrk(name, "\t\n") ||
                 hd_fail(error, "gmt cannot hold the tab or line break in \"%s\"", name);
            hd_text_print(text, i < 0 ? "%s\tna" : "\t%s", name);
        }
        hd_text_append(text, "\n", 1);
    }
    hd_names_clear(&names);
    return ok;
}

/* Where no name has a space or a colon, the native text means the same. */
static hd_fit fit_ivenn(const hd_source *source)
{
    if (hd_text_ends_with(source->file_name, ".ivenn"))
        return HD_FITS_SURELY;
    bool differs = false;
    bool fits = true;
    for (hd_line line = hd_line_before(source); fits && hd_line_next(&line, "#");) {
        char *text = hd_format("%.*s", (int)hd_text_line_length(line.at), line.at);
        const char *colon = strchr(text, ':'), *end = strchr(text, ';');
        fits = colon && colon[1] != ' ' && end && !end[1] && strchr(text, ',') &&
               !strchr(text, '"') && !strstr(text, ", ") && !strstr(text, "->");
        differs |= strchr(text, ' ') || strrchr(text, ':') != colon;
        free(text);
    }
    return fits && differs ? HD_FITS_PERHAPS : HD_FITS_NOT;
}

static bool read_ivenn(hd_reader *in)
{
    bool ok = true;
    for (hd_line line = hd_line_before(in->source); ok && hd_line_next(&line, "#");) {
        while (ok && hd_line_has_more(&line)) {
            const char *end = line.at + strcspn(line.at, ";\n");
            const char *colon = memchr(line.at, ':', (size_t)(end - line.at));
            if (!colon)
                return HD_READER_FAIL(in, line.number, "a set is written as in `Name:a,b,c;`");
            hd_row row = {.line = line.number};
            split(&row, line.at, colon, ':');
            split(&row, colon + 1, end, ',');
            ok = read_set(in, &row, 0, 1);
            hd_strings_clear(&row.cells);
            line.at = end + (*end == ';');
        }
    }
    return ok;
}

const hd_file_format hd_format_rows = {.name = "rows",
                                       .summary = "a row has a set's name and its elements",
                                       .endings = "csv|tsv",
                                       .fit = fit_rows,
                                       .read = read_rows};

const hd_file_format hd_format_gmt = {.name = "gmt",
                                      .summary = "gene sets: a name, a description, the elements",
                                      .endings = "gmt",
                                      .fit = fit_gmt,
                                      .read = read_gmt,
                                      .write = write_gmt};

const hd_file_format hd_format_ivenn = {.name = "ivenn",
                                        .summary = "InteractiVenn's `Name:a,b,c;`",
                                        .endings = "ivenn",
                                        .fit = fit_ivenn,
                                        .read = read_ivenn};
