/* It holds a plan for some sets, and offers it the others one by one, the easiest first. Local
 * search then looks for a map with fewer faulty sets than were left out. One with as many is taken
 * too, so that the choice of sets drifts. */
#include "solvers/subdivision/search/most_sets.h"

#include "base/heap.h"
#include "solvers/subdivision/search/anneal.h"
#include "solvers/subdivision/search/local_search.h"
#include "solvers/subdivision/search/thinning.h"

#include <math.h>

enum {
    MOST_STEPS_WITHOUT_A_LIMIT = 50000000,
    FIRST_STEPS_A_SET = 2000,
    STEPS_A_PAIR = 200, /* of the offered set's overlap */
    FIRST_RANK = 4,
    IDLE_OFFERS_A_SET = 40,
    MOST_THINNED_SETS = 400,
    LOOKS_AN_OFFER = 16
};

static const double warm = 0.3, cold = 0.1;

typedef struct {
    hd_planner *planner;
    const hd_set_system *all;
    hd_effort effort;
    int *copies, *offers; /* of each set: in the input, and since it was left out */
    int *overlap;         /* of each set: its vertices that are in others too */
    hd_ints order;        /* the sets, the easiest first */
    bool *kept;
    int dropped; /* copies */
} chooser;

/* Its `hyperedges` are places in the whole system. */
static hd_set_system system_with(const chooser *self, int offered)
{
    hd_set_system system = {.vertex_count = self->all->vertex_count};
    for (int set = 0; set < self->all->sets.count; set++)
        if (self->kept[set] || set == offered) {
            const hd_ints *members = &self->all->sets.at[set];
            HD_PUSH(&system.sets, hd_ints_from(members->at, members->count));
            HD_PUSH(&system.hyperedges, set);
        }
    return system;
}

/* Takes the map, without its faulty sets, unless that drops more. */
static void adopt_if_no_worse(chooser *self, hd_anneal *anneal)
{
    const hd_fault_map *faults = hd_anneal_faults(anneal);
    const hd_ints *sets = &faults->hosts->system->hyperedges;
    int dropped = self->dropped;
    for (int s = 0; s < sets->count; s++)
        dropped += self->copies[sets->at[s]] * (self->kept[sets->at[s]] - !hd_faults_of(faults, s));
    if (dropped > self->dropped)
        return;
    self->dropped = dropped;
    for (int s = 0; s < sets->count; s++)
        self->kept[sets->at[s]] = !hd_faults_of(faults, s);
    hd_graph_clear(&self->planner->plan);
    self->planner->plan = hd_anneal_graph(anneal);
}

/* The easier a set is among those that are left out, the more offers it gets. */
static int next_to_offer(const chooser *self)
{
    int next = -1;
    int64_t least = INT64_MAX;
    for (int i = 0, rank = FIRST_RANK; i < self->order.count; i++) {
        const int set = self->order.at[i];
        const int64_t key = self->kept[set] ? INT64_MAX : (self->offers[set] + 1LL) * rank++;
        if (key < least) {
            least = key;
            next = set;
        }
    }
    return next;
}

static void offer(chooser *self, int set)
{
    hd_set_system system = system_with(self, set);
    hd_anneal *anneal =
        hd_anneal_new(&system, self->planner->asked, &self->planner->plan, &self->effort);
    const int64_t steps =
        (int64_t)(STEPS_A_PAIR * pow(self->overlap[set], 2) * sqrt(++self->offers[set]));
    for (int look = 0; look < LOOKS_AN_OFFER; look++) {
        const bool whole = hd_anneal_run(anneal, steps / LOOKS_AN_OFFER);
        hd_anneal_cool(anneal, 1, cold);
        adopt_if_no_worse(self, anneal);
        if (whole)
            break;
    }
    hd_anneal_free(anneal);
    hd_set_system_clear(&system);
}

/* All sets at once go first, which finds the best order of the whole where few are at fault. */
static bool start(chooser *self)
{
    const int m = self->all->sets.count;
    hd_local_search *search = hd_local_search_new(self->all, HD_REGIONS_CONNECTED, &self->effort);
    hd_graph graph = hd_local_search_graph(search);
    hd_local_search_free(search);
    hd_set_system system = *self->all;
    system.hyperedges = (hd_ints){0};
    for (int set = 0; set < m; set++)
        HD_PUSH(&system.hyperedges, set);
    hd_anneal *anneal = hd_anneal_new(&system, self->planner->asked, &graph, &self->effort);
    for (int look = 0; anneal && look < LOOKS_AN_OFFER; look++) {
        hd_anneal_cool(anneal, (int64_t)FIRST_STEPS_A_SET * m / LOOKS_AN_OFFER,
                       warm - (warm - cold) * look / LOOKS_AN_OFFER);
        adopt_if_no_worse(self, anneal);
    }
    const bool fits = anneal != NULL;
    hd_anneal_free(anneal);
    HD_CLEAR(&system.hyperedges);
    hd_graph_clear(&graph);
    return fits;
}

/* Where most sets are at fault, the few that are not are no good start. */
static void choose_order(chooser *self)
{
    const int m = self->all->sets.count;
    int kept = 0;
    for (int set = 0; set < m; set++)
        kept += self->kept[set];
    if (2 * kept < m && m <= MOST_THINNED_SETS)
        self->order = hd_order_by_thinning(self->all, &self->effort);
    if (self->order.count > 0) {
        for (int i = m / 3; i < m; i++) {
            const int set = self->order.at[i];
            self->dropped += self->kept[set] * self->copies[set];
            self->kept[set] = false;
        }
        return;
    }
    hd_heap ranked = {0};
    for (int set = 0; set < m; set++)
        hd_heap_push(&ranked, (float)self->overlap[set] / (float)self->copies[set], set);
    while (ranked.count > 0)
        HD_PUSH(&self->order, hd_heap_pop(&ranked).item);
    HD_CLEAR(&ranked);
}

static void improve(chooser *self)
{
    const bool timed = hd_budget_seconds_left(self->effort.budget) < INFINITY;
    const int64_t end = timed ? INT64_MAX : MOST_STEPS_WITHOUT_A_LIMIT;
    for (int64_t idle = 0;
         idle < (int64_t)IDLE_OFFERS_A_SET * self->dropped * HD_MIN(self->dropped, 4) &&
         hd_effort_lasts(&self->effort, end);) {
        const int before = self->dropped;
        offer(self, next_to_offer(self));
        idle = self->dropped < before ? 0 : idle + 1;
    }
}

bool hd_plan_most_sets(bool *kept, hd_planner *planner)
{
    const hd_set_system *all = &planner->system;
    const int m = all->sets.count;
    chooser self = {.planner = planner,
                    .all = all,
                    .effort = {{(uint64_t)planner->options->seed}, planner->budget, 0},
                    .copies = hd_set_system_copies(all, planner->hypergraph),
                    .offers = HD_NEW(int, m),
                    .overlap = hd_filled(m, 1),
                    .kept = HD_NEW(bool, m)};
    hd_lists sets_of = hd_set_system_incidences(all);
    for (int set = 0; set < m; set++) {
        self.dropped += self.copies[set];
        for (int i = 0; i < all->sets.at[set].count; i++)
            self.overlap[set] += sets_of.at[all->sets.at[set].at[i]].count > 1;
    }
    hd_lists_clear(&sets_of);
    const bool fits = start(&self);
    if (fits) {
        choose_order(&self);
        improve(&self);
        for (int e = 0; e < planner->hypergraph->edges.count; e++) {
            const int set = hd_set_system_find(all, &planner->hypergraph->edges.at[e].members);
            kept[e] = set < 0 || self.kept[set];
        }
        const hd_set_system chosen = system_with(&self, -1);
        hd_set_system_clear(&planner->system);
        planner->system = chosen;
        hd_planner_found(planner, "search:anneal");
    }
    free(self.copies);
    free(self.offers);
    free(self.overlap);
    free(self.kept);
    HD_CLEAR(&self.order);
    return fits;
}
