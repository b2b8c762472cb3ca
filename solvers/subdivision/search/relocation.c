#include "solvers/subdivision/search/relocation.h"

#include <math.h>

enum { MOST_SETS = 12, DARTS_A_STEP = 16 };

static const double most_harm = 3, harmless = 0.5;

/* By the cheapest flips first. Returns whether it is off the map. */
static bool lift(hd_fault_map *faults, int vertex)
{
    enum { RISES = 10 };
    for (int rise = 0; faults->map.degree[vertex] > 3 && rise < RISES;) {
        bool flipped = false;
        HD_DARTS_AROUND(dart, &faults->map.graph, vertex) {
            flipped = hd_fault_map_flip(faults, dart, (1 << rise) - 0.7);
            if (flipped)
                break;
        }
        rise = flipped ? 0 : rise + 1;
    }
    return faults->map.degree[vertex] == 3 && hd_fault_map_remove(faults, vertex);
}

/* A dart of the triangle that the sets reach most cheaply. */
static int best_site(hd_bridge_builder *bridges, const hd_ints *sets, int dart_count,
                     hd_random *random)
{
    int *tolls = HD_NEW(int, dart_count), best = 0;
    for (int i = 0; i < sets->count; i++)
        hd_add_tolls(tolls, bridges, sets->at[i], most_harm);
    for (int dart = 0, ties = 0; dart < dart_count; dart++) {
        ties = tolls[dart] < tolls[best] ? 0 : ties;
        if (tolls[dart] <= tolls[best] && hd_random_below(random, ++ties) == 0)
            best = dart;
    }
    free(tolls);
    return best;
}

static void set_down(hd_fault_map *faults, hd_bridge_builder *bridges, int vertex,
                     hd_random *random)
{
    const hd_ints *own = &faults->hosts->sets_of.at[vertex];
    hd_ints sets = hd_ints_from(own->at, own->count);
    hd_random_shuffle(random, sets.at, sets.count);
    hd_fault_map_place(faults, vertex,
                       best_site(bridges, &sets, faults->map.graph.darts.count, random), INFINITY);
    for (int i = 0; i < sets.count; i++)
        if (faults->splits[sets.at[i]] > 0)
            hd_build_bridge_from(bridges, sets.at[i], vertex, most_harm);
    HD_CLEAR(&sets);
}

void hd_relocate(hd_fault_map *faults, hd_bridge_builder *bridges, int set, double allowed,
                 hd_effort *effort)
{
    const hd_hosts *hosts = faults->hosts;
    const int vertex = hd_pick_from_small_part(bridges, set), darts = faults->map.graph.darts.count;
    if (hosts->sets_of.at[vertex].count > MOST_SETS)
        return;
    effort->steps += (hosts->count + darts * hosts->sets_of.at[vertex].count) / DARTS_A_STEP;
    hd_fault_map_state before = hd_fault_map_save(faults);
    const double cost = hd_fault_map_cost(faults);
    if (lift(faults, vertex) && hosts->host[vertex] == vertex)
        set_down(faults, bridges, vertex, &effort->random);
    for (int other = 0; other < faults->map.set_count; other++)
        if (faults->splits[other] > before.splits[other])
            hd_build_bridge(bridges, other, true, harmless);
    if (hd_fault_map_cost(faults) > cost + allowed)
        hd_fault_map_swap(faults, &before);
    hd_fault_map_state_clear(&before);
}
