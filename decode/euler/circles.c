/* The zones of pierced circles depend only on which pairs cross, nest or keep apart, as long as any
 * three that cross make Venn's diagram. So the circles may move freely within those conditions, and
 * an energy that is infinite beyond them gives every zone room. */
#include "decode/euler/circles.h"

#include "base/numbers/descent.h"

enum { MOST_SHRINKINGS = 120, MOST_STEPS = 600, LEAST_SIDES = 96, MOST_SIDES = 2048 };

/* Lengths are in units of the radius that a zone should have room for. */
static const double first_radius = 2, cramped_radius = 0.05, wanted_gap = 0.8, wanted_width = 2.2;
static const double tension = 1.5, angle_weight = 0.3, triple_weight = 0.2, pairs_of_effort = 2e7;

typedef struct {
    const hd_cluster *cluster;
    const int *order;
    int count; /* placed so far */
    /* Circle i of the order has its centre at place 2i, and its radius as x at 2i + 1. */
    hd_xy *numbers;
    hd_lists pierced; /* by circle: the earlier ones that it crosses */
    hd_budget *budget;
} circles;

static hd_circle disc_at(const hd_xy *numbers, int i)
{
    return (hd_circle){numbers[2 * (size_t)i], numbers[2 * (size_t)i + 1].x};
}

static hd_xy on_circle(hd_circle disc, double angle, double beyond)
{
    return hd_xy_add(disc.centre,
                     hd_xy_scale((hd_xy){cos(angle), sin(angle)}, disc.radius + beyond));
}

/* A function of two circles, with its derivatives by their distance and their radii. */
typedef struct {
    double value, by_distance, by_radius[2];
} measure;

static measure width_of(hd_circle a, hd_circle b, double by_distance, double by_a, double by_b)
{
    return (measure){by_distance * hd_xy_distance(a.centre, b.centre) + by_a * a.radius +
                         by_b * b.radius,
                     by_distance,
                     {by_a, by_b}};
}

/* Of the angle at which they cross. */
static measure cosine_of(hd_circle a, hd_circle b)
{
    const double d = hd_xy_distance(a.centre, b.centre), r = a.radius, s = b.radius;
    const double cosine = (r * r + s * s - d * d) / (2 * r * s);
    return (measure){cosine, -d / (r * s), {1 / s - cosine / r, 1 / r - cosine / s}};
}

/* Positive exactly if three circles with these cosines make Venn's diagram. */
static double gram(double a, double b, double c)
{
    return 1 - a * a - b * b - c * c + 2 * a * b * c;
}

/* The widths that must be positive, for a later and an earlier circle: three if they cross. */
static int widths_of(measure widths[3], const circles *c, const hd_xy *numbers, int i, int j)
{
    const hd_circle a = disc_at(numbers, i), b = disc_at(numbers, j);
    if (hd_ints_search(&c->pierced.at[i], j) < 0) {
        const bool within = hd_ints_search(&c->cluster->within.at[c->order[i]], c->order[j]) >= 0;
        widths[0] = within ? width_of(a, b, -1, -1, 1) : width_of(a, b, 1, -1, -1);
        return 1;
    }
    widths[0] = width_of(a, b, -1, 1, 1);
    widths[1] = width_of(a, b, 1, 1, -1);
    widths[2] = width_of(a, b, 1, -1, 1);
    return 3;
}

/* Adds a term with these first and second derivatives by the measure. */
static void pull(hd_slope *slopes, const hd_xy *numbers, const int pair[2], measure m, double first,
                 double second)
{
    for (int k = 0; k < 2; k++) {
        hd_slope *own = &slopes[2 * (size_t)pair[k]];
        const hd_xy away = hd_xy_unit(
            hd_xy_sub(disc_at(numbers, pair[k]).centre, disc_at(numbers, pair[1 - k]).centre));
        hd_slope_add(own, hd_xy_scale(away, first * m.by_distance));
        own[0].stiffness += second * m.by_distance * m.by_distance;
        own[1].gradient.x += first * m.by_radius[k];
        own[1].stiffness += second * m.by_radius[k] * m.by_radius[k];
    }
}

static double pair_energy(hd_slope *slopes, const hd_xy *numbers, const circles *c, int i, int j)
{
    const int pair[] = {i, j};
    measure widths[3];
    const int count = widths_of(widths, c, numbers, i, j);
    const bool crossing = count == 3;
    const double wanted = crossing || widths[0].by_distance < 0 ? wanted_width : wanted_gap;
    double energy = 0;
    for (int k = 0; k < count; k++) {
        const double width = widths[k].value;
        if (width <= 0)
            return INFINITY;
        const double ratio = wanted / width, excess = crossing ? ratio : 2 * (ratio - 1);
        const double first = (crossing ? 2 : 4) * excess * ratio / width;
        if (excess <= 0)
            continue;
        energy += excess * excess;
        pull(slopes, numbers, pair, widths[k], -first, 6 * ratio * ratio / (width * width));
    }
    if (!crossing)
        return energy;
    const measure cosine = cosine_of(disc_at(numbers, i), disc_at(numbers, j));
    const double sine2 = 1 - cosine.value * cosine.value, term = angle_weight / sine2;
    pull(slopes, numbers, pair, cosine, 2 * cosine.value * term / sine2,
         4 * term / (sine2 * sine2));
    return energy + term;
}

static double triple_energy(hd_slope *slopes, const hd_xy *numbers, int i, const int *pierced)
{
    const int pairs[3][2] = {{i, pierced[0]}, {i, pierced[1]}, {pierced[0], pierced[1]}};
    measure cosines[3];
    for (int k = 0; k < 3; k++)
        cosines[k] = cosine_of(disc_at(numbers, pairs[k][0]), disc_at(numbers, pairs[k][1]));
    const double volume = gram(cosines[0].value, cosines[1].value, cosines[2].value);
    if (volume <= 0)
        return INFINITY;
    const double term = triple_weight / volume;
    for (int k = 0; slopes && k < 3; k++) {
        const double rate =
            2 * (cosines[(k + 1) % 3].value * cosines[(k + 2) % 3].value - cosines[k].value) /
            volume;
        pull(slopes, numbers, pairs[k], cosines[k], -term * rate, 2 * term * rate * rate);
    }
    return term;
}

static double energy_of(hd_slope *slopes, const hd_xy *numbers, void *context)
{
    const circles *c = context;
    double energy = 0;
    for (int i = 0; i < c->count && isfinite(energy); i++) {
        const double radius = disc_at(numbers, i).radius;
        energy += radius > 0 ? tension * radius : INFINITY;
        slopes[2 * (size_t)i + 1].gradient.x += tension;
        for (int j = 0; j < i; j++)
            energy += pair_energy(slopes, numbers, c, i, j);
        if (c->pierced.at[i].count == 2)
            energy += triple_energy(slopes, numbers, i, c->pierced.at[i].at);
    }
    return energy;
}

static void spread(circles *c, double share)
{
    const double steps = share * fmin(MOST_STEPS, pairs_of_effort / c->count / c->count);
    if (c->count > 1)
        hd_descend(c->numbers, &(hd_descent){energy_of, c, 2 * c->count, (int)steps, 1e-7,
                                             .budget = c->budget});
}

/* Whether the newest circle lies as it should, with a margin. */
static bool fits(const circles *c, int i)
{
    const double margin = 0.25 * disc_at(c->numbers, i).radius;
    for (int j = i - 1; j >= 0; j--) {
        measure widths[3];
        for (int k = widths_of(widths, c, c->numbers, i, j) - 1; k >= 0; k--)
            if (widths[k].value < margin)
                return false;
    }
    const hd_ints *pierced = &c->pierced.at[i];
    return pierced->count < 2 ||
           triple_energy(NULL, c->numbers, i, pierced->at) < 20 * triple_weight;
}

typedef HD_VECTOR(double) angles;

/* Adds the directions in which `other` crosses the circle. */
static void add_crossings(angles *list, hd_circle circle, hd_circle other)
{
    const hd_xy towards = hd_xy_sub(other.centre, circle.centre);
    const double d = hd_xy_length(towards), r = circle.radius;
    const double half = acos((r * r + d * d - other.radius * other.radius) / (2 * r * d));
    for (int sign = -1; sign <= 1; sign += 2)
        HD_PUSH(list, remainder(atan2(towards.y, towards.x) + sign * half, 2 * M_PI));
}

/* The directions of the middles of a circle's arcs. */
static angles arc_middles(const circles *c, int circle)
{
    angles list = {0};
    for (int j = 0; j < c->count; j++)
        if (hd_ints_search(&c->pierced.at[HD_MAX(circle, j)], HD_MIN(circle, j)) >= 0)
            add_crossings(&list, disc_at(c->numbers, circle), disc_at(c->numbers, j));
    HD_SORT(&list, hd_double_compare);
    if (list.count == 0) {
        HD_PUSH(&list, 0);
        return list;
    }
    const double past_end = list.at[0] + 2 * M_PI;
    for (int k = 0; k < list.count; k++)
        list.at[k] = (list.at[k] + (k + 1 < list.count ? list.at[k + 1] : past_end)) / 2;
    return list;
}

/* Takes the place where the largest circle fits. */
static bool place_next(circles *c)
{
    const int i = c->count;
    const hd_ints *pierced = &c->pierced.at[i];
    const hd_circle host = disc_at(c->numbers, pierced->at[0]);
    angles places = pierced->count == 1 ? arc_middles(c, pierced->at[0]) : (angles){0};
    if (pierced->count == 2)
        add_crossings(&places, host, disc_at(c->numbers, pierced->at[1]));
    bool found = false;
    for (int step = 0; !found && step < MOST_SHRINKINGS && !hd_budget_spent(c->budget); step++)
        for (int k = 0; !found && k < places.count; k++) {
            const double radius = fmin(host.radius, first_radius) * pow(0.85, step);
            c->numbers[2 * (size_t)i] =
                on_circle(host, places.at[k], pierced->count == 1 ? 0.4 * radius : 0);
            c->numbers[2 * (size_t)i + 1].x = radius;
            found = fits(c, i);
        }
    HD_CLEAR(&places);
    c->count += found;
    if (found && disc_at(c->numbers, i).radius < cramped_radius)
        spread(c, 0.15);
    return found;
}

static double clearance_but(hd_xy point, const circles *c, int skipped)
{
    double least = INFINITY;
    for (int i = 0; i < c->count; i++) {
        const hd_circle disc = disc_at(c->numbers, i);
        const double gap = fabs(hd_xy_distance(point, disc.centre) - disc.radius);
        least = fmin(least, i == skipped ? disc.radius : gap);
    }
    return least;
}

static double clearance(hd_xy point, const void *context)
{
    return clearance_but(point, context, -1);
}

static void seed_room(hd_euler_shape *shape, const circles *c, hd_xy seed)
{
    hd_ints curves = {0};
    for (int i = 0; i < c->count; i++)
        if (hd_xy_distance(seed, disc_at(c->numbers, i).centre) < disc_at(c->numbers, i).radius)
            HD_PUSH(&curves, c->order[i]);
    hd_ints_make_set(&curves);
    const int face = hd_face_find(c->cluster, &curves);
    if (face > 0)
        hd_room_widen(&shape->rooms[face], seed, clearance, c);
    HD_CLEAR(&curves);
}

/* Returns the radius of the smallest. */
static double find_rooms(hd_euler_shape *shape, const circles *c)
{
    if (c->count == 1) {
        shape->rooms[1] = disc_at(c->numbers, 0);
        return first_radius;
    }
    for (int i = 0; i < c->count && !hd_budget_spent(c->budget); i++) {
        const hd_circle disc = disc_at(c->numbers, i);
        angles middles = arc_middles(c, i);
        for (int k = 0; k < middles.count; k++) {
            const double step = clearance_but(on_circle(disc, middles.at[k], 0), c, i) / 3;
            seed_room(shape, c, on_circle(disc, middles.at[k], -step));
            seed_room(shape, c, on_circle(disc, middles.at[k], step));
        }
        HD_CLEAR(&middles);
    }
    double least = wanted_gap;
    for (int face = 1; face < c->cluster->faces.count; face++)
        least = fmin(least, shape->rooms[face].radius);
    return least;
}

/* The sides stay within a hundredth of `detail` of the circles. */
static void trace_circles(hd_euler_shape *shape, const circles *c, double detail)
{
    for (int i = 0; i < c->count; i++)
        HD_PUSH(&shape->curves, (hd_path){0});
    for (int i = 0; i < c->count; i++) {
        const hd_circle disc = disc_at(c->numbers, i);
        const int sides =
            (int)fmax(LEAST_SIDES, fmin(M_PI * sqrt(50 * disc.radius / detail), MOST_SIDES));
        /* Each starts elsewhere, so that no symmetry puts a corner on a crossing. */
        for (int k = 0; k < sides; k++)
            HD_PUSH(&shape->curves.at[c->order[i]],
                    on_circle(disc, 1 + i + 2 * M_PI * k / sides, 0));
    }
    for (int face = 1; face < c->cluster->faces.count; face++)
        shape->rooms[face].radius -= detail / 100;
    shape->quantum = hd_power_below(detail / 4096);
}

bool hd_euler_circles(hd_euler_shape *shape, const hd_cluster *cluster, const hd_ints *order,
                      hd_budget *budget)
{
    const int count = order->count;
    circles c = {cluster, order->at, 1, HD_NEW(hd_xy, 2 * count), hd_lists_new(count), budget};
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (hd_ints_search(&cluster->crosses.at[order->at[i]], order->at[j]) >= 0)
                HD_PUSH(&c.pierced.at[i], j);
    c.numbers[1].x = first_radius;
    bool ok = true;
    while (ok && c.count < count)
        ok = place_next(&c);
    *shape = hd_euler_shape_new(cluster->faces.count);
    if (ok) {
        spread(&c, 1);
        const double detail = find_rooms(shape, &c);
        ok = detail > 0;
        if (ok)
            trace_circles(shape, &c, detail);
    }
    if (!ok)
        hd_euler_shape_clear(shape);
    free(c.numbers);
    hd_lists_clear(&c.pierced);
    return ok;
}
