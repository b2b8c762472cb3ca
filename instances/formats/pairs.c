/* A list of memberships, with an element and a set in each row. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"

#include <ctype.h>
#include <string.h>

static const char element_words[] =
    "element|vertex|vertices|node|member|item|point|name|id|person|user|gene|author|object";
static const char strict_set_words[] = "set|hyperedge|edge";
static const char set_words[] = "set|hyperedge|edge|group|category|categories|class|cluster|tag|"
                                "block|line|team|community|pathway|list";

typedef struct {
    int element, set; /* columns, or -1 */
} layout;

/* "Set", "sets", "set_id" and "Set name" are all "set". */
static bool heading_is(const char *heading, const char *words)
{
    char word[16] = "";
    size_t length = 0;
    for (; length + 1 < sizeof word && isalpha((unsigned char)heading[length]); length++)
        word[length] = heading[length];
    const char *rest = heading + length + strspn(heading + length, " _-.");
    if (length == 0 || (*rest && !hd_text_is_one_of(rest, "id|name|label")))
        return false;
    if (hd_text_is_one_of(word, words))
        return true;
    const bool is_plural = tolower((unsigned char)word[length - 1]) == 's';
    word[length - 1] = '\0';
    return is_plural && hd_text_is_one_of(word, words);
}

static layout named_columns(const hd_sheet *sheet)
{
    layout found = {-1, -1};
    for (int c = hd_sheet_width(sheet) - 1; c >= 0; c--) {
        if (heading_is(hd_sheet_heading(sheet, c), set_words))
            found.set = c;
        else if (heading_is(hd_sheet_heading(sheet, c), element_words))
            found.element = c;
    }
    return found;
}

/* A membership table may have a column "group" too, but it lists no element twice. */
bool hd_sheet_has_pair_header(const hd_sheet *sheet)
{
    const layout named = named_columns(sheet);
    if (named.element < 0 || named.set < 0)
        return false;
    int membership_columns = 0;
    for (int c = 0; c < hd_sheet_width(sheet); c++)
        membership_columns += c != named.element && hd_sheet_holds_memberships(sheet, c);
    const bool says_so = heading_is(hd_sheet_heading(sheet, named.set), strict_set_words);
    const int allowed = says_so + !hd_sheet_is_distinct(sheet, named.element);
    return membership_columns <= HD_MIN(allowed, 1);
}

bool hd_sheet_has_graph_header(const hd_sheet *sheet)
{
    return hd_text_is_one_of(hd_sheet_heading(sheet, 0), "source|from|node1|u") &&
           hd_text_is_one_of(hd_sheet_heading(sheet, 1), "target|to|node2|v");
}

static bool column_has(const hd_sheet *sheet, int column, const char *cell)
{
    for (int r = 0; r < sheet->rows.count; r++)
        if (strcmp(hd_sheet_cell(sheet, r, column), cell) == 0)
            return true;
    return false;
}

static bool has_two_columns(const hd_sheet *sheet)
{
    for (int r = 0; r < sheet->rows.count; r++)
        if (hd_row_width(sheet->rows.at[r]) > sheet->first_column + 2)
            return false;
    return hd_row_width(sheet->header) == sheet->first_column + 2;
}

/* As the ends of a graph's edges do. */
static bool columns_overlap(const hd_sheet *sheet)
{
    hd_names left = {0};
    for (int r = 0; r < sheet->rows.count; r++)
        hd_names_add(&left, hd_sheet_cell(sheet, r, 0));
    bool overlap = false;
    for (int r = 0; !overlap && r < sheet->rows.count; r++)
        overlap = hd_names_find(&left, hd_sheet_cell(sheet, r, 1)) >= 0;
    hd_names_clear(&left);
    return overlap;
}

static hd_fit fit_sheet(hd_sheet *sheet, bool named_as_table)
{
    if (hd_sheet_has_pair_header(sheet) || (named_as_table && hd_sheet_has_graph_header(sheet)))
        return sheet->delimiter != ' '  ? HD_FITS_SURELY
               : has_two_columns(sheet) ? HD_FITS_PERHAPS
                                        : HD_FITS_NOT;
    if (!has_two_columns(sheet))
        return HD_FITS_NOT;
    if (named_as_table)
        return HD_FITS_PERHAPS;
    bool is_native =
        !strchr(",\t", sheet->delimiter) || sheet->header->line != sheet->table.at->line;
    hd_sheet_drop_header(sheet);
    for (int r = 0; r < sheet->rows.count; r++)
        is_native |= strpbrk(hd_sheet_cell(sheet, r, 0), ":>") || !hd_sheet_cell(sheet, r, 1)[0];
    return is_native || sheet->rows.count < 3 || columns_overlap(sheet) ? HD_FITS_NOT
                                                                        : HD_FITS_PERHAPS;
}

static hd_fit fit_pairs(const hd_source *source)
{
    hd_sheet sheet;
    const hd_fit fit = hd_sheet_sample(&sheet, source)
                           ? fit_sheet(&sheet, hd_source_is_named_as_table(source))
                           : HD_FITS_NOT;
    hd_sheet_clear(&sheet);
    return fit;
}

/* A first row whose cells do not come again is taken for a header. If it is a pair after all, it
 * is a component of its own, with one element in one set. */
static bool starts_with_header(const hd_sheet *sheet)
{
    const char *left = hd_sheet_heading(sheet, 0), *right = hd_sheet_heading(sheet, 1);
    for (int c = 0; c < 2; c++)
        if (column_has(sheet, c, left) || column_has(sheet, c, right))
            return false;
    return hd_entry_of(left) == HD_ENTRY_TEXT && hd_entry_of(right) == HD_ENTRY_TEXT &&
           !(hd_sheet_is_distinct(sheet, 0) && hd_sheet_is_distinct(sheet, 1));
}

static bool find_layout(layout *found, hd_sheet *sheet, const hd_reader *in)
{
    *found = named_columns(sheet);
    if (found->element >= 0 && found->set >= 0)
        return true;
    const int line = sheet->header->line;
    if (hd_row_width(sheet->header) != sheet->first_column + 2)
        return HD_READER_FAIL(in, line, "head two of the columns `element` and `set`");
    const bool swapped = found->set == 0 || (found->element == 1 && found->set < 0);
    const bool has_header = found->element >= 0 || found->set >= 0 || starts_with_header(sheet);
    *found = (layout){swapped, !swapped};
    if (has_header) {
        hd_source_note(
            in->source, line,
            "read as a header, with the elements under \"%s\" and the sets under \"%s\"; "
            "--dual swaps them",
            hd_sheet_heading(sheet, found->element), hd_sheet_heading(sheet, found->set));
    } else {
        hd_sheet_drop_header(sheet);
        hd_source_note(in->source, line,
                       "no header; each row is read as an element and its set; --dual swaps them");
    }
    if (columns_overlap(sheet))
        hd_source_note(
            in->source, line,
            "a name stands in both columns; for the edges of a graph, head them `source` "
            "and `target`; if each column lists a set, give --format columns");
    return true;
}

/* A further column of 0 and 1, as in a melted table, says which pairs hold. Returns it, or -1. */
static int find_value_column(const hd_sheet *sheet, layout columns, const hd_reader *in)
{
    int value = -1;
    for (int c = 0; c < hd_sheet_width(sheet); c++) {
        const char *heading = hd_sheet_heading(sheet, c);
        if (c == columns.element || c == columns.set || !heading[0])
            continue;
        const bool decides = value < 0 && hd_sheet_holds_memberships(sheet, c) &&
                             heading_is(heading, "value|weight|member|membership|in|present");
        hd_source_note(in->source, sheet->header->line, "column \"%s\" %s", heading,
                       decides ? "says which pairs count" : "is left out");
        value = decides ? c : value;
    }
    return value;
}

static bool read_rows(hd_named_sets *sets, const hd_sheet *sheet, layout columns,
                      const hd_reader *in)
{
    const int value = find_value_column(sheet, columns, in);
    hd_sheet_note_missing(sheet, columns.element, in);
    hd_sheet_note_missing(sheet, columns.set, in);
    bool met_blank = false, met_list = false;
    for (int r = 0; r < sheet->rows.count; r++) {
        const int line = sheet->rows.at[r]->line;
        const char *element = hd_sheet_name(sheet, r, columns.element);
        const char *set = hd_sheet_name(sheet, r, columns.set);
        if (!hd_sheet_check_row(sheet, r, in))
            return false;
        const int v = element[0] ? hd_reader_vertex(in, line, element) : 0;
        const int e = set[0] && v >= 0 ? hd_reader_set(in, sets, line, set) : 0;
        if (v < 0 || e < 0)
            return false;
        const bool is_blank = !element[0] || !set[0], is_list = strpbrk(set, ",;|");
        if (is_blank && !met_blank)
            hd_source_note(in->source, line,
                           "a cell is empty, which gives an element in no set or an empty set");
        if (is_list && !met_list)
            hd_source_note(in->source, line,
                           "\"%.60s\" is read as one set; if it lists several, give --format tags",
                           set);
        met_blank |= is_blank, met_list |= is_list;
        if (!is_blank && (value < 0 || hd_entry_of(hd_sheet_cell(sheet, r, value)) == HD_ENTRY_IN))
            HD_PUSH(&sets->members.at[e], v);
    }
    return true;
}

static bool read_graph(const hd_sheet *sheet, const hd_reader *in)
{
    hd_source_note(in->source, sheet->header->line, "each row is read as an edge of a graph");
    bool ok = true;
    for (int r = 0; ok && r < sheet->rows.count; r++) {
        const int line = sheet->rows.at[r]->line;
        int ends[2];
        ok = hd_sheet_check_row(sheet, r, in);
        for (int c = 0; ok && c < 2; c++) {
            ends[c] = hd_reader_vertex(in, line, hd_sheet_cell(sheet, r, c));
            ok = ends[c] >= 0;
        }
        ok = ok && hd_reader_edge(in, line, NULL, &(hd_ints){ends, 2, 2});
    }
    return ok;
}

static bool read_sheet(hd_sheet *sheet, const hd_reader *in)
{
    if (hd_sheet_has_graph_header(sheet))
        return read_graph(sheet, in);
    layout columns;
    hd_named_sets sets = {0};
    const bool ok = find_layout(&columns, sheet, in) && read_rows(&sets, sheet, columns, in);
    hd_reader_note_near_names(in, &in->hypergraph->vertices);
    hd_reader_note_near_names(in, &sets.names);
    hd_reader_take_sets(in, &sets);
    return ok;
}

static bool read_pairs(hd_reader *in)
{
    hd_sheet sheet;
    const bool ok = hd_sheet_read(&sheet, in->source, in->error) && read_sheet(&sheet, in);
    hd_sheet_clear(&sheet);
    return ok;
}

static void write_pair(hd_text *text, const char *element, const char *set)
{
    hd_table_write_cell(text, element, ',');
    hd_table_write_cell(text, set, '\n');
}

static bool write_pairs(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    (void)error;
    hd_hypergraph *dual = hd_hypergraph_dual(hypergraph); /* it gives each set a name */
    write_pair(text, "element", "set");
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        for (int i = 0; i < HD_MAX(members->count, 1); i++)
            write_pair(text, members->count ? hd_vertex_name(hypergraph, members->at[i]) : "",
                       hd_vertex_name(dual, e));
    }
    for (int v = 0; v < dual->edges.count; v++)
        if (dual->edges.at[v].members.count == 0)
            write_pair(text, hd_vertex_name(hypergraph, v), "");
    hd_hypergraph_free(dual);
    return true;
}

const hd_file_format hd_format_pairs = {.name = "pairs",
                                        .summary = "an element and a set a row",
                                        .endings = "csv|tsv",
                                        .fit = fit_pairs,
                                        .read = read_pairs,
                                        .write = write_pairs};
