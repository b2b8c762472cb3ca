/* Linear hypergraphs whose incidence graph is plane with all hyperedges on the outer face.
 *
 * Number the hyperedges in their order round that face. A vertex is then a set of numbers, and no
 * two such sets interleave. Hyperedge p takes tangent p of a parabola, and a vertex sits where its
 * first and last tangents meet. Tangents p < q meet within both segments only if p has a vertex
 * that reaches q and q one that reaches p; these do not interleave, so p and q share a vertex.
 *
 * The middle hyperedges of a vertex of degree 3 or more fan out from it towards the arc instead.
 * Each wedge of the fan is a triangle that nothing else enters, and the hyperedges numbered
 * between its sides are drawn in the same way on that triangle's own parabola. */
#include "solvers/segments/direct/algorithms.h"

#include "base/plane/embedding.h"
#include "solvers/segments/direct/parabola.h"

typedef struct {
    int vertex;
    hd_ints numbers; /* two or more, rising */
} fan;

typedef HD_VECTOR(hd_parabola) wedge_stack;

/* The hyperedges in their order round a node that is joined to them all; empty if that graph is
 * not planar. */
static hd_ints order_round_face(const hd_segment_part *part)
{
    hd_graph graph = hd_segment_part_incidence_graph(part);
    const int outside = graph.vertex_count++;
    for (int e = 0; e < part->edges.count; e++)
        hd_graph_add(&graph, outside, part->vertices.count + e);
    hd_ints order = {0};
    hd_plane_graph embedding;
    if (hd_planarity_test(&embedding, NULL, &graph)) {
        HD_DARTS_AROUND(dart, &embedding, outside)
            HD_PUSH(&order, hd_dart_head(&embedding, dart) - part->vertices.count);
        hd_plane_graph_clear(&embedding);
    }
    hd_graph_clear(&graph);
    return order;
}

/* From left to right, and a fan before those inside it. */
static int compare_fans(const void *left, const void *right)
{
    const hd_ints *a = &((const fan *)left)->numbers, *b = &((const fan *)right)->numbers;
    return a->at[0] != b->at[0] ? a->at[0] - b->at[0] : HD_LAST(b) - HD_LAST(a);
}

/* A vertex of degree 1 gets a second number, of its own, just after its hyperedge's. */
static fan *number_fans(int *number_count, const hd_segment_part *part, const hd_ints *order)
{
    fan *fans = HD_NEW(fan, part->vertices.count);
    int next = 0;
    for (int i = 0; i < order->count; i++) {
        const hd_ints *members = &part->members.at[order->at[i]];
        const int own = next++;
        for (int k = 0; k < members->count; k++) {
            const int v = members->at[k];
            fans[v].vertex = v;
            HD_PUSH(&fans[v].numbers, own);
            if (part->edges_of.at[v].count == 1)
                HD_PUSH(&fans[v].numbers, next++);
        }
    }
    qsort(fans, (size_t)part->vertices.count, sizeof *fans, compare_fans);
    *number_count = next;
    return fans;
}

/* Pushes the wedges that have room for a hyperedge, the leftmost last. On a middle hyperedge, the
 * wedge to the right uses only the share `reach` of the side. */
static void push_wedges(wedge_stack *wedges, const hd_ints *numbers, const hd_real_point *apex,
                        const hd_real *reach)
{
    const int outer = wedges->count - 1;
    for (int i = numbers->count - 1; i > 0; i--) {
        const int low = numbers->at[i - 1], high = numbers->at[i];
        if (high - low < 2)
            continue;
        hd_parabola wedge;
        hd_parabola_init(&wedge, low, high);
        hd_real_point_set(&wedge.apex, apex);
        hd_parabola_meet(&wedge.start, &wedges->at[outer], low, low);
        hd_parabola_meet(&wedge.end, &wedges->at[outer], high, high);
        if (i > 1)
            hd_real_point_between(&wedge.start, apex, &wedge.start, reach);
        HD_PUSH(wedges, wedge);
    }
}

static bool place_fans(hd_segment_task *task, const fan *fans, int number_count,
                       const hd_real *reach)
{
    wedge_stack wedges = {0};
    HD_PUSH(&wedges, (hd_parabola){0});
    hd_parabola_init(&wedges.at[0], 0, number_count - 1);
    int placed = 0;
    for (; placed < task->part->vertices.count && !hd_budget_spent(task->budget); placed++) {
        const hd_ints *numbers = &fans[placed].numbers;
        while (HD_LAST(&wedges).high <= numbers->at[0])
            hd_parabola_clear(&HD_POP(&wedges));
        /* Wedges are pushed leftmost last, so the top one cannot start after this fan does. */
        hd_real_point *point = &task->points[fans[placed].vertex];
        hd_parabola_meet(point, &HD_LAST(&wedges), numbers->at[0], HD_LAST(numbers));
        if (numbers->count > 2)
            push_wedges(&wedges, numbers, point, reach);
    }
    while (wedges.count > 0)
        hd_parabola_clear(&HD_POP(&wedges));
    HD_CLEAR(&wedges);
    return placed == task->part->vertices.count;
}

static int compare_points(const void *left, const void *right)
{
    return hd_real_point_compare(left, right);
}

static bool points_are_distinct(const hd_real_point *points, int count)
{
    hd_real_point *borrowed = HD_COPY(hd_real_point, points, count);
    qsort(borrowed, (size_t)count, sizeof *borrowed, compare_points);
    bool distinct = true;
    for (int i = 1; distinct && i < count; i++)
        distinct = hd_real_point_compare(&borrowed[i - 1], &borrowed[i]) != 0;
    free(borrowed);
    return distinct;
}

hd_answer hd_segments_outer_face(hd_segment_task *task)
{
    const hd_segment_part *part = task->part;
    hd_ints order = part->linear ? order_round_face(part) : (hd_ints){0};
    if (order.count == 0)
        return HD_UNKNOWN;
    int number_count;
    fan *fans = number_fans(&number_count, part, &order);

    /* A middle hyperedge gets vertices from the wedges on both its sides, and two may coincide.
     * Each such pair rules out one value of `reach`, so the loop ends. */
    hd_real reach;
    hd_real_init(&reach);
    hd_real_set_si(&reach, 1);
    bool placed = place_fans(task, fans, number_count, &reach);
    for (ulong prime = (ulong)number_count;
         placed && !points_are_distinct(task->points, part->vertices.count);) {
        prime = n_nextprime(prime, 1);
        hd_real_set_fraction(&reach, (slong)prime - 1, (slong)prime);
        placed = place_fans(task, fans, number_count, &reach);
    }

    hd_real_clear(&reach);
    for (int v = 0; v < part->vertices.count; v++)
        HD_CLEAR(&fans[v].numbers);
    free(fans);
    HD_CLEAR(&order);
    return placed ? HD_YES : HD_UNKNOWN;
}
