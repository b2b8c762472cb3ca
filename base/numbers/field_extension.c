/* Adjoining a root x of g to Q(a), by a primitive element z = x + ca.
 *
 * With m the minimal polynomial of a, the resultant N(z) of m(a) and g(z - ca) vanishes at z for
 * every pair (a, x). Over the field of one factor of N, the gcd of m(a) and g(z - ca) has a root
 * for each pair that gives this z. If the gcd is linear it expresses a, and so x, by z. That fails
 * for finitely many integers c only. */
#include "base/numbers/number_field.h"

enum { OLD, NEW }; /* the variables a and z */

static hd_extension *new_extension(hd_extensions *extensions)
{
    HD_RESERVE(extensions, extensions->count + 1);
    hd_extension *extension = &extensions->at[extensions->count++];
    hd_field_init(&extension->field);
    fmpq_poly_init(&extension->old_generator);
    fmpq_poly_init(&extension->root);
    return extension;
}

static void truncate_extensions(hd_extensions *extensions, int count)
{
    while (extensions->count > count) {
        hd_extension *extension = &HD_POP(extensions);
        hd_field_clear(&extension->field);
        fmpq_poly_clear(&extension->old_generator);
        fmpq_poly_clear(&extension->root);
    }
}

void hd_extensions_clear(hd_extensions *extensions)
{
    truncate_extensions(extensions, 0);
    HD_CLEAR(extensions);
}

static int compare_degrees(const void *left, const void *right)
{
    const fmpz_poly_struct *a = left, *b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    for (slong i = 0; i < a->length; i++)
        if (!fmpz_equal(a->coeffs + i, b->coeffs + i))
            return fmpz_cmp(a->coeffs + i, b->coeffs + i);
    return 0;
}

/* An extension for each factor with a real root, with `root` set to its generator. */
static void adjoin_factors(hd_extensions *extensions, const fmpq_poly_t polynomial)
{
    fmpz_poly_t integral;
    fmpz_poly_factor_t factors;
    fmpz_poly_init(integral);
    fmpz_poly_factor_init(factors);
    fmpq_poly_get_numerator(integral, polynomial);
    fmpz_poly_factor(factors, integral);
    if (factors->num > 1)
        qsort(factors->p, (size_t)factors->num, sizeof *factors->p, compare_degrees);
    for (slong i = 0; i < factors->num; i++) {
        if (fmpz_poly_num_real_roots(factors->p + i) == 0)
            continue;
        hd_extension *extension = new_extension(extensions);
        fmpq_poly_set_fmpz_poly(extension->field.modulus, factors->p + i);
        fmpq_poly_set_coeff_si(&extension->root, 1, 1);
        fmpq_poly_rem(&extension->root, &extension->root, extension->field.modulus);
    }
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(integral);
}

static void add_in_variable(fmpq_mpoly_t sum, const fmpq_poly_t poly, int variable,
                            const fmpq_mpoly_ctx_t context)
{
    fmpq_mpoly_t term;
    fmpq_mpoly_init(term, context);
    fmpq_mpoly_set_fmpq_poly(term, poly, variable, context);
    fmpq_mpoly_add(sum, sum, term, context);
    fmpq_mpoly_clear(term, context);
}

/* g(z - ca) */
static void shift_polynomial(fmpq_mpoly_t result, const hd_number *coefficients, int degree,
                             slong shift, const fmpq_mpoly_ctx_t context)
{
    fmpq_mpoly_t x;
    fmpq_mpoly_init(x, context);
    fmpq_mpoly_gen(result, OLD, context);
    fmpq_mpoly_scalar_mul_si(result, result, shift, context);
    fmpq_mpoly_gen(x, NEW, context);
    fmpq_mpoly_sub(x, x, result, context);
    fmpq_mpoly_zero(result, context);
    for (int power = degree; power >= 0; power--) {
        fmpq_mpoly_mul(result, result, x, context);
        add_in_variable(result, &coefficients[power], OLD, context);
    }
    fmpq_mpoly_clear(x, context);
}

typedef struct {
    hd_number *at;
    int degree, capacity;
} field_poly;

static void trim(field_poly *poly)
{
    while (poly->degree >= 0 && fmpq_poly_is_zero(&poly->at[poly->degree]))
        poly->degree--;
}

/* As a polynomial in a over the field of z. */
static field_poly over_field(const fmpq_mpoly_t poly, const hd_field *field,
                             const fmpq_mpoly_ctx_t context)
{
    const int degree = (int)fmpq_mpoly_degree_si(poly, OLD, context);
    field_poly result = {hd_numbers_new(degree + 1), degree, degree + 1};
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong term = 0; term < fmpq_mpoly_length(poly, context); term++) {
        slong powers[2];
        fmpq_mpoly_get_term_exp_si(powers, poly, term, context);
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, poly, term, context);
        fmpq_poly_set_coeff_fmpq(&result.at[powers[OLD]], powers[NEW], coefficient);
    }
    for (int power = 0; power <= degree; power++)
        fmpq_poly_rem(&result.at[power], &result.at[power], field->modulus);
    fmpq_clear(coefficient);
    trim(&result);
    return result;
}

static void make_monic(field_poly *poly, const hd_field *field)
{
    hd_number *leading = &poly->at[poly->degree];
    hd_field_invert(leading, leading, field);
    for (int power = 0; power < poly->degree; power++)
        hd_field_mul(&poly->at[power], &poly->at[power], leading, field);
    fmpq_poly_one(leading);
}

/* Leaves the monic gcd in `a`, which must not be zero. */
static void euclid(field_poly *a, field_poly *b, const hd_field *field)
{
    hd_number *product = hd_numbers_new(1);
    while (b->degree >= 0) {
        make_monic(b, field);
        for (; a->degree >= b->degree; trim(a))
            for (int power = 0; power <= b->degree; power++) {
                hd_number *target = &a->at[a->degree - b->degree + power];
                hd_field_mul(product, &a->at[a->degree], &b->at[power], field);
                fmpq_poly_sub(target, target, product);
            }
        const field_poly remainder = *a;
        *a = *b;
        *b = remainder;
    }
    make_monic(a, field);
    hd_numbers_free(product, 1);
}

/* Turns the generator in `root` into a and x. False if it does not determine them. */
static bool split_generator(hd_extension *extension, const fmpq_mpoly_t modulus,
                            const fmpq_mpoly_t shifted, slong shift, const fmpq_mpoly_ctx_t context)
{
    field_poly a = over_field(modulus, &extension->field, context);
    field_poly b = over_field(shifted, &extension->field, context);
    euclid(&a, &b, &extension->field);
    const bool linear = a.degree == 1;
    if (linear) {
        fmpq_poly_neg(&extension->old_generator, &a.at[0]);
        fmpq_poly_scalar_mul_si(&a.at[0], &a.at[0], shift);
        fmpq_poly_add(&extension->root, &extension->root, &a.at[0]);
    }
    hd_numbers_free(a.at, a.capacity);
    hd_numbers_free(b.at, b.capacity);
    return linear;
}

static bool adjoin_by_norm(hd_extensions *extensions, const hd_number *coefficients, int degree,
                           const hd_field *field, slong shift)
{
    fmpq_mpoly_ctx_t context;
    fmpq_mpoly_t modulus, shifted, resultant;
    fmpq_poly_t norm;
    fmpq_mpoly_ctx_init(context, 2, ORD_LEX);
    fmpq_mpoly_init(modulus, context);
    fmpq_mpoly_init(shifted, context);
    fmpq_mpoly_init(resultant, context);
    fmpq_poly_init(norm);
    add_in_variable(modulus, field->modulus, OLD, context);
    shift_polynomial(shifted, coefficients, degree, shift, context);
    const int first = extensions->count;
    bool done = fmpq_mpoly_resultant(resultant, modulus, shifted, OLD, context) &&
                fmpq_mpoly_get_fmpq_poly(norm, resultant, NEW, context);
    if (done)
        adjoin_factors(extensions, norm);
    for (int i = first; i < extensions->count && done; i++)
        done = split_generator(&extensions->at[i], modulus, shifted, shift, context);
    if (!done)
        truncate_extensions(extensions, first);
    fmpq_poly_clear(norm);
    fmpq_mpoly_clear(modulus, context);
    fmpq_mpoly_clear(shifted, context);
    fmpq_mpoly_clear(resultant, context);
    fmpq_mpoly_ctx_clear(context);
    return done;
}

static void adjoin_linear(hd_extensions *extensions, const hd_number *coefficients,
                          const hd_field *field)
{
    hd_extension *same = new_extension(extensions);
    fmpq_poly_set(same->field.modulus, field->modulus);
    fmpq_poly_set_coeff_si(&same->old_generator, 1, 1);
    hd_field_invert(&same->root, &coefficients[1], field);
    hd_field_mul(&same->root, &same->root, &coefficients[0], field);
    fmpq_poly_neg(&same->root, &same->root);
}

static void adjoin_to_rationals(hd_extensions *extensions, const hd_number *coefficients,
                                int degree)
{
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    for (int power = degree; power >= 0; power--) {
        fmpq_poly_shift_left(polynomial, polynomial, 1);
        fmpq_poly_add(polynomial, polynomial, &coefficients[power]);
    }
    adjoin_factors(extensions, polynomial);
    fmpq_poly_clear(polynomial);
}

void hd_field_adjoin(hd_extensions *extensions, const hd_number *coefficients, int degree,
                     const hd_field *field)
{
    if (degree == 1)
        adjoin_linear(extensions, coefficients, field);
    else if (hd_field_degree(field) == 1)
        adjoin_to_rationals(extensions, coefficients, degree);
    else
        for (slong shift = 1; !adjoin_by_norm(extensions, coefficients, degree, field, shift);)
            shift++;
}
