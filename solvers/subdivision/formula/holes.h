/* Finds the holes of a region in a complex that lies in the plane. */
#ifndef HD_SOLVERS_SUBDIVISION_FORMULA_HOLES_H
#define HD_SOLVERS_SUBDIVISION_FORMULA_HOLES_H

#include "encode/subdivision/complex.h"

/* Adds a lemma for each hole, and returns how many. No edge may be in three triangles. */
int hd_learn_holes(hd_complex_formula *formula, const hd_complex *complex, hd_region region);

#endif
