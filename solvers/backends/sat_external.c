/* Any DIMACS solver. It is not incremental: each call writes the whole formula and starts it. */
#include "solvers/backends/sat_backend.h"

#include "encode/cnf/dimacs.h"
#include "solvers/backends/external.h"

static void *start(const hd_sat_setup *setup)
{
    return HD_COPY(hd_sat_setup, setup, 1);
}

static void add(void *solver, const int *literals, int count)
{
    (void)solver, (void)literals, (void)count;
}

static hd_sat_status run(bool *model, const hd_cnf *cnf, const hd_sat_setup *setup, hd_error *error)
{
    hd_text formula = {0}, output = {0};
    hd_answer answer = HD_UNKNOWN;
    char *label = hd_format("the output of `%s`", setup->options->external);
    bool ok =
        hd_dimacs_write(&formula, cnf, error) &&
        hd_external_run(&output, setup->options->external, &formula, ".cnf", setup->budget, error);
    if (ok && setup->budget->stop == HD_STOP_NONE)
        ok = hd_dimacs_read_model(&answer, model, cnf, output.bytes, label, error);
    free(label);
    hd_text_clear(&output);
    hd_text_clear(&formula);
    if (!ok)
        return HD_SAT_FAILED;
    if (answer == HD_UNKNOWN)
        return HD_SAT_STOPPED;
    return answer == HD_YES ? HD_SAT_SATISFIABLE : HD_SAT_UNSATISFIABLE;
}

static hd_sat_status solve(void *solver, bool *model, const hd_sat_call *call, hd_error *error)
{
    const hd_sat_setup *setup = solver;
    hd_cnf assumed = *setup->cnf;
    assumed.witnesses = NULL;
    assumed.literals = hd_ints_from(assumed.literals.at, assumed.literals.count);
    for (int i = 0; i < call->assumption_count; i++)
        HD_CLAUSE(&assumed, call->assumptions[i]);
    const hd_sat_status status =
        assumed.too_large ? HD_SAT_STOPPED : run(model, &assumed, setup, error);
    hd_cnf_clear(&assumed);
    return status;
}

static bool failed(void *solver, int assumption)
{
    (void)solver, (void)assumption;
    return true;
}

const hd_sat_backend hd_sat_external = {"sat:external", start, add, solve, failed, free};
