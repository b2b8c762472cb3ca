/* Each vertex of the pattern is a branch: a vertex of the system, and sets that are contracted into
 * it. Each edge is a link: a set that meets its two branches, and whose other vertices are its own,
 * so that they can be removed. One branch at a time is torn up with its links, and laid again along
 * the cheapest paths. Vertices may be shared at first, at a price that grows where they stay so.
 * That is the negotiation by which wires are routed on a chip (McMurchie and Ebeling,
 * "PathFinder"), as Cai, Macready and Roy use it in "A practical heuristic for finding graph
 * minors". */
#include "solvers/subdivision/minors/router.h"

#include "base/heap.h"
#include "base/partition.h"

#include <math.h>

enum { MOST_BRANCHES = 6, NONE = -1, READS_A_STEP = 5, SHARING_PRICE = 8, ROUNDS_AN_ATTEMPT = 30 };

static const float history_growth = 0.3F, history_decay = 0.01F, price_noise = 0.3F;

typedef unsigned branch_mask;

/* The cheapest paths from one branch. Each starts with a link. */
typedef struct {
    float *cost;  /* of each set, and of all before it */
    int *before;  /* each set, or NONE for the link */
    int *reaches; /* the set by which each vertex is reached first, or NONE */
} paths;

typedef struct {
    const hd_lists *sets;
    hd_lists sets_of;
    hd_effort *effort;
    int64_t reads; /* of incidences, since they were last counted as steps */
    int branches;
    int root[MOST_BRANCHES];
    hd_ints contracted[MOST_BRANCHES];
    int link[MOST_BRANCHES][MOST_BRANCHES];
    branch_mask *owners; /* of each vertex */
    int *claims;         /* on each vertex, by branches and links */
    hd_ints claimed;
    float *history, *price;
    int *mark, stamp;
    paths from[MOST_BRANCHES];
    hd_heap open;
} router;

static bool are_joined(const router *self, int a, int b)
{
    return self->branches == 5 ? a != b : a % 2 != b % 2;
}

static void claim(router *self, int vertex, branch_mask owner)
{
    if (self->owners[vertex] & owner)
        return;
    self->owners[vertex] |= owner;
    if (self->claims[vertex]++ == 0)
        HD_PUSH(&self->claimed, vertex);
}

/* Makes all claims anew, and returns how many are not the first on their vertex. */
static int count_claims(router *self)
{
    while (self->claimed.count) {
        const int v = HD_POP(&self->claimed);
        self->owners[v] = 0;
        self->claims[v] = 0;
    }
    for (int a = 0; a < self->branches; a++) {
        if (self->root[a] != NONE)
            claim(self, self->root[a], 1U << a);
        for (int k = 0; k < self->contracted[a].count; k++) {
            const hd_ints *set = &self->sets->at[self->contracted[a].at[k]];
            for (int i = 0; i < set->count; i++)
                claim(self, set->at[i], 1U << a);
        }
    }
    for (int a = 0; a < self->branches; a++)
        for (int b = 0; b < a; b++) {
            const hd_ints *set =
                self->link[a][b] == NONE ? NULL : &self->sets->at[self->link[a][b]];
            for (int i = 0; set && i < set->count; i++)
                if (!(self->owners[set->at[i]] & (1U << a | 1U << b)))
                    claim(self, set->at[i], 0);
        }
    int excess = 0;
    for (int i = 0; i < self->claimed.count; i++)
        excess += self->claims[self->claimed.at[i]] - 1;
    return excess;
}

static float price_of(const router *self, int vertex, branch_mask free_for)
{
    const int others = self->claims[vertex] - !!(self->owners[vertex] & free_for);
    return self->price[vertex] *
           (float)(!(self->owners[vertex] & free_for) + SHARING_PRICE * others);
}

/* What the set costs beyond the vertices that have the stamp. */
static float price_of_set(router *self, int set, branch_mask free_for)
{
    const hd_ints *members = &self->sets->at[set];
    float price = 0.01F;
    for (int i = 0; i < members->count; i++)
        if (self->mark[members->at[i]] != self->stamp)
            price += price_of(self, members->at[i], free_for);
    self->reads += members->count;
    return price;
}

static void offer_sets_at(router *self, paths *found, int vertex, int before, branch_mask free_for)
{
    const hd_ints *sets = &self->sets_of.at[vertex];
    const float paid = before == NONE ? 0 : found->cost[before];
    for (int i = 0; i < sets->count; i++) {
        const int set = sets->at[i];
        if (found->cost[set] <= paid)
            continue;
        const float cost = paid + price_of_set(self, set, free_for);
        if (cost < found->cost[set]) {
            found->cost[set] = cost;
            found->before[set] = before;
            hd_heap_push(&self->open, cost, set);
        }
    }
}

/* Dijkstra's algorithm from branch b. It stops at a vertex of branch a, and returns the set there.
 */
static int find_paths(router *self, int b, int a)
{
    paths *found = &self->from[b];
    for (int set = 0; set < self->sets->count; set++)
        found->cost[set] = INFINITY;
    for (int v = 0; v < self->sets_of.count; v++)
        found->reaches[v] = NONE;
    self->reads += self->sets_of.count / 4;
    self->open.count = 0;
    self->stamp++;
    for (int i = 0; i < self->claimed.count; i++)
        if (self->owners[self->claimed.at[i]] >> b & 1)
            self->mark[self->claimed.at[i]] = self->stamp;
    for (int i = 0; i < self->claimed.count; i++)
        if (self->mark[self->claimed.at[i]] == self->stamp)
            offer_sets_at(self, found, self->claimed.at[i], NONE, 1U << a);
    while (self->open.count) {
        const hd_heap_entry next = hd_heap_pop(&self->open);
        if (next.key > found->cost[next.item])
            continue;
        const hd_ints *members = &self->sets->at[next.item];
        self->stamp++;
        for (int i = 0; i < members->count; i++) {
            const int v = members->at[i];
            if (self->owners[v] >> a & 1)
                return next.item;
            if (!(self->owners[v] >> b & 1))
                self->mark[v] = self->stamp;
        }
        for (int i = 0; i < members->count; i++) {
            const int v = members->at[i];
            if (found->reaches[v] == NONE && !(self->owners[v] >> b & 1)) {
                found->reaches[v] = next.item;
                offer_sets_at(self, found, v, next.item, 1U << a);
            }
        }
    }
    return NONE;
}

static bool meets_stamp(const router *self, int set)
{
    const hd_ints *members = &self->sets->at[set];
    for (int i = 0; i < members->count; i++)
        if (self->mark[members->at[i]] == self->stamp)
            return true;
    return false;
}

static void stamp_set(router *self, int set)
{
    for (int i = 0; i < self->sets->at[set].count; i++)
        self->mark[self->sets->at[set].at[i]] = self->stamp;
}

/* Whether the first `count` contracted sets, as far as they hang on the root, meet all links. They
 * are put in front, and `count` is set to their number. */
static bool serves_links(router *self, int a, int root, int *count)
{
    int *sets = self->contracted[a].at, attached = 0;
    self->mark[root] = ++self->stamp;
    for (int before = -1; before != attached;) {
        before = attached;
        for (int i = attached; i < *count; i++)
            if (meets_stamp(self, sets[i])) {
                const int set = sets[i];
                stamp_set(self, set);
                sets[i] = sets[attached];
                sets[attached++] = set;
            }
        self->reads += *count;
    }
    *count = attached;
    for (int b = 0; b < self->branches; b++)
        if (self->link[a][b] != NONE && !meets_stamp(self, self->link[a][b]))
            return false;
    return true;
}

/* Cuts a branch down to what its links need. */
static void prune(router *self, int a)
{
    hd_ints *sets = &self->contracted[a];
    int anchor = NONE;
    for (int b = 0; b < self->branches; b++) {
        const hd_ints *set = self->link[a][b] == NONE ? NULL : &self->sets->at[self->link[a][b]];
        for (int i = 0; set && i < set->count; i++)
            if (self->owners[set->at[i]] >> a & 1 &&
                (anchor == NONE || hd_random_below(&self->effort->random, 2)))
                anchor = set->at[i];
    }
    if (anchor == NONE)
        return;
    self->root[a] = anchor;
    hd_ints tried = hd_ints_from(sets->at, sets->count);
    while (tried.count) {
        const int set = HD_POP(&tried);
        int place = 0;
        while (place < sets->count && sets->at[place] != set)
            place++;
        if (place == sets->count)
            continue;
        sets->at[place] = HD_LAST(sets);
        HD_LAST(sets) = set;
        int count = sets->count - 1;
        if (serves_links(self, a, anchor, &count))
            sets->count = count;
    }
    HD_CLEAR(&tried);
}

static void tear_up(router *self, int a)
{
    self->root[a] = NONE;
    self->contracted[a].count = 0;
    for (int b = 0; b < self->branches; b++)
        if (self->link[a][b] != NONE) {
            self->link[a][b] = self->link[b][a] = NONE;
            prune(self, b);
        }
    count_claims(self);
}

static int choose_root(router *self, int a, const int *others, int count)
{
    for (int k = 0; k < count; k++)
        find_paths(self, others[k], a);
    int best = hd_random_below(&self->effort->random, self->sets_of.count);
    float least = INFINITY;
    for (int v = 0; v < self->sets_of.count; v++) {
        float cost = (float)(1 - count) * price_of(self, v, 0);
        for (int k = 0; k < count; k++) {
            const paths *found = &self->from[others[k]];
            cost += found->reaches[v] == NONE ? INFINITY : found->cost[found->reaches[v]];
        }
        if (cost < least) {
            least = cost;
            best = v;
        }
    }
    return best;
}

/* Returns whether every link of the branch could be laid. */
static bool lay(router *self, int a)
{
    int others[MOST_BRANCHES], count = 0;
    for (int b = 0; b < self->branches; b++)
        if (are_joined(self, a, b))
            others[count++] = b;
    hd_random_shuffle(&self->effort->random, others, count);
    self->root[a] = choose_root(self, a, others, count);
    for (int k = 0; k < count; k++) {
        const int b = others[k];
        count_claims(self);
        int set = find_paths(self, b, a);
        if (set == NONE)
            return false;
        for (; self->from[b].before[set] != NONE; set = self->from[b].before[set])
            HD_PUSH(&self->contracted[a], set);
        self->link[a][b] = self->link[b][a] = set;
    }
    return true;
}

static void start(router *self, int branches)
{
    self->branches = branches;
    for (int a = 0; a < MOST_BRANCHES; a++) {
        self->root[a] = hd_random_below(&self->effort->random, self->sets_of.count);
        self->contracted[a].count = 0;
        for (int b = 0; b < MOST_BRANCHES; b++)
            self->link[a][b] = NONE;
    }
    for (int v = 0; v < self->sets_of.count; v++)
        self->history[v] = 1;
    count_claims(self);
}

static void raise_prices(router *self)
{
    for (int v = 0; v < self->sets_of.count; v++) {
        self->history[v] +=
            history_growth * (float)(self->claims[v] > 1) - history_decay * (self->history[v] - 1);
        self->price[v] =
            self->history[v] * (float)(1 + price_noise * hd_random_unit(&self->effort->random));
    }
}

static bool negotiate(router *self, int64_t end)
{
    int order[MOST_BRANCHES] = {0, 1, 2, 3, 4, 5};
    for (int round = 0; round < ROUNDS_AN_ATTEMPT && self->effort->steps < end; round++) {
        hd_random_shuffle(&self->effort->random, order, self->branches);
        for (int k = 0; k < self->branches; k++) {
            self->effort->steps += 1 + self->reads / READS_A_STEP;
            self->reads = 0;
            raise_prices(self);
            tear_up(self, order[k]);
            if (hd_budget_spent(self->effort->budget) || !lay(self, order[k]))
                return false;
            if (count_claims(self) == 0 && round > 0)
                return true;
        }
    }
    return false;
}

bool hd_route_kuratowski(hd_moves *moves, const hd_set_system *system, int64_t steps,
                         hd_effort *effort)
{
    const int n = system->vertex_count, m = system->sets.count;
    router self = {.sets = &system->sets,
                   .sets_of = hd_set_system_incidences(system),
                   .effort = effort,
                   .owners = HD_NEW(branch_mask, n),
                   .claims = HD_NEW(int, n),
                   .history = HD_NEW(float, n),
                   .price = HD_NEW(float, n),
                   .mark = HD_NEW(int, n)};
    for (int a = 0; a < MOST_BRANCHES; a++)
        self.from[a] = (paths){HD_NEW(float, m), HD_NEW(int, m), HD_NEW(int, n)};
    bool found = false;
    const int64_t end = effort->steps + steps;
    for (int attempt = 1; !found && hd_effort_lasts(effort, end); attempt++) {
        start(&self, attempt % 6 ? 6 : 5); /* K3,3 has fewer edges, and is far more common */
        found = negotiate(&self, end);
    }
    for (int a = 0; found && a < self.branches; a++) {
        prune(&self, a);
        for (int i = 0; i < self.contracted[a].count; i++)
            HD_PUSH(&moves->contracted, self.contracted[a].at[i]);
        for (int b = 0; b < a; b++)
            if (self.link[a][b] != NONE)
                HD_PUSH(&moves->kept, self.link[a][b]);
    }
    for (int a = 0; a < MOST_BRANCHES; a++) {
        free(self.from[a].cost);
        free(self.from[a].before);
        free(self.from[a].reaches);
        HD_CLEAR(&self.contracted[a]);
    }
    hd_lists_clear(&self.sets_of);
    HD_CLEAR(&self.claimed);
    HD_CLEAR(&self.open);
    free(self.owners);
    free(self.claims);
    free(self.history);
    free(self.price);
    free(self.mark);
    return found;
}
