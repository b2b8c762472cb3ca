#include "encode/cnf/cnf.h"

#include "base/limits.h"
#include "encode/cnf/witness.h"

int hd_cnf_variables(hd_cnf *cnf, int count)
{
    if (count > HD_MAX_LITERALS - cnf->variable_count) {
        cnf->too_large = true;
        return 1;
    }
    cnf->variable_count += count;
    return cnf->variable_count - count + 1;
}

void hd_cnf_literal(hd_cnf *cnf, int literal)
{
    if (cnf->literals.count < HD_MAX_LITERALS)
        HD_PUSH(&cnf->literals, literal);
    else
        cnf->too_large = true;
}

void hd_cnf_end_clause(hd_cnf *cnf)
{
    hd_cnf_literal(cnf, 0);
    cnf->clause_count += !cnf->too_large;
}

void hd_cnf_clause(hd_cnf *cnf, const int *literals, int count)
{
    for (int i = 0; i < count; i++)
        hd_cnf_literal(cnf, literals[i]);
    hd_cnf_end_clause(cnf);
}

static void encode_counter(hd_cnf *cnf, const int *literals, int count, int bound)
{
    if (bound <= 0) {
        for (int i = 0; i < count; i++)
            HD_CLAUSE(cnf, -literals[i]);
        if (bound < 0)
            hd_cnf_end_clause(cnf);
        return;
    }
    /* Variable `now + j` says that more than j of the literals so far are true. */
    for (int i = 0, before = 0; i < count && !cnf->too_large; i++) {
        if (i > 0)
            HD_CLAUSE(cnf, -literals[i], -(before + bound - 1));
        if (i == count - 1)
            break;
        const int now = hd_cnf_variables(cnf, bound);
        HD_CLAUSE(cnf, -literals[i], now);
        for (int j = 0; i > 0 && j < bound; j++) {
            HD_CLAUSE(cnf, -(before + j), now + j);
            if (j > 0)
                HD_CLAUSE(cnf, -literals[i], -(before + j - 1), now + j);
        }
        before = now;
    }
}

void hd_cnf_at_most(hd_cnf *cnf, const int *literals, int count, int bound)
{
    if (bound >= count)
        return;
    hd_cnf_note(cnf, "at-most", (const int[]){cnf->variable_count + 1, bound}, 2);
    hd_cnf_note(cnf, "of", literals, count);
    encode_counter(cnf, literals, count, bound);
    hd_cnf_note(cnf, "end", NULL, 0);
}

void hd_cnf_lex_at_least(hd_cnf *cnf, const int *left, const int *right, int count)
{
    if (count == 0)
        return;
    /* Variable `tied + i` says that the first i places are equal. */
    const int tied = hd_cnf_variables(cnf, count);
    HD_CLAUSE(cnf, tied);
    for (int i = 0; i < count; i++) {
        HD_CLAUSE(cnf, -(tied + i), left[i], -right[i]);
        if (i == count - 1)
            break;
        HD_CLAUSE(cnf, -(tied + i), left[i], tied + i + 1);
        HD_CLAUSE(cnf, -(tied + i), -right[i], tied + i + 1);
    }
}

int hd_cnf_first_false_clause(const hd_cnf *cnf, const bool *model)
{
    bool satisfied = false;
    for (int i = 0, clause = 1; i < cnf->literals.count; i++) {
        const int literal = cnf->literals.at[i];
        if (literal == 0 && !satisfied)
            return clause;
        clause += literal == 0;
        satisfied = literal != 0 && (satisfied || hd_model_holds(model, literal));
    }
    return 0;
}

void hd_cnf_clear(hd_cnf *cnf)
{
    HD_CLEAR(&cnf->literals);
    hd_witnesses_free(cnf->witnesses);
    *cnf = (hd_cnf){0};
}
