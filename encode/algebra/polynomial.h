/* Integer polynomials in a few variables, with a meter on the work that they cost.
 *
 * An operation that would pass a limit sets `exhausted` and leaves a meaningless result, and so
 * do all operations after it. So nothing may be concluded from a result without a look at that
 * flag. Every output may be one of the inputs. */
#ifndef HD_ENCODE_ALGEBRA_POLYNOMIAL_H
#define HD_ENCODE_ALGEBRA_POLYNOMIAL_H

#include "base/budget.h"
#include "base/numbers/flint.h"
#include "base/vector.h"

#include <stdbool.h>
#include <stdint.h>

enum {
    HD_MAX_VARIABLES = 64,
    HD_POLLED_WORK = 1000 /* booking this much work or more also polls the budget */
};

typedef fmpz_mpoly_struct hd_poly;
typedef uint64_t hd_variables; /* a bit a variable */

typedef struct {
    fmpz_mpoly_ctx_t context;
    int variable_count;
    double size_limit; /* machine words in one polynomial */
    double work_left;  /* products of two words, roughly */
    hd_budget *budget;
    bool exhausted;
} hd_ring;

typedef HD_VECTOR(hd_poly) hd_polys;

/* Homogeneous coordinates of a point or a line. */
typedef struct {
    hd_poly at[3];
} hd_poly_vector;

static inline hd_variables hd_variable_bit(int variable)
{
    return (hd_variables)1 << variable;
}

static inline bool hd_variables_have(hd_variables set, int variable)
{
    return (set >> variable) & 1;
}

static inline int hd_variables_count(hd_variables set)
{
    return __builtin_popcountll(set);
}

/* The set must not be empty. */
static inline int hd_variables_first(hd_variables set)
{
    return __builtin_ctzll(set);
}

void hd_ring_init(hd_ring *ring, int variable_count, double size_limit, double work,
                  hd_budget *budget);
void hd_ring_clear(hd_ring *ring);
/* Books work on a polynomial of the given size. False if the ring is exhausted. */
bool hd_ring_spend(hd_ring *ring, double work, double size);

void hd_poly_init(hd_poly *poly, const hd_ring *ring);
void hd_poly_clear(hd_poly *poly, const hd_ring *ring);
bool hd_poly_is_zero(const hd_poly *poly);
hd_variables hd_poly_variables(const hd_poly *poly, const hd_ring *ring);
/* -1 for the zero polynomial. */
slong hd_poly_degree(const hd_poly *poly, int variable, const hd_ring *ring);
double hd_poly_size(const hd_poly *poly);
void hd_poly_coefficient(hd_poly *result, const hd_poly *poly, int variable, slong power,
                         const hd_ring *ring);
void hd_poly_leading(hd_poly *result, const hd_poly *poly, int variable, const hd_ring *ring);
/* Takes away the highest power of the variable. */
void hd_poly_behead(hd_poly *poly, int variable, hd_ring *ring);
/* The numerator of a rational polynomial, in the given variable. */
void hd_poly_set_numerator(hd_poly *result, const fmpq_poly_t poly, int variable,
                           const hd_ring *ring);
/* Whether a squarefree polynomial in one variable has a real root. */
bool hd_poly_has_real_root(const hd_poly *poly, int variable, const hd_ring *ring);

void hd_poly_mul(hd_poly *result, const hd_poly *a, const hd_poly *b, hd_ring *ring);
/* Divides `poly` by `divisor` as often as that goes, and says whether it did. */
bool hd_poly_divide_out(hd_poly *poly, const hd_poly *divisor, hd_ring *ring);
void hd_poly_resultant(hd_poly *result, const hd_poly *a, const hd_poly *b, int variable,
                       hd_ring *ring);
/* Pseudo-division. Multiplies all `count` polynomials by one power of the divisor's leading
 * coefficient and by one nonzero rational, and replaces each by its remainder. */
void hd_poly_reduce(hd_poly *polys, int count, const hd_poly *divisor, int variable, hd_ring *ring);
/* Appends the irreducible factors of a nonzero polynomial that the list lacks, shortest first.
 * They are primitive and their leading terms are positive. */
void hd_poly_factor(hd_polys *factors, const hd_poly *poly, hd_ring *ring);

/* A list starts as {0}. */
void hd_polys_clear(hd_polys *list, const hd_ring *ring);
void hd_polys_append(hd_polys *list, const hd_poly *poly, const hd_ring *ring);
void hd_polys_append_all(hd_polys *list, const hd_polys *more, const hd_ring *ring);
bool hd_polys_contain(const hd_polys *list, const hd_poly *poly, const hd_ring *ring);
/* Moves an item to `taken`, which must be initialised, or drops it if that is NULL. */
void hd_polys_take(hd_poly *taken, hd_polys *list, int index, const hd_ring *ring);

void hd_poly_vector_init(hd_poly_vector *vector, const hd_ring *ring);
void hd_poly_vector_clear(hd_poly_vector *vector, const hd_ring *ring);
/* The results of these two must not be among their inputs. */
void hd_poly_vector_cross(hd_poly_vector *result, const hd_poly_vector *a, const hd_poly_vector *b,
                          hd_ring *ring);
void hd_poly_vector_dot(hd_poly *result, const hd_poly_vector *a, const hd_poly_vector *b,
                        hd_ring *ring);
/* Divides out the common factor of the coordinates, and makes the first term positive. Stored
 * refutations rely on this normal form. */
void hd_poly_vector_simplify(hd_poly_vector *vector, hd_ring *ring);

#endif
