/* Z3's nonlinear solver heeds neither its timeout nor an interrupt reliably, so it gets a process
 * of its own. It answers in text, like an outside solver, and one reader serves both. */
#include "solvers/backends/smt.h"

#include "base/file.h"
#include "solvers/backends/child.h"
#include "solvers/backends/external.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>
#include <z3.h>

typedef struct {
    const char *script;
    double processor_seconds; /* 0: no limit */
} query;

static int run_z3(void *asked)
{
    const query *own = asked;
    const double seconds = own->processor_seconds;
    const struct timeval allowed = {(time_t)seconds, (suseconds_t)(1e6 * fmod(seconds, 1))};
    signal(SIGPROF, SIG_DFL);
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = allowed}, NULL);
    Z3_context context = Z3_mk_context(Z3_mk_config());
    Z3_set_error_handler(context, NULL); /* the default one exits */
    const char *reply = Z3_eval_smtlib2_string(context, own->script);
    return reply && hd_file_write_all(STDOUT_FILENO, reply, strlen(reply)) ? 0 : 1;
}

static bool ask_z3(hd_smt_result *result, query asked, hd_budget *budget, hd_error *error)
{
    hd_child child;
    bool ok = hd_child_run(&child, run_z3, &asked, budget, error);
    if (ok && !child.stopped && child.exit_status == 0)
        ok = hd_smt_read(result, child.output.bytes, "Z3's output", error);
    hd_child_clear(&child);
    return ok;
}

void hd_smt_try(hd_smt_result *result, const hd_text *script, double processor_seconds,
                hd_budget *budget)
{
    *result = (hd_smt_result){0};
    ask_z3(result, (query){script->bytes, processor_seconds}, budget, NULL);
}

bool hd_smt_solve(hd_smt_result *result, const hd_text *script, const char *external,
                  hd_budget *budget, hd_error *error)
{
    *result = (hd_smt_result){0};
    if (external) {
        hd_text output = {0};
        const bool ok = hd_external_run(&output, external, script, ".smt2", budget, error) &&
                        (budget->stop != HD_STOP_NONE ||
                         hd_smt_read(result, output.bytes, "the outside solver's output", error));
        hd_text_clear(&output);
        return ok;
    }
    return ask_z3(result, (query){script->bytes, 0}, budget, error);
}
