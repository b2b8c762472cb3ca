/* `zykov` and `directed`. They differ in one bit: whether a hyperarc has one hub or two. */
#include "frontend/question.h"

#include "base/plane/embedding.h"
#include "check/planarity/certificate.h"
#include "check/planarity/drawing.h"
#include "decode/pictures/planarity/picture.h"
#include "decode/planarity/orders.h"
#include "decode/planarity/tidy.h"
#include "encode/cnf/dimacs.h"
#include "encode/planarity/schnyder.h"
#include "instances/planarity/drawing.h"
#include "instances/planarity/paths.h"
#include "solvers/planarity/routes.h"

#include <string.h>

enum { ZYKOV, DIRECTED };

static hd_planarity_graph links_of(const hd_task *task)
{
    return hd_planarity_graph_new(task->instance, task->variant == DIRECTED);
}

static void report_class(hd_outcome *outcome, const hd_task *task)
{
    const char *class = hd_directed_class(task->instance);
    if (!class)
        return;
    hd_outcome_certify(outcome, "class", json_string(class));
    if (outcome->answer != HD_UNKNOWN)
        hd_outcome_set(outcome, outcome->answer, outcome->method, "%.*s; the input is %s%s.",
                       (int)strlen(outcome->reason) - 1, outcome->reason,
                       class[0] == 'F'   ? "an "
                       : class[0] == 'g' ? "not a "
                                         : "a ",
                       class[0] == 'g' ? "BF-graph" : class);
}

static bool check_claims(hd_ledger *ledger, const hd_task *task, hd_error *why)
{
    const json_t *certificate = ledger->outcome->certificate;
    const char *said = hd_json_string_at(certificate, "class");
    const char *class = hd_directed_class(task->instance);
    return !json_object_get(certificate, "class") || (said && class && strcmp(said, class) == 0) ||
           hd_refuse(why, "\"class\" is wrong: the input's is %s", class ? class : "none");
}

static void draw(hd_outcome *outcome, const hd_grid_point *points, const hd_planarity_graph *links,
                 const hd_task *task)
{
    const int n = links->graph.vertex_count;
    hd_polygon *nodes = HD_NEW(hd_polygon, 1);
    if (task->options->layout == HD_LAYOUT_TIDY && n <= HD_MOST_TIDY_NODES) {
        hd_planarity_tidy(nodes, links, task->options->seed, task->budget);
        if (!hd_check_planarity_drawing(nodes, links, NULL))
            hd_polygon_clear(nodes);
    }
    for (int v = nodes->count; v < n; v++)
        hd_polygon_add(nodes, points[v].x, points[v].y, 1);
    outcome->drawing = nodes;
}

static hd_kernel kernel_of(const hd_planarity_graph *links, const hd_task *task)
{
    return task->options->plain ? hd_kernel_whole(&links->graph)
                                : hd_kernel_new(&links->graph, &(hd_budget){0});
}

static bool draw_model(hd_outcome *outcome, const bool *model, const hd_kernel *kernel,
                       const hd_planarity_graph *links, const hd_task *task)
{
    hd_plane_graph embedding;
    if (!hd_embed_from_orders(&embedding, kernel, model, 1))
        return false;
    hd_grid_point *points = hd_grid_layout(&embedding);
    draw(outcome, points, links, task);
    free(points);
    hd_plane_graph_clear(&embedding);
    return true;
}

static bool solve_directly(hd_outcome *outcome, const hd_planarity_graph *links,
                           const hd_task *task, hd_error *error)
{
    hd_grid_point *points = NULL;
    const bool ok = hd_planarity_solve_directly(outcome, &points, links, task->budget, error);
    if (outcome->answer == HD_YES)
        draw(outcome, points, links, task);
    free(points);
    return ok;
}

static bool solve_by_sat(hd_outcome *outcome, const hd_planarity_graph *links, const hd_task *task,
                         hd_error *error)
{
    hd_kernel kernel = hd_kernel_new(&links->graph, task->budget);
    bool *model = NULL;
    const bool ok = hd_planarity_solve_by_sat(outcome, &model, &kernel, links, task->options,
                                              task->budget, error) &&
                    (!model || draw_model(outcome, model, &kernel, links, task) ||
                     hd_fail_internal(error, "the solver's model is not three orders of the %s",
                                      hd_planarity_graph_name(links)));
    free(model);
    hd_kernel_clear(&kernel);
    return ok;
}

static bool encode_graph(hd_text *formula, const hd_planarity_graph *links, const hd_task *task,
                         hd_error *error)
{
    hd_kernel kernel = kernel_of(links, task);
    hd_cnf cnf = {0};
    hd_encode_planar(&cnf, &kernel.graph, NULL);
    const bool ok = hd_dimacs_write(formula, &cnf, error);
    hd_cnf_clear(&cnf);
    hd_kernel_clear(&kernel);
    return ok;
}

static bool decode_graph(hd_outcome *outcome, const hd_planarity_graph *links, const hd_task *task,
                         const hd_solved_formula *solved, hd_error *error)
{
    hd_kernel kernel = kernel_of(links, task);
    const int64_t n = kernel.graph.vertex_count;
    const bool ok = (3 * n * (n - 1) / 2 <= solved->variable_count &&
                     draw_model(outcome, solved->model, &kernel, links, task)) ||
                    hd_fail(error, "%s: the model does not give three orders that draw the %s",
                            solved->model_label, hd_planarity_graph_name(links));
    if (ok)
        hd_planarity_found(outcome, "sat:external", links);
    hd_kernel_clear(&kernel);
    return ok;
}

static bool solve(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    hd_planarity_graph links = links_of(task);
    const bool ok = task->options->method == HD_METHOD_SAT
                        ? solve_by_sat(outcome, &links, task, error)
                        : solve_directly(outcome, &links, task, error);
    if (ok)
        report_class(outcome, task);
    hd_planarity_graph_clear(&links);
    return ok;
}

static bool encode(hd_text *formula, const hd_task *task, hd_error *error)
{
    hd_planarity_graph links = links_of(task);
    const bool ok = encode_graph(formula, &links, task, error);
    hd_planarity_graph_clear(&links);
    return ok;
}

static bool decode(hd_outcome *outcome, const hd_task *task, const hd_solved_formula *solved,
                   hd_error *error)
{
    hd_planarity_graph links = links_of(task);
    const bool ok = decode_graph(outcome, &links, task, solved, error);
    if (ok)
        report_class(outcome, task);
    hd_planarity_graph_clear(&links);
    return ok;
}

static bool check(const void *drawing, const hd_task *task, hd_error *why)
{
    hd_planarity_graph links = links_of(task);
    const bool plane = hd_check_planarity_drawing(drawing, &links, why);
    hd_planarity_graph_clear(&links);
    return plane;
}

static hd_answer check_certificate(const json_t *certificate, const hd_task *task, hd_error *why)
{
    hd_planarity_graph links = links_of(task);
    const hd_answer verdict =
        hd_check_planarity_certificate(certificate, &links, task->budget, why);
    hd_planarity_graph_clear(&links);
    return verdict;
}

static json_t *drawing_to_json(const void *drawing, const hd_task *task)
{
    hd_planarity_graph links = links_of(task);
    json_t *json = hd_planarity_drawing_to_json(drawing, &links);
    hd_planarity_graph_clear(&links);
    return json;
}

static void drawing_free(void *drawing)
{
    hd_polygon_clear(drawing);
    free(drawing);
}

static void *drawing_from_json(const json_t *json, const hd_task *task, hd_error *error)
{
    hd_planarity_graph links = links_of(task);
    hd_polygon *nodes = HD_NEW(hd_polygon, 1);
    const bool ok = hd_planarity_drawing_from_json(nodes, json, &links, error);
    hd_planarity_graph_clear(&links);
    if (!ok)
        drawing_free(nodes);
    return ok ? nodes : NULL;
}

/* The subgraph that the certificate names; a no from a solver has none, so one is looked for. */
static hd_lists obstruction_paths(const hd_outcome *outcome, const hd_planarity_graph *links)
{
    const json_t *stored = json_object_get(outcome->certificate, "kuratowski");
    hd_lists paths = {0};
    hd_edges edges = {0};
    if (stored && hd_check_planarity_certificate(outcome->certificate, links, &(hd_budget){0},
                                                 NULL) == HD_YES)
        hd_planarity_paths_from_json(&paths, json_object_get(stored, "paths"), links, NULL);
    else if (!hd_planarity_test(NULL, &edges, &links->graph))
        paths = hd_kuratowski_paths(&edges, links->graph.vertex_count);
    HD_CLEAR(&edges);
    return paths;
}

static void picture(hd_scene *scene, const hd_outcome *outcome, const hd_task *task)
{
    hd_planarity_graph links = links_of(task);
    hd_lists paths = outcome->answer == HD_NO ? obstruction_paths(outcome, &links) : (hd_lists){0};
    if (paths.count)
        hd_picture_kuratowski(scene, &paths, &links);
    else if (outcome->answer == HD_YES)
        hd_picture_planarity(scene, outcome->drawing, &links, task->options->style);
    hd_lists_clear(&paths);
    hd_planarity_graph_clear(&links);
}

#define SHARED_PARTS                                                                               \
    .kind = &hd_hypergraph_kind, .solve = solve, .language = HD_FORMULA_CNF, .encode = encode,     \
    .decode = decode, .check = check, .check_certificate = check_certificate,                      \
    .drawing_to_json = drawing_to_json, .drawing_from_json = drawing_from_json,                    \
    .drawing_free = drawing_free, .picture = picture, .pictures_a_no = true, .claims = "class",    \
    .check_claims = check_claims

const hd_question hd_question_zykov = {.name = "zykov",
                                       .summary = "a plane drawing of the incidence graph",
                                       .variant = ZYKOV,
                                       .flags = "style|plain",
                                       SHARED_PARTS};

const hd_question hd_question_directed = {
    .name = "directed",
    .summary = "a plane drawing of a directed hypergraph's structure graph",
    .variant = DIRECTED,
    .flags = "plain",
    SHARED_PARTS};
