/* What to do with a case whose equations are all in the chain. */
#ifndef HD_SOLVERS_ALGEBRA_LEAF_H
#define HD_SOLVERS_ALGEBRA_LEAF_H

#include "base/outcome.h"
#include "solvers/algebra/best_realisation.h"
#include "solvers/algebra/case.h"

typedef enum {
    HD_LEAF_REALISED, /* a realisation is kept */
    HD_LEAF_EMPTY,    /* the nonlinear pivots have finitely many solutions, and none seems sound */
    HD_LEAF_DEGENERATE, /* the placed points can be sound, but the others were not */
    HD_LEAF_BARREN      /* no sound real solution turned up; there may be one */
} hd_leaf_status;

/* Solves the chain at small rational values of its free variables, and offers what it finds. */
hd_leaf_status hd_leaf_sample(hd_best_realisation *best_found, const hd_case *state,
                              hd_random *random);

/* If a quadratic pivot has a discriminant that is plainly never positive, adds the equation that
 * it is zero, and returns true. */
bool hd_leaf_force_double_root(hd_case *state);

/* Whether the placed points have a realisation in this case, by Z3. A yes is offered to the
 * best realisation. With sign conditions every point must be placed. */
hd_answer hd_leaf_ask_z3(hd_best_realisation *best_found, const hd_case *state, double seconds);

#endif
