/* Constraints that take several clauses and variables of their own. */
#ifndef HD_CHECK_PROOF_GADGETS_H
#define HD_CHECK_PROOF_GADGETS_H

#include "base/vector.h"

#include <stdint.h>

typedef enum { HD_GADGET_NONE, HD_GADGET_AT_MOST } hd_gadget_kind;

typedef struct {
    hd_gadget_kind kind;
    int first; /* of its own variables */
    int bound;
    hd_ints literals;
} hd_gadget;

/* How many variables from `first` on are the gadget's own. */
int64_t hd_gadget_size(const hd_gadget *gadget);
bool hd_gadget_owns(const hd_gadget *gadget, int literal);

/* Whether the clause is true whenever the constraint holds and the gadget's variables have their
 * meaning. */
bool hd_gadget_implies(const hd_gadget *gadget, const hd_ints *clause);

#endif
