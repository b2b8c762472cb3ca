#include "decode/subdivision/foam.h"

#include "base/numbers/descent.h"

static const double area_weight = 5, roundness_weight = 0.2, corner_weight = 0.02;

static void push(hd_slope *slope, int point, hd_xy gradient, double stiffness)
{
    hd_slope_add(&slope[point], gradient);
    slope[point].stiffness += stiffness;
}

/* The wall's length where its points are evenly spaced, and more where they are not. */
static double wall_energy(hd_slope *slope, const hd_xy *at, const hd_wall *wall)
{
    const int *points = wall->points.at, pieces = wall->points.count - 1;
    double squares = 0;
    for (int i = 0; i < pieces; i++) {
        const hd_xy step = hd_xy_sub(at[points[i + 1]], at[points[i]]);
        squares += hd_xy_dot(step, step);
    }
    const double length = sqrt(pieces * squares), spring = wall->tension * pieces / length;
    for (int i = 0; i < pieces; i++) {
        const hd_xy pull = hd_xy_scale(hd_xy_sub(at[points[i + 1]], at[points[i]]), spring);
        push(slope, points[i + 1], pull, spring);
        push(slope, points[i], hd_xy_scale(pull, -1), spring);
    }
    const hd_xy chord = hd_xy_sub(at[points[pieces]], at[points[0]]);
    const double span = hd_xy_length(chord), force = wall->repulsion / (span * span * span);
    push(slope, points[0], hd_xy_scale(chord, force), 2 * force);
    push(slope, points[pieces], hd_xy_scale(chord, -force), 2 * force);
    return wall->tension * length + wall->repulsion / span;
}

static double ring_area(const hd_xy *at, const hd_bubble *bubble)
{
    const hd_ints *ring = &bubble->ring;
    double twice = 0;
    for (int i = 0, last = HD_LAST(ring); i < ring->count; last = ring->at[i++])
        twice += hd_xy_cross(hd_xy_sub(at[last], at[bubble->centre]),
                             hd_xy_sub(at[ring->at[i]], at[bubble->centre]));
    return twice / 2;
}

/* Each side adds its length over its distance from the centre. The sum is least for a circle, and
 * has no bound as a side turns edge-on. A small like term for the spokes keeps sides from
 * vanishing. */
static double bubble_energy(hd_slope *slope, const hd_xy *at, const hd_bubble *bubble)
{
    const hd_ints *ring = &bubble->ring;
    const double area = ring_area(at, bubble), size = sqrt(bubble->area);
    const double misfit = size > 0 ? log(area / bubble->area) : 0;
    const double pressure = area_weight * size * misfit / area;
    const double weight = roundness_weight * (size > 0 ? size : 1);
    const double spoke_share = 1.0 / ring->count / ring->count;
    double energy = area_weight * size * misfit * misfit;
    for (int i = 0, last = HD_LAST(ring); i < ring->count; last = ring->at[i++]) {
        const hd_xy p = hd_xy_sub(at[last], at[bubble->centre]);
        const hd_xy q = hd_xy_sub(at[ring->at[i]], at[bubble->centre]), side = hd_xy_sub(q, p);
        const double twice = hd_xy_cross(p, q), ss = hd_xy_dot(side, side);
        const double pp = hd_xy_dot(p, p), qq = hd_xy_dot(q, q);
        if (!(twice > 0))
            return INFINITY;
        const double stretch = 2 * weight / twice, spoke = spoke_share * stretch;
        const double term = (ss * stretch + (pp + qq) * spoke) / 2;
        const double swell = pressure - term / twice, bend = term / (twice * twice);
        const hd_xy on_p = hd_xy_add(hd_xy_scale(hd_xy_normal(q), -swell),
                                     hd_xy_sub(hd_xy_scale(p, spoke), hd_xy_scale(side, stretch)));
        const hd_xy on_q = hd_xy_add(hd_xy_scale(hd_xy_normal(p), swell),
                                     hd_xy_add(hd_xy_scale(q, spoke), hd_xy_scale(side, stretch)));
        push(slope, last, on_p, stretch + bend * qq);
        push(slope, ring->at[i], on_q, stretch + bend * pp);
        push(slope, bubble->centre, hd_xy_scale(hd_xy_add(on_p, on_q), -1), bend * ss + 2 * spoke);
        energy += term;
    }
    return energy;
}

/* Minus the logarithm of the sine of each corner's turn. */
static double corner_energy(hd_slope *slope, const hd_xy *at, const hd_ints *ring)
{
    double energy = 0;
    for (int i = 0; i < ring->count; i++) {
        const int before = ring->at[i], corner = ring->at[(i + 1) % ring->count];
        const int after = ring->at[(i + 2) % ring->count];
        const hd_xy a = hd_xy_sub(at[corner], at[before]), b = hd_xy_sub(at[after], at[corner]);
        const double turn = hd_xy_cross(a, b), aa = hd_xy_dot(a, a), bb = hd_xy_dot(b, b);
        if (!(turn > 0))
            return INFINITY;
        const double steep = corner_weight / turn, stiffness = steep * (aa + bb) / turn;
        const hd_xy on_a =
            hd_xy_add(hd_xy_scale(a, corner_weight / aa), hd_xy_scale(hd_xy_normal(b), steep));
        const hd_xy on_b =
            hd_xy_sub(hd_xy_scale(b, corner_weight / bb), hd_xy_scale(hd_xy_normal(a), steep));
        push(slope, before, hd_xy_scale(on_a, -1), stiffness / 2);
        push(slope, corner, hd_xy_sub(on_a, on_b), stiffness);
        push(slope, after, on_b, stiffness / 2);
        energy += corner_weight * log(sqrt(aa * bb) / turn);
    }
    return energy;
}

static double energy_at(hd_slope *slope, const hd_xy *at, const hd_foam *foam)
{
    double energy = 0;
    for (int i = 0; i < foam->bubbles.count && energy < INFINITY; i++) {
        const hd_bubble *bubble = &foam->bubbles.at[i];
        energy += bubble_energy(slope, at, bubble);
        if (foam->convex && bubble->area > 0)
            energy += corner_energy(slope, at, &bubble->ring);
    }
    for (int i = 0; i < foam->walls.count && energy < INFINITY; i++)
        energy += wall_energy(slope, at, &foam->walls.at[i]);
    return energy < INFINITY ? energy : INFINITY;
}

double hd_foam_energy(const hd_foam *foam)
{
    hd_slope *slope = HD_NEW(hd_slope, foam->points.count);
    const double energy = energy_at(slope, foam->points.at, foam);
    free(slope);
    return energy;
}

static double energy_of_trial(hd_slope *slope, const hd_xy *at, void *foam)
{
    return energy_at(slope, at, foam);
}

double hd_foam_relax(hd_foam *foam, int steps, hd_budget *budget)
{
    const hd_descent descent = {energy_of_trial, foam, foam->points.count, steps, 5e-7,
                                budget,          NULL};
    return hd_descend(foam->points.at, &descent);
}

void hd_foam_clear(hd_foam *foam)
{
    for (int i = 0; i < foam->bubbles.count; i++)
        HD_CLEAR(&foam->bubbles.at[i].ring);
    for (int i = 0; i < foam->walls.count; i++)
        HD_CLEAR(&foam->walls.at[i].points);
    HD_CLEAR(&foam->bubbles);
    HD_CLEAR(&foam->walls);
    HD_CLEAR(&foam->points);
}
