/* `solve --relax`: a drawing without the fewest hyperedges, or with the fewest cells set free.
 *
 * A first drawing comes from the question's own search, or else from adding hyperedges while the
 * answer stays yes. A better one must drop fewer, and must drop one from each part that is a no. A
 * SAT solver proposes such choices, and each failure gives a new minimal part. When no choice is
 * left, the number is proved least. */
#include "base/claim_evidence.h"
#include "encode/cnf/witness.h"
#include "frontend/explain/deletions.h"
#include "frontend/explain/note.h"
#include "frontend/explain/shrink.h"
#include "frontend/option_table.h"
#include "solvers/backends/sat.h"

#include <limits.h>
#include <string.h>

/* Without --timeout, the search for a better drawing ends after this much. */
enum { MOST_TESTS = 20000, MOST_CONFLICTS = 200000 };

static const double test_share = 0.2;

typedef struct {
    hd_parts parts;
    hd_ints sets; /* the items that may be dropped; variable i + 1 says that sets[i] is */
    bool *best;   /* what the best drawing so far keeps */
    hd_result *drawn;
    int dropped;
    hd_cnf choices; /* check/fewest_drops.h describes its atoms and witnesses */
    bool gap;       /* a choice was ruled out without being decided */
} relaxer;

static void set_kept(bool *kept, const relaxer *work, int start, int end, bool value)
{
    for (int i = start; i < end; i++)
        kept[work->sets.at[i]] = value;
}

static int count_dropped(const relaxer *work, const bool *kept)
{
    int count = 0;
    for (int i = 0; i < work->sets.count; i++)
        count += !kept[work->sets.at[i]];
    return count;
}

/* Takes over the result, and says whether it is a yes. */
static bool adopt(relaxer *work, hd_result *test)
{
    const bool yes = test && test->outcome.answer == HD_YES;
    hd_result_free(yes ? work->drawn : test);
    if (yes)
        work->drawn = test;
    return yes;
}

/* Runs grow after a success and shrink after a failure, so that few drops take few tests. */
static void grow(relaxer *work)
{
    const int count = work->sets.count;
    set_kept(work->best, work, 0, count, false);
    adopt(work, hd_parts_test(&work->parts, work->best, false, test_share));
    for (int start = 0, length = (count + 1) / 2;
         start < count && !hd_parts_stopped(&work->parts);) {
        const int end = HD_MIN(start + length, count);
        set_kept(work->best, work, start, end, true);
        const bool fits = adopt(work, hd_parts_test(&work->parts, work->best, false, test_share));
        set_kept(work->best, work, start, end, fits);
        length = fits ? 2 * (end - start) : HD_MAX((end - start) / 2, 1);
        if (fits || end - start == 1)
            start = end;
    }
}

/* Only `auto` uses local search. */
static void ask_the_question(relaxer *work)
{
    hd_parts *parts = &work->parts;
    const hd_question *question = parts->whole->question;
    hd_options options = parts->whole->options;
    if (!question->draw_most || options.method != HD_METHOD_AUTO || options.external)
        return;
    const hd_task task = hd_result_task(parts->whole);
    hd_outcome outcome = {0};
    question->draw_most(&outcome, work->best, &task);
    if (outcome.answer != HD_YES)
        return;
    options = hd_options_as_seen(&options);
    hd_instance *instance = hd_parts_build(parts, work->best, false);
    hd_result *result = hd_result_new(question, &options, instance);
    hd_instance_free(instance);
    result->outcome = outcome;
    result->budget = parts->whole->budget;
    result = hd_result_finish(result, parts->error);
    parts->failed |= !result;
    if (!adopt(work, result))
        set_kept(work->best, work, 0, work->sets.count, true);
}

/* Says whether the whole is a no. */
static bool draw_first(relaxer *work)
{
    ask_the_question(work);
    if (work->drawn && count_dropped(work, work->best) != 1)
        return false;
    bool *all = hd_parts_all(&work->parts);
    hd_result *whole = hd_parts_test(&work->parts, all, false, 0.5);
    const bool refuted = whole && whole->outcome.answer == HD_NO, searched = work->drawn != NULL;
    const bool fits = adopt(work, whole);
    if (fits)
        set_kept(work->best, work, 0, work->sets.count, true);
    else if (!searched && !work->parts.failed)
        grow(work);
    if (work->drawn && (fits || !searched))
        work->drawn = hd_parts_polish(&work->parts, work->drawn, work->best, false);
    free(all);
    return refuted;
}

static void note_improvement(relaxer *work)
{
    work->dropped = count_dropped(work, work->best);
    int *variables = HD_NEW(int, work->sets.count);
    for (int i = 0; i < work->sets.count; i++)
        variables[i] = i + 1;
    hd_cnf_witness(&work->choices, "drops", NULL, 0);
    hd_cnf_at_most(&work->choices, variables, work->sets.count, work->dropped - 1);
    free(variables);
}

/* Rules out the choice and, with `and_more`, all that keep more. */
static void forbid(relaxer *work, const bool *kept, bool and_more)
{
    hd_cnf_witness(&work->choices, "no", NULL, 0);
    for (int i = 0; i < work->sets.count; i++)
        if (kept[work->sets.at[i]] || !and_more)
            hd_cnf_literal(&work->choices, kept[work->sets.at[i]] ? i + 1 : -(i + 1));
    hd_cnf_end_clause(&work->choices);
}

/* Takes over the result for a choice that was not a yes. */
static void rule_out(relaxer *work, bool *kept, hd_result *test)
{
    const bool no = test && test->outcome.answer == HD_NO;
    /* Where dropping a hyperedge can spoil a drawing, a no says nothing of other choices. */
    const bool monotone = work->parts.sound.hyperedge_size == INT_MAX;
    if (no && monotone)
        hd_parts_shrink(&work->parts, kept, &test, HD_ITEMS_SETS + 1);
    forbid(work, kept, monotone);
    work->gap |= !no;
    hd_result_free(test);
}

static void try_choice(relaxer *work, const hd_sat *sat)
{
    bool *kept = hd_parts_all(&work->parts);
    for (int i = 0; i < work->sets.count; i++)
        kept[work->sets.at[i]] = !hd_sat_value(sat, i + 1);
    hd_result *test = hd_parts_test(&work->parts, kept, false, test_share);
    if (test && test->outcome.answer == HD_YES) {
        adopt(work, test);
        memcpy(work->best, kept, (size_t)work->parts.first[HD_ITEM_KINDS]);
        work->drawn = hd_parts_polish(&work->parts, work->drawn, work->best, false);
        note_improvement(work);
    } else {
        rule_out(work, kept, test);
    }
    free(kept);
}

/* Says whether all better choices were shown to fail. */
static bool improve(relaxer *work)
{
    hd_parts *parts = &work->parts;
    const hd_options defaults = {.seed = parts->whole->options.seed};
    const bool timed = parts->whole->options.timeout > 0;
    const hd_sat_call call = {.conflicts = timed ? 0 : MOST_CONFLICTS};
    hd_sat *sat = hd_sat_new(&work->choices, &defaults, &parts->whole->budget);
    hd_sat_status status = HD_SAT_SATISFIABLE;
    parts->tests = 0;
    while (status == HD_SAT_SATISFIABLE && !hd_parts_stopped(parts) &&
           (timed || parts->tests < MOST_TESTS)) {
        status = hd_sat_solve(sat, &call, parts->error);
        if (status == HD_SAT_SATISFIABLE)
            try_choice(work, sat);
    }
    hd_sat_free(sat);
    return status == HD_SAT_UNSATISFIABLE && !work->gap;
}

/* Says whether the best drawing is proved to drop the fewest. */
static bool prove_least(relaxer *work, bool whole_is_refuted)
{
    note_improvement(work);
    if (work->dropped == 1 && whole_is_refuted) {
        bool *all = hd_parts_all(&work->parts);
        forbid(work, all, true);
        free(all);
    } else if (work->dropped > 0 && !improve(work)) {
        return false;
    }
    if (work->dropped > 0)
        hd_claim_evidence_add(&work->drawn->outcome, "fewer drops",
                              hd_cnf_refuted(&work->choices, NULL, 0));
    return true;
}

hd_result *hd_relax(const hd_request *request, hd_instance *instance, hd_error *error)
{
    hd_error ignored;
    relaxer work = {0};
    if (!hd_parts_start(&work.parts, request, instance, error ? error : &ignored))
        return NULL;
    work.best = hd_parts_all(&work.parts);
    for (int set = 0; set < work.parts.first[HD_ITEMS_VERTICES]; set++)
        if (work.best[set])
            HD_PUSH(&work.sets, set);
    work.choices.witnessed = request->options.certify;
    for (int i = 0; i < work.sets.count; i++)
        HD_NAME(&work.choices, hd_cnf_variables(&work.choices, 1), "drop", work.sets.at[i]);

    const bool refuted = draw_first(&work);
    json_t *note = NULL;
    if (work.drawn) {
        const bool least = prove_least(&work, refuted);
        note = hd_relaxation_note(&work.parts, work.best, least);
    } else if (!work.parts.failed) {
        work.drawn = hd_result_new(request->question, &request->options, instance);
        hd_budget_spent(&work.parts.whole->budget);
        hd_outcome_stopped(&work.drawn->outcome, "none", &work.parts.whole->budget);
    }
    free(work.best);
    HD_CLEAR(&work.sets);
    hd_cnf_clear(&work.choices);
    return hd_parts_finish(&work.parts, work.drawn, note);
}
