#include "decode/segments/ruler_plan.h"

/* Elements are the points, and after them the carriers. */
typedef struct {
    const hd_segment_layout *layout;
    int *degree;      /* among the elements that are not peeled */
    int *peeled_at;   /* or the number of elements, for the core */
    hd_ints ready[2]; /* points and carriers of degree at most 2 */
    hd_ints order;
} peeling;

static bool is_carrier(const hd_segment_layout *layout, int element)
{
    return element >= layout->point_count;
}

static const hd_ints *neighbours_of(const hd_segment_layout *layout, int element)
{
    return is_carrier(layout, element) ? &layout->carriers.at[element - layout->point_count]
                                       : &layout->carriers_of.at[element];
}

static int neighbour(const hd_segment_layout *layout, int element, int index)
{
    return neighbours_of(layout, element)->at[index] +
           (is_carrier(layout, element) ? 0 : layout->point_count);
}

static void peel(peeling *state, double line_freedom, hd_random *random)
{
    const hd_segment_layout *layout = state->layout;
    while (state->ready[0].count + state->ready[1].count > 0) {
        const bool take_point =
            state->ready[1].count == 0 ||
            (state->ready[0].count > 0 && hd_random_unit(random) < line_freedom);
        hd_ints *ready = &state->ready[!take_point];
        const int index = hd_random_below(random, ready->count), element = ready->at[index];
        ready->at[index] = ready->at[ready->count - 1];
        ready->count--;
        state->peeled_at[element] = state->order.count;
        HD_PUSH(&state->order, element);
        for (int i = 0; i < neighbours_of(layout, element)->count; i++) {
            const int other = neighbour(layout, element, i);
            if (--state->degree[other] == 2)
                HD_PUSH(&state->ready[is_carrier(layout, other)], other);
        }
    }
}

/* Up to two neighbours that are placed before the element, or that are in the core with it. */
static int find_parents(int parents[2], const peeling *state, int element)
{
    int count = 0;
    for (int i = 0; count < 2 && i < neighbours_of(state->layout, element)->count; i++) {
        const int other = neighbour(state->layout, element, i);
        if (state->peeled_at[other] >= state->peeled_at[element])
            parents[count++] = other;
    }
    return count;
}

/* A carrier short of earlier points runs through handles, put on its outermost points. */
static hd_plan_line draw_carrier(hd_ruler_plan *plan, hd_segment_layout *layout,
                                 const peeling *state, int element)
{
    const hd_ints *points = neighbours_of(layout, element);
    int anchors[2] = {0};
    int count = find_parents(anchors, state, element);
    for (int last = count > 0 ? anchors[0] : points->at[0]; count < 2; count++) {
        const int handle = layout->point_count + 2 * (element - layout->point_count) + count;
        last = hd_segment_layout_farthest(layout, points, last);
        layout->at[handle] = layout->at[last];
        anchors[count] = handle;
        HD_PUSH(&plan->steps, (hd_plan_step){.node = handle});
    }
    return (hd_plan_line){anchors[0], anchors[1]};
}

static hd_plan_step draw_point(const hd_segment_layout *layout, const peeling *state,
                               const hd_plan_line *lines, int point)
{
    int parents[2];
    hd_plan_step step = {.node = point, .line_count = find_parents(parents, state, point)};
    for (int i = 0; i < step.line_count; i++)
        step.lines[i] = lines[parents[i] - layout->point_count];
    if (step.line_count == 1) {
        const hd_xy from = layout->at[step.lines[0].from];
        const hd_xy along = hd_xy_sub(layout->at[step.lines[0].to], from);
        step.share = hd_xy_dot(hd_xy_sub(layout->at[point], from), along) / hd_xy_dot(along, along);
    }
    return step;
}

void hd_ruler_plan_choose(hd_ruler_plan *plan, hd_segment_layout *layout, double line_freedom,
                          hd_random *random)
{
    const int count = layout->point_count + layout->carriers.count;
    peeling state = {
        .layout = layout, .degree = HD_NEW(int, count), .peeled_at = hd_filled(count, count)};
    for (int element = 0; element < count; element++) {
        state.degree[element] = neighbours_of(layout, element)->count;
        if (state.degree[element] <= 2)
            HD_PUSH(&state.ready[is_carrier(layout, element)], element);
    }
    peel(&state, line_freedom, random);

    plan->core.count = plan->steps.count = 0;
    for (int element = 0; element < count; element++)
        if (state.peeled_at[element] == count)
            HD_PUSH(is_carrier(layout, element) ? &state.order : &plan->core, element);
    hd_plan_line *lines = HD_NEW(hd_plan_line, layout->carriers.count);
    while (state.order.count > 0) {
        const int element = HD_POP(&state.order);
        if (is_carrier(layout, element))
            lines[element - layout->point_count] = draw_carrier(plan, layout, &state, element);
        else
            HD_PUSH(&plan->steps, draw_point(layout, &state, lines, element));
    }
    free(lines);
    free(state.degree);
    free(state.peeled_at);
    HD_CLEAR(&state.ready[0]);
    HD_CLEAR(&state.ready[1]);
    HD_CLEAR(&state.order);
}

void hd_ruler_plan_clear(hd_ruler_plan *plan)
{
    HD_CLEAR(&plan->core);
    HD_CLEAR(&plan->steps);
}

hd_xy hd_plan_step_place(const hd_plan_step *step, const hd_xy *at)
{
    if (step->line_count == 0)
        return at[step->node];
    const hd_xy from = at[step->lines[0].from], to = at[step->lines[0].to];
    if (step->line_count == 1)
        return hd_xy_mix(from, to, step->share);
    const hd_xy origin = at[step->lines[1].from], along = hd_xy_sub(at[step->lines[1].to], origin);
    const double start = hd_xy_cross(along, hd_xy_sub(from, origin));
    const double end = hd_xy_cross(along, hd_xy_sub(to, origin));
    return hd_xy_mix(from, to, start / (start - end));
}
