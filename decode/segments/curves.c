#include "decode/segments/curves.h"

#include "instances/hypergraph/repeats.h"

enum { FIRST_PRECISION = 128, MOST_PRECISION = 1 << 20, STUB_LENGTH_BITS = 4 };

/* Two stubs that each reach less than half way cannot meet. */
static const double stub_reach = 0.45;
/* A distance in doubles is trusted down to this share of the largest coordinate. */
static const double resolution = 1e-9;

typedef struct {
    int from, to; /* vertices; the same one twice stands for its point */
    int edge;     /* or -1 for a point */
} obstacle;

typedef struct {
    hd_arrangement *drawing;
    const hd_hypergraph *hypergraph;
    HD_VECTOR(obstacle) obstacles;
    hd_xy *rough; /* by vertex; NULL until a stub needs them */
    double extent;
} layout;

static obstacle trim(const hd_arrangement *drawing, const hd_ints *members, int edge)
{
    obstacle ends = {members->at[0], members->at[0], edge};
    for (int i = 1; i < members->count; i++) {
        const hd_real_point *point = &drawing->points[members->at[i]];
        if (hd_real_point_compare(point, &drawing->points[ends.from]) < 0)
            ends.from = members->at[i];
        if (hd_real_point_compare(point, &drawing->points[ends.to]) > 0)
            ends.to = members->at[i];
    }
    return ends;
}

static void enclose_difference(arb_ptr result, const hd_real_point *p, const hd_real_point *q,
                               slong precision)
{
    arb_t term;
    arb_init(term);
    for (int axis = 0; axis < 2; axis++) {
        hd_real_get_arb(result + axis, axis ? &p->y : &p->x, precision);
        hd_real_get_arb(term, axis ? &q->y : &q->x, precision);
        arb_sub(result + axis, result + axis, term, precision);
    }
    arb_clear(term);
}

/* Encloses a lower bound that is near the distance from p to the segment ab: the largest of the
 * distance from the line and the distances beyond either end. */
static void enclose_distance(arb_t result, const hd_real_point *p, const hd_real_point *a,
                             const hd_real_point *b, slong precision)
{
    arb_ptr balls = _arb_vec_init(7);
    arb_ptr from_a = balls, from_b = balls + 2, along = balls + 4, term = balls + 6;
    enclose_difference(from_a, p, a, precision);
    if (a == b) {
        arb_hypot(result, from_a, from_a + 1, precision);
    } else {
        enclose_difference(from_b, p, b, precision);
        enclose_difference(along, b, a, precision);
        arb_mul(result, from_a, along + 1, precision);
        arb_submul(result, from_a + 1, along, precision);
        arb_abs(result, result);
        arb_dot(term, NULL, 1, from_a, 1, along, 1, 2, precision);
        arb_max(result, result, term, precision);
        arb_dot(term, NULL, 0, from_b, 1, along, 1, 2, precision);
        arb_max(result, result, term, precision);
        arb_hypot(term, along, along + 1, precision);
        arb_div(result, result, term, precision);
    }
    _arb_vec_clear(balls, 7);
}

/* False if the point seems to be on the obstacle, so that the drawing is wrong anyway. */
static bool lower_to_fine_distance(arf_t least, const layout *plan, int vertex, obstacle other)
{
    const hd_real_point *points = plan->drawing->points;
    arb_t distance;
    arb_init(distance);
    bool known = false;
    for (slong precision = FIRST_PRECISION; !known && precision <= MOST_PRECISION; precision *= 4) {
        enclose_distance(distance, &points[vertex], &points[other.from], &points[other.to],
                         precision);
        known = arb_is_positive(distance) && arb_rel_accuracy_bits(distance) > 16;
    }
    if (known)
        arf_min(least, least, arb_midref(distance));
    arb_clear(distance);
    return known;
}

static bool is_at(const layout *plan, obstacle other, int vertex)
{
    return other.edge < 0 ? other.from == vertex
                          : hd_hyperedge_has(&plan->hypergraph->edges.at[other.edge], vertex);
}

/* The distance to the nearest other point or foreign segment, or a little less; 1 if none. */
static void measure_clearance(arf_t result, const layout *plan, int vertex)
{
    const bool in_range = plan->extent > 0x1p-200 && plan->extent < 0x1p200;
    double rough_least = INFINITY;
    arf_pos_inf(result);
    for (int i = 0; i < plan->obstacles.count; i++) {
        const obstacle other = plan->obstacles.at[i];
        if (is_at(plan, other, vertex))
            continue;
        const double distance = hd_xy_segment_distance(plan->rough[vertex], plan->rough[other.from],
                                                       plan->rough[other.to]);
        if (in_range && distance > resolution * plan->extent)
            rough_least = fmin(rough_least, distance);
        else if (!lower_to_fine_distance(result, plan, vertex, other))
            break;
    }
    if (arf_cmp_d(result, rough_least) > 0)
        arf_set_d(result, rough_least);
    if (!arf_is_finite(result))
        arf_one(result);
}

/* The four directions of a metro map, then four between them, then ever new ones. */
static hd_xy stub_direction(int index)
{
    static const hd_xy first[] = {{1, 0}, {0, 1},  {1, 1}, {1, -1},
                                  {2, 1}, {2, -1}, {1, 2}, {1, -2}};
    return index < HD_LENGTH(first) ? first[index] : (hd_xy){index, 1};
}

/* The sine of the angle to the nearest segment at the vertex; 0 if exactly parallel to one. */
static double direction_room(const layout *plan, const hd_ints *segments, hd_xy direction)
{
    hd_real_point beside;
    hd_real_point_init(&beside);
    double room = 1;
    for (int i = 0; room > 0 && i < segments->count; i++) {
        const obstacle segment = plan->obstacles.at[segments->at[i]];
        const hd_real_point *from = &plan->drawing->points[segment.from];
        hd_real_point_set_si(&beside, (slong)direction.x, (slong)direction.y);
        hd_real_add(&beside.x, &beside.x, &from->x);
        hd_real_add(&beside.y, &beside.y, &from->y);
        const hd_xy along = hd_xy_sub(plan->rough[segment.to], plan->rough[segment.from]);
        const double sine = fabs(hd_xy_cross(hd_xy_unit(along), hd_xy_unit(direction)));
        room = hd_real_point_turn(from, &plan->drawing->points[segment.to], &beside) == 0
                   ? 0
                   : fmin(room, fmax(sine, resolution));
    }
    hd_real_point_clear(&beside);
    return room;
}

static hd_xy choose_direction(const layout *plan, int vertex)
{
    hd_ints segments = {0};
    for (int i = 0; i < plan->obstacles.count; i++) {
        const obstacle other = plan->obstacles.at[i];
        if (other.from != other.to && is_at(plan, other, vertex))
            HD_PUSH(&segments, i);
    }
    int best = 0;
    double most_room = 0;
    for (int index = 0; index < 8 || most_room == 0; index++) {
        const double room = direction_room(plan, &segments, stub_direction(index));
        if (room > 1.25 * most_room) {
            best = index;
            most_room = room;
        }
    }
    HD_CLEAR(&segments);
    return stub_direction(best);
}

static void draw_stub(hd_curve *curve, const layout *plan, int vertex)
{
    const hd_xy direction = choose_direction(plan, vertex);
    arf_t length, factor;
    arf_init(length);
    arf_init(factor);
    measure_clearance(length, plan, vertex);
    arf_set_d(factor, stub_reach / hd_xy_length(direction));
    arf_mul(length, length, factor, STUB_LENGTH_BITS, ARF_RND_DOWN);
    hd_real step;
    hd_real_init(&step);
    arf_get_fmpq(step.rational, length);
    for (slong side = -1; side <= 1; side += 2) {
        hd_real_point *end = hd_curve_extend(curve);
        hd_real_point_set_si(end, side * (slong)direction.x, side * (slong)direction.y);
        hd_real_mul(&end->x, &end->x, &step);
        hd_real_mul(&end->y, &end->y, &step);
        hd_real_add(&end->x, &end->x, &plan->drawing->points[vertex].x);
        hd_real_add(&end->y, &end->y, &plan->drawing->points[vertex].y);
    }
    hd_real_clear(&step);
    arf_clear(length);
    arf_clear(factor);
}

static void add_points_as_obstacles(layout *plan)
{
    plan->rough = HD_NEW(hd_xy, plan->drawing->point_count);
    for (int v = 0; v < plan->drawing->point_count; v++) {
        plan->rough[v] = hd_real_point_get_xy(&plan->drawing->points[v]);
        plan->extent = fmax(plan->extent, fmax(fabs(plan->rough[v].x), fabs(plan->rough[v].y)));
        HD_PUSH(&plan->obstacles, (obstacle){v, v, -1});
    }
}

bool hd_segment_curves(hd_arrangement *drawing, const hd_hypergraph *hypergraph, hd_budget *budget)
{
    layout plan = {.drawing = drawing, .hypergraph = hypergraph};
    int *original = hd_hypergraph_originals(hypergraph);
    for (int e = 0; e < drawing->curve_count; e++) {
        hd_curve_clear(&drawing->curves[e]);
        if (original[e] != e || hypergraph->edges.at[e].members.count < 2)
            continue;
        const obstacle ends = trim(drawing, &hypergraph->edges.at[e].members, e);
        hd_curve_add(&drawing->curves[e], &drawing->points[ends.from]);
        hd_curve_add(&drawing->curves[e], &drawing->points[ends.to]);
        HD_PUSH(&plan.obstacles, ends);
    }
    bool finished = true;
    for (int e = 0; finished && e < drawing->curve_count; e++) {
        const hd_ints *members = &hypergraph->edges.at[e].members;
        if (original[e] != e) {
            hd_curve_set(&drawing->curves[e], &drawing->curves[original[e]]);
        } else if (members->count == 1) {
            if (!plan.rough)
                add_points_as_obstacles(&plan);
            draw_stub(&drawing->curves[e], &plan, members->at[0]);
            finished = !hd_budget_spent(budget);
        }
    }
    free(original);
    free(plan.rough);
    HD_CLEAR(&plan.obstacles);
    return finished;
}
