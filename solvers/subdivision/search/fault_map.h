/* A triangulation that keeps count of each set's faults while it is changed. A *split* is a
 * connected part beyond the first, and a *hole* a curve that bounds a part, beyond its first. Each
 * move changes few sets, and each by one fault. Vertices that have a host may be off the map. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_FAULT_MAP_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_FAULT_MAP_H

#include "base/plane/region_map.h"
#include "solvers/subdivision/search/hosts.h"

typedef struct {
    int set;
    int splits, holes;
} hd_fault_change;

typedef struct {
    hd_region_map map;
    const hd_hosts *hosts;
    hd_lists words_of; /* each vertex: the words of its sets that are not empty */
    int *splits, *holes;
    int total_splits, total_holes;
    double *weight;                     /* of each set: what a split costs */
    double hole_price;                  /* in splits; 0 where holes do no harm */
    HD_VECTOR(hd_fault_change) changes; /* of the move at hand */
} hd_fault_map;

/* Triangulates a planar graph. The hosts must outlive the map, and number four or more. */
hd_fault_map hd_fault_map_new(const hd_hosts *hosts, const hd_graph *start);
void hd_fault_map_clear(hd_fault_map *self);

static inline bool hd_is_on_map(const hd_fault_map *self, int vertex)
{
    return self->map.degree[vertex] > 0;
}

static inline int hd_faults_of(const hd_fault_map *self, int set)
{
    return self->splits[set] + (self->hole_price > 0 ? self->holes[set] : 0);
}

static inline int hd_total_faults(const hd_fault_map *self)
{
    return self->total_splits + (self->hole_price > 0 ? self->total_holes : 0);
}

/* Each makes its move if that is possible and costs no more than `allowed`, and says whether it
 * did. Neighbours that share sets earn a little, which draws distant parts together. */
bool hd_fault_map_flip(hd_fault_map *self, int dart, double allowed);
/* Brings a vertex of degree 3, or one that is off the map, into the triangle left of the dart. */
bool hd_fault_map_place(hd_fault_map *self, int vertex, int dart, double allowed);
/* Takes a vertex of degree 3 off the map. That never adds a fault. One that has no host must come
 * back before anything else is done. */
bool hd_fault_map_remove(hd_fault_map *self, int vertex);

/* What the faults weigh. */
double hd_fault_map_cost(const hd_fault_map *self);

/* All that moves change. */
typedef struct {
    hd_plane_graph graph;
    int *degree, *splits, *holes;
    int total_splits, total_holes;
} hd_fault_map_state;

hd_fault_map_state hd_fault_map_save(const hd_fault_map *self);
/* Goes back to the state, which then holds the present one. */
void hd_fault_map_swap(hd_fault_map *self, hd_fault_map_state *state);
void hd_fault_map_state_clear(hd_fault_map_state *state);

#endif
