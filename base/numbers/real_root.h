/* The real root of an integer polynomial in an interval.
 *
 * Finding all complex roots can take hours for a polynomial of a hundred bytes, if two roots are
 * very close. So only the interval is searched, by Descartes' rule of signs and by halving, with
 * a bound of about a second on the effort. */
#ifndef HD_BASE_NUMBERS_REAL_ROOT_H
#define HD_BASE_NUMBERS_REAL_ROOT_H

#include "base/numbers/flint.h"

#include <stdbool.h>

/* False, with the result unchanged, unless the closed interval is shown to hold exactly one root,
 * counted with multiplicity. The polynomial need not be irreducible. */
bool hd_root_between(qqbar_t result, const fmpz_poly_t polynomial, const fmpq_t low,
                     const fmpq_t high);

/* Descartes' bound on the number of roots in the open interval. A bound of 0 or 1 is exact, and
 * is reached on any interval that is short enough, unless it holds a multiple root. */
int hd_root_bound(const fmpz_poly_t polynomial, const fmpq_t low, const fmpq_t high);

#endif
