/* The crossings and arcs that a cluster's faces allow: the variables of its formula.
 *
 * A walk round a face, with the face on the left, turns at each *corner* from one curve to another.
 * Crossing i has the corners 4i to 4i + 3, counterclockwise, and the first lies in both curves. */
#ifndef HD_ENCODE_EULER_CROSSINGS_H
#define HD_ENCODE_EULER_CROSSINGS_H

#include "instances/euler/description.h"

typedef struct {
    int face, from, to;
} hd_corner;

/* A piece of a curve, between two corners of the face on its inner side. */
typedef struct {
    int start, end;
} hd_arc;

typedef HD_VECTOR(hd_corner) hd_corners;

typedef struct {
    const hd_cluster *cluster;
    hd_corners corners;
    HD_VECTOR(hd_arc) arcs;
    hd_lists leaving; /* by corner: the arcs by which the walk may go on */
    /* What must close up into one cycle: for each face its corners, and then for each curve the
     * corners that lead onto its inner side. */
    hd_lists rings;
    int first;     /* variable; the crossings come before the arcs */
    bool complete; /* else the budget ended, or there are too many arcs */
} hd_crossings;

hd_crossings hd_crossings_new(const hd_cluster *cluster, hd_budget *budget);
void hd_crossings_clear(hd_crossings *crossings);

/* The corner of the same crossing that is so many quarter turns on, counterclockwise. */
static inline int hd_corner_turned(int corner, int quarters)
{
    return (corner & ~3) | ((corner + quarters) & 3);
}

static inline int hd_crossing_variable(const hd_crossings *crossings, int corner)
{
    return crossings->first + corner / 4;
}

static inline int hd_arc_variable(const hd_crossings *crossings, int arc)
{
    return crossings->first + crossings->corners.count / 4 + arc;
}

/* The corner's number, or -1. */
int hd_corner_find(const hd_crossings *crossings, hd_corner corner);
/* The corner of the ring that follows, by an arc that leaves this one. */
int hd_ring_next(const hd_crossings *crossings, int ring, int corner, int arc);
/* The arc that leaves the corner in a model, or -1. */
int hd_arc_taken(const hd_crossings *crossings, int corner, const bool *model);

/* The crossings that a model chose, numbered afresh, and how they are joined. */
typedef struct {
    hd_corners corners;
    hd_ints next;   /* by corner: the one that follows round its face */
    hd_lists rings; /* as above, but each in the order of its cycle */
} hd_gluing;

/* The corner that leaves by the far end of this corner's arc, and so walks it backwards. */
static inline int hd_gluing_return(const hd_gluing *gluing, int corner)
{
    return hd_corner_turned(gluing->next.at[corner], 1);
}

/* Each ring of the model is one cycle. */
hd_gluing hd_gluing_of_model(const hd_crossings *crossings, const bool *model);
void hd_gluing_clear(hd_gluing *gluing);

#endif
