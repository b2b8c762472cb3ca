#include "solvers/backends/sat_backend.h"

#include <limits.h>
#include <picosat/picosat.h>

/* PicoSAT counts no conflicts for us; these stand in for one. */
enum { DECISIONS_A_CONFLICT = 3 };

typedef struct {
    PicoSAT *solver;
    const hd_cnf *cnf;
} adapter;

static int should_stop(void *budget)
{
    return hd_budget_spent(budget);
}

static void *start(const hd_sat_setup *setup)
{
    adapter *self = HD_NEW(adapter, 1);
    *self = (adapter){picosat_init(), setup->cnf};
    picosat_set_seed(self->solver, (unsigned)setup->options->seed);
    if (setup->prefer_false)
        picosat_set_global_default_phase(self->solver, 0);
    picosat_set_interrupt(self->solver, setup->budget, should_stop);
    return self;
}

static void add(void *solver, const int *literals, int count)
{
    const adapter *self = solver;
    for (int i = 0; i < count; i++)
        picosat_add(self->solver, literals[i]);
}

static hd_sat_status solve(void *solver, bool *model, const hd_sat_call *call, hd_error *error)
{
    (void)error;
    const adapter *self = solver;
    for (int i = 0; i < call->assumption_count; i++)
        picosat_assume(self->solver, call->assumptions[i]);
    /* A limit below the number of variables could keep it from ever completing a model. */
    const int64_t decisions =
        (int64_t)call->conflicts * DECISIONS_A_CONFLICT + self->cnf->variable_count;
    const int status =
        picosat_sat(self->solver, call->conflicts ? (int)HD_MIN(decisions, INT_MAX) : -1);
    if (status != PICOSAT_SATISFIABLE)
        return status == PICOSAT_UNSATISFIABLE ? HD_SAT_UNSATISFIABLE : HD_SAT_PAUSED;
    for (int variable = 1; variable <= self->cnf->variable_count; variable++)
        model[variable] = picosat_deref(self->solver, variable) > 0;
    return HD_SAT_SATISFIABLE;
}

static bool failed(void *solver, int assumption)
{
    return picosat_failed_assumption(((adapter *)solver)->solver, assumption);
}

static void finish(void *solver)
{
    picosat_reset(((adapter *)solver)->solver);
    free(solver);
}

const hd_sat_backend hd_sat_picosat = {"sat:picosat", start, add, solve, failed, finish};
