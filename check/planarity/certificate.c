/* The evidence is a set of paths that share only their ends. A plane drawing of the planarity graph
 * would hold one of the graph that they subdivide, so it is enough that this is not planar. */
#include "check/planarity/certificate.h"

#include "check/geometry/kuratowski.h"
#include "check/planarity/schnyder.h"
#include "instances/planarity/paths.h"

#include <string.h>

static bool follows_links(const hd_ints *path, int number, bool *used,
                          const hd_planarity_graph *links, hd_error *why)
{
    for (int i = 1; i < path->count; i++) {
        if (!hd_planarity_graph_has(links, path->at[i - 1], path->at[i]))
            return hd_refuse(why, "entries %d and %d of path %d are not linked", i, i + 1, number);
        if (i + 1 < path->count && used[path->at[i]])
            return hd_refuse(why, "entry %d of path %d is used twice", i + 1, number);
        used[path->at[i]] = true;
    }
    return true;
}

static bool visits_core(const hd_lists *paths, const json_t *core, const hd_planarity_graph *links,
                        hd_error *why)
{
    hd_ints edges = hd_planarity_paths_hyperedges(paths, links);
    json_t *visited = hd_ints_to_json(&edges);
    const bool same = !core || json_equal(core, visited);
    json_decref(visited);
    HD_CLEAR(&edges);
    return same || hd_refuse(why, "\"core\" is not the hyperedges that the paths visit");
}

/* Finds the simple graph that the paths subdivide. Its vertices are their ends, in order. */
static bool read_subdivided(hd_graph *graph, const json_t *json, const json_t *core,
                            const hd_planarity_graph *links, hd_error *why)
{
    hd_lists paths = {0};
    bool ok = hd_planarity_paths_from_json(&paths, json_object_get(json, "paths"), links, why);
    hd_ints ends = ok ? hd_planarity_paths_ends(&paths) : (hd_ints){0};
    bool *used = HD_NEW(bool, links->graph.vertex_count);
    for (int i = 0; i < ends.count; i++)
        used[ends.at[i]] = true;
    graph->vertex_count = ends.count;
    for (int p = 0; ok && p < paths.count; p++) {
        const hd_ints *path = &paths.at[p];
        ok = follows_links(path, p + 1, used, links, why);
        hd_graph_add(graph, hd_ints_search(&ends, path->at[0]),
                     hd_ints_search(&ends, HD_LAST(path)));
    }
    ok = ok && visits_core(&paths, core, links, why);
    hd_graph_simplify(graph);
    free(used);
    HD_CLEAR(&ends);
    hd_lists_clear(&paths);
    return ok;
}

static bool is_kuratowski(const hd_graph *graph, const json_t *json, hd_error *why)
{
    const char *name = hd_json_string_at(json, "graph");
    hd_ints branches = {0};
    bool ok = hd_check_kuratowski(&branches, &graph->edges, why);
    if (ok && (branches.count != graph->vertex_count ||
               json_array_size(json_object_get(json, "paths")) != (size_t)graph->edges.count))
        ok = hd_refuse(why, "there is not one path for each edge of K5 or K3,3");
    const char *found = branches.count == 5 ? "K5" : "K3,3";
    if (ok && (!name || strcmp(name, found) != 0))
        ok = hd_refuse(why, "the paths subdivide %s, and \"graph\" says otherwise", found);
    HD_CLEAR(&branches);
    return ok;
}

hd_answer hd_check_planarity_certificate(const json_t *certificate, const hd_planarity_graph *links,
                                         hd_budget *budget, hd_error *why)
{
    const json_t *kuratowski = json_object_get(certificate, "kuratowski");
    const json_t *evidence = kuratowski ? kuratowski : json_object_get(certificate, "schnyder");
    if (!evidence)
        return HD_UNKNOWN;
    hd_graph graph = {0};
    const json_t *core = json_object_get(certificate, "core");
    hd_answer verdict = read_subdivided(&graph, evidence, core, links, why) ? HD_YES : HD_NO;
    if (verdict == HD_YES && kuratowski)
        verdict = is_kuratowski(&graph, kuratowski, why) ? HD_YES : HD_NO;
    else if (verdict == HD_YES)
        verdict = hd_check_no_orders(json_object_get(evidence, "refutation"), &graph, budget, why);
    hd_graph_clear(&graph);
    return verdict;
}
