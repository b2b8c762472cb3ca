/* The `instance` of a result or a formula: {"vertices": [...], "hyperedges": [{...}, ...]},
 * and where the input gave them "sizes" and "labels", in the order of the vertices. */
#include "instances/hypergraph/hypergraph.h"

#include "base/limits.h"

#include <math.h>
#include <string.h>

json_t *hd_vertices_to_json(const hd_hypergraph *hypergraph, const hd_ints *vertices)
{
    json_t *json = json_array();
    for (int i = 0; i < vertices->count; i++)
        json_array_append_new(json, json_string(hd_vertex_name(hypergraph, vertices->at[i])));
    return json;
}

json_t *hd_size_to_json(double size)
{
    return size < 1e15 && size == floor(size) ? json_integer((json_int_t)size) : json_real(size);
}

json_t *hd_hypergraph_to_json(const hd_hypergraph *hypergraph)
{
    json_t *vertices = json_array(), *edges = json_array();
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        json_array_append_new(vertices, json_string(hd_vertex_name(hypergraph, v)));
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_hyperedge *edge = &hypergraph->edges.at[e];
        json_t *json = json_object();
        if (edge->name)
            json_object_set_new(json, "name", json_string(edge->name));
        if (edge->label)
            json_object_set_new(json, "label", json_string(edge->label));
        if (edge->directed) {
            json_object_set_new(json, "tail", hd_vertices_to_json(hypergraph, &edge->tail));
            json_object_set_new(json, "head", hd_vertices_to_json(hypergraph, &edge->head));
        } else {
            json_object_set_new(json, "members", hd_vertices_to_json(hypergraph, &edge->members));
        }
        json_array_append_new(edges, json);
    }
    json_t *sizes = hd_hypergraph_has_sizes(hypergraph) ? json_array() : NULL;
    json_t *labels = hypergraph->labels.count ? json_array() : NULL;
    for (int v = 0; sizes && v < hd_vertex_count(hypergraph); v++)
        json_array_append_new(sizes, hd_size_to_json(hd_vertex_size(hypergraph, v)));
    for (int v = 0; labels && v < hd_vertex_count(hypergraph); v++)
        json_array_append_new(labels, json_string(hd_vertex_label(hypergraph, v)));
    return json_pack("{s:o, s:o, s:o*, s:o*}", "vertices", vertices, "hyperedges", edges, "sizes",
                     sizes, "labels", labels);
}

bool hd_vertices_from_json(hd_ints *vertices, const hd_hypergraph *hypergraph, const json_t *json,
                           hd_error *error)
{
    if (!json_is_array(json))
        return hd_fail(error, "a list of vertices is missing");
    for (size_t i = 0; i < json_array_size(json); i++) {
        const char *name = json_string_value(json_array_get(json, i));
        if (!name)
            return hd_fail(error, "a vertex's name is not a string");
        HD_PUSH(vertices, hd_names_find(&hypergraph->vertices, name));
        if (HD_LAST(vertices) < 0)
            return hd_fail(error, "\"%s\" is not among the vertices", name);
    }
    return true;
}

static bool check_name(const char *name, hd_error *error)
{
    return !name || strlen(name) <= HD_MAX_NAME_BYTES ||
           hd_fail(error, "a name is over the name length limit of %d bytes", HD_MAX_NAME_BYTES);
}

static bool has_one_shape(const json_t *edge, hd_error *error)
{
    if (json_object_get(edge, "name") && !hd_json_string_at(edge, "name"))
        return hd_fail(error, "its \"name\" is not a string");
    if (json_object_get(edge, "label") && !hd_json_string_at(edge, "label"))
        return hd_fail(error, "its \"label\" is not a string");
    return !json_object_get(edge, "members") ||
           !(json_object_get(edge, "tail") || json_object_get(edge, "head")) ||
           hd_fail(error, "it has \"members\" beside \"tail\" or \"head\"");
}

static bool read_edge(hd_hypergraph *hypergraph, const json_t *json, hd_error *error)
{
    const char *name = hd_json_string_at(json, "name"), *label = hd_json_string_at(json, "label");
    const json_t *tail = json_object_get(json, "tail");
    hd_ints first = {0}, head = {0};
    const bool ok =
        has_one_shape(json, error) && check_name(name, error) && check_name(label, error) &&
        hd_vertices_from_json(&first, hypergraph, tail ? tail : json_object_get(json, "members"),
                              error) &&
        (!tail || hd_vertices_from_json(&head, hypergraph, json_object_get(json, "head"), error));
    if (ok && tail)
        hd_hypergraph_add_arc(hypergraph, name, &first, &head);
    else if (ok)
        hd_hypergraph_add_edge(hypergraph, name, first.at, first.count);
    if (ok)
        HD_LAST(&hypergraph->edges).label = hd_string_copy(label);
    HD_CLEAR(&first);
    HD_CLEAR(&head);
    return ok;
}

static bool read_sizes_and_labels(hd_hypergraph *hypergraph, const json_t *json, hd_error *error)
{
    const json_t *sizes = json_object_get(json, "sizes"), *labels = json_object_get(json, "labels");
    for (int v = 0; v < hd_vertex_count(hypergraph); v++) {
        const double size = json_number_value(json_array_get(sizes, (size_t)v));
        const char *label = json_string_value(json_array_get(labels, (size_t)v));
        if (sizes && (size <= 0 || size > HD_MAX_ZONE_SIZE))
            return hd_fail(error, "\"sizes\" has no number above 0 and up to %g for vertex %d",
                           HD_MAX_ZONE_SIZE, v + 1);
        if (labels && !label)
            return hd_fail(error, "\"labels\" has no string for vertex %d", v + 1);
        if (!check_name(label, error))
            return false;
        if (sizes)
            hd_vertex_set_size(hypergraph, v, size);
        hd_vertex_set_label(hypergraph, v, label);
    }
    return true;
}

static bool read_all(hd_hypergraph *hypergraph, const json_t *json, hd_error *error)
{
    const json_t *vertices = json_object_get(json, "vertices");
    const json_t *edges = json_object_get(json, "hyperedges");
    if (!json_is_array(vertices) || !json_is_array(edges))
        return hd_fail(error, "the lists \"vertices\" and \"hyperedges\" are needed");
    if (HD_MAX(json_array_size(vertices), json_array_size(edges)) > HD_MAX_VERTICES)
        return hd_fail(error, "over the limit of %d vertices or hyperedges", HD_MAX_VERTICES);
    for (size_t v = 0; v < json_array_size(vertices); v++) {
        const char *name = json_string_value(json_array_get(vertices, v));
        if (!check_name(name, error))
            return false;
        if (!name || hd_names_add(&hypergraph->vertices, name) != (int)v)
            return hd_fail(error, "vertex %zu has no name of its own", v + 1);
    }
    for (size_t e = 0; e < json_array_size(edges); e++)
        if (!read_edge(hypergraph, json_array_get(edges, e), error))
            return hd_error_prefix(error, "hyperedge %zu: ", e + 1);
    return read_sizes_and_labels(hypergraph, json, error);
}

hd_hypergraph *hd_hypergraph_from_json(const json_t *json, hd_error *error)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(0);
    if (read_all(hypergraph, json, error))
        return hypergraph;
    hd_hypergraph_free(hypergraph);
    return NULL;
}
