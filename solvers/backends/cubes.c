#include "solvers/backends/cubes.h"

int hd_cube_count(const hd_lists *ladders)
{
    int count = 1;
    for (int i = 0; i < ladders->count; i++)
        count *= ladders->at[i].count + 1;
    return count;
}

hd_ints hd_cube_literals(const hd_lists *ladders, int cube)
{
    hd_ints literals = {0};
    for (int i = 0; cube != HD_WHOLE_FORMULA && i < ladders->count; i++) {
        const hd_ints *ladder = &ladders->at[i];
        const int rung = cube % (ladder->count + 1);
        cube /= ladder->count + 1;
        if (rung > 0)
            HD_PUSH(&literals, ladder->at[rung - 1]);
        if (rung < ladder->count)
            HD_PUSH(&literals, -ladder->at[rung]);
    }
    return literals;
}

void hd_cubes_split(hd_cubes *cubes, const hd_lists *ladders)
{
    for (int left = hd_cube_count(ladders); left > 0; left--)
        HD_PUSH(&cubes->states, (hd_cube_state){0});
}

void hd_cubes_clear(hd_cubes *cubes)
{
    HD_CLEAR(&cubes->states);
}

static bool is_free(const hd_cubes *cubes, int cube)
{
    return cube >= 0 && cube < cubes->states.count && !cubes->states.at[cube].refuted &&
           cubes->states.at[cube].solvers == 0;
}

/* Or -1 if no cube is free. */
static int middle_of_longest_free_run(const hd_cubes *cubes)
{
    int middle = -1;
    for (int cube = 0, run = 0, longest = 0; cube < cubes->states.count; cube++) {
        run = is_free(cubes, cube) ? run + 1 : 0;
        if (run > longest) {
            longest = run;
            middle = cube - run / 2;
        }
    }
    return middle;
}

static int least_taken(const hd_cubes *cubes)
{
    const hd_cube_state *states = cubes->states.at;
    int best = -1;
    for (int cube = 0; cube < cubes->states.count; cube++)
        if (!states[cube].refuted && (best < 0 || states[cube].solvers < states[best].solvers))
            best = cube;
    return best;
}

/* What a solver has learnt serves it best in the same cube, and next best in a neighbour. */
static int choose(const hd_cubes *cubes, int previous)
{
    if (previous != HD_WHOLE_FORMULA) {
        if (is_free(cubes, previous))
            return previous;
        if (is_free(cubes, previous + 1))
            return previous + 1;
        if (is_free(cubes, previous - 1))
            return previous - 1;
    }
    const int apart = middle_of_longest_free_run(cubes);
    if (apart >= 0)
        return apart;
    const bool still_open = previous != HD_WHOLE_FORMULA && !cubes->states.at[previous].refuted;
    return still_open ? previous : least_taken(cubes);
}

int hd_cubes_take(hd_cubes *cubes, int previous)
{
    if (cubes->states.count == 0)
        return HD_WHOLE_FORMULA;
    const int cube = choose(cubes, previous);
    cubes->states.at[cube].solvers++;
    return cube;
}

void hd_cubes_put_back(hd_cubes *cubes, int cube)
{
    if (cube != HD_WHOLE_FORMULA)
        cubes->states.at[cube].solvers--;
}

void hd_cubes_refute(hd_cubes *cubes, int cube)
{
    if (cube != HD_WHOLE_FORMULA)
        cubes->states.at[cube].refuted = true;
    if (cube == HD_WHOLE_FORMULA || least_taken(cubes) < 0)
        cubes->all_refuted = true;
}
