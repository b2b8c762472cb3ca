#include "check/geometry/number_field.h"

enum { FIRST_PRECISION = 128, MOST_PRECISION = 1 << 16 };

static slong degree_of(const hd_real *x)
{
    return hd_real_is_rational(x) ? 1 : qqbar_degree(x->algebraic);
}

bool hd_field_express(fmpq_poly_t result, const hd_real *x, const hd_real *generator,
                      hd_budget *budget)
{
    if (hd_real_is_rational(x)) {
        fmpq_poly_set_fmpq(result, x->rational);
        return true;
    }
    if (x->form && hd_real_compare(&x->form->generator, generator) == 0) {
        fmpq_poly_set(result, x->form->polynomial);
        return true;
    }
    const slong degree = degree_of(generator);
    if (degree % degree_of(x) != 0)
        return false;
    /* The relation has degree + 1 terms, each of about this many bits at most. */
    const slong bits = degree * (hd_real_bits(generator) + degree) + hd_real_bits(x);
    const slong enough = HD_MIN(4 * (degree + 1) * bits + FIRST_PRECISION, MOST_PRECISION);
    for (slong precision = FIRST_PRECISION; precision <= enough && !hd_budget_spent(budget);
         precision *= 2)
        if (qqbar_express_in_field(result, generator->algebraic, x->algebraic, precision, 0,
                                   precision))
            return true;
    return false;
}

bool hd_field_prefers(const hd_real *x, const hd_real *other)
{
    if (degree_of(x) != degree_of(other))
        return degree_of(x) > degree_of(other);
    return hd_real_bits(x) < hd_real_bits(other);
}

bool hd_field_cross_vanishes(const fmpq_poly_struct *const x[4], const fmpq_poly_struct *const y[4],
                             const hd_real *generator)
{
    fmpq_poly_t left, right, factor;
    fmpq_poly_init(left);
    fmpq_poly_init(right);
    fmpq_poly_init(factor);
    fmpq_poly_sub(left, x[1], x[0]);
    fmpq_poly_sub(factor, y[3], y[2]);
    fmpq_poly_mul(left, left, factor);
    fmpq_poly_sub(right, y[1], y[0]);
    fmpq_poly_sub(factor, x[3], x[2]);
    fmpq_poly_mul(right, right, factor);
    fmpq_poly_sub(left, left, right);
    fmpq_poly_set_fmpz_poly(factor, QQBAR_POLY(generator->algebraic));
    fmpq_poly_rem(right, left, factor);
    const bool vanishes = fmpq_poly_is_zero(right);
    fmpq_poly_clear(left);
    fmpq_poly_clear(right);
    fmpq_poly_clear(factor);
    return vanishes;
}
