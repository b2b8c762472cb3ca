/* What the direct algorithms for segments have in common. Each recognises its own class and
 * answers unknown outside it, or when the budget is spent. */
#ifndef HD_SOLVERS_SEGMENTS_DIRECT_ALGORITHMS_H
#define HD_SOLVERS_SEGMENTS_DIRECT_ALGORITHMS_H

#include "base/numbers/real.h"
#include "base/outcome.h"
#include "solvers/segments/direct/part.h"

typedef enum {
    HD_OBSTRUCTION_SHARED_PAIR,
    HD_OBSTRUCTION_K5,
    HD_OBSTRUCTION_K33,
    HD_OBSTRUCTION_RIGID_TRIANGLE,
    HD_OBSTRUCTION_RIGID_PATHS
} hd_segment_obstruction;

typedef struct {
    const hd_segment_part *part; /* with at least one hyperedge */
    bool strict, crossing_free;
    hd_budget *budget;

    /* A yes sets a point in the closed unit square for each vertex. */
    hd_real_point *points;
    /* A no names its obstruction, and appends the hyperedges and the telling vertices. */
    hd_segment_obstruction obstruction;
    hd_ints edges, vertices;
} hd_segment_task;

hd_answer hd_segments_planar(hd_segment_task *task);
hd_answer hd_segments_convex(hd_segment_task *task);
hd_answer hd_segments_outer_face(hd_segment_task *task);
hd_answer hd_segments_permutation(hd_segment_task *task);
hd_answer hd_segments_tangents(hd_segment_task *task);
hd_answer hd_segments_siblings(hd_segment_task *task);

#endif
