/* A process together with all that it started, however deep. */
#ifndef HD_SOLVERS_BACKENDS_PROCESS_TREE_H
#define HD_SOLVERS_BACKENDS_PROCESS_TREE_H

/* The resident memory of the process, or that of its descendants together if that is more. */
int hd_process_tree_megabytes(int process);

/* For the `work` of hd_child_run. Runs `program` in a process of its own, and when that ends or
 * this process is told to, kills all its descendants. In the second case, which includes the death
 * of the caller of hd_child_run, it then calls `abandon`. Ends as the program did. */
int hd_process_tree_guard(int (*program)(void *), void (*abandon)(void *), void *context);

/* In a process just forked from `parent`: be killed when that ends. */
void hd_process_die_with(int parent);

#endif
