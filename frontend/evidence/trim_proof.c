/* The proof is first replayed without checks, up to the conflict. It is then undone step by step,
 * and each lemma that is marked as used marks the clauses of its own conflict. Going backwards, the
 * step that marks a clause first is the last to use it. */
#include "frontend/evidence/trim.h"

#include "check/proof/drat.h"

enum { STEPS_BETWEEN_POLLS = 64 };

typedef struct {
    hd_clauses *set;
    const hd_ints *cube;
    hd_budget *budget;
    int first_lemma; /* its place */
    int originals;   /* how many of the set's clauses are the formula's */
    hd_ints steps;   /* the place of a lemma, or minus the place of a deleted clause */
    hd_ints output;  /* likewise, and backwards */
    hd_ints units;   /* the clauses of at most one literal */
    hd_ints open;    /* clauses whose literals are still to be explained */
    int *seen;       /* by variable: the last round in which its reason was marked */
    int round;
} trimmer;

static bool may_go_on(const trimmer *work, int step)
{
    return step % STEPS_BETWEEN_POLLS || !hd_budget_spent(work->budget);
}

static bool is_reason(const hd_clauses *set, int place)
{
    const hd_clause *clause = hd_clause_at(set, place);
    return clause->size > 0 && set->values.at[clause->literals[0]] > 0 &&
           set->reasons.at[clause->literals[0] / 2] == place;
}

static void replay_step(trimmer *work, hd_drat_step step, hd_ints *literals)
{
    hd_clauses *set = work->set;
    hd_clauses_import(set, literals);
    if (step == HD_DRAT_LEMMA) {
        HD_PUSH(&work->steps, hd_clauses_add(set, literals));
        if (literals->count <= 1)
            HD_PUSH(&work->units, HD_LAST(&work->steps));
        return;
    }
    const int place = hd_clauses_take(set, literals);
    if (place && literals->count > 1 && !is_reason(set, place)) {
        hd_clauses_detach(set, place);
        HD_PUSH(&work->steps, -place);
    }
}

static bool replay(trimmer *work, const char *text)
{
    hd_ints literals = {0};
    hd_lines lines = {text, 1};
    for (; *lines.at && !work->set->conflict && may_go_on(work, lines.line);
         hd_lines_next(&lines)) {
        const hd_drat_step step = hd_drat_read_step(&literals, &lines);
        if (step == HD_DRAT_LEMMA || step == HD_DRAT_DELETION)
            replay_step(work, step, &literals);
    }
    HD_CLEAR(&literals);
    return work->budget->stop == HD_STOP_NONE;
}

static void mark_conflict(trimmer *work, int conflict)
{
    const hd_clauses *set = work->set;
    work->round++;
    if (conflict != HD_TAUTOLOGY)
        HD_PUSH(&work->open, conflict);
    while (work->open.count) {
        const int place = HD_POP(&work->open);
        hd_clause *clause = hd_clause_at(set, place);
        if (!clause->mark && clause->size > 1 && work->round > 1)
            HD_PUSH(&work->output, -place);
        clause->mark = true;
        for (int i = 0; i < clause->size; i++) {
            const int variable = clause->literals[i] / 2;
            if (work->seen[variable] != work->round && set->reasons.at[variable])
                HD_PUSH(&work->open, set->reasons.at[variable]);
            work->seen[variable] = work->round;
        }
    }
}

static bool undo_lemma(trimmer *work, int place)
{
    hd_clauses *set = work->set;
    const bool relied_on = set->conflict || is_reason(set, place);
    hd_clauses_detach(set, place);
    if (relied_on)
        hd_clauses_restart(set, &work->units);
    const hd_clause *lemma = hd_clause_at(set, place);
    if (!lemma->mark)
        return true;
    const int conflict = hd_clauses_deny(set, lemma->literals, lemma->size);
    if (conflict)
        mark_conflict(work, conflict);
    hd_clauses_undo(set);
    HD_PUSH(&work->output, place);
    return conflict != 0;
}

static bool mark_backwards(trimmer *work)
{
    work->seen = HD_NEW(int, work->set->outer.count);
    mark_conflict(work, work->set->conflict);
    for (int i = work->steps.count - 1; i >= 0; i--) {
        const int step = work->steps.at[i];
        if (step < 0)
            hd_clauses_attach(work->set, -step);
        if (!may_go_on(work, i) || (step > 0 && !undo_lemma(work, step)))
            return false;
    }
    return true;
}

/* `clause` may be NULL, for the empty one. */
static void write_clause(hd_text *text, const trimmer *work, const hd_clause *clause)
{
    for (int k = 0; clause && k < clause->size; k++) {
        const int variable = work->set->outer.at[clause->literals[k] / 2];
        hd_text_number(text, clause->literals[k] % 2 ? -variable : variable, ' ');
    }
    for (int k = 0; k < work->cube->count; k++)
        hd_text_number(text, -work->cube->at[k], ' ');
    hd_text_append(text, "0\n", 2);
}

static bool write_proof(hd_text *text, const trimmer *work)
{
    for (int i = work->output.count - 1; i >= 0; i--) {
        const int place = abs(work->output.at[i]);
        const hd_clause *clause = hd_clause_at(work->set, place);
        if (!may_go_on(work, i))
            return false;
        if (clause->size == 0)
            break;
        if (work->cube->count > 0 && place < work->first_lemma)
            continue;
        if (work->output.at[i] < 0)
            hd_text_append(text, "d ", 2);
        write_clause(text, work, clause);
    }
    write_clause(text, work, NULL);
    return true;
}

static void assume_cube(trimmer *work)
{
    for (int i = 0; i < work->cube->count && !work->set->conflict; i++) {
        hd_ints unit = hd_ints_from(&work->cube->at[i], 1);
        replay_step(work, HD_DRAT_LEMMA, &unit);
        HD_CLEAR(&unit);
    }
}

bool hd_trim_proof(hd_text *trimmed, hd_ints *core, const char *formula, const hd_ints *cube,
                   const char *proof, hd_budget *budget)
{
    trimmer work = {.set = hd_clauses_new(), .cube = cube, .budget = budget};
    bool ok = replay(&work, formula);
    work.originals = work.steps.count;
    assume_cube(&work);
    work.first_lemma = work.set->arena.count;
    work.steps.count = 0;
    ok = ok && replay(&work, proof) && work.set->conflict && mark_backwards(&work) &&
         write_proof(trimmed, &work);
    for (int i = 0; ok && i < work.originals; i++)
        if (hd_clause_at(work.set, work.set->places.at[i])->mark)
            HD_PUSH(core, i);
    hd_clauses_free(work.set);
    HD_CLEAR(&work.steps);
    HD_CLEAR(&work.output);
    HD_CLEAR(&work.units);
    HD_CLEAR(&work.open);
    free(work.seen);
    return ok;
}
