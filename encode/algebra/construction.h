/* A construction sequence: an order in which to place the points of an incidence problem, each
 * from the lines that earlier points have fixed.
 *
 * Every realisation is a projective image of one that the sequence makes, for some values of its
 * parameters, because no step can degenerate in a realisation:
 * - the frame's points are independent by the problem's own conditions, so a projective map takes
 *   them to (1,0,0), (0,1,0), (0,0,1) and (1,1,1); if there are no four such points it has fewer;
 * - a line is the join of its first two points, and points are distinct;
 * - two lines are intersected only if the problem says that they differ;
 * - a point on the line PQ is P + tQ, which misses only Q;
 * - a free point has one coordinate set to 1 only if it must be off that side of the frame.
 * The incidences that no step uses remain as equations. */
#ifndef HD_ENCODE_ALGEBRA_CONSTRUCTION_H
#define HD_ENCODE_ALGEBRA_CONSTRUCTION_H

#include "base/random.h"
#include "encode/algebra/incidence.h"

typedef enum { HD_STEP_FRAME, HD_STEP_FREE, HD_STEP_SLIDE, HD_STEP_MEET } hd_step_kind;

typedef struct {
    hd_step_kind kind;
    int position;        /* in the order */
    int lines[2];        /* the one that the point slides on, or the two that meet in it; else -1 */
    int unit_coordinate; /* of a free point, or -1 if all three are parameters */
    int equation_count;
} hd_step;

typedef struct {
    const hd_incidence *incidence;
    int *order;      /* the points; the frame comes first, and starts with the horizon's two */
    hd_step *steps;  /* by point */
    int (*bases)[2]; /* by line: its first two points */
    int frame_size, parameter_count, equation_count;
    double cost; /* a guess at how hard the equations are */
} hd_construction;

/* The cheapest of `trials` random sequences. With `one_frame` they all start from the same random
 * frame, so that repeated calls also start in the parts of the problem that look less promising. */
void hd_construction_init(hd_construction *plan, const hd_incidence *incidence, int trials,
                          bool one_frame, hd_random *random);
void hd_construction_clear(hd_construction *plan);

int hd_step_parameter_count(const hd_step *step);
/* Whether the line, which must hold the point, is fixed before the point is placed. */
bool hd_construction_knows(const hd_construction *plan, int line, int point);
/* Whether that incidence is left as an equation. */
bool hd_construction_is_equation(const hd_construction *plan, int line, int point);

#endif
