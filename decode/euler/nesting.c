/* From the innermost clusters outwards, each zone packs a disc for its label and one for each
 * cluster in it, and so knows what room to wish for. Then each packing is scaled into the room that
 * its zone got, from the outside inwards. */
#include "decode/euler/nesting.h"

#include "decode/euler/plain.h"
#include "decode/euler/smooth.h"
#include "instances/hypergraph/repeats.h"

#include <string.h>

/* Lengths are in units of the radius of a short label. */
static const double margin = 0.4, widest_label = 4, widest_wish = 5, widest_cluster = 1e4;
static const double golden_angle = 2.399963229728653;

typedef struct {
    int cluster; /* or -1 for the zone's label */
    hd_circle disc;
} guest;

typedef struct {
    HD_VECTOR(guest) guests;
    double radius; /* of a disc round them all, whose centre is the origin */
} packing;

typedef struct {
    hd_euler_shape own; /* unless the plan has circles */
    const hd_euler_shape *shape;
    hd_circle bounds;
} drawn_cluster;

typedef struct {
    const hd_description *description;
    const hd_cluster_plan *plans;
    packing *zones;
    drawn_cluster *clusters;
    hd_arrangement *drawing;
    bool smooth, rough;
    hd_budget *budget;
} nesting;

static double label_radius(const hd_hypergraph *hypergraph, const hd_ints *members)
{
    if (members->count > HD_MOST_NAMED_IN_ZONE || hd_hypergraph_has_sizes(hypergraph))
        return 1.2;
    double letters = 0, radius = 1;
    for (int i = 0; i < members->count; i++) {
        const double length = (double)strlen(hd_vertex_name(hypergraph, members->at[i]));
        letters += length + 2;
        radius = fmax(radius, fmax(length / 4, sqrt(letters) / 2));
    }
    return fmin(radius, widest_label);
}

static int by_size(const void *left, const void *right)
{
    const guest *a = left, *b = right;
    const int order = hd_double_compare(&b->disc.radius, &a->disc.radius);
    return order ? order : a->cluster - b->cluster;
}

/* In centred rows, the largest first. */
static void pack(packing *zone)
{
    HD_SORT(&zone->guests, by_size);
    guest *guests = zone->guests.at;
    const int count = zone->guests.count;
    double squares = 0, depth = 0;
    for (int i = 0; i < count; i++)
        squares += 4 * guests[i].disc.radius * guests[i].disc.radius;
    for (int start = 0, end = 0; start < count; start = end) {
        double width = 0;
        for (; end < count && width < 0.9 * sqrt(squares) + (end < 2) * squares; end++) {
            guests[end].disc.centre.x = width + guests[end].disc.radius;
            width += 2 * guests[end].disc.radius;
        }
        for (int i = start; i < end; i++)
            guests[i].disc.centre =
                (hd_xy){guests[i].disc.centre.x - width / 2, -depth - guests[start].disc.radius};
        depth += 2 * guests[start].disc.radius;
    }
    for (int i = 0; i < count; i++) {
        hd_circle *disc = &guests[i].disc;
        disc->centre.y += depth / 2;
        zone->radius = fmax(zone->radius, hd_xy_length(disc->centre) + disc->radius);
    }
}

static hd_circle bounds_of(const hd_euler_shape *shape)
{
    hd_box box = hd_box_empty();
    for (int c = 0; c < shape->curves.count; c++)
        for (int i = 0; i < shape->curves.at[c].count; i++)
            hd_box_cover(&box, shape->curves.at[c].at[i], 0);
    hd_circle disc = {hd_xy_mix(box.low, box.high, 0.5), 0};
    for (int c = 0; c < shape->curves.count; c++)
        for (int i = 0; i < shape->curves.at[c].count; i++)
            disc.radius = fmax(disc.radius, hd_xy_distance(disc.centre, shape->curves.at[c].at[i]));
    return disc;
}

/* Returns the radius at which each of its zones would have the room that it wishes for. */
static double shape_cluster(nesting *n, int number)
{
    const hd_cluster *cluster = &n->description->clusters.at[number];
    const hd_cluster_plan *plan = &n->plans[number];
    drawn_cluster *drawn = &n->clusters[number];
    const int faces = cluster->faces.count;
    double *wishes = HD_NEW(double, faces), least = INFINITY, scale = 0;
    for (int face = 1; face < faces; face++) {
        pack(&n->zones[cluster->zones.at[face]]);
        least = fmin(least, n->zones[cluster->zones.at[face]].radius);
    }
    for (int face = 1; face < faces; face++)
        wishes[face] = fmin(n->zones[cluster->zones.at[face]].radius / least, widest_wish);
    drawn->shape = plan->circles.rooms ? &plan->circles : &drawn->own;
    if (!plan->circles.rooms &&
        !(n->smooth && hd_euler_smooth(&drawn->own, cluster, &plan->gluing, wishes, n->budget))) {
        drawn->own = hd_euler_plain(cluster, &plan->gluing);
        n->rough = true;
    }
    free(wishes);
    drawn->bounds = bounds_of(drawn->shape);
    for (int face = 1; face < faces; face++)
        scale = fmax(scale,
                     n->zones[cluster->zones.at[face]].radius / drawn->shape->rooms[face].radius);
    return fmin(scale * drawn->bounds.radius, widest_cluster);
}

/* Takes a place p to origin + p * scale * 2^exponent. Nesting can outrun the range of doubles. */
typedef struct {
    hd_real_point origin;
    slong scale, exponent;
} frame;

/* The place is first rounded to a multiple of the quantum, a power of two. */
static void locate(hd_real_point *result, const frame *f, hd_xy place, double quantum)
{
    const slong exponent = f->exponent + ilogb(quantum);
    for (int axis = 0; axis < 2; axis++) {
        fmpq *value = axis ? result->y.rational : result->x.rational;
        fmpq_one(value);
        fmpz_set_d(fmpq_numref(value), round((axis ? place.y : place.x) / quantum));
        fmpz_mul_si(fmpq_numref(value), fmpq_numref(value), f->scale);
        if (exponent < 0)
            fmpq_div_2exp(value, value, (ulong)-exponent);
        else
            fmpq_mul_2exp(value, value, (ulong)exponent);
        fmpq_add(value, value, axis ? f->origin.y.rational : f->origin.x.rational);
    }
}

/* A new frame in which the disc `inner` about fills the disc `outer` of the given frame. */
static frame frame_within(const frame *f, hd_circle outer, hd_circle inner)
{
    enum { SCALE_BITS = 10 };
    int exponent;
    const double scale = frexp(0.999 * (double)f->scale * outer.radius / inner.radius, &exponent);
    frame result = {.scale = (slong)ldexp(scale, SCALE_BITS),
                    .exponent = f->exponent + exponent - SCALE_BITS};
    hd_real_point_init(&result.origin);
    locate(&result.origin, f,
           hd_xy_sub(outer.centre,
                     hd_xy_scale(inner.centre, ldexp((double)result.scale, exponent - SCALE_BITS) /
                                                   (double)f->scale)),
           hd_power_below(outer.radius / 4096));
    return result;
}

/* The first lies in the middle, and the others on a spiral round it. */
static void place_members(nesting *n, int zone, const frame *f, hd_circle disc)
{
    const hd_ints *members = &n->description->members.at[zone];
    const double step = 0.7 * disc.radius / sqrt(members->count);
    for (int i = 0; i < members->count; i++) {
        const hd_xy way = {cos(golden_angle * i), sin(golden_angle * i)};
        locate(&n->drawing->points[members->at[i]], f,
               hd_xy_add(disc.centre, hd_xy_scale(way, step * sqrt(i))), hd_power_below(step / 64));
    }
}

typedef struct {
    int zone;
    frame frame;
} open_zone;

typedef HD_VECTOR(open_zone) open_zones;

static void place_cluster(nesting *n, open_zones *open, const guest *visitor, const frame *outer)
{
    const hd_cluster *cluster = &n->description->clusters.at[visitor->cluster];
    const drawn_cluster *drawn = &n->clusters[visitor->cluster];
    const hd_euler_shape *shape = drawn->shape;
    frame f = frame_within(outer, (hd_circle){visitor->disc.centre, visitor->disc.radius - margin},
                           drawn->bounds);
    for (int curve = 0; curve < shape->curves.count; curve++)
        for (int i = 0; i < shape->curves.at[curve].count; i++)
            locate(hd_curve_extend(&n->drawing->curves[cluster->edges.at[curve]]), &f,
                   shape->curves.at[curve].at[i], shape->quantum);
    for (int face = 1; face < cluster->faces.count; face++) {
        const int zone = cluster->zones.at[face];
        HD_PUSH(open,
                (open_zone){zone, frame_within(&f, shape->rooms[face],
                                               (hd_circle){.radius = n->zones[zone].radius})});
    }
    hd_real_point_clear(&f.origin);
}

static void place_all(nesting *n)
{
    open_zones open = {0};
    HD_PUSH(&open, (open_zone){.frame.scale = 1});
    hd_real_point_init(&open.at[0].frame.origin);
    while (open.count) {
        open_zone next = HD_POP(&open);
        const packing *zone = &n->zones[next.zone];
        for (int i = 0; i < zone->guests.count; i++) {
            if (zone->guests.at[i].cluster < 0)
                place_members(n, next.zone, &next.frame, zone->guests.at[i].disc);
            else
                place_cluster(n, &open, &zone->guests.at[i], &next.frame);
        }
        hd_real_point_clear(&next.frame.origin);
    }
    HD_CLEAR(&open);
}

hd_arrangement *hd_euler_draw(const hd_description *description, const hd_cluster_plan *plans,
                              bool *smooth, hd_budget *budget)
{
    const hd_hypergraph *hypergraph = description->hypergraph;
    const int zones = description->zones.count;
    nesting n = {description,
                 plans,
                 HD_NEW(packing, zones),
                 HD_NEW(drawn_cluster, description->clusters.count),
                 hd_arrangement_new(hd_vertex_count(hypergraph), hypergraph->edges.count),
                 .smooth = *smooth,
                 .budget = budget};
    hd_lists hosted = hd_lists_new(zones);
    for (int i = 0; i < description->clusters.count; i++)
        HD_PUSH(&hosted.at[description->clusters.at[i].zones.at[0]], i);
    /* A zone comes before all that lie in more sets, so this goes from the inside outwards. */
    for (int zone = zones - 1; zone >= 0; zone--) {
        const hd_ints *members = &description->members.at[zone];
        if (members->count)
            HD_PUSH(&n.zones[zone].guests,
                    (guest){-1, {.radius = label_radius(hypergraph, members)}});
        for (int i = 0; i < hosted.at[zone].count; i++) {
            const int cluster = hosted.at[zone].at[i];
            const double radius = shape_cluster(&n, cluster) + margin;
            HD_PUSH(&n.zones[zone].guests, (guest){cluster, {.radius = radius}});
        }
    }
    pack(&n.zones[0]);
    place_all(&n);
    int *originals = hd_hypergraph_originals(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++)
        if (originals[e] != e)
            hd_curve_set(&n.drawing->curves[e], &n.drawing->curves[originals[e]]);
    free(originals);
    for (int zone = 0; zone < zones; zone++)
        HD_CLEAR(&n.zones[zone].guests);
    for (int i = 0; i < description->clusters.count; i++)
        hd_euler_shape_clear(&n.clusters[i].own);
    hd_lists_clear(&hosted);
    free(n.zones);
    free(n.clusters);
    *smooth &= !n.rough;
    return n.drawing;
}
