#include "check/proof/claim.h"

#include <string.h>

bool hd_term_is(const hd_term *term, const char *name, int count)
{
    return (count < 0 || term->count == count) && strcmp(term->name, name) == 0;
}

bool hd_term_below(const hd_term *term, int from, int bound)
{
    for (int i = from; i < term->count; i++)
        if (term->values[i] < 0 || term->values[i] >= bound)
            return false;
    return true;
}

bool hd_term_distinct(const hd_term *term, int from)
{
    if (from >= term->count)
        return true;
    hd_ints set = hd_ints_from(term->values + from, term->count - from);
    hd_ints_make_set(&set);
    const bool distinct = set.count == term->count - from;
    HD_CLEAR(&set);
    return distinct;
}

bool hd_claim_has(const hd_claim *claim, bool positive, const char *name, const int *values,
                  int count)
{
    for (int i = 0; i < claim->count; i++) {
        const hd_term *atom = &claim->literals[i].atom;
        if (claim->literals[i].positive != positive || atom->count != count)
            continue;
        int same = 0;
        while (same < count && atom->values[same] == values[same])
            same++;
        if (same == count && strcmp(atom->name, name) == 0)
            return true;
    }
    return false;
}
