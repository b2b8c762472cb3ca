/* The checker of clausal proofs in the text form of DRAT. */
#ifndef HD_CHECK_PROOF_DRAT_H
#define HD_CHECK_PROOF_DRAT_H

#include "base/budget.h"
#include "base/error.h"
#include "check/proof/clauses.h"
#include "check/proof/reader.h"

typedef enum { HD_DRAT_LEMMA, HD_DRAT_DELETION, HD_DRAT_COMMENT, HD_DRAT_RUBBISH } hd_drat_step;

/* Reads the current line. */
hd_drat_step hd_drat_read_step(hd_ints *literals, hd_lines *lines);

/* Whether the proof shows that the clauses are unsatisfiable. Also false if the budget ends. */
bool hd_drat_check(hd_clauses *set, const char *proof, hd_budget *budget, hd_error *why);

#endif
