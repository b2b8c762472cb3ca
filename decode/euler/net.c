#include "decode/euler/net.h"

#include "base/numbers/descent.h"
#include "base/plane/graph.h"

enum { MOST_STEPS = 1500, LEAST_LINKS = 2, MOST_LINKS = 200 };

static void join_rings(hd_net *net)
{
    const hd_lists *rings = &net->gluing->rings;
    net->rings = hd_lists_new(rings->count);
    for (int ring = 0; ring < rings->count; ring++)
        for (int i = 0; i < rings->at[ring].count; i++) {
            const hd_ints *arc = &net->arcs.at[rings->at[ring].at[i]];
            for (int k = 0; k < arc->count; k++)
                HD_PUSH(&net->rings.at[ring], arc->at[k]);
        }
}

typedef struct {
    hd_graph graph;
    bool *pinned;
    int power;
} springs;

static double spring_energy(hd_slope *slopes, const hd_xy *nodes, void *context)
{
    const springs *s = context;
    double energy = 0;
    for (int i = 0; i < s->graph.edges.count; i++) {
        const int ends[] = {s->graph.edges.at[i].u, s->graph.edges.at[i].v};
        const hd_xy along = hd_xy_sub(nodes[ends[0]], nodes[ends[1]]);
        const double square = hd_xy_dot(along, along), weight = s->power == 2 ? 1 : square;
        energy += weight * square / s->power;
        for (int k = 0; k < 2; k++) {
            if (!s->pinned[ends[k]])
                hd_slope_add(&slopes[ends[k]], hd_xy_scale(along, k ? -weight : weight));
            slopes[ends[k]].stiffness += (s->power - 1) * weight + 1e-3;
        }
    }
    return energy;
}

/* A node in each face, and links round each crossing, make all inner faces triangles. */
static void triangulate(hd_graph *graph, const hd_net *net)
{
    const hd_gluing *gluing = net->gluing;
    for (int c = 0; c < gluing->corners.count; c++) {
        const int *arc = net->arcs.at[c].at, face = gluing->corners.at[c].face;
        hd_graph_add(graph, arc[0], arc[1]);
        if (arc[1] < arc[2])
            hd_graph_add(graph, arc[1], arc[2]);
        if (face == 0)
            continue;
        hd_graph_add(graph, arc[1], net->arcs.at[hd_corner_turned(c, 1)].at[1]);
        hd_graph_add(graph, arc[1], net->nodes.count + face - 1);
        hd_graph_add(graph, arc[2], net->nodes.count + face - 1);
    }
}

static void settle(hd_net *net, int power, hd_budget *budget)
{
    const int count = net->nodes.count + net->cluster->faces.count - 1;
    springs s = {{.vertex_count = count}, HD_NEW(bool, count), 2};
    triangulate(&s.graph, net);
    hd_xy *nodes = HD_NEW(hd_xy, count);
    const hd_ints *rim = &net->rings.at[0];
    for (int i = 0; i < rim->count; i++) {
        const double angle = M_PI / 2 - 2 * M_PI * (i - 1.5) / rim->count;
        nodes[rim->at[i]] = hd_xy_scale((hd_xy){cos(angle), sin(angle)}, sqrt(count));
        s.pinned[rim->at[i]] = true;
    }
    for (; s.power <= power; s.power += 2)
        hd_descend(nodes,
                   &(hd_descent){spring_energy, &s, count, MOST_STEPS, 1e-11, .budget = budget});
    double total = 0;
    for (int i = 0; i < s.graph.edges.count; i++)
        total += hd_xy_distance(nodes[s.graph.edges.at[i].u], nodes[s.graph.edges.at[i].v]);
    for (int v = 0; v < net->nodes.count; v++)
        net->nodes.at[v] = hd_xy_scale(nodes[v], s.graph.edges.count / total);
    free(nodes);
    free(s.pinned);
    hd_graph_clear(&s.graph);
}

hd_net hd_net_new(const hd_cluster *cluster, const hd_gluing *gluing, int power, hd_budget *budget)
{
    const int corners = gluing->corners.count, crossings = corners / 4;
    hd_net net = {cluster, gluing, .arcs = hd_lists_new(corners)};
    for (int v = 0; v < crossings + corners; v++)
        HD_PUSH(&net.nodes, (hd_xy){0});
    for (int c = 0; c < corners; c++)
        net.arcs.at[c] = hd_ints_from(
            (const int[]){c / 4, crossings + c, crossings + hd_gluing_return(gluing, c)}, 3);
    join_rings(&net);
    settle(&net, power, budget);
    return net;
}

static void resample_arc(hd_net *result, const hd_net *net, int corner, double length)
{
    const int back = hd_gluing_return(net->gluing, corner);
    hd_path old = {0};
    double total = 0;
    for (int k = 0; k <= net->arcs.at[corner].count; k++) {
        const int node = k < net->arcs.at[corner].count ? net->arcs.at[corner].at[k] : back / 4;
        HD_PUSH(&old, net->nodes.at[node]);
        total += k ? hd_xy_distance(old.at[k - 1], old.at[k]) : 0;
    }
    const int links = (int)fmax(LEAST_LINKS, fmin(round(total / length), MOST_LINKS));
    const int first = result->nodes.count;
    HD_PUSH(&result->arcs.at[corner], corner / 4);
    HD_PUSH(&result->arcs.at[back], back / 4);
    double ahead = 0; /* of old node k */
    for (int i = 1, k = 0; i < links; i++) {
        ahead += total / links;
        for (; k + 2 < old.count && ahead > hd_xy_distance(old.at[k], old.at[k + 1]); k++)
            ahead -= hd_xy_distance(old.at[k], old.at[k + 1]);
        HD_PUSH(&result->nodes, hd_xy_mix(old.at[k], old.at[k + 1],
                                          ahead / hd_xy_distance(old.at[k], old.at[k + 1])));
        HD_PUSH(&result->arcs.at[corner], first + i - 1);
        HD_PUSH(&result->arcs.at[back], first + links - 1 - i);
    }
    HD_CLEAR(&old);
}

hd_net hd_net_resampled(const hd_net *net, double length)
{
    const int corners = net->gluing->corners.count;
    hd_net result = {net->cluster, net->gluing, .arcs = hd_lists_new(corners)};
    for (int v = 0; v < corners / 4; v++)
        HD_PUSH(&result.nodes, net->nodes.at[v]);
    for (int c = 0; c < corners; c++)
        if (result.arcs.at[c].count == 0)
            resample_arc(&result, net, c, length);
    join_rings(&result);
    return result;
}

void hd_net_clear(hd_net *net)
{
    HD_CLEAR(&net->nodes);
    hd_lists_clear(&net->arcs);
    hd_lists_clear(&net->rings);
}

hd_path hd_net_ring(const hd_net *net, int ring)
{
    hd_path path = {0};
    for (int i = 0; i < net->rings.at[ring].count; i++)
        HD_PUSH(&path, net->nodes.at[net->rings.at[ring].at[i]]);
    return path;
}
