/* Each cube is added to the formula as unit clauses, and refuted. With the cube's negation added
 * to each lemma, that proof holds for the formula itself, and ends with the negation. Those of the
 * cubes along one ladder contradict each other by unit propagation. */
#include "frontend/evidence/by_cubes.h"

#include "check/proof/reader.h"
#include "frontend/evidence/trim.h"
#include "solvers/backends/cubes.h"
#include "solvers/backends/prover.h"

#include <pthread.h>
#include <string.h>

typedef struct {
    hd_text proof;
    hd_ints core;
} piece;

typedef struct {
    const char *formula;
    const hd_lists *ladders;
    int cube_count;
    piece *pieces; /* by cube */
    atomic_int taken, proved;
    atomic_bool over;
} workload;

hd_lists hd_take_ladders(json_t *refutation)
{
    static const char start[] = "\nc ladder";
    hd_lists ladders = {0};
    hd_text kept = {0};
    const char *rest = hd_json_string_at(refutation, "cnf");
    for (const char *found; (found = strstr(rest, start));) {
        hd_text_append(&kept, rest, (size_t)(found - rest));
        hd_lines line = {found + strlen(start), 1};
        HD_PUSH(&ladders, (hd_ints){0});
        hd_lines_numbers(&HD_LAST(&ladders), &line);
        rest = strchr(found + 1, '\n');
    }
    if (ladders.count > 0) {
        hd_text_append(&kept, rest, strlen(rest));
        json_object_set_new(refutation, "cnf", json_stringn_nocheck(kept.bytes, kept.size));
    }
    hd_text_clear(&kept);
    return ladders;
}

static hd_text with_units(const char *formula, const hd_ints *units)
{
    hd_lines lines = {formula + strlen("p cnf "), 1};
    int variables = 0, clauses = 0;
    hd_lines_number(&variables, &lines);
    hd_lines_number(&clauses, &lines);
    hd_text text = {0};
    hd_text_print(&text, "p cnf %d %d", variables, clauses + units->count);
    hd_text_append(&text, lines.at, strlen(lines.at));
    for (int i = 0; i < units->count; i++)
        hd_text_print(&text, "%d 0\n", units->at[i]);
    return text;
}

static bool prove_cube(piece *made, const char *formula, const hd_ints *cube, hd_budget *budget)
{
    hd_text narrowed = with_units(formula, cube), proof = {0};
    const bool ok = hd_prove_unsatisfiable(&proof, narrowed.bytes, budget, NULL) == HD_NO &&
                    hd_trim_proof(&made->proof, &made->core, formula, cube, proof.bytes, budget);
    hd_text_clear(&proof);
    hd_text_clear(&narrowed);
    return ok;
}

static void *prove_cubes(void *context)
{
    workload *work = context;
    hd_budget budget = hd_budget_start(0, 0, &work->over);
    for (int next; !hd_budget_spent(&budget) &&
                   (next = atomic_fetch_add(&work->taken, 1)) < work->cube_count;) {
        hd_ints cube = hd_cube_literals(work->ladders, next);
        if (!prove_cube(&work->pieces[next], work->formula, &cube, &budget) ||
            atomic_fetch_add(&work->proved, 1) + 1 == work->cube_count)
            atomic_store(&work->over, true);
        HD_CLEAR(&cube);
    }
    return NULL;
}

/* Polling writes to a budget, so the caller's thread alone does that. */
static void run_jobs(workload *work, int jobs, hd_budget *budget)
{
    pthread_t *threads = HD_NEW(pthread_t, jobs);
    int started = 0;
    while (started < jobs && pthread_create(&threads[started], NULL, prove_cubes, work) == 0)
        started++;
    while (started > 0 && !atomic_load(&work->over) && !hd_budget_spent(budget))
        hd_sleep(0.001);
    atomic_store(&work->over, true);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    free(threads);
}

/* Once the cubes along the first ladder are denied, so is what they share: a cube of the others. */
static void deny_shared_rungs(hd_text *proof, const hd_lists *ladders)
{
    for (int dropped = 1; dropped <= ladders->count; dropped++) {
        const hd_lists others = {.at = ladders->at + dropped, .count = ladders->count - dropped};
        for (int c = 0; c < hd_cube_count(&others); c++) {
            hd_ints cube = hd_cube_literals(&others, c);
            for (int i = 0; i < cube.count; i++)
                hd_text_number(proof, -cube.at[i], ' ');
            hd_text_append(proof, "0\n", 2);
            HD_CLEAR(&cube);
        }
    }
}

bool hd_prove_by_cubes(hd_text *trimmed, hd_ints *core, const char *formula,
                       const hd_lists *ladders, int jobs, hd_budget *budget)
{
    workload work = {.formula = formula, .ladders = ladders, .cube_count = hd_cube_count(ladders)};
    work.pieces = HD_NEW(piece, work.cube_count);
    run_jobs(&work, HD_MIN(jobs, work.cube_count), budget);
    const bool ok = atomic_load(&work.proved) == work.cube_count;
    for (int c = 0; c < work.cube_count; c++) {
        piece *made = &work.pieces[c];
        if (ok)
            hd_text_append(trimmed, made->proof.bytes, made->proof.size);
        for (int i = 0; ok && i < made->core.count; i++)
            HD_PUSH(core, made->core.at[i]);
        hd_text_clear(&made->proof);
        HD_CLEAR(&made->core);
    }
    if (ok) {
        deny_shared_rungs(trimmed, ladders);
        hd_ints_make_set(core);
    }
    free(work.pieces);
    return ok;
}
