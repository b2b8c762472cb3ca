/* The order type of distinct points in the real plane, as clauses: which triples turn left, turn
 * right or are collinear, and which point of a collinear triple is in the middle.
 *
 * Every set of distinct points gives a model, also when all lie on one line, so "unsatisfiable"
 * is a proof. The converse fails: a model is an acyclic oriented matroid of rank at most 3, which
 * may need bent lines. The formula has about count^4 clauses of three literals. */
#ifndef HD_ENCODE_ALGEBRA_CHIROTOPE_H
#define HD_ENCODE_ALGEBRA_CHIROTOPE_H

#include "encode/cnf/cnf.h"

/* About 6 million clauses. */
enum { HD_CHIROTOPE_MOST_POINTS = 50 };

typedef struct {
    int count;
    int first_pair, first_triple; /* where the variables start */
} hd_chirotope;

/* Makes the variables and adds the axioms. With too many points it sets `cnf->too_large`, and the
 * literals below must not be asked for. */
void hd_chirotope_encode(hd_chirotope *chirotope, hd_cnf *cnf, int count);

/* The literal that a sweep of the plane meets a before b. It follows each line in order. */
int hd_chirotope_before(const hd_chirotope *chirotope, int a, int b);

/* Literals about three different points. */
int hd_chirotope_positive(const hd_chirotope *chirotope, int a, int b, int c); /* a left turn */
int hd_chirotope_collinear(const hd_chirotope *chirotope, int a, int b, int c);
/* Where the three are collinear: b lies between a and c. Otherwise it says nothing of use. */
int hd_chirotope_middle(const hd_chirotope *chirotope, int a, int b, int c);

/* The turn of three different points in a model: 1 left, -1 right, 0 collinear. */
int hd_chirotope_turn(const hd_chirotope *chirotope, const bool *model, int a, int b, int c);

/* For a question that speaks of collinearity alone: drops models that a projective map takes to
 * others. p and q are any two different points. Turns and middles lose their meaning. */
void hd_chirotope_break_projective_symmetry(hd_cnf *cnf, const hd_chirotope *chirotope, int p,
                                            int q);

#endif
