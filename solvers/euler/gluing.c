#include "solvers/euler/gluing.h"

#include "encode/cnf/witness.h"
#include "encode/euler/formula.h"
#include "encode/euler/wishes.h"
#include "solvers/backends/sat.h"
#include "solvers/euler/obstruction.h"

enum { WISH_ROUNDS = 400, WISH_CONFLICTS = 30000 };

typedef enum { ROTATION, MONOTONE, ANY_GLUING } wish;

static hd_sat_status refine(hd_sat *sat, hd_cnf *cnf, const hd_crossings *crossings, bool limited,
                            hd_error *error)
{
    const hd_sat_call call = {.conflicts = limited ? WISH_CONFLICTS : 0};
    hd_sat_prefer_false(sat);
    for (int round = 0; !limited || round < WISH_ROUNDS; round++) {
        const hd_sat_status status = hd_sat_solve(sat, &call, error);
        if (status != HD_SAT_SATISFIABLE ||
            !hd_encode_gluing_faults(cnf, crossings, hd_sat_model(sat)))
            return status;
    }
    return HD_SAT_PAUSED;
}

typedef struct {
    hd_outcome *outcome;
    hd_gluing *gluing;
    const hd_description *description;
    hd_crossings crossings;
    const hd_options *options;
} search;

static bool attempt(search *work, wish wanted, hd_budget *budget, hd_error *error)
{
    const bool complete = wanted == ANY_GLUING;
    hd_cnf cnf = {.witnessed = complete && work->options->certify};
    hd_encode_gluing(&cnf, &work->crossings);
    if (!complete)
        hd_encode_monotone(&cnf, &work->crossings);
    if (wanted == ROTATION && !hd_encode_rotation(&cnf, &work->crossings)) {
        hd_cnf_clear(&cnf);
        return true;
    }
    const char *method = hd_sat_method(work->options);
    hd_sat *sat = hd_sat_new(&cnf, work->options, budget);
    const hd_sat_status status = refine(sat, &cnf, &work->crossings, !complete, error);
    if (status == HD_SAT_SATISFIABLE) {
        *work->gluing = hd_gluing_of_model(&work->crossings, hd_sat_model(sat));
        hd_outcome_set(work->outcome, HD_YES, method, "The crossings can be joined up.");
    } else if (complete && status == HD_SAT_UNSATISFIABLE) {
        hd_euler_answer_unglued(work->outcome, method, hd_cnf_refuted(&cnf, NULL, 0),
                                work->description, work->crossings.cluster);
    } else if (complete && status == HD_SAT_STOPPED) {
        hd_sat_stopped(work->outcome, sat);
    }
    hd_sat_free(sat);
    hd_cnf_clear(&cnf);
    return status != HD_SAT_FAILED;
}

bool hd_euler_glue(hd_outcome *outcome, hd_gluing *gluing, const hd_description *description,
                   const hd_cluster *cluster, const hd_options *options, hd_budget *budget,
                   hd_error *error)
{
    search work = {outcome, gluing, description, hd_crossings_new(cluster, budget), options};
    /* An outside program cannot be told to give up on a wish. */
    const bool wishes = work.crossings.complete && !options->external &&
                        (options->layout == HD_LAYOUT_TIDY || options->method == HD_METHOD_AUTO);
    bool ok = true;
    outcome->answer = HD_UNKNOWN;
    for (wish wanted = wishes ? ROTATION : ANY_GLUING;
         ok && wanted <= ANY_GLUING && outcome->answer == HD_UNKNOWN; wanted++) {
        hd_budget share = hd_budget_share(budget, 0.2);
        ok = attempt(&work, wanted, wanted == ANY_GLUING ? budget : &share, error);
    }
    hd_crossings_clear(&work.crossings);
    return ok;
}
