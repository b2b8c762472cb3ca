/* The energy is the stress of Kamada and Kawai plus a barrier between each node and each edge that
 * does not end in it. One node moves at a time, and by less than the least such distance that it
 * takes part in, so nothing can cross. A node may also jump to a better place where its edges cross
 * nothing, which changes the embedding. */
#include "decode/planarity/relax.h"

enum {
    ROUNDS_BETWEEN_JUMPS = 12,
    JUMP_TRIES = 8,
    MOST_JUMPING_DEGREE = 3,
    STRAIGHTENING_ROUNDS = 4
};

static const double reach = 0.85; /* of the barrier */
static const double barrier_weight = 1.2, straight_weight = 0.6, momentum = 0.8;

typedef struct {
    double energy, stiffness, clearance;
    hd_xy force;
} load;

static void measure_from(hd_spring *springs, const hd_lists *neighbours, int start, int *queue)
{
    int count = 1;
    queue[0] = start;
    for (int i = 0; i < count; i++) {
        const hd_ints *around = &neighbours->at[queue[i]];
        const float length = springs[queue[i]].length + 1;
        for (int k = 0; k < around->count; k++)
            if (around->at[k] != start && springs[around->at[k]].weight == 0) {
                springs[around->at[k]] = (hd_spring){length, 1 / (length * length)};
                queue[count++] = around->at[k];
            }
    }
}

hd_relaxer hd_relaxer_new(const hd_graph *graph, int first_hub)
{
    const int n = graph->vertex_count;
    const hd_relaxer relaxer = {graph, first_hub, hd_graph_neighbours(graph),
                                HD_NEW(hd_spring, n * n)};
    int *queue = HD_NEW(int, n);
    for (int v = 0; v < n; v++)
        measure_from(relaxer.springs + v * n, &relaxer.neighbours, v, queue);
    free(queue);
    return relaxer;
}

void hd_relaxer_clear(hd_relaxer *relaxer)
{
    hd_lists_clear(&relaxer->neighbours);
    free(relaxer->springs);
}

static void add_springs(load *sum, const hd_relaxer *relaxer, const hd_xy *at, int node)
{
    const int n = relaxer->graph->vertex_count;
    for (int other = 0; other < n; other++) {
        const hd_spring spring = relaxer->springs[node * n + other];
        const hd_xy towards = hd_xy_sub(at[other], at[node]);
        const double distance = hd_xy_length(towards) + 1e-12, excess = distance - spring.length;
        sum->energy += spring.weight * excess * excess / 2;
        sum->force = hd_xy_add(sum->force, hd_xy_scale(towards, spring.weight * excess / distance));
        sum->stiffness += spring.weight;
    }
}

/* `share` is the factor of the moving node in the bend at the hub. */
static void add_bend(load *sum, const hd_relaxer *relaxer, const hd_xy *at, int hub, double share)
{
    const hd_ints *ends = &relaxer->neighbours.at[hub];
    if (hub < relaxer->first_hub || ends->count != 2)
        return;
    const hd_xy bend =
        hd_xy_sub(hd_xy_add(at[ends->at[0]], at[ends->at[1]]), hd_xy_scale(at[hub], 2));
    sum->energy += straight_weight * hd_xy_dot(bend, bend) / 2;
    sum->force = hd_xy_sub(sum->force, hd_xy_scale(bend, straight_weight * share));
    sum->stiffness += straight_weight * share * share;
}

/* Most pairs of a node and an edge end here. */
static inline bool is_far(const hd_xy *point, const hd_xy *a, const hd_xy *b)
{
    return fabs(2 * point->x - a->x - b->x) > fabs(a->x - b->x) + 2 * reach ||
           fabs(2 * point->y - a->y - b->y) > fabs(a->y - b->y) + 2 * reach;
}

/* The moving node is the point, or else the end `a` of the edge. */
static void add_barrier(load *sum, hd_xy point, hd_xy a, hd_xy b, bool point_moves)
{
    const hd_xy along = hd_xy_sub(b, a), offset = hd_xy_sub(point, a);
    const double squared = hd_xy_dot(along, along), area = hd_xy_cross(along, offset);
    if (area * area > reach * reach * squared)
        return;
    const double share = hd_xy_dot(offset, along) / squared, t = HD_MAX(0, HD_MIN(1, share));
    const hd_xy away = hd_xy_sub(offset, hd_xy_scale(along, t));
    if (hd_xy_dot(away, away) >= reach * reach)
        return;
    const double distance = hd_xy_length(away) + 1e-12, depth = reach / distance - 1;
    const double lever = point_moves ? 1 : t - 1;
    sum->clearance = HD_MIN(sum->clearance, distance);
    sum->energy += barrier_weight * (reach * depth + reach * log(distance / reach));
    const double push = barrier_weight * depth * reach / distance;
    sum->force = hd_xy_add(sum->force, hd_xy_scale(away, push * lever / distance));
    sum->stiffness +=
        barrier_weight * (2 * depth + 1) * reach / (distance * distance) * lever * lever;
}

static load load_on(const hd_relaxer *relaxer, const hd_xy *at, int node)
{
    load sum = {.stiffness = 1e-9, .clearance = reach};
    add_springs(&sum, relaxer, at, node);
    add_bend(&sum, relaxer, at, node, -2);
    const hd_edges *edges = &relaxer->graph->edges;
    for (int i = 0; i < edges->count; i++)
        if (!is_far(&at[node], &at[edges->at[i].u], &at[edges->at[i].v]) &&
            edges->at[i].u != node && edges->at[i].v != node)
            add_barrier(&sum, at[node], at[edges->at[i].u], at[edges->at[i].v], true);
    for (int k = 0; k < relaxer->neighbours.at[node].count; k++) {
        const int end = relaxer->neighbours.at[node].at[k];
        add_bend(&sum, relaxer, at, end, 1);
        for (int other = 0; other < relaxer->graph->vertex_count; other++)
            if (!is_far(&at[other], &at[node], &at[end]) && other != node && other != end)
                add_barrier(&sum, at[other], at[node], at[end], false);
    }
    return sum;
}

static bool separates(hd_xy a, hd_xy b, hd_xy c, hd_xy d)
{
    const hd_xy along = hd_xy_sub(b, a);
    return hd_xy_cross(along, hd_xy_sub(c, a)) * hd_xy_cross(along, hd_xy_sub(d, a)) < 0;
}

static bool has_crossing(const hd_relaxer *relaxer, const hd_xy *at, int node)
{
    const hd_edges *edges = &relaxer->graph->edges;
    for (int k = 0; k < relaxer->neighbours.at[node].count; k++) {
        const int end = relaxer->neighbours.at[node].at[k];
        for (const hd_edge *edge = edges->at; edge < edges->at + edges->count; edge++)
            if (separates(at[node], at[end], at[edge->u], at[edge->v]) &&
                separates(at[edge->u], at[edge->v], at[node], at[end]) && edge->u != node &&
                edge->v != node && edge->u != end && edge->v != end)
                return true;
    }
    return false;
}

double hd_relaxer_energy(const hd_relaxer *relaxer, const hd_xy *at)
{
    double energy = 0;
    for (int node = 0; node < relaxer->graph->vertex_count; node++) {
        const load own = load_on(relaxer, at, node);
        if (!(own.clearance > 1e-7) || has_crossing(relaxer, at, node))
            return INFINITY;
        energy += own.energy;
    }
    return energy;
}

static void try_jumps(const hd_relaxer *relaxer, hd_xy *at, int node, hd_random *random)
{
    const hd_ints *around = &relaxer->neighbours.at[node];
    double least = load_on(relaxer, at, node).energy;
    for (int i = 0; i < JUMP_TRIES; i++) {
        const hd_xy old = at[node], pivot = at[around->at[i % around->count]];
        const double angle = 2 * M_PI * hd_random_unit(random);
        at[node] = hd_xy_add(pivot, (hd_xy){cos(angle), sin(angle)});
        const double energy =
            has_crossing(relaxer, at, node) ? INFINITY : load_on(relaxer, at, node).energy;
        if (energy < least)
            least = energy;
        else
            at[node] = old;
    }
}

void hd_relaxer_run(const hd_relaxer *relaxer, hd_xy *at, int rounds, hd_random *random,
                    hd_budget *budget)
{
    const int n = relaxer->graph->vertex_count;
    hd_xy *steps = HD_NEW(hd_xy, n);
    for (int round = 1; n > 1 && round <= rounds && !hd_budget_spent(budget); round++)
        for (int node = 0; node < n; node++) {
            if (round % ROUNDS_BETWEEN_JUMPS == 0 && 4 * round < 3 * rounds &&
                relaxer->neighbours.at[node].count <= MOST_JUMPING_DEGREE)
                try_jumps(relaxer, at, node, random);
            const load own = load_on(relaxer, at, node);
            const hd_xy step = hd_xy_add(hd_xy_scale(steps[node], momentum),
                                         hd_xy_scale(own.force, 1 / own.stiffness));
            steps[node] = hd_xy_scale(step, fmin(1, 0.6 * own.clearance / hd_xy_length(step)));
            at[node] = hd_xy_add(at[node], steps[node]);
        }
    free(steps);
}

void hd_relaxer_straighten(const hd_relaxer *relaxer, hd_xy *at)
{
    for (int round = 0; round < STRAIGHTENING_ROUNDS; round++)
        for (int hub = relaxer->first_hub; hub < relaxer->graph->vertex_count; hub++) {
            const hd_ints *ends = &relaxer->neighbours.at[hub];
            if (ends->count != 2)
                continue;
            const hd_xy old = at[hub];
            const double wanted = fmin(0.55 * reach, load_on(relaxer, at, hub).clearance);
            at[hub] = hd_xy_mix(at[ends->at[0]], at[ends->at[1]], 0.5);
            if (load_on(relaxer, at, hub).clearance < wanted || has_crossing(relaxer, at, hub))
                at[hub] = old;
        }
}
