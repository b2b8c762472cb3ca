#include "instances/formats/hg_format.h"

#include "instances/formats/reader.h"

#include <string.h>

typedef enum { WORD, QUOTED, COLON, ARROW, END_OF_EDGE, END_OF_TEXT } token_type;

typedef struct {
    hd_reader reader;
    const char *at;
    int line;
    token_type type;
    hd_text word;
    bool after_comma; /* or a tab */
    bool noted_spaces, noted_list;
} lexer;

typedef struct {
    char *name;
    bool past_name, directed, declares_vertices;
    hd_ints sides[2];
    bool after_bare_vertex, has_commas;
    int spaced[2]; /* two bare vertices with only spaces between, or twice the same */
} statement;

static bool fail(const lexer *in, const char *cause)
{
    return HD_READER_FAIL(&in->reader, in->line, "%s", cause);
}

static int arrow_length(const char *at)
{
    return strncmp(at, "->", 2) == 0 ? 2 : strncmp(at, "\u2192", 3) == 0 ? 3 : 0;
}

static bool ends_word(const char *at, int open_brackets)
{
    return !*at || *at == ';' || *at == ':' || (*at == ',' && open_brackets == 0) ||
           hd_text_space(at) || arrow_length(at);
}

static bool read_quoted(lexer *in, const char *closing)
{
    for (; strncmp(in->at, closing, strlen(closing)) != 0; in->at++) {
        const bool escape = in->at[0] == '\\' && in->at[1] && strchr("\"\\n", in->at[1]);
        in->at += escape;
        if (!*in->at || *in->at == '\n')
            return fail(in, "a quote opens on this line and is never closed");
        hd_text_append(&in->word, escape && *in->at == 'n' ? "\n" : in->at, 1);
    }
    in->at += strlen(closing);
    in->type = QUOTED;
    if (in->word.size == 0)
        return fail(in, "a name is empty");
    return ends_word(in->at, 0) ||
           fail(in, "text follows a closing quote; write \\\" for a quote inside a name");
}

bool hd_hg_is_punctuation(const char *name)
{
    return name[0] == '%' || !name[strspn(name, "+-=<>|&/")];
}

static bool read_word(lexer *in)
{
    const char *start = in->at;
    int open_brackets = 0;
    for (; !ends_word(in->at, open_brackets); in->at++) {
        if (*in->at == '"')
            return fail(in, "a quote stands inside a name; quote the whole name");
        open_brackets += *in->at == '(';
        open_brackets -= *in->at == ')' && open_brackets > 0;
    }
    if (strchr("{[", *start))
        return fail(in, "a name starts with a bracket; write a hyperedge as `a b c`, one a line, "
                        "or quote the name");
    if (open_brackets > 0)
        return fail(in, "a bracket in a name is not closed; quote a name that has a space");
    if (in->at[-1] == '<' && arrow_length(in->at))
        return fail(in, "`<->` is not read; write each direction as a hyperarc of its own");
    hd_text_append(&in->word, start, (size_t)(in->at - start));
    if (hd_hg_is_punctuation(in->word.bytes))
        hd_source_note(in->reader.source, in->line,
                       "`%.20s` is read as a name; quote it if it is one", in->word.bytes);
    in->type = WORD;
    return true;
}

static bool next_token(lexer *in)
{
    in->word.size = 0;
    in->after_comma = false;
    while (*in->at == ',' || (*in->at != '\n' && hd_text_space(in->at))) {
        in->after_comma |= *in->at == ',' || *in->at == '\t';
        in->at += *in->at == ',' ? 1 : hd_text_space(in->at);
    }
    if (*in->at == '#')
        in->at += strcspn(in->at, "\n");
    if (!*in->at) {
        in->type = END_OF_TEXT;
    } else if (strchr("\n;:", *in->at)) {
        in->type = *in->at++ == ':' ? COLON : END_OF_EDGE;
    } else if (arrow_length(in->at)) {
        in->at += arrow_length(in->at);
        in->type = ARROW;
    } else if (*in->at == '"') {
        in->at++;
        return read_quoted(in, "\"");
    } else if (strncmp(in->at, "\u201C", 3) == 0) { /* as word processors set quotes */
        in->at += 3;
        return read_quoted(in, "\u201D");
    } else {
        return read_word(in);
    }
    return true;
}

static bool colon_follows(const lexer *in)
{
    return in->at[strspn(in->at, " \t")] == ':';
}

/* As `1.`, `2)` or a bullet. */
static bool is_list_mark(const char *word)
{
    const size_t digits = strspn(word, "0123456789");
    return hd_text_is_one_of(word + digits, digits ? ".|)" : "*|\u2022");
}

static void watch_gap(statement *edge, const lexer *in)
{
    const hd_ints *side = &edge->sides[edge->directed];
    if (side->count > 1 && in->after_comma) {
        edge->has_commas = true;
    } else if (side->count > 1 && edge->after_bare_vertex && in->type == WORD &&
               edge->spaced[0] == edge->spaced[1]) {
        edge->spaced[0] = side->at[side->count - 2];
        edge->spaced[1] = HD_LAST(side);
    }
    edge->after_bare_vertex = in->type == WORD;
}

/* In `Ann Lee, Bo Smith`, two people are more likely meant than four. */
static void note_spaced_name(const statement *edge, lexer *in)
{
    if (in->noted_spaces || !edge->has_commas || edge->spaced[0] == edge->spaced[1])
        return;
    in->noted_spaces = true;
    hd_source_note(in->reader.source, in->line,
                   "`%.40s %.40s` is read as two vertices; quote a name that has a space",
                   hd_vertex_name(in->reader.hypergraph, edge->spaced[0]),
                   hd_vertex_name(in->reader.hypergraph, edge->spaced[1]));
}

static bool take_word(statement *edge, lexer *in, bool is_first)
{
    if (is_first && in->type == WORD && strcmp(in->word.bytes, "@vertices") == 0) {
        edge->declares_vertices = true;
        return true;
    }
    if (is_first && colon_follows(in)) {
        edge->name = hd_reader_name(&in->reader, in->line, in->word.bytes);
        return edge->name != NULL;
    }
    if (is_first && in->type == WORD && !in->noted_list && is_list_mark(in->word.bytes)) {
        in->noted_list = true;
        hd_source_note(in->reader.source, in->line,
                       "`%.20s` is read as a vertex; a hyperedge's name ends in a colon",
                       in->word.bytes);
    }
    hd_ints *side = &edge->sides[edge->directed];
    HD_PUSH(side, hd_reader_vertex(&in->reader, in->line, in->word.bytes));
    watch_gap(edge, in);
    return HD_LAST(side) >= 0;
}

static bool take_token(statement *edge, lexer *in, bool is_first)
{
    if (in->type == COLON) {
        if (edge->past_name || edge->directed || edge->sides[0].count)
            return fail(in, "a colon may only follow a hyperedge's name; quote a name that has a "
                            "space or a colon, as in \"Nordic Council\": a b");
        edge->past_name = true;
    } else if (in->type == ARROW) {
        if (edge->declares_vertices)
            return fail(in, "an arrow stands in a list of vertices");
        if (edge->directed)
            return fail(in, "a second arrow; write one hyperarc a line, as in `a b -> c`");
        edge->directed = true;
    } else {
        return take_word(edge, in, is_first);
    }
    return true;
}

static bool add_statement(const statement *edge, const lexer *in)
{
    if (!edge->directed)
        return hd_reader_edge(&in->reader, in->line, edge->name, &edge->sides[0]);
    return hd_reader_arc(&in->reader, in->line, edge->name, &edge->sides[0], &edge->sides[1]);
}

static bool read_statement(lexer *in)
{
    statement edge = {0};
    int tokens = 0;
    bool ok;
    while ((ok = next_token(in)) && in->type != END_OF_EDGE && in->type != END_OF_TEXT) {
        ok = take_token(&edge, in, tokens++ == 0);
        if (!ok)
            break;
    }
    if (ok)
        note_spaced_name(&edge, in);
    if (ok && tokens > 0 && !edge.declares_vertices)
        ok = add_statement(&edge, in);
    free(edge.name);
    HD_CLEAR(&edge.sides[0]);
    HD_CLEAR(&edge.sides[1]);
    return ok;
}

bool hd_hg_read(hd_hypergraph *hypergraph, hd_source *source, hd_error *error)
{
    lexer in = {.reader = {.hypergraph = hypergraph, .source = source, .error = error},
                .at = source->text,
                .line = source->first_line};
    bool ok = true;
    while (ok && in.type != END_OF_TEXT) {
        ok = read_statement(&in);
        in.line += ok && in.type == END_OF_EDGE && in.at[-1] == '\n';
    }
    hd_text_clear(&in.word);
    return ok;
}
