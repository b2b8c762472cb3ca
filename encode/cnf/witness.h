/* What lets check/ tie a formula to its instance: the meaning of each variable, and the reason for
 * each clause. Both are a word without spaces and some numbers. Unless the formula is `witnessed`,
 * nothing is kept. */
#ifndef HD_ENCODE_CNF_WITNESS_H
#define HD_ENCODE_CNF_WITNESS_H

#include "base/evidence.h"
#include "encode/cnf/cnf.h"

#define HD_NAME(cnf, variable, name, ...)                                                          \
    hd_cnf_name(cnf, variable, name, (const int[]){__VA_ARGS__},                                   \
                HD_LENGTH(((const int[]){__VA_ARGS__})))

#define HD_WITNESS(cnf, rule, ...)                                                                 \
    hd_cnf_witness(cnf, rule, (const int[]){__VA_ARGS__}, HD_LENGTH(((const int[]){__VA_ARGS__})))

/* Says what a variable means, once, and at any time. */
void hd_cnf_name(hd_cnf *cnf, int variable, const char *name, const int *values, int count);

/* Says why the clauses from here to the next witness hold. */
void hd_cnf_witness(hd_cnf *cnf, const char *rule, const int *values, int count);
/* Adds JSON to the latest witness, before its clauses, and takes it over. */
void hd_cnf_witness_data(hd_cnf *cnf, json_t *data);

/* For a formula that is unsatisfiable under the assumptions: a new refutation to be put into a
 * certificate, or NULL if the formula is not witnessed. hd_solve adds the clausal proof. */
json_t *hd_cnf_refuted(const hd_cnf *cnf, const int *assumptions, int count);

/* For encode/cnf/cnf.c: a comment line before the next clause, and the end of all that was kept. */
void hd_cnf_note(hd_cnf *cnf, const char *word, const int *values, int count);
void hd_witnesses_free(struct hd_witnesses *witnesses);

#endif
