#include "solvers/algebra/parametrisation.h"

/* With a rational value p/q of degree d, a term of degree e gets the integer p^e q^(d-e). */
static fmpz *rational_powers(fmpz_t denominator, const hd_number *value, slong degree)
{
    fmpz *powers = _fmpz_vec_init(degree + 1);
    fmpz_pow_ui(powers, value->den, (ulong)degree);
    fmpz_mul(denominator, denominator, powers);
    for (slong power = 1; power <= degree && value->length > 0; power++) {
        fmpz_divexact(powers + power, powers + power - 1, value->den);
        fmpz_mul(powers + power, powers + power, value->coeffs);
    }
    return powers;
}

static hd_number *field_powers(const hd_number *value, slong degree, const hd_field *field)
{
    hd_number *powers = hd_numbers_new((int)degree + 1);
    fmpq_poly_one(powers);
    for (slong power = 1; power <= degree; power++)
        hd_field_mul(&powers[power], &powers[power - 1], value, field);
    return powers;
}

void hd_poly_evaluate(hd_number *coefficients, const hd_poly *poly, int variable,
                      const hd_number *values, const hd_field *field, const hd_ring *ring)
{
    slong degrees[HD_MAX_VARIABLES], exponents[HD_MAX_VARIABLES];
    fmpz *rational[HD_MAX_VARIABLES] = {0};
    hd_number *irrational[HD_MAX_VARIABLES] = {0};
    fmpz_t denominator, product;
    fmpq_poly_t term;
    fmpz_init_set_ui(denominator, 1);
    fmpz_init(product);
    fmpq_poly_init(term);
    fmpz_mpoly_degrees_si(degrees, poly, ring->context);
    for (int v = 0; v < ring->variable_count; v++) {
        if (v != variable && degrees[v] > 0 && values[v].length <= 1)
            rational[v] = rational_powers(denominator, &values[v], degrees[v]);
        else if (v != variable && degrees[v] > 0)
            irrational[v] = field_powers(&values[v], degrees[v], field);
    }
    const slong top = variable < 0 ? 0 : degrees[variable];
    for (slong power = 0; power <= top; power++)
        fmpq_poly_zero(&coefficients[power]);
    for (slong i = 0; i < poly->length; i++) {
        fmpz_mpoly_get_term_exp_si(exponents, poly, i, ring->context);
        fmpz_set(product, poly->coeffs + i);
        for (int v = 0; v < ring->variable_count; v++)
            if (rational[v])
                fmpz_mul(product, product, rational[v] + exponents[v]);
        fmpq_poly_set_fmpz(term, product);
        for (int v = 0; v < ring->variable_count; v++)
            if (irrational[v] && exponents[v] > 0)
                hd_field_mul(term, term, &irrational[v][exponents[v]], field);
        hd_number *sum = &coefficients[variable < 0 ? 0 : exponents[variable]];
        fmpq_poly_add(sum, sum, term);
    }
    for (slong power = 0; power <= top; power++)
        fmpq_poly_scalar_div_fmpz(&coefficients[power], &coefficients[power], denominator);
    for (int v = 0; v < ring->variable_count; v++) {
        if (rational[v])
            _fmpz_vec_clear(rational[v], degrees[v] + 1);
        hd_numbers_free(irrational[v], (int)degrees[v] + 1);
    }
    fmpq_poly_clear(term);
    fmpz_clear(product);
    fmpz_clear(denominator);
}

static bool solve_linear(hd_number *values, const hd_parametrisation *parametrisation, int variable)
{
    hd_number *line = hd_numbers_new(2);
    hd_poly_evaluate(line, &parametrisation->pivots[variable], variable, values,
                     parametrisation->field, parametrisation->placement->ring);
    const bool solvable = !fmpq_poly_is_zero(&line[1]);
    if (solvable) {
        hd_field_invert(&line[1], &line[1], parametrisation->field);
        hd_field_mul(&values[variable], &line[0], &line[1], parametrisation->field);
        fmpq_poly_neg(&values[variable], &values[variable]);
    }
    hd_numbers_free(line, 2);
    return solvable;
}

bool hd_parametrisation_place(hd_field_vector *points, const hd_parametrisation *parametrisation,
                              const fmpq *free_values)
{
    const hd_placement *placement = parametrisation->placement;
    const hd_ring *ring = placement->ring;
    hd_number *values = hd_numbers_new(ring->variable_count);
    for (int variable = 0; variable < ring->variable_count; variable++)
        if (hd_variables_have(parametrisation->anchored, variable))
            fmpq_poly_set(&values[variable], &parametrisation->anchors[variable]);
    for (int i = 0; i < parametrisation->free_count; i++)
        fmpq_poly_set_fmpq(&values[parametrisation->free[i]], free_values + i);
    bool solved = true;
    for (int i = 0; i < parametrisation->solved_count && solved; i++)
        solved = solve_linear(values, parametrisation, parametrisation->solved[i]);
    for (int point = 0; solved && point < placement->plan->incidence->point_count; point++)
        for (int i = 0; i < 3 && placement->placed[point]; i++)
            hd_poly_evaluate(&points[point].at[i], &placement->vectors[point].at[i], -1, values,
                             parametrisation->field, ring);
    hd_numbers_free(values, ring->variable_count);
    return solved;
}

static bool are_equal(const hd_field_vector *a, const hd_field_vector *b)
{
    return fmpq_poly_equal(&a->at[0], &b->at[0]) && fmpq_poly_equal(&a->at[1], &b->at[1]) &&
           fmpq_poly_equal(&a->at[2], &b->at[2]);
}

static bool are_distinct(hd_field_vector *points, const bool *included, int count,
                         const hd_field *field)
{
    for (int point = 0; point < count; point++) {
        if (included && !included[point])
            continue;
        if (hd_field_vector_is_zero(&points[point]))
            return false;
        hd_field_vector_normalize(&points[point], field);
        for (int other = 0; other < point; other++)
            if ((!included || included[other]) && are_equal(&points[point], &points[other]))
                return false;
    }
    return true;
}

bool hd_parametrisation_verify(hd_field_vector *points, const bool *included,
                               const hd_parametrisation *parametrisation)
{
    const hd_construction *plan = parametrisation->placement->plan;
    const hd_incidence *incidence = plan->incidence;
    bool holds = are_distinct(points, included, incidence->point_count, parametrisation->field);
    hd_field_vector *join = hd_field_vectors_new(1);
    hd_number *product = hd_numbers_new(1);
    for (int line = 0; holds && line < incidence->line_count; line++) {
        const int a = plan->bases[line][0], b = plan->bases[line][1];
        if (included && !(included[a] && included[b]))
            continue;
        hd_field_vector_cross(join, &points[a], &points[b], parametrisation->field);
        for (int point = 0; holds && point < incidence->point_count; point++) {
            const hd_relation relation = hd_incidence_relation(incidence, line, point);
            if (relation == HD_FREE || point == a || point == b || (included && !included[point]))
                continue;
            hd_field_vector_dot(product, join, &points[point], parametrisation->field);
            holds = fmpq_poly_is_zero(product) == (relation == HD_ON);
        }
        holds = holds && !hd_budget_spent(parametrisation->placement->ring->budget);
    }
    hd_numbers_free(product, 1);
    hd_field_vectors_free(join, 1);
    return holds;
}
