/* The case analysis that decides one construction sequence. */
#ifndef HD_SOLVERS_ALGEBRA_ELIMINATION_H
#define HD_SOLVERS_ALGEBRA_ELIMINATION_H

#include "solvers/algebra/best_realisation.h"
#include "solvers/algebra/degeneracy.h"

/* How a case was shown to hold no realisation. */
typedef enum {
    HD_CLOSED_DEGENERATE, /* it forces a degeneracy */
    HD_CLOSED_EQUATION,   /* no factor of some equation can vanish */
    HD_CLOSED_BY_Z3,
    HD_CLOSED_KINDS
} hd_closing;

typedef struct {
    int closed[HD_CLOSED_KINDS];
    hd_degeneracy degeneracy; /* of the last case that was closed by one */
    bool imaginary;           /* a factor was dropped for having no real root */
    json_t *steps;            /* the case tree, if it was asked for */
} hd_case_report;

typedef struct {
    const hd_construction *plan;
    double size_limit, work;
    /* If positive, older parameters get random values so that at most so many are unknown at once.
     * That can find a realisation, but proves nothing. */
    int unknown_limit;
    double z3_seconds; /* for each case that needs Z3; 0 leaves such a case open */
    bool traced;
    hd_best_realisation *best_found;
    hd_random *random;
    hd_budget *budget;
} hd_elimination;

typedef enum {
    HD_ELIMINATION_REFUTED,
    HD_ELIMINATION_IRRATIONAL, /* finished, and there are only irrational realisations */
    HD_ELIMINATION_OPEN        /* realisations may have been offered */
} hd_elimination_status;

/* Offers realisations until the best is good enough. Clear the report, whatever the
 * status. */
hd_elimination_status hd_eliminate(hd_case_report *report, const hd_elimination *task);
void hd_case_report_clear(hd_case_report *report);

#endif
