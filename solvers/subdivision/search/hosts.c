#include "solvers/subdivision/search/hosts.h"

/* To miss a host costs nothing but room, so the search for one is cut short. */
enum { MOST_CANDIDATES = 500, MOST_TWINS = 8 };

/* `maximal` lists, for each set, its vertices that are known to be their own hosts. */
static int find_host(const hd_hosts *self, const hd_lists *maximal, int vertex)
{
    const hd_ints *own = &self->sets_of.at[vertex], *candidates = NULL;
    for (int i = 0; i < own->count; i++)
        if (!candidates || maximal->at[own->at[i]].count < candidates->count)
            candidates = &maximal->at[own->at[i]];
    const int count = candidates ? candidates->count : 0;
    for (int i = count - 1; i >= HD_MAX(count - MOST_CANDIDATES, 0); i--)
        if (hd_ints_include(&self->sets_of.at[candidates->at[i]], own))
            return candidates->at[i];
    return vertex;
}

/* The zones come with the fewest sets first. */
static void find_maximal_zones(hd_hosts *self, const hd_lists *zones)
{
    hd_lists maximal = hd_lists_new(self->system->sets.count);
    for (int z = zones->count - 1; z >= 0; z--) {
        const int first = zones->at[z].at[0];
        const hd_ints *own = &self->sets_of.at[first];
        const int host = own->count ? find_host(self, &maximal, first) : HD_LAST(zones).at[0];
        for (int i = 0; host == first && i < own->count; i++)
            HD_PUSH(&maximal.at[own->at[i]], first);
        for (int i = 0; i < zones->at[z].count; i++)
            self->host[zones->at[z].at[i]] = host;
    }
    hd_lists_clear(&maximal);
}

static void choose_usable(hd_hosts *self, const hd_lists *zones)
{
    const int n = self->system->vertex_count;
    for (int z = 0; z < zones->count; z++) {
        const hd_ints *twins = &zones->at[z], *sets = &self->sets_of.at[twins->at[0]];
        for (int i = 0; i < HD_MIN(twins->count, sets->count ? MOST_TWINS : zones->count); i++) {
            HD_PUSH(&self->usable, twins->at[i]);
            for (int k = 0; k < sets->count; k++)
                HD_PUSH(&self->members.at[sets->at[k]], twins->at[i]);
        }
    }
    for (int white = n; white < HD_MIN(self->count, n + zones->count); white++)
        HD_PUSH(&self->usable, white);
}

hd_hosts hd_hosts_new(const hd_set_system *system, int white_count)
{
    const int n = system->vertex_count, count = n + white_count;
    hd_hosts self = {.system = system,
                     .count = count,
                     .sets_of = hd_set_system_incidences(system),
                     .twin = hd_filled(count, n),
                     .members = hd_lists_new(system->sets.count)};
    while (self.sets_of.count < count)
        HD_PUSH(&self.sets_of, (hd_ints){0});
    hd_lists zones = hd_set_system_zones(system);
    for (int z = 0; z < zones.count; z++) {
        const hd_ints *twins = &zones.at[z];
        for (int i = 0; i < twins->count; i++)
            if (white_count == 0 || self.sets_of.at[twins->at[0]].count > 0)
                self.twin[twins->at[i]] = twins->at[0];
    }
    self.host = HD_COPY(int, self.twin, count);
    if (white_count == 0)
        find_maximal_zones(&self, &zones);
    choose_usable(&self, &zones);
    hd_lists_clear(&zones);
    return self;
}

void hd_hosts_clear(hd_hosts *hosts)
{
    hd_lists_clear(&hosts->sets_of);
    hd_lists_clear(&hosts->members);
    HD_CLEAR(&hosts->usable);
    free(hosts->twin);
    free(hosts->host);
    *hosts = (hd_hosts){0};
}

void hd_hosts_complete(hd_graph *plan, const hd_hosts *hosts)
{
    const int n = hosts->system->vertex_count;
    int *number = hd_filled(hosts->count, -1);
    for (int i = 0; i < plan->edges.count; i++)
        number[plan->edges.at[i].u] = number[plan->edges.at[i].v] = 0;
    /* Twins hang on one another in a path, which is easier to lay out than a star. */
    int *latest = HD_COPY(int, hosts->host, hosts->count);
    plan->vertex_count = 0;
    for (int v = 0; v < hosts->count; v++) {
        if (v < n && number[v] < 0 && hosts->host[v] != v) {
            hd_graph_add(plan, latest[hosts->twin[v]], v);
            latest[hosts->twin[v]] = v;
        }
        if (v <= n || number[v] == 0)
            number[v] = plan->vertex_count++;
    }
    for (int i = 0; i < plan->edges.count; i++)
        plan->edges.at[i] = (hd_edge){number[plan->edges.at[i].u], number[plan->edges.at[i].v]};
    free(latest);
    free(number);
}

/* Paths of twins were added from their fixed end on, so one pass backwards takes them off. */
void hd_hosts_strip(hd_graph *plan, const hd_hosts *hosts)
{
    hd_edges *edges = &plan->edges;
    int *degree = HD_NEW(int, hosts->count);
    for (int i = 0; i < edges->count; i++) {
        degree[edges->at[i].u]++;
        degree[edges->at[i].v]++;
    }
    for (int i = edges->count - 1; i >= 0; i--) {
        const int u = edges->at[i].u, v = edges->at[i].v;
        if ((degree[u] == 1 && hosts->host[u] != u) || (degree[v] == 1 && hosts->host[v] != v)) {
            degree[u]--;
            degree[v]--;
            edges->at[i] = HD_LAST(edges);
            edges->count--;
        }
    }
    free(degree);
}
