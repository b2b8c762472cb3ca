/* One case of the case analysis: a placement, and what is known of its parameters.
 *
 * A case stands for the realisations at whose parameters every equation vanishes and no assumed
 * polynomial does. The operations here keep that set as it is.
 *
 * Solved equations form a triangular chain. The variables in `order` are eliminated from the first
 * on: the pivot of one, if it has a pivot yet, holds no earlier variable, and its leading
 * coefficient cannot vanish. Below them all one variable may be an algebraic constant, the
 * generator. The rank of a polynomial is the place of its first variable in that order. */
#ifndef HD_SOLVERS_ALGEBRA_CASE_H
#define HD_SOLVERS_ALGEBRA_CASE_H

#include "encode/algebra/placement.h"
#include "solvers/algebra/trace.h"

typedef struct {
    hd_placement placement;
    hd_trace *trace;    /* or NULL */
    hd_polys raw;       /* equations that are yet to be reduced and factored */
    hd_polys ready;     /* irreducible equations, reduced by the chain */
    hd_polys assumed;   /* not zero, by the choice of case */
    hd_polys forbidden; /* irreducible and found unable to vanish; only saves time */
    int order[HD_MAX_VARIABLES];
    int ordered;
    hd_poly *pivots; /* by variable; zero where there is none */
    int generator;   /* or -1; its pivot is its minimal polynomial */
    bool unchecked;  /* changed since it was last tested for degeneracy */
} hd_case;

void hd_case_init(hd_case *state, const hd_construction *plan, hd_ring *ring, hd_trace *trace);
void hd_case_init_copy(hd_case *copy, const hd_case *state);
void hd_case_clear(hd_case *state);

/* `ordered` if the polynomial holds no ordered variable. */
int hd_case_rank(const hd_case *state, const hd_poly *poly);
/* The variables of a polynomial other than the generator. */
hd_variables hd_case_unknowns(const hd_case *state, const hd_poly *poly);
/* Lists the variables that have pivots, in the order in which they can be solved for. */
int hd_case_chain(int variables[HD_MAX_VARIABLES], const hd_case *state);
/* Appends every equation, pivots included. */
void hd_case_equations(hd_polys *equations, const hd_case *state);

/* The pseudo-remainder by the chain, which vanishes in this case exactly where `poly` does. */
void hd_case_reduce(hd_poly *poly, const hd_case *state);
/* The same for an equation, with the steps traced. */
void hd_case_reduce_equation(hd_poly *equation, const hd_case *state);
/* Adds to the last step of the trace the divisions that hd_case_reduce makes. */
void hd_case_trace_chain(const hd_case *state);

/* Undoes the chain, but for the generator, so that new equations can change the order. */
void hd_case_reopen(hd_case *state);
/* Places the next point on the way to the goal. */
void hd_case_place(hd_case *state, int goal);

/* Three uses of an equation that is in no list. Its leading coefficient must not vanish. */

/* Solves a linear equation and removes its variable everywhere. */
void hd_case_substitute(hd_case *state, const hd_poly *equation, int variable);
/* Makes the only variable of an irreducible equation the generator; there must be none yet. */
void hd_case_adopt_generator(hd_case *state, const hd_poly *equation, int variable);
/* Makes the equation the pivot of an ordered variable, which must be its first. */
void hd_case_settle(hd_case *state, const hd_poly *equation, int variable);

/* If a pivot holds only its own variable x and the generator a, changes to the variable
 * x + shift * a, which for most shifts generates both, and returns true. There is then no
 * generator, and the last raw equation holds the new variable alone. */
bool hd_case_join_generator(hd_case *state, int shift);

/* If the leading coefficient is a nonzero constant of the generator's field, divides by it. */
void hd_case_make_monic(hd_poly *equation, int variable, const hd_case *state);

#endif
