/* z3 writes an algebraic number as (root-obj POLYNOMIAL INDEX), with the real roots counted
 * upwards from 1. cvc5 writes (_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>). Yices after
 * 2.7 writes the form of SMT-COMP: (root-of-with-interval (coeffs (- 2) 0 1) LOW HIGH). */
#include "solvers/backends/smt.h"

#include "base/numbers/real_json.h"

#include <ctype.h>
#include <string.h>

enum { MOST_NESTING = 200, MOST_DIGITS = 100000 };

static void skip_space(const char **at)
{
    while (isspace((unsigned char)**at) || **at == ';')
        *at += **at == ';' ? strcspn(*at, "\n") : 1;
}

static size_t word_length(const char *at)
{
    return strcspn(at, " \t\r\n\v\f();\"");
}

static bool take_mark(const char **at, char mark)
{
    skip_space(at);
    const bool found = **at == mark;
    *at += found;
    return found;
}

static bool take_word(const char **at, const char *word)
{
    skip_space(at);
    const bool found = word_length(*at) == strlen(word) && strncmp(*at, word, strlen(word)) == 0;
    *at += found ? strlen(word) : 0;
    return found;
}

/* Passes a word, a string or a whole list. False if the text ends first. */
static bool skip_expression(const char **at)
{
    size_t depth = 0;
    do {
        skip_space(at);
        if (**at == '\0' || (**at == ')' && depth == 0))
            return false;
        if (**at == '"') {
            const char *end = strchr(*at + 1, '"');
            if (!end)
                return false;
            *at = end + 1;
        } else if (**at == '(' || **at == ')') {
            depth = *(*at)++ == '(' ? depth + 1 : depth - 1;
        } else {
            *at += word_length(*at);
        }
    } while (depth > 0);
    return true;
}

static bool read_digits(fmpz_t result, size_t *count, const char **at)
{
    *count = strspn(*at, "0123456789");
    if (*count == 0 || *count > MOST_DIGITS)
        return false;
    char *digits = hd_format("%.*s", (int)*count, *at);
    fmpz_set_str(result, digits, 10);
    free(digits);
    *at += *count;
    return true;
}

/* 12, -12, 1.25 or -5/4 */
static bool read_rational(fmpq_t result, const char **at)
{
    const bool negative = take_mark(at, '-');
    fmpz_t part;
    fmpz_init(part);
    size_t count = 0;
    fmpq_zero(result);
    bool ok = read_digits(fmpq_numref(result), &count, at);
    const char mark = **at;
    if (ok && (mark == '.' || mark == '/')) {
        ++*at;
        ok = read_digits(part, &count, at) && (mark == '.' || !fmpz_is_zero(part));
    }
    if (ok && mark == '/') {
        fmpz_set(fmpq_denref(result), part);
    } else if (ok && mark == '.') {
        fmpz_set_ui(fmpq_denref(result), 10);
        fmpz_pow_ui(fmpq_denref(result), fmpq_denref(result), count);
        fmpz_addmul(part, fmpq_numref(result), fmpq_denref(result));
        fmpz_set(fmpq_numref(result), part);
    }
    fmpq_canonicalise(result);
    if (negative)
        fmpq_neg(result, result);
    fmpz_clear(part);
    return ok;
}

static bool is_modest(const fmpq_poly_t poly)
{
    const slong bits = FLINT_ABS(_fmpz_vec_max_bits(poly->coeffs, poly->length));
    return poly->length <= HD_MAX_POLYNOMIAL_DEGREE + 1 &&
           (bits + (slong)fmpz_bits(poly->den)) * poly->length <= HD_MAX_POLYNOMIAL_BITS;
}

static bool apply(fmpq_poly_t result, char operation, const fmpq_poly_t operand)
{
    if (operation == '+')
        fmpq_poly_add(result, result, operand);
    else if (operation == '-')
        fmpq_poly_sub(result, result, operand);
    else if (operation == '*')
        fmpq_poly_mul(result, result, operand);
    else if (operation == '/' && operand->length == 1)
        fmpq_poly_div(result, result, operand);
    else if (operation == '^' && fmpq_poly_is_gen(result) && operand->length == 1 &&
             fmpz_is_one(operand->den) && fmpz_sgn(operand->coeffs) > 0 &&
             fmpz_cmp_si(operand->coeffs, HD_MAX_POLYNOMIAL_DEGREE) <= 0)
        fmpq_poly_pow(result, result, fmpz_get_ui(operand->coeffs));
    else
        return false;
    return is_modest(result);
}

/* A term in the variable x. */
static bool read_term(fmpq_poly_t result, const char **at, int depth)
{
    fmpq_poly_zero(result);
    if (take_word(at, "x")) {
        fmpq_poly_set_coeff_si(result, 1, 1);
        return true;
    }
    if (!take_mark(at, '(')) {
        fmpq_t value;
        fmpq_init(value);
        const bool ok = read_rational(value, at) && word_length(*at) == 0;
        fmpq_poly_set_fmpq(result, value);
        fmpq_clear(value);
        return ok;
    }
    skip_space(at);
    const char operation = **at;
    if (depth > MOST_NESTING || word_length(*at) != 1 || !strchr("+-*/^", operation))
        return false;
    ++*at;
    fmpq_poly_t operand;
    fmpq_poly_init(operand);
    bool ok = read_term(result, at, depth + 1);
    int operands = 1;
    for (; ok && !take_mark(at, ')'); operands++)
        ok = read_term(operand, at, depth + 1) && apply(result, operation, operand);
    if (operation == '-' && operands == 1)
        fmpq_poly_neg(result, result);
    fmpq_poly_clear(operand);
    return ok;
}

static int compare_reals(const void *left, const void *right)
{
    return qqbar_cmp_re(left, right);
}

static bool set_numbered_root(hd_real *result, const fmpq_poly_t poly, const fmpq_t number)
{
    const slong degree = fmpq_poly_degree(poly);
    if (degree < 1 || !fmpq_poly_is_squarefree(poly) || !fmpz_is_one(fmpq_denref(number)))
        return false;
    qqbar_struct *roots = _qqbar_vec_init(degree);
    qqbar_roots_fmpq_poly(roots, poly, 0);
    slong count = 0;
    for (slong i = 0; i < degree; i++)
        if (qqbar_is_real(&roots[i]))
            qqbar_swap(&roots[count++], &roots[i]);
    qsort(roots, (size_t)count, sizeof *roots, compare_reals);
    const bool exists = fmpq_sgn(number) > 0 && fmpz_cmp_si(fmpq_numref(number), count) <= 0;
    if (exists)
        hd_real_set_qqbar(result, &roots[fmpz_get_si(fmpq_numref(number)) - 1]);
    _qqbar_vec_clear(roots, degree);
    return exists;
}

/* 25*x^2 + (-60*x) + (-11), up to the comma. */
static bool read_infix_polynomial(fmpq_poly_t result, const char **at)
{
    fmpq_t coefficient, power;
    fmpq_init(coefficient);
    fmpq_init(power);
    bool ok = true;
    do {
        bool bracketed = take_mark(at, '(');
        ok = read_rational(coefficient, at);
        bracketed = bracketed && !take_mark(at, ')');
        fmpq_set_si(power, take_mark(at, '*') && take_mark(at, 'x'), 1);
        ok = ok && (!take_mark(at, '^') || read_rational(power, at)) &&
             (!bracketed || take_mark(at, ')')) && fmpz_is_one(fmpq_denref(power)) &&
             fmpq_sgn(power) >= 0 && fmpq_cmp_ui(power, HD_MAX_POLYNOMIAL_DEGREE) <= 0;
        if (ok)
            fmpq_poly_set_coeff_fmpq(result, fmpz_get_si(fmpq_numref(power)), coefficient);
        ok = ok && is_modest(result);
    } while (ok && take_mark(at, '+'));
    fmpq_clear(coefficient);
    fmpq_clear(power);
    return ok;
}

static bool read_constant(fmpq_t result, const char **at)
{
    fmpq_poly_t term;
    fmpq_poly_init(term);
    const bool ok = read_term(term, at, 0) && term->length <= 1;
    fmpq_poly_get_coeff_fmpq(result, term, 0);
    fmpq_poly_clear(term);
    return ok;
}

/* (coeffs C0 C1 ...) */
static bool read_coefficients(fmpq_poly_t result, const char **at)
{
    fmpq_t coefficient;
    fmpq_init(coefficient);
    bool ok = take_mark(at, '(') && take_word(at, "coeffs");
    for (int power = 0; ok && !take_mark(at, ')'); power++) {
        ok = power <= HD_MAX_POLYNOMIAL_DEGREE && read_constant(coefficient, at);
        if (ok)
            fmpq_poly_set_coeff_fmpq(result, power, coefficient);
        ok = ok && is_modest(result);
    }
    fmpq_clear(coefficient);
    return ok;
}

static bool set_root_between(hd_real *result, const fmpq_poly_t poly, const fmpq_t low,
                             const fmpq_t high)
{
    fmpz_poly_t integral;
    fmpz_poly_init(integral);
    fmpq_poly_get_numerator(integral, poly);
    const bool ok = poly->length > 1 && hd_real_set_root(result, integral, low, high);
    fmpz_poly_clear(integral);
    return ok;
}

static bool read_value(hd_real *result, const char *at)
{
    fmpq_poly_t poly;
    fmpq_t low, high;
    fmpq_poly_init(poly);
    fmpq_init(low);
    fmpq_init(high);
    const char *inside = at;
    const bool list = take_mark(&inside, '(');
    bool ok = false;
    if (list && take_word(&inside, "root-obj")) {
        ok = read_term(poly, &inside, 0) && read_rational(low, &inside) &&
             set_numbered_root(result, poly, low);
    } else if (list && take_word(&inside, "root-of-with-interval")) {
        ok = read_coefficients(poly, &inside) && read_constant(low, &inside) &&
             read_constant(high, &inside) && set_root_between(result, poly, low, high);
    } else if (list && take_word(&inside, "root-of-with-ordering")) {
        ok = read_coefficients(poly, &inside) && read_constant(low, &inside);
        fmpq_add_si(low, low, 1); /* it counts from 0 */
        ok = ok && set_numbered_root(result, poly, low);
    } else if (list && take_word(&inside, "_") && take_word(&inside, "real_algebraic_number")) {
        ok = take_mark(&inside, '<') && read_infix_polynomial(poly, &inside) &&
             take_mark(&inside, ',') && take_mark(&inside, '(') && read_rational(low, &inside) &&
             take_mark(&inside, ',') && read_rational(high, &inside) &&
             set_root_between(result, poly, low, high);
    } else if (read_constant(low, &at)) {
        hd_real_set_fmpq(result, low);
        ok = true;
    }
    fmpq_poly_clear(poly);
    fmpq_clear(low);
    fmpq_clear(high);
    return ok;
}

/* (NAME VALUE) or (define-fun NAME () SORT VALUE). What is not an exact real is passed over, since
 * a model may also hold truth values and definitions. */
static void read_entry(hd_smt_result *result, const char *at)
{
    if (!take_mark(&at, '('))
        return;
    const bool definition = take_word(&at, "define-fun");
    skip_space(&at);
    char *name = hd_format("%.*s", (int)word_length(at), at);
    at += word_length(at);
    hd_real value;
    hd_real_init(&value);
    if ((!definition || (take_mark(&at, '(') && take_mark(&at, ')') && skip_expression(&at))) &&
        !hd_smt_value(result, name) && read_value(&value, at)) {
        hd_names_add(&result->names, name);
        HD_PUSH(&result->values, value);
    } else {
        hd_real_clear(&value);
    }
    free(name);
}

static bool read_verdict(hd_smt_result *result, const char **at, const char *label, hd_error *error)
{
    while (take_word(at, "success") || take_word(at, "unsupported"))
        continue;
    if (take_word(at, "sat"))
        result->answer = HD_YES;
    else if (take_word(at, "unsat"))
        result->answer = HD_NO;
    else if (!take_word(at, "unknown") && !take_word(at, "timeout"))
        return hd_fail(error,
                       "%s: expected sat, unsat or unknown, but found \"%.*s\". "
                       "This question needs an SMT solver that reads SMT-LIB 2, such as z3 or cvc5",
                       label, (int)HD_MIN(strcspn(*at, "\r\n"), 200U), *at);
    return true;
}

bool hd_smt_read(hd_smt_result *result, const char *text, const char *label, hd_error *error)
{
    *result = (hd_smt_result){0};
    const char *at = text;
    if (!read_verdict(result, &at, label, error))
        return false;
    while (result->answer == HD_YES && take_mark(&at, '('))
        while (!take_mark(&at, ')')) {
            const char *entry = at;
            if (!skip_expression(&at)) {
                result->answer = HD_UNKNOWN;
                return hd_fail(error, "%s: the model is cut short", label);
            }
            read_entry(result, entry);
        }
    return true;
}

const hd_real *hd_smt_value(const hd_smt_result *result, const char *name)
{
    const int index = hd_names_find(&result->names, name);
    return index < 0 ? NULL : &result->values.at[index];
}

void hd_smt_result_clear(hd_smt_result *result)
{
    for (int i = 0; i < result->values.count; i++)
        hd_real_clear(&result->values.at[i]);
    HD_CLEAR(&result->values);
    hd_names_clear(&result->names);
}
