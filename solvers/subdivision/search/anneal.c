/* The moves flip an edge, carry a vertex of degree 3 to another triangle, or bring a vertex that
 * has a host on or off the map. They are made only near the sets that have a fault, so the cost
 * follows the hard part. The weights of sets that stay faulty grow, which lifts the search out of a
 * local minimum, and they decay again. Now and then, a faulty set gets a bridge, and a stray
 * vertex is relocated. */
#include "solvers/subdivision/search/anneal.h"

#include "encode/subdivision/eager.h"
#include "solvers/subdivision/search/bridge.h"
#include "solvers/subdivision/search/greedy.h"
#include "solvers/subdivision/search/relocation.h"

#include <math.h>

enum {
    MOST_WORDS = 20000000,
    MOVES_BETWEEN_POLLS = 4096,
    MOVES_A_DART = 4,
    MOVES_A_SPARE = 64,
    MOST_BRIDGES = 32,
    LEAST_DARTS_TO_RELOCATE = 200
};

static const double usual_temperature = 0.23, weight_growth = 0.1, weight_decay = 0.02;
static const double harm_in_a_run = 8, harm_in_cooling = 0.9; /* that a bridge may do */

struct hd_anneal {
    hd_hosts hosts;
    hd_fault_map faults;
    const hd_plane_graph *graph;
    hd_bridge_builder *bridges;
    hd_effort *effort;
    hd_ints faulty;      /* sets, as of the last weighing */
    hd_ints near, darts; /* the vertices near those, and the darts out of them */
    int *near_in, round; /* the last round in which each vertex was near */
    double temperature;
};

static void add_near(hd_anneal *self, int vertex)
{
    if (self->near_in[vertex] != self->round) {
        self->near_in[vertex] = self->round;
        HD_PUSH(&self->near, vertex);
    }
}

static void focus(hd_anneal *self)
{
    const hd_lists *sets = &self->hosts.members;
    self->round++;
    self->faulty.count = self->near.count = self->darts.count = 0;
    for (int set = 0; set < sets->count; set++) {
        if (hd_faults_of(&self->faults, set) == 0)
            continue;
        HD_PUSH(&self->faulty, set);
        for (int i = 0; i < sets->at[set].count; i++)
            if (hd_is_on_map(&self->faults, sets->at[set].at[i]))
                add_near(self, sets->at[set].at[i]);
    }
    for (int i = 0, radius = 0; radius <= 1; radius++)
        for (const int end = self->near.count; i < end; i++)
            HD_DARTS_AROUND(dart, self->graph, self->near.at[i]) {
                HD_PUSH(&self->darts, dart);
                add_near(self, hd_dart_head(self->graph, dart));
            }
    hd_random_shuffle(&self->effort->random, self->faulty.at, self->faulty.count);
    self->effort->steps += sets->count / 16;
}

static int pick(const hd_anneal *self, const hd_ints *list)
{
    return list->at[hd_random_below(&self->effort->random, list->count)];
}

/* A random vertex that shares a set with this one, or -1. */
static int fellow_of(const hd_anneal *self, int vertex)
{
    const hd_hosts *hosts = &self->hosts;
    const hd_ints *sets = &hosts->sets_of.at[vertex];
    return sets->count ? pick(self, &hosts->members.at[pick(self, sets)]) : -1;
}

static int dart_out_of(const hd_anneal *self, int vertex)
{
    int dart = self->graph->first.at[vertex];
    for (int k =
             hd_random_below(&self->effort->random, HD_MIN(self->faults.map.degree[vertex], 12));
         k > 0; k--)
        dart = hd_dart_next(self->graph, dart);
    return dart;
}

static void try_carrying(hd_anneal *self, int vertex, double allowed)
{
    int fellow = fellow_of(self, vertex);
    if (fellow >= 0 && !hd_is_on_map(&self->faults, fellow))
        fellow = self->hosts.host[fellow];
    const int target = fellow >= 0 && fellow != vertex
                           ? dart_out_of(self, fellow)
                           : hd_random_below(&self->effort->random, self->graph->darts.count);
    hd_fault_map_place(&self->faults, vertex, target, allowed);
}

/* Puts a spare vertex on the dart's edge. */
static void try_spare(hd_anneal *self, int dart, double allowed)
{
    const hd_hosts *hosts = &self->hosts;
    int spare = fellow_of(self, hd_dart_tail(self->graph, dart));
    if (spare < 0 || hd_random_below(&self->effort->random, 4) == 0)
        spare = pick(self, &hosts->usable);
    if (hd_is_on_map(&self->faults, spare) ||
        !hd_fault_map_place(&self->faults, spare, dart, allowed))
        return;
    if (!hd_fault_map_flip(&self->faults, dart, allowed))
        hd_fault_map_remove(&self->faults, spare);
    HD_DARTS_AROUND(spoke, self->graph, spare)
        HD_PUSH(&self->darts, spoke);
}

/* -ln(x) for the low 20 bits as a fraction x, to within 0.06, which is all that annealing needs. */
static double allowance_of(uint64_t bits)
{
    const uint32_t x = (uint32_t)bits << 12 | 1 << 11;
    const int zeros = __builtin_clz(x);
    return M_LN2 * (zeros + 2 - (x << zeros) * 0x1p-31);
}

static void try_one(hd_anneal *self)
{
    const uint64_t bits = hd_random_bits(&self->effort->random);
    const int dart = self->darts.at[(bits >> 32) * (uint64_t)self->darts.count >> 32];
    if (dart >= self->graph->darts.count)
        return;
    const int tail = hd_dart_tail(self->graph, dart), head = hd_dart_head(self->graph, dart);
    const int *degree = self->faults.map.degree, end = degree[tail] == 3 ? tail : head;
    const double allowed = self->temperature * allowance_of(bits);
    if ((bits >> 20) % MOVES_A_SPARE == 0)
        try_spare(self, dart, allowed);
    else if (degree[end] > 3)
        hd_fault_map_flip(&self->faults, dart, allowed);
    else if (end == tail &&
             (self->hosts.host[end] == end || !hd_fault_map_remove(&self->faults, end)))
        try_carrying(self, end, allowed);
}

/* Returns whether faults are left. */
static bool sweep(hd_anneal *self)
{
    focus(self);
    for (int left = MOVES_A_DART * self->darts.count; left > 0; left--) {
        if (hd_total_faults(&self->faults) == 0 ||
            (++self->effort->steps % MOVES_BETWEEN_POLLS == 0 &&
             hd_budget_spent(self->effort->budget)))
            break;
        try_one(self);
    }
    return hd_total_faults(&self->faults) > 0;
}

static void adjust_weights(hd_anneal *self)
{
    double *weight = self->faults.weight;
    for (int set = 0; set < self->faults.map.set_count; set++)
        weight[set] += (hd_faults_of(&self->faults, set) > 0) * weight_growth -
                       weight_decay * (weight[set] - 1);
}

static void build_bridges(hd_anneal *self, double most_harm)
{
    hd_random *random = &self->effort->random;
    for (int i = 0; i < HD_MIN(self->faulty.count, MOST_BRIDGES); i++) {
        const int set = self->faulty.at[i], count = hd_faults_of(&self->faults, set);
        if (count == 0 || hd_budget_spent(self->effort->budget))
            continue;
        const bool inside = hd_random_below(random, count) < self->faults.splits[set];
        hd_build_bridge(self->bridges, set, inside,
                        most_harm * (inside ? 1 : self->faults.hole_price));
    }
}

/* A relocation reads the whole map, so it gets about as much work as the sweep. Flips do well
 * enough on a small map. */
static void relocate_strays(hd_anneal *self)
{
    hd_random *random = &self->effort->random;
    const int all = self->graph->darts.count, near = self->darts.count;
    if (all < LEAST_DARTS_TO_RELOCATE || hd_random_below(random, all) >= 2 * MOVES_A_DART * near)
        return;
    const int64_t end = self->effort->steps + 4 * MOVES_A_DART * near;
    for (int i = 0; i < self->faulty.count && hd_effort_lasts(self->effort, end); i++)
        if (self->faults.splits[self->faulty.at[i]] > 0)
            hd_relocate(&self->faults, self->bridges, self->faulty.at[i],
                        self->temperature * allowance_of(hd_random_bits(random)), self->effort);
}

bool hd_anneal_run(hd_anneal *self, int64_t steps)
{
    self->temperature = usual_temperature;
    for (const int64_t end = self->effort->steps + steps; hd_effort_lasts(self->effort, end);) {
        relocate_strays(self);
        build_bridges(self, harm_in_a_run);
        if (!sweep(self))
            break;
        adjust_weights(self);
    }
    return hd_total_faults(&self->faults) == 0;
}

void hd_anneal_cool(hd_anneal *self, int64_t steps, double temperature)
{
    self->temperature = temperature;
    for (const int64_t end = self->effort->steps + steps; hd_effort_lasts(self->effort, end);) {
        relocate_strays(self);
        build_bridges(self, harm_in_cooling);
        if (!sweep(self))
            break;
    }
}

hd_anneal *hd_anneal_new(const hd_set_system *system, hd_regions asked, const hd_graph *start,
                         hd_effort *effort)
{
    const int whites = hd_subdivision_white_count(system->vertex_count, asked);
    if (system->vertex_count + whites < 4 ||
        (double)(system->vertex_count + whites) * hd_set_words(system->sets.count) > MOST_WORDS)
        return NULL;
    hd_anneal *self = HD_NEW(hd_anneal, 1);
    self->hosts = hd_hosts_new(system, whites);
    hd_graph first;
    if (start) {
        first = hd_graph_copy(start);
        hd_hosts_strip(&first, &self->hosts);
    } else {
        hd_greedy_support(&first, &self->hosts, effort);
    }
    self->faults = hd_fault_map_new(&self->hosts, &first);
    self->faults.hole_price = whites > 0;
    self->graph = &self->faults.map.graph;
    self->bridges = hd_bridge_builder_new(&self->faults, effort);
    self->effort = effort;
    self->near_in = HD_NEW(int, self->hosts.count);
    effort->steps += 4 * (self->hosts.count + self->graph->darts.count);
    hd_graph_clear(&first);
    return self;
}

void hd_anneal_free(hd_anneal *self)
{
    if (!self)
        return;
    hd_bridge_builder_free(self->bridges);
    hd_fault_map_clear(&self->faults);
    hd_hosts_clear(&self->hosts);
    HD_CLEAR(&self->faulty);
    HD_CLEAR(&self->near);
    HD_CLEAR(&self->darts);
    free(self->near_in);
    free(self);
}

hd_fault_map *hd_anneal_faults(hd_anneal *self)
{
    return &self->faults;
}

hd_graph hd_anneal_graph(const hd_anneal *self)
{
    hd_graph graph = hd_plane_graph_edges(self->graph);
    hd_hosts_complete(&graph, &self->hosts);
    return graph;
}
