/* The search for the member of a parametrisation that makes the clearest picture. */
#ifndef HD_SOLVERS_ALGEBRA_SPREAD_H
#define HD_SOLVERS_ALGEBRA_SPREAD_H

#include "solvers/algebra/float_realisation.h"

/* About the logarithm of the picture's radius over its least clearance, between two points or
 * between a point and a line that it must be off. Broken sign conditions add to it. Infinite for
 * a degenerate drawing. The points must be centred. */
double hd_spread_cost(const hd_xyw *points, const hd_construction *plan,
                      const hd_sign_conditions *signs);

/* Anneals the angles for about so many steps, and returns the least cost found. */
double hd_spread(double *angles, hd_float_realisation *floats, const hd_sign_conditions *signs,
                 double steps, hd_random *random);

#endif
