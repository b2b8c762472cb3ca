#include "solvers/subdivision/search/local_search.h"

#include "solvers/subdivision/search/anneal.h"
#include "solvers/subdivision/search/blocks.h"
#include "solvers/subdivision/search/greedy.h"

#include <limits.h>

enum { STEPS_A_LOOK_A_VERTEX = 100, LEAST_PATIENCE_IN_LOOKS = 5 };

/* One system under local search: a block, or the whole for its simple regions. */
typedef struct {
    const hd_set_system *system;
    hd_regions asked;
    hd_anneal *anneal; /* NULL once there are no faults, or if the system is too large */
    hd_graph closest;
    int faults;                 /* of the closest graph */
    int least;                  /* faults since the last start */
    int64_t looks, latest_gain; /* likewise */
    unsigned starts;
} goal;

struct hd_local_search {
    const hd_set_system *system;
    hd_effort *effort;
    hd_graph joints;
    hd_blocks blocks;
    goal *supports; /* of each block */
    goal whole;
};

static void start_support(goal *self, const hd_set_system *system, hd_effort *effort)
{
    *self = (goal){.system = system, .faults = 1, .least = INT_MAX};
    if (hd_budget_spent(effort->budget))
        return;
    hd_hosts hosts = hd_hosts_new(system, 0);
    self->faults = hd_greedy_support(&self->closest, &hosts, effort);
    hd_hosts_complete(&self->closest, &hosts);
    hd_hosts_clear(&hosts);
    if (self->faults > 0 && !hd_budget_spent(effort->budget))
        self->anneal = hd_anneal_new(system, HD_REGIONS_CONNECTED, &self->closest, effort);
}

static void look(goal *self)
{
    const int faults = hd_total_faults(hd_anneal_faults(self->anneal));
    self->looks++;
    if (faults < self->least) {
        self->least = faults;
        self->latest_gain = self->looks;
    }
    if (faults < self->faults) {
        self->faults = faults;
        hd_graph_clear(&self->closest);
        self->closest = hd_anneal_graph(self->anneal);
    }
}

/* Most runs end soon or never, so it starts afresh once half of a run has brought nothing. Its
 * patience follows the marks of a ruler, so that runs of every length get their share. */
static void pursue(goal *self, int64_t steps, hd_effort *effort)
{
    const int64_t end = effort->steps + steps;
    const int64_t between_looks = STEPS_A_LOOK_A_VERTEX * (int64_t)self->system->vertex_count;
    while (self->anneal && hd_effort_lasts(effort, end)) {
        hd_anneal_run(self->anneal, HD_MIN(between_looks, end - effort->steps));
        look(self);
        const int patience = LEAST_PATIENCE_IN_LOOKS << __builtin_ctz(self->starts + 1);
        const bool stuck = self->looks > 2 * self->latest_gain + patience;
        if (stuck || self->faults == 0) {
            hd_anneal_free(self->anneal);
            self->anneal =
                self->faults ? hd_anneal_new(self->system, self->asked, NULL, effort) : NULL;
            self->least = INT_MAX;
            self->looks = 0;
            self->starts++;
        }
    }
}

static void clear_goal(goal *self)
{
    hd_anneal_free(self->anneal);
    hd_graph_clear(&self->closest);
}

hd_local_search *hd_local_search_new(const hd_set_system *system, hd_regions asked,
                                     hd_effort *effort)
{
    hd_local_search *self = HD_NEW(hd_local_search, 1);
    *self = (hd_local_search){
        .system = system,
        .effort = effort,
        .whole = {.system = system, .asked = asked, .faults = INT_MAX, .least = INT_MAX}};
    self->blocks = hd_split_into_blocks(&self->joints, system);
    self->supports = HD_NEW(goal, self->blocks.count);
    for (int b = 0; b < self->blocks.count; b++)
        start_support(&self->supports[b], &self->blocks.at[b].system, effort);
    return self;
}

void hd_local_search_free(hd_local_search *self)
{
    if (!self)
        return;
    for (int b = 0; b < self->blocks.count; b++) {
        clear_goal(&self->supports[b]);
        hd_subsystem_clear(&self->blocks.at[b]);
    }
    clear_goal(&self->whole);
    free(self->supports);
    HD_CLEAR(&self->blocks);
    hd_graph_clear(&self->joints);
    free(self);
}

static int count_splits(const hd_local_search *self)
{
    int splits = 0;
    for (int b = 0; b < self->blocks.count; b++)
        splits += self->supports[b].faults;
    return splits;
}

static bool has_begun_on_whole(const hd_local_search *self)
{
    return self->whole.faults < INT_MAX;
}

bool hd_local_search_run(hd_local_search *self, int64_t steps)
{
    const int64_t end = self->effort->steps + steps;
    for (int splits; (splits = count_splits(self)) > 0 && hd_effort_lasts(self->effort, end);) {
        const int64_t before = self->effort->steps;
        const double share = (double)(end - before) / splits;
        for (int b = 0; b < self->blocks.count; b++)
            pursue(&self->supports[b], 1 + (int64_t)(share * self->supports[b].faults),
                   self->effort);
        if (self->effort->steps == before)
            return false;
    }
    if (self->whole.asked == HD_REGIONS_CONNECTED || !hd_local_search_has_support(self))
        return hd_local_search_has_support(self);
    if (!has_begun_on_whole(self) && !hd_budget_spent(self->effort->budget)) {
        hd_graph support = hd_local_search_graph(self);
        self->whole.anneal = hd_anneal_new(self->system, self->whole.asked, &support, self->effort);
        hd_graph_clear(&support);
        if (self->whole.anneal)
            look(&self->whole);
    }
    pursue(&self->whole, end - self->effort->steps, self->effort);
    return self->whole.faults == 0;
}

hd_graph hd_local_search_graph(const hd_local_search *self)
{
    if (has_begun_on_whole(self))
        return hd_graph_copy(&self->whole.closest);
    hd_graph graph = hd_graph_copy(&self->joints);
    for (int b = 0; b < self->blocks.count; b++) {
        const hd_edges *edges = &self->supports[b].closest.edges;
        const int *vertex = self->blocks.at[b].vertices.at;
        for (int i = 0; i < edges->count; i++)
            hd_graph_add(&graph, vertex[edges->at[i].u], vertex[edges->at[i].v]);
    }
    return graph;
}

int hd_local_search_faults(const hd_local_search *self)
{
    for (int b = 0; b < self->blocks.count; b++)
        if (self->supports[b].faults > 0 && !self->supports[b].anneal)
            return -1;
    const int splits = count_splits(self);
    if (splits > 0 || self->whole.asked == HD_REGIONS_CONNECTED)
        return splits;
    return has_begun_on_whole(self) ? self->whole.faults : -1;
}

bool hd_local_search_has_support(const hd_local_search *self)
{
    return count_splits(self) == 0;
}

/* A set is picked in proportion to the weight that it has gained. */
int hd_local_search_trouble(hd_local_search *self)
{
    int trouble = -1;
    double gained = 0;
    for (int b = 0; b <= self->blocks.count; b++) {
        const goal *at = b < self->blocks.count ? &self->supports[b] : &self->whole;
        const hd_fault_map *faults = at->anneal ? hd_anneal_faults(at->anneal) : NULL;
        for (int set = 0; faults && set < faults->map.set_count; set++) {
            const double own = faults->weight[set] - 1 + hd_faults_of(faults, set);
            gained += own;
            if (hd_random_unit(&self->effort->random) * gained < own)
                trouble = at->system->hyperedges.at[set];
        }
    }
    return trouble;
}
