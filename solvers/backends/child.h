/* Work in a child process, which can be killed at a limit and whose crash harms no one. The child
 * and what it starts are killed when the call returns; the child also dies with this process. */
#ifndef HD_SOLVERS_BACKENDS_CHILD_H
#define HD_SOLVERS_BACKENDS_CHILD_H

#include "base/budget.h"
#include "base/error.h"
#include "base/text.h"

typedef struct {
    hd_text output;     /* its standard output; never NULL */
    hd_text complaints; /* the start of its standard error; never NULL */
    bool stopped;       /* we killed it, and the budget says why */
    int signal;         /* that ended it otherwise, or 0 */
    int exit_status;
} hd_child;

/* Forks and runs `work`, whose return value is the exit status. It reports by writing to
 * STDOUT_FILENO (hd_file_write_all), not through stdio. Its memory counts against the budget.
 * Fails only if no process can be made. Clear the child in either case. */
bool hd_child_run(hd_child *child, int (*work)(void *context), void *context, hd_budget *budget,
                  hd_error *error);
void hd_child_clear(hd_child *child);

#endif
