/* The moves that the springs yield to must balance the forces. */
#include "tests/support/testing.h"

#include "base/numbers/springs.h"
#include "base/random.h"

enum { POINTS = 40, SPRINGS = 120 };

static void the_moves_balance_the_forces(void **state)
{
    hd_random random = {1};
    for (int round = 0; round < scaled(20); round++) {
        hd_springs springs = hd_springs_new(POINTS);
        hd_xy force[POINTS], move[POINTS];
        int from[SPRINGS], to[SPRINGS];
        double strength[SPRINGS];
        for (int p = 0; p < POINTS; p++)
            move[p] = force[p] = (hd_xy){hd_random_unit(&random), -hd_random_unit(&random)};
        for (int i = 0; i < SPRINGS; i++) {
            from[i] = 1 + i % (POINTS - 1);
            to[i] = hd_random_below(&random, from[i]);
            strength[i] = pow(1000, hd_random_unit(&random));
            hd_springs_join(&springs, from[i], to[i], strength[i]);
        }
        springs.ground[round % POINTS] = 2;
        hd_springs_factor(&springs);
        hd_springs_yield(move, &springs);
        force[round % POINTS] =
            hd_xy_sub(force[round % POINTS], hd_xy_scale(move[round % POINTS], 2));
        for (int i = 0; i < SPRINGS; i++) {
            const hd_xy pull = hd_xy_scale(hd_xy_sub(move[from[i]], move[to[i]]), strength[i]);
            force[from[i]] = hd_xy_sub(force[from[i]], pull);
            force[to[i]] = hd_xy_add(force[to[i]], pull);
        }
        for (int p = 0; p < POINTS; p++)
            assert_true(hd_xy_length(force[p]) < 1e-8);
        hd_springs_clear(&springs);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_moves_balance_the_forces)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
