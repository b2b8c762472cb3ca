/* Dijkstra's algorithm over the triangles, with a bucket for each cost. A dart stands for crossing
 * its edge from left to right. */
#include "solvers/subdivision/search/bridge.h"

#include <math.h>

enum { TOLL_A_WEIGHT = 4, MOST_TOLL = 128, MOST_SPARES = 16 };

struct hd_bridge_builder {
    hd_fault_map *faults;
    const hd_plane_graph *graph;
    hd_effort *effort;
    int set;
    bool inside;
    double most_harm;
    float *harm;   /* of the way to each dart */
    int round;     /* a mark counts if it has this value */
    int *on_bank;  /* marks the vertices of the part from which the bridge starts */
    int *seen;     /* marks darts */
    int *previous; /* of each dart on the way here; -1 for the first */
    hd_ints bank;
    hd_lists spares;   /* for each other set, its vertices in this one that are off the map */
    hd_ints crossable; /* the sets that have any */
    hd_lists by_toll;
};

hd_bridge_builder *hd_bridge_builder_new(hd_fault_map *faults, hd_effort *effort)
{
    const int n = faults->hosts->count;
    hd_bridge_builder *self = HD_NEW(hd_bridge_builder, 1);
    *self = (hd_bridge_builder){.faults = faults,
                                .graph = &faults->map.graph,
                                .effort = effort,
                                .on_bank = HD_NEW(int, n),
                                .seen = HD_NEW(int, 6 * n),
                                .previous = HD_NEW(int, 6 * n),
                                .harm = HD_NEW(float, 6 * n),
                                .spares = hd_lists_new(faults->map.set_count),
                                .by_toll = hd_lists_new(MOST_TOLL)};
    return self;
}

void hd_bridge_builder_free(hd_bridge_builder *self)
{
    free(self->on_bank);
    free(self->seen);
    free(self->harm);
    free(self->previous);
    HD_CLEAR(&self->bank);
    hd_lists_clear(&self->spares);
    HD_CLEAR(&self->crossable);
    hd_lists_clear(&self->by_toll);
    free(self);
}

static bool is_land(const hd_bridge_builder *self, int vertex)
{
    return hd_set_has(hd_sets_at(&self->faults->map, vertex), self->set) == self->inside;
}

/* A random vertex of the set or, unless `inside`, one beside it; -1 if none turns up. */
static int pick_land(const hd_bridge_builder *self)
{
    const hd_hosts *hosts = self->faults->hosts;
    const hd_ints *members = &hosts->members.at[self->set];
    const int first = hd_random_below(&self->effort->random, members->count);
    for (int i = 0; i < members->count; i++) {
        const int member = members->at[(first + i) % members->count];
        if (self->inside && hd_is_on_map(self->faults, member))
            return member;
        HD_DARTS_AROUND(dart, self->graph, member)
            if (is_land(self, hd_dart_head(self->graph, dart)))
                return hd_dart_head(self->graph, dart);
    }
    return -1;
}

/* Adds the part that the vertex is in. */
static void mark_bank(hd_bridge_builder *self, int start)
{
    if (self->on_bank[start] == self->round)
        return;
    HD_PUSH(&self->bank, start);
    self->on_bank[start] = self->round;
    for (int i = self->bank.count - 1; i < self->bank.count; i++)
        HD_DARTS_AROUND(dart, self->graph, self->bank.at[i]) {
            const int head = hd_dart_head(self->graph, dart);
            if (self->on_bank[head] != self->round && is_land(self, head)) {
                self->on_bank[head] = self->round;
                HD_PUSH(&self->bank, head);
            }
        }
}

static void list_spares(hd_bridge_builder *self)
{
    const hd_hosts *hosts = self->faults->hosts;
    const hd_ints *members = &hosts->members.at[self->set];
    while (self->crossable.count > 0)
        self->spares.at[HD_POP(&self->crossable)].count = 0;
    for (int i = 0; self->inside && i < members->count; i++) {
        const hd_ints *sets = &hosts->sets_of.at[members->at[i]];
        for (int k = 0; !hd_is_on_map(self->faults, members->at[i]) && k < sets->count; k++) {
            hd_ints *spares = &self->spares.at[sets->at[k]];
            if (spares->count == 0)
                HD_PUSH(&self->crossable, sets->at[k]);
            if (spares->count < MOST_SPARES)
                HD_PUSH(spares, members->at[i]);
        }
    }
    self->effort->steps += members->count / 4;
}

static double weigh(const hd_fault_map *faults, int word, hd_word sets)
{
    double weight = 0;
    for (; sets; sets &= sets - 1)
        weight += faults->weight[64 * word + __builtin_ctzll(sets)];
    return weight;
}

/* The weight of the sets that may need the edge, and lose it unless the spare is theirs too. */
static double harm_of(const hd_bridge_builder *self, hd_quad q, int spare)
{
    const hd_fault_map *faults = self->faults;
    const hd_region_map *map = &faults->map;
    const hd_ints *words = &faults->words_of.at[q.u];
    double harm = 0;
    for (int i = 0; i < words->count; i++) {
        const int w = words->at[i];
        const hd_word saved = spare >= 0 ? hd_sets_at(map, spare)[w] : 0;
        harm += weigh(faults, w, hd_sets_bridged(map, w, q.u, q.v, q.left, q.right) & ~saved);
    }
    words = spare >= 0 ? &faults->words_of.at[spare] : NULL;
    for (int i = 0; words && i < words->count; i++) {
        const int w = words->at[i];
        const hd_word own = self->set / 64 == w ? (hd_word)1 << self->set % 64 : 0;
        harm += weigh(faults, w,
                      hd_sets_at(map, spare)[w] &
                          ~(own | hd_sets_at(map, q.u)[w] | hd_sets_at(map, q.v)[w]));
    }
    words = faults->hole_price > 0 && spare < 0 ? &faults->words_of.at[q.left] : NULL;
    for (int i = 0; words && i < words->count; i++)
        harm += faults->hole_price *
                weigh(faults, words->at[i],
                      hd_sets_bridged(map, words->at[i], q.left, q.right, q.u, q.v));
    return harm;
}

/* A set that may need the edge, or -1. */
static int first_in_need(const hd_fault_map *faults, hd_quad q)
{
    const hd_ints *words = &faults->words_of.at[q.u];
    for (int i = 0; i < words->count; i++) {
        const hd_word needy =
            hd_sets_bridged(&faults->map, words->at[i], q.u, q.v, q.left, q.right);
        if (needy)
            return 64 * words->at[i] + __builtin_ctzll(needy);
    }
    return -1;
}

/* Returns the spare with which the edge is crossed best, or -1 for none. */
static int best_crossing(double *harm, const hd_bridge_builder *self, int dart)
{
    const hd_quad q = hd_quad_at(self->graph, dart);
    const int needy = self->crossable.count > 0 ? first_in_need(self->faults, q) : -1;
    int best = -1;
    *harm = harm_of(self, q, -1);
    for (int i = 0; needy >= 0 && *harm > 0 && i < self->spares.at[needy].count; i++) {
        const int spare = self->spares.at[needy].at[i];
        const double with_spare =
            hd_is_on_map(self->faults, spare) ? INFINITY : harm_of(self, q, spare);
        if (with_spare < *harm) {
            *harm = with_spare;
            best = spare;
        }
    }
    return best;
}

static void reach(hd_bridge_builder *self, int dart, int previous, int paid)
{
    if (self->seen[dart] == self->round)
        return;
    self->seen[dart] = self->round;
    self->previous[dart] = previous;
    double harm;
    const bool with_spare = best_crossing(&harm, self, dart) >= 0;
    const int toll = paid + 1 + with_spare + (int)(TOLL_A_WEIGHT * harm) +
                     hd_random_below(&self->effort->random, 2);
    self->harm[dart] = (float)harm + (previous < 0 ? 0 : self->harm[previous]);
    self->effort->steps += 1;
    if (toll < MOST_TOLL && self->harm[dart] <= self->most_harm)
        HD_PUSH(&self->by_toll.at[toll], dart);
}

static void note_toll(int *tolls, const hd_plane_graph *graph, int dart, int toll)
{
    for (int side = 0; side < 3; side++, dart = hd_dart_along_face(graph, dart))
        tolls[dart] = HD_MIN(tolls[dart], toll);
}

/* The last dart of a cheapest way from the bank to other land, or -1. It notes the tolls of the
 * triangles that it reaches, unless `tolls` is NULL. */
static int survey(hd_bridge_builder *self, int *tolls)
{
    const hd_plane_graph *graph = self->graph;
    for (int paid = 0; paid < MOST_TOLL; paid++)
        self->by_toll.at[paid].count = 0;
    for (int i = 0; i < self->bank.count; i++)
        HD_DARTS_AROUND(spoke, graph, self->bank.at[i]) {
            const int dart = hd_dart_along_face(graph, spoke);
            if (!is_land(self, hd_dart_head(graph, dart)) &&
                !is_land(self, hd_dart_tail(graph, dart)))
                reach(self, dart, -1, 0);
        }
    for (int paid = 0; paid < MOST_TOLL; paid++)
        for (int i = 0; i < self->by_toll.at[paid].count; i++) {
            const int dart = self->by_toll.at[paid].at[i];
            const int side = hd_dart_along_face(graph, dart ^ 1), ahead = hd_dart_head(graph, side);
            if (tolls)
                note_toll(tolls, graph, side, paid);
            if (!is_land(self, ahead)) {
                reach(self, side, dart, paid);
                reach(self, hd_dart_along_face(graph, side), dart, paid);
            } else if (self->on_bank[ahead] != self->round) {
                return dart;
            }
        }
    return -1;
}

static void begin(hd_bridge_builder *self, int set, bool inside, double most_harm)
{
    self->most_harm = most_harm;
    self->set = set;
    self->inside = inside;
    self->round++;
    self->bank.count = 0;
    list_spares(self);
}

static void build_from(hd_bridge_builder *self, int start)
{
    mark_bank(self, start);
    for (int dart = survey(self, NULL); dart >= 0; dart = self->previous[dart]) {
        double harm;
        const int spare = best_crossing(&harm, self, dart);
        if (spare >= 0)
            hd_fault_map_place(self->faults, spare, dart ^ 1, INFINITY);
        if (!hd_fault_map_flip(self->faults, dart, INFINITY))
            break;
    }
}

void hd_build_bridge(hd_bridge_builder *self, int set, bool inside, double most_harm)
{
    begin(self, set, inside, most_harm);
    const int start = pick_land(self);
    if (start >= 0)
        build_from(self, start);
}

void hd_build_bridge_from(hd_bridge_builder *self, int set, int vertex, double most_harm)
{
    begin(self, set, true, most_harm);
    build_from(self, vertex);
}

void hd_add_tolls(int *tolls, hd_bridge_builder *self, int set, double most_harm)
{
    begin(self, set, true, most_harm);
    const hd_ints *members = &self->faults->hosts->members.at[set];
    int *own = hd_filled(self->graph->darts.count, MOST_TOLL);
    for (int i = 0; i < members->count; i++) {
        if (hd_is_on_map(self->faults, members->at[i]))
            mark_bank(self, members->at[i]);
        HD_DARTS_AROUND(spoke, self->graph, members->at[i])
            note_toll(own, self->graph, spoke, 0);
    }
    survey(self, own);
    for (int dart = 0; dart < self->graph->darts.count; dart++)
        tolls[dart] += own[dart];
    free(own);
}

int hd_pick_from_small_part(hd_bridge_builder *self, int set)
{
    begin(self, set, true, 0);
    const hd_ints *members = &self->faults->hosts->members.at[set];
    int chosen = -1;
    double all_odds = 0;
    for (int i = 0; i < members->count; i++) {
        const int v = members->at[i];
        if (!hd_is_on_map(self->faults, v) || self->on_bank[v] == self->round)
            continue;
        self->bank.count = 0;
        mark_bank(self, v);
        const double odds = 1.0 / self->bank.count / self->bank.count;
        all_odds += odds;
        if (hd_random_unit(&self->effort->random) * all_odds < odds)
            chosen = self->bank.at[hd_random_below(&self->effort->random, self->bank.count)];
    }
    return chosen;
}
