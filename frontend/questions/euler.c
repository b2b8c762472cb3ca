/* `euler`. Each cluster of crossing curves is decided alone, and the drawings are nested. */
#include "frontend/question.h"

#include "check/euler/certificate.h"
#include "check/euler/drawing.h"
#include "decode/euler/circles.h"
#include "decode/euler/nesting.h"
#include "decode/pictures/euler/picture.h"
#include "encode/cnf/dimacs.h"
#include "encode/euler/formula.h"
#include "solvers/backends/sat.h"
#include "solvers/euler/gluing.h"
#include "solvers/euler/obstruction.h"
#include "solvers/euler/piercing.h"

static const char pierced_method[] = "direct:piercing";

typedef struct {
    hd_description description;
    hd_cluster_plan *plans;
    hd_outcome *outcome;
    const hd_task *task;
} problem;

static bool start(problem *p, hd_outcome *outcome, const hd_task *task, hd_budget *budget)
{
    *p = (problem){.outcome = outcome, .task = task};
    const bool described = hd_description_init(&p->description, task->instance, budget);
    p->plans = HD_NEW(hd_cluster_plan, p->description.clusters.count);
    return described;
}

static void finish(problem *p)
{
    for (int i = 0; i < p->description.clusters.count; i++) {
        hd_euler_shape_clear(&p->plans[i].circles);
        hd_gluing_clear(&p->plans[i].gluing);
    }
    free(p->plans);
    hd_description_clear(&p->description);
}

static bool check(const void *drawing, const hd_task *task, hd_error *why)
{
    return hd_check_euler(task->instance, drawing, task->budget, why);
}

static bool is_spoilt(const hd_arrangement *drawing, const hd_task *task)
{
    return !check(drawing, task, NULL) && !hd_budget_spent(task->budget);
}

static void plan_circles(problem *p, int number, hd_budget *budget)
{
    const hd_cluster *cluster = &p->description.clusters.at[number];
    hd_ints order = hd_piercing_order(cluster);
    if (order.count)
        hd_euler_circles(&p->plans[number].circles, cluster, &order, budget);
    HD_CLEAR(&order);
}

/* Every cluster has its circles or its gluing; a lone curve needs neither. */
static void draw(problem *p, const char *method)
{
    const hd_task *task = p->task;
    bool round = true;
    for (int i = 0; i < p->description.clusters.count; i++) {
        if (!p->plans[i].circles.rooms && p->description.clusters.at[i].edges.count == 1)
            plan_circles(p, i, &(hd_budget){0});
        round &= p->plans[i].circles.rooms != NULL;
    }
    const bool wanted = task->options->layout == HD_LAYOUT_TIDY;
    bool smooth = wanted;
    hd_budget budget = hd_budget_before_check(task->budget);
    hd_arrangement *drawing = hd_euler_draw(&p->description, p->plans, &smooth, &budget);
    if (wanted && !round && is_spoilt(drawing, task)) {
        hd_arrangement_free(drawing);
        smooth = false;
        drawing = hd_euler_draw(&p->description, p->plans, &smooth, &budget);
    }
    p->outcome->drawing = drawing;
    hd_outcome_set(p->outcome, HD_YES, method, "%s can show each zone exactly once%s.",
                   round ? "Circles" : "Curves that cross two at a time",
                   wanted && !smooth ? "; they could not be smoothed, so the layout is plain" : "");
}

/* Glues the clusters that have no circles. Where one is unknown, a later one may still be a no. */
static bool glue_and_draw(problem *p, hd_error *error)
{
    const hd_options *options = p->task->options;
    const char *method = options->method == HD_METHOD_SAT ? hd_sat_method(options) : pierced_method;
    hd_outcome *outcome = p->outcome;
    bool ok = true, drawable = true;
    for (int i = 0; ok && outcome->answer != HD_NO && i < p->description.clusters.count; i++) {
        if (p->plans[i].circles.rooms)
            continue;
        hd_outcome own = {0};
        if (options->method == HD_METHOD_DIRECT)
            hd_outcome_set(&own, HD_UNKNOWN, pierced_method,
                           "The quick tests find no fault, and piercing finds no circles; "
                           "--method auto decides it.");
        else
            ok = hd_euler_glue(&own, &p->plans[i].gluing, &p->description,
                               &p->description.clusters.at[i], options, p->task->budget, error);
        method = hd_sat_method(options);
        drawable &= own.answer == HD_YES;
        hd_outcome_clear(own.answer == HD_YES ? &own : outcome, NULL);
        if (own.reason)
            *outcome = own;
    }
    if (ok && drawable)
        draw(p, method);
    return ok;
}

static bool decide(problem *p, hd_error *error)
{
    const hd_task *task = p->task;
    const int count = p->description.clusters.count;
    if (task->options->method == HD_METHOD_SAT)
        return glue_and_draw(p, error);
    for (int i = 0; i < count; i++)
        if (hd_euler_obstructed(p->outcome, &p->description, &p->description.clusters.at[i],
                                task->budget))
            return true;
    bool pierced = false;
    for (int i = 0; i < count; i++) {
        plan_circles(p, i, task->budget);
        pierced |= p->plans[i].circles.curves.count > 1;
    }
    if (hd_budget_spent(task->budget))
        return true;
    const bool ok = glue_and_draw(p, error);
    if (!ok || !pierced || p->outcome->answer != HD_YES || !is_spoilt(p->outcome->drawing, task))
        return ok;
    /* Rounding has spoilt the circles. */
    hd_outcome_clear(p->outcome, hd_arrangement_free);
    for (int i = 0; i < count; i++) {
        hd_euler_shape_clear(&p->plans[i].circles);
        hd_gluing_clear(&p->plans[i].gluing);
    }
    return glue_and_draw(p, error);
}

static bool solve(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    problem p;
    const bool ok = !start(&p, outcome, task, task->budget) || decide(&p, error);
    finish(&p);
    return ok;
}

/* A stored drawing does not keep its gluing, and a plain one was not chosen for its looks. */
static bool tidy(hd_outcome *outcome, const hd_task *task)
{
    const hd_options options = {.seed = task->options->seed};
    hd_task again = *task;
    again.options = &options;
    hd_outcome fresh = {0};
    hd_error ignored = {0};
    const bool drawn =
        outcome->answer == HD_YES && solve(&fresh, &again, &ignored) && fresh.answer == HD_YES;
    if (drawn) {
        hd_arrangement_free(outcome->drawing);
        outcome->drawing = fresh.drawing;
        fresh.drawing = NULL;
    }
    hd_outcome_clear(&fresh, hd_arrangement_free);
    return drawn;
}

/* Sets the whole formula, and the gluings if the solved one has a model of it. */
static bool build_formula(hd_cnf *cnf, problem *p, const hd_solved_formula *solved)
{
    bool satisfied = solved != NULL;
    for (int i = 0; i < p->description.clusters.count && !cnf->too_large; i++) {
        hd_crossings crossings = hd_crossings_new(&p->description.clusters.at[i], &(hd_budget){0});
        const int start = cnf->literals.count;
        hd_encode_gluing(cnf, &crossings);
        hd_encode_gluing_sphere(cnf, &crossings);
        const hd_cnf own = {
            .literals = {.at = cnf->literals.at + start, .count = cnf->literals.count - start}};
        satisfied = satisfied && !cnf->too_large && cnf->variable_count <= solved->variable_count &&
                    !hd_cnf_first_false_clause(&own, solved->model);
        if (satisfied)
            p->plans[i].gluing = hd_gluing_of_model(&crossings, solved->model);
        hd_crossings_clear(&crossings);
    }
    return satisfied;
}

static bool encode(hd_text *formula, const hd_task *task, hd_error *error)
{
    problem p;
    hd_cnf cnf = {0};
    start(&p, NULL, task, &(hd_budget){0});
    build_formula(&cnf, &p, NULL);
    const bool ok = hd_dimacs_write(formula, &cnf, error);
    hd_cnf_clear(&cnf);
    finish(&p);
    return ok;
}

static bool decode(hd_outcome *outcome, const hd_task *task, const hd_solved_formula *solved,
                   hd_error *error)
{
    problem p;
    hd_cnf cnf = {0};
    start(&p, outcome, task, &(hd_budget){0});
    const bool ok = build_formula(&cnf, &p, solved) ||
                    hd_fail(error, "%s: the model does not join the crossings into a diagram",
                            solved->model_label);
    hd_cnf_clear(&cnf);
    if (ok)
        draw(&p, "sat:external");
    finish(&p);
    return ok;
}

static hd_answer check_certificate(const json_t *certificate, const hd_task *task, hd_error *why)
{
    return hd_check_euler_certificate(certificate, task->instance, task->budget, why);
}

static json_t *drawing_to_json(const void *drawing, const hd_task *task)
{
    return hd_arrangement_to_json(drawing, &((const hd_hypergraph *)task->instance)->vertices);
}

static void *drawing_from_json(const json_t *json, const hd_task *task, hd_error *error)
{
    return hd_arrangement_from_json(json, &((const hd_hypergraph *)task->instance)->vertices,
                                    error);
}

static void picture(hd_scene *scene, const hd_outcome *outcome, const hd_task *task)
{
    hd_picture_euler(scene, outcome->drawing, task->instance);
}

const hd_question hd_question_euler = {.name = "euler",
                                       .summary = "a concrete (well-formed) Euler diagram",
                                       .kind = &hd_hypergraph_kind,
                                       .flags = "",
                                       .solve = solve,
                                       .language = HD_FORMULA_CNF,
                                       .encode = encode,
                                       .decode = decode,
                                       .check = check,
                                       .check_certificate = check_certificate,
                                       .drawing_to_json = drawing_to_json,
                                       .drawing_from_json = drawing_from_json,
                                       .drawing_free = hd_arrangement_free,
                                       .picture = picture,
                                       .tidy = tidy};
