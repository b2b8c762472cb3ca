/* A lazy formula on which several jobs may work, each with a solver of its own. All add their
 * lemmas to it, and it only grows. So a cube that was refuted at any time is refuted in the final
 * formula, which is one piece of evidence for all of them. */
#ifndef HD_SOLVERS_SUBDIVISION_FORMULA_JOINT_FORMULA_H
#define HD_SOLVERS_SUBDIVISION_FORMULA_JOINT_FORMULA_H

#include "base/drawings/faces.h"
#include "encode/subdivision/complex.h"
#include "instances/subdivision/set_system.h"
#include "solvers/backends/board.h"
#include "solvers/backends/cubes.h"

#include <pthread.h>

typedef struct {
    hd_lists ladders;     /* fixed before it is shared */
    hd_board *board;      /* likewise; NULL unless it is */
    pthread_mutex_t lock; /* for the rest, which stays as it is once all cubes are refuted */
    hd_complex_formula formula;
    bool flanked;
    hd_cubes cubes;
} hd_joint_formula;

hd_joint_formula *hd_joint_formula_new(bool witnessed);
/* Takes over `own`. Returns it, or the formula of a job that asks the same of the same sets. */
hd_joint_formula *hd_joint_formula_share(hd_joint_formula *own, hd_board *board,
                                         const hd_set_system *system, hd_regions asked);
/* The last job to leave frees it. */
void hd_joint_formula_leave(hd_joint_formula *self);

/* With the lock held: splits it into cubes, if there is still cause to, and tells the prover how.
 */
void hd_joint_formula_split(hd_joint_formula *self);

#endif
