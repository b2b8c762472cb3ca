/* The Hypergraph Interchange Format. A breach of its schema is refused where it leaves the
 * hypergraph in doubt, and noted where it does not. */
#include "instances/formats/format.h"

#include <math.h>
#include <string.h>

enum { UNDIRECTED, TAIL, HEAD, ROLES };

typedef struct {
    hd_reader *in;
    bool says_directed, says_undirected;
    hd_names edge_ids;
    hd_strings edge_labels;
    hd_ints edge_types; /* whether each id was a string when it was first met */
    hd_lists members;   /* of edge e in a role, at ROLES * e + role */
    const char *list;   /* that holds the record in hand */
    size_t index;
    hd_names noted; /* so that a fault in every record is named once */
} hif;

static const char *string_end(const char *quote)
{
    const char *at = quote + 1;
    for (; *at && *at != '"'; at++)
        at += *at == '\\' && at[1];
    return at + (*at == '"');
}

static hd_fit fit_hif(const hd_source *source)
{
    hd_line first = hd_line_before(source); /* past comments, so that the fault names them */
    if (!hd_line_next(&first, "#/") || *first.at != '{')
        return HD_FITS_NOT;
    const char *at = first.at;
    for (int depth = 0; *(at += strcspn(at, "\"[]{}"));) {
        if (*at != '"') {
            depth += strchr("[{", *at++) ? 1 : -1;
            continue;
        }
        const bool is_ours =
            strncmp(at, "\"incidences\"", 12) == 0 || strncmp(at, "\"network-type\"", 14) == 0;
        at = string_end(at);
        if (is_ours && depth == 1 && at[strspn(at, " \t\n")] == ':')
            return HD_FITS_SURELY;
    }
    return HD_FITS_NOT;
}

static bool overflows(const char *start, const char *end)
{
    char *text = hd_format("%.*s", (int)(end - start), start);
    double value;
    const bool is_infinite = !hd_text_to_double(&value, text) && isinf(value);
    free(text);
    return is_infinite;
}

/* Python writes NaN and Infinity, which JSON lacks, and numbers too large for Jansson. They become
 * fractions, which no id may be; but a long integer becomes a string, and so keeps its name. */
static char *without_python_numbers(const char *text)
{
    enum { MOST_DIGITS = 18 };
    hd_text copy = {0};
    const char *copied = text;
    for (const char *at = text, *end; *(at += strcspn(at, "\"NI-0123456789")); at = end) {
        const char *digits = at + (*at == '-');
        const size_t word = strncmp(digits, "NaN", 3) == 0   ? 3
                            : strncmp(digits, "Infinity", 8) ? 0
                                                             : 8;
        const size_t whole = strspn(digits, "0123456789");
        end = *at == '"' ? string_end(at)
              : word     ? digits + word
                         : at + 1 + strspn(at + 1, "0123456789.eE+-");
        const bool is_integer = end == digits + whole;
        if (*at == '"' || (!word && (is_integer ? whole <= MOST_DIGITS : !overflows(at, end))))
            continue;
        hd_text_append(&copy, copied, (size_t)(at - copied));
        if (is_integer)
            hd_text_print(&copy, "\"%.*s\"", (int)(end - at), at);
        else
            hd_text_print(&copy, "0.5");
        copied = end;
    }
    hd_text_append(&copy, copied, strlen(copied));
    return hd_text_take(&copy);
}

/* Takes over the text. */
static void note_once(hif *file, char *text)
{
    const int known = file->noted.list.count;
    if (hd_names_add(&file->noted, text) == known) {
        if (file->list)
            hd_source_note(file->in->source, 0, "%s[%zu]: %s", file->list, file->index, text);
        else
            hd_source_note(file->in->source, 0, "%s", text);
    }
    free(text);
}

static bool fail(const hif *file, const char *field, const char *cause)
{
    return HD_READER_FAIL(file->in, 0, "%s[%zu]: \"%s\" %s", file->list, file->index, field, cause);
}

static const char *label_in(const json_t *attributes)
{
    const char *label = hd_json_string_at(attributes, "label");
    return label && label[0] ? label : hd_json_string_at(attributes, "name");
}

/* That of a vertex which stands for a zone; else 0. */
static double size_in(const json_t *attributes)
{
    const double size = json_number_value(json_object_get(attributes, "zone_size"));
    return size > 0 && size <= HD_MAX_ZONE_SIZE ? size : 0;
}

static void check_fields(hif *file, json_t *object, const char *known)
{
    const char *key;
    json_t *value;
    json_object_foreach(object, key, value) {
        const bool is_weight = strcmp(key, "weight") == 0;
        const bool is_details = strcmp(key, "attrs") == 0 || strcmp(key, "metadata") == 0;
        if (!hd_text_is_one_of(key, known) || strpbrk(key, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"))
            note_once(file, hd_format("HIF has no field \"%s\" here; it is ignored", key));
        else if (is_weight ? !json_is_number(value) : is_details && !json_is_object(value))
            note_once(file, hd_format("\"%s\" is not %s, as HIF wants; it is ignored", key,
                                      is_weight ? "a number" : "an object"));
        else if (is_weight
                     ? json_number_value(value) != 1
                     : is_details && json_object_size(value) >
                                         (size_t)(label_in(value) != NULL) + (size_in(value) > 0))
            file->in->source->unused = "weights, attributes and metadata";
    }
}

/* The number of the record's node or edge, or -1. */
static int read_id(hif *file, const json_t *record, bool is_node)
{
    const char *field = is_node ? "node" : "edge";
    const json_t *id = json_object_get(record, field);
    char digits[32];
    const char *name = json_string_value(id);
    if (json_is_integer(id)) {
        snprintf(digits, sizeof digits, "%" JSON_INTEGER_FORMAT, json_integer_value(id));
        name = digits;
    } else if (json_is_real(id) && fabs(json_real_value(id)) < 0x1p53 &&
               json_real_value(id) == floor(json_real_value(id))) {
        snprintf(digits, sizeof digits, "%lld", (long long)json_real_value(id)); /* pandas' 2.0 */
        name = digits;
    }
    if (!name || !name[0]) {
        fail(file, field, !id ? "is missing" : name ? "is empty" : "is not a string or an integer");
        return -1;
    }
    if (is_node)
        return hd_reader_typed_vertex(file->in, 0, name, json_is_string(id));
    const int edge = hd_reader_number(file->in, &file->edge_ids, 0, name);
    while (file->members.count < ROLES * (edge + 1))
        HD_PUSH(&file->members, (hd_ints){0});
    if (edge == file->edge_types.count) {
        HD_PUSH(&file->edge_types, json_is_string(id));
        HD_PUSH(&file->edge_labels, NULL);
    } else if (edge >= 0 && file->edge_types.at[edge] != json_is_string(id)) {
        note_once(file, hd_format("%s and \"%s\" are read as one edge", name, name));
    }
    return edge;
}

static bool read_node(hif *file, json_t *record)
{
    check_fields(file, record, "node|weight|attrs");
    const int vertex = read_id(file, record, true);
    if (vertex < 0)
        return false;
    const json_t *attributes = json_object_get(record, "attrs");
    char *label = NULL;
    hd_reader_label(&label, label_in(attributes));
    hd_vertex_set_label(file->in->hypergraph, vertex, label);
    free(label);
    if (size_in(attributes) > 0)
        hd_vertex_set_size(file->in->hypergraph, vertex, size_in(attributes));
    return true;
}

static bool read_edge(hif *file, json_t *record)
{
    check_fields(file, record, "edge|weight|attrs");
    const int edge = read_id(file, record, false);
    if (edge >= 0)
        hd_reader_label(&file->edge_labels.at[edge], label_in(json_object_get(record, "attrs")));
    return edge >= 0;
}

static bool read_incidence(hif *file, json_t *record)
{
    check_fields(file, record, "edge|node|direction|weight|attrs");
    const int edge = read_id(file, record, false);
    const int node = edge >= 0 ? read_id(file, record, true) : -1;
    if (node < 0)
        return false;
    int role = UNDIRECTED;
    if (json_object_get(record, "direction")) {
        const char *word = hd_json_string_at(record, "direction");
        if (!word || (strcmp(word, "head") != 0 && strcmp(word, "tail") != 0))
            return fail(file, "direction", "is neither \"head\" nor \"tail\"");
        if (file->says_undirected)
            note_once(file, hd_format("the network is not directed, so \"direction\" is ignored"));
        else
            role = word[0] == 'h' ? HEAD : TAIL;
    }
    HD_PUSH(&file->members.at[ROLES * edge + role], node);
    return true;
}

static bool read_list(hif *file, const json_t *json, const char *key, bool (*read)(hif *, json_t *))
{
    const json_t *list = json_object_get(json, key);
    if (list && !json_is_array(list))
        return HD_READER_FAIL(file->in, 0, "\"%s\" is not a list", key);
    file->list = key;
    for (file->index = 0; file->index < json_array_size(list); file->index++) {
        json_t *record = json_array_get(list, file->index);
        if (!json_is_object(record))
            return HD_READER_FAIL(file->in, 0, "%s[%zu] is not an object", key, file->index);
        if (!read(file, record))
            return false;
    }
    file->list = NULL;
    return true;
}

static bool read_type(hif *file, const json_t *json)
{
    if (!json_object_get(json, "network-type"))
        return true;
    const char *type = hd_json_string_at(json, "network-type");
    file->says_directed = type && strcmp(type, "directed") == 0;
    file->says_undirected = type && (strcmp(type, "undirected") == 0 || strcmp(type, "asc") == 0);
    if (type && strcmp(type, "asc") == 0)
        note_once(file, hd_format("the listed simplices are the hyperedges; no faces are added"));
    return file->says_directed || file->says_undirected ||
           HD_READER_FAIL(file->in, 0,
                          "\"network-type\" is not \"undirected\", \"directed\" or \"asc\"");
}

static void add_edge(hif *file, int edge)
{
    const char *name = file->edge_ids.list.at[edge];
    hd_ints *roles = &file->members.at[ROLES * edge], *all = &roles[UNDIRECTED];
    const bool directed = file->says_directed || roles[TAIL].count || roles[HEAD].count;
    if (directed && all->count == 0) {
        hd_hypergraph_add_arc(file->in->hypergraph, name, &roles[TAIL], &roles[HEAD]);
        return;
    }
    if (directed)
        hd_source_note(
            file->in->source, 0,
            "an incidence of edge \"%s\" has no \"direction\", so the edge is undirected", name);
    for (int role = TAIL; role < ROLES; role++)
        for (int i = 0; i < roles[role].count; i++)
            HD_PUSH(all, roles[role].at[i]);
    hd_hypergraph_add_edge(file->in->hypergraph, name, all->at, all->count);
}

static bool read_document(hif *file, json_t *json)
{
    if (!json_object_get(json, "incidences"))
        return HD_READER_FAIL(file->in, 0, "HIF needs a list \"incidences\", and there is none");
    check_fields(file, json, "network-type|metadata|incidences|nodes|edges");
    if (!read_type(file, json) || !read_list(file, json, "nodes", read_node) ||
        !read_list(file, json, "edges", read_edge) ||
        !read_list(file, json, "incidences", read_incidence))
        return false;
    for (int edge = 0; edge < file->edge_ids.list.count; edge++) {
        add_edge(file, edge);
        HD_LAST(&file->in->hypergraph->edges).label = hd_string_copy(file->edge_labels.at[edge]);
    }
    hd_reader_note_near_names(file->in, &file->in->hypergraph->vertices);
    hd_reader_note_near_names(file->in, &file->edge_ids);
    return true;
}

static bool read_hif(hd_reader *in)
{
    char *text = without_python_numbers(in->source->text);
    json_t *json = hd_source_json(in->source, text, in->error);
    free(text);
    hif file = {.in = in};
    const bool ok = json && read_document(&file, json);
    json_decref(json);
    hd_names_clear(&file.edge_ids);
    hd_strings_clear(&file.edge_labels);
    HD_CLEAR(&file.edge_types);
    hd_names_clear(&file.noted);
    hd_lists_clear(&file.members);
    return ok;
}

static json_t *id_records(const hd_hypergraph *owner, const char *field)
{
    json_t *records = json_array();
    for (int v = 0; v < hd_vertex_count(owner); v++) {
        const char *name = hd_vertex_name(owner, v), *label = hd_vertex_label(owner, v);
        json_t *size =
            hd_hypergraph_has_sizes(owner) ? hd_size_to_json(hd_vertex_size(owner, v)) : NULL;
        label = strcmp(label, name) == 0 ? NULL : label;
        json_t *attributes =
            label || size ? json_pack("{s:s*, s:o*}", "label", label, "zone_size", size) : NULL;
        json_array_append_new(
            records, json_pack("{s:o, s:o*}", field, hd_name_to_json(name), "attrs", attributes));
    }
    return records;
}

static void add_incidences(json_t *incidences, const hd_hypergraph *hypergraph, const char *edge,
                           const hd_ints *members, const char *direction)
{
    for (int i = 0; i < members->count; i++)
        json_array_append_new(incidences,
                              json_pack("{s:o, s:o, s:s*}", "edge", hd_name_to_json(edge), "node",
                                        hd_name_to_json(hd_vertex_name(hypergraph, members->at[i])),
                                        "direction", direction));
}

static bool write_hif(hd_text *text, const hd_hypergraph *hypergraph, hd_error *error)
{
    (void)error;
    hd_hypergraph *dual = hd_hypergraph_dual(hypergraph); /* it gives each hyperedge an id */
    json_t *incidences = json_array();
    bool directed = false;
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        const char *id = hd_vertex_name(dual, e);
        directed |= edge->directed;
        if (!edge->directed)
            add_incidences(incidences, hypergraph, id, &edge->members, NULL);
        add_incidences(incidences, hypergraph, id, &edge->tail, "tail");
        add_incidences(incidences, hypergraph, id, &edge->head, "head");
    }
    json_t *json =
        json_pack("{s:s, s:o, s:o, s:o}", "network-type", directed ? "directed" : "undirected",
                  "nodes", id_records(hypergraph, "node"), "edges", id_records(dual, "edge"),
                  "incidences", incidences);
    hd_json_print(text, json, false);
    hd_text_append(text, "\n", 1);
    json_decref(json);
    hd_hypergraph_free(dual);
    return true;
}

const hd_file_format hd_format_hif = {.name = "hif",
                                      .summary = "the JSON of HyperNetX and XGI",
                                      .endings = "json|hif",
                                      .one_line = true,
                                      .fit = fit_hif,
                                      .read = read_hif,
                                      .write = write_hif};
