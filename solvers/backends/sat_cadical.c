#include "solvers/backends/sat_backend.h"

#include <ccadical.h>

typedef struct {
    CCaDiCaL *solver;
    const hd_cnf *cnf;
} adapter;

static int should_stop(void *budget)
{
    return hd_budget_spent(budget);
}

static void *start(const hd_sat_setup *setup)
{
    adapter *self = HD_NEW(adapter, 1);
    *self = (adapter){ccadical_init(), setup->cnf};
    ccadical_set_option(self->solver, "quiet", 1);
    ccadical_set_option(self->solver, "seed", setup->options->seed);
    /* Profiling reads the process's times, a system call, several times in every call. */
    ccadical_set_option(self->solver, "profile", 0);
    /* From version 3 it would take variables for itself that later clauses use. A version that
     * lacks an option ignores it. */
    ccadical_set_option(self->solver, "factor", 0);
    if (setup->prefer_false) {
        ccadical_set_option(self->solver, "phase", 0);
        ccadical_set_option(self->solver, "lucky", 0);
    }
    if (setup->seldom_restart)
        ccadical_set_option(self->solver, "stabilizeonly", 1);
    ccadical_set_terminate(self->solver, setup->budget, should_stop);
    return self;
}

static void add(void *solver, const int *literals, int count)
{
    const adapter *self = solver;
    for (int i = 0; i < count; i++)
        ccadical_add(self->solver, literals[i]);
}

static hd_sat_status solve(void *solver, bool *model, const hd_sat_call *call, hd_error *error)
{
    (void)error;
    const adapter *self = solver;
    for (int i = 0; i < call->assumption_count; i++)
        ccadical_assume(self->solver, call->assumptions[i]);
    if (call->conflicts)
        ccadical_limit(self->solver, "conflicts", call->conflicts);
    const int status = ccadical_solve(self->solver);
    if (status != 10)
        return status == 20 ? HD_SAT_UNSATISFIABLE : HD_SAT_PAUSED;
    for (int variable = 1; variable <= self->cnf->variable_count; variable++)
        model[variable] = ccadical_val(self->solver, variable) > 0;
    return HD_SAT_SATISFIABLE;
}

static bool failed(void *solver, int assumption)
{
    return ccadical_failed(((adapter *)solver)->solver, assumption);
}

static void finish(void *solver)
{
    ccadical_release(((adapter *)solver)->solver);
    free(solver);
}

const hd_sat_backend hd_sat_cadical = {"sat:cadical", start, add, solve, failed, finish};
