/* Each step contracts a set, or drops all but one of the sets at a vertex, which can then go. The
 * steps are tried in the order of how crowded they leave the minor, and the first is taken after
 * which local search still fails. */
#include "solvers/subdivision/minors/contraction.h"

#include "base/heap.h"
#include "solvers/subdivision/search/local_search.h"

#include <math.h>

enum { MOST_CANDIDATES = 64, STEPS_AN_INCIDENCE = 4 };

typedef struct {
    const hd_set_system *system;
    hd_regions asked;
    hd_effort *effort;
    const hd_minor *minor;
} shrinker;

/* A set of s vertices needs s - 1 edges, and shares more of them the larger it is. */
double hd_crowding(const hd_set_system *system)
{
    double demand = 0;
    for (int s = 0; s < system->sets.count; s++)
        demand += 1.0 / (system->sets.at[s].count - 1);
    return demand / sqrt(system->vertex_count + 1);
}

bool hd_resists_search(const hd_set_system *system, hd_regions asked, const hd_contraction *how)
{
    if (system->vertex_count < 4)
        return false;
    hd_local_search *search = hd_local_search_new(system, asked, how->effort);
    const bool found = hd_local_search_run(search, how->steps_a_vertex * system->vertex_count);
    hd_local_search_free(search);
    return !found;
}

/* The steps are numbered: first one for each vertex, and then one for each kept set. */
static hd_minor take_step(const shrinker *self, int step)
{
    const hd_minor *from = self->minor;
    const hd_set_system *system = &from->system;
    hd_moves moves = {hd_ints_from(from->moves.contracted.at, from->moves.contracted.count), {0}};
    bool spares_one = self->asked == HD_REGIONS_CONNECTED;
    for (int s = 0; s < system->sets.count; s++) {
        const int set = from->moves.kept.at[system->hyperedges.at[s]];
        const bool at_vertex = hd_ints_search(&system->sets.at[s], step) >= 0;
        if (step == system->vertex_count + s)
            HD_PUSH(&moves.contracted, set);
        else if (!at_vertex || spares_one)
            HD_PUSH(&moves.kept, set);
        spares_one = spares_one && !at_vertex;
        self->effort->steps += STEPS_AN_INCIDENCE * self->system->sets.at[set].count;
    }
    const hd_minor minor = hd_minor_new(self->system, &moves, self->asked);
    hd_moves_clear(&moves);
    return minor;
}

static hd_heap rank_steps(const shrinker *self)
{
    const hd_set_system *system = &self->minor->system;
    const int count =
        system->vertex_count + (self->asked == HD_REGIONS_CONNECTED ? system->sets.count : 0);
    hd_random *random = &self->effort->random;
    hd_heap ranked = {0};
    for (int step = 0; step < count && !hd_budget_spent(self->effort->budget); step++) {
        if (hd_random_below(random, count) >= MOST_CANDIDATES)
            continue;
        hd_minor minor = take_step(self, step);
        const double merit = hd_crowding(&minor.system) * (1 + 0.1 * hd_random_unit(random));
        hd_heap_push(&ranked, (float)-merit, step);
        hd_minor_clear(&minor);
    }
    return ranked;
}

bool hd_shrink_minor(hd_minor *minor, const hd_set_system *system, hd_regions asked,
                     const hd_contraction *how)
{
    const shrinker self = {system, asked, how->effort, minor};
    hd_heap ranked = rank_steps(&self);
    bool shrunk = false;
    while (!shrunk && ranked.count > 0) {
        hd_minor smaller = take_step(&self, hd_heap_pop(&ranked).item);
        shrunk = hd_resists_search(&smaller.system, asked, how);
        hd_minor_clear(shrunk ? minor : &smaller);
        if (shrunk)
            *minor = smaller;
    }
    HD_CLEAR(&ranked);
    return shrunk;
}
