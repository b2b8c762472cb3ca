/* Hypergraphs that are read off hidden points of a small square grid, where many are collinear. */
#include "instances/families/sampler.h"

#include "base/plane/grid_layout.h"

enum { LINES = 1, STRICT = 2, CROSSING_FREE = 4 };
enum { MOST_VERTICES = 2000 };

static int area(hd_grid_point a, hd_grid_point b, hd_grid_point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static hd_grid_point *random_points(int n, hd_random *random)
{
    int side = 2;
    while (2 * side * side < 3 * n)
        side++;
    int *places = HD_NEW(int, side *side);
    for (int i = 0; i < side * side; i++)
        places[i] = i;
    hd_random_shuffle(random, places, side * side);
    hd_grid_point *points = HD_NEW(hd_grid_point, n);
    for (int v = 0; v < n; v++)
        points[v] = (hd_grid_point){places[v] % side, places[v] / side};
    free(places);
    return points;
}

static hd_ints points_on(const hd_sample *sample, const hd_grid_point *points, hd_edge ends)
{
    const hd_grid_point a = points[ends.u], b = points[ends.v];
    hd_ints members = {0};
    for (int v = 0; v < sample->vertex_count; v++) {
        const hd_grid_point c = points[v];
        const bool between = (a.x - c.x) * (b.x - c.x) + (a.y - c.y) * (b.y - c.y) <= 0;
        if (area(a, b, c) == 0 && (between || sample->variant & LINES))
            HD_PUSH(&members, v);
    }
    return members;
}

/* A segment ends in vertices. So two that overlap share two, and two that touch share one. */
static bool clashes(const hd_sample *sample, const hd_grid_point *at, const hd_ints *members,
                    hd_edge ends, hd_edge other)
{
    hd_ints others = points_on(sample, at, other);
    int shared = 0;
    for (int i = 0; i < others.count; i++)
        shared += hd_ints_search(members, others.at[i]) >= 0;
    HD_CLEAR(&others);
    const hd_grid_point a = at[ends.u], b = at[ends.v], c = at[other.u], d = at[other.v];
    const bool cross = area(a, b, c) * area(a, b, d) < 0 && area(c, d, a) * area(c, d, b) < 0;
    return (sample->variant & STRICT && shared > 1) ||
           (sample->variant & CROSSING_FREE && cross && shared == 0);
}

/* Hyperedges of two vertices constrain little, so they wait until half the tries are spent. */
static void fill(hd_sample *sample)
{
    const int n = sample->vertex_count, patience = sample->tries_left / 2;
    hd_grid_point *points = random_points(n, &sample->random);
    hd_edges drawn = {0};
    while (hd_sample_wants_more(sample)) {
        const int u = hd_random_below(&sample->random, n);
        const hd_edge ends = {u, (u + 1 + hd_random_below(&sample->random, n - 1)) % n};
        hd_ints members = points_on(sample, points, ends);
        bool fits = members.count > 2 || sample->tries_left < patience;
        for (int i = 0; fits && sample->variant > LINES && i < drawn.count; i++)
            fits = !clashes(sample, points, &members, ends, drawn.at[i]);
        if (fits && hd_sample_offer(sample, &members, 0))
            HD_PUSH(&drawn, ends);
        HD_CLEAR(&members);
    }
    HD_CLEAR(&drawn);
    free(points);
}

static bool generate(hd_sink *sink, const hd_family *family, const hd_family_options *options,
                     hd_error *error)
{
    (void)error;
    hd_sample_family(sink, family, options, fill);
    return true;
}

#define PLANTED(name, summary, variant)                                                            \
    {                                                                                              \
        name, summary, &hd_hypergraph_kind, "vertices",                                            \
            "edges|min-size|rank|max-degree|linear|count|seed", 2, MOST_VERTICES, generate,        \
            variant                                                                                \
    }

const hd_family hd_family_planted_lines = PLANTED("planted-lines", "random, with lines", LINES);
const hd_family hd_family_planted_segments =
    PLANTED("planted-segments", "random, with segments", 0);
const hd_family hd_family_planted_strict =
    PLANTED("planted-strict", "random, with strict segments", STRICT);
const hd_family hd_family_planted_crossing_free =
    PLANTED("planted-crossing-free", "random, with crossing-free segments", CROSSING_FREE);
const hd_family hd_family_planted_strict_crossing_free = PLANTED(
    "planted-strict-crossing-free", "random, with segments that are both", STRICT | CROSSING_FREE);
