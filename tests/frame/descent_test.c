#include "tests/support/testing.h"

#include "base/numbers/descent.h"

enum { POINTS = 20 };

static double weight_of(int point)
{
    return pow(1.6, point);
}

/* Pulls point i to (i, -i). The context says whether the stiffness is told. */
static double springs(hd_slope *slopes, const hd_xy *points, void *tells_stiffness)
{
    double energy = 0;
    for (int i = 0; i < POINTS; i++) {
        const hd_xy pull = hd_xy_sub(points[i], (hd_xy){i, -i});
        energy += weight_of(i) * hd_xy_dot(pull, pull) / 2;
        hd_slope_add(&slopes[i], hd_xy_scale(pull, weight_of(i)));
        slopes[i].stiffness += *(const bool *)tells_stiffness ? weight_of(i) : 0;
    }
    return energy;
}

static double error_after(int steps, bool tells_stiffness)
{
    hd_xy points[POINTS] = {{5, 5}};
    hd_descend(points,
               &(hd_descent){springs, &tells_stiffness, POINTS, steps, 0, &(hd_budget){0}, NULL});
    double error = 0;
    for (int i = 0; i < POINTS; i++)
        error = fmax(error, hd_xy_distance(points[i], (hd_xy){i, -i}));
    return error;
}

static void the_minimum_is_found_and_stiffness_saves_steps(void **state)
{
    (void)state;
    assert_true(error_after(3000, false) < 1e-4);
    assert_true(error_after(20, true) < 1e-4);
    assert_true(error_after(20, false) > 0.1);
}

/* Pulls towards x = 10, but is infinite from x = 1 on. */
static double walled(hd_slope *slopes, const hd_xy *points, void *context)
{
    (void)context;
    hd_slope_add(slopes, (hd_xy){2 * (points->x - 10), 0});
    return points->x < 1 ? (points->x - 10) * (points->x - 10) : (double)INFINITY;
}

static void a_point_stops_short_of_infinite_energy(void **state)
{
    (void)state;
    hd_xy point = {0, 0};
    const double energy =
        hd_descend(&point, &(hd_descent){walled, NULL, 1, 100, 0, &(hd_budget){0}, NULL});
    assert_true(point.x > 0.99 && point.x < 1 && energy < 81.2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_minimum_is_found_and_stiffness_saves_steps),
        cmocka_unit_test(a_point_stops_short_of_infinite_energy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
