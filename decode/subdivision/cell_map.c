#include "decode/subdivision/cell_map.h"

#include "base/partition.h"
#include "base/plane/embedding.h"

/* Contracting an edge between two vertices in the same sets keeps all that was connected so. */
static hd_partition merge_alike(const hd_graph *plan, const hd_lists *sets_of, bool merge_twins)
{
    const int n = sets_of->count;
    hd_partition cells = hd_partition_new(plan->vertex_count);
    for (int i = 0, coloured = n; i < plan->edges.count; i++) {
        const int u = plan->edges.at[i].u, v = plan->edges.at[i].v;
        if (u >= n && v >= n)
            hd_partition_join(&cells, u, v);
        else if (merge_twins && u < n && v < n && coloured > 2 &&
                 hd_ints_compare(&sets_of->at[u], &sets_of->at[v]) == 0)
            coloured -= hd_partition_join(&cells, u, v);
    }
    return cells;
}

/* Returns each plan vertex's cell, or -1 for a white that is not needed: the neighbours of one of
 * degree 3 are adjacent without it. */
static int *number_cells(hd_cell_map *cell_map, const hd_graph *plan, const hd_lists *sets_of,
                         bool merge_twins)
{
    const int n = sets_of->count;
    hd_partition cells = merge_alike(plan, sets_of, merge_twins);
    int *cell = hd_filled(plan->vertex_count, -1), *degree = HD_NEW(int, plan->vertex_count);
    for (int i = 0; i < plan->edges.count; i++) {
        degree[hd_partition_root(&cells, plan->edges.at[i].u)]++;
        degree[hd_partition_root(&cells, plan->edges.at[i].v)]++;
    }
    int outer = hd_partition_root(&cells, n);
    for (int white = n; white < plan->vertex_count; white++)
        if (degree[white] > degree[outer])
            outer = white;
    for (int v = 0; v < plan->vertex_count; v++) {
        const int root = hd_partition_root(&cells, v);
        if (cell[root] < 0 && (v < n || root == outer || degree[root] > 3)) {
            cell[root] = cell_map->members.count;
            HD_PUSH(&cell_map->members, (hd_ints){0});
        }
        cell[v] = cell[root];
        if (v < n)
            HD_PUSH(&cell_map->members.at[cell[v]], v);
    }
    cell_map->outer = cell[outer];
    free(degree);
    hd_partition_clear(&cells);
    return cell;
}

hd_cell_map hd_cell_map_new(const hd_graph *plan, const hd_set_system *system, bool simple,
                            bool merge_twins)
{
    const int most = plan->vertex_count;
    hd_cell_map cell_map = {.simple = simple,
                            .centre = HD_NEW(hd_xy, most),
                            .middle = HD_NEW(hd_xy, 3 * most),
                            .junction = HD_NEW(hd_xy, 6 * most)};
    hd_lists sets_of = hd_set_system_incidences(system);
    int *cell = number_cells(&cell_map, plan, &sets_of, merge_twins);
    hd_graph walls = {.vertex_count = cell_map.members.count};
    for (int i = 0; i < plan->edges.count; i++)
        if (cell[plan->edges.at[i].u] >= 0 && cell[plan->edges.at[i].v] >= 0)
            hd_graph_add(&walls, cell[plan->edges.at[i].u], cell[plan->edges.at[i].v]);
    hd_plane_graph triangulation;
    hd_planarity_test(&triangulation, NULL, &walls);
    hd_plane_graph_triangulate(&triangulation);
    cell_map.map = hd_region_map_new(triangulation, system->sets.count, most);
    for (int v = 0; v < sets_of.count; v++)
        for (int i = 0; i < sets_of.at[v].count; i++)
            hd_set_add(hd_sets_at(&cell_map.map, cell[v]), sets_of.at[v].at[i]);
    hd_graph_clear(&walls);
    free(cell);
    hd_lists_clear(&sets_of);
    return cell_map;
}

void hd_cell_map_clear(hd_cell_map *cell_map)
{
    hd_region_map_clear(&cell_map->map);
    hd_lists_clear(&cell_map->members);
    free(cell_map->centre);
    free(cell_map->middle);
    free(cell_map->junction);
    *cell_map = (hd_cell_map){0};
}

hd_graph hd_cell_map_plan(const hd_cell_map *cell_map, int vertex_count)
{
    int *vertex = HD_NEW(int, cell_map->members.count);
    for (int cell = 0; cell < cell_map->members.count; cell++)
        vertex[cell] =
            cell_map->members.at[cell].count ? cell_map->members.at[cell].at[0] : vertex_count++;
    hd_graph plan = hd_plane_graph_edges(&cell_map->map.graph);
    for (int i = 0; i < plan.edges.count; i++)
        plan.edges.at[i] = (hd_edge){vertex[plan.edges.at[i].u], vertex[plan.edges.at[i].v]};
    free(vertex);
    return plan;
}

double hd_cell_map_size(const hd_cell_map *cell_map, int cell)
{
    const hd_ints *members = &cell_map->members.at[cell];
    double size = cell_map->sizes ? 0 : members->count;
    for (int i = 0; cell_map->sizes && i < members->count; i++)
        size += cell_map->sizes[members->at[i]];
    return size;
}

int hd_cell_map_contrast(const hd_cell_map *cell_map, int u, int v)
{
    const hd_region_map *map = &cell_map->map;
    int count = 0;
    for (int w = 0; w < map->words; w++)
        count += __builtin_popcountll(hd_sets_at(map, u)[w] ^ hd_sets_at(map, v)[w]);
    return count;
}

double hd_cell_map_tension(const hd_cell_map *cell_map, int u, int v)
{
    if (u == cell_map->outer || v == cell_map->outer)
        return 2;
    const int contrast = hd_cell_map_contrast(cell_map, u, v);
    return 1 + 0.6 * contrast / (contrast + 2);
}

bool hd_cell_map_may_flip(int *holes, const hd_cell_map *cell_map, int dart)
{
    const hd_region_map *map = &cell_map->map;
    const hd_quad q = hd_quad_at(&map->graph, dart);
    *holes = 0;
    for (int w = 0; w < map->words; w++) {
        const hd_word closed = hd_sets_bridged(map, w, q.left, q.right, q.u, q.v);
        hd_word opened = hd_sets_bridged(map, w, q.u, q.v, q.left, q.right);
        if (cell_map->simple && (opened || closed))
            return false;
        *holes += __builtin_popcountll(closed) - __builtin_popcountll(opened);
        for (; opened; opened &= opened - 1)
            if (hd_region_map_flip_splits(map, dart, 64 * w + __builtin_ctzll(opened)))
                return false;
    }
    return cell_map->outlines ? q.left != q.right : hd_region_map_can_flip(map, dart);
}
