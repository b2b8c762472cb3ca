/* The energy is infinite if links cross, if the arcs round a crossing change their order, or if a
 * face turns inside out. So wherever it is finite, the net is a drawing of its gluing. */
#include "decode/euler/strain.h"

#include "base/numbers/descent.h"

static const double bend_weight = 2.5, dent_factor = 6, angle_weight = 0.6, even_weight = 2;
static const double tension = 0.5, reach = 0.55, repulsion = 1;

typedef struct {
    int from, to;
    hd_box box;
} link;

typedef struct {
    const hd_net *net;
    const double *wishes;
    HD_VECTOR(link) links;
    hd_slope *slopes;
    const hd_xy *nodes;
} strain;

/* A term has these first and second derivatives by a measure, and that has this gradient. */
static void pull(const strain *s, int node, hd_xy gradient, double first, double second)
{
    hd_slope_add(&s->slopes[node], hd_xy_scale(gradient, first));
    s->slopes[node].stiffness += second * hd_xy_dot(gradient, gradient);
}

static hd_xy span(const strain *s, int from, int to)
{
    return hd_xy_sub(s->nodes[to], s->nodes[from]);
}

static void pull_length(const strain *s, int from, int to, double first, double second)
{
    const hd_xy along = hd_xy_unit(span(s, from, to));
    pull(s, to, along, first, second);
    pull(s, from, along, -first, second);
}

/* Counterclockwise at the apex, from 0 to a full turn. */
static double angle_at(const strain *s, int apex, int from, int to)
{
    const hd_xy u = span(s, apex, from), v = span(s, apex, to);
    return M_PI + atan2(-hd_xy_cross(u, v), -hd_xy_dot(u, v));
}

static void pull_angle(const strain *s, int apex, int from, int to, double first, double second)
{
    const hd_xy u = span(s, apex, from), v = span(s, apex, to);
    const hd_xy by_from = hd_xy_scale(hd_xy_normal(u), -1 / hd_xy_dot(u, u));
    const hd_xy by_to = hd_xy_scale(hd_xy_normal(v), 1 / hd_xy_dot(v, v));
    pull(s, from, by_from, first, second);
    pull(s, to, by_to, first, second);
    pull(s, apex, hd_xy_add(by_from, by_to), -first, second);
}

static int node_of(const hd_ints *ring, int place)
{
    return ring->at[(place + ring->count) % ring->count];
}

static double length_of(const strain *s, const hd_ints *ring)
{
    double length = 0;
    for (int i = 0; i < ring->count; i++)
        length += hd_xy_length(span(s, ring->at[i], node_of(ring, i + 1)));
    return length;
}

/* Length times squared curvature, which is least for a circle of any size. A dent costs more. */
static double curve_energy(const strain *s, const hd_ints *ring, int arcs)
{
    const double length = length_of(s, ring), weight = bend_weight * arcs / (4 * M_PI * M_PI);
    double bending = 0, uneven = 0;
    for (int i = 0; i < ring->count; i++) {
        const int before = node_of(ring, i - 1), node = ring->at[i], after = node_of(ring, i + 1);
        const double in = hd_xy_length(span(s, before, node));
        const double out = hd_xy_length(span(s, node, after)), both = in + out;
        const double turn = M_PI - angle_at(s, node, after, before);
        const double rate = weight * (turn < 0 ? dent_factor : 1) * 2 / both;
        bending += rate * turn * turn;
        pull_angle(s, node, after, before, -2 * length * rate * turn, 2 * length * rate);
        const double by_length = -length * rate * turn * turn / both, skew = (in - out) / both;
        const double evening = 4 * even_weight / (both * both);
        uneven += even_weight * skew * skew;
        pull_length(s, before, node, by_length + evening * skew * out, evening / 2);
        pull_length(s, node, after, by_length - evening * skew * in, evening / 2);
    }
    for (int i = 0; i < ring->count; i++)
        pull_length(s, ring->at[i], node_of(ring, i + 1), bending + tension, 0);
    return length * (bending + tension) + uneven;
}

static double crossing_energy(const strain *s, int crossing)
{
    double energy = 0, total = 0;
    for (int c = 4 * crossing; c < 4 * crossing + 4; c++) {
        const int from = s->net->arcs.at[c].at[1];
        const int to = s->net->arcs.at[hd_corner_turned(c, 1)].at[1];
        const double angle = angle_at(s, crossing, from, to), excess = M_PI / 2 / angle - 1;
        const double rate = M_PI / 2 / (angle * angle);
        total += angle;
        energy += angle_weight * excess * excess;
        pull_angle(s, crossing, from, to, -2 * angle_weight * excess * rate,
                   2 * angle_weight * rate * rate);
    }
    return total < 3 * M_PI ? energy : INFINITY;
}

/* Twice the area over the perimeter is about the radius of the widest disc inside. */
static double face_energy(const strain *s, int face)
{
    const hd_ints *ring = &s->net->rings.at[face];
    double twice_area = 0;
    for (int i = 1; i + 1 < ring->count; i++)
        twice_area +=
            hd_xy_cross(span(s, ring->at[0], ring->at[i]), span(s, ring->at[0], ring->at[i + 1]));
    if (face == 0 || twice_area <= 0)
        return face == 0 && twice_area < 0 ? 0 : INFINITY;
    const double wish = s->wishes[face], length = length_of(s, ring);
    const double lack = wish * length / twice_area, energy = wish * lack * lack;
    for (int i = 0; i < ring->count; i++) {
        const int after = node_of(ring, i + 1);
        pull(s, ring->at[i], hd_xy_normal(span(s, after, node_of(ring, i - 1))),
             -2 * energy / twice_area, 6 * energy / (twice_area * twice_area));
        pull_length(s, ring->at[i], after, 2 * energy / length, 0);
    }
    return energy;
}

static double repel(const strain *s, int node, const link *other)
{
    if (node == other->from || node == other->to)
        return 0;
    const hd_xy along = span(s, other->from, other->to), offset = span(s, other->from, node);
    const double t = fmax(0, fmin(1, hd_xy_dot(offset, along) / hd_xy_dot(along, along)));
    const hd_xy away = hd_xy_sub(offset, hd_xy_scale(along, t));
    if (hd_xy_dot(away, away) >= reach * reach)
        return 0;
    const double distance = hd_xy_length(away), excess = reach / distance - 1;
    const double rate = reach / (distance * distance);
    const double first = -2 * repulsion * excess * rate, second = 2 * repulsion * rate * rate;
    pull(s, node, hd_xy_scale(away, 1 / distance), first, second);
    pull(s, other->from, hd_xy_scale(away, (t - 1) / distance), first, second);
    pull(s, other->to, hd_xy_scale(away, -t / distance), first, second);
    return repulsion * excess * excess;
}

static bool straddles(const strain *s, const link *a, const link *b)
{
    const hd_xy along = span(s, b->from, b->to);
    return hd_xy_cross(along, span(s, b->from, a->from)) *
               hd_xy_cross(along, span(s, b->from, a->to)) <
           0;
}

static int by_left_end(const void *left, const void *right)
{
    const link *a = left, *b = right;
    const int order = hd_double_compare(&a->box.low.x, &b->box.low.x);
    return order ? order : a->from != b->from ? a->from - b->from : a->to - b->to;
}

static double contact_energy(strain *s)
{
    for (int i = 0; i < s->links.count; i++) {
        link *l = &s->links.at[i];
        l->box = hd_box_empty();
        hd_box_cover(&l->box, s->nodes[l->from], reach / 2);
        hd_box_cover(&l->box, s->nodes[l->to], reach / 2);
    }
    HD_SORT(&s->links, by_left_end);
    const link *end = s->links.at + s->links.count;
    double energy = 0;
    for (const link *a = s->links.at; a < end; a++)
        for (const link *b = a + 1; b < end && b->box.low.x < a->box.high.x; b++) {
            if (b->box.low.y > a->box.high.y || a->box.low.y > b->box.high.y)
                continue;
            const bool joined =
                a->from == b->from || a->from == b->to || a->to == b->from || a->to == b->to;
            if (!joined && straddles(s, a, b) && straddles(s, b, a))
                return INFINITY;
            energy += repel(s, a->from, b) + repel(s, b->from, a);
        }
    return energy;
}

static double energy_of(hd_slope *slopes, const hd_xy *nodes, void *context)
{
    strain *s = context;
    s->slopes = slopes;
    s->nodes = nodes;
    const hd_net *net = s->net;
    const int faces = net->cluster->faces.count;
    double energy = 0;
    for (int face = 0; face < faces && isfinite(energy); face++)
        energy += face_energy(s, face);
    for (int i = 0; i < net->gluing->corners.count / 4 && isfinite(energy); i++)
        energy += crossing_energy(s, i);
    if (isfinite(energy))
        energy += contact_energy(s);
    for (int ring = faces; ring < net->rings.count && isfinite(energy); ring++)
        energy += curve_energy(s, &net->rings.at[ring], net->gluing->rings.at[ring].count);
    return isfinite(energy) ? energy : INFINITY;
}

bool hd_net_relax(hd_net *net, const double *wishes, int steps, hd_budget *budget)
{
    strain s = {.net = net, .wishes = wishes};
    for (int ring = net->cluster->faces.count; ring < net->rings.count; ring++)
        for (int i = 0; i < net->rings.at[ring].count; i++)
            HD_PUSH(&s.links, (link){.from = net->rings.at[ring].at[i],
                                     .to = node_of(&net->rings.at[ring], i + 1)});
    const double energy = hd_descend(net->nodes.at, &(hd_descent){energy_of, &s, net->nodes.count,
                                                                  steps, 1e-6, .budget = budget});
    HD_CLEAR(&s.links);
    return isfinite(energy);
}
