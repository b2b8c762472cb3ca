#include "solvers/algebra/degeneracy.h"

#include <math.h>

/* An irreducible polynomial of degree d has a root modulo at least one prime in d. */
enum { PRIME_ATTEMPTS = 40, HIGHEST_ROOT_DEGREE = 48, EXPANSIONS = 3 };

typedef struct {
    ulong at[3];
} residues;

typedef struct {
    const hd_case *state;
    const hd_incidence *incidence;
    hd_ring *ring;
    hd_random *random;
    nmod_t modulus;
    ulong values[HD_MAX_VARIABLES];
    residues *points, *lines;
} witness;

typedef struct {
    hd_degeneracy degeneracy;
    double size;
} suspect;

static ulong random_residue(const witness *w)
{
    return hd_random_bits(w->random) % w->modulus.n;
}

static ulong evaluate(const witness *w, const hd_poly *poly)
{
    hd_ring_spend(w->ring, 8 * (double)poly->length, 0);
    return fmpz_mpoly_evaluate_all_nmod(poly, w->values, w->ring->context, w->modulus);
}

/* Gives the variable a value at which the polynomial vanishes and its leading term does not. */
static bool solve_for(witness *w, const hd_poly *poly, int variable)
{
    const slong degree = hd_poly_degree(poly, variable, w->ring);
    hd_poly coefficient;
    nmod_poly_t image;
    nmod_poly_factor_t roots;
    hd_poly_init(&coefficient, w->ring);
    nmod_poly_init_mod(image, w->modulus);
    nmod_poly_factor_init(roots);
    for (slong power = degree; power >= 0; power--) {
        hd_poly_coefficient(&coefficient, poly, variable, power, w->ring);
        nmod_poly_set_coeff_ui(image, power, evaluate(w, &coefficient));
    }
    if (nmod_poly_degree(image) == degree)
        nmod_poly_roots(roots, image, 0);
    const bool solved = roots->num > 0;
    if (solved) {
        const nmod_poly_struct *linear = roots->p + hd_random_below(w->random, (int)roots->num);
        w->values[variable] = nmod_neg(linear->coeffs[0], w->modulus);
    }
    hd_ring_spend(w->ring, 30 * (double)(degree * degree), 0);
    nmod_poly_factor_clear(roots);
    nmod_poly_clear(image);
    hd_poly_clear(&coefficient, w->ring);
    return solved;
}

static int easiest_variable(const hd_case *state, const hd_poly *equation)
{
    const hd_variables unknowns = hd_case_unknowns(state, equation);
    const hd_ring *ring = state->placement.ring;
    int best = hd_variables_first(unknowns);
    for (int variable = best + 1; variable < ring->variable_count; variable++)
        if (hd_variables_have(unknowns, variable) &&
            hd_poly_degree(equation, variable, ring) < hd_poly_degree(equation, best, ring))
            best = variable;
    return best;
}

/* A pivot whose leading coefficient is always zero here leaves its variable random: the assumption
 * on that coefficient then fails, which is what the caller wants to see. */
static bool solve_chain(witness *w, const hd_poly *equation)
{
    const hd_case *state = w->state;
    int chain[HD_MAX_VARIABLES];
    const int length = hd_case_chain(chain, state);
    const int first = state->generator >= 0;
    if (first && !solve_for(w, &state->pivots[chain[0]], chain[0]))
        return false;
    if (equation && !solve_for(w, equation, easiest_variable(state, equation)))
        return false;
    hd_poly leading;
    hd_poly_init(&leading, w->ring);
    bool solved = true;
    for (int i = first; i < length && solved; i++) {
        hd_poly_leading(&leading, &state->pivots[chain[i]], chain[i], w->ring);
        solved = evaluate(w, &leading) == 0 || solve_for(w, &state->pivots[chain[i]], chain[i]);
    }
    hd_poly_clear(&leading, w->ring);
    return solved;
}

static residues cross(const residues *a, const residues *b, nmod_t modulus)
{
    residues result;
    for (int i = 0; i < 3; i++)
        result.at[i] = nmod_sub(nmod_mul(a->at[(i + 1) % 3], b->at[(i + 2) % 3], modulus),
                                nmod_mul(a->at[(i + 2) % 3], b->at[(i + 1) % 3], modulus), modulus);
    return result;
}

/* The prime is below 2^31, so the sum does not overflow. */
static bool incident(const witness *w, int line, int point)
{
    const ulong *a = w->lines[line].at, *b = w->points[point].at;
    return (a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) % w->modulus.n == 0;
}

static bool coincide(const witness *w, int a, int b)
{
    const residues join = cross(&w->points[a], &w->points[b], w->modulus);
    return !join.at[0] && !join.at[1] && !join.at[2];
}

static void join_bases(witness *w, int line)
{
    const int *bases = w->state->placement.plan->bases[line];
    w->lines[line] = cross(&w->points[bases[0]], &w->points[bases[1]], w->modulus);
}

/* Clear the witness whether or not a solution was found. */
static bool witness_init(witness *w, const hd_case *state, const hd_poly *equation,
                         hd_random *random)
{
    const hd_placement *placement = &state->placement;
    *w = (witness){.state = state,
                   .incidence = placement->plan->incidence,
                   .ring = placement->ring,
                   .random = random};
    w->points = HD_NEW(residues, w->incidence->point_count);
    w->lines = HD_NEW(residues, w->incidence->line_count);
    bool solved = false;
    for (int attempt = 0; attempt < PRIME_ATTEMPTS && !solved && !w->ring->exhausted; attempt++) {
        nmod_init(&w->modulus, n_nextprime((1U << 30) + (hd_random_bits(random) >> 35), 0));
        for (int variable = 0; variable < w->ring->variable_count; variable++)
            w->values[variable] = random_residue(w);
        solved = solve_chain(w, equation);
    }
    for (int point = 0; solved && point < w->incidence->point_count; point++)
        for (int i = 0; i < 3 && placement->placed[point]; i++)
            w->points[point].at[i] = evaluate(w, &placement->vectors[point].at[i]);
    for (int line = 0; solved && line < w->incidence->line_count; line++)
        if (hd_placement_has_line(placement, line))
            join_bases(w, line);
    return solved;
}

static void witness_clear(witness *w)
{
    free(w->points);
    free(w->lines);
}

static double point_size(const witness *w, int point)
{
    const hd_poly *at = w->state->placement.vectors[point].at;
    return (double)(1 + at[0].length + at[1].length + at[2].length);
}

/* Keeps the suspects that are cheapest to expand, in order. */
static void note(suspect suspects[EXPANSIONS], hd_degeneracy degeneracy, double size)
{
    suspect held = {degeneracy, size};
    for (int i = 0; i < EXPANSIONS; i++)
        if (held.size < suspects[i].size) {
            const suspect displaced = suspects[i];
            suspects[i] = held;
            held = displaced;
        }
}

static void find_suspects(suspect suspects[EXPANSIONS], const witness *w)
{
    const hd_placement *placement = &w->state->placement;
    for (int i = 0; i < w->state->assumed.count; i++)
        if (evaluate(w, &w->state->assumed.at[i]) == 0)
            note(suspects, (hd_degeneracy){HD_FORCED_ASSUMPTION, -1, i},
                 (double)w->state->assumed.at[i].length);
    for (int point = 0; point < w->incidence->point_count; point++) {
        if (!placement->placed[point])
            continue;
        for (int other = 0; other < point; other++)
            if (placement->placed[other] && coincide(w, point, other))
                note(suspects, (hd_degeneracy){HD_FORCED_EQUAL, point, other},
                     point_size(w, point) * point_size(w, other));
        for (int line = 0; line < w->incidence->line_count; line++) {
            const int *bases = placement->plan->bases[line];
            if (hd_incidence_relation(w->incidence, line, point) == HD_OFF &&
                hd_placement_has_line(placement, line) && incident(w, line, point))
                note(suspects, (hd_degeneracy){HD_FORCED_ONTO_LINE, point, line},
                     point_size(w, point) * point_size(w, bases[0]) * point_size(w, bases[1]));
        }
    }
}

static bool must_vanish(hd_poly *poly, const hd_case *state, const hd_poly *equation)
{
    hd_case_reduce(poly, state);
    return hd_poly_is_zero(poly) ||
           (equation && hd_poly_divide_out(poly, equation, state->placement.ring));
}

static bool confirm(const hd_degeneracy *degeneracy, const hd_case *state, const hd_poly *equation)
{
    const hd_placement *placement = &state->placement;
    hd_poly_vector condition;
    hd_poly_vector_init(&condition, placement->ring);
    if (degeneracy->kind == HD_FORCED_EQUAL) {
        hd_poly_vector_cross(&condition, &placement->vectors[degeneracy->point],
                             &placement->vectors[degeneracy->other], placement->ring);
    } else if (degeneracy->kind == HD_FORCED_ONTO_LINE) {
        const int *bases = placement->plan->bases[degeneracy->other];
        hd_placement_determinant(&condition.at[0], placement, bases[0], bases[1],
                                 degeneracy->point);
    } else {
        fmpz_mpoly_set(&condition.at[0], &state->assumed.at[degeneracy->other],
                       placement->ring->context);
    }
    bool vanishes = true;
    for (int i = 0; i < 3 && vanishes; i++)
        vanishes = must_vanish(&condition.at[i], state, equation);
    hd_poly_vector_clear(&condition, placement->ring);
    return vanishes && !placement->ring->exhausted;
}

/* With an equation, the steps make a case of their own in which it holds. */
static void trace_conflict(const hd_degeneracy *degeneracy, const hd_case *state,
                           const hd_poly *equation)
{
    hd_trace *trace = state->trace;
    if (equation)
        hd_trace_suppose(trace, equation, HD_FACT_ZERO);
    if (degeneracy->kind == HD_FORCED_EQUAL) {
        hd_trace_step(trace, "distinct", "ii", degeneracy->point, degeneracy->other);
    } else if (degeneracy->kind == HD_FORCED_ONTO_LINE) {
        const int *bases = state->placement.plan->bases[degeneracy->other];
        hd_trace_step(trace, "apart", "iii", bases[0], bases[1], degeneracy->point);
    } else {
        hd_trace_step(trace, "nonzero", "i",
                      hd_trace_find(trace, &state->assumed.at[degeneracy->other], HD_FACT_NONZERO));
    }
    hd_case_trace_chain(state);
    if (equation) {
        hd_trace_more(trace, "z", equation);
        hd_trace_discharge(trace);
    }
}

bool hd_degeneracy_prove(hd_degeneracy *found, const hd_case *state, const hd_poly *equation,
                         hd_random *random)
{
    const hd_ring *ring = state->placement.ring;
    if (equation &&
        hd_poly_degree(equation, easiest_variable(state, equation), ring) > HIGHEST_ROOT_DEGREE)
        return false;
    suspect suspects[EXPANSIONS];
    for (int i = 0; i < EXPANSIONS; i++)
        suspects[i] = (suspect){.size = INFINITY};
    witness w;
    if (witness_init(&w, state, equation, random))
        find_suspects(suspects, &w);
    witness_clear(&w);
    for (int i = 0; i < EXPANSIONS && isfinite(suspects[i].size); i++)
        if (confirm(&suspects[i].degeneracy, state, equation)) {
            *found = suspects[i].degeneracy;
            trace_conflict(found, state, equation);
            return true;
        }
    return false;
}

static void construct(witness *w, int point)
{
    const hd_construction *plan = w->state->placement.plan;
    const hd_step *step = &plan->steps[point];
    residues *result = &w->points[point];
    const ulong parameter = random_residue(w);
    if (step->kind == HD_STEP_MEET)
        *result = cross(&w->lines[step->lines[0]], &w->lines[step->lines[1]], w->modulus);
    for (int i = 0; i < 3 && step->kind == HD_STEP_SLIDE; i++) {
        const int *bases = plan->bases[step->lines[0]];
        result->at[i] =
            nmod_add(w->points[bases[0]].at[i],
                     nmod_mul(parameter, w->points[bases[1]].at[i], w->modulus), w->modulus);
    }
    for (int i = 0; i < 3 && step->kind == HD_STEP_FREE; i++)
        result->at[i] = random_residue(w);
}

static bool breaks(int goals[3], const witness *w, int line, int point)
{
    const hd_relation relation = hd_incidence_relation(w->incidence, line, point);
    if (relation == HD_FREE || incident(w, line, point) == (relation == HD_ON))
        return false;
    const int *bases = w->state->placement.plan->bases[line];
    goals[0] = bases[0];
    goals[1] = bases[1];
    goals[2] = point;
    return true;
}

/* Tests the conditions that the newly constructed point completes. */
static bool find_fault(int goals[3], witness *w, const bool *done, int point)
{
    for (int other = 0; other < w->incidence->point_count; other++)
        if (other != point && done[other] && coincide(w, point, other)) {
            goals[0] = other;
            goals[1] = point;
            return true;
        }
    for (int line = 0; line < w->incidence->line_count; line++) {
        const int *bases = w->state->placement.plan->bases[line];
        if (!done[bases[0]] || !done[bases[1]])
            continue;
        if (bases[0] != point && bases[1] != point) {
            if (breaks(goals, w, line, point))
                return true;
            continue;
        }
        join_bases(w, line);
        for (int other = 0; other < w->incidence->point_count; other++)
            if (done[other] && breaks(goals, w, line, other))
                return true;
    }
    return false;
}

bool hd_degeneracy_look_ahead(int goals[3], const hd_case *state, hd_random *random)
{
    const hd_placement *placement = &state->placement;
    const int count = placement->plan->incidence->point_count;
    goals[0] = goals[1] = goals[2] = -1;
    if (placement->placed_count == count)
        return false;
    witness w;
    bool *done = HD_COPY(bool, placement->placed, count);
    const bool solved = witness_init(&w, state, NULL, random);
    bool fault = false;
    for (int i = 0; solved && i < count && !fault; i++) {
        const int point = placement->plan->order[i];
        if (done[point] || !hd_ring_spend(w.ring, 0, 0) ||
            (i % 64 == 63 && hd_budget_spent(w.ring->budget)))
            continue;
        construct(&w, point);
        done[point] = true;
        fault = find_fault(goals, &w, done, point);
    }
    witness_clear(&w);
    free(done);
    return fault;
}
