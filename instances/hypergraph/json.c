/* The `instance` of a result or a formula: {"vertices": [...], "hyperedges": [{...}, ...]}. */
#include "instances/hypergraph/hypergraph.h"

#include "base/limits.h"

#include <string.h>

json_t *hd_vertices_to_json(const hd_hypergraph *hypergraph, const hd_ints *vertices)
{
    json_t *json = json_array();
    for (int i = 0; i < vertices->count; i++)
        json_array_append_new(json, json_string(hd_vertex_name(hypergraph, vertices->at[i])));
    return json;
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
        if (edge->directed) {
            json_object_set_new(json, "tail", hd_vertices_to_json(hypergraph, &edge->tail));
            json_object_set_new(json, "head", hd_vertices_to_json(hypergraph, &edge->head));
        } else {
            json_object_set_new(json, "members", hd_vertices_to_json(hypergraph, &edge->members));
        }
        json_array_append_new(edges, json);
    }
    return json_pack("{s:o, s:o}", "vertices", vertices, "hyperedges", edges);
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

static bool read_edge(hd_hypergraph *hypergraph, const json_t *json, hd_error *error)
{
    const char *name = hd_json_string_at(json, "name");
    const json_t *tail = json_object_get(json, "tail");
    hd_ints first = {0}, head = {0};
    const bool ok =
        check_name(name, error) &&
        hd_vertices_from_json(&first, hypergraph, tail ? tail : json_object_get(json, "members"),
                              error) &&
        (!tail || hd_vertices_from_json(&head, hypergraph, json_object_get(json, "head"), error));
    if (ok && tail)
        hd_hypergraph_add_arc(hypergraph, name, &first, &head);
    else if (ok)
        hd_hypergraph_add_edge(hypergraph, name, first.at, first.count);
    HD_CLEAR(&first);
    HD_CLEAR(&head);
    return ok;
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
    return true;
}

hd_hypergraph *hd_hypergraph_from_json(const json_t *json, hd_error *error)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(0);
    if (read_all(hypergraph, json, error))
        return hypergraph;
    hd_hypergraph_free(hypergraph);
    return NULL;
}
