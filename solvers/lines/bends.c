/* The straight hyperedges of a drawing have a representation of their own, with all vertices
 * placed. So the bends hit every part that has none. Such parts are found lazily: take a smallest
 * hitting set of those known, and either draw the rest straight or shrink it to a new part. */
#include "solvers/lines/bends.h"

#include "base/claim_evidence.h"
#include "solvers/lines/bend_bound.h"
#include "solvers/lines/bent_drawing.h"
#include "solvers/lines/straight.h"

#include <limits.h>

enum {
    QUICK_ROUNDS = 2,
    MOST_ROUNDS = 40,
    PARTS_IN_A_PASS = 60,
    DRAWING_TRIES = 48,
    GREEDY_TRIES = 8,
    TIDY_TRIES = 6
};

typedef struct {
    const hd_bend_task *task;
    const hd_line_problem *whole;
    hd_random random;
    hd_bend_bound bound;
    int lower;
    json_t *search; /* shows that lower - 1 bends are too few */
    hd_bent_drawing best;
    int *bent; /* by line */
    int rounds;
    bool ambitious; /* fewer bends than allowed are still worth having */
    bool failed;
    hd_error *error;
    hd_budget before_check;
} bender;

static bool is_settled(bender *b)
{
    if (b->best.drawing && b->best.bends <= b->task->most && hd_budget_spent(&b->before_check))
        return true;
    return b->failed || b->lower > b->task->most || b->best.bends <= b->lower ||
           (!b->ambitious && b->best.bends <= b->task->most) || hd_budget_spent(b->task->budget);
}

/* After a no, `certificate` is replaced by its evidence. */
static hd_answer can_be_straight(json_t **certificate, bender *b, const int *bent, int rounds)
{
    hd_line_problem part;
    hd_line_problem_init(&part, b->whole->hypergraph, b->whole->options);
    for (int line = 0; line < b->whole->lines.count; line++)
        if (!bent[line])
            hd_line_problem_add(&part, b->whole->edges.at[line], &b->whole->lines.at[line]);
    hd_outcome outcome = {0};
    const hd_line_effort effort = {.rounds = rounds, .seed = b->whole->options->seed};
    b->failed = b->failed || !hd_lines_solve(&outcome, &part, effort, b->task->budget, b->error);
    const hd_answer answer = b->failed ? HD_UNKNOWN : outcome.answer;
    if (answer == HD_NO && certificate) {
        json_decref(*certificate);
        *certificate = json_incref(outcome.certificate);
    }
    hd_outcome_clear(&outcome, hd_arrangement_free);
    hd_line_problem_clear(&part);
    return answer;
}

/* Drops each line without which the straight ones are still a no, and adds the rest as a part. An
 * obstruction names its own lines. */
static void add_part(bender *b, json_t *certificate)
{
    const int count = b->whole->lines.count;
    hd_ints lines = {0};
    for (int line = 0; line < count && !json_object_get(certificate, "core"); line++)
        if (!b->bent[line]) {
            b->bent[line] = 1;
            b->bent[line] = !hd_budget_spent(b->task->budget) &&
                            can_be_straight(&certificate, b, b->bent, QUICK_ROUNDS) == HD_NO;
        }
    const json_t *core = json_object_get(certificate, "core");
    for (size_t i = 0; i < json_array_size(core); i++)
        HD_PUSH(&lines,
                hd_ints_search(&b->whole->edges, (int)json_integer_value(json_array_get(core, i))));
    for (int line = 0; line < count && !core; line++)
        if (!b->bent[line])
            HD_PUSH(&lines, line);
    hd_bend_bound_add(&b->bound, &lines, certificate);
    json_decref(certificate);
    HD_CLEAR(&lines);
}

/* The lower bound cannot rise any more, so look for a drawing that meets it. */
static void draw_hitting_sets(bender *b)
{
    for (int attempt = 0; attempt < DRAWING_TRIES && !is_settled(b); attempt++) {
        json_t *search = NULL;
        if (attempt < 4 || hd_bend_bound_meet(b->bent, &search, &b->bound, b->lower, &b->random,
                                              b->task->budget) == HD_YES)
            hd_bent_drawing_try(&b->best, b->bent, attempt % 4 != 0, false, b->rounds);
        json_decref(search);
    }
}

/* True if a further pass, with more effort, might raise the lower bound. */
static bool raise_lower_bound(bender *b)
{
    const int most_parts = b->bound.parts.count + (PARTS_IN_A_PASS << HD_MIN(b->rounds - 2, 10));
    while (!is_settled(b) && b->bound.parts.count < most_parts) {
        json_t *evidence = NULL;
        const hd_answer hit =
            hd_bend_bound_meet(b->bent, &evidence, &b->bound, b->lower, NULL, b->task->budget);
        if (hit == HD_NO) {
            json_decref(b->search);
            b->search = evidence;
            b->lower++;
            continue;
        }
        const hd_answer straight =
            hit == HD_YES ? can_be_straight(&evidence, b, b->bent, b->rounds) : HD_UNKNOWN;
        if (straight == HD_YES)
            draw_hitting_sets(b);
        if (straight != HD_NO)
            return hit == HD_YES && straight == HD_UNKNOWN;
        add_part(b, evidence);
    }
    return true;
}

/* Straightens the bent lines of the best drawing one by one, in a random order, where that works.
 */
static void straighten(bender *b)
{
    const int count = b->whole->lines.count;
    hd_ints order = {0};
    for (int line = 0; line < count; line++) {
        b->bent[line] = !b->best.drawing || b->best.plan.at[line];
        if (b->bent[line])
            HD_PUSH(&order, line);
    }
    hd_random_shuffle(&b->random, order.at, order.count);
    for (int i = 0; i < order.count && !is_settled(b); i++) {
        b->bent[order.at[i]] = 0;
        b->bent[order.at[i]] = can_be_straight(NULL, b, b->bent, 1) != HD_YES;
    }
    for (int attempt = 0; attempt < 4 && !is_settled(b); attempt++)
        hd_bent_drawing_try(&b->best, b->bent, attempt > 0, false, QUICK_ROUNDS);
    HD_CLEAR(&order);
}

static void make_tidy(bender *b)
{
    const hd_ints *plan = &b->best.plan;
    for (int attempt = 0; attempt < TIDY_TRIES && !hd_budget_spent(b->task->budget); attempt++) {
        for (int line = 0; line < plan->count; line++)
            b->bent[line] = plan->at[line];
        hd_bent_drawing_try(&b->best, b->bent, attempt % 2, true, QUICK_ROUNDS);
        if (b->best.tidy && (b->best.bends == 0 || attempt > 0))
            return;
    }
    if (!b->best.tidy)
        hd_bent_drawing_try_greedy(&b->best, true);
}

/* The bound that the answer does not show. Any one part shows that straight lines fail. */
static void back_other_bound(hd_outcome *outcome, const bender *b)
{
    json_t *parts = b->bound.evidence;
    if (outcome->answer == HD_NO && b->best.drawing)
        hd_claim_evidence_add_answer(
            outcome, "more bends", HD_YES,
            hd_arrangement_to_json(b->best.drawing, &b->whole->hypergraph->vertices));
    if (outcome->answer == HD_YES && b->lower > 0)
        hd_claim_evidence_add_answer(
            outcome, "fewer bends", HD_NO,
            b->lower == 1 ? json_incref(json_array_get(parts, 0))
                          : json_pack("{s:O, s:O}", "parts", parts, "search", b->search));
}

static void report(hd_outcome *outcome, bender *b)
{
    const int lower = b->lower, upper = b->best.bends;
    json_t *bounds = json_pack("{s:i}", "lower", lower);
    if (b->best.drawing)
        json_object_set_new(bounds, "upper", json_integer(upper));
    hd_outcome_certify(outcome, "bends", bounds);
    if (b->best.drawing && upper <= b->task->most) {
        outcome->drawing = b->best.drawing;
        b->best.drawing = NULL;
        if (upper == lower)
            hd_outcome_set(outcome, HD_YES, "bends", "The least number of bends is %d.", upper);
        else
            hd_outcome_set(outcome, HD_YES, "bends",
                           "There is a drawing with %d bend%s; the lower bound is %d.", upper,
                           hd_plural(upper), lower);
    } else if (lower > b->task->most) {
        hd_outcome_set(outcome, HD_NO, "bends",
                       "The parts that cannot be straight need at least %d bends between them.",
                       lower);
        hd_outcome_certify(outcome, "parts", json_incref(b->bound.evidence));
        hd_outcome_certify(outcome, "search", json_incref(b->search));
    } else if (hd_budget_spent(b->task->budget)) {
        hd_outcome_stopped(outcome, "bends", b->task->budget);
    } else if (b->best.drawing) {
        hd_outcome_set(outcome, HD_UNKNOWN, "bends",
                       "The bounds do not meet: the least number of bends is from %d to %d.", lower,
                       upper);
    } else {
        hd_outcome_set(outcome, HD_UNKNOWN, "bends",
                       "No drawing was found; the lower bound on the bends is %d.", lower);
    }
}

bool hd_bends_solve(hd_outcome *outcome, const hd_bend_task *task, hd_error *error)
{
    const hd_options *options = task->whole->options;
    const bool tidy = options->layout == HD_LAYOUT_TIDY;
    bender b = {.task = task,
                .before_check = hd_budget_before_check(task->budget),
                .whole = task->whole,
                .random = {(uint64_t)options->seed},
                .bent = HD_NEW(int, task->whole->lines.count),
                .ambitious = options->minimize || tidy,
                .error = error};
    b.best = (hd_bent_drawing){.task = task, .random = &b.random, .bends = INT_MAX};
    hd_bend_bound_init(&b.bound, task->whole, task->budget);
    hd_bent_drawing_try_greedy(&b.best, false);
    bool hopeful = true;
    for (b.rounds = QUICK_ROUNDS; hopeful && b.rounds < MOST_ROUNDS && !is_settled(&b);
         b.rounds++) {
        hopeful = raise_lower_bound(&b) && options->method != HD_METHOD_DIRECT;
        for (int attempt = 0; attempt < GREEDY_TRIES && !is_settled(&b); attempt++)
            hd_bent_drawing_try_greedy(&b.best, false);
        straighten(&b);
        b.ambitious = options->minimize;
    }
    if (tidy && b.best.drawing && b.best.bends <= task->most)
        make_tidy(&b);
    report(outcome, &b);
    if (options->certify)
        back_other_bound(outcome, &b);
    hd_arrangement_free(b.best.drawing);
    HD_CLEAR(&b.best.plan);
    hd_bend_bound_clear(&b.bound);
    json_decref(b.search);
    free(b.bent);
    return !b.failed;
}
