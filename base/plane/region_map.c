#include "base/plane/region_map.h"

#include "base/partition.h"

hd_region_map hd_region_map_new(hd_plane_graph triangulation, int set_count, int most_vertices)
{
    const int words = HD_MAX(hd_set_words(set_count), 1);
    const hd_region_map map = {triangulation, set_count, words,
                               HD_NEW(hd_word, (size_t)most_vertices * (size_t)words),
                               HD_NEW(int, most_vertices)};
    for (int dart = 0; dart < triangulation.darts.count; dart++)
        map.degree[hd_dart_head(&triangulation, dart)]++;
    return map;
}

void hd_region_map_clear(hd_region_map *map)
{
    hd_plane_graph_clear(&map->graph);
    free(map->sets);
    free(map->degree);
    *map = (hd_region_map){0};
}

bool hd_region_map_can_flip(const hd_region_map *map, int dart)
{
    const hd_quad quad = hd_quad_at(&map->graph, dart);
    if (map->degree[quad.u] <= 3 || map->degree[quad.v] <= 3)
        return false;
    const int lesser = map->degree[quad.left] < map->degree[quad.right] ? quad.left : quad.right;
    return hd_plane_graph_find(&map->graph, lesser, quad.left + quad.right - lesser) < 0;
}

void hd_region_map_flip(hd_region_map *map, int dart)
{
    hd_plane_graph *graph = &map->graph;
    const hd_quad quad = hd_quad_at(graph, dart);
    hd_plane_graph_move_edge(graph, dart, hd_dart_next(graph, dart ^ 1) ^ 1,
                             hd_dart_next(graph, dart) ^ 1);
    map->degree[quad.u]--;
    map->degree[quad.v]--;
    map->degree[quad.left]++;
    map->degree[quad.right]++;
}

/* The next dart of a rim: the other one that leaves the set in the triangle to the left. */
static int along_rim(const hd_region_map *map, int dart, int set)
{
    const int turned = hd_dart_next(&map->graph, dart);
    return hd_set_has(hd_sets_at(map, hd_dart_head(&map->graph, turned)), set)
               ? hd_dart_along_face(&map->graph, dart) ^ 1
               : turned;
}

bool hd_region_map_flip_splits(const hd_region_map *map, int dart, int set)
{
    const hd_plane_graph *graph = &map->graph;
    const bool inside = hd_set_has(hd_sets_at(map, hd_dart_tail(graph, dart)), set);
    const int one = hd_dart_next(graph, dart) ^ !inside;
    const int other = hd_dart_next(graph, dart ^ 1) ^ !inside;
    /* Both curves are followed at once, as the shorter one decides. */
    for (int a = one, b = other;;) {
        a = along_rim(map, a, set);
        b = along_rim(map, b, set);
        if (a == one || b == other)
            return false;
        if (a == other || b == one)
            return true;
    }
}

void hd_region_map_move(hd_region_map *map, int vertex, int dart)
{
    hd_plane_graph *graph = &map->graph;
    int spoke = graph->first.at[vertex];
    const int second = hd_dart_along_face(graph, dart);
    const int sides[] = {dart, second, hd_dart_along_face(graph, second)};
    for (int i = 0; i < 3; i++, spoke = hd_dart_next(graph, spoke)) {
        map->degree[hd_dart_head(graph, spoke)]--;
        map->degree[hd_dart_tail(graph, sides[i])]++;
        hd_plane_graph_move_edge(graph, spoke, hd_dart_previous(graph, spoke), sides[i]);
    }
}

void hd_region_map_insert(hd_region_map *map, int vertex, int dart)
{
    hd_plane_graph *graph = &map->graph;
    const int second = hd_dart_along_face(graph, dart);
    const int sides[] = {dart, second, hd_dart_along_face(graph, second)};
    for (int i = 0, spoke = -1; i < 3; i++) {
        const int corner = hd_dart_tail(graph, sides[i]);
        spoke = hd_plane_graph_add_edge(graph, vertex, spoke, corner, sides[i]);
        map->degree[corner]++;
    }
    map->degree[vertex] = 3;
}

void hd_region_map_remove(hd_region_map *map, int vertex)
{
    hd_plane_graph *graph = &map->graph;
    for (; map->degree[vertex] > 0; map->degree[vertex]--) {
        map->degree[hd_dart_head(graph, graph->first.at[vertex])]--;
        hd_plane_graph_remove_edge(graph, graph->first.at[vertex]);
    }
}

static int count_parts(const hd_region_map *map, const hd_ints *members, int set)
{
    hd_partition parts = hd_partition_new(members->count);
    for (int i = 0; i < members->count; i++)
        HD_DARTS_AROUND(dart, &map->graph, members->at[i]) {
            const int other = hd_dart_head(&map->graph, dart);
            if (hd_set_has(hd_sets_at(map, other), set))
                hd_partition_join(&parts, i, hd_ints_search(members, other));
        }
    const int count = parts.classes;
    hd_partition_clear(&parts);
    return count;
}

/* `seen` holds, for each dart, the last set on whose rim it was. */
static int count_curves(int *seen, const hd_region_map *map, const hd_ints *members, int set)
{
    int count = 0;
    for (int i = 0; i < members->count; i++)
        HD_DARTS_AROUND(start, &map->graph, members->at[i]) {
            if (seen[start] == set ||
                hd_set_has(hd_sets_at(map, hd_dart_head(&map->graph, start)), set))
                continue;
            count++;
            for (int dart = start; seen[dart] != set; dart = along_rim(map, dart, set))
                seen[dart] = set;
        }
    return count;
}

void hd_region_map_count(int *parts, int *curves, const hd_region_map *map)
{
    hd_lists members = hd_lists_new(map->set_count);
    for (int v = 0; v < map->graph.first.count; v++)
        HD_SET_EACH(set, hd_sets_at(map, v), map->words)
            if (map->degree[v] > 0)
                HD_PUSH(&members.at[set], v);
    int *seen = hd_filled(map->graph.darts.count, -1);
    for (int set = 0; set < map->set_count; set++) {
        parts[set] = count_parts(map, &members.at[set], set);
        curves[set] = count_curves(seen, map, &members.at[set], set);
    }
    free(seen);
    hd_lists_clear(&members);
}
