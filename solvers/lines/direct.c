#include "solvers/lines/direct.h"

#include "solvers/lines/curves.h"

#include <math.h>

static void refute(hd_outcome *outcome, const char *obstruction, const hd_line_problem *problem,
                   const int *lines, int count)
{
    json_t *core = json_array();
    for (int i = 0; i < count; i++)
        json_array_append_new(core, json_integer(problem->edges.at[lines[i]]));
    hd_outcome_certify(outcome, "obstruction", json_string(obstruction));
    hd_outcome_certify(outcome, "core", core);
}

bool hd_lines_obstructed(hd_outcome *outcome, hd_line_problem *problem, hd_budget *budget)
{
    int lines[3];
    const bool overlap = hd_line_problem_find_overlap(lines, problem, budget);
    if (!overlap && !(problem->options->crossing_free &&
                      hd_line_problem_find_parallels(lines, problem, budget)))
        return false;
    const int count = overlap ? 2 : 3;
    hd_strings labels = {0};
    for (int i = 0; i < count; i++)
        HD_PUSH(&labels, hd_hyperedge_label(problem->hypergraph, problem->edges.at[lines[i]]));
    if (overlap)
        hd_outcome_set(outcome, HD_NO, "direct:overlap",
                       "%s and %s share two vertices, but two lines share one point at most.",
                       labels.at[0], labels.at[1]);
    else
        hd_outcome_set(outcome, HD_NO, "direct:parallels",
                       "%s and %s meet, but both would have to be parallel to %s.", labels.at[0],
                       labels.at[1], labels.at[2]);
    refute(outcome, overlap ? "overlap" : "parallels", problem, lines, count);
    hd_strings_clear(&labels);
    return true;
}

static int longest(const hd_lists *lists)
{
    int best = -1;
    for (int i = 0; i < lists->count; i++)
        if (best < 0 || lists->at[i].count > lists->at[best].count)
            best = i;
    return best;
}

static int most_items(const hd_lists *lists)
{
    return lists->count == 0 ? 0 : lists->at[longest(lists)].count;
}

/* No three corners of a regular polygon are collinear. At this radius each stands over 2 from the
 * chord of its neighbours, so rounding to the grid keeps that. */
static void place_on_polygon(hd_real_point *points, int count)
{
    const double radius = 2.0 * count + 0.25 * count * count;
    for (int i = 0; i < count; i++)
        hd_real_point_set_si(&points[i], lround(radius * sin(2 * M_PI * i / count)),
                             lround(radius * cos(2 * M_PI * i / count)));
}

/* The line y = slope * x - (spacing * slope^2 + offset), with 0 <= offset < spacing. Lines of three
 * different slopes are then so near to tangents of a parabola that they have no common point. */
typedef struct {
    slong slope, offset;
} tangent;

static void get_depth(fmpz_t depth, tangent line, slong spacing)
{
    fmpz_set_si(depth, line.slope * line.slope);
    fmpz_mul_si(depth, depth, spacing);
    fmpz_add_si(depth, depth, line.offset);
}

static void intersect(hd_real_point *point, tangent a, tangent b, slong spacing)
{
    fmpz_t first, second;
    fmpz_init(first);
    fmpz_init(second);
    get_depth(first, a, spacing);
    get_depth(second, b, spacing);
    fmpz_sub(second, first, second);
    fmpq *x = point->x.rational, *y = point->y.rational;
    fmpq_set_si(x, a.slope > b.slope ? 1 : -1, (ulong)labs(a.slope - b.slope));
    fmpq_mul_fmpz(x, x, second);
    fmpq_mul_si(y, x, a.slope);
    fmpq_sub_fmpz(y, y, first);
    fmpz_clear(first);
    fmpz_clear(second);
}

/* Each vertex is where its two lines meet; spare lines of two further slopes stand in for those
 * that it lacks. Without crossings a class shares its slope, and otherwise each line has its own.
 */
static void place_on_tangents(hd_real_point *points, const hd_line_problem *problem)
{
    const bool by_class = problem->options->crossing_free;
    const int count = hd_vertex_count(problem->hypergraph);
    const int slopes = by_class ? problem->leaders.count : problem->lines.count;
    tangent *lines = HD_NEW(tangent, problem->lines.count);
    int *in_class = HD_NEW(int, slopes), *spares = HD_NEW(int, problem->lines.count + 1);
    const slong spacing = 1 + HD_MAX(count, problem->lines.count);
    for (int line = 0; line < problem->lines.count; line++) {
        const int class = by_class ? problem->classes.at[line] : line;
        lines[line] = (tangent){class - slopes / 2, in_class[class]++};
        if (by_class)
            hd_real_point_set_si(&points[count + class], 1, lines[line].slope);
    }
    const slong steep = slopes / 2 + 1;
    for (int vertex = 0; vertex < count; vertex++) {
        const hd_ints *own = &problem->through.at[vertex];
        const tangent first = own->count > 0 ? lines[own->at[0]] : (tangent){-steep, 0};
        int *spare = &spares[own->count > 0 ? own->at[0] : problem->lines.count];
        const tangent second = own->count > 1 ? lines[own->at[1]] : (tangent){steep, (*spare)++};
        intersect(&points[vertex], first, second, spacing);
    }
    free(lines);
    free(in_class);
    free(spares);
}

static int other_end(const hd_line_problem *problem, int line, int vertex)
{
    const hd_ints *ends = &problem->lines.at[line];
    return ends->at[0] == vertex ? HD_LAST(ends) : ends->at[0];
}

/* A graph whose centre has degree 3 or more. A line that misses the centre is parallel to one line
 * through it at most, and meets the others in its two vertices. So there is no such line and the
 * graph is a star; or the centre has degree 3, and the graph, short of K4, is a triangle with one
 * or two sides of a parallelogram on it. The centre is the origin. */
static void place_round_centre(hd_real_point *points, const hd_line_problem *problem, int centre)
{
    static const int corners[3][2] = {{1, 0}, {0, 1}, {1, -1}};
    const int count = hd_vertex_count(problem->hypergraph);
    const hd_ints *spokes = &problem->through.at[centre];
    const bool star = spokes->count == problem->lines.count;
    /* The corners go out by falling degree. */
    int placed = 0;
    for (int degree = 3; degree >= 0; degree--)
        for (int i = 0; i < spokes->count; i++) {
            const int end = other_end(problem, spokes->at[i], centre);
            if ((end == centre ? 0 : problem->through.at[end].count) != degree)
                continue;
            hd_real_point *direction = &points[count + problem->classes.at[spokes->at[i]]];
            if (star)
                hd_real_point_set_si(direction, placed, spokes->count - 1 - placed);
            else
                hd_real_point_set_si(direction, corners[placed][0], corners[placed][1]);
            if (end != centre)
                hd_real_point_set(&points[end], direction);
            placed++;
        }
    /* In either case no line holds a point (-k, k + 2) with k >= 2. */
    for (int vertex = 0; vertex < count; vertex++)
        if (problem->through.at[vertex].count == 0)
            hd_real_point_set_si(&points[vertex], -2 - vertex, 4 + vertex);
}

bool hd_lines_direct(hd_outcome *outcome, const hd_line_problem *problem, hd_budget *budget)
{
    const bool crossing_free = problem->options->crossing_free, matroid = problem->options->matroid;
    const bool graph = most_items(&problem->lines) <= 2;
    const bool sparse = most_items(&problem->through) <= 2;
    const bool polygon = graph && !crossing_free;
    if (!polygon && (matroid || !(graph || sparse)))
        return false;
    if (!polygon && !sparse && most_items(&problem->through) == 3 && problem->lines.count == 6) {
        hd_outcome_set(outcome, HD_NO, "direct:rank-2",
                       "The graph is K4, so it would be a parallelogram with parallel diagonals.");
        refute(outcome, "diagonals", problem, (int[]){0, 1, 2, 3, 4, 5}, 6);
        return true;
    }
    const int count = hd_line_problem_point_count(problem);
    hd_real_point *points = hd_real_points_new(count);
    if (polygon) {
        place_on_polygon(points, count);
        hd_outcome_set(outcome, HD_YES, "direct:rank-2",
                       "No hyperedge has three vertices, so points in convex position will do.");
    } else if (sparse) {
        place_on_tangents(points, problem);
        hd_outcome_set(outcome, HD_YES, "direct:degree-2",
                       "No vertex is in three hyperedges, so any lines will do of which no three "
                       "meet%s.",
                       crossing_free ? " and the disjoint ones are parallel" : "");
    } else {
        place_round_centre(points, problem, longest(&problem->through));
        hd_outcome_set(outcome, HD_YES, "direct:rank-2",
                       "The graph is a star, or fits on a parallelogram with one diagonal.");
    }
    outcome->drawing = hd_lines_through_points(problem, points, budget);
    if (!outcome->drawing)
        hd_outcome_stopped(outcome, outcome->method, budget);
    hd_real_points_free(points, count);
    return true;
}
