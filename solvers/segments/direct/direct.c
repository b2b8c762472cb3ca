#include "solvers/segments/direct/direct.h"

#include "base/drawings/arrangement.h"
#include "solvers/segments/direct/algorithms.h"

enum { NAMES_IN_REASON_BYTES = 120 };

static hd_answer refuse_shared_pair(hd_segment_task *task)
{
    const hd_segment_part *part = task->part;
    if (!task->strict || part->linear)
        return HD_UNKNOWN;
    const int e = HD_MIN(part->overlapping[0], part->overlapping[1]);
    const int f = HD_MAX(part->overlapping[0], part->overlapping[1]);
    task->obstruction = HD_OBSTRUCTION_SHARED_PAIR;
    HD_PUSH(&task->edges, e);
    HD_PUSH(&task->edges, f);
    for (int i = 0; task->vertices.count < 2; i++)
        if (hd_ints_search(&part->members.at[f], part->members.at[e].at[i]) >= 0)
            HD_PUSH(&task->vertices, part->members.at[e].at[i]);
    return HD_NO;
}

/* Row i is the algorithm with bit i. Those that avoid crossings come first: they look better. */
static const struct {
    const char *name;
    hd_answer (*decide)(hd_segment_task *);
    const char *why_yes;
} algorithm_table[] = {
    {"linearity", refuse_shared_pair, NULL},
    {"planar", hd_segments_planar, "It is a planar graph."},
    {"convex", hd_segments_convex, "It is a graph, and its segments may cross."},
    {"outer-face", hd_segments_outer_face,
     "It is linear, and its incidence graph is plane with every hyperedge on the outer face."},
    {"permutation", hd_segments_permutation,
     "It is linear, of degree 2, and its hyperedges meet as a permutation graph."},
    {"tangents", hd_segments_tangents, "It is linear, of degree 2, and its segments may cross."},
    {"siblings", hd_segments_siblings,
     "It has rank 3 and degree 2, and no rigid triangle or rigid parallel 2-path."},
};

/* The reason is `before`, the hyperedges unless they are too many to read, `between`, the
 * vertices, and `after`. */
static const struct {
    const char *name, *before, *between, *after;
} obstruction_table[] = {
    [HD_OBSTRUCTION_SHARED_PAIR] = {"shared-pair", "The hyperedges ", " share the vertices ",
                                    ", so their segments would overlap."},
    [HD_OBSTRUCTION_K5] = {"K5", NULL, "The two-vertex hyperedges hold a subdivision of K5 on ",
                           ", so two of them must cross."},
    [HD_OBSTRUCTION_K33] = {"K3,3", NULL,
                            "The two-vertex hyperedges hold a subdivision of K3,3 on ",
                            ", so two of them must cross."},
    [HD_OBSTRUCTION_RIGID_TRIANGLE] = {"rigid-triangle", "The hyperedges ",
                                       " form a rigid triangle: the first two put ",
                                       " on a line with their shared pair in the middle, and the "
                                       "third would pass through that pair."},
    [HD_OBSTRUCTION_RIGID_PATHS] = {"rigid-parallel-2-path", "The hyperedges ",
                                    " form a rigid parallel 2-path: both of their overlapping "
                                    "pairs would have to run straight between ",
                                    "."},
};

static void report_no(hd_outcome *outcome, const hd_hypergraph *hypergraph,
                      const hd_segment_task *task, const char *algorithm)
{
    const char *before = obstruction_table[task->obstruction].before;
    hd_text reason = {0};
    json_t *edges = json_array();
    for (int i = 0; i < task->edges.count; i++) {
        const int edge = task->part->edges.at[task->edges.at[i]];
        json_array_append_new(edges, json_integer(edge));
        if (!before)
            continue;
        char *label = hd_hyperedge_label(hypergraph, edge);
        const char *joint = i + 1 < task->edges.count ? ", " : " and ";
        hd_text_print(&reason, "%s%s", i == 0 ? before : joint, label);
        free(label);
    }
    hd_ints vertices = {0};
    for (int i = 0; i < task->vertices.count; i++)
        HD_PUSH(&vertices, task->part->vertices.at[task->vertices.at[i]]);
    char *names = vertices.count == 2
                      ? hd_format("%s and %s", hd_vertex_name(hypergraph, vertices.at[0]),
                                  hd_vertex_name(hypergraph, vertices.at[1]))
                      : hd_vertex_list(hypergraph, &vertices, NAMES_IN_REASON_BYTES);
    hd_text_print(&reason, "%s%s%s", obstruction_table[task->obstruction].between, names,
                  obstruction_table[task->obstruction].after);

    char *method = hd_format("direct:%s", algorithm);
    hd_outcome_set(outcome, HD_NO, method, "%s", reason.bytes);
    hd_outcome_certify(outcome, "obstruction",
                       json_string(obstruction_table[task->obstruction].name));
    hd_outcome_certify(outcome, "core", edges);
    hd_outcome_certify(outcome, "vertices", hd_vertices_to_json(hypergraph, &vertices));
    free(method);
    free(names);
    HD_CLEAR(&vertices);
    hd_text_clear(&reason);
}

static void report_yes(hd_outcome *outcome, unsigned used)
{
    hd_text method = {0};
    const char *why = "No hyperedge has two vertices.";
    for (int i = 0; i < HD_LENGTH(algorithm_table); i++) {
        if (!(used >> i & 1))
            continue;
        why = method.size ? "Each connected part is in a class that can always be drawn."
                          : algorithm_table[i].why_yes;
        hd_text_print(&method, "%s%s", method.size ? "+" : "direct:", algorithm_table[i].name);
    }
    hd_outcome_set(outcome, HD_YES, method.size ? method.bytes : "direct:points", "%s", why);
    hd_text_clear(&method);
}

/* Squares for the parts, in rows, with a gap of 1 between any two. */
typedef struct {
    slong width, x, y, row_height;
} shelves;

static void shelve(hd_arrangement *drawing, shelves *shelf, const hd_segment_task *task)
{
    const hd_ints *vertices = &task->part->vertices;
    const slong side = (slong)n_sqrt(4 * (ulong)(vertices->count - 1));
    if (shelf->x > 0 && shelf->x + side > shelf->width)
        *shelf = (shelves){.width = shelf->width, .y = shelf->y + shelf->row_height};
    for (int v = 0; v < vertices->count; v++) {
        hd_real_point *point = &drawing->points[vertices->at[v]];
        fmpq_mul_si(point->x.rational, task->points[v].x.rational, side);
        fmpq_mul_si(point->y.rational, task->points[v].y.rational, side);
        fmpq_add_si(point->x.rational, point->x.rational, shelf->x);
        fmpq_add_si(point->y.rational, point->y.rational, shelf->y);
    }
    shelf->x += side + 1;
    shelf->row_height = HD_MAX(shelf->row_height, side + 1);
}

/* The row of the first algorithm that decides the part, or -1. */
static int decide_part(hd_answer *answer, hd_segment_task *task, unsigned algorithms)
{
    *answer = HD_UNKNOWN;
    for (int i = 0; i < HD_LENGTH(algorithm_table) && !hd_budget_spent(task->budget); i++) {
        if (algorithms >> i & 1)
            *answer = algorithm_table[i].decide(task);
        if (*answer != HD_UNKNOWN)
            return i;
    }
    return -1;
}

void hd_segments_direct(hd_outcome *outcome, const hd_hypergraph *hypergraph,
                        const hd_options *options, unsigned algorithms, hd_budget *budget)
{
    hd_segment_parts parts = hd_segment_parts_new(hypergraph);
    hd_arrangement *drawing =
        hd_arrangement_new(hd_vertex_count(hypergraph), hypergraph->edges.count);
    shelves shelf = {.width = (slong)n_sqrt(8 * (ulong)drawing->point_count)};
    unsigned used = 0;
    bool all_drawn = true, refuted = false;
    for (int i = 0; i < parts.count && !refuted; i++) {
        const hd_segment_part *part = &parts.at[i];
        hd_segment_task task = {.part = part,
                                .strict = options->strict,
                                .crossing_free = options->crossing_free,
                                .budget = budget,
                                .points = hd_real_points_new(part->vertices.count)};
        hd_answer answer = HD_YES;
        const int row = part->edges.count > 0 ? decide_part(&answer, &task, algorithms) : -1;
        used |= row >= 0 ? 1U << row : 0;
        all_drawn = all_drawn && answer == HD_YES;
        refuted = answer == HD_NO;
        if (refuted)
            report_no(outcome, hypergraph, &task, algorithm_table[row].name);
        else if (all_drawn)
            shelve(drawing, &shelf, &task);
        hd_real_points_free(task.points, part->vertices.count);
        HD_CLEAR(&task.edges);
        HD_CLEAR(&task.vertices);
    }
    hd_segment_parts_clear(&parts);

    if (all_drawn) {
        report_yes(outcome, used);
        outcome->drawing = drawing;
        return;
    }
    hd_arrangement_free(drawing);
    if (refuted)
        return;
    if (budget->stop != HD_STOP_NONE)
        hd_outcome_stopped(outcome, "direct", budget);
    else
        hd_outcome_set(outcome, HD_UNKNOWN, "direct",
                       "The hypergraph is in none of the classes that have a direct algorithm.");
}
