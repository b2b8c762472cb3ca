/* A construction sequence carried out with polynomial coordinates, a point at a time.
 *
 * The invariant: every realisation has parameter values at which each placed vector is nonzero and
 * stands for its point. Dividing a vector by a common factor keeps it, since a factor of a nonzero
 * vector is nonzero. */
#ifndef HD_ENCODE_ALGEBRA_PLACEMENT_H
#define HD_ENCODE_ALGEBRA_PLACEMENT_H

#include "encode/algebra/construction.h"
#include "encode/algebra/polynomial.h"

typedef struct {
    const hd_construction *plan;
    hd_ring *ring;
    hd_poly_vector *vectors; /* by point */
    bool *placed;            /* by point */
    int placed_count;
    int live[HD_MAX_VARIABLES]; /* the variables in use, oldest first */
    int live_count;
} hd_placement;

/* Starts with the frame placed. */
void hd_placement_init(hd_placement *placement, const hd_construction *plan, hd_ring *ring);
void hd_placement_init_copy(hd_placement *copy, const hd_placement *placement);
void hd_placement_clear(hd_placement *placement);

/* The first unplaced point that the unplaced `goal` is built from, or else the goal itself. */
int hd_placement_next_towards(const hd_placement *placement, int goal);
/* Sets the result to an unused variable, and returns that. Exhausts the ring if it has none. */
int hd_placement_new_parameter(hd_poly *result, hd_placement *placement);
/* Places such a point, and appends an equation, perhaps 0 = 0, for each unused line through it. */
void hd_placement_place(hd_polys *equations, hd_placement *placement, int point);

/* Replaces the vectors by their pseudo-remainders. The divisor must vanish in the realisations
 * under study, and its leading coefficient must not. A linear divisor frees its variable. */
void hd_placement_reduce(hd_placement *placement, const hd_poly *divisor, int variable);

hd_variables hd_placement_variables(const hd_placement *placement);
bool hd_placement_has_line(const hd_placement *placement, int line);
/* The join of the line's two bases, without their common factor. */
void hd_placement_line(hd_poly_vector *result, const hd_placement *placement, int line);
void hd_placement_determinant(hd_poly *result, const hd_placement *placement, int a, int b, int c);

#endif
