/* A table in which one cell of each row lists several names, as `Action|Drama` does. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"

#include <string.h>

static const char tag_words[] = "tags|tag|genres|genre|categories|groups|sets|labels|keywords";
static const char member_words[] = "members|elements|items|genes|geneID|nodes|vertices|points";
static const char set_words[] = "set|group|hyperedge|edge|pathway|term|category";

typedef struct {
    int names, tags; /* columns, or -1 */
    char separator;
    bool is_sure; /* the lists are no chance */
} layout;

/* Also takes a list as Python prints it, such as ['a', 'b']. */
static hd_strings tags_in(const char *cell, char separator)
{
    const bool is_list = cell[0] == '[' && hd_text_ends_with(cell, "]");
    char *copy = hd_format("%.*s", (int)strlen(cell) - 2 * is_list, cell + is_list);
    hd_strings tags = {0};
    for (char *rest = copy; rest;) {
        char *end = separator ? strchr(rest, separator) : NULL;
        if (end)
            *end++ = '\0';
        char *tag = hd_text_trimmed(rest);
        rest = end;
        const size_t length = strlen(tag);
        if (is_list && length > 1 && strchr("'\"", tag[0]) && tag[length - 1] == tag[0]) {
            memmove(tag, tag + 1, length - 2);
            tag[length - 2] = '\0';
        }
        if (tag[0])
            HD_PUSH(&tags, tag);
        else
            free(tag);
    }
    free(copy);
    return tags;
}

/* The rarer marks go first, as names between them may hold the commoner. NUL if there is none. */
static char separator_of(const hd_sheet *sheet, int column)
{
    for (const char *mark = "|;,"; *mark; mark++)
        for (int r = 0; r < sheet->rows.count; r++)
            if (strchr(hd_sheet_cell(sheet, r, column), *mark))
                return *mark;
    return '\0';
}

/* In how many different cells a tag stands, on average; 0 if the heading is such a cell. */
static double sharing(const hd_sheet *sheet, int column, char separator)
{
    hd_names cells = {0}, all = {0};
    int mentions = 0;
    for (int r = 0; r < sheet->rows.count; r++) {
        const int known = cells.list.count;
        if (hd_names_add(&cells, hd_sheet_name(sheet, r, column)) < known)
            continue;
        hd_strings tags = tags_in(hd_sheet_name(sheet, r, column), separator);
        for (int i = 0; i < tags.count; i++)
            hd_names_add(&all, tags.at[i]);
        mentions += tags.count;
        hd_strings_clear(&tags);
    }
    const char *heading = hd_sheet_heading(sheet, column);
    const bool is_headed = !strchr(heading, separator) && hd_names_find(&all, heading) < 0;
    const double average = is_headed && mentions ? (double)mentions / all.list.count : 0;
    hd_names_clear(&cells);
    hd_names_clear(&all);
    return average;
}

/* As 1,5 and 2,5 are, where a semicolon parts the cells. */
static bool holds_decimals(const hd_sheet *sheet, int column)
{
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *cell = hd_sheet_cell(sheet, r, column);
        if (cell[strspn(cell, "0123456789,.-")] || strchr(cell, ',') != strrchr(cell, ','))
            return false;
    }
    return true;
}

static layout find_layout(const hd_sheet *sheet)
{
    layout found = {-1, -1, '\0', false};
    double best = 1;
    for (int c = 0; c < hd_sheet_width(sheet); c++) {
        const char separator = separator_of(sheet, c), *heading = hd_sheet_heading(sheet, c);
        const bool says_so =
            hd_text_is_one_of(heading, tag_words) || hd_text_is_one_of(heading, member_words);
        if (!separator || (!says_so && holds_decimals(sheet, c)))
            continue;
        const double score = sharing(sheet, c, separator) + says_so * sheet->rows.count;
        if (score > best)
            best = score, found = (layout){-1, c, separator, true};
    }
    if (found.tags < 0) {
        found.tags = hd_sheet_find(sheet, tag_words);
        found.tags = found.tags < 0 ? hd_sheet_width(sheet) - 1 : found.tags;
        found.separator = separator_of(sheet, found.tags);
    }
    found.names = hd_sheet_find(sheet, "name|title|element|label");
    if (found.names < 0 || found.names == found.tags || !hd_sheet_is_distinct(sheet, found.names)) {
        const bool has_index = !hd_sheet_heading(sheet, 0)[0] && hd_sheet_width(sheet) > 2 &&
                               hd_sheet_count(sheet, 0).of[HD_ENTRY_TEXT] == 0;
        found.names = has_index + (found.tags == has_index);
    }
    return found;
}

static hd_fit fit_tags(const hd_source *source)
{
    const bool named = hd_source_is_named_as_table(source);
    hd_sheet sheet;
    hd_fit fit = HD_FITS_NOT;
    if (hd_sheet_sample(&sheet, source) && sheet.delimiter != ' ' &&
        (named || sheet.delimiter != ';' || hd_sheet_find(&sheet, tag_words) >= 0)) {
        const layout found = find_layout(&sheet);
        if (found.is_sure && hd_sheet_is_distinct(&sheet, found.names))
            fit = named || hd_sheet_has_pair_header(&sheet) ? HD_FITS_SURELY : HD_FITS_PERHAPS;
    }
    hd_sheet_clear(&sheet);
    return fit;
}

static bool read_row(hd_named_sets *sets, const hd_sheet *sheet, int r, layout columns,
                     bool lists_members, const hd_reader *in)
{
    const int line = sheet->rows.at[r]->line;
    const char *name = hd_sheet_cell(sheet, r, columns.names);
    if (!hd_sheet_check_row(sheet, r, in))
        return false;
    const int known = lists_members ? sets->members.count : hd_vertex_count(in->hypergraph);
    const int own =
        lists_members ? hd_reader_set(in, sets, line, name) : hd_reader_vertex(in, line, name);
    if (own >= 0 && own < known)
        hd_source_note(in->source, line, "\"%.60s\" already has a row; its rows are united", name);
    hd_strings tags = tags_in(hd_sheet_name(sheet, r, columns.tags), columns.separator);
    bool ok = own >= 0;
    for (int i = 0; ok && i < tags.count; i++) {
        const int other = lists_members ? hd_reader_vertex(in, line, tags.at[i])
                                        : hd_reader_set(in, sets, line, tags.at[i]);
        ok = other >= 0;
        if (ok)
            HD_PUSH(&sets->members.at[lists_members ? own : other], lists_members ? other : own);
    }
    hd_strings_clear(&tags);
    return ok;
}

static bool read_sheet(hd_sheet *sheet, const hd_reader *in)
{
    const layout columns = find_layout(sheet);
    const char *names = hd_sheet_heading(sheet, columns.names);
    const char *tags = hd_sheet_heading(sheet, columns.tags);
    const bool lists_members =
        hd_text_is_one_of(tags, member_words) || hd_text_is_one_of(names, set_words);
    if (columns.separator && sharing(sheet, columns.tags, columns.separator) == 0) {
        hd_sheet_drop_header(sheet);
        hd_source_note(in->source, sheet->header->line,
                       "no header; each row is read as an element and its sets; --dual swaps them");
    } else {
        hd_source_note(in->source, sheet->header->line,
                       "\"%.60s\" is read as the %s of each \"%.60s\"; --dual swaps elements and "
                       "sets, and --format pairs takes a cell for one name",
                       tags, lists_members ? "elements" : "sets", names);
    }
    hd_sheet_note_missing(sheet, columns.tags, in);
    hd_named_sets sets = {0};
    bool ok = true;
    for (int r = 0; ok && r < sheet->rows.count; r++)
        ok = read_row(&sets, sheet, r, columns, lists_members, in);
    hd_reader_note_near_names(in, lists_members ? &in->hypergraph->vertices : &sets.names);
    hd_reader_take_sets(in, &sets);
    return ok;
}

static bool read_tags(hd_reader *in)
{
    hd_sheet sheet;
    const bool ok = hd_sheet_read(&sheet, in->source, in->error) && read_sheet(&sheet, in);
    hd_sheet_clear(&sheet);
    return ok;
}

const hd_file_format hd_format_tags = {.name = "tags",
                                       .summary = "a row an element, with its sets in one cell",
                                       .endings = "csv|tsv",
                                       .fit = fit_tags,
                                       .read = read_tags};
