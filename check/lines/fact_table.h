/* Polynomials in t0 to t63 that are known to be zero, or known not to be, and the arithmetic that
 * the steps of a case tree need. None of it is shared with the solver. */
#ifndef HD_CHECK_LINES_FACT_TABLE_H
#define HD_CHECK_LINES_FACT_TABLE_H

#include "base/budget.h"
#include "base/numbers/flint.h"
#include "base/vector.h"

enum { HD_FACT_VARIABLES = 64 };

typedef struct {
    fmpz_mpoly_struct poly;
    bool zero;
} hd_fact;

typedef struct {
    fmpz_mpoly_ctx_t context;
    HD_VECTOR(hd_fact) facts;
    /* A variable can be given a new meaning. Facts before this one speak of the old meaning. */
    int meaning_since[HD_FACT_VARIABLES];
    hd_budget *budget;
    bool stopped; /* by the budget or a size limit; every result from then on is meaningless */
} hd_fact_table;

typedef struct {
    fmpz_mpoly_struct at[3];
} hd_triple;

void hd_fact_table_init(hd_fact_table *fact_table, hd_budget *budget);
void hd_fact_table_clear(hd_fact_table *fact_table);

void hd_fact_table_add(hd_fact_table *fact_table, const fmpz_mpoly_t poly, bool zero);
void hd_fact_table_truncate(hd_fact_table *fact_table, int count);
/* NULL if there is no such fact, or it is out of date. Valid until the next fact is added. */
const hd_fact *hd_fact_table_fact(const hd_fact_table *fact_table, int number);
/* Whether the polynomial is a nonzero constant times factors of nonzero facts. */
bool hd_fact_table_is_nonzero(hd_fact_table *fact_table, const fmpz_mpoly_t poly);

/* Reads a sum of terms, as in "3*t0^2*t1-5". */
bool hd_fact_table_parse(fmpz_mpoly_t result, const char *text, const hd_fact_table *fact_table);

void hd_fact_table_mul(fmpz_mpoly_t result, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                       hd_fact_table *fact_table);
void hd_fact_table_coefficient(fmpz_mpoly_t result, const fmpz_mpoly_t poly, int variable,
                               slong power, const hd_fact_table *fact_table);
/* Divides by a polynomial that is not constant, as often as that goes. */
void hd_fact_table_divide_out(fmpz_mpoly_t poly, const fmpz_mpoly_t divisor,
                              hd_fact_table *fact_table);
/* Multiplies all the polynomials by one power of the divisor's leading coefficient, and takes
 * their remainders. The divisor must hold the variable. */
void hd_fact_table_reduce(fmpz_mpoly_struct *polys, int count, const fmpz_mpoly_t divisor,
                          int variable, hd_fact_table *fact_table);
/* Both polynomials must hold the variable. */
void hd_fact_table_resultant(fmpz_mpoly_t result, const fmpz_mpoly_t a, const fmpz_mpoly_t b,
                             int variable, hd_fact_table *fact_table);
/* The one variable that the polynomial holds, or -1. */
int hd_fact_table_only_variable(const fmpz_mpoly_t poly, const hd_fact_table *fact_table);
/* Whether it holds one variable and has no real root. */
bool hd_fact_table_is_definite(const fmpz_mpoly_t poly, hd_fact_table *fact_table);

void hd_triple_init(hd_triple *triple, const hd_fact_table *fact_table);
void hd_triple_clear(hd_triple *triple, const hd_fact_table *fact_table);
/* The results of these two must not be among their inputs. */
void hd_triple_cross(hd_triple *result, const hd_triple *a, const hd_triple *b,
                     hd_fact_table *fact_table);
void hd_triple_dot(fmpz_mpoly_t result, const hd_triple *a, const hd_triple *b,
                   hd_fact_table *fact_table);
/* Divides by the gcd of the coordinates, and makes the first term positive. */
void hd_triple_normalize(hd_triple *triple, hd_fact_table *fact_table);

#endif
