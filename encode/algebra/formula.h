/* Incidence problems in SMT-LIB, logic QF_NRA.
 *
 * Every formula defines the homogeneous coordinates xI, yI and wI of each point I, counted from 0,
 * and ends by asking for their values. So a model is read the same way whatever the formula. */
#ifndef HD_ENCODE_ALGEBRA_FORMULA_H
#define HD_ENCODE_ALGEBRA_FORMULA_H

#include "base/error.h"
#include "base/text.h"
#include "encode/algebra/placement.h"

/* For a problem that is refuted before it is written. */
void hd_line_formula_false(hd_text *formula, const char *reason);

/* Two variables a point and a determinant for each condition. The problem need not be closed. */
bool hd_line_formula_plain(hd_text *formula, const hd_incidence *incidence, hd_budget *budget,
                           hd_error *error);

/* The parameters of a construction sequence, its equations, and the irreducible factors of its
 * inequations, which are struck from the equations. The problem must be closed. False, with
 * nothing written, if the polynomials grow too large or the budget runs out. */
bool hd_line_formula_reduced(hd_text *formula, const hd_incidence *incidence, hd_random *random,
                             hd_budget *budget);

/* The same for the points of a placement, with the given equations and further inequations.
 * With sign conditions every point must be placed; the line at infinity is then unknown too, and
 * each w is 1. The formula is useless if the ring is exhausted. */
void hd_line_formula_of_placement(hd_text *formula, const hd_placement *placement,
                                  const hd_polys *equations, const hd_polys *nonzero,
                                  const hd_sign_conditions *signs);

#endif
