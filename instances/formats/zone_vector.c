/* Zones as programs are given them: a named vector for eulerr and UpSetR, or records for venn.js.
 */
#include "instances/formats/zone_list.h"

#include "instances/formats/literal.h"

#include <ctype.h>
#include <string.h>

static const char digits[] = "0123456789", quotes[] = "\"'`";

typedef struct {
    const char *at;
    int line;
    hd_strings keys; /* of the zones, with any quotes as double ones */
    bool has_colons, has_bare_ampersand;
} scanner;

static void skip(scanner *in, const char *marks)
{
    for (;;) {
        in->line += *in->at == '\n';
        if (*in->at == '#')
            in->at += strcspn(in->at, "\n");
        else if (hd_text_space(in->at) || (*in->at && strchr(marks, *in->at)))
            in->at += HD_MAX(hd_text_space(in->at), 1);
        else
            return;
    }
}

static const char *after_identifier(const char *at)
{
    while (isalnum((unsigned char)*at) || *at == '_' || *at == '.' || strncmp(at, "::", 2) == 0)
        at += 1 + (*at == ':');
    return at;
}

/* Takes what opens the list, as in `fit <- euler(c(` or `sizes = {`, and says whether there is any.
 */
static bool take_opening(scanner *in)
{
    const char *start = in->at;
    for (scanner next = *in;; *in = next) {
        const char *sign = after_identifier(next.at);
        sign += strspn(sign, " ");
        if (*sign == '=' || strncmp(sign, "<-", 2) == 0)
            next.at = sign + 1 + (*sign == '<');
        skip(&next, "");
        next.at = after_identifier(next.at);
        if (*next.at != '(' && *next.at != '{')
            return in->at != start;
        next.at++;
        skip(&next, "");
    }
}

/* Up to the sign before the size. */
static bool take_key(scanner *in)
{
    hd_text key = {0};
    char quote = '\0';
    for (const char *start = in->at; *in->at && *in->at != '\n'; in->at++) {
        const char c = *in->at;
        if (!quote && (c == '=' || c == ':'))
            break;
        const bool opens = !quote && (c == '"' || (in->at == start && strchr(quotes, c)));
        in->has_bare_ampersand |= !quote && c == '&';
        hd_text_append(&key, "\"", c == '"' && quote && quote != c);
        hd_text_append(&key, opens || c == quote ? "\"" : in->at, 1);
        quote = (char)(opens ? c : c == quote ? '\0' : quote);
    }
    HD_PUSH(&in->keys, hd_text_trimmed(key.size ? key.bytes : ""));
    hd_text_clear(&key);
    in->has_colons |= *in->at == ':';
    return !quote && *in->at && *in->at++ != '\n';
}

static bool take_size(double *size, scanner *in)
{
    const char *start = in->at + strspn(in->at, " \t");
    const char *end = start + strspn(start, "0123456789.eE+-");
    if (*end == ',' && isdigit((unsigned char)end[1])) { /* a decimal comma, if it ends the entry */
        const char *last = end + 1 + strspn(end + 1, digits);
        end = strchr(";\n", last[strspn(last, " \t")]) ? last : end;
    }
    char *number = hd_format("%.*s", (int)(end - start), start), *comma = strchr(number, ',');
    if (comma)
        *comma = '.';
    const bool ok = hd_text_to_double(size, number);
    free(number);
    in->at = end + (*end == 'L'); /* an integer of R */
    while (*in->at != '\n' && hd_text_space(in->at))
        in->at += hd_text_space(in->at);
    return ok && strchr(",;\n#)}", *in->at);
}

/* Says whether a set is named twice. With `bare`, the quotes round a whole key do not count. */
static bool split_keys(hd_zone_list *list, const hd_strings *keys, bool ampersands, bool bare)
{
    hd_names sets = {0};
    int mentions = 0;
    for (int z = 0; z < keys->count; z++) {
        const char *key = keys->at[z], *end = key + strlen(key);
        const bool strip = bare && *key == '"' && strchr(key + 1, '"') == end - 1;
        hd_strings *own = &list->zones.at[z].sets;
        hd_strings_clear(own);
        hd_zone_parse_sets(own, key + strip, end - strip, ampersands);
        for (int s = 0; s < own->count; s++, mentions++)
            hd_names_add(&sets, own->at[s]);
    }
    const bool overlap = mentions > sets.list.count;
    hd_names_clear(&sets);
    return overlap;
}

/* As matplotlib-venn's {'10': 3, '01': 2} is, whose keys are no names. */
static bool is_keyed_by_bits(const hd_strings *keys)
{
    for (int z = 0; z < keys->count; z++)
        if (keys->at[z][strspn(keys->at[z], "01\"(), ")])
            return false;
    return true;
}

static bool parse_entries(hd_zone_list *list, scanner *in, bool enclosed)
{
    while (*in->at && !(enclosed && strchr(")}", *in->at))) {
        HD_PUSH(&list->zones, (hd_listed_zone){.line = in->line});
        if (!take_key(in) || !take_size(&HD_LAST(&list->zones).size, in))
            return false;
        skip(in, ",;");
    }
    /* Further arguments may follow, such as eulerr's input = "union". */
    list->with_overlaps = strstr(in->at, "\"union\"") || strstr(in->at, "'union'");
    return !is_keyed_by_bits(&in->keys) && enclosed == (*in->at != '\0') && !strpbrk(in->at, "&{");
}

static bool parse_vector(hd_zone_list *list, bool *is_sure, scanner in, bool enclosed,
                         bool is_asked)
{
    bool ok = parse_entries(list, &in, enclosed), has_ampersand = false;
    for (int z = 0; z < in.keys.count; z++)
        has_ampersand |= strchr(in.keys.at[z], '&') != NULL;
    /* R needs quotes round "A&B", but alone "R&D" is rather a name. */
    const bool joined =
        ok && has_ampersand && split_keys(list, &in.keys, true, !in.has_bare_ampersand);
    if (ok && !joined)
        split_keys(list, &in.keys, in.has_bare_ampersand || enclosed, enclosed);
    *is_sure = enclosed || joined;
    /* `A: 1` is native text. */
    ok = ok && (is_asked || enclosed || has_ampersand || !in.has_colons);
    hd_strings_clear(&in.keys);
    if (!ok)
        hd_zone_list_clear(list);
    return ok;
}

bool hd_zone_vector_parse(hd_zone_list *list, bool *is_sure, const hd_source *source)
{
    scanner bare = {.at = source->text, .line = source->first_line};
    skip(&bare, "");
    scanner inner = bare;
    while (strncmp(inner.at, "library(", 8) == 0) {
        inner.at += strcspn(inner.at, ";\n");
        skip(&inner, ";");
    }
    const bool is_asked = source->format || hd_text_ends_with(source->file_name, ".zones");
    return (take_opening(&inner) && parse_vector(list, is_sure, inner, true, is_asked)) ||
           parse_vector(list, is_sure, bare, false, is_asked);
}

static bool add_record(hd_zone_list *list, const hd_literal *record)
{
    const hd_literal *sets = hd_literal_field(record, "sets");
    const hd_literal *size = hd_literal_field(record, "size|value");
    const hd_literal *label = hd_literal_field(record, "label");
    if (!sets || !size || !hd_literal_is_nested(sets))
        return false;
    hd_listed_zone zone = {.line = record->line};
    if (hd_literal_is_nested(size) || !hd_text_to_double(&zone.size, size->text))
        zone.size = -1;
    for (int s = 0; s < sets->items.count; s++)
        HD_PUSH(&zone.sets, hd_literal_spelling(&sets->items.at[s]));
    if (label && label->type == HD_LITERAL_STRING && label->text[0] && zone.sets.count == 1)
        zone.label = hd_string_copy(label->text);
    HD_PUSH(&list->zones, zone);
    return true;
}

bool hd_zone_records_parse(hd_zone_list *list, const hd_source *source)
{
    enum { FIRST_BYTES = 4096 };
    const char *key = strstr(source->text, "sets");
    if (!key || key - source->text > FIRST_BYTES)
        return false;
    hd_literal all;
    bool ok = hd_literal_read(&all, source, NULL) && all.items.count > 0;
    const hd_literal *records = ok ? &HD_LAST(&all.items) : &all; /* past `var` or `const` */
    for (int i = 0; ok && i + 1 < all.items.count; i++)
        ok = !hd_literal_is_nested(&all.items.at[i]);
    ok = ok && records->items.count > 0;
    for (int i = 0; ok && i < records->items.count; i++)
        ok = add_record(list, &records->items.at[i]);
    hd_literal_clear(&all);
    list->with_overlaps = true;
    if (!ok)
        hd_zone_list_clear(list);
    return ok;
}
