#include "solvers/lines/curves.h"

#include "instances/hypergraph/repeats.h"

#include <math.h>

static void add_step(hd_curve *curve, const hd_real_point *from, const hd_real_point *step)
{
    hd_real_point *to = hd_curve_extend(curve);
    hd_real_add(&to->x, &from->x, &step->x);
    hd_real_add(&to->y, &from->y, &step->y);
}

/* The middle of the widest gap between the lines from the vertex to the others, and its width. */
static double widest_gap(double *width, const hd_xy *places, int count, int vertex)
{
    HD_VECTOR(double) angles = {0};
    for (int other = 0; other < count; other++) {
        const hd_xy along = hd_xy_sub(places[other], places[vertex]);
        if (other != vertex && isfinite(along.x) && isfinite(along.y))
            HD_PUSH(&angles, fmod(atan2(along.y, along.x) + M_PI, M_PI));
    }
    HD_SORT(&angles, hd_double_compare);
    double middle = 0;
    *width = angles.count == 0 ? M_PI : 0;
    for (int i = 0; i < angles.count; i++) {
        const double next = i + 1 < angles.count ? angles.at[i + 1] : angles.at[0] + M_PI;
        if (next - angles.at[i] > *width) {
            *width = next - angles.at[i];
            middle = next - *width / 2;
        }
    }
    HD_CLEAR(&angles);
    return middle;
}

/* The first try is as good as certain. The later ones have different slopes, so one succeeds. */
static void draw_lone_line(hd_curve *curve, const hd_arrangement *drawing, const hd_xy *places,
                           int vertex)
{
    double width;
    const double angle = widest_gap(&width, places, drawing->point_count, vertex);
    const hd_real_point *points = drawing->points;
    hd_real_point step;
    hd_real_point_init(&step);
    hd_real_point_set_si(&step, lround(8 / width * cos(angle)), lround(8 / width * sin(angle)));
    for (int slope = 0, other = 0; curve->count == 0; slope++) {
        hd_curve_add(curve, &points[vertex]);
        add_step(curve, &points[vertex], &step);
        for (other = 0; other < drawing->point_count; other++)
            if (other != vertex &&
                hd_real_point_turn(curve->at, curve->at + 1, points + other) == 0)
                break;
        if (other < drawing->point_count)
            hd_curve_clear(curve);
        hd_real_point_set_si(&step, 1, slope);
    }
    hd_real_point_clear(&step);
}

hd_arrangement *hd_lines_through_points(const hd_line_problem *problem, const hd_real_point *points,
                                        hd_budget *budget)
{
    const int count = hd_vertex_count(problem->hypergraph);
    hd_arrangement *drawing = hd_arrangement_new(count, problem->lines.count);
    hd_xy *places = HD_NEW(hd_xy, count);
    for (int vertex = 0; vertex < count; vertex++) {
        hd_real_point_set(&drawing->points[vertex], &points[vertex]);
        places[vertex] = hd_real_point_get_xy(&points[vertex]);
    }
    for (int line = 0; drawing && line < problem->lines.count; line++) {
        const hd_ints *members = &problem->lines.at[line];
        const hd_real_point *first = &points[members->at[0]];
        hd_curve *curve = &drawing->curves[line];
        if (members->count > 1) {
            hd_curve_add(curve, first);
            hd_curve_add(curve, &points[HD_LAST(members)]);
        } else if (problem->options->crossing_free) {
            hd_curve_add(curve, first);
            add_step(curve, first, &points[count + problem->classes.at[line]]);
        } else if (!hd_budget_spent(budget)) {
            draw_lone_line(curve, drawing, places, members->at[0]);
        } else {
            hd_arrangement_free(drawing);
            drawing = NULL;
        }
    }
    free(places);
    return drawing;
}

void hd_lines_list_by_hyperedge(hd_arrangement *drawing, const hd_line_problem *problem)
{
    const int count = problem->hypergraph->edges.count;
    hd_curve *curves = HD_NEW(hd_curve, count);
    for (int line = 0; line < problem->lines.count; line++)
        curves[problem->edges.at[line]] = drawing->curves[line];
    int *originals = hd_hypergraph_originals(problem->hypergraph);
    for (int edge = 0; edge < count; edge++)
        if (originals[edge] != edge)
            hd_curve_set(&curves[edge], &curves[originals[edge]]);
    free(originals);
    free(drawing->curves);
    drawing->curves = curves;
    drawing->curve_count = count;
}
