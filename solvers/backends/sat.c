#include "solvers/backends/sat_backend.h"

#include "base/limits.h"

enum { LITERALS_BETWEEN_POLLS = 20000 };

/* Freeing a large solver takes time that no poll can cut short. */
static const double seconds_to_free_a_literal = 2e-8;

struct hd_sat {
    hd_sat_setup setup;
    const hd_sat_backend *backend;
    void *solver;      /* started by the first call */
    int literals_seen; /* of the formula */
    HD_VECTOR(bool) model;
};

static const hd_sat_backend *backend_for(const hd_options *options)
{
    static const hd_sat_backend *const linked[] = {[HD_SOLVER_CADICAL] = &hd_sat_cadical,
                                                   [HD_SOLVER_PICOSAT] = &hd_sat_picosat,
                                                   [HD_SOLVER_Z3] = &hd_sat_z3};
    return options->external ? &hd_sat_external : linked[options->solver];
}

const char *hd_sat_method(const hd_options *options)
{
    return backend_for(options)->method;
}

hd_sat *hd_sat_new(const hd_cnf *cnf, const hd_options *options, hd_budget *budget)
{
    hd_sat *sat = HD_NEW(hd_sat, 1);
    sat->setup = (hd_sat_setup){.cnf = cnf, .options = options, .budget = budget};
    sat->backend = backend_for(options);
    return sat;
}

void hd_sat_free(hd_sat *sat)
{
    if (!sat)
        return;
    if (sat->solver)
        sat->backend->finish(sat->solver);
    HD_CLEAR(&sat->model);
    free(sat);
}

void hd_sat_prefer_false(hd_sat *sat)
{
    sat->setup.prefer_false = true;
}

void hd_sat_seldom_restart(hd_sat *sat)
{
    sat->setup.seldom_restart = true;
}

/* Returns false if the budget ran out first. */
static bool pass_on_new_clauses(hd_sat *sat)
{
    const hd_ints *literals = &sat->setup.cnf->literals;
    while (!hd_budget_spent(sat->setup.budget)) {
        if (sat->literals_seen == literals->count)
            return true;
        int end = HD_MIN(sat->literals_seen + LITERALS_BETWEEN_POLLS, literals->count);
        while (literals->at[end - 1] != 0)
            end++;
        sat->backend->add(sat->solver, literals->at + sat->literals_seen, end - sat->literals_seen);
        sat->literals_seen = end;
        hd_budget_reserve(sat->setup.budget, end * seconds_to_free_a_literal);
    }
    return false;
}

hd_sat_status hd_sat_solve(hd_sat *sat, const hd_sat_call *call, hd_error *error)
{
    static const hd_sat_call plain_call = {0};
    if (!call)
        call = &plain_call;
    if (sat->setup.cnf->too_large)
        return HD_SAT_STOPPED;
    if (!sat->solver)
        sat->solver = sat->backend->start(&sat->setup);
    if (!pass_on_new_clauses(sat))
        return HD_SAT_STOPPED;
    HD_RESERVE(&sat->model, sat->setup.cnf->variable_count + 1);
    const hd_sat_status status = sat->backend->solve(sat->solver, sat->model.at, call, error);
    if (status == HD_SAT_PAUSED && (hd_budget_spent(sat->setup.budget) || call->conflicts == 0))
        return HD_SAT_STOPPED;
    return status;
}

const bool *hd_sat_model(const hd_sat *sat)
{
    return sat->model.at;
}

bool hd_sat_value(const hd_sat *sat, int literal)
{
    return hd_model_holds(sat->model.at, literal);
}

bool hd_sat_failed(hd_sat *sat, int assumption)
{
    return sat->backend->failed(sat->solver, assumption);
}

void hd_sat_stopped(hd_outcome *outcome, const hd_sat *sat)
{
    if (sat->setup.cnf->too_large)
        hd_outcome_set(outcome, HD_UNKNOWN, sat->backend->method,
                       "The formula is over the formula size limit of %d literals.",
                       HD_MAX_LITERALS);
    else if (sat->setup.budget->stop != HD_STOP_NONE)
        hd_outcome_stopped(outcome, sat->backend->method, sat->setup.budget);
    else
        hd_outcome_set(outcome, HD_UNKNOWN, sat->backend->method, "The solver gave up.");
}
