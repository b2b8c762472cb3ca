/* The lower bound on bends: a hitting set of the parts that cannot be straight. The search is
 * written down in the form that check/lines/certificate.c describes. */
#ifndef HD_SOLVERS_LINES_BEND_BOUND_H
#define HD_SOLVERS_LINES_BEND_BOUND_H

#include "base/outcome.h"
#include "base/random.h"
#include "encode/lines/problem.h"

typedef struct {
    hd_ints lines;
    /* For two lines, their common vertices, which a and b bends allow only (a + 1)(b + 1) of. For
     * any other part 2, which asks for one bend. */
    int demand;
} hd_bend_part;

typedef struct {
    const hd_line_problem *whole;
    HD_VECTOR(hd_bend_part) parts;
    json_t *evidence; /* an array, by part */
} hd_bend_bound;

/* Starts with the pairs of lines that share two vertices or more. */
void hd_bend_bound_init(hd_bend_bound *bound, const hd_line_problem *whole, hd_budget *budget);
void hd_bend_bound_clear(hd_bend_bound *bound);

/* Adds lines that cannot all be straight, with the certificate of that, which may be NULL. */
void hd_bend_bound_add(hd_bend_bound *bound, const hd_ints *lines, json_t *certificate);

/* Looks for at most `most` bends, by line, that meet every part. After HD_NO `search` is new JSON
 * that shows there are none. HD_UNKNOWN at a limit. Short lines are tried first, unless `random`
 * is given; the search is then of no use. */
hd_answer hd_bend_bound_meet(int *bends, json_t **search, const hd_bend_bound *bound, int most,
                             hd_random *random, hd_budget *budget);

#endif
