#include "decode/euler/smooth.h"

#include "decode/euler/strain.h"

enum { MOST_STEPS = 500, NODE_STEPS = 600000, SEEDS = 4, MOST_CUTS = 3, MOST_CORNERS = 12000 };

/* Long links find the shape quickly, and short ones make it smooth. */
static const double link_lengths[] = {1.6, 1.6, 1.2, 0.9, 0.9};

static bool relax(hd_net *net, const double *wishes, hd_budget *budget)
{
    return hd_net_relax(net, wishes, HD_MIN(MOST_STEPS, NODE_STEPS / net->nodes.count), budget);
}

/* Chaikin's rule. It also leaves each crossing between two corners. */
static void cut_corners(hd_path *path)
{
    hd_path cut = {0};
    for (int i = 0; i < path->count; i++) {
        const hd_xy next = path->at[(i + 1) % path->count];
        HD_PUSH(&cut, hd_xy_mix(path->at[i], next, 0.25));
        HD_PUSH(&cut, hd_xy_mix(path->at[i], next, 0.75));
    }
    HD_CLEAR(path);
    *path = cut;
}

static hd_circle room_in(const hd_net *net, int face)
{
    hd_path rim = hd_net_ring(net, face);
    hd_circle room = {0};
    for (int seed = 0; seed < SEEDS; seed++) {
        const int i = seed * (rim.count - 1) / SEEDS;
        const hd_xy inwards = hd_xy_normal(hd_xy_sub(rim.at[i + 1], rim.at[i]));
        hd_room_widen(
            &room, hd_xy_add(hd_xy_mix(rim.at[i], rim.at[i + 1], 0.5), hd_xy_scale(inwards, 0.01)),
            hd_rim_clearance, &rim);
    }
    HD_CLEAR(&rim);
    return room;
}

static double path_clearance(hd_xy point, const hd_euler_shape *shape, const hd_ints *curves)
{
    double least = INFINITY;
    for (int i = 0; i < curves->count; i++)
        least = fmin(least, hd_rim_clearance(point, &shape->curves.at[curves->at[i]]));
    return least;
}

static hd_euler_shape shape_of(const hd_net *net)
{
    const hd_cluster *cluster = net->cluster;
    hd_euler_shape shape = hd_euler_shape_new(cluster->faces.count);
    for (int ring = cluster->faces.count; ring < net->rings.count; ring++) {
        hd_path curve = hd_net_ring(net, ring);
        cut_corners(&curve);
        for (int cuts = 2; cuts <= MOST_CUTS && net->nodes.count << cuts < MOST_CORNERS; cuts++)
            cut_corners(&curve);
        HD_PUSH(&shape.curves, curve);
    }
    double detail = 1;
    for (int face = 1; face < cluster->faces.count; face++) {
        hd_circle *room = &shape.rooms[face];
        *room = room_in(net, face);
        room->radius = path_clearance(room->centre, &shape, &cluster->borders.at[face]);
        detail = fmin(detail, room->radius);
    }
    shape.quantum = hd_power_below(fmax(detail, 1e-9) / 16384);
    return shape;
}

bool hd_euler_smooth(hd_euler_shape *shape, const hd_cluster *cluster, const hd_gluing *gluing,
                     const double *wishes, hd_budget *budget)
{
    hd_net net = {0};
    bool plane = false;
    for (int power = 4; !plane && power >= 2; power -= 2) {
        hd_net_clear(&net);
        net = hd_net_new(cluster, gluing, power, budget);
        plane = relax(&net, wishes, budget);
    }
    for (int level = 0; plane && level < HD_LENGTH(link_lengths); level++) {
        hd_net finer = hd_net_resampled(&net, link_lengths[level]);
        if (relax(&finer, wishes, budget)) {
            hd_net_clear(&net);
            net = finer;
        } else {
            hd_net_clear(&finer);
            relax(&net, wishes, budget);
        }
    }
    if (plane)
        *shape = shape_of(&net);
    hd_net_clear(&net);
    return plane;
}
