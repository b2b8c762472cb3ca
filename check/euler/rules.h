#ifndef HD_CHECK_EULER_RULES_H
#define HD_CHECK_EULER_RULES_H

#include "base/outcome.h"
#include "instances/euler/description.h"

/* Judges a refuted formula over the cluster's crossings and arcs, as hd_refutation_check does. */
hd_answer hd_check_no_gluing(const json_t *refutation, const hd_cluster *cluster, hd_budget *budget,
                             hd_error *why);

#endif
