/* A formula split into cubes: cases that can be refuted each on its own.
 *
 * A ladder is a list of variables. An assignment stands on rung r if the first r are true and the
 * next, if there is one, is false. A cube picks a rung of each ladder, and asserts the variables
 * on either side of it. Every assignment stands on some rung of each ladder, so the cubes cover
 * all assignments, whatever the variables mean. */
#ifndef HD_SOLVERS_BACKENDS_CUBES_H
#define HD_SOLVERS_BACKENDS_CUBES_H

#include "base/vector.h"

enum { HD_WHOLE_FORMULA = -1 }; /* as a cube, it asserts nothing */

/* Cubes count from 0, and the rung of the first ladder changes fastest. */
int hd_cube_count(const hd_lists *ladders);
/* A new list. */
hd_ints hd_cube_literals(const hd_lists *ladders, int cube);

typedef struct {
    int solvers; /* that are at work on it */
    bool refuted;
} hd_cube_state;

/* Which cubes are left. If zeroed, the formula is not split yet. The caller does the locking. */
typedef struct {
    HD_VECTOR(hd_cube_state) states;
    bool all_refuted;
} hd_cubes;

/* At most once, and at any time. */
void hd_cubes_split(hd_cubes *cubes, const hd_lists *ladders);
void hd_cubes_clear(hd_cubes *cubes);

/* While not all are refuted: an open cube for a solver whose last was `previous`. No solver ever
 * waits; if all open cubes are taken, it gets one of those. Put it back after each call. */
int hd_cubes_take(hd_cubes *cubes, int previous);
void hd_cubes_put_back(hd_cubes *cubes, int cube);

/* The formula has no model in this cube. Nothing else ever closes one. */
void hd_cubes_refute(hd_cubes *cubes, int cube);

#endif
