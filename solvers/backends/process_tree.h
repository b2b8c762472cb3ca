/* A process together with all that it started, however deep. */
#ifndef HD_SOLVERS_BACKENDS_PROCESS_TREE_H
#define HD_SOLVERS_BACKENDS_PROCESS_TREE_H

#include "base/budget.h"

#include <sys/types.h>

/* As fork, from any thread. The child is killed when this thread, or at least this process, ends.
 * A child hangs on a lock that another thread held at the fork. So it may use the C library, GMP,
 * MPFR, FLINT, libplanarity and Jansson, which leave none held, and Z3, which runs only in
 * children. */
pid_t hd_process_fork(void);

/* Polls the budget for a child that is being waited for. Its resident memory counts, or that of its
 * descendants together if that is more. `next_memory_check` is 0 at first. */
bool hd_process_tree_over_budget(pid_t process, hd_budget *budget, double *next_memory_check);

/* For the `work` of hd_child_run. Runs `program` in a process of its own, and when that ends or
 * this process is told to, kills all its descendants. In the second case, which includes the death
 * of the caller of hd_child_run, it then calls `abandon`. Ends as the program did. */
int hd_process_tree_guard(int (*program)(void *), void (*abandon)(void *), void *context);

#endif
