/* A formula in conjunctive normal form. Variables count from 1; a literal is a signed variable.
 * A zeroed formula is empty. */
#ifndef HD_ENCODE_CNF_CNF_H
#define HD_ENCODE_CNF_CNF_H

#include "base/vector.h"

typedef struct {
    int variable_count, clause_count;
    hd_ints literals; /* the clauses, each ended by 0 */
    bool too_large;   /* HD_MAX_LITERALS was passed; the formula is cut short and of no use */
    bool witnessed;   /* keep what encode/cnf/witness.h is told */
    struct hd_witnesses *witnesses;
} hd_cnf;

#define HD_CLAUSE(cnf, ...)                                                                        \
    hd_cnf_clause(cnf, (const int[]){__VA_ARGS__}, HD_LENGTH(((const int[]){__VA_ARGS__})))

/* Makes `count` consecutive variables and returns the first. */
int hd_cnf_variables(hd_cnf *cnf, int count);

void hd_cnf_literal(hd_cnf *cnf, int literal);
void hd_cnf_end_clause(hd_cnf *cnf);
void hd_cnf_clause(hd_cnf *cnf, const int *literals, int count);

/* At most `bound` of the literals are true, by a sequential counter. */
void hd_cnf_at_most(hd_cnf *cnf, const int *literals, int count, int bound);

/* Read as binary numbers, with the first place the highest, `left` is at least `right`. It has
 * no witness, so it serves no formula that is evidence. */
void hd_cnf_lex_at_least(hd_cnf *cnf, const int *left, const int *right, int count);

/* A model gives each variable's value at its own index. */
static inline bool hd_model_holds(const bool *model, int literal)
{
    return literal > 0 ? model[literal] : !model[-literal];
}

/* The number, from 1, of the first clause that the model leaves false, or 0. */
int hd_cnf_first_false_clause(const hd_cnf *cnf, const bool *model);

void hd_cnf_clear(hd_cnf *cnf);

#endif
