#include "instances/planarity/paths.h"

json_t *hd_planarity_paths_to_json(const hd_lists *paths, const hd_planarity_graph *links)
{
    json_t *json = json_array();
    for (int p = 0; p < paths->count; p++) {
        json_t *path = json_array();
        for (int i = 0; i < paths->at[p].count; i++)
            json_array_append_new(path, hd_node_to_json(links, paths->at[p].at[i]));
        json_array_append_new(json, path);
    }
    return json;
}

bool hd_planarity_paths_from_json(hd_lists *paths, const json_t *json,
                                  const hd_planarity_graph *links, hd_error *why)
{
    if (!json_is_array(json))
        return hd_refuse(why, "the list \"paths\" is missing");
    for (size_t p = 0; p < json_array_size(json); p++) {
        const json_t *nodes = json_array_get(json, p);
        if (json_array_size(nodes) < 2)
            return hd_refuse(why, "path %zu does not have two ends", p + 1);
        HD_PUSH(paths, (hd_ints){0});
        hd_ints *path = &HD_LAST(paths);
        for (size_t i = 0; i < json_array_size(nodes); i++) {
            HD_PUSH(path, hd_node_from_json(links, json_array_get(nodes, i)));
            if (HD_LAST(path) < 0)
                return hd_refuse(why, "entry %zu of path %zu is no vertex or hub", i + 1, p + 1);
        }
    }
    return true;
}

hd_ints hd_planarity_paths_ends(const hd_lists *paths)
{
    hd_ints ends = {0};
    for (int p = 0; p < paths->count; p++) {
        HD_PUSH(&ends, paths->at[p].at[0]);
        HD_PUSH(&ends, HD_LAST(&paths->at[p]));
    }
    hd_ints_make_set(&ends);
    return ends;
}

hd_ints hd_planarity_paths_hyperedges(const hd_lists *paths, const hd_planarity_graph *links)
{
    hd_ints edges = {0};
    for (int p = 0; p < paths->count; p++)
        for (int i = 0; i < paths->at[p].count; i++)
            if (paths->at[p].at[i] >= links->first_hub[0])
                HD_PUSH(&edges, hd_planarity_graph_hyperedge(links, paths->at[p].at[i]));
    hd_ints_make_set(&edges);
    return edges;
}

hd_lists hd_kuratowski_paths(const hd_edges *obstruction, int node_count)
{
    hd_lists neighbours = hd_graph_neighbours(&(hd_graph){node_count, *obstruction}), paths = {0};
    for (int start = 0; start < node_count; start++) {
        for (int i = 0; neighbours.at[start].count > 2 && i < neighbours.at[start].count; i++) {
            hd_ints path = hd_ints_from((const int[]){start, neighbours.at[start].at[i]}, 2);
            while (neighbours.at[HD_LAST(&path)].count == 2) {
                const int *both = neighbours.at[HD_LAST(&path)].at;
                HD_PUSH(&path, both[both[0] == path.at[path.count - 2]]);
            }
            if (start < HD_LAST(&path))
                HD_PUSH(&paths, path);
            else
                HD_CLEAR(&path);
        }
    }
    hd_lists_clear(&neighbours);
    return paths;
}

static bool joined(const hd_lists *paths, int a, int b)
{
    for (int p = 0; p < paths->count; p++) {
        const int first = paths->at[p].at[0], last = HD_LAST(&paths->at[p]);
        if ((first == a && last == b) || (first == b && last == a))
            return true;
    }
    return false;
}

hd_ints hd_kuratowski_branches(const hd_lists *paths)
{
    hd_ints ends = hd_planarity_paths_ends(paths), branches = {0};
    for (int side = 0; side < 2; side++)
        for (int i = 0; i < ends.count; i++)
            if (joined(paths, ends.at[0], ends.at[i]) == side)
                HD_PUSH(&branches, ends.at[i]);
    HD_CLEAR(&ends);
    return branches;
}
