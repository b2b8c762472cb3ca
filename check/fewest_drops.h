/* The judge of "no fewer sets can be dropped". The atom `drop SET` says that a choice drops that
 * hyperedge or cell. A clause by `no` rules out the choices that keep all its positive sets and
 * drop all its negative ones. It holds if the part with just the positive sets is a no, and if each
 * set that it does not mention may be deleted soundly. A counter by `drops` bounds the choice. */
#ifndef HD_CHECK_FEWEST_DROPS_H
#define HD_CHECK_FEWEST_DROPS_H

#include "check/proof/refutation.h"

typedef struct {
    int set_count;
    hd_ints fixed; /* the sets whose deletion is not sound */
    int most_drops;
} hd_drop_choices;

/* Answers as hd_refutation_check does. HD_YES means that no choice leaves a yes, if each of the
 * sorted lists of sets that it appends to `parts` is a no. */
hd_answer hd_check_fewest_drops(hd_lists *parts, const json_t *refutation,
                                const hd_drop_choices *choices, hd_budget *budget, hd_error *why);

#endif
