/* A gadget's own variables are functions of its literals, so a model of the constraint extends to
 * them, provided that nothing else gives them a meaning. A clause is accepted by its shape. */
#include "check/proof/gadgets.h"

int64_t hd_gadget_size(const hd_gadget *gadget)
{
    const int count = gadget->literals.count;
    return (int64_t)HD_MAX(count - 1, 0) * HD_MAX(gadget->bound, 0);
}

bool hd_gadget_owns(const hd_gadget *gadget, int literal)
{
    return abs(literal) >= gadget->first && abs(literal) - gadget->first < hd_gadget_size(gadget);
}

static bool has(const hd_ints *clause, int literal)
{
    for (int i = 0; i < clause->count; i++)
        if (clause->at[i] == literal)
            return true;
    return false;
}

/* Variable first + i * bound + j means that more than j of the literals 0 to i are true. */
static bool counter_implies(const hd_gadget *gadget, const hd_ints *clause, int own)
{
    const int bound = gadget->bound, index = abs(own) - gadget->first;
    const int i = index / bound, j = index % bound;
    const int *literals = gadget->literals.at;
    if (own < 0)
        return j == bound - 1 && has(clause, -literals[i + 1]);
    if (i > 0 && has(clause, -(own - bound)))
        return true;
    return has(clause, -literals[i]) && (j == 0 || (i > 0 && has(clause, -(own - bound - 1))));
}

bool hd_gadget_implies(const hd_gadget *gadget, const hd_ints *clause)
{
    if (gadget->bound <= 0)
        return gadget->bound < 0 || (clause->count == 1 && has(&gadget->literals, -clause->at[0]));
    for (int k = 0; k < clause->count && k < 3; k++) {
        const int own = clause->at[k];
        if (hd_gadget_owns(gadget, own) && counter_implies(gadget, clause, own))
            return true;
    }
    return false;
}
