/* libplanarity cannot be interrupted, so a large graph goes to a child process. */
#include "solvers/planarity/direct.h"

#include "base/file.h"
#include "base/plane/embedding.h"
#include "solvers/backends/child.h"

#include <unistd.h>

enum { MOST_IN_PROCESS = 50000 }; /* nodes and edges */
enum { EXIT_PLANAR = 10, EXIT_NOT_PLANAR = 20 };

/* Lists the nodes breadth first, and sets each one's place in that list. */
static hd_ints near_order(int *place, const hd_graph *graph)
{
    hd_lists neighbours = hd_graph_neighbours(graph);
    hd_ints order = {0};
    for (int root = 0, done = 0; root < graph->vertex_count; root++) {
        if (place[root] >= 0)
            continue;
        place[root] = order.count;
        HD_PUSH(&order, root);
        for (; done < order.count; done++) {
            const hd_ints *around = &neighbours.at[order.at[done]];
            for (int i = 0; i < around->count; i++)
                if (place[around->at[i]] < 0) {
                    place[around->at[i]] = order.count;
                    HD_PUSH(&order, around->at[i]);
                }
        }
    }
    hd_lists_clear(&neighbours);
    return order;
}

/* The time goes into cache misses, so neighbours are given numbers that are close. */
static void draw(hd_plane_answer *answer, const hd_graph *graph)
{
    int *place = hd_filled(graph->vertex_count, -1);
    hd_ints order = near_order(place, graph);
    hd_graph renumbered = {.vertex_count = graph->vertex_count};
    for (int i = 0; i < graph->edges.count; i++)
        hd_graph_add(&renumbered, place[graph->edges.at[i].u], place[graph->edges.at[i].v]);
    hd_plane_graph embedding = {0};
    hd_edges *found = &answer->obstruction;
    answer->planar = hd_planarity_test(&embedding, found, &renumbered) ? HD_YES : HD_NO;
    for (int i = 0; i < found->count; i++)
        found->at[i] = (hd_edge){order.at[found->at[i].u], order.at[found->at[i].v]};
    if (answer->planar == HD_YES) {
        hd_grid_point *points = hd_grid_layout(&embedding);
        answer->points = HD_NEW(hd_grid_point, graph->vertex_count);
        for (int v = 0; v < graph->vertex_count; v++)
            answer->points[v] = points[place[v]];
        free(points);
    }
    hd_plane_graph_clear(&embedding);
    hd_graph_clear(&renumbered);
    HD_CLEAR(&order);
    free(place);
}

static int draw_and_report(void *context)
{
    const hd_graph *graph = context;
    hd_plane_answer answer = {0};
    draw(&answer, graph);
    const bool planar = answer.planar == HD_YES;
    const bool sent = planar
                          ? hd_file_write_all(STDOUT_FILENO, (const char *)answer.points,
                                              (size_t)graph->vertex_count * sizeof(hd_grid_point))
                          : hd_file_write_all(STDOUT_FILENO, (const char *)answer.obstruction.at,
                                              (size_t)answer.obstruction.count * sizeof(hd_edge));
    return !sent ? 1 : planar ? EXIT_PLANAR : EXIT_NOT_PLANAR;
}

bool hd_draw_plane(hd_plane_answer *answer, const hd_graph *graph, hd_budget *budget,
                   hd_error *error)
{
    *answer = (hd_plane_answer){0};
    if (graph->vertex_count + graph->edges.count <= MOST_IN_PROCESS) {
        draw(answer, graph);
        return true;
    }
    hd_child child;
    bool ok = hd_child_run(&child, draw_and_report, (void *)graph, budget, error);
    if (ok && !child.stopped && child.exit_status == EXIT_PLANAR) {
        answer->planar = HD_YES;
        answer->points = HD_COPY(hd_grid_point, child.output.bytes, graph->vertex_count);
    } else if (ok && !child.stopped && child.exit_status == EXIT_NOT_PLANAR) {
        const int count = (int)(child.output.size / sizeof(hd_edge));
        answer->planar = HD_NO;
        answer->obstruction = (hd_edges){HD_COPY(hd_edge, child.output.bytes, count), count, count};
    } else if (ok && !child.stopped) {
        ok = hd_fail_internal(error, "the planarity test died; it may have run out of memory");
    }
    hd_child_clear(&child);
    return ok;
}

void hd_plane_answer_clear(hd_plane_answer *answer)
{
    free(answer->points);
    HD_CLEAR(&answer->obstruction);
}
