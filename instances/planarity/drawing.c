#include "instances/planarity/drawing.h"

json_t *hd_planarity_drawing_to_json(const hd_polygon *nodes, const hd_planarity_graph *links)
{
    const hd_hypergraph *hypergraph = links->hypergraph;
    json_t *points = json_object(), *hubs = json_array();
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        json_object_set_new(points, hd_vertex_name(hypergraph, v), hd_point_to_json(&nodes->at[v]));
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_polygon own = {nodes->at + links->first_hub[e], hd_hub_count(links, e), 0};
        json_array_append_new(hubs, hd_polygon_to_json(&own));
    }
    return json_pack("{s:o, s:o}", "points", points, "hubs", hubs);
}

static bool read_points(hd_polygon *nodes, const json_t *points, const hd_hypergraph *hypergraph,
                        hd_error *error)
{
    for (int v = 0; v < hd_vertex_count(hypergraph); v++) {
        const char *name = hd_vertex_name(hypergraph, v);
        const json_t *point = json_object_get(points, name);
        if (!point)
            return hd_refuse(error, "the vertex %s has no point", name);
        if (!hd_point_from_json(hd_polygon_extend(nodes), point, error))
            return hd_error_prefix(error, "the vertex %s: ", name);
    }
    return json_object_size(points) == (size_t)nodes->count ||
           hd_refuse(error, "a point belongs to no vertex");
}

bool hd_planarity_drawing_from_json(hd_polygon *nodes, const json_t *json,
                                    const hd_planarity_graph *links, hd_error *error)
{
    const json_t *points = json_object_get(json, "points"), *hubs = json_object_get(json, "hubs");
    const int m = links->hypergraph->edges.count;
    if (!json_is_object(points) || !json_is_array(hubs))
        return hd_fail(error, "the object \"points\" and the list \"hubs\" are needed");
    if (!read_points(nodes, points, links->hypergraph, error))
        return false;
    if (json_array_size(hubs) != (size_t)m)
        return hd_refuse(error, "there are %zu lists of hubs for %d hyperedge%s",
                         json_array_size(hubs), m, hd_plural(m));
    for (int e = 0; e < m; e++) {
        if (!hd_polygon_from_json(nodes, json_array_get(hubs, (size_t)e), error))
            return hd_error_prefix(error, "hyperedge %d: ", e + 1);
        if (nodes->count != links->first_hub[e + 1])
            return hd_refuse(error, "hyperedge %d needs %d hub%s", e + 1, hd_hub_count(links, e),
                             hd_plural(hd_hub_count(links, e)));
    }
    return true;
}
