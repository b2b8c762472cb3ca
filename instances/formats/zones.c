/* An Euler diagram as a list of zones: a line names the sets that a zone lies in, and ends in its
 * size. Each zone that is not empty becomes one vertex. */
#include "instances/formats/format.h"

#include "instances/formats/sheet.h"
#include "instances/formats/zone_columns.h"
#include "instances/hypergraph/zones.h"

#include <ctype.h>
#include <string.h>

enum { SAMPLE_LINES = 1000 };

typedef struct {
    hd_strings sets;
    double size;
    int line;
} zone;

typedef HD_VECTOR(zone) zone_list;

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

static bool is_filler(const char *at)
{
    return strchr("=,;", *at) || hd_text_space(at);
}

/* As in `A B 2,5`, but not in `A,B2,5`. */
static bool has_decimal_comma(const char *line, const char *comma)
{
    const char *at = comma;
    while (at > line && isdigit((unsigned char)at[-1]))
        at--;
    return at < comma && at > line && strchr(" \t;=", at[-1]);
}

/* Cuts the size off the end of the line. */
static bool take_size(zone *found, hd_line *line)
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
    const bool ok = (!start || is_filler(trimmed + start - 1)) &&
                    hd_text_to_double(&found->size, trimmed + start) && found->size >= 0;
    while (start && is_filler(trimmed + start - 1))
        start--;
    line->end = line->at + start;
    free(text);
    free(trimmed);
    return ok;
}

static void end_name(zone *found, hd_text *name)
{
    if (name->size)
        HD_PUSH(&found->sets, hd_text_trimmed(name->bytes));
    name->size = 0;
}

/* Says whether every quote is closed. */
static bool parse_sets(zone *found, const char *at, const char *end, bool ampersands)
{
    hd_text name = {0};
    bool quoted = false;
    for (; at < end; at++) {
        if (quoted && at[0] == '"' && at[1] == '"') {
            hd_text_append(&name, at++, 1);
        } else if (*at == '"') {
            quoted = !quoted;
        } else if (!quoted && (ampersands ? *at == '&' : is_filler(at))) {
            end_name(found, &name);
            at += HD_MAX(hd_text_space(at), 1) - 1;
        } else {
            hd_text_append(&name, at, 1);
        }
    }
    end_name(found, &name);
    hd_text_clear(&name);
    return !quoted;
}

static bool parse_zone(zone *found, hd_line line, bool ampersands)
{
    return take_size(found, &line) && parse_sets(found, line.at, line.end, ampersands);
}

/* Moves past a first line without a size: a title, or the header of a table. */
static bool skip_heading(hd_line *line)
{
    hd_line first = *line;
    zone unused = {0};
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
    zone found = {0};
    hd_text key = {0};
    bool fits = parse_zone(&found, line, ampersands) && found.sets.count > 0 && *line.at != '@' &&
                line.at + strcspn(line.at, ampersands ? ":\n" : ":;,>\n") == line.end;
    for (int s = 0; fits && s < found.sets.count; s++) {
        double number;
        fits = !hd_text_to_double(&number, found.sets.at[s]);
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

typedef struct {
    hd_names names;
    hd_lists members;
} set_list;

static bool add_zone(set_list *sets, const hd_reader *in, const zone *found)
{
    const int line = found->line;
    hd_ints own = {0};
    bool ok = true;
    for (int s = 0; ok && s < found->sets.count; s++) {
        HD_PUSH(&own, hd_reader_number(in, &sets->names, line, found->sets.at[s]));
        ok = HD_LAST(&own) >= 0;
        if (HD_LAST(&own) == sets->members.count)
            HD_PUSH(&sets->members, (hd_ints){0});
    }
    hd_ints_make_set(&own);
    if (ok && found->size > 0) {
        char *name = hd_zone_name_of(&sets->names, &own);
        const int known = hd_vertex_count(in->hypergraph);
        const int vertex = hd_reader_vertex(in, line, name);
        ok = vertex >= 0;
        if (ok && vertex < known)
            hd_source_note(in->source, line, "this zone is listed already; the sizes are added");
        if (ok)
            hd_vertex_set_size(in->hypergraph, vertex,
                               found->size +
                                   (vertex < known ? hd_vertex_size(in->hypergraph, vertex) : 0));
        for (int i = 0; vertex == known && i < own.count; i++)
            HD_PUSH(&sets->members.at[own.at[i]], vertex);
        free(name);
    }
    HD_CLEAR(&own);
    return ok;
}

static bool parse_lines(zone_list *zones, const hd_reader *in)
{
    const bool ampersands = joins_with_ampersands(in->source->text);
    hd_line line = hd_line_before(in->source);
    if (skip_heading(&line))
        hd_source_note(in->source, line.number, "this line has no size, and is read as a heading");
    while (hd_line_next(&line, "#")) {
        HD_PUSH(zones, (zone){.line = line.number});
        if (!parse_zone(&HD_LAST(zones), line, ampersands))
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

static bool parse_rows(zone_list *zones, const hd_sheet *sheet, hd_zone_columns columns,
                       const hd_reader *in)
{
    bool ampersands = false;
    for (int r = 0; r < sheet->rows.count; r++)
        ampersands |= strchr(hd_sheet_cell(sheet, r, columns.sets), '&') != NULL;
    for (int r = 0; r < sheet->rows.count; r++) {
        const char *sets = hd_sheet_cell(sheet, r, columns.sets);
        const char *size = hd_sheet_cell(sheet, r, columns.size);
        HD_PUSH(zones, (zone){.line = sheet->rows.at[r]->line});
        zone *found = &HD_LAST(zones);
        if (!hd_sheet_check_row(sheet, r, in))
            return false;
        if (!parse_size(&found->size, size))
            return HD_READER_FAIL(in, found->line,
                                  "the size of zone \"%.60s\" is \"%.60s\"; write a number, such "
                                  "as 12 or 0.5",
                                  sets, size);
        if (!parse_sets(found, sets, sets + strlen(sets), ampersands))
            return HD_READER_FAIL(in, found->line, "a quote in this zone is never closed");
    }
    return true;
}

static bool parse_sheet(zone_list *zones, hd_zone_columns columns, const hd_reader *in)
{
    hd_sheet sheet;
    bool ok = hd_sheet_read(&sheet, in->source, in->error);
    if (ok && !columns.has_header)
        hd_sheet_drop_header(&sheet);
    for (int c = 0; ok && c < hd_sheet_width(&sheet); c++)
        if (c != columns.sets && c != columns.size && hd_sheet_heading(&sheet, c)[0])
            hd_source_note(in->source, sheet.header->line, "column \"%s\" is left out",
                           hd_sheet_heading(&sheet, c));
    ok = ok && parse_rows(zones, &sheet, columns, in);
    hd_sheet_clear(&sheet);
    return ok;
}

static bool is_total(const zone *last, const set_list *sets)
{
    return last->sets.count == 1 && hd_is_word_for_total(last->sets.at[0]) &&
           sets->names.list.count > 0 && hd_names_find(&sets->names, last->sets.at[0]) < 0;
}

static bool read_zones(hd_reader *in)
{
    zone_list zones = {0};
    set_list sets = {0};
    hd_zone_columns columns;
    bool ok = hd_find_zone_columns(&columns, in->source) ? parse_sheet(&zones, columns, in)
                                                         : parse_lines(&zones, in);
    for (int z = 0; z < zones.count; z++) {
        zone *found = &zones.at[z];
        if (ok && z == zones.count - 1 && is_total(found, &sets))
            hd_source_note(in->source, found->line, "\"%s\" is left out as a footer",
                           found->sets.at[0]);
        else
            ok = ok && add_zone(&sets, in, found);
        hd_strings_clear(&found->sets);
    }
    for (int s = 0; ok && s < sets.members.count; s++)
        ok = hd_reader_edge(in, 0, sets.names.list.at[s], &sets.members.at[s]);
    HD_CLEAR(&zones);
    hd_names_clear(&sets.names);
    hd_lists_clear(&sets.members);
    return ok;
}

static void write_set(hd_text *text, const char *name)
{
    bool quoted = strpbrk(name, "\"&#");
    for (const char *at = name; *at; at++)
        quoted |= is_filler(at);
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
