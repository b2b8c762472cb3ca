/* Irrational coordinates as polynomials in one of them.
 *
 * The coordinates of a drawing mostly lie in the field that one of them generates. There a
 * determinant vanishes exactly when the generator's minimal polynomial divides it, which is far
 * cheaper to see than to compute it in algebraic numbers. Lattice reduction guesses each
 * polynomial and FLINT verifies the guess exactly, so a failed guess only costs time. */
#ifndef HD_CHECK_GEOMETRY_NUMBER_FIELD_H
#define HD_CHECK_GEOMETRY_NUMBER_FIELD_H

#include "base/budget.h"
#include "base/numbers/real.h"

/* Whether `result` was set so that x = result(generator). The generator is irrational. */
bool hd_field_express(fmpq_poly_t result, const hd_real *x, const hd_real *generator,
                      hd_budget *budget);

/* Whether x is a likelier generator than `other`, or as likely and shorter. */
bool hd_field_prefers(const hd_real *x, const hd_real *other);

/* Whether (x[1] - x[0]) (y[3] - y[2]) = (y[1] - y[0]) (x[3] - x[2]) at the generator. */
bool hd_field_cross_vanishes(const fmpq_poly_struct *const x[4], const fmpq_poly_struct *const y[4],
                             const hd_real *generator);

#endif
