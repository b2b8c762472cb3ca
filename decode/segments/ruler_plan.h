/* An order in which a layout can be constructed with a ruler, so that its carriers stay straight
 * however the free choices are changed.
 *
 * A point on at most two carriers can be placed after them, and a carrier with at most two points
 * after those. Peeling such elements off and reversing the order gives the plan. What cannot be
 * peeled is the core, which moves only with the whole plane. */
#ifndef HD_DECODE_SEGMENTS_RULER_PLAN_H
#define HD_DECODE_SEGMENTS_RULER_PLAN_H

#include "base/random.h"
#include "decode/segments/readability.h"

typedef struct {
    int from, to; /* two earlier nodes */
} hd_plan_line;

typedef struct {
    int node;
    int line_count; /* 0: the node is free; 1: it slides on a line; 2: it is where two meet */
    hd_plan_line lines[2];
    double share; /* of the way from `from` to `to`, for a node that slides */
} hd_plan_step;

typedef struct {
    hd_ints core; /* points */
    HD_VECTOR(hd_plan_step) steps;
} hd_ruler_plan;

/* Replaces the plan, which may be zeroed, by a random one, and sets the handles that it uses.
 * `line_freedom`, from 0 to 1, is how readily it gives the freedom to carriers, not to points. */
void hd_ruler_plan_choose(hd_ruler_plan *plan, hd_segment_layout *layout, double line_freedom,
                          hd_random *random);
void hd_ruler_plan_clear(hd_ruler_plan *plan);

/* Where the step puts its node. It is not finite if the step's lines are parallel. */
hd_xy hd_plan_step_place(const hd_plan_step *step, const hd_xy *at);

#endif
