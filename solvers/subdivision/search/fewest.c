/* It works in rounds, each twice as long as the last. A round searches with growing weights, which
 * untangles the map, and then anneals with the true ones. Holes are allowed while it is warm, and
 * priced out at the end. */
#include "solvers/subdivision/search/fewest.h"

#include "solvers/subdivision/search/anneal.h"
#include "solvers/subdivision/search/local_search.h"

#include <limits.h>
#include <math.h>

enum {
    FIRST_STEPS_A_SET = 100,
    STEPS_A_PAIR_WITHOUT_A_LIMIT = 5000,
    MOST_STEPS_WITHOUT_A_LIMIT = 50000000,
    IDLE_ROUNDS = 8,
    LOOKS = 32, /* at the map, in each half of a round */
    RISES_OF_THE_HOLE_PRICE = 12
};

static const double warm = 0.25, cold = 0.08;

typedef struct {
    hd_planner *planner;
    int *copies; /* of each set */
    hd_effort effort;
    int splits; /* of the planner's graph, in all copies */
} record;

/* No set has a hole if one white face touches all others. */
static hd_graph wheel(int vertex_count)
{
    hd_graph graph = {.vertex_count = vertex_count + 1};
    for (int v = 0; v < vertex_count; v++)
        hd_graph_add(&graph, v, vertex_count);
    return graph;
}

/* Returns whether the map is better than the best so far. */
static bool keep_if_better(record *best, hd_anneal *anneal)
{
    const hd_fault_map *faults = hd_anneal_faults(anneal);
    int splits = 0;
    for (int set = 0; set < faults->map.set_count; set++)
        splits += best->copies[set] * faults->splits[set];
    if (splits >= best->splits || hd_total_faults(faults) > faults->total_splits)
        return false;
    best->splits = splits;
    hd_graph_clear(&best->planner->plan);
    best->planner->plan = hd_anneal_graph(anneal);
    return true;
}

static bool run_round(record *best, hd_anneal *anneal, int64_t steps)
{
    hd_fault_map *faults = hd_anneal_faults(anneal);
    const double usual_price = faults->hole_price;
    bool gained = keep_if_better(best, anneal);
    for (int look = 0; look < LOOKS; look++) {
        hd_anneal_run(anneal, steps / LOOKS);
        gained |= keep_if_better(best, anneal);
    }
    for (int set = 0; set < faults->map.set_count; set++)
        faults->weight[set] = best->copies[set];
    for (int look = 0; look < LOOKS; look++) {
        const double step = (cold - warm) / LOOKS;
        faults->hole_price = usual_price * (1 + 2.0 * look / LOOKS);
        hd_anneal_cool(anneal, steps / LOOKS, warm + look * step);
        gained |= keep_if_better(best, anneal);
    }
    for (int i = 0; i < RISES_OF_THE_HOLE_PRICE && hd_total_faults(faults) > faults->total_splits;
         i++) {
        faults->hole_price *= 2;
        hd_anneal_cool(anneal, steps / LOOKS, warm);
        hd_anneal_cool(anneal, steps / LOOKS, cold);
        gained |= keep_if_better(best, anneal);
    }
    faults->hole_price = usual_price;
    return gained;
}

static void improve(record *best, hd_anneal *anneal, int least_splits)
{
    hd_effort *effort = &best->effort;
    const int64_t n = best->planner->system.vertex_count;
    const double start = hd_clock();
    const bool timed = hd_budget_seconds_left(effort->budget) < INFINITY;
    const int64_t end =
        timed ? INT64_MAX
              : HD_MIN(STEPS_A_PAIR_WITHOUT_A_LIMIT * n * n, MOST_STEPS_WITHOUT_A_LIMIT);
    int64_t steps = FIRST_STEPS_A_SET * (int64_t)best->planner->system.sets.count;
    for (int idle = 0;
         idle < IDLE_ROUNDS && best->splits > least_splits && hd_effort_lasts(effort, end);) {
        idle = run_round(best, anneal, steps) ? 0 : idle + 1;
        /* A round that is cut short is lost, so the last one is made to fit. */
        const double affordable = 0.4 * hd_budget_seconds_left(effort->budget) *
                                  (double)(effort->steps + 1) / (hd_clock() - start + 1e-6);
        steps = affordable < 6.0 * (double)steps ? (int64_t)affordable : 2 * steps;
    }
}

void hd_plan_fewest_pieces(hd_planner *planner, int least_splits)
{
    const hd_set_system *system = &planner->system;
    record best = {planner,
                   hd_set_system_copies(system, planner->hypergraph),
                   {{(uint64_t)planner->options->seed}, planner->budget, 0},
                   INT_MAX};
    if (planner->plan.vertex_count == 0) {
        hd_local_search *search = hd_local_search_new(system, HD_REGIONS_CONNECTED, &best.effort);
        planner->plan = hd_local_search_graph(search);
        hd_local_search_free(search);
    }
    hd_anneal *anneal = hd_budget_spent(planner->budget)
                            ? NULL
                            : hd_anneal_new(system, planner->asked, &planner->plan, &best.effort);
    if (planner->asked != HD_REGIONS_CONNECTED) {
        hd_graph_clear(&planner->plan);
        planner->plan = wheel(system->vertex_count);
    }
    if (anneal)
        improve(&best, anneal, least_splits);
    hd_anneal_free(anneal);
    free(best.copies);
}
