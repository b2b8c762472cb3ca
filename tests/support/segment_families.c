#include "tests/support/segment_families.h"

#include "check/geometry/arrangement.h"
#include "check/segments/obstruction.h"
#include "decode/segments/curves.h"
#include "solvers/segments/direct/direct.h"
#include "tests/support/testing.h"

/* A hypergraph that is built a vertex at a time. */
typedef struct {
    hd_lists edges;
    int vertex_count;
} builder;

static void add_vertex(builder *b, const int *edges, int count)
{
    for (int i = 0; i < count; i++)
        HD_PUSH(&b->edges.at[edges[i]], b->vertex_count);
    b->vertex_count++;
}

static void add_private_vertices(builder *b, hd_random *random)
{
    for (int e = 0; e < b->edges.count; e++)
        while (hd_random_below(random, 3) == 0)
            add_vertex(b, &e, 1);
}

static int *shuffled(int count, hd_random *random)
{
    int *order = HD_NEW(int, count);
    for (int i = 0; i < count; i++)
        order[i] = i;
    hd_random_shuffle(random, order, count);
    return order;
}

/* Shuffles the hyperedges, so that their order gives nothing away. */
static hd_hypergraph *finish(builder *b, hd_random *random)
{
    hd_hypergraph *hypergraph = hd_hypergraph_new(b->vertex_count);
    int *order = shuffled(b->edges.count, random);
    for (int i = 0; i < b->edges.count; i++)
        hd_hypergraph_add_edge(hypergraph, NULL, b->edges.at[order[i]].at,
                               b->edges.at[order[i]].count);
    free(order);
    hd_lists_clear(&b->edges);
    return hypergraph;
}

/* Most edges of a triangulated grid. */
static hd_hypergraph *planar_graph(int size, hd_random *random)
{
    const int side = 1 + (int)ceil(sqrt(size / 2.5));
    hd_hypergraph *hypergraph = hd_hypergraph_new(side * side);
    for (int v = 0; v < side * side; v++)
        for (int step = 1; step < 4; step++) {
            const int x = v % side + step % 2, y = v / side + step / 2;
            if (x < side && y < side && hd_random_below(random, 6) > 0)
                hd_hypergraph_add_edge(hypergraph, NULL, (int[]){v, y * side + x}, 2);
        }
    return hypergraph;
}

static hd_hypergraph *any_graph(int size, hd_random *random)
{
    const int count = 2 + size / 4;
    hd_hypergraph *hypergraph = hd_hypergraph_new(count);
    for (int e = 0; e < size; e++)
        hd_hypergraph_add_edge(
            hypergraph, NULL,
            (int[]){hd_random_below(random, count), hd_random_below(random, count)}, 2);
    return hypergraph;
}

static hd_hypergraph *linear_of_degree_two(int size, hd_random *random)
{
    builder b = {hd_lists_new(size), 0};
    for (int e = 0; e < size; e++)
        for (int f = 0; f < e; f++)
            if (hd_random_below(random, size + 4) < 8)
                add_vertex(&b, (int[]){e, f}, 2);
    add_private_vertices(&b, random);
    return finish(&b, random);
}

/* Siblings e and e ^ 1 count as one line, and no two lines meet twice, so nothing is rigid. */
static hd_hypergraph *siblings(int size, hd_random *random)
{
    builder b = {hd_lists_new(size), 0};
    int *line = HD_NEW(int, size);
    for (int e = 0; e < size; e++) {
        line[e] = e % 2 && hd_random_below(random, 2) ? e - 1 : e;
        for (int i = 0; line[e] != e && i < 2; i++)
            add_vertex(&b, (int[]){e - 1, e}, 2);
    }
    bool *met = HD_NEW(bool, size *size);
    for (int i = 0; i < 6 * size; i++) {
        const int ends[2] = {hd_random_below(random, size), hd_random_below(random, size)};
        const int low = HD_MIN(line[ends[0]], line[ends[1]]);
        const int high = HD_MAX(line[ends[0]], line[ends[1]]);
        if (met[low * size + high] || b.edges.at[ends[0]].count > 2 ||
            b.edges.at[ends[1]].count > 2)
            continue;
        met[low * size + high] = true;
        add_vertex(&b, ends, low == high ? 1 : 2);
    }
    free(met);
    free(line);
    return finish(&b, random);
}

static hd_hypergraph *permutation(int size, hd_random *random)
{
    builder b = {hd_lists_new(size), 0};
    double *top = HD_NEW(double, size);
    for (int e = 0; e < size; e++) {
        top[e] = hd_random_unit(random);
        for (int f = 0; f < e; f++)
            if (top[f] > top[e])
                add_vertex(&b, (int[]){e, f}, 2);
    }
    free(top);
    add_private_vertices(&b, random);
    return finish(&b, random);
}

/* Hyperedges `low` to `high` on the outer face, whose two ends may share a vertex already. */
typedef struct {
    int low, high;
    bool ends_linked;
} stretch;

static hd_hypergraph *outer_face(int size, hd_random *random)
{
    builder b = {hd_lists_new(size), 0};
    HD_VECTOR(stretch) open = {0};
    HD_PUSH(&open, (stretch){0, size - 1, false});
    while (open.count > 0) {
        const stretch s = HD_POP(&open);
        if (s.high - s.low < 1 + s.ends_linked)
            continue;
        hd_ints fan = {0};
        for (int i = 2 + hd_random_below(random, 4); i > 0; i--)
            HD_PUSH(&fan, s.low + hd_random_below(random, s.high - s.low + 1));
        hd_ints_make_set(&fan);
        if (fan.count < 2 || (s.ends_linked && fan.at[0] == s.low && HD_LAST(&fan) == s.high)) {
            HD_PUSH(&open, s);
        } else {
            add_vertex(&b, fan.at, fan.count);
            HD_PUSH(&open, (stretch){s.low, fan.at[0], false});
            HD_PUSH(&open, (stretch){HD_LAST(&fan), s.high, false});
            for (int i = 1; i < fan.count; i++)
                HD_PUSH(&open, (stretch){fan.at[i - 1], fan.at[i], true});
        }
        HD_CLEAR(&fan);
    }
    HD_CLEAR(&open);
    add_private_vertices(&b, random);
    return finish(&b, random);
}

/* The worst case for the outer face: vertices of degree 3, each enclosed by the one before. */
static hd_hypergraph *nested_fans(int size, hd_random *random)
{
    builder b = {hd_lists_new(size), 0};
    for (int low = 0, high = size - 1; high - low >= 2; low += 2, high--) {
        add_vertex(&b, (int[]){low, low + 1, high}, 3);
        if (high - low < 5)
            break;
        add_vertex(&b, (int[]){low + 1, low + 2}, 2);
        add_vertex(&b, (int[]){high - 1, high}, 2);
    }
    for (int e = 0; e < size; e++)
        add_vertex(&b, &e, 1);
    return finish(&b, random);
}

#define STRICT_AND_CROSSING_FREE                                                                   \
    {                                                                                              \
        .strict = true, .crossing_free = true                                                      \
    }

const segment_family segment_families[SEGMENT_FAMILY_COUNT] = {
    {"planar graph", planar_graph, HD_SEGMENTS_PLANAR, STRICT_AND_CROSSING_FREE},
    {"any graph", any_graph, HD_SEGMENTS_CONVEX, {.strict = true}},
    {"linear, degree 2", linear_of_degree_two, HD_SEGMENTS_TANGENTS, {.strict = true}},
    {"rank 3, degree 2", siblings, HD_SEGMENTS_SIBLINGS, {0}},
    {"permutation", permutation, HD_SEGMENTS_PERMUTATION, STRICT_AND_CROSSING_FREE},
    {"outer face", outer_face, HD_SEGMENTS_OUTER_FACE, STRICT_AND_CROSSING_FREE},
    {"outer face, nested", nested_fans, HD_SEGMENTS_OUTER_FACE, STRICT_AND_CROSSING_FREE}};

hd_outcome judged_direct_outcome(const hd_hypergraph *hypergraph, const hd_options *options,
                                 unsigned algorithms)
{
    hd_outcome outcome = {0};
    hd_budget budget = {0};
    hd_error why = {0};
    hd_segments_direct(&outcome, hypergraph, options, algorithms, &budget);
    bool holds = true;
    if (outcome.answer == HD_YES)
        holds = hd_segment_curves(outcome.drawing, hypergraph, &budget) &&
                hd_check_segments(hypergraph, outcome.drawing, options, &budget, &why);
    if (outcome.answer == HD_NO)
        holds =
            hd_check_segment_obstruction(outcome.certificate, hypergraph, options, &why) == HD_YES;
    if (!holds)
        fail_msg("%s on %s: %s", outcome.method,
                 json_dumps(hd_hypergraph_to_json(hypergraph), JSON_COMPACT), why.message);
    return outcome;
}
