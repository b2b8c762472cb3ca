/* The search runs in doubles. Its result is made exact by following a plan once more: free choices
 * are rounded to a grid and all else is constructed, so every incidence holds exactly. The core is
 * the old exact core under a rounded projective map. The coarsest grid that does no harm wins. */
#include "decode/segments/spread.h"

#include "decode/segments/anneal.h"
#include "decode/segments/curves.h"
#include "decode/segments/ruler_plan.h"

enum { PLANS_PER_GRID = 8, MOST_GRID_BITS = 24, MOST_COORDINATE_BITS = 1024, MOST_DEGREE = 4 };
static const double harmless_rise = 1.02;

/* Rounds to a multiple of 2^-bits. */
static void set_rounded(hd_real *result, double value, int bits)
{
    arf_t rounded;
    arf_init(rounded);
    arf_set_d(rounded, round(ldexp(value, bits)));
    arf_mul_2exp_si(rounded, rounded, -bits);
    hd_real_set_si(result, 0);
    if (arf_is_finite(rounded))
        arf_get_fmpq(result->rational, rounded);
    arf_clear(rounded);
}

static void apply_row(hd_real *result, const double row[3], double factor, int bits,
                      const hd_real_point *point)
{
    hd_real term;
    hd_real_init(&term);
    set_rounded(result, row[2] * factor, bits);
    for (int axis = 0; axis < 2; axis++) {
        set_rounded(&term, row[axis] * factor, bits);
        hd_real_mul(&term, &term, axis ? &point->y : &point->x);
        hd_real_add(result, result, &term);
    }
    hd_real_clear(&term);
}

/* Scales the map so that its last row is about 1 at the given point, then rounds it finely enough
 * for coordinates up to `extent`. */
static bool project_core(hd_real_point *nodes, const hd_arrangement *old,
                         const hd_segment_layout *layout, const hd_ints *core, int grid_bits,
                         double scale)
{
    const double(*map)[3] = layout->projection.at;
    double extent = 1, least_weight = INFINITY;
    for (int i = 0; i < core->count; i++) {
        const hd_xy p = hd_real_point_get_xy(&old->points[core->at[i]]);
        extent = fmax(extent, hd_xy_length(p));
        least_weight = fmin(least_weight, fabs(map[2][0] * p.x + map[2][1] * p.y + map[2][2]));
    }
    if (core->count == 0)
        return true;
    if (!(extent < 0x1p100 && least_weight > 0x1p-100 && least_weight < 0x1p100))
        return false;
    const int bits = grid_bits + ilogb(extent) + 1;
    hd_real weight;
    hd_real_init(&weight);
    bool finite = true;
    for (int i = 0; finite && i < core->count; i++) {
        const hd_real_point *point = &old->points[core->at[i]];
        hd_real_point *image = &nodes[core->at[i]];
        apply_row(&weight, map[2], 1 / least_weight, bits, point);
        finite = hd_real_sign(&weight) != 0;
        for (int axis = 0; finite && axis < 2; axis++) {
            hd_real *coordinate = axis ? &image->y : &image->x;
            apply_row(coordinate, map[axis], scale / least_weight, bits, point);
            hd_real_div(coordinate, coordinate, &weight);
        }
    }
    hd_real_clear(&weight);
    return finite;
}

/* (b - a) x (p - a) */
static void set_area(hd_real *result, const hd_real_point *a, const hd_real_point *b,
                     const hd_real_point *p)
{
    hd_real first, second;
    hd_real_init(&first);
    hd_real_init(&second);
    hd_real_sub(&first, &b->x, &a->x);
    hd_real_sub(&second, &p->y, &a->y);
    hd_real_mul(result, &first, &second);
    hd_real_sub(&first, &b->y, &a->y);
    hd_real_sub(&second, &p->x, &a->x);
    hd_real_mul(&first, &first, &second);
    hd_real_sub(result, result, &first);
    hd_real_clear(&first);
    hd_real_clear(&second);
}

/* Puts the point where `line` meets the line through a and b, unless they are parallel. */
static bool intersect(hd_real_point *result, const hd_real_point *nodes, hd_plan_line line,
                      const hd_real_point *a, const hd_real_point *b)
{
    hd_real start, fall;
    hd_real_init(&start);
    hd_real_init(&fall);
    set_area(&start, a, b, &nodes[line.from]);
    set_area(&fall, a, b, &nodes[line.to]);
    hd_real_sub(&fall, &start, &fall);
    const bool meet = hd_real_sign(&fall) != 0;
    if (meet) {
        hd_real_div(&start, &start, &fall);
        hd_real_point_between(result, &nodes[line.from], &nodes[line.to], &start);
    }
    hd_real_clear(&start);
    hd_real_clear(&fall);
    return meet;
}

/* A sliding node goes where its line meets the nearest grid line across it. */
static bool construct(hd_real_point *nodes, const hd_plan_step *step, const hd_xy *at, double scale)
{
    hd_real_point *node = &nodes[step->node];
    if (step->line_count == 2)
        return intersect(node, nodes, step->lines[0], &nodes[step->lines[1].from],
                         &nodes[step->lines[1].to]);
    set_rounded(&node->x, at[step->node].x * scale, 0);
    set_rounded(&node->y, at[step->node].y * scale, 0);
    if (step->line_count == 0)
        return true;
    const hd_xy along = hd_xy_sub(at[step->lines[0].to], at[step->lines[0].from]);
    hd_real_point across;
    hd_real_point_init(&across);
    hd_real_point_set(&across, node);
    hd_real *shifted = fabs(along.x) > fabs(along.y) ? &across.y : &across.x;
    fmpq_add_si(shifted->rational, shifted->rational, 1);
    const bool meet = intersect(node, nodes, step->lines[0], node, &across);
    hd_real_point_clear(&across);
    return meet;
}

static bool is_short(const hd_real *x)
{
    return hd_real_bits(x) <= MOST_COORDINATE_BITS;
}

/* Sets the candidate's points, in units of 1 / scale. */
static bool make_exact(hd_arrangement *candidate, const hd_arrangement *old,
                       const hd_segment_layout *layout, const hd_ruler_plan *plan, int grid_bits,
                       double scale)
{
    hd_real_point *nodes = hd_real_points_new(layout->node_count);
    bool made = project_core(nodes, old, layout, &plan->core, grid_bits, scale);
    for (int i = 0; made && i < plan->steps.count; i++) {
        const hd_real_point *node = &nodes[plan->steps.at[i].node];
        made = construct(nodes, &plan->steps.at[i], layout->at, scale) && is_short(&node->x) &&
               is_short(&node->y);
    }
    for (int v = 0; made && v < layout->point_count; v++)
        hd_real_point_set(&candidate->points[v], &nodes[v]);
    hd_real_points_free(nodes, layout->node_count);
    return made;
}

static double badness_of(const hd_arrangement *candidate, hd_segment_layout *layout, double scale,
                         bool crossing_free)
{
    hd_xy *own = layout->at;
    layout->at = HD_NEW(hd_xy, layout->point_count);
    for (int v = 0; v < layout->point_count; v++)
        layout->at[v] = hd_xy_scale(hd_real_point_get_xy(&candidate->points[v]), 1 / scale);
    hd_segment_layout_trim_all(layout);
    const double badness = hd_segment_layout_badness(layout, crossing_free);
    free(layout->at);
    layout->at = own;
    hd_segment_layout_trim_all(layout);
    return badness;
}

static bool is_worth_spreading(const hd_arrangement *drawing)
{
    if (drawing->point_count < 2 || drawing->point_count > HD_MAX_SPREAD_VERTICES ||
        drawing->curve_count > HD_MAX_SPREAD_HYPEREDGES)
        return false;
    for (int v = 0; v < drawing->point_count; v++)
        for (int axis = 0; axis < 2; axis++) {
            const hd_real *x = axis ? &drawing->points[v].y : &drawing->points[v].x;
            if (!hd_real_is_rational(x) && qqbar_degree(x->algebraic) > MOST_DEGREE)
                return false;
        }
    return true;
}

bool hd_segment_spread(hd_arrangement *drawing, const hd_hypergraph *hypergraph,
                       const hd_options *options, hd_segment_judge *judge, hd_budget *budget)
{
    if (options->layout == HD_LAYOUT_PLAIN || !is_worth_spreading(drawing))
        return false;
    hd_budget for_all = hd_budget_before_check(budget);
    hd_budget for_search = hd_budget_share(&for_all, 0.5);
    hd_random random = {(uint64_t)options->seed};
    hd_segment_layout layout = hd_segment_layout_new(drawing, hypergraph);
    hd_segment_layout_anneal(&layout, options->crossing_free, &random, &for_search);
    const double allowed =
        harmless_rise * hd_segment_layout_badness(&layout, options->crossing_free);

    hd_arrangement *candidate = hd_arrangement_new(drawing->point_count, drawing->curve_count);
    hd_ruler_plan plan = {0};
    bool found = false;
    for (int attempt = 0; isfinite(allowed) && !found &&
                          attempt < PLANS_PER_GRID * MOST_GRID_BITS && !hd_budget_spent(&for_all);
         attempt++) {
        const int grid_bits = attempt / PLANS_PER_GRID;
        const double scale = exp2((double)attempt / PLANS_PER_GRID);
        hd_ruler_plan_choose(&plan, &layout, attempt % 3 / 2.0, &random);
        found = make_exact(candidate, drawing, &layout, &plan, grid_bits, scale) &&
                badness_of(candidate, &layout, scale, options->crossing_free) <= allowed &&
                hd_segment_curves(candidate, hypergraph, &for_all) &&
                judge(hypergraph, candidate, options, &for_all, NULL);
    }
    if (found) {
        const hd_arrangement old = *drawing;
        *drawing = *candidate;
        *candidate = old;
    }
    hd_arrangement_free(candidate);
    hd_ruler_plan_clear(&plan);
    hd_segment_layout_clear(&layout);
    return found;
}
