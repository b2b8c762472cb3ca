/* The variables of the nonlinear pivots, and those that they depend on, are anchored: they get
 * exact values in one number field, by adjoining a root for each pivot in turn. All other pivots
 * are linear, so what remains is a rational parametrisation over that field. */
#include "solvers/algebra/leaf.h"

#include "encode/algebra/formula.h"

#include <math.h>

enum { SAMPLES = 24, MOST_SAMPLES = 2000, GENERIC_TRIES = 3 };

typedef struct {
    const hd_case *state;
    hd_ring *ring;
    hd_best_realisation *best_found;
    hd_random *random;
    hd_parametrisation parametrisation;
    int chain[HD_MAX_VARIABLES]; /* the anchored variables that have pivots */
    int chain_length;
    hd_variables chosen; /* the anchored variables that have none */
    double share;        /* of the best realisation's effort, for each offer */
    int wanted;          /* offers */
    int rational_offers, irrational_offers;
    bool sound_core;
} sampler;

static void divide_variables(sampler *s)
{
    const hd_case *state = s->state;
    hd_parametrisation *parametrisation = &s->parametrisation;
    int chain[HD_MAX_VARIABLES];
    const int length = hd_case_chain(chain, state);
    hd_variables pivoted = 0;
    for (int i = length - 1; i >= 0; i--) {
        const hd_poly *pivot = &state->pivots[chain[i]];
        pivoted |= hd_variable_bit(chain[i]);
        if (hd_poly_degree(pivot, chain[i], s->ring) > 1 ||
            hd_variables_have(parametrisation->anchored, chain[i]))
            parametrisation->anchored |= hd_poly_variables(pivot, s->ring);
    }
    for (int i = 0; i < length; i++)
        if (hd_variables_have(parametrisation->anchored, chain[i]))
            s->chain[s->chain_length++] = chain[i];
        else
            parametrisation->solved[parametrisation->solved_count++] = chain[i];
    s->chosen = parametrisation->anchored & ~pivoted;
    for (int i = 0; i < state->placement.live_count; i++)
        if (!hd_variables_have(parametrisation->anchored | pivoted, state->placement.live[i]))
            parametrisation->free[parametrisation->free_count++] = state->placement.live[i];
}

/* Whether the placed points are sound at random values of the free variables. */
static bool has_sound_core(sampler *s)
{
    const hd_parametrisation *parametrisation = &s->parametrisation;
    const int count = parametrisation->placement->plan->incidence->point_count;
    hd_field_vector *points = hd_field_vectors_new(count);
    fmpq *values = _fmpq_vec_init(parametrisation->free_count + 1);
    bool sound = false;
    for (int attempt = 0; attempt < (parametrisation->free_count ? GENERIC_TRIES : 1) && !sound;
         attempt++) {
        for (int i = 0; i < parametrisation->free_count; i++)
            fmpq_set_si(values + i, 2 + hd_random_below(s->random, 1000 << (10 * attempt)), 1);
        sound =
            hd_parametrisation_place(points, parametrisation, values) &&
            hd_parametrisation_verify(points, parametrisation->placement->placed, parametrisation);
    }
    _fmpq_vec_clear(values, parametrisation->free_count + 1);
    hd_field_vectors_free(points, count);
    return sound;
}

static bool is_worth_offering(const sampler *s, const hd_field *field)
{
    if (hd_field_degree(field) == 1)
        return s->rational_offers < s->wanted;
    if (!hd_best_realisation_has_any(s->best_found))
        return true;
    /* While rational points are being searched for, one irrational drawing is enough. */
    return hd_field_degree(field) < s->best_found->degree + (s->chosen == 0) &&
           s->irrational_offers < HD_MAX(s->wanted, 4 * (s->best_found->polish > 1));
}

static void offer(sampler *s, const hd_field *field, const hd_number *values)
{
    s->parametrisation.field = field;
    s->parametrisation.anchors = values;
    if (!is_worth_offering(s, field) || !has_sound_core(s))
        return;
    s->sound_core = true;
    if (hd_best_realisation_offer(s->best_found, &s->parametrisation, s->share))
        ++*(hd_field_degree(field) == 1 ? &s->rational_offers : &s->irrational_offers);
}

static void solve_from(sampler *s, int link, const hd_field *field, const hd_number *values)
{
    if (link == s->chain_length) {
        offer(s, field, values);
        return;
    }
    const int variable = s->chain[link], count = s->ring->variable_count;
    const hd_poly *pivot = &s->state->pivots[variable];
    const int degree = (int)hd_poly_degree(pivot, variable, s->ring);
    const double joint = (double)degree * hd_field_degree(field);
    if (!hd_ring_spend(s->ring, HD_POLLED_WORK + 20 * hd_poly_size(pivot) + pow(joint, 4),
                       pow(joint, 3) / 4))
        return;
    hd_number *coefficients = hd_numbers_new(degree + 1), *lifted = hd_numbers_new(count);
    hd_poly_evaluate(coefficients, pivot, variable, values, field, s->ring);
    hd_extensions extensions = {0};
    if (!fmpq_poly_is_zero(&coefficients[degree]))
        hd_field_adjoin(&extensions, coefficients, degree, field);
    for (int i = 0; i < extensions.count; i++) {
        for (int other = 0; other < count; other++)
            hd_extension_lift(&lifted[other], &values[other], &extensions.at[i]);
        fmpq_poly_set(&lifted[variable], &extensions.at[i].root);
        solve_from(s, link + 1, &extensions.at[i].field, lifted);
    }
    hd_extensions_clear(&extensions);
    hd_numbers_free(coefficients, degree + 1);
    hd_numbers_free(lifted, count);
}

static void choose_values(hd_number *values, const sampler *s, int sample)
{
    const int height = 3 + (int)sqrt(sample) + hd_variables_count(s->chosen) / 2;
    for (int variable = 0; variable < s->ring->variable_count; variable++)
        if (hd_variables_have(s->chosen, variable)) {
            const int numerator = 1 + hd_random_below(s->random, height);
            fmpq_poly_set_si(&values[variable],
                             hd_random_below(s->random, 2) ? numerator : -numerator);
            fmpq_poly_scalar_div_si(&values[variable], &values[variable],
                                    1 + hd_random_below(s->random, height));
        }
}

hd_leaf_status hd_leaf_sample(hd_best_realisation *best_found, const hd_case *state,
                              hd_random *random)
{
    sampler s = {
        .state = state, .ring = state->placement.ring, .best_found = best_found, .random = random};
    s.parametrisation =
        (hd_parametrisation){.placement = &state->placement, .pivots = state->pivots};
    divide_variables(&s);
    s.wanted = s.chosen ? (int)fmax(1, best_found->polish / 2) : 1;
    s.share = 1.0 / s.wanted;
    const int samples = s.chosen ? HD_MIN(SAMPLES * s.wanted, MOST_SAMPLES) : 1;
    hd_field rationals;
    hd_field_init(&rationals);
    hd_number *values = hd_numbers_new(s.ring->variable_count);
    for (int sample = 0; sample < samples && s.rational_offers < s.wanted && !s.ring->exhausted &&
                         (best_found->wants_rational || !hd_best_realisation_has_any(best_found));
         sample++) {
        choose_values(values, &s, sample);
        solve_from(&s, 0, &rationals, values);
    }
    hd_numbers_free(values, s.ring->variable_count);
    hd_field_clear(&rationals);
    if (s.rational_offers + s.irrational_offers > 0 || hd_best_realisation_has_any(best_found))
        return HD_LEAF_REALISED;
    if (s.sound_core)
        return HD_LEAF_DEGENERATE;
    return s.chosen ? HD_LEAF_BARREN : HD_LEAF_EMPTY;
}

/* A negative constant times squares and times polynomials in one variable that are always positive.
 */
static bool is_never_positive(const hd_poly *poly, hd_ring *ring)
{
    hd_polys factors = {0};
    hd_poly rest, square;
    hd_poly_init(&rest, ring);
    hd_poly_init(&square, ring);
    fmpz_mpoly_set(&rest, poly, ring->context);
    hd_poly_factor(&factors, poly, ring);
    for (int i = 0; i < factors.count; i++) {
        const hd_poly *factor = &factors.at[i];
        const hd_variables variables = hd_poly_variables(factor, ring);
        const bool positive = hd_variables_count(variables) == 1 &&
                              !hd_poly_has_real_root(factor, hd_variables_first(variables), ring);
        hd_poly_mul(&square, factor, factor, ring);
        hd_poly_divide_out(&rest, positive ? factor : &square, ring);
    }
    const bool never = !ring->exhausted && !hd_poly_is_zero(&rest) &&
                       fmpz_mpoly_is_fmpz(&rest, ring->context) && fmpz_sgn(rest.coeffs) < 0;
    hd_poly_clear(&rest, ring);
    hd_poly_clear(&square, ring);
    hd_polys_clear(&factors, ring);
    return never;
}

bool hd_leaf_force_double_root(hd_case *state)
{
    hd_ring *ring = state->placement.ring;
    int chain[HD_MAX_VARIABLES];
    const int length = hd_case_chain(chain, state);
    hd_poly discriminant;
    hd_poly_init(&discriminant, ring);
    bool forced = false;
    for (int i = 0; i < length && !forced; i++) {
        const hd_poly *pivot = &state->pivots[chain[i]];
        const double size = hd_poly_size(pivot);
        if (hd_poly_degree(pivot, chain[i], ring) != 2 || !hd_ring_spend(ring, size * size, size) ||
            !fmpz_mpoly_discriminant(&discriminant, pivot, chain[i], ring->context) ||
            hd_poly_is_zero(&discriminant) || !is_never_positive(&discriminant, ring))
            continue;
        hd_trace_step(state->trace, "discriminant", "zi", pivot, chain[i]);
        hd_trace_learn(state->trace, &discriminant, HD_FACT_ZERO);
        hd_case_reduce_equation(&discriminant, state);
        forced = !hd_poly_is_zero(&discriminant);
    }
    if (forced) {
        hd_polys_append(&state->raw, &discriminant, ring);
        hd_case_reopen(state);
    }
    hd_poly_clear(&discriminant, ring);
    return forced;
}

hd_answer hd_leaf_ask_z3(hd_best_realisation *best_found, const hd_case *state, double seconds)
{
    const hd_placement *placement = &state->placement;
    const int count = placement->plan->incidence->point_count;
    hd_polys equations = {0};
    hd_text formula = {0};
    hd_case_equations(&equations, state);
    hd_line_formula_of_placement(&formula, placement, &equations, &state->assumed,
                                 &best_found->signs);
    hd_smt_result result = {0};
    if (!placement->ring->exhausted)
        hd_smt_try(&result, &formula, seconds, placement->ring->budget);
    if (result.answer == HD_YES && placement->placed_count == count)
        hd_best_realisation_offer_model(best_found, &result, placement->ring->budget, NULL);
    const hd_answer answer = result.answer;
    hd_smt_result_clear(&result);
    hd_text_clear(&formula);
    hd_polys_clear(&equations, placement->ring);
    return answer;
}
