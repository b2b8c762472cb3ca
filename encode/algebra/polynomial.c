#include "encode/algebra/polynomial.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* What FLINT's harder operations cost for each word of input, in products of two words. */
enum { CALL_WORK = 20, DIVISION_WORK = 4, GCD_WORK = 40, FACTOR_WORK = 400 };

void hd_ring_init(hd_ring *ring, int variable_count, double size_limit, double work,
                  hd_budget *budget)
{
    *ring = (hd_ring){.variable_count = variable_count,
                      .size_limit = size_limit,
                      .work_left = work,
                      .budget = budget};
    fmpz_mpoly_ctx_init(ring->context, variable_count, ORD_LEX);
}

void hd_ring_clear(hd_ring *ring)
{
    fmpz_mpoly_ctx_clear(ring->context);
}

bool hd_ring_spend(hd_ring *ring, double work, double size)
{
    if (ring->exhausted)
        return false;
    if (size > ring->size_limit || work > ring->work_left ||
        (work >= HD_POLLED_WORK && hd_budget_spent(ring->budget)))
        ring->exhausted = true;
    else
        ring->work_left -= work + CALL_WORK;
    return !ring->exhausted;
}

void hd_poly_init(hd_poly *poly, const hd_ring *ring)
{
    fmpz_mpoly_init(poly, ring->context);
}

void hd_poly_clear(hd_poly *poly, const hd_ring *ring)
{
    fmpz_mpoly_clear(poly, ring->context);
}

bool hd_poly_is_zero(const hd_poly *poly)
{
    return poly->length == 0;
}

hd_variables hd_poly_variables(const hd_poly *poly, const hd_ring *ring)
{
    int used[HD_MAX_VARIABLES];
    fmpz_mpoly_used_vars(used, poly, ring->context);
    hd_variables set = 0;
    for (int variable = 0; variable < ring->variable_count; variable++)
        if (used[variable])
            set |= hd_variable_bit(variable);
    return set;
}

slong hd_poly_degree(const hd_poly *poly, int variable, const hd_ring *ring)
{
    return fmpz_mpoly_degree_si(poly, variable, ring->context);
}

static double coefficient_words(const hd_poly *poly)
{
    return 1 + fabs((double)fmpz_mpoly_max_bits(poly)) / FLINT_BITS;
}

double hd_poly_size(const hd_poly *poly)
{
    return (double)poly->length * coefficient_words(poly);
}

void hd_poly_coefficient(hd_poly *result, const hd_poly *poly, int variable, slong power,
                         const hd_ring *ring)
{
    const slong index = variable;
    const ulong exponent = (ulong)power;
    fmpz_mpoly_get_coeff_vars_ui(result, poly, &index, &exponent, 1, ring->context);
}

void hd_poly_leading(hd_poly *result, const hd_poly *poly, int variable, const hd_ring *ring)
{
    hd_poly_coefficient(result, poly, variable, hd_poly_degree(poly, variable, ring), ring);
}

/* The terms of `poly` with the given power of the variable, with `lowered` in place of it. */
static void shifted_terms(hd_poly *result, const hd_poly *poly, int variable, slong power,
                          slong lowered, hd_ring *ring)
{
    hd_poly monomial;
    hd_poly_init(&monomial, ring);
    fmpz_mpoly_gen(&monomial, variable, ring->context);
    fmpz_mpoly_pow_ui(&monomial, &monomial, (ulong)lowered, ring->context);
    hd_poly_coefficient(result, poly, variable, power, ring);
    hd_poly_mul(result, result, &monomial, ring);
    hd_poly_clear(&monomial, ring);
}

void hd_poly_behead(hd_poly *poly, int variable, hd_ring *ring)
{
    const slong degree = hd_poly_degree(poly, variable, ring);
    hd_poly head;
    hd_poly_init(&head, ring);
    shifted_terms(&head, poly, variable, degree, degree, ring);
    fmpz_mpoly_sub(poly, poly, &head, ring->context);
    hd_poly_clear(&head, ring);
}

void hd_poly_set_numerator(hd_poly *result, const fmpq_poly_t poly, int variable,
                           const hd_ring *ring)
{
    fmpz_poly_t dense;
    fmpz_poly_init(dense);
    fmpq_poly_get_numerator(dense, poly);
    fmpz_mpoly_set_fmpz_poly(result, dense, variable, ring->context);
    fmpz_poly_clear(dense);
}

bool hd_poly_has_real_root(const hd_poly *poly, int variable, const hd_ring *ring)
{
    if (hd_poly_degree(poly, variable, ring) % 2 == 1)
        return true;
    fmpz_poly_t dense;
    fmpz_poly_init(dense);
    fmpz_mpoly_get_fmpz_poly(dense, poly, variable, ring->context);
    const bool has_root = fmpz_poly_num_real_roots(dense) > 0;
    fmpz_poly_clear(dense);
    return has_root;
}

void hd_poly_mul(hd_poly *result, const hd_poly *a, const hd_poly *b, hd_ring *ring)
{
    const double size_a = hd_poly_size(a);
    const double size_b = hd_poly_size(b);
    /* Long numbers and dense polynomials multiply in less than quadratic time. */
    const double work = fmin(size_a * size_b, 300 * (size_a + size_b));
    if (hd_ring_spend(ring, work, fmax(size_a, size_b)))
        fmpz_mpoly_mul(result, a, b, ring->context);
}

bool hd_poly_divide_out(hd_poly *poly, const hd_poly *divisor, hd_ring *ring)
{
    hd_poly quotient;
    hd_poly_init(&quotient, ring);
    bool divided = false;
    while (!hd_poly_is_zero(poly) && hd_ring_spend(ring, DIVISION_WORK * hd_poly_size(poly), 0) &&
           fmpz_mpoly_divides(&quotient, poly, divisor, ring->context)) {
        fmpz_mpoly_swap(poly, &quotient, ring->context);
        divided = true;
    }
    hd_poly_clear(&quotient, ring);
    return divided;
}

/* A bound on the size of the resultant, from the degrees in Sylvester's determinant. */
static double resultant_size(const hd_poly *a, const hd_poly *b, int variable, const hd_ring *ring)
{
    slong in_a[HD_MAX_VARIABLES];
    slong in_b[HD_MAX_VARIABLES];
    fmpz_mpoly_degrees_si(in_a, a, ring->context);
    fmpz_mpoly_degrees_si(in_b, b, ring->context);
    const double rows_a = (double)in_b[variable];
    const double rows_b = (double)in_a[variable];
    double terms = 1;
    for (int other = 0; other < ring->variable_count; other++)
        if (other != variable)
            terms *= 1 + rows_a * (double)in_a[other] + rows_b * (double)in_b[other];
    terms = fmin(terms, pow((double)a->length, rows_a) * pow((double)b->length, rows_b));
    return terms * (1 + rows_a * (coefficient_words(a) - 1) + rows_b * (coefficient_words(b) - 1));
}

void hd_poly_resultant(hd_poly *result, const hd_poly *a, const hd_poly *b, int variable,
                       hd_ring *ring)
{
    /* The bound is seldom near the truth. */
    const double size = resultant_size(a, b, variable, ring) / 4;
    const double rounds =
        (double)(hd_poly_degree(a, variable, ring) * hd_poly_degree(b, variable, ring));
    if (hd_ring_spend(ring, rounds * size * fmin(size, 100), size) &&
        !fmpz_mpoly_resultant(result, a, b, variable, ring->context))
        ring->exhausted = true;
}

static void remove_content(hd_poly *polys, int count, const hd_ring *ring)
{
    fmpz_t content;
    fmpz_init(content);
    for (int i = 0; i < count; i++)
        for (slong term = 0; term < polys[i].length && !fmpz_is_one(content); term++)
            fmpz_gcd(content, content, polys[i].coeffs + term);
    for (int i = 0; i < count && fmpz_cmp_ui(content, 1) > 0; i++)
        fmpz_mpoly_scalar_divexact_fmpz(&polys[i], &polys[i], content, ring->context);
    fmpz_clear(content);
}

static slong highest_degree(const hd_poly *polys, int count, int variable, const hd_ring *ring)
{
    slong highest = -1;
    for (int i = 0; i < count; i++) {
        const slong degree = hd_poly_degree(&polys[i], variable, ring);
        highest = degree > highest ? degree : highest;
    }
    return highest;
}

void hd_poly_reduce(hd_poly *polys, int count, const hd_poly *divisor, int variable, hd_ring *ring)
{
    const slong degree = hd_poly_degree(divisor, variable, ring);
    slong top = highest_degree(polys, count, variable, ring);
    if (top < degree || ring->exhausted)
        return;
    hd_poly leading;
    hd_poly head;
    hd_poly_init(&leading, ring);
    hd_poly_init(&head, ring);
    hd_poly_leading(&leading, divisor, variable, ring);
    for (; top >= degree && !ring->exhausted; top = highest_degree(polys, count, variable, ring))
        for (int i = 0; i < count; i++) {
            shifted_terms(&head, &polys[i], variable, top, top - degree, ring);
            hd_poly_mul(&head, &head, divisor, ring);
            hd_poly_mul(&polys[i], &polys[i], &leading, ring);
            fmpz_mpoly_sub(&polys[i], &polys[i], &head, ring->context);
        }
    remove_content(polys, count, ring);
    hd_poly_clear(&leading, ring);
    hd_poly_clear(&head, ring);
}

void hd_poly_factor(hd_polys *factors, const hd_poly *poly, hd_ring *ring)
{
    const double size = hd_poly_size(poly);
    if (fmpz_mpoly_is_fmpz(poly, ring->context) || !hd_ring_spend(ring, FACTOR_WORK * size, size))
        return;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, ring->context);
    if (!fmpz_mpoly_factor(found, poly, ring->context))
        ring->exhausted = true;
    const int first = factors->count;
    for (slong i = 0; i < found->num && !ring->exhausted; i++) {
        hd_poly *factor = found->poly + i;
        if (fmpz_sgn(factor->coeffs) < 0)
            fmpz_mpoly_neg(factor, factor, ring->context);
        if (hd_polys_contain(factors, factor, ring))
            continue;
        hd_polys_append(factors, factor, ring);
        hd_poly *at = factors->at;
        for (int j = factors->count - 1; j > first && at[j].length < at[j - 1].length; j--)
            fmpz_mpoly_swap(&at[j], &at[j - 1], ring->context);
    }
    fmpz_mpoly_factor_clear(found, ring->context);
}

void hd_polys_clear(hd_polys *list, const hd_ring *ring)
{
    for (int i = 0; i < list->count; i++)
        hd_poly_clear(&list->at[i], ring);
    free(list->at);
    *list = (hd_polys){0};
}

void hd_polys_append(hd_polys *list, const hd_poly *poly, const hd_ring *ring)
{
    HD_RESERVE(list, list->count + 1);
    hd_poly_init(&list->at[list->count], ring);
    fmpz_mpoly_set(&list->at[list->count++], poly, ring->context);
}

void hd_polys_append_all(hd_polys *list, const hd_polys *more, const hd_ring *ring)
{
    for (int i = 0; i < more->count; i++)
        hd_polys_append(list, &more->at[i], ring);
}

bool hd_polys_contain(const hd_polys *list, const hd_poly *poly, const hd_ring *ring)
{
    for (int i = 0; i < list->count; i++)
        if (fmpz_mpoly_equal(&list->at[i], poly, ring->context))
            return true;
    return false;
}

void hd_polys_take(hd_poly *taken, hd_polys *list, int index, const hd_ring *ring)
{
    if (taken)
        fmpz_mpoly_swap(taken, &list->at[index], ring->context);
    hd_poly_clear(&list->at[index], ring);
    list->count--;
    memmove(&list->at[index], &list->at[index + 1],
            (size_t)(list->count - index) * sizeof *list->at);
}

void hd_poly_vector_init(hd_poly_vector *vector, const hd_ring *ring)
{
    for (int i = 0; i < 3; i++)
        hd_poly_init(&vector->at[i], ring);
}

void hd_poly_vector_clear(hd_poly_vector *vector, const hd_ring *ring)
{
    for (int i = 0; i < 3; i++)
        hd_poly_clear(&vector->at[i], ring);
}

void hd_poly_vector_cross(hd_poly_vector *result, const hd_poly_vector *a, const hd_poly_vector *b,
                          hd_ring *ring)
{
    hd_poly product;
    hd_poly_init(&product, ring);
    for (int i = 0; i < 3; i++) {
        hd_poly_mul(&result->at[i], &a->at[(i + 1) % 3], &b->at[(i + 2) % 3], ring);
        hd_poly_mul(&product, &a->at[(i + 2) % 3], &b->at[(i + 1) % 3], ring);
        fmpz_mpoly_sub(&result->at[i], &result->at[i], &product, ring->context);
    }
    hd_poly_clear(&product, ring);
}

void hd_poly_vector_dot(hd_poly *result, const hd_poly_vector *a, const hd_poly_vector *b,
                        hd_ring *ring)
{
    hd_poly product;
    hd_poly_init(&product, ring);
    fmpz_mpoly_zero(result, ring->context);
    for (int i = 0; i < 3; i++) {
        hd_poly_mul(&product, &a->at[i], &b->at[i], ring);
        fmpz_mpoly_add(result, result, &product, ring->context);
    }
    hd_poly_clear(&product, ring);
}

static void make_positive(hd_poly_vector *vector, const hd_ring *ring)
{
    int first = 0;
    while (first < 3 && hd_poly_is_zero(&vector->at[first]))
        first++;
    if (first < 3 && fmpz_sgn(vector->at[first].coeffs) < 0)
        for (int i = first; i < 3; i++)
            fmpz_mpoly_neg(&vector->at[i], &vector->at[i], ring->context);
}

void hd_poly_vector_simplify(hd_poly_vector *vector, hd_ring *ring)
{
    hd_poly common;
    hd_poly_init(&common, ring);
    for (int i = 0; i < 3 && !fmpz_mpoly_is_one(&common, ring->context); i++) {
        const double size = hd_poly_size(&vector->at[i]);
        if (hd_ring_spend(ring, GCD_WORK * size, size) &&
            !fmpz_mpoly_gcd(&common, &common, &vector->at[i], ring->context))
            ring->exhausted = true;
    }
    if (!ring->exhausted && !hd_poly_is_zero(&common) && !fmpz_mpoly_is_one(&common, ring->context))
        for (int i = 0; i < 3; i++)
            fmpz_mpoly_divides(&vector->at[i], &vector->at[i], &common, ring->context);
    make_positive(vector, ring);
    hd_poly_clear(&common, ring);
}
