#include "instances/formats/literal.h"

#include "base/unicode.h"

#include <ctype.h>
#include <string.h>

enum { DEEPEST = 32, MOST_IN_RANGES = 1 << 22 };

typedef struct {
    const hd_source *source;
    hd_error *error;
    const char *at;
    int line, depth;
    int64_t in_ranges;
    bool has_commas;
    int line_without_comma; /* the first on which two names have only space between them, or 0 */
} parser;

static bool read_value(hd_literal *value, parser *in);

static bool fail(const parser *in, const char *cause)
{
    return hd_source_fail(in->error, in->source, in->line, "%s", cause);
}

static bool take(parser *in, const char *token)
{
    const size_t length = strlen(token);
    if (strncmp(in->at, token, length) != 0)
        return false;
    in->at += length;
    return true;
}

/* GAP breaks a long line with a backslash, even within a name. */
static void skip_continuations(parser *in)
{
    while (take(in, "\\\n"))
        in->line++;
}

static void skip_space(parser *in)
{
    for (;;) {
        skip_continuations(in);
        const int space = hd_text_space(in->at);
        in->line += *in->at == '\n';
        if (space)
            in->at += space;
        else if (*in->at == '#' || strncmp(in->at, "//", 2) == 0)
            in->at += strcspn(in->at, "\n");
        else if (in->at[0] == '\\' && (in->at[1] == '{' || in->at[1] == '}')) /* LaTeX */
            in->at++;
        else
            return;
    }
}

static bool take_hex(uint32_t *value, parser *in, int digits)
{
    for (*value = 0; digits > 0; digits--, in->at++) {
        const int c = tolower((unsigned char)*in->at);
        if (!isxdigit(c))
            return false;
        *value = *value << 4 | (uint32_t)(isdigit(c) ? c - '0' : c - 'a' + 10);
    }
    return true;
}

static bool read_escape(hd_text *text, parser *in)
{
    static const char letters[] = "ntrbf\\/'\"", meanings[] = "\n\t\r\b\f\\/'\"";
    const char *simple = *in->at ? strchr(letters, *in->at) : NULL;
    if (simple) {
        hd_text_append(text, &meanings[simple - letters], 1);
        in->at++;
        return true;
    }
    const int digits = take(in, "x") ? 2 : take(in, "u") ? 4 : take(in, "U") ? 8 : 0;
    uint32_t character = 0, low = 0;
    bool ok = digits && take_hex(&character, in, digits);
    if (ok && character >> 10 == 0xD800 >> 10) { /* the first of a surrogate pair */
        ok = take(in, "\\u") && take_hex(&low, in, 4) && low >> 10 == 0xDC00 >> 10;
        character = 0x10000 + ((character & 0x3FF) << 10 | (low & 0x3FF));
    }
    return (ok && hd_unicode_append(text, character)) ||
           fail(in, "a backslash starts no known escape; write \\\\ for a backslash");
}

/* Takes an opening quote, with Python's prefix if it has one, and returns the closing one. */
static const char *take_quote(parser *in)
{
    static const char *const quotes[][2] = {{"\"", "\""},         {"'", "'"},
                                            {"u\"", "\""},        {"u'", "'"},
                                            {"\u201C", "\u201D"}, {"\u2018", "\u2019"}};
    for (int i = 0; i < HD_LENGTH(quotes); i++)
        if (take(in, quotes[i][0]))
            return quotes[i][1];
    return NULL;
}

static bool read_string(hd_literal *value, parser *in, const char *closing)
{
    hd_text text = {0};
    bool ok = true;
    for (skip_continuations(in); ok && !take(in, closing); skip_continuations(in)) {
        if (!*in->at || *in->at == '\n')
            ok = fail(in, "a quote opens on this line and is never closed");
        else if (take(in, "\\"))
            ok = read_escape(&text, in);
        else
            hd_text_append(&text, in->at++, 1);
    }
    value->type = HD_LITERAL_STRING;
    value->text = hd_text_take(&text);
    return ok;
}

static bool ends_word(const char *at)
{
    return strchr("[]{}(),;:=\"\\", *at) || hd_text_space(at) || strncmp(at, "..", 2) == 0 ||
           strncmp(at, "->", 2) == 0 || strncmp(at, "<-", 2) == 0;
}

static bool read_word(hd_literal *value, parser *in)
{
    hd_text text = {0};
    for (; !ends_word(in->at); skip_continuations(in))
        hd_text_append(&text, in->at++, 1);
    value->text = hd_text_take(&text);
    if (take(in, "...") || strcmp(value->text, "\u2026") == 0)
        return fail(in, "dots stand for something that was left out; give the whole list");
    if (value->text[0])
        return true;
    return *in->at ? hd_source_fail(in->error, in->source, in->line,
                                    "a name or a list should stand here, not `%c`", *in->at)
                   : fail(in, "the text ends where a name or a list should follow");
}

static bool is_integer(int64_t *number, const hd_literal *value)
{
    return value->type == HD_LITERAL_WORD && hd_text_to_integer(number, value->text) &&
           *number > -INT32_MAX && *number < INT32_MAX;
}

/* GAP's [1 .. 4] and [1, 3 .. 9]. */
static bool read_range(hd_literal *list, parser *in)
{
    skip_space(in);
    hd_literal end = {0};
    int64_t first, current, last;
    const bool ok = list->items.count <= 2 && is_integer(&first, &list->items.at[0]) &&
                    is_integer(&current, &HD_LAST(&list->items)) && read_word(&end, in) &&
                    is_integer(&last, &end);
    hd_literal_clear(&end);
    const int64_t step = ok && list->items.count == 2 ? current - first : 1;
    if (!ok || step == 0 || (last - current) % step != 0 || (last - current) / step < 0)
        return fail(in, "a range is [FIRST .. LAST] or [FIRST, SECOND .. LAST], in integers");
    in->in_ranges += (last - current) / step;
    if (in->in_ranges > MOST_IN_RANGES)
        return hd_source_fail(in->error, in->source, in->line,
                              "the ranges are over the limit of %d numbers", MOST_IN_RANGES);
    while (current != last)
        HD_PUSH(&list->items,
                (hd_literal){.line = in->line, .text = hd_format("%d", (int)(current += step))});
    return true;
}

static bool read_item(hd_literal *list, parser *in)
{
    HD_PUSH(&list->items, (hd_literal){0});
    hd_literal *item = &HD_LAST(&list->items);
    if (!read_value(item, in))
        return false;
    skip_space(in);
    if (strncmp(in->at, "...", 3) != 0 && take(in, ".."))
        return read_range(list, in);
    if (!take(in, ":=") && !take(in, ":") && !take(in, "=>") && !take(in, "=") && !take(in, "<-"))
        return true;
    char *key = hd_literal_spelling(item);
    hd_literal_clear(item);
    const bool ok = read_value(item, in);
    item->key = key;
    return ok;
}

/* `closing` is NUL for the whole text. */
static bool read_items(hd_literal *list, parser *in, char closing)
{
    bool after_name = false;
    for (skip_space(in); *in->at != closing; skip_space(in)) {
        if (!*in->at)
            return hd_source_fail(in->error, in->source, list->line,
                                  "a bracket opens on this line and is never closed");
        if (take(in, ",") || take(in, ";")) {
            in->has_commas |= after_name;
            after_name = false;
            continue;
        }
        if (!read_item(list, in))
            return false;
        const hd_literal *item = &HD_LAST(&list->items);
        if (after_name && !hd_literal_is_nested(item) && !in->line_without_comma)
            in->line_without_comma = item->line;
        after_name = !hd_literal_is_nested(item);
    }
    in->at += closing != '\0';
    return true;
}

static bool read_nested(hd_literal *value, parser *in, hd_literal_type type)
{
    if (++in->depth > DEEPEST)
        return hd_source_fail(in->error, in->source, in->line,
                              "brackets are nested past the limit of %d", DEEPEST);
    const char opening = *in->at++;
    value->type = type;
    const bool ok = read_items(value, in,
                               (char)(opening == '['   ? ']'
                                      : opening == '{' ? '}'
                                                       : ')'));
    in->depth--;
    if (ok && type == HD_LITERAL_CALL && value->items.count == 1 && !value->items.at[0].key) {
        if (strcmp(value->text, "c") == 0 && !hd_literal_is_nested(value->items.at))
            return true; /* R's vector of one */
        const hd_literal argument = HD_POP(&value->items);
        hd_literal_clear(value);
        *value = argument;
    }
    return ok;
}

static bool read_value(hd_literal *value, parser *in)
{
    skip_space(in);
    value->line = in->line;
    if (*in->at && strchr("[{(", *in->at))
        return read_nested(value, in, *in->at == '(' ? HD_LITERAL_TUPLE : HD_LITERAL_LIST);
    if (strncmp(in->at, "set", 3) == 0 && in->at[3 + hd_text_space(in->at + 3)] == '{') {
        in->at = strchr(in->at, '{'); /* as Macaulay2 writes it */
        return read_nested(value, in, HD_LITERAL_LIST);
    }
    const char *closing = take_quote(in);
    if (closing)
        return read_string(value, in, closing);
    return read_word(value, in) && (*in->at != '(' || read_nested(value, in, HD_LITERAL_CALL));
}

bool hd_literal_read(hd_literal *all, const hd_source *source, hd_error *error)
{
    parser in = {.source = source, .error = error, .at = source->text, .line = source->first_line};
    *all = (hd_literal){.type = HD_LITERAL_LIST, .line = in.line};
    if (!read_items(all, &in, '\0'))
        return false;
    /* NumPy prints no commas at all. Among commas, though, a space may belong to a name. */
    return !in.has_commas || !in.line_without_comma ||
           hd_source_fail(error, source, in.line_without_comma,
                          "two names have no comma between them; quote a name that has a space");
}

void hd_literal_clear(hd_literal *value)
{
    for (int i = 0; i < value->items.count; i++)
        hd_literal_clear(&value->items.at[i]);
    HD_CLEAR(&value->items);
    free(value->key);
    free(value->text);
    *value = (hd_literal){0};
}

const hd_literal *hd_literal_field(const hd_literal *record, const char *keys)
{
    for (int i = 0; i < record->items.count; i++)
        if (record->items.at[i].key && hd_text_is_one_of(record->items.at[i].key, keys))
            return &record->items.at[i];
    return NULL;
}

char *hd_literal_spelling(const hd_literal *value)
{
    if (!hd_literal_is_nested(value))
        return hd_string_copy(value->text);
    hd_text text = {0};
    hd_text_append(&text, "(", 1);
    for (int i = 0; i < value->items.count; i++) {
        char *item = hd_literal_spelling(&value->items.at[i]);
        hd_text_print(&text, "%s%s", i ? "," : "", item);
        free(item);
    }
    hd_text_append(&text, ")", 1);
    return hd_text_take(&text);
}
