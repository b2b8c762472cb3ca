/* The rule for a clause that no real points can falsify. */
#ifndef HD_CHECK_SEGMENTS_LEMMA_H
#define HD_CHECK_SEGMENTS_LEMMA_H

#include "check/proof/refutation.h"

enum { HD_LEMMA_MOST_POINTS = 64 };

/* The witness "unrealisable" lists some of the points, and its data has the "steps" of a case tree
 * about them. If the clause is false, its literals say which triples are collinear and which are
 * not, and the case tree must refute that. The answer is that of hd_case_tree_check. */
hd_answer hd_check_realisation_lemma(const hd_claim *claim, int point_count, hd_budget *budget,
                                     hd_error *why);

#endif
