/* Three searches share the work: the router, for K5 or K3,3; descents, each of which shrinks some
 * sets to a small minor; and the solver, on the most promising minor that a descent has ended in.
 */
#include "solvers/subdivision/minors/search.h"

#include "base/heap.h"
#include "solvers/subdivision/formula/lazy.h"
#include "solvers/subdivision/minors/contraction.h"
#include "solvers/subdivision/minors/report.h"
#include "solvers/subdivision/minors/router.h"

enum {
    FIRST_SETS = 24,
    SMALL_ENOUGH = 7,
    MOST_SOLVED_VERTICES = 24,
    FIRST_STEPS_A_VERTEX = 700,
    STEPS_A_CONFLICT = 300,
    STEPS_A_ROUTED_INCIDENCE = 300,
    LEAST_INCIDENCES = 3000
};

/* A minor of a part. It has no vertices if there is none. */
typedef struct {
    hd_subsystem part;
    hd_minor minor;
    hd_regions asked;
} candidate;

struct hd_minor_search {
    hd_planner *planner;
    hd_effort *effort;
    hd_options options; /* of the solver */
    hd_ints nearest;    /* the sets, from a troubled one outwards */
    hd_contraction contraction;
    candidate shrinking, best;
    hd_lazy *lazy; /* of the best */
};

/* A set counts as nearer, the more of its vertices are reached. */
static hd_ints sets_around(const hd_set_system *system, int first, int64_t most_incidences)
{
    hd_lists sets_of = hd_set_system_incidences(system);
    int *reached = HD_NEW(int, system->sets.count);
    hd_heap open = {0};
    hd_ints order = {0};
    hd_heap_push(&open, 0, first);
    while (open.count > 0 && most_incidences > 0) {
        const int set = hd_heap_pop(&open).item;
        if (reached[set] < 0)
            continue;
        reached[set] = -1;
        HD_PUSH(&order, set);
        const hd_ints *members = &system->sets.at[set];
        most_incidences -= members->count;
        for (int i = 0; i < members->count; i++)
            for (hd_ints *others = &sets_of.at[members->at[i]]; others->count > 0;) {
                const int other = HD_POP(others);
                if (reached[other] < 0)
                    continue;
                const int left = system->sets.at[other].count - ++reached[other];
                hd_heap_push(&open, (float)order.count * (float)left / (float)reached[other],
                             other);
            }
    }
    HD_CLEAR(&open);
    free(reached);
    hd_lists_clear(&sets_of);
    return order;
}

static void clear_candidate(candidate *self)
{
    hd_subsystem_clear(&self->part);
    hd_minor_clear(&self->minor);
    *self = (candidate){0};
}

static void drop_best(hd_minor_search *self)
{
    hd_lazy_free(self->lazy);
    self->lazy = NULL;
    clear_candidate(&self->best);
}

static void route(const hd_minor_search *self, int64_t steps)
{
    hd_subsystem part =
        hd_subsystem_of(&self->planner->system, self->nearest.at, self->nearest.count);
    hd_moves moves = {0};
    if (hd_route_kuratowski(&moves, &part.system, steps, self->effort))
        hd_report_minor_if_not_planar(self->planner, &part, &moves);
    hd_moves_clear(&moves);
    hd_subsystem_clear(&part);
}

/* Takes more and more of the nearest sets, until they resist. Returns whether they do. */
static bool start_descent(hd_minor_search *self, hd_regions asked)
{
    candidate *next = &self->shrinking;
    int count = FIRST_SETS << hd_random_below(&self->effort->random, 3);
    for (int taken = 0; taken < self->nearest.count; count *= 2) {
        taken = HD_MIN(count, self->nearest.count);
        next->part = hd_subsystem_of(&self->planner->system, self->nearest.at, taken);
        hd_moves all = {0};
        for (int set = 0; set < taken; set++)
            HD_PUSH(&all.kept, set);
        next->minor = hd_minor_new(&next->part.system, &all, asked);
        next->asked = asked;
        hd_moves_clear(&all);
        if (hd_resists_search(&next->minor.system, asked, &self->contraction))
            return true;
        clear_candidate(next);
    }
    return false;
}

/* What is no smaller than the whole is left to the solver of the whole. */
static bool is_promising(const hd_minor_search *self, const hd_set_system *minor)
{
    const hd_set_system *best = &self->best.minor.system;
    if (minor->vertex_count > MOST_SOLVED_VERTICES ||
        minor->vertex_count >= self->planner->system.vertex_count)
        return false;
    return !self->lazy || minor->vertex_count < best->vertex_count ||
           (minor->vertex_count == best->vertex_count &&
            hd_crowding(minor) > 1.05 * hd_crowding(best));
}

/* Returns whether it has a new best minor. */
static bool descend(hd_minor_search *self, hd_regions asked, int64_t end)
{
    candidate *next = &self->shrinking;
    while (hd_effort_lasts(self->effort, end)) {
        if (next->minor.system.vertex_count == 0 && !start_descent(self, asked))
            return false;
        if (next->minor.system.vertex_count > SMALL_ENOUGH &&
            hd_shrink_minor(&next->minor, &next->part.system, next->asked, &self->contraction))
            continue;
        if (is_promising(self, &next->minor.system)) {
            drop_best(self);
            self->best = *next;
            *next = (candidate){0};
            self->lazy = hd_lazy_new(&self->best.minor.system, self->best.asked, &self->options,
                                     self->effort->budget);
            return true;
        }
        clear_candidate(next);
    }
    return false;
}

static bool solve_best(hd_minor_search *self, int64_t steps, hd_error *error)
{
    const candidate *best = &self->best;
    hd_graph plan = {0};
    const hd_sat_status status =
        hd_lazy_run(&plan, self->lazy, 1 + steps / STEPS_A_CONFLICT, error);
    hd_graph_clear(&plan);
    if (status == HD_SAT_UNSATISFIABLE)
        hd_report_refuted_minor(self->planner, &best->part, &best->minor, best->asked,
                                hd_lazy_formula(self->lazy));
    if (status == HD_SAT_SATISFIABLE) /* so local search gave up too soon */
        self->contraction.steps_a_vertex += self->contraction.steps_a_vertex / 2;
    if (status != HD_SAT_PAUSED)
        drop_best(self);
    return status != HD_SAT_FAILED;
}

static bool is_open(const hd_minor_search *self)
{
    return self->planner->outcome->answer == HD_UNKNOWN && !hd_budget_spent(self->effort->budget);
}

static int first_set(const hd_minor_search *self, hd_local_search *search)
{
    const hd_set_system *system = &self->planner->system;
    const int trouble = search ? hd_local_search_trouble(search) : -1;
    return trouble < 0
               ? hd_random_below(&self->effort->random, system->sets.count)
               : hd_set_system_find(system, &self->planner->hypergraph->edges.at[trouble].members);
}

bool hd_minor_search_run(hd_minor_search *self, hd_local_search *search, int64_t steps,
                         hd_error *error)
{
    if (!is_open(self))
        return true;
    const hd_set_system *system = &self->planner->system;
    HD_CLEAR(&self->nearest);
    self->nearest = sets_around(system, first_set(self, search),
                                LEAST_INCIDENCES + steps / STEPS_A_ROUTED_INCIDENCE);
    const bool has_support = search && hd_local_search_has_support(search);
    if (!has_support)
        route(self, steps / 2);
    if (!search)
        return true;
    const int64_t end = self->effort->steps + steps;
    bool ok = true;
    while (ok && is_open(self) &&
           descend(self, has_support ? HD_REGIONS_SIMPLE : HD_REGIONS_CONNECTED, end))
        ok = solve_best(self, steps / 4, error);
    return ok && (!self->lazy || !is_open(self) || solve_best(self, steps, error));
}

hd_minor_search *hd_minor_search_new(hd_planner *planner, hd_effort *effort)
{
    hd_minor_search *self = HD_NEW(hd_minor_search, 1);
    *self = (hd_minor_search){.planner = planner,

                              .effort = effort,
                              .options = *planner->options,
                              .contraction = {effort, FIRST_STEPS_A_VERTEX}};
    self->options.jobs = 1;
    return self;
}

void hd_minor_search_free(hd_minor_search *self)
{
    if (!self)
        return;
    drop_best(self);
    clear_candidate(&self->shrinking);
    HD_CLEAR(&self->nearest);
    free(self);
}
