/* An Euler diagram as a list of zones: a line names the sets that a zone lies in, and ends in its
 * size. Each zone that is not empty becomes one vertex. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"
#include "instances/formats/zone_columns.h"
#include "instances/formats/zone_list.h"
#include "instances/hypergraph/zones.h"

#include <ctype.h>
#include <string.h>

enum { SAMPLE_LINES = 1000 };

/* Where & joins the sets, as in eulerr, their names may hold spaces. */
static bool joins_with_ampersands(const char *text)
{
    bool quoted = false;
    for (; *text; text++) {
        if (*text == '#' && !quoted)
            text += strcspn(text, "\n") - 1;
        else if (*text == '&' && !quoted)
            return true;
        quoted = *text != '\n' && quoted != (*text == '"');
    }
    return false;
}

/* As in `A B 2,5`, but not in `A,B2,5`. */
static bool has_decimal_comma(const char *line, const char *comma)
{
    const char *at = comma;
    while (at > line && isdigit((unsigned char)at[-1]))
        at--;
    return at < comma && at > line && strchr(" \t;=", at[-1]);
}

static bool is_before_size(const char *at)
{
    return *at == ':' || hd_zone_is_filler(at);
}

/* Cuts the size off the end of the line. */
static bool take_size(hd_listed_zone *found, hd_line *line)
{
    char *text = HD_NEW(char, line->end - line->at + 1);
    memcpy(text, line->at, (size_t)(line->end - line->at));
    char *trimmed = hd_text_trimmed(text);
    size_t start = strlen(trimmed);
    while (start && strchr("0123456789.eE+-", trimmed[start - 1]))
        start--;
    if (start && trimmed[start - 1] == ',' && has_decimal_comma(trimmed, trimmed + start - 1))
        for (trimmed[--start] = '.'; isdigit((unsigned char)trimmed[start - 1]);)
            start--;
    const bool ok = (!start || is_before_size(trimmed + start - 1)) &&
                    hd_text_to_double(&found->size, trimmed + start) && found->size >= 0;
    while (start && is_before_size(trimmed + start - 1))
        start--;
    line->end = line->at + start;
    free(text);
    free(trimmed);
    return ok;
}

static bool parse_zone(hd_listed_zone *found, hd_line line, bool ampersands)
{
    return take_size(found, &line) &&
           hd_zone_parse_sets(&found->sets, line.at, line.end, ampersands);
}

/* Moves past a first line without a size: a title, or the header of a table. */
static bool skip_heading(hd_line *line)
{
    hd_line first = *line;
    hd_listed_zone unused = {0};
    if (!hd_line_next(&first, "#"))
        return false;
    const bool has_digits = first.at + strcspn(first.at, "0123456789\n") < first.end;
    if (take_size(&unused, &first) || has_digits)
        return false;
    *line = first;
    return true;
}

typedef struct {
    hd_names zones, sets;
    int mentions; /* of sets, in all zones */
    bool has_spaces;
} sample;

/* Hyperedges that end in a number look the same, but their other members are numbers too, or
 * they repeat what comes before it, or they use the punctuation of the native text. */
static bool add_to_sample(sample *seen, hd_line line, bool ampersands)
{
    hd_listed_zone found = {0};
    hd_text key = {0};
    bool fits = parse_zone(&found, line, ampersands) && found.sets.count > 0 && *line.at != '@' &&
                line.at + strcspn(line.at, ampersands ? "\n" : ":;,>\n") == line.end;
    for (int s = 0; fits && s < found.sets.count; s++) {
        double number;
        fits = !hd_text_to_double(&number, found.sets.at[s]) && !strchr(found.sets.at[s], ':');
        hd_names_add(&seen->sets, found.sets.at[s]);
        hd_text_print(&key, "%s\n", found.sets.at[s]);
    }
    const int known = seen->zones.list.count;
    fits = fits && hd_names_add(&seen->zones, key.bytes) == known;
    seen->mentions += found.sets.count;
    seen->has_spaces |= line.at + strcspn(line.at, " \n") < line.end;
    hd_text_clear(&key);
    hd_strings_clear(&found.sets);
    return fits;
}

static hd_fit fit_zones(const hd_source *source)
{
    hd_zone_columns columns;
    if (hd_find_zone_columns(&columns, source))
        return HD_FITS_SURELY;
    hd_zone_list list = {0};
    bool is_sure;
    if (hd_zone_vector_parse(&list, &is_sure, source)) {
        hd_zone_list_clear(&list);
        return is_sure ? HD_FITS_SURELY : HD_FITS_PERHAPS;
    }
    const bool ampersands = joins_with_ampersands(source->text);
    const bool in_table = hd_source_is_named_as_table(source);
    hd_line line = hd_line_before(source);
    const bool has_heading = skip_heading(&line);
    sample seen = {0};
    bool fits = ampersands || !in_table;
    for (int i = 0; fits && i < SAMPLE_LINES && hd_line_next(&line, "#"); i++)
        fits = add_to_sample(&seen, line, ampersands);
    /* Where it could be a list of pairs, or has a line that is no zone, the sets must overlap. */
    const bool is_doubtful = in_table || has_heading || !seen.has_spaces;
    fits =
        fits && seen.zones.list.count > 1 && (!is_doubtful || seen.mentions > seen.sets.list.count);
    hd_names_clear(&seen.zones);
    hd_names_clear(&seen.sets);
    return fits ? HD_FITS_PERHAPS : HD_FITS_NOT;
}

static bool parse_lines(hd_zone_list *list, const hd_reader *in)
{
    const bool ampersands = joins_with_ampersands(in->source->text);
    hd_line line = hd_line_before(in->source);
    if (skip_heading(&line))
        hd_source_note(in->source, line.number, "this line has no size, and is read as a heading");
    while (hd_line_next(&line, "#")) {
        HD_PUSH(&list->zones, (hd_listed_zone){.line = line.number});
        if (!parse_zone(&HD_LAST(&list->zones), line, ampersands))
            return HD_READER_FAIL(
                in, line.number, "a zone is its sets and then its size, as in `A B 12` or `A 0.5`");
    }
    return true;
}

static bool parse_size(double *size, const char *cell)
{
    char *text = hd_string_copy(cell), *comma = strchr(text, ',');
    if (comma)
        *comma = '.';
    const bool ok = hd_text_to_double(size, text) && *size >= 0;
    free(text);
    return ok;
}

static bool parse_truths(hd_listed_zone *found, const hd_sheet *sheet, int row,
                         const hd_ints *truths, const hd_reader *in)
{
    for (int i = 0; i < truths->count; i++) {
        const char *set = hd_sheet_heading(sheet, truths->at[i]);
        const char *cell = hd_sheet_cell(sheet, row, truths->at[i]);
        if (hd_entry_of(cell) > HD_ENTRY_IN)
            return HD_READER_FAIL(
                in, found->line,
                "column \"%s\" holds \"%.60s\"; a membership is 1 or 0, true or false", set, cell);
        if (hd_entry_of(cell) == HD_ENTRY_IN)
            HD_PUSH(&found->sets, hd_string_copy(set));
    }
    return true;
}

static bool parse_rows(hd_zone_list *list, const hd_sheet *sheet, hd_zone_columns columns,
                       const hd_ints *truths, const hd_reader *in)
{
    bool ampersands = hd_sheet_find(sheet, "elements") >= 0; /* as `intersections` is written */
    for (int r = 0; columns.sets >= 0 && r < sheet->rows.count; r++)
        ampersands |= strchr(hd_sheet_cell(sheet, r, columns.sets), '&') != NULL;
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *sets = columns.sets < 0 ? "" : hd_sheet_cell(sheet, r, columns.sets);
        const char *size = hd_sheet_cell(sheet, r, columns.size);
        HD_PUSH(&list->zones, (hd_listed_zone){.line = sheet->rows.at[r]->line});
        hd_listed_zone *found = &HD_LAST(&list->zones);
        if (!hd_sheet_check_row(sheet, r, in))
            return false;
        if (columns.sets < 0 && !parse_truths(found, sheet, r, truths, in))
            return false;
        if (!parse_size(&found->size, size))
            return HD_READER_FAIL(
                in, found->line,
                "the size of %s%.60s%s is \"%.60s\"; write a number, such as 12 or 0.5",
                sets[0] ? "zone \"" : "this zone", sets, sets[0] ? "\"" : "", size);
        if (!hd_zone_parse_sets(&found->sets, sets, sets + strlen(sets), ampersands))
            return HD_READER_FAIL(in, found->line, "a quote in this zone is never closed");
    }
    return true;
}

/* A few other words among them are slips, which parse_truths names. */
static bool holds_truths(const hd_sheet *sheet, hd_zone_columns columns, int column)
{
    const hd_entry_counts counts = hd_sheet_count(sheet, column);
    return columns.sets < 0 &&
           (column < columns.size ||
            (counts.of[HD_ENTRY_NUMBER] == 0 &&
             counts.of[HD_ENTRY_TEXT] < counts.of[HD_ENTRY_IN] + counts.of[HD_ENTRY_OUT]));
}

static bool parse_sheet(hd_zone_list *list, hd_zone_columns columns, const hd_reader *in)
{
    hd_sheet sheet;
    bool ok = hd_sheet_read(&sheet, in->source, in->error);
    if (ok && !columns.has_header)
        hd_sheet_drop_header(&sheet);
    if (ok && columns.sets < 0 && hd_ends_in_total(&sheet))
        hd_source_note(in->source, HD_POP(&sheet.rows)->line, "this row is left out as a footer");
    hd_ints truths = {0};
    for (int c = 0; ok && c < hd_sheet_width(&sheet); c++) {
        const char *heading = hd_sheet_heading(&sheet, c);
        if (c == columns.sets || c == columns.size || !heading[0])
            continue;
        if (!holds_truths(&sheet, columns, c)) {
            hd_source_note(in->source, sheet.header->line, "column \"%s\" is left out", heading);
        } else { /* an empty zone keeps the set, and its place */
            HD_PUSH(&list->zones, (hd_listed_zone){.line = sheet.header->line});
            HD_PUSH(&HD_LAST(&list->zones).sets, hd_string_copy(heading));
            HD_PUSH(&truths, c);
        }
    }
    ok = ok && parse_rows(list, &sheet, columns, &truths, in);
    HD_CLEAR(&truths);
    hd_sheet_clear(&sheet);
    return ok;
}

static bool read_zones(hd_reader *in)
{
    hd_zone_list list = {0};
    hd_zone_columns columns;
    bool is_sure, ok = hd_zone_records_parse(&list, in->source);
    if (!ok && hd_find_zone_columns(&columns, in->source))
        ok = parse_sheet(&list, columns, in);
    else if (!ok)
        ok = hd_zone_vector_parse(&list, &is_sure, in->source) || parse_lines(&list, in);
    if (in->source->format)
        list.with_overlaps = strcmp(in->source->format, hd_format_venn.name) == 0;
    ok = ok && hd_zone_list_build(&list, in);
    hd_zone_list_clear(&list);
    return ok;
}

static hd_fit fit_venn(const hd_source *source)
{
    hd_zone_list list = {0};
    const bool fits = hd_zone_records_parse(&list, source);
    hd_zone_list_clear(&list);
    return fits ? HD_FITS_SURELY : HD_FITS_NOT;
}

static void write_set(hd_text *text, const char *name)
{
    bool quoted = strpbrk(name, "\"&#:'`({") || strcmp(name, "\u2205") == 0;
    for (const char *at = name; *at; at++)
        quoted |= hd_zone_is_filler(at);
    hd_text_append(text, "\"", quoted);
    for (; *name; name++)
        hd_text_append(text,
                       *name == '"'    ? "\"\""
                       : *name == '\n' ? " "
                                       : name,
                       1 + (*name == '"'));
    hd_text_print(text, "%s ", quoted ? "\"" : "");
}

static int by_sets(const void *left, const void *right, void *incidences)
{
    const hd_ints *sets_of = ((const hd_lists *)incidences)->at, *a = left, *b = right;
    return hd_ints_compare(&sets_of[a->at[0]], &sets_of[b->at[0]]);
}

static bool write_zones(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    (void)error;
    hd_names names = hd_hyperedge_names(hypergraph);
    hd_lists sets_of = hd_hypergraph_incidences(hypergraph),
             zones = hd_hypergraph_zones(hypergraph);
    if (zones.count)
        hd_sort_with(zones.at, (size_t)zones.count, sizeof *zones.at, by_sets, &sets_of);
    for (int z = 0; z < zones.count; z++) {
        const hd_ints *sets = &sets_of.at[zones.at[z].at[0]];
        for (int i = 0; i < sets->count; i++)
            write_set(text, names.list.at[sets->at[i]]);
        hd_text_print(text, "%.15g\n", hd_zone_size(hypergraph, &zones.at[z]));
    }
    for (int e = 0; e < hypergraph->edges.count; e++) {
        if (hypergraph->edges.at[e].members.count == 0) {
            write_set(text, names.list.at[e]);
            hd_text_print(text, "0\n");
        }
    }
    hd_lists_clear(&zones);
    hd_lists_clear(&sets_of);
    hd_names_clear(&names);
    return true;
}

const hd_file_format hd_format_zones = {.name = "zones",
                                        .summary = "a zone of an Euler diagram a line: `A B 12`",
                                        .endings = "zones|csv|tsv",
                                        .fit = fit_zones,
                                        .read = read_zones,
                                        .write = write_zones};

const hd_file_format hd_format_venn = {.name = "venn",
                                       .summary =
                                           "zones whose sizes include overlaps, as for venn.js",
                                       .endings = "json|js",
                                       .fit = fit_venn,
                                       .read = read_zones};
