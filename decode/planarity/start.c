/* Tutte's barycentric drawing needs a triangulation. So each face gets a ring of helpers, one
 * beside each dart, round a centre. The ring of the outer face is pinned to a circle instead. */
#include "decode/planarity/start.h"

#include "base/plane/grid_layout.h"

int hd_start_outer_dart(const hd_plane_graph *graph, hd_random *random)
{
    int face_count, *face = hd_plane_graph_faces(&face_count, graph);
    int *length = HD_NEW(int, face_count), best = 0;
    for (int dart = 0; dart < graph->darts.count; dart++)
        length[face[dart]]++;
    const int tries = random ? 1 + hd_random_below(random, 8) : graph->darts.count;
    for (int i = 0; i < tries; i++) {
        const int dart = random ? hd_random_below(random, graph->darts.count) : i;
        best = i == 0 || length[face[dart]] > length[face[best]] ? dart : best;
    }
    free(length);
    free(face);
    return best;
}

/* The nodes are the graph's own, then a helper for each dart, then a centre for each face. */
static hd_lists helped_neighbours(const hd_plane_graph *graph)
{
    const int n = graph->first.count, darts = graph->darts.count;
    int face_count, *face = hd_plane_graph_faces(&face_count, graph);
    hd_graph helped = {.vertex_count = n + darts + face_count};
    for (int dart = 0; dart < darts; dart++) {
        if (dart % 2)
            hd_graph_add(&helped, hd_dart_tail(graph, dart), hd_dart_head(graph, dart));
        hd_graph_add(&helped, n + dart, hd_dart_tail(graph, dart));
        hd_graph_add(&helped, n + dart, hd_dart_head(graph, dart));
        hd_graph_add(&helped, n + dart, n + hd_dart_along_face(graph, dart));
        hd_graph_add(&helped, n + dart, n + darts + face[dart]);
    }
    const hd_lists neighbours = hd_graph_neighbours(&helped);
    hd_graph_clear(&helped);
    free(face);
    return neighbours;
}

static void pin_ring(hd_xy *helpers, bool *pinned, const hd_plane_graph *graph, int outer_dart)
{
    int length = 0;
    for (int dart = outer_dart; !pinned[dart]; dart = hd_dart_along_face(graph, dart), length++)
        pinned[dart] = true;
    const double radius = fmax(length / (2 * M_PI), sqrt(graph->first.count));
    for (int i = 0, dart = outer_dart; i < length; i++, dart = hd_dart_along_face(graph, dart)) {
        const double angle = 2 * M_PI * i / length;
        helpers[dart] = (hd_xy){radius * cos(angle), radius * sin(angle)};
    }
}

void hd_start_round(hd_xy *at, const hd_plane_graph *graph, int outer_dart)
{
    const int n = graph->first.count, rounds = 60 + 12 * (int)sqrt(n);
    const double overshoot = 1.7;
    hd_lists neighbours = helped_neighbours(graph);
    hd_xy *all = HD_NEW(hd_xy, neighbours.count);
    bool *pinned = HD_NEW(bool, neighbours.count);
    pin_ring(all + n, pinned + n, graph, outer_dart);
    for (int round = 0; round < rounds; round++)
        for (int node = 0; node < neighbours.count; node++) {
            const hd_ints *around = &neighbours.at[node];
            hd_xy sum = {0, 0};
            for (int i = 0; i < around->count; i++)
                sum = hd_xy_add(sum, all[around->at[i]]);
            if (!pinned[node])
                all[node] = hd_xy_mix(all[node], hd_xy_scale(sum, 1.0 / around->count), overshoot);
        }
    for (int v = 0; v < n; v++)
        at[v] = all[v];
    free(pinned);
    free(all);
    hd_lists_clear(&neighbours);
}

void hd_start_on_grid(hd_xy *at, const hd_plane_graph *graph)
{
    hd_grid_point *points = hd_grid_layout(graph);
    const double unit = 1.5 / sqrt(graph->first.count);
    for (int v = 0; v < graph->first.count; v++)
        at[v] = (hd_xy){points[v].x * unit, points[v].y * unit * sqrt(3)};
    free(points);
}
