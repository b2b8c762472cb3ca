#include "encode/algebra/placement.h"

#include "base/memory.h"

#include <stdlib.h>

static void allocate(hd_placement *placement)
{
    const int count = placement->plan->incidence->point_count;
    placement->vectors = HD_NEW(hd_poly_vector, count);
    placement->placed = HD_NEW(bool, count);
    for (int point = 0; point < count; point++)
        hd_poly_vector_init(&placement->vectors[point], placement->ring);
}

void hd_placement_init(hd_placement *placement, const hd_construction *plan, hd_ring *ring)
{
    *placement = (hd_placement){.plan = plan, .ring = ring, .placed_count = plan->frame_size};
    allocate(placement);
    for (int corner = 0; corner < plan->frame_size; corner++) {
        placement->placed[plan->order[corner]] = true;
        for (int i = 0; i < 3; i++)
            fmpz_mpoly_set_si(&placement->vectors[plan->order[corner]].at[i],
                              corner == i || corner == 3, ring->context);
    }
}

void hd_placement_init_copy(hd_placement *copy, const hd_placement *placement)
{
    *copy = *placement;
    allocate(copy);
    for (int point = 0; point < placement->plan->incidence->point_count; point++) {
        copy->placed[point] = placement->placed[point];
        for (int i = 0; i < 3 && placement->placed[point]; i++)
            fmpz_mpoly_set(&copy->vectors[point].at[i], &placement->vectors[point].at[i],
                           placement->ring->context);
    }
}

void hd_placement_clear(hd_placement *placement)
{
    for (int point = 0; point < placement->plan->incidence->point_count; point++)
        hd_poly_vector_clear(&placement->vectors[point], placement->ring);
    free(placement->vectors);
    free(placement->placed);
}

/* The earliest unplaced base of a line that is known before the point, or -1. */
static int missing_base(const hd_placement *placement, int point)
{
    const hd_construction *plan = placement->plan;
    const hd_ints *lines = &plan->incidence->lines_through[point];
    int earliest = -1;
    for (int i = 0; i < lines->count; i++)
        for (int end = 0; end < 2 && hd_construction_knows(plan, lines->at[i], point); end++) {
            const int base = plan->bases[lines->at[i]][end];
            if (!placement->placed[base] &&
                (earliest < 0 || plan->steps[base].position < plan->steps[earliest].position))
                earliest = base;
        }
    return earliest;
}

int hd_placement_next_towards(const hd_placement *placement, int goal)
{
    for (int base = missing_base(placement, goal); base >= 0; base = missing_base(placement, goal))
        goal = base;
    return goal;
}

hd_variables hd_placement_variables(const hd_placement *placement)
{
    hd_variables set = 0;
    for (int i = 0; i < placement->live_count; i++)
        set |= hd_variable_bit(placement->live[i]);
    return set;
}

int hd_placement_new_parameter(hd_poly *result, hd_placement *placement)
{
    if (placement->live_count == placement->ring->variable_count) {
        placement->ring->exhausted = true;
        return 0;
    }
    const int variable = hd_variables_first(~hd_placement_variables(placement));
    placement->live[placement->live_count++] = variable;
    fmpz_mpoly_gen(result, variable, placement->ring->context);
    return variable;
}

bool hd_placement_has_line(const hd_placement *placement, int line)
{
    const int *bases = placement->plan->bases[line];
    return placement->placed[bases[0]] && placement->placed[bases[1]];
}

void hd_placement_line(hd_poly_vector *result, const hd_placement *placement, int line)
{
    const int *bases = placement->plan->bases[line];
    hd_poly_vector_cross(result, &placement->vectors[bases[0]], &placement->vectors[bases[1]],
                         placement->ring);
    hd_poly_vector_simplify(result, placement->ring);
}

void hd_placement_determinant(hd_poly *result, const hd_placement *placement, int a, int b, int c)
{
    hd_poly_vector join;
    hd_poly_vector_init(&join, placement->ring);
    hd_poly_vector_cross(&join, &placement->vectors[a], &placement->vectors[b], placement->ring);
    hd_poly_vector_dot(result, &join, &placement->vectors[c], placement->ring);
    hd_poly_vector_clear(&join, placement->ring);
}

static void slide(hd_poly_vector *result, hd_placement *placement, int line)
{
    hd_ring *ring = placement->ring;
    const int *bases = placement->plan->bases[line];
    hd_poly parameter;
    hd_poly_init(&parameter, ring);
    hd_placement_new_parameter(&parameter, placement);
    for (int i = 0; i < 3; i++) {
        hd_poly_mul(&result->at[i], &parameter, &placement->vectors[bases[1]].at[i], ring);
        fmpz_mpoly_add(&result->at[i], &result->at[i], &placement->vectors[bases[0]].at[i],
                       ring->context);
    }
    hd_poly_vector_simplify(result, ring);
    hd_poly_clear(&parameter, ring);
}

static void meet(hd_poly_vector *result, const hd_placement *placement, const int lines[2])
{
    hd_poly_vector sides[2];
    for (int i = 0; i < 2; i++) {
        hd_poly_vector_init(&sides[i], placement->ring);
        hd_placement_line(&sides[i], placement, lines[i]);
    }
    hd_poly_vector_cross(result, &sides[0], &sides[1], placement->ring);
    hd_poly_vector_simplify(result, placement->ring);
    for (int i = 0; i < 2; i++)
        hd_poly_vector_clear(&sides[i], placement->ring);
}

static void append_equations(hd_polys *equations, const hd_placement *placement, int point)
{
    const hd_ints *lines = &placement->plan->incidence->lines_through[point];
    hd_poly_vector line;
    hd_poly equation;
    hd_poly_vector_init(&line, placement->ring);
    hd_poly_init(&equation, placement->ring);
    for (int i = 0; i < lines->count; i++)
        if (hd_construction_is_equation(placement->plan, lines->at[i], point)) {
            hd_placement_line(&line, placement, lines->at[i]);
            hd_poly_vector_dot(&equation, &line, &placement->vectors[point], placement->ring);
            hd_polys_append(equations, &equation, placement->ring);
        }
    hd_poly_vector_clear(&line, placement->ring);
    hd_poly_clear(&equation, placement->ring);
}

void hd_placement_place(hd_polys *equations, hd_placement *placement, int point)
{
    const hd_step *step = &placement->plan->steps[point];
    hd_poly_vector *vector = &placement->vectors[point];
    if (step->kind == HD_STEP_MEET) {
        meet(vector, placement, step->lines);
    } else if (step->kind == HD_STEP_SLIDE) {
        slide(vector, placement, step->lines[0]);
    } else {
        for (int i = 0; i < 3; i++)
            if (i == step->unit_coordinate)
                fmpz_mpoly_one(&vector->at[i], placement->ring->context);
            else
                hd_placement_new_parameter(&vector->at[i], placement);
    }
    placement->placed[point] = true;
    placement->placed_count++;
    append_equations(equations, placement, point);
}

void hd_placement_reduce(hd_placement *placement, const hd_poly *divisor, int variable)
{
    hd_ring *ring = placement->ring;
    const slong degree = hd_poly_degree(divisor, variable, ring);
    for (int point = 0; point < placement->plan->incidence->point_count; point++) {
        hd_poly_vector *vector = &placement->vectors[point];
        bool reducible = false;
        for (int i = 0; i < 3 && placement->placed[point]; i++)
            reducible |= hd_poly_degree(&vector->at[i], variable, ring) >= degree;
        if (reducible) {
            hd_poly_reduce(vector->at, 3, divisor, variable, ring);
            hd_poly_vector_simplify(vector, ring);
        }
    }
    int kept = 0;
    for (int i = 0; i < placement->live_count; i++)
        if (degree > 1 || placement->live[i] != variable)
            placement->live[kept++] = placement->live[i];
    placement->live_count = kept;
}
