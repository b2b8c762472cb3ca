/* All the model's turns together leave the points little choice, so a descent from random places
 * seldom gets stuck. Once they are roughly in place, only the definition's demands are kept. */
#include "solvers/segments/stretch.h"

enum { MOST_STEPS = 150 };
static const double LEAST_GAIN = 0.03, AREA_MARGIN = 2;

typedef struct {
    int a, b, c;
    bool collinear; /* else a left turn */
} turn;

typedef struct {
    HD_VECTOR(turn) turns;
    int count;
    double *work;
} target;

static double measure(hd_slope *slopes, const hd_xy *points, void *context)
{
    const target *goal = context;
    const double margin = AREA_MARGIN / goal->count, weight = 4.0 / goal->count / goal->count;
    double total = 0;
    for (int i = 0; i < goal->turns.count; i++) {
        const turn t = goal->turns.at[i];
        const hd_xy ab = hd_xy_sub(points[t.b], points[t.a]);
        const hd_xy ca = hd_xy_sub(points[t.a], points[t.c]);
        const double area = hd_xy_cross(ca, ab), error = t.collinear ? area : area - margin;
        if (!t.collinear && error >= 0)
            continue;
        total += weight * error * error;
        const hd_xy at_b = hd_xy_scale(hd_xy_normal(ca), 2 * weight * error);
        const hd_xy at_c = hd_xy_scale(hd_xy_normal(ab), 2 * weight * error);
        hd_slope_add(&slopes[t.a], hd_xy_scale(hd_xy_add(at_b, at_c), -1));
        hd_slope_add(&slopes[t.b], at_b);
        hd_slope_add(&slopes[t.c], at_c);
    }
    *goal->work += 2.0 * goal->turns.count;
    return total + hd_roundness_penalty(slopes, points, goal->count);
}

/* No optimisation is needed, and none would work, if the model has all points on one line. */
static hd_real_point *draw_on_one_line(const hd_order_model *order)
{
    const int count = order->chirotope->count;
    hd_real_point *points = hd_real_points_new(count);
    for (int v = 0; v < count; v++) {
        int place = 0;
        for (int u = 0; u < count; u++)
            place +=
                u != v && hd_model_holds(order->model, hd_chirotope_before(order->chirotope, u, v));
        hd_real_point_set_si(&points[v], place, 0);
    }
    return points;
}

hd_real_point *hd_stretch(hd_strain *strain, const hd_order_model *order, int effort,
                          hd_random *random, hd_budget *budget)
{
    const int count = strain->tracks->vertex_count;
    bool flat = true;
    for (int v = 2; v < count; v++)
        flat = flat && hd_chirotope_turn(order->chirotope, order->model, 0, 1, v) == 0;
    if (flat)
        return draw_on_one_line(order);
    target goal = {.count = count, .work = &strain->work};
    hd_xy *rough = HD_NEW(hd_xy, count);
    for (int a = 0; a < count; a++) {
        rough[a] = hd_scattered_point(random);
        for (int b = 0; b < a; b++)
            for (int c = 0; c < b; c++) {
                const int sign = hd_chirotope_turn(order->chirotope, order->model, a, b, c);
                HD_PUSH(&goal.turns, (turn){a, sign < 0 ? c : b, sign < 0 ? b : c, sign == 0});
            }
    }
    hd_descend(rough, &(hd_descent){measure, &goal, count, MOST_STEPS, LEAST_GAIN, budget, NULL});
    hd_real_point *points = hd_settle(strain, rough, effort, random, budget);
    HD_CLEAR(&goal.turns);
    free(rough);
    return points;
}
