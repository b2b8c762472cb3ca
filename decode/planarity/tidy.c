/* Each component is relaxed from several embeddings, and the best is turned and put on a shelf. */
#include "decode/planarity/tidy.h"

#include "base/partition.h"
#include "base/plane/embedding.h"
#include "decode/planarity/relax.h"
#include "decode/planarity/start.h"

enum { TRIAL_ROUNDS = 80, FINAL_ROUNDS = 300, MOST_TRIALS = 40, STEPS_A_LINK = 100 };

static const double effort = 2e7; /* rounds times pairs of nodes, for the trials and for the end */
static const double gap = 1.4;

typedef struct {
    hd_ints nodes; /* of the planarity graph, in order */
    hd_graph graph;
    int first_hub;
    hd_xy *at;
    hd_box box;
} component;

typedef HD_VECTOR(component) components;

static components split(const hd_planarity_graph *links)
{
    const hd_graph *graph = &links->graph;
    hd_partition classes = hd_partition_new(graph->vertex_count);
    for (int i = 0; i < graph->edges.count; i++)
        hd_partition_join(&classes, graph->edges.at[i].u, graph->edges.at[i].v);
    components parts = {0};
    int *part_of = hd_filled(graph->vertex_count, -1), *place = HD_NEW(int, graph->vertex_count);
    for (int v = 0; v < graph->vertex_count; v++) {
        int *own = &part_of[hd_partition_root(&classes, v)];
        if (*own < 0) {
            *own = parts.count;
            HD_PUSH(&parts, (component){0});
        }
        component *part = &parts.at[*own];
        place[v] = part->graph.vertex_count++;
        part->first_hub += v < links->first_hub[0];
        HD_PUSH(&part->nodes, v);
    }
    for (int i = 0; i < graph->edges.count; i++) {
        const hd_edge edge = graph->edges.at[i];
        hd_graph_add(&parts.at[part_of[hd_partition_root(&classes, edge.u)]].graph, place[edge.u],
                     place[edge.v]);
    }
    free(place);
    free(part_of);
    hd_partition_clear(&classes);
    return parts;
}

/* Renumbering the nodes makes the embedder choose anew. */
static hd_plane_graph random_embedding(const hd_graph *graph, hd_random *random)
{
    const int n = graph->vertex_count;
    int *old = HD_NEW(int, n), *fresh = HD_NEW(int, n);
    for (int v = 0; v < n; v++)
        old[v] = v;
    hd_random_shuffle(random, old, n);
    for (int v = 0; v < n; v++)
        fresh[old[v]] = v;
    hd_graph shuffled = {.vertex_count = n};
    for (int i = 0; i < graph->edges.count; i++)
        hd_graph_add(&shuffled, fresh[graph->edges.at[i].u], fresh[graph->edges.at[i].v]);
    hd_plane_graph embedding = {0};
    hd_planarity_test(&embedding, NULL, &shuffled);
    for (int dart = 0; dart < embedding.darts.count; dart++) {
        embedding.darts.at[dart].head = old[embedding.darts.at[dart].head];
        embedding.first.at[embedding.darts.at[dart].head] = dart ^ 1;
    }
    hd_graph_clear(&shuffled);
    free(fresh);
    free(old);
    return embedding;
}

static void lay_out(component *part, int all_nodes, hd_random *random, hd_budget *budget)
{
    const int n = part->nodes.count;
    const double rounds = effort / ((double)n * all_nodes);
    const int trials = (int)fmax(1, fmin(fmin(MOST_TRIALS, 2 * n), rounds / TRIAL_ROUNDS));
    hd_relaxer relaxer = hd_relaxer_new(&part->graph, part->first_hub);
    double least = INFINITY;
    for (int trial = 0; trial < trials && (trial == 0 || !hd_budget_spent(budget)); trial++) {
        hd_xy *at = HD_NEW(hd_xy, n);
        hd_plane_graph embedding = random_embedding(&part->graph, random);
        hd_start_round(at, &embedding, hd_start_outer_dart(&embedding, trial ? random : NULL));
        if (isinf(hd_relaxer_energy(&relaxer, at)))
            hd_start_on_grid(at, &embedding);
        hd_plane_graph_clear(&embedding);
        hd_relaxer_run(&relaxer, at, TRIAL_ROUNDS, random, budget);
        const double energy = hd_relaxer_energy(&relaxer, at);
        const bool better = trial == 0 || energy < least;
        free(better ? part->at : at);
        if (better)
            part->at = at, least = energy;
    }
    hd_relaxer_run(&relaxer, part->at, (int)fmin(FINAL_ROUNDS, 3 * rounds), random, budget);
    if (!hd_budget_spent(budget))
        hd_relaxer_straighten(&relaxer, part->at);
    hd_relaxer_clear(&relaxer);
}

/* The direction in which the hyperarcs point on the whole, or else the long axis. */
static hd_xy main_direction(const component *part, const hd_planarity_graph *links)
{
    hd_xy flow = {0, 0}, centre = {0, 0}, doubled = {0, 0};
    int arcs = 0;
    for (int i = 0; i < part->graph.edges.count; i++) {
        const hd_edge edge = part->graph.edges.at[i];
        if (part->nodes.at[edge.v] >= links->first_hub[0])
            flow = hd_xy_add(flow, hd_xy_sub(part->at[edge.v], part->at[edge.u])), arcs++;
    }
    if (hd_xy_length(flow) > 0.25 * arcs)
        return hd_xy_unit(flow);
    for (int v = 0; v < part->nodes.count; v++)
        centre = hd_xy_add(centre, hd_xy_scale(part->at[v], 1.0 / part->nodes.count));
    for (int v = 0; v < part->nodes.count; v++) {
        const hd_xy d = hd_xy_sub(part->at[v], centre);
        doubled = hd_xy_add(doubled, (hd_xy){d.x * d.x - d.y * d.y, 2 * d.x * d.y});
    }
    const double angle = atan2(doubled.y, doubled.x) / 2;
    const hd_xy axis = {cos(angle), sin(angle)};
    return hd_xy_scale(axis, hd_xy_dot(axis, flow) < 0 ? -1 : 1);
}

static void turn_upright(component *part, const hd_planarity_graph *links)
{
    const hd_xy right = main_direction(part, links);
    part->box = hd_box_empty();
    for (int v = 0; v < part->nodes.count; v++) {
        part->at[v] = (hd_xy){hd_xy_dot(right, part->at[v]), hd_xy_cross(right, part->at[v])};
        hd_box_cover(&part->box, part->at[v], gap / 2);
    }
}

static hd_xy size_of(const component *part)
{
    return hd_xy_sub(part->box.high, part->box.low);
}

static int taller_first(const void *left, const void *right)
{
    const component *a = left, *b = right;
    const int order = (size_of(a).y < size_of(b).y) - (size_of(a).y > size_of(b).y);
    return order ? order : a->nodes.at[0] - b->nodes.at[0];
}

static void shelve(hd_point *nodes, components *parts)
{
    HD_SORT(parts, taller_first);
    double area = 0, width = 0, next_shelf = 0;
    for (int p = 0; p < parts->count; p++) {
        area += size_of(&parts->at[p]).x * size_of(&parts->at[p]).y;
        width = fmax(width, size_of(&parts->at[p]).x);
    }
    width = fmax(width, 1.4 * sqrt(area));
    hd_xy corner = {0, 0};
    for (int p = 0; p < parts->count; p++) {
        const component *part = &parts->at[p];
        if (corner.x + size_of(part).x > width)
            corner = (hd_xy){0, next_shelf};
        for (int v = 0; v < part->nodes.count; v++) {
            const hd_xy at = hd_xy_add(corner, hd_xy_sub(part->at[v], part->box.low));
            mpq_set_si(nodes[part->nodes.at[v]].x, lround(at.x * STEPS_A_LINK), 1);
            mpq_set_si(nodes[part->nodes.at[v]].y, lround(at.y * STEPS_A_LINK), 1);
        }
        next_shelf = fmax(next_shelf, corner.y + size_of(part).y);
        corner.x += size_of(part).x;
    }
}

void hd_planarity_tidy(hd_polygon *nodes, const hd_planarity_graph *links, int seed,
                       hd_budget *budget)
{
    hd_random random = {(uint64_t)seed};
    components parts = split(links);
    for (int p = 0; p < parts.count; p++) {
        if (parts.at[p].nodes.count > 1)
            lay_out(&parts.at[p], links->graph.vertex_count, &random, budget);
        else
            parts.at[p].at = HD_NEW(hd_xy, 1);
        turn_upright(&parts.at[p], links);
    }
    for (int v = 0; v < links->graph.vertex_count; v++)
        hd_polygon_extend(nodes);
    shelve(nodes->at, &parts);
    for (int p = 0; p < parts.count; p++) {
        HD_CLEAR(&parts.at[p].nodes);
        hd_graph_clear(&parts.at[p].graph);
        free(parts.at[p].at);
    }
    HD_CLEAR(&parts);
}
