/* Z3's nonlinear solver heeds neither its timeout nor an interrupt reliably, so it gets a process
 * of its own. It answers in text, like an outside solver, and one reader serves both. */
#include "solvers/backends/smt.h"

#include "base/file.h"
#include "solvers/backends/child.h"
#include "solvers/backends/external.h"

#include <string.h>
#include <unistd.h>
#include <z3.h>

static int run_z3(void *script)
{
    Z3_context context = Z3_mk_context(Z3_mk_config());
    Z3_set_error_handler(context, NULL); /* the default one exits */
    const char *reply = Z3_eval_smtlib2_string(context, script);
    return reply && hd_file_write_all(STDOUT_FILENO, reply, strlen(reply)) ? 0 : 1;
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
    hd_child child;
    bool ok = hd_child_run(&child, run_z3, script->bytes, budget, error);
    if (ok && !child.stopped && child.exit_status == 0)
        ok = hd_smt_read(result, child.output.bytes, "Z3's output", error);
    hd_child_clear(&child);
    return ok;
}
