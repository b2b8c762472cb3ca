/* Sets are taken away, each time those without which the fewest maximal zones are left. The other
 * zones need no room, and serve as crossings. A zone of many sets counts less, as it is likely to
 * share its edges. So sets that overlap much stay together, which is easier than it looks. */
#include "solvers/subdivision/search/thinning.h"

#include "base/heap.h"
#include "solvers/subdivision/search/hosts.h"

enum { MOST_TRIALS = 1500 };

static double burden_without(const hd_set_system *system, const hd_ints *sets, int place,
                             hd_effort *effort)
{
    hd_set_system rest = {.vertex_count = system->vertex_count};
    for (int i = 0; i < sets->count; i++)
        if (i != place)
            HD_PUSH(&rest.sets, system->sets.at[sets->at[i]]);
    hd_hosts hosts = hd_hosts_new(&rest, 0);
    double burden = 0;
    for (int v = 0; v < hosts.count; v++)
        if (hosts.host[v] == v && hosts.sets_of.at[v].count > 1)
            burden += 1.0 / (hosts.sets_of.at[v].count - 1);
    effort->steps += 4 * hosts.count;
    hd_hosts_clear(&hosts);
    HD_CLEAR(&rest.sets); /* they were borrowed */
    return burden;
}

/* With one vertex for each zone of several sets, and the sets in the same order. */
static hd_set_system on_zones(const hd_set_system *system)
{
    hd_lists zones = hd_set_system_zones(system), sets_of = hd_set_system_incidences(system);
    hd_set_system reduced = {.sets = hd_lists_new(system->sets.count)};
    for (int z = 0; z < zones.count; z++) {
        const hd_ints *sets = &sets_of.at[zones.at[z].at[0]];
        for (int i = 0; sets->count > 1 && i < sets->count; i++)
            HD_PUSH(&reduced.sets.at[sets->at[i]], reduced.vertex_count);
        reduced.vertex_count += sets->count > 1;
    }
    hd_lists_clear(&zones);
    hd_lists_clear(&sets_of);
    return reduced;
}

hd_ints hd_order_by_thinning(const hd_set_system *system, hd_effort *effort)
{
    const int m = system->sets.count, batch = 1 + (int)((int64_t)m * m / (2 * MOST_TRIALS));
    hd_set_system reduced = on_zones(system);
    hd_ints order = {0};
    for (int set = 0; set < m; set++)
        HD_PUSH(&order, set);
    /* The first third is easy in any order. */
    for (hd_ints left = order; left.count > m / 3; left.count -= batch) {
        hd_heap ranked = {0};
        for (int i = 0; i < left.count && !hd_budget_spent(effort->budget); i++)
            hd_heap_push(&ranked, (float)burden_without(&reduced, &left, i, effort), left.at[i]);
        for (int i = ranked.count - 1; i >= 0; i--)
            left.at[i] = hd_heap_pop(&ranked).item;
        HD_CLEAR(&ranked);
    }
    if (hd_budget_spent(effort->budget))
        HD_CLEAR(&order);
    hd_set_system_clear(&reduced);
    return order;
}
