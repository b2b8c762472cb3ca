/* A clause or a constraint of a refuted formula, as a question's rules see it. */
#ifndef HD_CHECK_PROOF_CLAIM_H
#define HD_CHECK_PROOF_CLAIM_H

#include "base/json.h"

/* A word and some numbers, such as `edge 2 5`. Nothing about them has been checked. */
typedef struct {
    const char *name;
    const int *values;
    int count;
} hd_term;

typedef struct {
    hd_term atom; /* the name is "" for a variable without one */
    bool positive;
} hd_literal;

typedef struct {
    hd_term witness;
    const json_t *data; /* of the witness, or NULL */
    const hd_literal *literals;
    int count;
    int bound; /* for `at_most` */
} hd_claim;

/* Whether the claim follows from its witness. It need not say why not. */
typedef bool hd_rule(const hd_claim *claim, void *context, hd_error *why);

typedef struct {
    hd_rule *clause;  /* one of the literals is true */
    hd_rule *at_most; /* at most `bound` of them are; may be NULL */
    void *context;
} hd_rules;

/* Whether the term has this name and this many values; -1 stands for any number. */
bool hd_term_is(const hd_term *term, const char *name, int count);
/* Whether the values from place `from` on are at least 0 and below the bound. */
bool hd_term_below(const hd_term *term, int from, int bound);
/* Whether the values from place `from` on all differ. */
bool hd_term_distinct(const hd_term *term, int from);

#define HD_CLAIM_HAS(claim, positive, name, ...)                                                   \
    hd_claim_has(claim, positive, name, (const int[]){__VA_ARGS__},                                \
                 HD_LENGTH(((const int[]){__VA_ARGS__})))

/* Whether this is one of the claim's literals. */
bool hd_claim_has(const hd_claim *claim, bool positive, const char *name, const int *values,
                  int count);

#endif
