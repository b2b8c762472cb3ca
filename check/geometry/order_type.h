/* The rules for clauses about the order type of distinct points, which are numbered from 0.
 * A sweep from left to right, in which no two points tie, gives the atoms their meaning:
 *
 *   before a b        a is swept before b
 *   first a           a is swept before all others
 *   middle a b c      b is swept between a and c
 *   left a b c        a, b, c turn counterclockwise
 *   collinear a b c   they are on one line
 *   flatter a b c     the line ab has a lower slope than ac
 *
 * Any points can be moved, by a projective map that keeps all turns and the order along each line,
 * so that every claim which hd_check_order_claim accepts is true. */
#ifndef HD_CHECK_GEOMETRY_ORDER_TYPE_H
#define HD_CHECK_GEOMETRY_ORDER_TYPE_H

#include "check/proof/refutation.h"

/* Accepts only the witness "order". */
bool hd_check_order_claim(const hd_claim *claim, int point_count);

/* Accepts only the witness "corner": p is swept first, and nothing is to the right of the line from
 * p to q. It is for questions that every projective map keeps, and p and q must be the same two
 * different points for all claims. */
bool hd_check_corner_claim(const hd_claim *claim, int p, int q);

/* Whether the literal has this name and sign, and is about three different points. */
bool hd_is_triple_literal(const hd_literal *literal, bool positive, const char *name,
                          int point_count);

/* Whether the claim has the literal, in any of the ways to write it. */
bool hd_claim_has_left(const hd_claim *claim, bool positive, int a, int b, int c);
bool hd_claim_has_collinear(const hd_claim *claim, bool positive, int a, int b, int c);

#endif
