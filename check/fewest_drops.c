#include "check/fewest_drops.h"

typedef struct {
    const hd_drop_choices *choices;
    hd_lists *parts;
} rules;

/* Fills two sorted lists. False if a literal is about anything else, or repeats a set. */
static bool read_sets(hd_ints *positive, hd_ints *all, const hd_claim *claim, int set_count)
{
    for (int i = 0; i < claim->count; i++) {
        const hd_term *atom = &claim->literals[i].atom;
        if (!hd_term_is(atom, "drop", 1) || !hd_term_below(atom, 0, set_count))
            return false;
        HD_PUSH(all, atom->values[0]);
        if (claim->literals[i].positive)
            HD_PUSH(positive, atom->values[0]);
    }
    hd_ints_make_set(positive);
    hd_ints_make_set(all);
    return all->count == claim->count;
}

static bool justify_clause(const hd_claim *claim, void *context, hd_error *why)
{
    (void)why;
    const rules *in = context;
    hd_ints mentioned = {0};
    HD_PUSH(in->parts, (hd_ints){0});
    const bool holds = hd_term_is(&claim->witness, "no", 0) &&
                       read_sets(&HD_LAST(in->parts), &mentioned, claim, in->choices->set_count) &&
                       hd_ints_include(&mentioned, &in->choices->fixed);
    HD_CLEAR(&mentioned);
    return holds;
}

static bool justify_bound(const hd_claim *claim, void *context, hd_error *why)
{
    (void)why;
    const rules *in = context;
    hd_ints positive = {0}, all = {0};
    const bool holds = hd_term_is(&claim->witness, "drops", 0) &&
                       read_sets(&positive, &all, claim, in->choices->set_count) &&
                       positive.count == all.count && claim->bound >= in->choices->most_drops;
    HD_CLEAR(&positive);
    HD_CLEAR(&all);
    return holds;
}

hd_answer hd_check_fewest_drops(hd_lists *parts, const json_t *refutation,
                                const hd_drop_choices *choices, hd_budget *budget, hd_error *why)
{
    rules in = {choices, parts};
    const hd_rules all = {.clause = justify_clause, .at_most = justify_bound, .context = &in};
    return hd_refutation_check(refutation, &all, budget, why);
}
