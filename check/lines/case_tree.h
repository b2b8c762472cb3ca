/* Replays a proof that distinct points of the real projective plane cannot meet some conditions.
 * docs/methods/lines.md lists the steps. */
#ifndef HD_CHECK_LINES_CASE_TREE_H
#define HD_CHECK_LINES_CASE_TREE_H

#include "base/outcome.h"

/* What every drawing must meet. Both are asked of three different points, in any order. */
typedef struct {
    int point_count;
    bool (*collinear)(const void *context, const int points[3]);
    bool (*apart)(const void *context, const int points[3]); /* not collinear */
    const void *context;
} hd_point_conditions;

/* HD_YES if the steps close every case, HD_NO if one is refused, and HD_UNKNOWN if `steps` is NULL,
 * the budget ends or the polynomials pass the checker's limits. */
hd_answer hd_case_tree_check(const json_t *steps, const hd_point_conditions *conditions,
                             hd_budget *budget, hd_error *why);

#endif
