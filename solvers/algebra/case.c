#include "solvers/algebra/case.h"

#include "base/numbers/number_field.h"

static void allocate_pivots(hd_case *state)
{
    const hd_ring *ring = state->placement.ring;
    state->pivots = HD_NEW(hd_poly, ring->variable_count);
    for (int variable = 0; variable < ring->variable_count; variable++)
        hd_poly_init(&state->pivots[variable], ring);
}

void hd_case_init(hd_case *state, const hd_construction *plan, hd_ring *ring, hd_trace *trace)
{
    *state = (hd_case){.trace = trace, .generator = -1};
    hd_placement_init(&state->placement, plan, ring);
    allocate_pivots(state);
    hd_trace_step(trace, "frame", "");
    for (int corner = 0; corner < plan->frame_size; corner++)
        hd_trace_more(trace, "i", plan->order[corner]);
}

void hd_case_init_copy(hd_case *copy, const hd_case *state)
{
    const hd_ring *ring = state->placement.ring;
    *copy = *state;
    copy->raw = copy->ready = copy->assumed = copy->forbidden = (hd_polys){0};
    hd_placement_init_copy(&copy->placement, &state->placement);
    hd_polys_append_all(&copy->raw, &state->raw, ring);
    hd_polys_append_all(&copy->ready, &state->ready, ring);
    hd_polys_append_all(&copy->assumed, &state->assumed, ring);
    hd_polys_append_all(&copy->forbidden, &state->forbidden, ring);
    allocate_pivots(copy);
    for (int variable = 0; variable < ring->variable_count; variable++)
        fmpz_mpoly_set(&copy->pivots[variable], &state->pivots[variable], ring->context);
}

void hd_case_clear(hd_case *state)
{
    const hd_ring *ring = state->placement.ring;
    hd_polys_clear(&state->raw, ring);
    hd_polys_clear(&state->ready, ring);
    hd_polys_clear(&state->assumed, ring);
    hd_polys_clear(&state->forbidden, ring);
    for (int variable = 0; variable < ring->variable_count; variable++)
        hd_poly_clear(&state->pivots[variable], ring);
    free(state->pivots);
    hd_placement_clear(&state->placement);
}

int hd_case_rank(const hd_case *state, const hd_poly *poly)
{
    const hd_variables variables = hd_poly_variables(poly, state->placement.ring);
    int rank = 0;
    while (rank < state->ordered && !hd_variables_have(variables, state->order[rank]))
        rank++;
    return rank;
}

hd_variables hd_case_unknowns(const hd_case *state, const hd_poly *poly)
{
    const hd_variables variables = hd_poly_variables(poly, state->placement.ring);
    return state->generator < 0 ? variables : variables & ~hd_variable_bit(state->generator);
}

int hd_case_chain(int variables[HD_MAX_VARIABLES], const hd_case *state)
{
    int count = 0;
    if (state->generator >= 0)
        variables[count++] = state->generator;
    for (int rank = state->ordered - 1; rank >= 0; rank--)
        if (!hd_poly_is_zero(&state->pivots[state->order[rank]]))
            variables[count++] = state->order[rank];
    return count;
}

void hd_case_equations(hd_polys *equations, const hd_case *state)
{
    int chain[HD_MAX_VARIABLES];
    const int length = hd_case_chain(chain, state);
    for (int i = 0; i < length; i++)
        hd_polys_append(equations, &state->pivots[chain[i]], state->placement.ring);
    hd_polys_append_all(equations, &state->ready, state->placement.ring);
    hd_polys_append_all(equations, &state->raw, state->placement.ring);
}

/* The variables by whose pivots to divide, in turn. The generator keeps its powers low. */
static int list_divisions(int variables[2 * HD_MAX_VARIABLES], const hd_case *state)
{
    int chain[HD_MAX_VARIABLES], count = 0;
    for (int i = hd_case_chain(chain, state) - 1; i >= 0; i--) {
        if (i > 0 && state->generator >= 0)
            variables[count++] = state->generator;
        variables[count++] = chain[i];
    }
    return count;
}

static void reduce_by_chain(hd_poly *poly, const hd_case *state, hd_trace *trace)
{
    int variables[2 * HD_MAX_VARIABLES];
    const int count = list_divisions(variables, state);
    for (int i = 0; i < count; i++)
        hd_trace_reduce(poly, HD_FACT_ZERO, &state->pivots[variables[i]], variables[i],
                        state->placement.ring, trace);
}

void hd_case_reduce(hd_poly *poly, const hd_case *state)
{
    reduce_by_chain(poly, state, NULL);
}

void hd_case_reduce_equation(hd_poly *equation, const hd_case *state)
{
    reduce_by_chain(equation, state, state->trace);
}

void hd_case_trace_chain(const hd_case *state)
{
    int variables[2 * HD_MAX_VARIABLES];
    const int count = list_divisions(variables, state);
    for (int i = 0; i < count; i++)
        hd_trace_more(state->trace, "zi", &state->pivots[variables[i]], variables[i]);
}

static void unsettle(hd_case *state, int variable)
{
    hd_poly *pivot = &state->pivots[variable];
    if (!hd_poly_is_zero(pivot))
        hd_polys_append(&state->raw, pivot, state->placement.ring);
    fmpz_mpoly_zero(pivot, state->placement.ring->context);
}

void hd_case_reopen(hd_case *state)
{
    for (; state->ordered > 0; state->ordered--)
        unsettle(state, state->order[state->ordered - 1]);
}

static void reduce_placement(hd_case *state, const hd_poly *divisor, int variable)
{
    hd_trace_step(state->trace, "substitute", "zi", divisor, variable);
    hd_placement_reduce(&state->placement, divisor, variable);
}

static void reduce_placement_by_generator(hd_case *state)
{
    if (state->generator >= 0)
        reduce_placement(state, &state->pivots[state->generator], state->generator);
}

static void trace_placing(const hd_case *state, int point, const hd_polys *equations)
{
    static const char *const rules[] = {
        [HD_STEP_FREE] = "free", [HD_STEP_SLIDE] = "slide", [HD_STEP_MEET] = "meet"};
    const hd_placement *placement = &state->placement;
    const hd_construction *plan = placement->plan;
    const hd_step *step = &plan->steps[point];
    hd_trace_step(state->trace, rules[step->kind], "i", point);
    for (int i = 0; i < 2 && step->lines[i] >= 0; i++)
        hd_trace_more(state->trace, "ii", plan->bases[step->lines[i]][0],
                      plan->bases[step->lines[i]][1]);
    if (step->kind == HD_STEP_FREE)
        hd_trace_more(state->trace, "i", step->unit_coordinate < 0 ? 3 : step->unit_coordinate);
    for (int i = hd_step_parameter_count(step); i > 0; i--)
        hd_trace_more(state->trace, "i", placement->live[placement->live_count - i]);
    const hd_ints *lines = &plan->incidence->lines_through[point];
    for (int i = 0, found = 0; i < lines->count; i++)
        if (hd_construction_is_equation(plan, lines->at[i], point)) {
            const int *bases = plan->bases[lines->at[i]];
            hd_trace_step(state->trace, "collinear", "iii", bases[0], bases[1], point);
            hd_trace_learn(state->trace, &equations->at[found++], HD_FACT_ZERO);
        }
}

void hd_case_place(hd_case *state, int goal)
{
    const int known = state->raw.count, point = hd_placement_next_towards(&state->placement, goal);
    hd_polys equations = {0};
    hd_placement_place(&equations, &state->placement, point);
    if (state->trace && !state->placement.ring->exhausted)
        trace_placing(state, point, &equations);
    for (int i = 0; i < equations.count; i++)
        if (!hd_poly_is_zero(&equations.at[i]))
            hd_polys_append(&state->raw, &equations.at[i], state->placement.ring);
    hd_polys_clear(&equations, state->placement.ring);
    reduce_placement_by_generator(state);
    if (state->raw.count > known)
        hd_case_reopen(state);
    state->unchecked = true;
}

/* Ready equations that the divisor can reduce become raw, and the raw ones are reduced by it. */
static void reduce_equations(hd_case *state, const hd_poly *divisor, int variable)
{
    hd_ring *ring = state->placement.ring;
    const slong degree = hd_poly_degree(divisor, variable, ring);
    for (int i = state->ready.count - 1; i >= 0; i--)
        if (hd_poly_degree(&state->ready.at[i], variable, ring) >= degree) {
            hd_polys_append(&state->raw, &state->ready.at[i], ring);
            hd_polys_take(NULL, &state->ready, i, ring);
        }
    for (int i = 0; i < state->raw.count; i++)
        if (state->ordered == 0 ||
            state->order[HD_MIN(hd_case_rank(state, &state->raw.at[i]), state->ordered - 1)] ==
                variable)
            hd_trace_reduce(&state->raw.at[i], HD_FACT_ZERO, divisor, variable, ring, state->trace);
    state->unchecked = true;
}

static void reduce_everything(hd_case *state, const hd_poly *divisor, int variable)
{
    hd_ring *ring = state->placement.ring;
    hd_case_reopen(state);
    reduce_equations(state, divisor, variable);
    reduce_placement(state, divisor, variable);
    for (int i = 0; i < state->assumed.count; i++)
        hd_trace_reduce(&state->assumed.at[i], HD_FACT_NONZERO, divisor, variable, ring,
                        state->trace);
    for (int i = state->forbidden.count - 1; i >= 0; i--)
        if (hd_poly_degree(&state->forbidden.at[i], variable, ring) > 0)
            hd_polys_take(NULL, &state->forbidden, i, ring);
}

void hd_case_substitute(hd_case *state, const hd_poly *equation, int variable)
{
    reduce_everything(state, equation, variable);
    reduce_placement_by_generator(state);
}

void hd_case_adopt_generator(hd_case *state, const hd_poly *equation, int variable)
{
    hd_ring *ring = state->placement.ring;
    reduce_everything(state, equation, variable);
    state->generator = variable;
    fmpz_mpoly_set(&state->pivots[variable], equation, ring->context);
    for (int i = state->ready.count - 1; i >= 0; i--)
        if (hd_case_unknowns(state, &state->ready.at[i]) == 0) {
            hd_polys_append(&state->raw, &state->ready.at[i], ring);
            hd_polys_take(NULL, &state->ready, i, ring);
        }
}

void hd_case_settle(hd_case *state, const hd_poly *equation, int variable)
{
    unsettle(state, variable);
    reduce_equations(state, equation, variable);
    fmpz_mpoly_set(&state->pivots[variable], equation, state->placement.ring->context);
}

/* Sets `definition` to z - x - shift * a, for a new variable z. */
static void define_sum(hd_poly *definition, hd_case *state, int variable, int shift)
{
    hd_ring *ring = state->placement.ring;
    hd_poly sum;
    hd_poly_init(&sum, ring);
    fmpz_mpoly_gen(&sum, state->generator, ring->context);
    fmpz_mpoly_scalar_mul_si(&sum, &sum, shift, ring->context);
    fmpz_mpoly_gen(definition, variable, ring->context);
    fmpz_mpoly_add(&sum, &sum, definition, ring->context);
    const int defined = hd_placement_new_parameter(definition, &state->placement);
    fmpz_mpoly_sub(definition, definition, &sum, ring->context);
    hd_trace_step(state->trace, "define", "ip", defined, &sum);
    hd_trace_learn(state->trace, definition, HD_FACT_ZERO);
    hd_poly_clear(&sum, ring);
}

bool hd_case_join_generator(hd_case *state, int shift)
{
    hd_ring *ring = state->placement.ring;
    int chain[HD_MAX_VARIABLES];
    const int length = hd_case_chain(chain, state), generator = state->generator;
    int link = 1;
    while (link < length &&
           hd_case_unknowns(state, &state->pivots[chain[link]]) != hd_variable_bit(chain[link]))
        link++;
    if (generator < 0 || link >= length)
        return false;
    hd_poly definition, norm;
    hd_poly_init(&definition, ring);
    hd_poly_init(&norm, ring);
    define_sum(&definition, state, chain[link], shift);
    fmpz_mpoly_set(&norm, &state->pivots[chain[link]], ring->context);
    hd_trace_reduce(&norm, HD_FACT_ZERO, &definition, chain[link], ring, state->trace);
    hd_trace_step(state->trace, "resultant", "zzi", &norm, &state->pivots[generator], generator);
    hd_poly_resultant(&norm, &norm, &state->pivots[generator], generator, ring);
    hd_trace_learn(state->trace, &norm, HD_FACT_ZERO);
    hd_case_substitute(state, &definition, chain[link]);
    unsettle(state, generator);
    state->generator = -1;
    hd_polys_append(&state->raw, &norm, ring);
    hd_poly_clear(&definition, ring);
    hd_poly_clear(&norm, ring);
    return true;
}

static void get_number(hd_number *result, const hd_poly *poly, int variable, const hd_ring *ring)
{
    fmpz_poly_t dense;
    fmpz_poly_init(dense);
    fmpz_mpoly_get_fmpz_poly(dense, poly, variable, ring->context);
    fmpq_poly_set_fmpz_poly(result, dense);
    fmpz_poly_clear(dense);
}

void hd_case_make_monic(hd_poly *equation, int variable, const hd_case *state)
{
    hd_ring *ring = state->placement.ring;
    const int generator = state->generator;
    if (generator < 0)
        return;
    const hd_poly *minimal = &state->pivots[generator];
    hd_poly leading;
    hd_poly_init(&leading, ring);
    hd_poly_leading(&leading, equation, variable, ring);
    const double size = hd_poly_size(&leading) * (double)minimal->length;
    if (hd_poly_variables(&leading, ring) == hd_variable_bit(generator) &&
        hd_ring_spend(ring, 100 * size, size)) {
        hd_field field;
        hd_number *inverse = hd_numbers_new(1);
        hd_field_init(&field);
        get_number(field.modulus, minimal, generator, ring);
        get_number(inverse, &leading, generator, ring);
        hd_field_invert(inverse, inverse, &field);
        hd_poly_set_numerator(&leading, inverse, generator, ring);
        hd_trace_step(state->trace, "multiple", "zp", equation, &leading);
        hd_poly_mul(equation, equation, &leading, ring);
        hd_trace_learn(state->trace, equation, HD_FACT_ZERO);
        hd_trace_reduce(equation, HD_FACT_ZERO, minimal, generator, ring, state->trace);
        hd_numbers_free(inverse, 1);
        hd_field_clear(&field);
    }
    hd_poly_clear(&leading, ring);
}
