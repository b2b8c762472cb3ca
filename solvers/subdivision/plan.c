#include "solvers/subdivision/plan.h"

#include "encode/cnf/witness.h"
#include "encode/subdivision/eager.h"
#include "solvers/subdivision/formula/lazy.h"

void hd_planner_found(hd_planner *planner, const char *method)
{
    static const char *const reasons[] = {
        [HD_REGIONS_CONNECTED] = "Every set's region is connected.",
        [HD_REGIONS_SIMPLE] = "Every set's region is bounded by one simple closed curve.",
        [HD_REGIONS_COMPACT] = "The faces fill a disk, and every set's region is a disk too."};
    hd_outcome_set(planner->outcome, HD_YES, method, "%s", reasons[planner->asked]);
}

void hd_planner_refuted(hd_planner *planner, const hd_cnf *formula)
{
    static const char *const reasons[] = {
        [HD_REGIONS_CONNECTED] = "Every graph that connects all the sets has a crossing.",
        [HD_REGIONS_SIMPLE] = "In every subdivision, some set is in pieces or has a hole.",
        [HD_REGIONS_COMPACT] = "With no white face inside, some set is in pieces or has a hole."};
    hd_outcome_set(planner->outcome, HD_NO, hd_sat_method(planner->options), "%s",
                   reasons[planner->asked]);
    hd_outcome_certify(planner->outcome, "refutation", hd_cnf_refuted(formula, NULL, 0));
}

static bool plan_eagerly(hd_planner *planner, hd_error *error)
{
    hd_cnf cnf = {0};
    hd_encode_subdivision(&cnf, &planner->system, planner->asked);
    hd_sat *sat = hd_sat_new(&cnf, planner->options, planner->budget);
    const hd_sat_status status = hd_sat_solve(sat, NULL, error);
    if (status == HD_SAT_SATISFIABLE) {
        hd_subdivision_graph_of_model(&planner->plan, hd_sat_model(sat), cnf.variable_count,
                                      planner->system.vertex_count, planner->asked);
        hd_planner_found(planner, hd_sat_method(planner->options));
    } else if (status == HD_SAT_UNSATISFIABLE) {
        hd_planner_refuted(planner, &cnf);
        hd_outcome_certify(planner->outcome, "trusted", json_string("external"));
    } else {
        hd_sat_stopped(planner->outcome, sat);
    }
    hd_sat_free(sat);
    hd_cnf_clear(&cnf);
    return status != HD_SAT_FAILED;
}

bool hd_plan_by_sat(hd_planner *planner, hd_error *error)
{
    /* An outside program starts anew for each model, so it gets the whole formula at once. Only
     * the lazy formula has witnesses, though. */
    if (planner->options->external && !planner->options->certify)
        return plan_eagerly(planner, error);
    hd_lazy *lazy =
        hd_lazy_new(&planner->system, planner->asked, planner->options, planner->budget);
    const hd_sat_status status = hd_lazy_run(&planner->plan, lazy, INT64_MAX, error);
    if (status == HD_SAT_SATISFIABLE)
        hd_planner_found(planner, hd_sat_method(planner->options));
    else if (status == HD_SAT_UNSATISFIABLE)
        hd_planner_refuted(planner, hd_lazy_formula(lazy));
    else
        hd_sat_stopped(planner->outcome, hd_lazy_solver(lazy));
    hd_lazy_free(lazy);
    return status != HD_SAT_FAILED;
}
