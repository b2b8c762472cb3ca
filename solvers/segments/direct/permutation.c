/* Linear hypergraphs of degree 2 whose hyperedges meet as a permutation graph.
 *
 * Each hyperedge runs from its place in one order, on the line y = 0, to its place in the other,
 * on y = 1. Two then cross exactly when they share a vertex, which goes to the crossing. Three
 * would be concurrent only if their pairs (bottom, top) were collinear. The top of the hyperedge
 * with place i is therefore shifted by i^2 modulo a prime, where no line meets a parabola thrice.
 */
#include "solvers/segments/direct/algorithms.h"

#include "solvers/segments/direct/permutation_graph.h"

typedef struct {
    slong bottom, top; /* the x of its ends, times `width` */
} strand;

static void place_at_height(hd_real_point *point, const strand *on, slong width)
{
    fmpq_mul_si(point->x.rational, point->y.rational, on->top - on->bottom);
    fmpq_add_si(point->x.rational, point->x.rational, on->bottom);
    hd_real divisor;
    hd_real_init(&divisor);
    hd_real_set_si(&divisor, width);
    hd_real_div(&point->x, &point->x, &divisor);
    hd_real_clear(&divisor);
}

static int compare_heights(const void *left, const void *right)
{
    return hd_real_compare(*(const hd_real *const *)left, *(const hd_real *const *)right);
}

/* Spaces the vertices of degree 1 evenly over the widest gap between the hyperedge's crossings. */
static void place_private_vertices(hd_segment_task *task, int edge, const strand *on, slong width)
{
    const hd_ints *members = &task->part->members.at[edge];
    hd_real zero, one, step, gap;
    hd_real_init(&zero);
    hd_real_init(&one);
    hd_real_init(&step);
    hd_real_init(&gap);
    hd_real_set_si(&one, 1);
    HD_VECTOR(const hd_real *) heights = {0};
    hd_ints private_vertices = {0};
    HD_PUSH(&heights, &zero);
    HD_PUSH(&heights, &one);
    for (int i = 0; i < members->count; i++)
        if (task->part->edges_of.at[members->at[i]].count == 1)
            HD_PUSH(&private_vertices, members->at[i]);
        else
            HD_PUSH(&heights, &task->points[members->at[i]].y);

    const hd_real *below = &zero;
    if (private_vertices.count > 0) {
        HD_SORT(&heights, compare_heights);
        for (int i = 1; i < heights.count; i++) {
            hd_real_sub(&gap, heights.at[i], heights.at[i - 1]);
            if (hd_real_compare(&gap, &step) > 0) {
                hd_real_set(&step, &gap);
                below = heights.at[i - 1];
            }
        }
        hd_real_set_si(&gap, private_vertices.count + 1);
        hd_real_div(&step, &step, &gap);
    }
    for (int i = 0; i < private_vertices.count; i++) {
        hd_real_point *point = &task->points[private_vertices.at[i]];
        hd_real_add(&point->y, below, &step);
        place_at_height(point, on, width);
        below = &point->y;
    }
    HD_CLEAR(&heights);
    HD_CLEAR(&private_vertices);
    hd_real_clear(&zero);
    hd_real_clear(&one);
    hd_real_clear(&step);
    hd_real_clear(&gap);
}

static bool draw(hd_segment_task *task, const int *first, const int *second)
{
    const hd_segment_part *part = task->part;
    const int count = part->edges.count;
    const slong prime = (slong)n_nextprime((ulong)count, 1), width = prime * count;
    strand *strands = HD_NEW(strand, count);
    for (int e = 0; e < count; e++)
        strands[e] =
            (strand){prime * first[e], prime * second[e] + (slong)first[e] * first[e] % prime};

    for (int v = 0; v < part->vertices.count && !hd_budget_spent(task->budget); v++) {
        const hd_ints *edges = &part->edges_of.at[v];
        if (edges->count < 2)
            continue;
        const strand *s = &strands[edges->at[0]], *t = &strands[edges->at[1]];
        const slong apart_below = labs(s->bottom - t->bottom), apart_above = labs(s->top - t->top);
        hd_real_set_fraction(&task->points[v].y, apart_below, apart_below + apart_above);
        place_at_height(&task->points[v], s, width);
    }
    for (int e = 0; e < count && !hd_budget_spent(task->budget); e++)
        place_private_vertices(task, e, &strands[e], width);
    free(strands);
    return task->budget->stop == HD_STOP_NONE;
}

hd_answer hd_segments_permutation(hd_segment_task *task)
{
    const hd_segment_part *part = task->part;
    if (part->degree > 2 || !part->linear)
        return HD_UNKNOWN;
    hd_graph meetings = {.vertex_count = part->edges.count};
    for (int v = 0; v < part->vertices.count; v++)
        if (part->edges_of.at[v].count == 2)
            hd_graph_add(&meetings, part->edges_of.at[v].at[0], part->edges_of.at[v].at[1]);
    int *first = HD_NEW(int, part->edges.count), *second = HD_NEW(int, part->edges.count);
    const bool drawn = hd_permutation_graph_orders(first, second, &meetings, task->budget) &&
                       draw(task, first, second);
    free(first);
    free(second);
    hd_graph_clear(&meetings);
    return drawn ? HD_YES : HD_UNKNOWN;
}
