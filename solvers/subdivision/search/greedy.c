/* Kruskal's algorithm for all sets at once: a pair is taken if it joins two parts of some set. The
 * pairs of a round are then tested for planarity together, in runs that halve where they fail. */
#include "solvers/subdivision/search/greedy.h"

#include "base/map.h"
#include "base/partition.h"
#include "base/plane/embedding.h"

enum {
    MOST_PARTNERS_IN_A_SET = 48,
    LEAST_PARTNERS = 6,
    MOST_PAIRS = 400000,
    ROUNDS = 2,
    MOST_TESTED_EDGES = 16000000,
    STEPS_A_TESTED_EDGE = 3
};

static const double noise = 0.1, merit_of_a_set_of_two = 4;

typedef struct {
    hd_edge ends;
    double merit;
} pair;

typedef HD_VECTOR(pair) pairs;

/* It numbers the hosts from 0, as the time of a planarity test grows with the vertices. */
typedef struct {
    hd_effort *effort;
    const hd_hosts *hosts;
    hd_ints vertices;
    hd_lists members;        /* of each set */
    hd_ints first_incidence; /* of each vertex */
    hd_partition parts;      /* of the incidences */
    hd_graph graph;
    int64_t tested_edges;
} builder;

static int by_falling_merit(const void *left, const void *right)
{
    return hd_double_compare(&((const pair *)right)->merit, &((const pair *)left)->merit);
}

static const hd_ints *sets_of(const builder *self, int vertex)
{
    return &self->hosts->sets_of.at[self->vertices.at[vertex]];
}

/* Whether the edge joins two parts of some set. */
static bool join(builder *self, hd_edge edge)
{
    const hd_ints *a = sets_of(self, edge.u), *b = sets_of(self, edge.v);
    bool joins = false;
    for (int i = 0; i < a->count; i++) {
        const int j = hd_ints_search(b, a->at[i]);
        if (j >= 0)
            joins |= hd_partition_join(&self->parts, self->first_incidence.at[edge.u] + i,
                                       self->first_incidence.at[edge.v] + j);
    }
    return joins;
}

/* The smaller a set that holds both ends, the likelier it is to need them adjacent. */
static double merit_of(const builder *self, hd_edge edge)
{
    const hd_ints *a = sets_of(self, edge.u), *b = sets_of(self, edge.v);
    double merit = 0;
    for (int i = 0; i < a->count; i++) {
        const int size = self->members.at[a->at[i]].count;
        if (hd_ints_search(b, a->at[i]) >= 0)
            merit += size == 2 ? merit_of_a_set_of_two : 1.0 / (size - 1);
    }
    return merit * (1 + noise * hd_random_unit(&self->effort->random));
}

/* The best first. */
static pairs list_pairs(builder *self)
{
    const int partners =
        HD_MAX(HD_MIN(MOST_PAIRS / (self->parts.size + 1), MOST_PARTNERS_IN_A_SET), LEAST_PARTNERS);
    pairs list = {0};
    hd_map listed = {0};
    for (int set = 0; set < self->members.count && !hd_budget_spent(self->effort->budget); set++) {
        hd_ints *members = &self->members.at[set];
        hd_random_shuffle(&self->effort->random, members->at, members->count);
        for (int i = 0; i < members->count; i++)
            for (int j = HD_MAX(i - partners, 0); j < i; j++) {
                const hd_edge edge = {members->at[i], members->at[j]};
                if (hd_map_get(&listed, hd_pair_key(edge.u, edge.v)) < 0) {
                    hd_map_put(&listed, hd_pair_key(edge.u, edge.v), 0);
                    HD_PUSH(&list, (pair){edge, merit_of(self, edge)});
                }
            }
    }
    HD_SORT(&list, by_falling_merit);
    self->effort->steps += 4 * list.count;
    hd_map_clear(&listed);
    return list;
}

static bool may_test(const builder *self)
{
    return self->tested_edges < MOST_TESTED_EDGES && !hd_budget_spent(self->effort->budget);
}

static void add_while_planar(builder *self, const hd_edges *offered)
{
    hd_edges *edges = &self->graph.edges;
    for (int start = 0, length = offered->count; start < offered->count && may_test(self);) {
        length = HD_MIN(length, offered->count - start);
        for (int i = 0; i < length; i++)
            HD_PUSH(edges, offered->at[start + i]);
        self->tested_edges += edges->count + self->vertices.count / 2;
        const bool fits = hd_planarity_test(NULL, NULL, &self->graph);
        edges->count -= fits ? 0 : length;
        start += fits || length == 1 ? length : 0;
        length = fits ? length + (length + 1) / 2 : HD_MAX(length / 2, 1);
    }
}

/* No pair is offered twice. */
static void run_round(builder *self, pairs *open)
{
    hd_edges offered = {0};
    int left = 0;
    for (int i = 0; i < open->count; i++)
        if (join(self, open->at[i].ends))
            HD_PUSH(&offered, open->at[i].ends);
        else
            open->at[left++] = open->at[i];
    open->count = left;
    add_while_planar(self, &offered);
    HD_CLEAR(&offered);
    hd_partition_reset(&self->parts);
    for (int i = 0; i < self->graph.edges.count; i++)
        join(self, self->graph.edges.at[i]);
}

int hd_greedy_support(hd_graph *graph, const hd_hosts *hosts, hd_effort *effort)
{
    const int m = hosts->system->sets.count;
    builder self = {.effort = effort, .hosts = hosts, .members = hd_lists_new(m)};
    int incidences = 0;
    for (int v = 0; v < hosts->count; v++) {
        if (hosts->host[v] != v)
            continue;
        HD_PUSH(&self.first_incidence, incidences);
        for (int i = 0; i < hosts->sets_of.at[v].count; i++, incidences++)
            HD_PUSH(&self.members.at[hosts->sets_of.at[v].at[i]], self.vertices.count);
        HD_PUSH(&self.vertices, v);
    }
    self.parts = hd_partition_new(incidences);
    self.graph.vertex_count = self.vertices.count;
    pairs open = list_pairs(&self);
    for (int round = 0; round < ROUNDS && self.parts.classes > m && may_test(&self); round++)
        run_round(&self, &open);
    *graph = (hd_graph){hosts->count, self.graph.edges};
    for (int i = 0; i < graph->edges.count; i++) {
        hd_edge *edge = &graph->edges.at[i];
        *edge = (hd_edge){self.vertices.at[edge->u], self.vertices.at[edge->v]};
    }
    const int splits = self.parts.classes - m;
    effort->steps += STEPS_A_TESTED_EDGE * (self.tested_edges + incidences);
    HD_CLEAR(&open);
    hd_partition_clear(&self.parts);
    hd_lists_clear(&self.members);
    HD_CLEAR(&self.first_incidence);
    HD_CLEAR(&self.vertices);
    return splits;
}
