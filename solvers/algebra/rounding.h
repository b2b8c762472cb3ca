/* Exact members of a parametrisation, in the coordinates of the picture. A finite point comes out
 * as (x, y, 1). Neither function verifies its result; both are false if they cannot even make one.
 */
#ifndef HD_SOLVERS_ALGEBRA_ROUNDING_H
#define HD_SOLVERS_ALGEBRA_ROUNDING_H

#include "solvers/algebra/float_realisation.h"

/* A member near the float realisation at these angles, enlarged about `grid` times. The frame and
 * the free points land on integers, and a point that slides gets one integer coordinate. */
bool hd_round_float_realisation(hd_field_vector *points, hd_float_realisation *floats,
                                const double *angles, double grid, const qqbar_t embedding);

/* A member with random parameters of about the given size, for when floating point fails. */
bool hd_round_at_random(hd_field_vector *points, const hd_parametrisation *parametrisation,
                        double size, const qqbar_t embedding, hd_random *random);

#endif
