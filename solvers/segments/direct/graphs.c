/* Rank 2. Two edges at a vertex cannot meet again without one passing through the other's end, so
 * a crossing-free representation is a plane straight-line drawing, which every planar graph has.
 * For the same reason, the two-vertex hyperedges of any hypergraph must be planar.
 * If edges may cross, it is enough that no three points are collinear. */
#include "solvers/segments/direct/algorithms.h"

#include "base/map.h"
#include "base/plane/embedding.h"
#include "base/plane/grid_layout.h"

/* The hyperedges of two vertices. */
static hd_graph graph_of(const hd_segment_part *part)
{
    hd_graph graph = {.vertex_count = part->vertices.count};
    for (int e = 0; e < part->edges.count; e++)
        if (part->members.at[e].count == 2)
            hd_graph_add(&graph, part->members.at[e].at[0], part->members.at[e].at[1]);
    return graph;
}

static void draw_plane(hd_segment_task *task, const hd_plane_graph *embedding)
{
    const int count = task->part->vertices.count;
    hd_grid_point *grid = hd_grid_layout(embedding);
    hd_grid_point low = grid[0], high = grid[0];
    for (int v = 0; v < count; v++) {
        low = (hd_grid_point){HD_MIN(low.x, grid[v].x), HD_MIN(low.y, grid[v].y)};
        high = (hd_grid_point){HD_MAX(high.x, grid[v].x), HD_MAX(high.y, grid[v].y)};
    }
    for (int v = 0; v < count; v++) {
        hd_real_set_fraction(&task->points[v].x, grid[v].x - low.x, HD_MAX(high.x - low.x, 1));
        hd_real_set_fraction(&task->points[v].y, grid[v].y - low.y, HD_MAX(high.y - low.y, 1));
    }
    free(grid);
}

static void name_subdivision(hd_segment_task *task, const hd_edges *paths)
{
    hd_map edge_between = {0};
    for (int e = 0; e < task->part->edges.count; e++) {
        const hd_ints *ends = &task->part->members.at[e];
        if (ends->count == 2)
            hd_map_put(&edge_between, hd_pair_key(ends->at[0], ends->at[1]), e);
    }
    for (int i = 0; i < paths->count; i++)
        HD_PUSH(&task->edges,
                hd_map_get(&edge_between, hd_pair_key(paths->at[i].u, paths->at[i].v)));
    hd_ints_make_set(&task->edges);
    hd_map_clear(&edge_between);
    task->vertices = hd_planarity_branch_vertices(paths);
    task->obstruction = task->vertices.count == 5 ? HD_OBSTRUCTION_K5 : HD_OBSTRUCTION_K33;
}

hd_answer hd_segments_planar(hd_segment_task *task)
{
    const bool is_graph = task->part->rank == 2;
    if (!is_graph && !task->crossing_free)
        return HD_UNKNOWN;
    hd_graph graph = graph_of(task->part);
    hd_plane_graph embedding;
    hd_edges paths = {0};
    hd_answer answer = HD_UNKNOWN;
    if (hd_planarity_test(&embedding, task->crossing_free ? &paths : NULL, &graph)) {
        if (is_graph) {
            draw_plane(task, &embedding);
            answer = HD_YES;
        }
        hd_plane_graph_clear(&embedding);
    } else if (task->crossing_free) {
        name_subdivision(task, &paths);
        answer = HD_NO;
    }
    HD_CLEAR(&paths);
    hd_graph_clear(&graph);
    return answer;
}

/* The corners of a regular n-gon of radius n^2, rounded to integers. Each is over 13 away from the
 * chord of its neighbours before rounding, so they stay in convex position. */
hd_answer hd_segments_convex(hd_segment_task *task)
{
    if (task->part->rank > 2 || task->crossing_free)
        return HD_UNKNOWN;
    const int count = task->part->vertices.count;
    const slong radius = (slong)count * count;
    for (int v = 0; v < count; v++) {
        const double angle = 2 * M_PI * v / count;
        hd_real_set_fraction(&task->points[v].x, radius + lround((double)radius * sin(angle)),
                             2 * radius);
        hd_real_set_fraction(&task->points[v].y, radius + lround((double)radius * cos(angle)),
                             2 * radius);
    }
    return HD_YES;
}
