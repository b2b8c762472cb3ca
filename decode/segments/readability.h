/* A segment representation in doubles, and a measure of how badly it reads. */
#ifndef HD_DECODE_SEGMENTS_READABILITY_H
#define HD_DECODE_SEGMENTS_READABILITY_H

#include "base/drawings/arrangement.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    const hd_ints *members;
    int from, to; /* the outermost of them */
} hd_segment_layout_segment;

/* Acts on columns (x, y, 1). */
typedef struct {
    double at[3][3];
} hd_projection;

typedef struct {
    int point_count;
    /* The distinct hyperedges of two or more vertices. */
    HD_VECTOR(hd_segment_layout_segment) segments;
    hd_lists segments_of; /* by point */
    bool *holds;          /* [segment * point_count + point] */
    bool *adjacent;       /* [segment * segments.count + segment]: they share a vertex */
    /* A carrier is a set of three or more points that must stay collinear. */
    hd_lists carriers, carriers_of;

    /* The points, and after them two handles for each carrier, which a plan may draw it through. */
    hd_xy *at;
    int node_count;
    hd_projection projection; /* all that was applied to the whole since the layout was made */
    double radius;            /* a good drawing is about twice this across */
} hd_segment_layout;

typedef struct {
    double clutter; /* crowding, sprawl and slant */
    int crossings;  /* of segments that share no vertex */
    long work;      /* the number of terms that were added up */
} hd_segment_layout_cost;

/* The drawing must be valid. Size: quadratic. */
hd_segment_layout hd_segment_layout_new(const hd_arrangement *drawing,
                                        const hd_hypergraph *hypergraph);
void hd_segment_layout_clear(hd_segment_layout *layout);

/* The one of `points` that is farthest from the point `from`. */
int hd_segment_layout_farthest(const hd_segment_layout *layout, const hd_ints *points, int from);
/* Finds the outermost members again, after points have moved. */
void hd_segment_layout_trim(hd_segment_layout *layout, int segment);
void hd_segment_layout_trim_all(hd_segment_layout *layout);
/* Maps every point. The handles mean nothing afterwards. */
void hd_segment_layout_project(hd_segment_layout *layout, const hd_projection *projection);

/* The terms that involve a marked point or a marked segment. NULL marks all. */
hd_segment_layout_cost hd_segment_layout_measure(const hd_segment_layout *layout,
                                                 const bool *points, const bool *segments);

#endif
