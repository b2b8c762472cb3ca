/* The rules for a refuted formula about the order type of a segment drawing. */
#ifndef HD_CHECK_SEGMENTS_RULES_H
#define HD_CHECK_SEGMENTS_RULES_H

#include "check/proof/refutation.h"

/* Sets are sorted lists of points. */
typedef struct {
    int point_count;
    const hd_lists *hyperedges; /* each is a segment's points, and no other point is on it */
    const hd_lists *tracks;     /* so is each of these */
    bool strict;
    bool crossing_free; /* the segments of disjoint tracks are disjoint */
} hd_segment_facts;

hd_answer hd_check_segment_refutation(const json_t *refutation, const hd_segment_facts *facts,
                                      hd_budget *budget, hd_error *why);

#endif
