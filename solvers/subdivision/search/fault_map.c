#include "solvers/subdivision/search/fault_map.h"

#include "base/plane/embedding.h"

enum { LEAST_VERTICES = 4, LEAST_DARTS = 12 };

static const double likeness_reward = 0.05;

static hd_plane_graph triangulate_present(const hd_hosts *hosts, const hd_graph *start)
{
    int *place = HD_NEW(int, hosts->count);
    for (int i = 0; i < start->edges.count; i++)
        place[start->edges.at[i].u] = place[start->edges.at[i].v] = 1;
    hd_ints present = {0};
    for (int v = 0; v < hosts->count; v++)
        if (place[v] || hosts->host[v] == v || hosts->count - v + present.count <= LEAST_VERTICES) {
            place[v] = present.count;
            HD_PUSH(&present, v);
        }
    hd_graph packed = {.vertex_count = present.count};
    for (int i = 0; i < start->edges.count; i++)
        hd_graph_add(&packed, place[start->edges.at[i].u], place[start->edges.at[i].v]);
    hd_plane_graph dense;
    if (!hd_planarity_test(&dense, NULL, &packed))
        dense = hd_plane_graph_new(present.count);
    hd_plane_graph_triangulate(&dense);

    hd_plane_graph graph = hd_plane_graph_new(hosts->count);
    graph.darts = dense.darts;
    for (int dart = 0; dart < graph.darts.count; dart++)
        graph.darts.at[dart].head = present.at[graph.darts.at[dart].head];
    for (int i = 0; i < present.count; i++)
        graph.first.at[present.at[i]] = dense.first.at[i];
    HD_CLEAR(&dense.first);
    hd_graph_clear(&packed);
    HD_CLEAR(&present);
    free(place);
    return graph;
}

hd_fault_map hd_fault_map_new(const hd_hosts *hosts, const hd_graph *start)
{
    const int m = hosts->system->sets.count;
    hd_fault_map self = {.map =
                             hd_region_map_new(triangulate_present(hosts, start), m, hosts->count),
                         .hosts = hosts,
                         .words_of = hd_lists_new(hosts->count),
                         .splits = HD_NEW(int, m),
                         .holes = HD_NEW(int, m),
                         .weight = HD_NEW(double, m)};
    for (int v = 0; v < hosts->count; v++)
        for (int i = 0; i < hosts->sets_of.at[v].count; i++) {
            const int set = hosts->sets_of.at[v].at[i];
            if (hd_sets_at(&self.map, v)[set / 64] == 0)
                HD_PUSH(&self.words_of.at[v], set / 64);
            hd_set_add(hd_sets_at(&self.map, v), set);
        }
    hd_region_map_count(self.splits, self.holes, &self.map);
    for (int set = 0; set < m; set++) {
        self.total_holes += self.holes[set] -= self.splits[set];
        self.total_splits += --self.splits[set];
        self.weight[set] = 1;
    }
    return self;
}

void hd_fault_map_clear(hd_fault_map *self)
{
    hd_region_map_clear(&self->map);
    hd_lists_clear(&self->words_of);
    free(self->splits);
    free(self->holes);
    free(self->weight);
    HD_CLEAR(&self->changes);
    *self = (hd_fault_map){0};
}

/* The compiler's own makes a call, unless it may assume a newer processor. */
static inline int count_bits(hd_word word)
{
    word -= word >> 1 & 0x5555555555555555U;
    word = (word & 0x3333333333333333U) + (word >> 2 & 0x3333333333333333U);
    return (int)(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0FU) * 0x0101010101010101U >> 56);
}

static inline double cost_of(const hd_fault_map *self, hd_fault_change change)
{
    return self->weight[change.set] * (change.splits + self->hole_price * change.holes);
}

static void commit_changes(hd_fault_map *self)
{
    for (int i = 0; i < self->changes.count; i++) {
        const hd_fault_change change = self->changes.at[i];
        self->splits[change.set] += change.splits;
        self->holes[change.set] += change.holes;
        self->total_splits += change.splits;
        self->total_holes += change.holes;
    }
}

/* An edge that goes opens a hole of a set that it bridges, or else splits the set. One that comes
 * joins two parts, or else closes a hole. This notes the better case, where the set has the fault
 * for it. `sign` is 1 for the edge ab that comes, and -1 for the one that goes. */
static inline double note_edge(hd_fault_map *self, int sign, int a, int b, int c, int d)
{
    const hd_region_map *map = &self->map;
    const hd_ints *words = &self->words_of.at[a];
    double cost = 0;
    int shared = 0;
    for (int i = 0; i < words->count; i++) {
        const int w = words->at[i];
        shared += count_bits(hd_sets_at(map, a)[w] & hd_sets_at(map, b)[w]);
        for (hd_word rest = hd_sets_bridged(map, w, a, b, c, d); rest; rest &= rest - 1) {
            const int set = 64 * w + __builtin_ctzll(rest);
            const bool splits = sign > 0 ? self->splits[set] > 0 : self->holes[set] == 0;
            const hd_fault_change change = {set, splits ? -sign : 0, splits ? 0 : sign};
            HD_PUSH(&self->changes, change);
            cost += cost_of(self, change);
        }
    }
    return cost - sign * shared * likeness_reward;
}

bool hd_fault_map_flip(hd_fault_map *self, int dart, double allowed)
{
    hd_region_map *map = &self->map;
    const hd_quad q = hd_quad_at(&map->graph, dart);
    self->changes.count = 0;
    double cost = note_edge(self, -1, q.u, q.v, q.left, q.right) +
                  note_edge(self, 1, q.left, q.right, q.u, q.v);
    if (cost > allowed || !hd_region_map_can_flip(map, dart))
        return false;
    /* Only a walk along the rim tells whether a hoped-for gain is real. */
    for (int i = 0; i < self->changes.count; i++) {
        hd_fault_change *change = &self->changes.at[i];
        if (change->splits + change->holes > 0 ||
            !hd_region_map_flip_splits(map, dart, change->set))
            continue;
        cost -= cost_of(self, *change);
        *change = (hd_fault_change){change->set, change->splits + 1, change->holes + 1};
        cost += cost_of(self, *change);
        if (cost > allowed)
            return false;
    }
    commit_changes(self);
    hd_region_map_flip(map, dart);
    return true;
}

static double note_sets(hd_fault_map *self, int word, hd_word sets, int splits, int holes)
{
    double cost = 0;
    for (; sets; sets &= sets - 1) {
        HD_PUSH(&self->changes,
                (hd_fault_change){64 * word + __builtin_ctzll(sets), splits, holes});
        cost += cost_of(self, HD_LAST(&self->changes));
    }
    return cost;
}

/* The cost of the vertex's standing amid three corners, counted `sign` times. */
static double note_standing(hd_fault_map *self, int sign, int vertex, const int *corners)
{
    const hd_region_map *map = &self->map;
    double cost = 0;
    hd_word islands, holes;
    const hd_ints *words = &self->words_of.at[vertex];
    for (int i = 0; i < words->count; i++) {
        const int w = words->at[i];
        hd_sets_enclosed(&islands, &holes, map, w, vertex, corners);
        cost += note_sets(self, w, islands, sign, 0);
        for (int c = 0; c < 3; c++)
            cost -= sign * likeness_reward *
                    count_bits(hd_sets_at(map, vertex)[w] & hd_sets_at(map, corners[c])[w]);
    }
    words = &self->words_of.at[corners[0]];
    for (int i = 0; i < words->count; i++) {
        hd_sets_enclosed(&islands, &holes, map, words->at[i], vertex, corners);
        cost += note_sets(self, words->at[i], holes, 0, sign);
    }
    return cost;
}

static double note_leaving(hd_fault_map *self, int vertex)
{
    const hd_quad from = hd_quad_at(&self->map.graph, self->map.graph.first.at[vertex]);
    return note_standing(self, -1, vertex, (const int[]){from.v, from.left, from.right});
}

bool hd_fault_map_place(hd_fault_map *self, int vertex, int dart, double allowed)
{
    const hd_quad to = hd_quad_at(&self->map.graph, dart);
    if (to.u == vertex || to.v == vertex || to.left == vertex)
        return false;
    const bool moves = hd_is_on_map(self, vertex);
    self->changes.count = 0;
    const double leaving = moves ? note_leaving(self, vertex) : 0;
    if (leaving + note_standing(self, 1, vertex, (const int[]){to.u, to.v, to.left}) > allowed)
        return false;
    commit_changes(self);
    (moves ? hd_region_map_move : hd_region_map_insert)(&self->map, vertex, dart);
    return true;
}

bool hd_fault_map_remove(hd_fault_map *self, int vertex)
{
    if (self->map.graph.darts.count <= LEAST_DARTS)
        return false;
    self->changes.count = 0;
    note_leaving(self, vertex);
    commit_changes(self);
    hd_region_map_remove(&self->map, vertex);
    return true;
}

double hd_fault_map_cost(const hd_fault_map *self)
{
    double cost = 0;
    for (int set = 0; set < self->map.set_count; set++)
        cost += cost_of(self, (hd_fault_change){set, self->splits[set], self->holes[set]});
    return cost;
}

hd_fault_map_state hd_fault_map_save(const hd_fault_map *self)
{
    const int m = self->map.set_count;
    return (hd_fault_map_state){hd_plane_graph_copy(&self->map.graph),
                                HD_COPY(int, self->map.degree, self->hosts->count),
                                HD_COPY(int, self->splits, m),
                                HD_COPY(int, self->holes, m),
                                self->total_splits,
                                self->total_holes};
}

void hd_fault_map_swap(hd_fault_map *self, hd_fault_map_state *state)
{
    const hd_fault_map_state present = {self->map.graph, self->map.degree,   self->splits,
                                        self->holes,     self->total_splits, self->total_holes};
    self->map.graph = state->graph;
    self->map.degree = state->degree;
    self->splits = state->splits;
    self->holes = state->holes;
    self->total_splits = state->total_splits;
    self->total_holes = state->total_holes;
    *state = present;
}

void hd_fault_map_state_clear(hd_fault_map_state *state)
{
    hd_plane_graph_clear(&state->graph);
    free(state->degree);
    free(state->splits);
    free(state->holes);
}
