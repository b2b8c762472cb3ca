/* Points joined by springs of no length, some of them tied to the ground: a sparse Laplacian
 * system, solved directly. */
#ifndef HD_BASE_NUMBERS_SPRINGS_H
#define HD_BASE_NUMBERS_SPRINGS_H

#include "base/numbers/xy.h"
#include "base/vector.h"

/* A tie to the ground that holds a point still. */
#define HD_RIGID 1e30

typedef struct {
    int to;
    double strength;
} hd_spring;

typedef HD_VECTOR(hd_spring) hd_spring_list;

typedef struct {
    int count;
    hd_spring_list *at; /* each point */
    double *ground;     /* the strength of each point's tie */
    hd_ints order;
} hd_springs;

hd_springs hd_springs_new(int count);
void hd_springs_clear(hd_springs *springs);

/* Springs between the same two points add up. */
void hd_springs_join(hd_springs *springs, int a, int b, double strength);

/* Call it once, after the last spring. On a planar mesh it takes about n^1.5 steps. */
void hd_springs_factor(hd_springs *springs);

/* Replaces the force on each point with the move that it ends in. What has no tie to the ground
 * keeps one point still. */
void hd_springs_yield(hd_xy *forces, const hd_springs *springs);

#endif
