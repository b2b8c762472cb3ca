/* A family of sets as a literal: a list of lists, a dictionary of lists, or a record that holds
 * one beside its vertices. */
#include "instances/formats/format.h"

#include "instances/formats/literal.h"
#include "instances/formats/zone_list.h"

#include <ctype.h>
#include <string.h>

static const char family_keys[] = "hyperedges|edges|blocks|sets|lines|facets|edge-dict|e";
static const char vertex_keys[] = "vertices|nodes|points|elements|universe|v";
static const char member_keys[] = "members|elements|elems|values|items|vertices|nodes";

static const char *after_word(const char *at)
{
    while (isalnum((unsigned char)*at) || (unsigned char)*at >= 0x80 || *at == '_' || *at == '.')
        at++;
    return at;
}

/* A native name may be "(0,1)" or "f(x)", but it has no space, quote or other bracket in it. */
static bool opens_list(const char *at)
{
    at += *at == '\\';
    if (*at == '[' || *at == '{')
        return true;
    const char *parenthesis = after_word(at);
    if (*parenthesis != '(')
        return false;
    const char *stop = parenthesis + 1 + strcspn(parenthesis + 1, " \n'\"[{()");
    return *stop != ')' || (parenthesis == at && strchr(",\n", stop[1]));
}

static hd_fit fit_sets(const hd_source *source)
{
    hd_line line = hd_line_before(source);
    if (!hd_line_next(&line, "#/"))
        return HD_FITS_NOT;
    const char *at = after_word(line.at);
    at += strspn(at, " \t");
    const size_t sign = strncmp(at, "<-", 2) == 0 ? 2 : strspn(at, ":=");
    const char *value = sign ? at + sign + strspn(at + sign, " \t\n") : line.at;
    if (!opens_list(value) && strncmp(value, "set {", 5) != 0)
        return HD_FITS_NOT;
    hd_zone_list zones = {0};
    bool is_sure;
    if (!source->one_line && hd_zone_vector_parse(&zones, &is_sure, source)) {
        hd_zone_list_clear(&zones);
        return HD_FITS_NOT;
    }
    return *value == '(' ? HD_FITS_PERHAPS : HD_FITS_SURELY;
}

static bool holds_only_lists(const hd_literal *value)
{
    for (int i = 0; i < value->items.count; i++)
        if (!hd_literal_is_nested(&value->items.at[i]))
            return false;
    return hd_literal_is_nested(value);
}

static bool read_member(hd_ints *members, hd_reader *in, const hd_literal *member)
{
    if (member->key || (hd_literal_is_nested(member) && member->type != HD_LITERAL_TUPLE))
        return HD_READER_FAIL(in, member->line,
                              "a set's members are names, numbers or tuples in round brackets");
    const bool is_word = member->type == HD_LITERAL_WORD;
    if (is_word && hd_text_is_one_of(member->text, "null|None|NaN"))
        return HD_READER_FAIL(in, member->line,
                              "%s marks a missing value; remove it, or quote it if it is a name",
                              member->text);
    char *name = hd_literal_spelling(member);
    HD_PUSH(members, hd_reader_typed_vertex(in, member->line, name, !is_word));
    free(name);
    return HD_LAST(members) >= 0;
}

static bool read_members(hd_ints *members, hd_reader *in, const hd_literal *set)
{
    if (!hd_literal_is_nested(set))
        return HD_READER_FAIL(in, set->line,
                              "\"%s\" stands where a set should; write sets as in [[1, 2], [2, 3]]",
                              set->text);
    for (int i = 0; i < set->items.count; i++)
        if (!read_member(members, in, &set->items.at[i]))
            return false;
    return true;
}

static bool read_edge(hd_reader *in, const char *name, const hd_literal *set,
                      const hd_literal *head)
{
    hd_ints members = {0}, heads = {0};
    const bool ok = read_members(&members, in, set) &&
                    (head ? read_members(&heads, in, head) &&
                                hd_reader_arc(in, set->line, name, &members, &heads)
                          : hd_reader_edge(in, set->line, name, &members));
    HD_CLEAR(&members);
    HD_CLEAR(&heads);
    return ok;
}

static bool is_arc(const hd_literal *set)
{
    const hd_literal *sides = set->items.at;
    return set->items.count == 2 && sides[0].type == HD_LITERAL_LIST &&
           sides[1].type == HD_LITERAL_LIST && !sides[0].key;
}

static bool read_set(hd_reader *in, const hd_literal *set)
{
    if (is_arc(set))
        return read_edge(in, set->key, &set->items.at[0], &set->items.at[1]);
    if (set->items.count == 0 || !set->items.at[0].key)
        return read_edge(in, set->key, set, NULL);
    const hd_literal *label = hd_literal_field(set, "name|label|id"),
                     *members = hd_literal_field(set, member_keys);
    const hd_literal *tail = hd_literal_field(set, "tail"), *head = hd_literal_field(set, "head");
    const char *name = label && !hd_literal_is_nested(label) ? label->text : set->key;
    const bool is_directed = tail && head;
    if (!is_directed && !members)
        return HD_READER_FAIL(in, set->line,
                              "this record has no \"members\", nor \"tail\" and \"head\"");
    if (!read_edge(in, name, is_directed ? tail : members, is_directed ? head : NULL))
        return false;
    const hd_literal *shown = hd_literal_field(set, "label");
    if (shown && shown != label && shown->type == HD_LITERAL_STRING)
        hd_reader_label(&HD_LAST(&in->hypergraph->edges).label, shown->text);
    return true;
}

static bool is_matrix(const hd_literal *family)
{
    for (int r = 0; r < family->items.count; r++) {
        const hd_literal *row = &family->items.at[r];
        if (row->items.count < 3 || row->items.count != family->items.at[0].items.count)
            return false;
        for (const hd_literal *cell = row->items.at; cell < row->items.at + row->items.count;
             cell++)
            if (cell->type != HD_LITERAL_WORD || !hd_text_is_one_of(cell->text, "0|1|true|false"))
                return false;
    }
    return family->items.count > 0;
}

static bool read_family(hd_reader *in, const hd_literal *family)
{
    if (is_matrix(family))
        return HD_READER_FAIL(in, family->line,
                              "this is a matrix of 0 and 1, not a list of sets; save it as CSV, "
                              "with a row an element and a column a set");
    if (family->items.count && is_arc(&family->items.at[0]))
        hd_source_note(in->source, family->line, "a pair of lists is read as a tail and a head");
    for (int i = 0; i < family->items.count; i++)
        if (!read_set(in, &family->items.at[i]))
            return false;
    return true;
}

/* A count stands for the numbers from `first`: Sage starts at 0, and GAP at 1. */
static bool read_vertices(hd_reader *in, const hd_literal *vertices, int first)
{
    int64_t count;
    if (vertices->type == HD_LITERAL_WORD && hd_text_to_integer(&count, vertices->text))
        return hd_reader_numbered_vertices(in, vertices->line, first, count);
    hd_ints declared = {0};
    const bool ok = read_members(&declared, in, vertices);
    HD_CLEAR(&declared);
    return ok;
}

static bool read_with_vertices(hd_reader *in, const hd_literal *vertices, const hd_literal *family,
                               int first)
{
    if (!read_vertices(in, vertices, first))
        return false;
    const int declared = hd_vertex_count(in->hypergraph);
    if (!read_family(in, family))
        return false;
    return hd_vertex_count(in->hypergraph) == declared ||
           HD_READER_FAIL(in, vertices->line,
                          "a set holds \"%s\", which is not among these vertices",
                          hd_vertex_name(in->hypergraph, declared));
}

/* As a result's instance has them, in the order of the vertices. */
static bool read_details(hd_reader *in, const hd_literal *sizes, const hd_literal *labels)
{
    const int n = hd_vertex_count(in->hypergraph);
    for (int v = 0; sizes && v < n; v++) {
        const char *text = sizes->items.count == n ? sizes->items.at[v].text : NULL;
        double size;
        if (!text || !hd_text_to_double(&size, text) || size <= 0 || size > HD_MAX_ZONE_SIZE)
            return HD_READER_FAIL(in, sizes->line,
                                  "\"sizes\" has no number above 0 for each vertex");
        hd_vertex_set_size(in->hypergraph, v, size);
    }
    for (int v = 0; labels && labels->items.count == n && v < n; v++) {
        char *label = NULL;
        hd_reader_label(&label, labels->items.at[v].text);
        hd_vertex_set_label(in->hypergraph, v, label);
        free(label);
    }
    return true;
}

static bool read_record(hd_reader *in, const hd_literal *record)
{
    const hd_literal *items = record->items.at;
    if (record->type == HD_LITERAL_CALL && record->items.count >= 2 && !items[1].key &&
        holds_only_lists(&items[1]))
        return read_with_vertices(in, &items[0], &items[1], 0);
    const hd_literal *family = hd_literal_field(record, family_keys),
                     *vertices = hd_literal_field(record, vertex_keys);
    if (!family || !holds_only_lists(family) || (family->items.count == 0 && !vertices))
        return read_family(in, record);
    const bool is_ours = vertices && strcmp(family->key, "hyperedges") == 0;
    const hd_literal *sizes = is_ours ? hd_literal_field(record, "sizes") : NULL;
    const hd_literal *labels = is_ours ? hd_literal_field(record, "labels") : NULL;
    for (int i = 0; i < record->items.count; i++)
        if (&items[i] != family && &items[i] != vertices && &items[i] != sizes &&
            &items[i] != labels && items[i].items.count)
            hd_source_note(in->source, items[i].line, "\"%s\" is left out; the sets are in \"%s\"",
                           items[i].key ? items[i].key : "this list", family->key);
    return vertices ? read_with_vertices(in, vertices, family, 1) && read_details(in, sizes, labels)
                    : read_family(in, family);
}

static bool read_sets(hd_reader *in)
{
    hd_literal all;
    bool ok = hd_literal_read(&all, in->source, in->error);
    if (ok && all.items.count == 2 && all.items.at[1].key &&
        all.items.at[1].type == HD_LITERAL_WORD &&
        strcmp(all.items.at[1].text, "List") == 0) /* Macaulay2 adds `o1 : List` */
        hd_literal_clear(&HD_POP(&all.items));
    const hd_literal *only = all.items.count == 1 ? all.items.at : NULL;
    /* `A = {1, 2}` is one set, and `H = [[1, 2]]` the whole family. */
    const bool is_whole = only && hd_literal_is_nested(only) &&
                          (!only->key || only->type == HD_LITERAL_CALL || holds_only_lists(only) ||
                           only->items.at[0].key);
    const char *start = in->source->text + strspn(in->source->text, " \t\n");
    if (ok && is_whole && only->items.count == 0 && *start == '{')
        ok = HD_READER_FAIL(in, only->line,
                            "this object holds neither sets nor the \"incidences\" of HIF");
    ok = ok && read_record(in, is_whole ? only : &all);
    hd_literal_clear(&all);
    return ok;
}

/* The short forms hold no directions, sizes, labels or isolated vertices, and names for all or
 * none. */
static json_t *short_form(const hd_hypergraph *hypergraph)
{
    const bool named = hypergraph->edges.count && hypergraph->edges.at[0].name;
    json_t *json = named ? json_object() : json_array();
    hd_ints covered = {0};
    bool fits = !hd_hypergraph_has_sizes(hypergraph) && hypergraph->labels.count == 0;
    for (int e = 0; fits && e < hypergraph->edges.count; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        fits = !edge->directed && !edge->label && named == (edge->name != NULL) &&
               !(named &&
                 (json_object_get(json, edge->name) || hd_text_is_one_of(edge->name, family_keys)));
        json_t *members = json_array();
        for (int i = 0; i < edge->members.count; i++) {
            HD_PUSH(&covered, edge->members.at[i]);
            json_array_append_new(members,
                                  hd_name_to_json(hd_vertex_name(hypergraph, HD_LAST(&covered))));
        }
        named ? json_object_set_new(json, edge->name, members)
              : json_array_append_new(json, members);
    }
    hd_ints_make_set(&covered);
    fits = fits && covered.count == hd_vertex_count(hypergraph);
    HD_CLEAR(&covered);
    if (!fits)
        json_decref(json);
    return fits ? json : NULL;
}

static bool write_sets(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    (void)error;
    json_t *json = short_form(hypergraph);
    if (!json)
        json = hd_hypergraph_to_json(hypergraph);
    hd_json_print(text, json, false);
    hd_text_append(text, "\n", 1);
    json_decref(json);
    return true;
}

const hd_file_format hd_format_sets = {.name = "sets",
                                       .summary = "lists of sets in JSON, Python, R, Sage or GAP",
                                       .endings = "json|py|sage|gap|g",
                                       .one_line = true,
                                       .fit = fit_sets,
                                       .read = read_sets,
                                       .write = write_sets};
