/* A move changes one free choice of a plan and constructs again what depends on it, or maps the
 * whole plane projectively; either keeps the carriers straight. A point may jump over a segment,
 * since only where it lands is measured, so the order of the points and the crossings can change.
 * A new plan is drawn every few moves, which lets every point be the free one in its turn. */
#include "decode/segments/anneal.h"

#include "decode/segments/ruler_plan.h"

#include <string.h>

enum { MOVES_PER_PLAN = 16, PLANS_PER_PROJECTION = 2, MOVES_PER_POINT = 2500, MOST_RUNS = 6 };
static const long all_work = 240000000, least_run_work = 40000000;
static const double crossing_price = 1.5, barred_crossing_price = 12;
static const double first_temperature = 3, last_temperature = 0.01;

typedef struct {
    hd_segment_layout *layout;
    hd_random *random;
    hd_ruler_plan plan;
    hd_xy *spare; /* the other of the old and the new positions */
    bool *moved, *segment_moved;
    double price;     /* of a crossing */
    bool never_cross; /* a move may not add a crossing at any price */
    double temperature;
    long work;
} annealer;

typedef struct {
    hd_xy *at;
    hd_projection projection;
} snapshot;

static void save(snapshot *result, const hd_segment_layout *layout)
{
    memcpy(result->at, layout->at, (size_t)layout->node_count * sizeof *layout->at);
    result->projection = layout->projection;
}

static void restore(hd_segment_layout *layout, const snapshot *saved)
{
    memcpy(layout->at, saved->at, (size_t)layout->node_count * sizeof *layout->at);
    layout->projection = saved->projection;
    hd_segment_layout_trim_all(layout);
}

double hd_segment_layout_badness(const hd_segment_layout *layout, bool crossing_free)
{
    const hd_segment_layout_cost cost = hd_segment_layout_measure(layout, NULL, NULL);
    if (isnan(cost.clutter) || (crossing_free && cost.crossings > 0))
        return INFINITY;
    return cost.clutter + crossing_price * cost.crossings;
}

static bool accepts(annealer *state, hd_segment_layout_cost before, hd_segment_layout_cost after)
{
    state->work += before.work + after.work;
    if (state->never_cross && after.crossings > before.crossings)
        return false;
    const double rise =
        after.clutter - before.clutter + state->price * (after.crossings - before.crossings);
    return rise <= -state->temperature * log(1 - hd_random_unit(state->random));
}

/* Between -1 and 1. */
static double wobble(annealer *state)
{
    return 2 * hd_random_unit(state->random) - 1;
}

/* From 1 down to a small fraction, evenly on a logarithmic scale; smaller as the run cools. */
static double stride(annealer *state)
{
    return pow(state->temperature / (30 * first_temperature), hd_random_unit(state->random));
}

static void swap_positions(annealer *state)
{
    hd_segment_layout *layout = state->layout;
    hd_xy *held = layout->at;
    layout->at = state->spare;
    state->spare = held;
    for (int s = 0; s < layout->segments.count; s++)
        if (state->segment_moved[s])
            hd_segment_layout_trim(layout, s);
}

/* Constructs into `spare` all that depends on the step `first`, and marks it. */
static void follow_plan(annealer *state, int first)
{
    const hd_segment_layout *layout = state->layout;
    memset(state->moved, 0, (size_t)layout->node_count * sizeof *state->moved);
    memset(state->segment_moved, 0, (size_t)layout->segments.count * sizeof *state->segment_moved);
    for (int i = first; i < state->plan.steps.count; i++) {
        const hd_plan_step *step = &state->plan.steps.at[i];
        bool moves = i == first;
        for (int k = 0; k < step->line_count; k++)
            moves = moves || state->moved[step->lines[k].from] || state->moved[step->lines[k].to];
        if (!moves)
            continue;
        state->moved[step->node] = true;
        state->spare[step->node] = hd_plan_step_place(step, state->spare);
        if (step->node < layout->point_count)
            for (int k = 0; k < layout->segments_of.at[step->node].count; k++)
                state->segment_moved[layout->segments_of.at[step->node].at[k]] = true;
    }
}

static void try_one_choice(annealer *state)
{
    hd_segment_layout *layout = state->layout;
    const int index = hd_random_below(state->random, state->plan.steps.count);
    hd_plan_step *step = &state->plan.steps.at[index];
    if (step->line_count == 2)
        return;
    const double old_share = step->share, reach = 2 * layout->radius * stride(state);
    memcpy(state->spare, layout->at, (size_t)layout->node_count * sizeof *layout->at);
    if (step->line_count == 1) {
        step->share +=
            reach * wobble(state) /
            hd_xy_distance(layout->at[step->lines[0].from], layout->at[step->lines[0].to]);
    } else {
        state->spare[step->node].x += reach * wobble(state);
        state->spare[step->node].y += reach * wobble(state);
    }
    follow_plan(state, index);

    const hd_segment_layout_cost before =
        hd_segment_layout_measure(layout, state->moved, state->segment_moved);
    swap_positions(state);
    if (!accepts(state, before,
                 hd_segment_layout_measure(layout, state->moved, state->segment_moved))) {
        swap_positions(state);
        step->share = old_share;
    }
}

static void try_projection(annealer *state)
{
    hd_segment_layout *layout = state->layout;
    const double size = stride(state), unit[3] = {1, 1, layout->radius};
    const double turn = hd_random_below(state->random, 3) == 0 ? size * wobble(state) : 0;
    hd_projection map = {{{cos(turn), -sin(turn), 0}, {sin(turn), cos(turn), 0}, {0, 0, 1}}};
    for (int i = 0; turn == 0 && i < 3; i++)
        for (int j = 0; j < 3; j++)
            if (hd_random_below(state->random, 3) == 0)
                map.at[i][j] += 2 * size * wobble(state) * unit[j] / unit[i];

    snapshot old = {.at = state->spare};
    save(&old, layout);
    const hd_segment_layout_cost before = hd_segment_layout_measure(layout, NULL, NULL);
    hd_segment_layout_project(layout, &map);
    if (!accepts(state, before, hd_segment_layout_measure(layout, NULL, NULL)))
        restore(layout, &old);
}

static void run(annealer *state, long most_work, hd_budget *budget)
{
    const long start = state->work;
    const int most_plans = MOVES_PER_POINT * state->layout->point_count / MOVES_PER_PLAN;
    for (int plans = 0; !hd_budget_spent(budget); plans++) {
        const double progress =
            fmax((double)plans / most_plans, (double)(state->work - start) / (double)most_work);
        if (progress >= 1)
            return;
        state->temperature =
            first_temperature * pow(last_temperature / first_temperature, progress);
        if (plans % PLANS_PER_PROJECTION == 0)
            try_projection(state);
        hd_ruler_plan_choose(&state->plan, state->layout, hd_random_unit(state->random),
                             state->random);
        for (int move = 0; move < MOVES_PER_PLAN && state->plan.steps.count > 0; move++)
            try_one_choice(state);
    }
}

void hd_segment_layout_anneal(hd_segment_layout *layout, bool crossing_free, hd_random *random,
                              hd_budget *budget)
{
    annealer state = {.layout = layout,
                      .random = random,
                      .spare = HD_NEW(hd_xy, layout->node_count),
                      .moved = HD_NEW(bool, layout->node_count),
                      .segment_moved = HD_NEW(bool, layout->segments.count),
                      .price = crossing_free ? barred_crossing_price : crossing_price};
    snapshot best = {.at = HD_NEW(hd_xy, layout->node_count)};
    save(&best, layout);
    double least = hd_segment_layout_badness(layout, crossing_free);
    for (int runs = 0; runs < MOST_RUNS && all_work - state.work >= least_run_work; runs++) {
        /* The first run is sure to end without crossings. The later ones may pass through some on
         * their way to a better embedding, and are dropped if any remain. */
        state.never_cross = crossing_free && runs == 0;
        run(&state, all_work - state.work, budget);
        const double badness = hd_segment_layout_badness(layout, crossing_free);
        if (badness < least) {
            least = badness;
            save(&best, layout);
        }
        restore(layout, &best);
    }
    free(best.at);
    free(state.spare);
    free(state.moved);
    free(state.segment_moved);
    hd_ruler_plan_clear(&state.plan);
}
