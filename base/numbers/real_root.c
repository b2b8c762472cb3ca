#include "base/numbers/real_root.h"

#include "base/vector.h"

/* In multiplications of machine words, roughly. */
static const double most_work = 1e9;
enum { HALVINGS_BETWEEN_TRIES = 32, NEWTON_STEPS = 16, SEVERAL = 2 };

typedef struct {
    fmpq_t low, high;
} interval;

static interval interval_of(const fmpq_t low, const fmpq_t high)
{
    interval result;
    fmpq_init(result.low);
    fmpq_init(result.high);
    fmpq_set(result.low, low);
    fmpq_set(result.high, high);
    return result;
}

static void interval_clear(interval *range)
{
    fmpq_clear(range->low);
    fmpq_clear(range->high);
}

static slong interval_bits(const interval *range)
{
    return (slong)HD_MAX(fmpq_height_bits(range->low), fmpq_height_bits(range->high));
}

/* Leaves the lower half, and returns the upper one. */
static interval split(interval *range)
{
    interval upper = interval_of(range->low, range->high);
    fmpq_add(upper.low, range->low, range->high);
    fmpq_div_2exp(upper.low, upper.low, 1);
    fmpq_set(range->high, upper.low);
    return upper;
}

/* Charges for so many evaluations of the polynomial at an end of the interval. */
static bool affords(double *work, const fmpz_poly_t polynomial, const interval *range, slong times)
{
    const double degree = (double)fmpz_poly_degree(polynomial);
    const double end_words = 1 + (double)interval_bits(range) / 64;
    const double value_words =
        degree * end_words + (double)labs(fmpz_poly_max_bits(polynomial)) / 64;
    *work += (double)times * degree * (value_words * end_words + 100);
    return *work <= most_work;
}

/* The map x -> low + (high - low) / (1 + x) takes the positive numbers to the interval. */
int hd_root_bound(const fmpz_poly_t polynomial, const fmpq_t low, const fmpq_t high)
{
    fmpq_poly_t image, line;
    fmpz_poly_t mapped;
    fmpq_t width;
    fmpq_poly_init(image);
    fmpq_poly_init(line);
    fmpz_poly_init(mapped);
    fmpq_init(width);
    fmpq_sub(width, high, low);
    fmpq_poly_set_coeff_fmpq(line, 1, width);
    fmpq_poly_set_coeff_fmpq(line, 0, low);
    fmpq_poly_set_fmpz_poly(image, polynomial);
    fmpq_poly_compose(image, image, line);
    fmpq_poly_get_numerator(mapped, image);
    fmpz_poly_reverse(mapped, mapped, mapped->length);
    const fmpz one = 1;
    fmpz_poly_taylor_shift(mapped, mapped, &one);
    int changes = 0, last = 0;
    for (slong i = 0; i < mapped->length; i++) {
        const int sign = fmpz_sgn(mapped->coeffs + i);
        changes += sign * last < 0;
        last = sign ? sign : last;
    }
    fmpq_poly_clear(image);
    fmpq_poly_clear(line);
    fmpz_poly_clear(mapped);
    fmpq_clear(width);
    return changes;
}

static int sign_at(const fmpz_poly_t polynomial, const fmpq_t x)
{
    fmpq_t value;
    fmpq_init(value);
    fmpz_poly_evaluate_fmpq(value, polynomial, x);
    const int sign = fmpq_sgn(value);
    fmpq_clear(value);
    return sign;
}

/* A qqbar is a minimal polynomial with a box on which Newton's method is sure to converge. Where
 * it converges slowly, Calcium falls back on finding all roots; so the slow steps are taken here.
 */
static bool enclose(qqbar_t root, const fmpz_poly_t minimal, const interval *range)
{
    const slong precision = 128 + 4 * interval_bits(range);
    acb_t box;
    arb_t end;
    acb_init(box);
    arb_init(end);
    arb_set_fmpq(acb_realref(box), range->low, precision);
    arb_set_fmpq(end, range->high, precision);
    arb_union(acb_realref(box), acb_realref(box), end, precision);
    const bool sure = _qqbar_validate_existence_uniqueness(box, minimal, box, precision);
    for (int step = 0; sure && step < NEWTON_STEPS; step++)
        if (!_qqbar_validate_existence_uniqueness(box, minimal, box, precision))
            break;
    if (sure) {
        fmpz_poly_set(QQBAR_POLY(root), minimal);
        acb_set(QQBAR_ENCLOSURE(root), box);
    }
    acb_clear(box);
    arb_clear(end);
    return sure;
}

/* Halves an interval that holds one root until it can serve as the root's box. */
static bool close_in(qqbar_t root, const fmpz_poly_t minimal, interval *range, double *work)
{
    const int sign_below = sign_at(minimal, range->low);
    while (affords(work, minimal, range, HALVINGS_BETWEEN_TRIES)) {
        for (int i = 0; i < HALVINGS_BETWEEN_TRIES; i++) {
            interval upper = split(range);
            if (sign_at(minimal, upper.low) == sign_below) {
                fmpq_swap(range->low, upper.low);
                fmpq_swap(range->high, upper.high);
            }
            interval_clear(&upper);
        }
        if (enclose(root, minimal, range))
            return true;
    }
    return false;
}

/* 0; or 1, with the root set; or SEVERAL, also if the work runs out. The polynomial is irreducible
 * and not linear, so no end of an interval is a root. */
static int irrational_roots(qqbar_t root, const fmpz_poly_t minimal, const fmpq_t low,
                            const fmpq_t high, double *work)
{
    HD_VECTOR(interval) open = {0};
    HD_PUSH(&open, interval_of(low, high));
    int count = 0;
    while (open.count > 0) {
        interval range = HD_POP(&open);
        if (!affords(work, minimal, &range, fmpz_poly_degree(minimal)))
            count = SEVERAL;
        const int bound = count < SEVERAL ? hd_root_bound(minimal, range.low, range.high) : 0;
        if (bound > 1) {
            HD_PUSH(&open, split(&range));
            HD_PUSH(&open, range);
            continue;
        }
        if (bound == 1)
            count = count == 0 && close_in(root, minimal, &range, work) ? 1 : SEVERAL;
        interval_clear(&range);
    }
    HD_CLEAR(&open);
    return count;
}

static int rational_roots(qqbar_t root, const fmpz_poly_t linear, const fmpq_t low,
                          const fmpq_t high)
{
    if (sign_at(linear, low) * sign_at(linear, high) > 0)
        return 0;
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_fmpz_frac(value, linear->coeffs, linear->coeffs + 1);
    fmpq_neg(value, value);
    qqbar_set_fmpq(root, value);
    fmpq_clear(value);
    return 1;
}

bool hd_root_between(qqbar_t result, const fmpz_poly_t polynomial, const fmpq_t low,
                     const fmpq_t high)
{
    if (fmpz_poly_degree(polynomial) < 1 || fmpq_cmp(low, high) > 0)
        return false;
    fmpz_poly_factor_t factors;
    qqbar_t root;
    fmpz_poly_factor_init(factors);
    qqbar_init(root);
    fmpz_poly_factor(factors, polynomial);
    double work = 0;
    slong count = 0;
    for (slong i = 0; count < SEVERAL && i < factors->num; i++) {
        fmpz_poly_struct *minimal = factors->p + i;
        fmpz_poly_primitive_part(minimal, minimal);
        count += factors->exp[i] * (fmpz_poly_degree(minimal) == 1
                                        ? rational_roots(root, minimal, low, high)
                                        : irrational_roots(root, minimal, low, high, &work));
    }
    if (count == 1)
        qqbar_swap(result, root);
    qqbar_clear(root);
    fmpz_poly_factor_clear(factors);
    return count == 1;
}
