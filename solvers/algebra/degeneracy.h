/* Finds out whether a case forces a degeneracy: a point on a line that it must be off, two equal
 * points, or the vanishing of an assumed polynomial.
 *
 * There are too many such conditions to expand them all. So the placement is evaluated at a random
 * solution of the chain modulo a random prime, where whatever the chain forces must show. Only a
 * condition that fails there is expanded, and it counts only if exact division leaves no remainder.
 * Bad luck with the prime can cost time, never an answer. */
#ifndef HD_SOLVERS_ALGEBRA_DEGENERACY_H
#define HD_SOLVERS_ALGEBRA_DEGENERACY_H

#include "solvers/algebra/case.h"

typedef enum { HD_FORCED_ONTO_LINE, HD_FORCED_EQUAL, HD_FORCED_ASSUMPTION } hd_degeneracy_kind;

typedef struct {
    hd_degeneracy_kind kind;
    int point;
    int other; /* the line, the second point, or the place in the list of assumptions */
} hd_degeneracy;

/* True if the chain, together with `equation` unless that is NULL, is proved to force one. The
 * equation must be irreducible and hold no ordered variable. Traces the proof. */
bool hd_degeneracy_prove(hd_degeneracy *found, const hd_case *state, const hd_poly *equation,
                         hd_random *random);

/* Carries the construction on modulo a prime, from a random solution of the chain and with random
 * parameters. False if all goes well. Otherwise the goals are points that show the first fault
 * once they are placed, or -1 where that takes fewer than three. */
bool hd_degeneracy_look_ahead(int goals[3], const hd_case *state, hd_random *random);

#endif
