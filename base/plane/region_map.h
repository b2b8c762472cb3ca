/* A triangulation whose vertices belong to sets: the dual of a subdivision drawing. The darts
 * that leave a set are the sides of its region's rim, and they form closed curves. */
#ifndef HD_BASE_PLANE_REGION_MAP_H
#define HD_BASE_PLANE_REGION_MAP_H

#include "base/plane/plane_graph.h"
#include "base/set.h"

typedef struct {
    hd_plane_graph graph;
    int set_count, words;
    hd_word *sets; /* `words` for each vertex */
    int *degree;
} hd_region_map;

/* The two triangles at the dart from u to v: `left` is the third corner of its left one. */
typedef struct {
    int u, v, left, right;
} hd_quad;

/* Takes over the triangulation. No vertex is in a set yet. There is room for `most_vertices`. */
hd_region_map hd_region_map_new(hd_plane_graph triangulation, int set_count, int most_vertices);
void hd_region_map_clear(hd_region_map *map);

static inline hd_word *hd_sets_at(const hd_region_map *map, int vertex)
{
    return map->sets + (size_t)vertex * (size_t)map->words;
}

static inline hd_quad hd_quad_at(const hd_plane_graph *graph, int dart)
{
    return (hd_quad){hd_dart_tail(graph, dart), hd_dart_head(graph, dart),
                     hd_dart_head(graph, hd_dart_next(graph, dart)),
                     hd_dart_head(graph, hd_dart_previous(graph, dart))};
}

/* One word of the sets that hold a and b, but neither c nor d. A flip changes only these sets,
 * for its old edge ab and for its new one. */
static inline hd_word hd_sets_bridged(const hd_region_map *map, int word, int a, int b, int c,
                                      int d)
{
    return hd_sets_at(map, a)[word] & hd_sets_at(map, b)[word] &
           ~(hd_sets_at(map, c)[word] | hd_sets_at(map, d)[word]);
}

/* One word of the sets of which a vertex amid three others is an island, and a hole. */
static inline void hd_sets_enclosed(hd_word *islands, hd_word *holes, const hd_region_map *map,
                                    int word, int vertex, const int *corners)
{
    const hd_word own = hd_sets_at(map, vertex)[word], a = hd_sets_at(map, corners[0])[word];
    const hd_word b = hd_sets_at(map, corners[1])[word], c = hd_sets_at(map, corners[2])[word];
    *islands = own & ~(a | b | c);
    *holes = ~own & a & b & c;
}

/* Whether the graph stays simple if the edge is replaced by the other diagonal of its quad. */
bool hd_region_map_can_flip(const hd_region_map *map, int dart);
/* The dart then runs from `right` to `left`. */
void hd_region_map_flip(hd_region_map *map, int dart);
/* For a set that the edge or its flip bridges: whether one curve of the rim passes the quad
 * twice. The flip then splits that curve; otherwise it joins two. Time: the curve's length. */
bool hd_region_map_flip_splits(const hd_region_map *map, int dart, int set);

/* Moves a vertex of degree 3 into the triangle left of the dart, which does not touch it. */
void hd_region_map_move(hd_region_map *map, int vertex, int dart);
/* Puts a vertex without edges into the triangle left of the dart. */
void hd_region_map_insert(hd_region_map *map, int vertex, int dart);
/* Takes the edges off a vertex of degree 3. Up to three other edges get new numbers. */
void hd_region_map_remove(hd_region_map *map, int vertex);

/* For each set, its number of connected parts and of the curves that bound them. A vertex
 * without edges is not on the map, and does not count. */
void hd_region_map_count(int *parts, int *curves, const hd_region_map *map);

#endif
