/* Degree 2, with crossings allowed.
 *
 * Each hyperedge takes a tangent of a parabola, and a vertex is where its two tangents meet; a
 * vertex of degree 1 gets a second tangent of its own. No third tangent passes there, so this
 * draws every linear hypergraph of degree 2.
 *
 * In rank 3, two hyperedges may share two vertices. These siblings take one tangent, and their
 * shared pair goes between their other vertices, where it meets no other tangent. That fails only
 * if two vertices have the same two tangents, which is a rigid triangle or a rigid parallel
 * 2-path; neither has a representation. */
#include "solvers/segments/direct/algorithms.h"

#include "solvers/segments/direct/parabola.h"

/* Tangents in use are this far apart, which leaves two free numbers in every gap. */
enum { STRIDE = 3 };

/* A new array with each hyperedge's sibling, or -1. The part is linear, or has rank 3. */
static int *find_siblings(const hd_segment_part *part)
{
    int *sibling = hd_filled(part->edges.count, -1), *met_by = hd_filled(part->edges.count, -1);
    for (int e = 0; e < part->edges.count; e++)
        for (int i = 0; i < part->members.at[e].count; i++) {
            const int other = hd_segment_part_other_edge(part, part->members.at[e].at[i], e);
            if (other < 0)
                continue;
            if (met_by[other] == e)
                sibling[e] = other;
            met_by[other] = e;
        }
    free(met_by);
    return sibling;
}

/* The vertex of a hyperedge that its sibling lacks, or -1. */
static int outer_vertex(const hd_segment_part *part, const int *sibling, int edge)
{
    const hd_ints *members = &part->members.at[edge];
    for (int i = 0; i < members->count; i++)
        if (hd_segment_part_other_edge(part, members->at[i], edge) != sibling[edge])
            return members->at[i];
    return -1;
}

static bool find_rigid_piece(hd_segment_task *task, const int *sibling)
{
    const hd_segment_part *part = task->part;
    for (int e = 0; e < part->edges.count; e++) {
        if (sibling[e] < e)
            continue;
        const int a = outer_vertex(part, sibling, e), d = outer_vertex(part, sibling, sibling[e]);
        if (a < 0 || d < 0)
            continue;
        const int at_a = hd_segment_part_other_edge(part, a, e);
        const int at_d = hd_segment_part_other_edge(part, d, sibling[e]);
        if (at_a < 0 || at_d < 0 || (at_a != at_d && sibling[at_a] != at_d))
            continue;
        const bool triangle = at_a == at_d;
        task->obstruction = triangle ? HD_OBSTRUCTION_RIGID_TRIANGLE : HD_OBSTRUCTION_RIGID_PATHS;
        task->edges = hd_ints_from((int[]){e, sibling[e], at_a, at_d}, triangle ? 3 : 4);
        task->vertices = hd_ints_from((int[]){a, d}, 2);
        return true;
    }
    return false;
}

typedef struct {
    slong first, second;
} tangent_pair;

static slong crossing_tangent(const tangent_pair *pair, slong own)
{
    return pair->first == own ? pair->second : pair->first;
}

/* Gives the shared pair of two siblings unused tangents: at about the thirds between their outer
 * vertices, or next to the only one. */
static void place_shared_pair(tangent_pair *pairs, const hd_segment_part *part, const int *sibling,
                              int edge, slong own)
{
    const int a = outer_vertex(part, sibling, edge), d = outer_vertex(part, sibling, sibling[edge]);
    const slong from = crossing_tangent(&pairs[a >= 0 ? a : d], own);
    const slong to = a >= 0 && d >= 0 ? crossing_tangent(&pairs[d], own) : from + STRIDE;
    slong third = (to - from) / STRIDE;
    if (third % STRIDE == 0)
        third += third > 0 ? 1 : -1;
    const slong free_tangents[2] = {from + third, to - third};
    const hd_ints *members = &part->members.at[edge];
    for (int i = 0, placed = 0; i < members->count; i++)
        if (members->at[i] != a)
            pairs[members->at[i]] = (tangent_pair){own, free_tangents[placed++]};
}

static hd_answer draw(hd_segment_task *task, const int *sibling)
{
    const hd_segment_part *part = task->part;
    slong *tangent = HD_NEW(slong, part->edges.count), next = 0;
    tangent_pair *pairs = HD_NEW(tangent_pair, part->vertices.count);
    for (int e = 0; e < part->edges.count; e++) {
        tangent[e] = sibling[e] >= 0 && sibling[e] < e ? tangent[sibling[e]] : STRIDE * next++;
        for (int i = 0; i < part->members.at[e].count; i++) {
            const int v = part->members.at[e].at[i], other = hd_segment_part_other_edge(part, v, e);
            if (other < e)
                pairs[v] = (tangent_pair){tangent[e], other < 0 ? STRIDE * next++ : tangent[other]};
        }
    }
    for (int e = 0; e < part->edges.count; e++)
        if (sibling[e] > e)
            place_shared_pair(pairs, part, sibling, e, tangent[e]);

    hd_parabola parabola;
    hd_parabola_init(&parabola, 0, STRIDE * next);
    int placed = 0;
    for (; placed < part->vertices.count && !hd_budget_spent(task->budget); placed++)
        hd_parabola_meet(&task->points[placed], &parabola, pairs[placed].first,
                         pairs[placed].second);
    hd_parabola_clear(&parabola);
    free(tangent);
    free(pairs);
    return placed == part->vertices.count ? HD_YES : HD_UNKNOWN;
}

static hd_answer decide(hd_segment_task *task)
{
    int *sibling = find_siblings(task->part);
    hd_answer answer = HD_UNKNOWN;
    if (find_rigid_piece(task, sibling))
        answer = HD_NO;
    else if (!task->crossing_free && (task->part->linear || !task->strict))
        answer = draw(task, sibling);
    free(sibling);
    return answer;
}

hd_answer hd_segments_tangents(hd_segment_task *task)
{
    return task->part->degree <= 2 && task->part->linear ? decide(task) : HD_UNKNOWN;
}

hd_answer hd_segments_siblings(hd_segment_task *task)
{
    return task->part->degree <= 2 && task->part->rank <= 3 ? decide(task) : HD_UNKNOWN;
}
