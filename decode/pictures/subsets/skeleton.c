/* A spanning tree joins the members and bends round the strangers in its way. The walk round a
 * tree encloses nothing, and cutting a corner of the walk across a triangle without a stranger
 * encloses none either. Where no stranger is in the hull, the cuts end at the hull. */
#include "decode/pictures/subsets/skeleton.h"

#include <string.h>

enum { MOST_BENDS = 12 }; /* in one link */
static const double disc_spacing = 3, room = 2;
static const double narrowest = 4; /* the half-width of a link that squeezes past a stranger */

typedef struct {
    hd_skeleton_form form;
    hd_sites strangers;
    hd_discs nodes;
    hd_lists neighbours;
} tree;

/* The stranger whose rings the band from a to b cuts deepest, or NULL. */
static const hd_site *obstacle(const tree *shape, hd_disc a, hd_disc b)
{
    const hd_site *worst = NULL;
    const hd_xy along = hd_xy_sub(b.at, a.at);
    double deepest = 0;
    for (int i = 0; i < shape->strangers.count; i++) {
        const hd_site *site = &shape->strangers.at[i];
        const double t = hd_xy_dot(hd_xy_sub(site->at, a.at), along) / hd_xy_dot(along, along);
        if (t <= 0 || t >= 1) {
            if (hd_site_distance(site, a.at, b.at) >= HD_MARK_RADIUS + fmin(a.radius, b.radius))
                continue;
        }
        const double radius = a.radius + fmax(0, fmin(1, t)) * (b.radius - a.radius);
        const double depth = radius + site->reach - room - hd_site_distance(site, a.at, b.at);
        if (depth > deepest) {
            deepest = depth;
            worst = site;
        }
    }
    return worst;
}

static double crowding(const tree *shape, hd_disc disc)
{
    double sum = 0;
    for (int i = 0; i < shape->strangers.count; i++) {
        const hd_site *site = &shape->strangers.at[i];
        sum += fmax(0, disc.radius + site->reach - hd_site_distance(site, disc.at, disc.at));
    }
    return sum;
}

/* A point beside the site through which the way from a to b is short and free. */
static hd_disc bend_round(const tree *shape, const hd_site *site, hd_disc a, hd_disc b)
{
    const hd_xy across = hd_xy_unit(hd_xy_normal(hd_xy_sub(b.at, a.at)));
    const double widest = fmin(a.radius, b.radius);
    hd_disc best = a;
    double least = INFINITY;
    for (int choice = 0; choice < 6; choice++) {
        const hd_xy out = hd_xy_scale(across, choice % 2 ? 1 : -1);
        const int narrowing = choice / 2;
        const double radius = widest + (narrowest - widest) * narrowing / 2;
        const double away = 1.1 * (site->reach + radius) + room;
        const hd_disc bend = {
            hd_xy_add(hd_site_end(site, out.x < 0 ? -1 : 1), hd_xy_scale(out, away)), radius};
        const double cost = hd_xy_distance(a.at, bend.at) + hd_xy_distance(bend.at, b.at) +
                            12 * crowding(shape, bend) + 4 * (widest - radius);
        if (cost < least) {
            least = cost;
            best = bend;
        }
    }
    return best;
}

static int add_node(tree *shape, hd_disc disc)
{
    HD_PUSH(&shape->nodes, disc);
    HD_PUSH(&shape->neighbours, (hd_ints){0});
    return shape->nodes.count - 1;
}

static void join(tree *shape, int a, int b)
{
    HD_PUSH(&shape->neighbours.at[a], b);
    HD_PUSH(&shape->neighbours.at[b], a);
}

/* Fills `way` from its start to its end, and returns its length. */
static int find_way(hd_disc way[MOST_BENDS + 2], const tree *shape, hd_disc start, hd_disc end)
{
    const hd_site *passed[MOST_BENDS];
    int count = 2;
    way[0] = start;
    way[1] = end;
    for (int k = 1; k < count && count - 2 < MOST_BENDS;) {
        const hd_site *site = obstacle(shape, way[k - 1], way[k]);
        int visits = 0;
        for (int i = 0; i < count - 2; i++)
            visits += passed[i] == site;
        if (!site || visits == (site->half > 0 ? 2 : 1)) {
            k++;
            continue;
        }
        passed[count - 2] = site;
        memmove(&way[k + 1], &way[k], (size_t)(count++ - k) * sizeof *way);
        way[k] = bend_round(shape, site, way[k - 1], way[k + 1]);
    }
    return count;
}

static void add_link(tree *shape, int from, int to)
{
    hd_disc way[MOST_BENDS + 2];
    const int count = find_way(way, shape, shape->nodes.at[from], shape->nodes.at[to]);
    for (int k = 1; k < count - 1; k++) {
        if (!obstacle(shape, shape->nodes.at[from], way[k + 1]))
            continue; /* a later bend has made this one needless */
        const int bend = add_node(shape, way[k]);
        join(shape, from, bend);
        from = bend;
    }
    join(shape, from, to);
}

/* Prim's algorithm on the nodes so far. A link that must bend may count double. */
static void span(tree *shape)
{
    const int count = shape->nodes.count;
    int *parent = hd_filled(count, 0);
    double *cost = HD_NEW(double, count); /* negative once a node is in the tree */
    for (int v = 0; v < count; v++)
        cost[v] = INFINITY;
    for (int next = 0; next >= 0;) {
        const int u = next;
        if (u)
            add_link(shape, parent[u], u);
        cost[u] = next = -1;
        for (int v = 0; v < count; v++) {
            const hd_disc a = shape->nodes.at[u], b = shape->nodes.at[v];
            const bool same_mark = a.at.y == b.at.y && abs(u - v) == 1;
            double length = same_mark ? 0 : hd_xy_distance(a.at, b.at);
            if (length < cost[v] && !same_mark && !shape->form.shortest && obstacle(shape, a, b))
                length *= 2;
            if (length < cost[v]) {
                cost[v] = length;
                parent[v] = u;
            }
            if (cost[v] >= 0 && (next < 0 || cost[v] < cost[next]))
                next = v;
        }
    }
    free(parent);
    free(cost);
}

/* The neighbour of `at` that comes after `from`, turning from the x axis towards the y axis. */
static int next_around(const tree *shape, int at, int from)
{
    const hd_xy centre = shape->nodes.at[at].at, back = hd_xy_sub(shape->nodes.at[from].at, centre);
    int best = from;
    double least = INFINITY;
    for (int i = 0; i < shape->neighbours.at[at].count; i++) {
        const int other = shape->neighbours.at[at].at[i];
        const hd_xy out = hd_xy_sub(shape->nodes.at[other].at, centre);
        const double angle = atan2(hd_xy_cross(back, out), hd_xy_dot(back, out));
        const double turn = angle > 0 ? angle : angle + 2 * M_PI;
        if (other != from && turn < least) {
            least = turn;
            best = other;
        }
    }
    return best;
}

static hd_ints walk_round(const tree *shape)
{
    hd_ints walk = {0};
    HD_PUSH(&walk, 0);
    if (shape->nodes.count > 1)
        HD_PUSH(&walk, shape->neighbours.at[0].at[0]);
    while (walk.count < 2 * (shape->nodes.count - 1))
        HD_PUSH(&walk, next_around(shape, HD_LAST(&walk), walk.at[walk.count - 2]));
    return walk;
}

/* For a triangle that turns as a hollow corner of the walk does; its sides are left out. */
static bool in_triangle(hd_xy point, const hd_xy corners[3])
{
    for (int k = 0; k < 3; k++)
        if (hd_xy_cross(hd_xy_sub(corners[(k + 1) % 3], corners[k]),
                        hd_xy_sub(point, corners[k])) >= 0)
            return false;
    return true;
}

static bool can_cut(const tree *shape, hd_disc a, hd_disc b, hd_disc c)
{
    const hd_xy corners[] = {a.at, b.at, c.at};
    if (hd_xy_cross(hd_xy_sub(b.at, a.at), hd_xy_sub(c.at, b.at)) >= 0 ||
        hd_xy_distance(a.at, c.at) >= shape->form.longest_cut)
        return false;
    for (int i = 0; i < shape->strangers.count; i++)
        if (in_triangle(shape->strangers.at[i].at, corners))
            return false;
    for (int i = 0; i < shape->nodes.count; i++)
        if (in_triangle(shape->nodes.at[i].at, corners))
            return false;
    return !obstacle(shape, a, c);
}

static void cut_corners(hd_ints *walk, const tree *shape)
{
    const hd_disc *nodes = shape->nodes.at;
    for (int k = 0, failures = 0; failures < walk->count; k = (k + 1) % walk->count) {
        const int count = walk->count;
        failures++;
        if (can_cut(shape, nodes[walk->at[(k + count - 1) % count]], nodes[walk->at[k]],
                    nodes[walk->at[(k + 1) % count]])) {
            memmove(&walk->at[k], &walk->at[k + 1], (size_t)(--walk->count - k) * sizeof(int));
            failures = 0;
        }
    }
}

static bool has_step(const hd_ints *walk, int from, int to)
{
    for (int k = 0; k < walk->count; k++)
        if (walk->at[k] == from && walk->at[(k + 1) % walk->count] == to)
            return true;
    return false;
}

/* Adds the discs strictly between a and b. */
static void add_band(hd_discs *discs, hd_disc a, hd_disc b)
{
    const int steps = (int)ceil(hd_xy_distance(a.at, b.at) / disc_spacing);
    for (int i = 1; i < steps; i++) {
        const double t = (double)i / steps;
        HD_PUSH(discs, (hd_disc){hd_xy_mix(a.at, b.at, t), a.radius + t * (b.radius - a.radius)});
    }
}

hd_discs hd_subset_skeleton(const hd_sites *sites, const hd_ints *members, const double *radii,
                            hd_skeleton_form form)
{
    tree shape = {.form = form};
    for (int s = 0; s < sites->count; s++) {
        const hd_site *site = &sites->at[s];
        const int place = hd_ints_search(members, s);
        if (place < 0)
            HD_PUSH(&shape.strangers, *site);
        for (int side = site->half > 0 ? -1 : 1; place >= 0 && side <= 1; side += 2)
            add_node(&shape, (hd_disc){hd_site_end(site, side), radii[place]});
    }
    span(&shape);
    hd_ints walk = walk_round(&shape);
    cut_corners(&walk, &shape);
    hd_discs discs = shape.nodes;
    for (int k = 0; k < walk.count; k++) {
        const int a = walk.at[k], b = walk.at[(k + 1) % walk.count];
        if (a < b || !has_step(&walk, b, a))
            add_band(&discs, discs.at[a], discs.at[b]);
    }
    HD_CLEAR(&walk);
    HD_CLEAR(&shape.strangers);
    hd_lists_clear(&shape.neighbours);
    return discs;
}
