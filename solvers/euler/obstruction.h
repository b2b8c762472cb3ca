/* The noes of `euler`: quick necessary tests, and the words and evidence of every no. */
#ifndef HD_SOLVERS_EULER_OBSTRUCTION_H
#define HD_SOLVERS_EULER_OBSTRUCTION_H

#include "base/outcome.h"
#include "instances/euler/description.h"

/* Says whether a test fails, and then sets the outcome to no. */
bool hd_euler_obstructed(hd_outcome *outcome, const hd_description *description,
                         const hd_cluster *cluster, hd_budget *budget);

/* Sets the no of an unsatisfiable formula. Takes over the refutation, which may be NULL. */
void hd_euler_answer_unglued(hd_outcome *outcome, const char *method, json_t *refutation,
                             const hd_description *description, const hd_cluster *cluster);

#endif
