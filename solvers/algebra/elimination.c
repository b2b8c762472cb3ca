/* Triangular decomposition that throws away degenerate components as soon as they appear.
 *
 * A no is a proof because each move either derives an equation from others (a pseudo-remainder, a
 * resultant) or splits a case into cases that cover it:
 * - a product vanishes only where a factor does, so each factor is a case, unless it has no real
 *   zero or forces a degeneracy;
 * - before an equation is solved for a variable, the vanishing of each factor of its leading
 *   coefficient becomes a case of its own.
 * Points are placed only when they are needed. Leaving points out drops conditions, so it cannot
 * turn a yes into a no. A case that meets a limit stays open, and so does the answer. */
#include "solvers/algebra/elimination.h"

#include "solvers/algebra/leaf.h"

#include <math.h>

enum {
    SHORT_EQUATION = 12, /* terms; a linear equation this short is substituted at once */
    MOST_RESULTANTS = 4, /* for one variable; the other equations wait for the pivot */
    MOST_DEPTH = 400
};

typedef enum { GO_ON, FINISHED } progress;

typedef struct {
    const hd_elimination *task;
    hd_ring ring;
    hd_case_report *report;
    bool open;       /* some case is neither closed nor known to be irrational */
    bool irrational; /* some case has realisations, none of them rational */
    int depth;
} search;

static void explore(search *s, hd_case *state);

static bool is_over(const search *s)
{
    return s->ring.exhausted || hd_best_realisation_is_content(s->task->best_found);
}

static progress close_case(search *s, hd_closing closing)
{
    s->report->closed[closing]++;
    return FINISHED;
}

static bool lacks_real_zero(search *s, const hd_poly *factor)
{
    const hd_variables variables = hd_poly_variables(factor, &s->ring);
    const double size = hd_poly_size(factor);
    if (hd_variables_count(variables) != 1 || factor->length > 100 ||
        !hd_ring_spend(&s->ring, size * size, size) ||
        hd_poly_has_real_root(factor, hd_variables_first(variables), &s->ring))
        return false;
    s->report->imaginary = true;
    return true;
}

/* The factor is irreducible and reduced by the chain. */
static bool cannot_vanish(search *s, hd_case *state, const hd_poly *factor)
{
    if (hd_polys_contain(&state->forbidden, factor, &s->ring))
        return true;
    hd_degeneracy degeneracy;
    if (hd_case_unknowns(state, factor) == 0) {
        const hd_poly *minimal = &state->pivots[state->generator];
        if (fmpz_mpoly_equal(factor, minimal, s->ring.context))
            return false;
        hd_trace_suppose(state->trace, factor, HD_FACT_ZERO);
        hd_trace_step(state->trace, "coprime", "zz", factor, minimal);
        hd_trace_discharge(state->trace);
    } else if (hd_case_rank(state, factor) < state->ordered ||
               !hd_degeneracy_prove(&degeneracy, state, factor, s->task->random)) {
        if (!lacks_real_zero(s, factor))
            return false;
        hd_trace_suppose(state->trace, factor, HD_FACT_ZERO);
        hd_trace_step(state->trace, "no-real-root", "z", factor);
        hd_trace_discharge(state->trace);
    }
    hd_polys_append(&state->forbidden, factor, &s->ring);
    return true;
}

/* The factors of a reduced nonzero polynomial that may vanish. The polynomial is used up. */
static hd_polys possible_factors(search *s, hd_case *state, hd_poly *poly)
{
    hd_polys factors = {0};
    for (int i = 0; i < state->forbidden.count; i++)
        hd_poly_divide_out(poly, &state->forbidden.at[i], &s->ring);
    hd_poly_factor(&factors, poly, &s->ring);
    for (int i = factors.count - 1; i >= 0; i--)
        if (cannot_vanish(s, state, &factors.at[i]))
            hd_polys_take(NULL, &factors, i, &s->ring);
    return factors;
}

static void require(hd_case *state, const hd_poly *factor)
{
    if (!hd_polys_contain(&state->ready, factor, state->placement.ring))
        hd_polys_append(&state->ready, factor, state->placement.ring);
}

/* Explores the case that a factor of the equation vanishes for each but the last, which the state
 * itself becomes. The equation is reduced and not zero, and is used up. */
static progress branch(search *s, hd_case *state, hd_poly *equation)
{
    const int fact = hd_trace_find(state->trace, equation, HD_FACT_ZERO);
    hd_polys factors = possible_factors(s, state, equation);
    for (int i = 0; i < factors.count - 1 && !is_over(s); i++) {
        hd_case child;
        hd_case_init_copy(&child, state);
        require(&child, &factors.at[i]);
        hd_trace_suppose(state->trace, &factors.at[i], HD_FACT_ZERO);
        explore(s, &child);
        hd_trace_discharge(state->trace);
        hd_case_clear(&child);
        hd_polys_append(&state->assumed, &factors.at[i], &s->ring);
        hd_polys_append(&state->forbidden, &factors.at[i], &s->ring);
        state->unchecked = true;
    }
    const bool any = factors.count > 0;
    if (any) {
        hd_trace_step(state->trace, "factor", "ip", fact, &HD_LAST(&factors));
        hd_trace_learn(state->trace, &HD_LAST(&factors), HD_FACT_ZERO);
        require(state, &HD_LAST(&factors));
    } else {
        hd_trace_step(state->trace, "cancel", "i", fact);
    }
    hd_polys_clear(&factors, &s->ring);
    return any ? GO_ON : FINISHED;
}

static progress split_equation(search *s, hd_case *state, int index)
{
    hd_poly equation;
    hd_poly_init(&equation, &s->ring);
    hd_polys_take(&equation, &state->raw, index, &s->ring);
    hd_case_reduce_equation(&equation, state);
    progress result = GO_ON;
    if (!hd_poly_is_zero(&equation) && state->generator >= 0 &&
        hd_case_unknowns(state, &equation) == 0) {
        hd_trace_step(state->trace, "coprime", "zz", &equation, &state->pivots[state->generator]);
        result = FINISHED;
    } else if (!hd_poly_is_zero(&equation)) {
        result = branch(s, state, &equation);
    }
    hd_poly_clear(&equation, &s->ring);
    return result == FINISHED ? close_case(s, HD_CLOSED_EQUATION) : GO_ON;
}

static bool is_substitutable(const hd_case *state, const hd_poly *equation, int variable)
{
    return hd_poly_degree(equation, variable, state->placement.ring) == 1 &&
           (equation->length <= SHORT_EQUATION ||
            hd_variables_count(hd_case_unknowns(state, equation)) == 1);
}

static void use_pivot(hd_case *state, const hd_poly *equation, int variable)
{
    if (is_substitutable(state, equation, variable)) {
        hd_case_substitute(state, equation, variable);
        return;
    }
    if (hd_case_rank(state, equation) == state->ordered)
        state->order[state->ordered++] = variable;
    hd_case_settle(state, equation, variable);
}

/* The usual case, in which the leading coefficient does not vanish, goes first. */
static progress solve_equation(search *s, hd_case *state, int index, int variable)
{
    hd_poly equation, leading;
    hd_poly_init(&equation, &s->ring);
    hd_poly_init(&leading, &s->ring);
    hd_polys_take(&equation, &state->ready, index, &s->ring);
    hd_case_make_monic(&equation, variable, state);
    hd_poly_leading(&leading, &equation, variable, &s->ring);
    progress result = GO_ON;
    if (fmpz_mpoly_is_fmpz(&leading, s->ring.context)) {
        use_pivot(state, &equation, variable);
    } else {
        hd_case usual;
        hd_case_init_copy(&usual, state);
        hd_polys_append(&usual.assumed, &leading, &s->ring);
        hd_trace_suppose(state->trace, &leading, HD_FACT_NONZERO);
        use_pivot(&usual, &equation, variable);
        explore(s, &usual);
        hd_trace_discharge(state->trace);
        hd_case_clear(&usual);
        hd_trace_step(state->trace, "tail", "zzi", &equation, &leading, variable);
        hd_poly_behead(&equation, variable, &s->ring);
        hd_trace_learn(state->trace, &equation, HD_FACT_ZERO);
        hd_polys_append(&state->raw, &equation, &s->ring);
        result = is_over(s) ? FINISHED : branch(s, state, &leading);
    }
    hd_poly_clear(&equation, &s->ring);
    hd_poly_clear(&leading, &s->ring);
    return result;
}

typedef struct {
    int index, variable;
    double cost;
} choice;

/* The ready equation and the variable to solve for: one that can be substituted, or else one of
 * the given rank and of low degree. */
static choice choose_pivot(const search *s, const hd_case *state, int rank)
{
    choice best = {-1, -1, INFINITY};
    for (int i = 0; i < state->ready.count; i++) {
        const hd_poly *equation = &state->ready.at[i];
        const hd_variables unknowns = hd_case_unknowns(state, equation);
        const bool in_rank = hd_case_rank(state, equation) == rank;
        for (int variable = 0; variable < s->ring.variable_count; variable++) {
            if (!hd_variables_have(unknowns, variable))
                continue;
            double cost = (double)equation->length + 0.5 * hd_random_unit(s->task->random);
            if (!is_substitutable(state, equation, variable)) {
                if (!in_rank || (rank < state->ordered && variable != state->order[rank]))
                    continue;
                cost += 1e9 * (double)hd_poly_degree(equation, variable, &s->ring);
            }
            if (cost < best.cost)
                best = (choice){i, variable, cost};
        }
    }
    return best;
}

static bool adopt_generator(search *s, hd_case *state)
{
    for (int i = 0; i < state->ready.count && state->generator < 0; i++) {
        const hd_variables variables = hd_poly_variables(&state->ready.at[i], &s->ring);
        const int variable = hd_variables_first(variables);
        if (hd_variables_count(variables) > 1 ||
            hd_poly_degree(&state->ready.at[i], variable, &s->ring) < 2)
            continue;
        hd_poly minimal;
        hd_poly_init(&minimal, &s->ring);
        hd_polys_take(&minimal, &state->ready, i, &s->ring);
        hd_case_adopt_generator(state, &minimal, variable);
        hd_poly_clear(&minimal, &s->ring);
        return true;
    }
    return false;
}

static int shortest_unused(const hd_case *state, const bool *used, int variable)
{
    int best = -1;
    for (int i = 0; i < state->ready.count; i++) {
        const hd_poly *equation = &state->ready.at[i];
        if (!used[i] && hd_case_rank(state, equation) == state->ordered &&
            hd_poly_degree(equation, variable, state->placement.ring) > 0 &&
            (best < 0 || equation->length < state->ready.at[best].length))
            best = i;
    }
    return best;
}

/* Resultants reach the other variables faster than Euclid's algorithm would, and without its
 * cases. The variable gets its pivot later, when more is known about them. */
static void project(search *s, hd_case *state, choice pivot)
{
    const hd_poly *equation = &state->ready.at[pivot.index];
    const int most = HD_MIN(MOST_RESULTANTS, state->placement.live_count - state->ordered);
    bool *used = HD_NEW(bool, state->ready.count);
    used[pivot.index] = true;
    hd_poly resultant;
    hd_poly_init(&resultant, &s->ring);
    for (int count = 0; count < most; count++) {
        const int other = shortest_unused(state, used, pivot.variable);
        if (other < 0)
            break;
        used[other] = true;
        hd_poly_resultant(&resultant, equation, &state->ready.at[other], pivot.variable, &s->ring);
        hd_trace_step(state->trace, "resultant", "zzi", equation, &state->ready.at[other],
                      pivot.variable);
        hd_trace_learn(state->trace, &resultant, HD_FACT_ZERO);
        hd_polys_append(&state->raw, &resultant, &s->ring);
    }
    state->order[state->ordered++] = pivot.variable;
    hd_poly_clear(&resultant, &s->ring);
    free(used);
}

static bool is_constrained(const hd_case *state, int variable)
{
    hd_polys equations = {0};
    hd_case_equations(&equations, state);
    bool found = false;
    for (int i = 0; i < equations.count; i++)
        found |= hd_poly_degree(&equations.at[i], variable, state->placement.ring) > 0;
    hd_polys_clear(&equations, state->placement.ring);
    return found;
}

/* Gives a random value to the oldest parameter that is in no equation. */
static bool fix_parameter(search *s, hd_case *state)
{
    const hd_placement *placement = &state->placement;
    int oldest = 0;
    while (oldest < placement->live_count && is_constrained(state, placement->live[oldest]))
        oldest++;
    if (oldest == placement->live_count)
        return false;
    const int variable = placement->live[oldest];
    const int range = 4 + placement->plan->incidence->point_count;
    hd_poly equation;
    hd_poly_init(&equation, &s->ring);
    fmpz_mpoly_gen(&equation, variable, s->ring.context);
    fmpz_mpoly_scalar_mul_si(&equation, &equation, 2 + hd_random_below(s->task->random, range),
                             s->ring.context);
    fmpz_mpoly_add_si(&equation, &equation,
                      (hd_random_below(s->task->random, 2) ? 1 : -1) *
                          (1 + hd_random_below(s->task->random, 2 * range)),
                      s->ring.context);
    hd_case_substitute(state, &equation, variable);
    hd_poly_clear(&equation, &s->ring);
    s->open = true;
    return true;
}

static void place_goal(search *s, hd_case *state, int goal)
{
    const hd_placement *placement = &state->placement;
    while (!placement->placed[goal] && !s->ring.exhausted) {
        const int limit = s->task->unknown_limit;
        if (limit == 0 || placement->live_count <= limit || !fix_parameter(s, state))
            hd_case_place(state, goal);
    }
}

/* Places the next point that brings an equation. False if there is none. */
static bool gather_equation(search *s, hd_case *state)
{
    const hd_construction *plan = state->placement.plan;
    for (int i = 0; i < plan->incidence->point_count; i++) {
        const int point = plan->order[i];
        if (!state->placement.placed[point] && plan->steps[point].equation_count > 0) {
            place_goal(s, state, point);
            return true;
        }
    }
    return false;
}

static bool place_the_rest(search *s, hd_case *state)
{
    const hd_construction *plan = state->placement.plan;
    const int placed = state->placement.placed_count;
    for (int i = 0; i < plan->incidence->point_count; i++)
        place_goal(s, state, plan->order[i]);
    return placed < plan->incidence->point_count;
}

static progress ask_z3(search *s, hd_case *state)
{
    const hd_answer answer = hd_leaf_ask_z3(s->task->best_found, state, s->task->z3_seconds);
    if (answer == HD_NO) {
        hd_trace_trust(state->trace);
        return close_case(s, HD_CLOSED_BY_Z3);
    }
    if (answer == HD_YES && !hd_best_realisation_has_any(s->task->best_found) &&
        place_the_rest(s, state))
        return GO_ON;
    s->open = true;
    return FINISHED;
}

/* Every equation is in the chain. */
static progress finish_case(search *s, hd_case *state)
{
    int goals[3];
    if (hd_degeneracy_look_ahead(goals, state, s->task->random)) {
        for (int i = 0; i < 3 && goals[i] >= 0; i++)
            place_goal(s, state, goals[i]);
        return GO_ON;
    }
    const hd_leaf_status status = hd_leaf_sample(s->task->best_found, state, s->task->random);
    if (status == HD_LEAF_EMPTY &&
        hd_case_join_generator(state, 1 + hd_random_below(s->task->random, 4)))
        return split_equation(s, state, state->raw.count - 1);
    if (status == HD_LEAF_REALISED) {
        const bool irrational = state->generator >= 0 && state->placement.plan->frame_size == 4;
        s->irrational |= irrational;
        s->open |= !irrational;
        return FINISHED;
    }
    if (hd_leaf_force_double_root(state) || gather_equation(s, state))
        return GO_ON;
    if (status == HD_LEAF_DEGENERATE && place_the_rest(s, state))
        return GO_ON;
    if (s->task->z3_seconds > 0 && !hd_best_realisation_has_any(s->task->best_found))
        return s->task->best_found->signs.count > 0 && place_the_rest(s, state) ? GO_ON
                                                                                : ask_z3(s, state);
    s->open = true;
    return FINISHED;
}

/* The shortest equation of the highest rank in the list, or -1. Raises `rank` to that. */
static int shortest_of_rank(int *rank, const hd_case *state, const hd_polys *equations)
{
    int best = -1;
    for (int i = 0; i < equations->count; i++) {
        const int own = hd_case_rank(state, &equations->at[i]);
        if (own > *rank ||
            (own == *rank && (best < 0 || equations->at[i].length < equations->at[best].length))) {
            best = i;
            *rank = own;
        }
    }
    return best;
}

static progress advance(search *s, hd_case *state)
{
    if (state->unchecked) {
        state->unchecked = false;
        if (hd_degeneracy_prove(&s->report->degeneracy, state, NULL, s->task->random))
            return close_case(s, HD_CLOSED_DEGENERATE);
    }
    if (adopt_generator(s, state))
        return GO_ON;
    int rank = -1;
    shortest_of_rank(&rank, state, &state->ready);
    const int raw = shortest_of_rank(&rank, state, &state->raw);
    if (rank < 0)
        return finish_case(s, state);
    const choice pivot = choose_pivot(s, state, rank);
    const hd_poly *equation = pivot.index < 0 ? NULL : &state->ready.at[pivot.index];
    if (equation && is_substitutable(state, equation, pivot.variable))
        return solve_equation(s, state, pivot.index, pivot.variable);
    if (raw >= 0)
        return split_equation(s, state, raw);
    /* With equations to spare, the components that only some of them share cancel early. */
    if (state->ordered == 0 && state->ready.count <= state->placement.live_count &&
        gather_equation(s, state))
        return GO_ON;
    if (rank == state->ordered && hd_poly_degree(equation, pivot.variable, &s->ring) > 1 &&
        hd_variables_count(hd_case_unknowns(state, equation)) > 1) {
        project(s, state, pivot);
        return GO_ON;
    }
    return solve_equation(s, state, pivot.index, pivot.variable);
}

static void explore(search *s, hd_case *state)
{
    if (++s->depth > MOST_DEPTH)
        s->ring.exhausted = true;
    while (!is_over(s) && advance(s, state) == GO_ON)
        hd_ring_spend(&s->ring, HD_POLLED_WORK, 0);
    s->depth--;
}

hd_elimination_status hd_eliminate(hd_case_report *report, const hd_elimination *task)
{
    *report = (hd_case_report){0};
    search s = {.task = task, .report = report};
    const int most = task->unknown_limit > 0 ? task->unknown_limit + 8 : HD_MAX_VARIABLES;
    hd_ring_init(&s.ring, HD_MIN(task->plan->parameter_count + 1, most), task->size_limit,
                 task->work, task->budget);
    hd_case root;
    hd_trace trace;
    hd_trace_init(&trace, &s.ring);
    hd_case_init(&root, task->plan, &s.ring, task->traced ? &trace : NULL);
    explore(&s, &root);
    const bool open = s.open || is_over(&s);
    report->steps = task->traced ? json_incref(trace.steps) : NULL;
    hd_case_clear(&root);
    hd_trace_clear(&trace);
    hd_ring_clear(&s.ring);
    if (open)
        return HD_ELIMINATION_OPEN;
    return s.irrational ? HD_ELIMINATION_IRRATIONAL : HD_ELIMINATION_REFUTED;
}

void hd_case_report_clear(hd_case_report *report)
{
    json_decref(report->steps);
}
