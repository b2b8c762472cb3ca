/* Puts a complex into the plane, or learns why it has no place there. What can stand in the
 * way is K5, K3,3, a disk with a whisker at its centre, and the sphere. */
#ifndef HD_SOLVERS_SUBDIVISION_FORMULA_FLATTEN_H
#define HD_SOLVERS_SUBDIVISION_FORMULA_FLATTEN_H

#include "encode/subdivision/complex.h"

/* The complex's graph is planar. If the complex lies in the plane, `plan` is set to that graph
 * with a white vertex in each face that is not filled. If not, lemmas are added that it breaks. */
bool hd_complex_flatten(hd_graph *plan, hd_complex_formula *formula, const hd_complex *complex);

#endif
