/* What must be realised of an order type. Most of its signs do not matter to a segment drawing.
 * The demands are those that do: points that meet them all are a drawing. Each is true in the
 * model, so if no points can meet some of them, their negation is a clause that rules it out. */
#ifndef HD_ENCODE_SEGMENTS_DEMANDS_H
#define HD_ENCODE_SEGMENTS_DEMANDS_H

#include "encode/algebra/chirotope.h"
#include "encode/algebra/incidence.h"
#include "encode/segments/tracks.h"

typedef enum {
    HD_DEMAND_MEMBER,  /* c is on the line ab, and in their track */
    HD_DEMAND_ON,      /* c is on the line ab, though not in their track */
    HD_DEMAND_OFF,     /* c is off the line ab */
    HD_DEMAND_OUTSIDE, /* c is on the line ab, and not between a and b */
    HD_DEMAND_LEFT     /* c is to the left of the line from a to b */
} hd_demand_kind;

typedef struct {
    hd_demand_kind kind;
    int a, b, c;
} hd_demand;

typedef HD_VECTOR(hd_demand) hd_demands;

typedef struct {
    const hd_chirotope *chirotope;
    const bool *model; /* of hd_encode_segments */
} hd_order_model;

/* The demands among the `kept` vertices, or among all for NULL. With `signs` false, only the
 * pattern: MEMBER, ON and OFF. Without a model the pattern is the general one, in which nothing is
 * ON; a crossing-free drawing then has no signs to offer. */
hd_demands hd_demands_of(const hd_tracks *tracks, const hd_order_model *order, const bool *kept,
                         bool signs);

static inline bool hd_demand_is_sign(const hd_demand *demand)
{
    return demand->kind == HD_DEMAND_OUTSIDE || demand->kind == HD_DEMAND_LEFT;
}

/* Appends to the open clause the literals that say that some demand is not met. */
void hd_demands_negate(hd_cnf *cnf, const hd_chirotope *chirotope, const hd_demands *demands);

/* The demands as a problem for the algebra, whose point i is vertex `vertices->at[i]`. That sorted
 * list must hold all that they name. */
void hd_demands_pose(hd_incidence *incidence, hd_sign_conditions *signs, const hd_demands *demands,
                     const hd_ints *vertices);

/* The sorted vertices that the demands name. */
hd_ints hd_demands_vertices(const hd_demands *demands);

#endif
