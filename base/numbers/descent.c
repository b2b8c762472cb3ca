#include "base/numbers/descent.h"

#include <string.h>

enum { MEMORY = 6, MOST_HALVINGS = 40, HALVINGS_TO_FORGET = 4, GAIN_WINDOW = 5 };
static const double NEGLIGIBLE = 1e-14, FIRST_SCALE = 0.2, STIFF_SCALE = 0.6;

typedef struct {
    int count;
    hd_slope *slopes, *trial_slopes;
    hd_xy *trial, *direction;
    hd_xy *moves[MEMORY], *changes[MEMORY]; /* of the points and of the gradient, in a ring */
    double curvatures[MEMORY];
    int stored; /* since the ring was last emptied */
} history;

static double dot(const hd_xy *a, const hd_xy *b, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++)
        sum += hd_xy_dot(a[i], b[i]);
    return sum;
}

/* result = a + factor * b */
static void combine(hd_xy *result, const hd_xy *a, double factor, const hd_xy *b, int count)
{
    for (int i = 0; i < count; i++)
        result[i] = hd_xy_add(a[i], hd_xy_scale(b[i], factor));
}

/* The gradient times the estimated inverse Hessian. */
static void find_direction(history *h, const hd_springs *coupling)
{
    const int count = h->count, oldest = HD_MAX(h->stored - MEMORY, 0);
    double shares[MEMORY] = {0}, scale = FIRST_SCALE;
    for (int i = 0; i < count; i++)
        h->direction[i] = h->slopes[i].gradient;
    for (int age = h->stored - 1; age >= oldest; age--) {
        const int i = age % MEMORY;
        shares[i] = dot(h->moves[i], h->direction, count) / h->curvatures[i];
        combine(h->direction, h->direction, -shares[i], h->changes[i], count);
        if (age == h->stored - 1)
            scale = h->curvatures[i] / dot(h->changes[i], h->changes[i], count);
    }
    if (coupling) {
        memcpy(h->trial, h->direction, (size_t)count * sizeof *h->trial);
        hd_springs_yield(h->trial, coupling);
    }
    for (int i = 0; i < count; i++) {
        const double stiffness = h->slopes[i].stiffness;
        h->direction[i] =
            hd_xy_scale(h->direction[i], stiffness > 0 ? STIFF_SCALE / stiffness : scale);
    }
    if (coupling)
        combine(h->direction, h->direction, 1, h->trial, count);
    for (int age = oldest; age < h->stored; age++) {
        const int i = age % MEMORY;
        const double back = dot(h->changes[i], h->direction, count) / h->curvatures[i];
        combine(h->direction, h->direction, shares[i] - back, h->moves[i], count);
    }
}

static double measure(hd_slope *slopes, const hd_xy *points, const hd_descent *descent)
{
    memset(slopes, 0, (size_t)descent->count * sizeof *slopes);
    return descent->energy(slopes, points, descent->context);
}

static void accept_trial(hd_xy *points, history *h)
{
    const int newest = h->stored % MEMORY;
    for (int i = 0; i < h->count; i++) {
        h->moves[newest][i] = hd_xy_sub(h->trial[i], points[i]);
        h->changes[newest][i] = hd_xy_sub(h->trial_slopes[i].gradient, h->slopes[i].gradient);
        points[i] = h->trial[i];
        h->slopes[i] = h->trial_slopes[i];
    }
    h->curvatures[newest] = dot(h->moves[newest], h->changes[newest], h->count);
    h->stored = h->curvatures[newest] > 0 ? h->stored + 1 : 0;
}

static bool step_down(hd_xy *points, double *energy, history *h, const hd_descent *descent)
{
    find_direction(h, descent->coupling);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        combine(h->trial, points, -ldexp(1, -halvings), h->direction, h->count);
        const double reached = measure(h->trial_slopes, h->trial, descent);
        if (reached < *energy) {
            *energy = reached;
            /* What was learnt misleads where the ground changes so fast. */
            if (halvings >= HALVINGS_TO_FORGET)
                h->stored = 0;
            accept_trial(points, h);
            return true;
        }
    }
    return false;
}

double hd_descend(hd_xy *points, const hd_descent *descent)
{
    const size_t count = (size_t)descent->count;
    hd_xy *vectors = HD_NEW(hd_xy, (2 + 2 * MEMORY) * count);
    hd_slope *slopes = HD_NEW(hd_slope, 2 * count);
    history h = {.count = descent->count,
                 .slopes = slopes,
                 .trial_slopes = slopes + count,
                 .trial = vectors,
                 .direction = vectors + count};
    for (size_t i = 0; i < MEMORY; i++) {
        h.moves[i] = vectors + (2 + 2 * i) * count;
        h.changes[i] = h.moves[i] + count;
    }
    double energy = measure(h.slopes, points, descent), earlier = energy;
    for (int step = 1; step <= descent->most_steps && isfinite(energy) && energy > NEGLIGIBLE;
         step++) {
        if (hd_budget_spent(descent->budget) || !step_down(points, &energy, &h, descent))
            break;
        if (step % GAIN_WINDOW == 0) {
            if (earlier - energy < descent->least_gain * energy)
                break;
            earlier = energy;
        }
    }
    free(slopes);
    free(vectors);
    return energy;
}
