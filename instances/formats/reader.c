#include "instances/formats/reader.h"

#include "base/limits.h"
#include "base/unicode.h"

#include <stdio.h>
#include <string.h>

enum { BARE = 1, QUOTED = 2 };

const char hd_native_mark[] = "# format: hg";

bool hd_reader_check_name(const hd_reader *in, int line, const char *text)
{
    if (!text[0])
        return HD_READER_FAIL(in, line, "a name is empty");
    for (const char *at = text; *at; at++)
        if ((unsigned char)*at < ' ' && *at != '\t' && *at != '\n')
            return HD_READER_FAIL(in, line, "a control character stands in the name \"%.60s\"",
                                  text);
    return strlen(text) <= HD_MAX_NAME_BYTES ||
           HD_READER_FAIL(in, line, "a name is over the name length limit of %d bytes",
                          HD_MAX_NAME_BYTES);
}

char *hd_reader_name(const hd_reader *in, int line, const char *text)
{
    if (!hd_reader_check_name(in, line, text))
        return NULL;
    char *composed = hd_unicode_composed(text);
    return composed ? composed : hd_string_copy(text);
}

void hd_reader_label(char **label, const char *text)
{
    if (!text || !text[0] || strlen(text) > HD_MAX_NAME_BYTES)
        return;
    free(*label);
    *label = hd_string_copy(text);
    for (char *at = *label; (at = strpbrk(at, "\t\r\n"));)
        *at = ' ';
    hd_text_make_printable(*label);
}

bool hd_reader_too_many(const hd_reader *in, int line)
{
    return HD_READER_FAIL(in, line, "over the limit of %d vertices or hyperedges", HD_MAX_VERTICES);
}

int hd_reader_number(const hd_reader *in, hd_names *names, int line, const char *text)
{
    if (!hd_reader_check_name(in, line, text))
        return -1;
    char *composed = hd_unicode_composed(text);
    const int number = hd_names_add(names, composed ? composed : text);
    free(composed);
    return number < HD_MAX_VERTICES || hd_reader_too_many(in, line) ? number : -1;
}

int hd_reader_vertex(const hd_reader *in, int line, const char *text)
{
    return hd_reader_number(in, &in->hypergraph->vertices, line, text);
}

int hd_reader_typed_vertex(hd_reader *in, int line, const char *text, bool quoted)
{
    const int vertex = hd_reader_vertex(in, line, text);
    if (vertex < 0)
        return -1;
    while (in->spellings.count <= vertex)
        HD_PUSH(&in->spellings, 0);
    char *seen = &in->spellings.at[vertex];
    if (*seen == (quoted ? BARE : QUOTED))
        hd_source_note(in->source, line, "%s and \"%s\" are read as one vertex", text, text);
    *seen |= quoted ? QUOTED : BARE;
    return vertex;
}

bool hd_reader_numbered_vertices(const hd_reader *in, int line, int first, int64_t count)
{
    if (count > HD_MAX_VERTICES)
        return hd_reader_too_many(in, line);
    for (int i = 0; i < count; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d", first + i);
        hd_names_add(&in->hypergraph->vertices, name);
    }
    return true;
}

static bool name_last_edge(const hd_reader *in, int line, const char *name)
{
    if (in->hypergraph->edges.count > HD_MAX_VERTICES)
        return hd_reader_too_many(in, line);
    if (!name || !name[0])
        return true;
    hd_hyperedge *edge = &HD_LAST(&in->hypergraph->edges);
    edge->name = hd_reader_name(in, line, name);
    return edge->name != NULL;
}

bool hd_reader_edge(const hd_reader *in, int line, const char *name, const hd_ints *members)
{
    hd_hypergraph_add_edge(in->hypergraph, NULL, members->at, members->count);
    if (HD_LAST(&in->hypergraph->edges).members.count < members->count)
        hd_source_note(in->source, line, "a vertex is repeated in a hyperedge; it counts once");
    return name_last_edge(in, line, name);
}

bool hd_reader_arc(const hd_reader *in, int line, const char *name, const hd_ints *tail,
                   const hd_ints *head)
{
    hd_hypergraph_add_arc(in->hypergraph, NULL, tail, head);
    return name_last_edge(in, line, name);
}

static void drop_spaces(char *text)
{
    char *kept = text;
    while (*text) {
        const int space = hd_text_space(text);
        if (!space)
            *kept++ = *text;
        text += HD_MAX(space, 1);
    }
    *kept = '\0';
}

void hd_reader_note_near_names(const hd_reader *in, const hd_names *names)
{
    hd_names folded = {0};
    hd_ints first = {0}; /* the name that gave each folded one */
    for (int i = 0; i < names->list.count; i++) {
        char *key = hd_unicode_folded(names->list.at[i]);
        drop_spaces(key);
        if (hd_text_ends_with(key, "."))
            key[strlen(key) - 1] = '\0';
        const int number = hd_names_add(&folded, key);
        if (number == first.count)
            HD_PUSH(&first, i);
        else
            hd_source_note(in->source, 0, "\"%s\" and \"%s\" look alike, but are kept apart",
                           names->list.at[first.at[number]], names->list.at[i]);
        free(key);
    }
    HD_CLEAR(&first);
    hd_names_clear(&folded);
}

bool hd_reader_member(const hd_reader *in, hd_ints *members, int line, const char *text)
{
    HD_PUSH(members, hd_reader_vertex(in, line, text));
    return HD_LAST(members) >= 0;
}

bool hd_reader_letters(const hd_reader *in, hd_ints *members, int line, const char *text,
                       size_t size)
{
    uint32_t character;
    for (const char *end = text + size; text < end;) {
        char letter[5] = "";
        const int length = HD_MAX(hd_utf8_read(&character, text), 1);
        if (!hd_reader_member(in, members, line, memcpy(letter, text, (size_t)length)))
            return false;
        text += length;
    }
    return true;
}

int hd_reader_set(const hd_reader *in, hd_named_sets *sets, int line, const char *name)
{
    const int set = hd_reader_number(in, &sets->names, line, name);
    if (set == sets->members.count)
        HD_PUSH(&sets->members, (hd_ints){0});
    return set;
}

void hd_reader_take_sets(const hd_reader *in, hd_named_sets *sets)
{
    for (int s = 0; s < sets->members.count; s++)
        hd_hypergraph_add_edge(in->hypergraph, sets->names.list.at[s], sets->members.at[s].at,
                               sets->members.at[s].count);
    hd_names_clear(&sets->names);
    hd_lists_clear(&sets->members);
}

hd_line hd_line_before(const hd_source *source)
{
    return (hd_line){source->text, source->text, source->text, source->first_line - 1};
}

bool hd_line_has_more(hd_line *line)
{
    for (int space; line->at < line->end && (space = hd_text_space(line->at));)
        line->at += space;
    return line->at < line->end;
}

bool hd_line_next(hd_line *line, const char *comment_marks)
{
    while (*line->next) {
        line->at = line->next;
        line->end = line->at + strcspn(line->at, "\n");
        line->next = line->end + (*line->end == '\n');
        line->number++;
        if (hd_line_has_more(line) && !strchr(comment_marks, *line->at))
            return true;
    }
    return false;
}

bool hd_reader_only_line(hd_line *line, const hd_reader *in, const char *what)
{
    *line = hd_line_before(in->source);
    if (!hd_line_next(line, "#"))
        return HD_READER_FAIL(in, in->source->first_line, "there is no %s here", what);
    hd_line second = *line;
    return !hd_line_next(&second, "#") ||
           HD_READER_FAIL(in, second.number,
                          "a second %s; `hyperdraw batch` takes a file with an instance a line",
                          what);
}

/* Or -1 if the name is not an integer in its shortest spelling. */
static int64_t name_as_integer(const char *name)
{
    const size_t digits = strspn(name, "0123456789");
    const bool is_integer = digits > 0 && digits < 16 && !name[digits];
    return is_integer && (name[0] != '0' || digits == 1) ? strtoll(name, NULL, 10) : -1;
}

int *hd_vertex_numbers(const hd_hypergraph *hypergraph)
{
    const int n = hd_vertex_count(hypergraph);
    int *numbers = HD_NEW(int, n);
    bool as_named = true;
    for (int v = 0; as_named && v < n; v++) {
        const int64_t number = name_as_integer(hd_vertex_name(hypergraph, v));
        as_named = number >= 1 && number <= n;
        numbers[v] = as_named ? (int)number - 1 : v;
    }
    for (int v = 0; !as_named && v < n; v++)
        numbers[v] = v;
    return numbers;
}

json_t *hd_name_to_json(const char *name)
{
    const int64_t number = name_as_integer(name);
    return number >= 0 ? json_integer(number) : json_string(name);
}
