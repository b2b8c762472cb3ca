/* The shift method of de Fraysseix, Pach and Pollack, with Chrobak and Payne's relative offsets.
 * Vertices are added in an order in which each covers a stretch of the upper contour. The contour
 * has slopes of 1 and -1 only, so after it is widened by two the new vertex sees all the stretch.
 */
#include "base/plane/grid_layout.h"

#include "base/plane/canonical_order.h"

hd_grid_point *hd_grid_layout_triangulation(const hd_plane_graph *triangulation, int base)
{
    const int n = triangulation->first.count;
    hd_canonical_step *steps = hd_canonical_order(triangulation, base);

    /* Until the end, x is the offset from the vertex whose `beside` or `below` this one is. */
    hd_grid_point *point = HD_NEW(hd_grid_point, n);
    int *beside = hd_filled(n, -1), *below = hd_filled(n, -1);
    beside[hd_dart_tail(triangulation, base)] = hd_dart_head(triangulation, base);
    for (int i = 0; i < n - 2; i++) {
        const int vertex = steps[i].vertex, left = steps[i].left, right = steps[i].right;
        const int covered = beside[left];
        point[covered].x++;
        point[right].x++;
        int width = point[right].x, before_right = left;
        for (int w = covered; w != right; w = beside[w]) {
            width += point[w].x;
            before_right = w;
        }
        point[vertex].x = (width + point[right].y - point[left].y) / 2;
        point[vertex].y = (width + point[right].y + point[left].y) / 2;
        point[right].x = width - point[vertex].x;
        if (covered != right) {
            point[covered].x -= point[vertex].x;
            below[vertex] = covered;
            beside[before_right] = -1;
        }
        beside[left] = vertex;
        beside[vertex] = right;
    }

    hd_ints order = {0};
    HD_PUSH(&order, hd_dart_tail(triangulation, base));
    while (order.count) {
        const int vertex = HD_POP(&order), children[] = {beside[vertex], below[vertex]};
        for (int i = 0; i < 2; i++)
            if (children[i] >= 0) {
                point[children[i]].x += point[vertex].x;
                HD_PUSH(&order, children[i]);
            }
    }
    HD_CLEAR(&order);
    free(below);
    free(beside);
    free(steps);
    return point;
}

hd_grid_point *hd_grid_layout(const hd_plane_graph *graph)
{
    hd_plane_graph full = hd_plane_graph_copy(graph);
    while (full.first.count < 3)
        hd_plane_graph_add_vertex(&full);
    hd_plane_graph_triangulate(&full);
    hd_grid_point *points = hd_grid_layout_triangulation(&full, 0);
    hd_plane_graph_clear(&full);
    return points;
}
