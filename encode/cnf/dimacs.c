#include "encode/cnf/dimacs.h"

#include "base/limits.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *at, *label;
    int line;
    char word[32]; /* cut short if it is longer, and then no number or keyword */
} scanner;

bool hd_dimacs_write(hd_text *text, const hd_cnf *cnf, hd_error *error)
{
    if (cnf->too_large)
        return hd_fail(error, "the formula is over the formula size limit of %d literals",
                       HD_MAX_LITERALS);
    hd_text_print(text, "p cnf %d %d\n", cnf->variable_count, cnf->clause_count);
    for (int i = 0; i < cnf->literals.count; i++)
        hd_text_number(text, cnf->literals.at[i], cnf->literals.at[i] ? ' ' : '\n');
    return true;
}

/* Reads the next word of the current line, if there is one. */
static bool next_word(scanner *in)
{
    in->at += strspn(in->at, " \t\r");
    const size_t length = strcspn(in->at, " \t\r\n");
    snprintf(in->word, sizeof in->word, "%.*s", (int)HD_MIN(length, sizeof in->word - 1), in->at);
    in->at += length;
    return length > 0;
}

static void next_line(scanner *in)
{
    in->at += strcspn(in->at, "\n");
    if (*in->at)
        in->at++, in->line++;
}

static bool word_as_literal(int *literal, const scanner *in, int variable_count, hd_error *error)
{
    int64_t value;
    if (!hd_text_to_integer(&value, in->word))
        return hd_fail(error, "%s:%d: \"%s\" is not a literal", in->label, in->line, in->word);
    if (value < -variable_count || value > variable_count)
        return hd_fail(error, "%s:%d: literal %s is outside the formula's %d variables", in->label,
                       in->line, in->word, variable_count);
    *literal = (int)value;
    return true;
}

static bool next_count(int *count, scanner *in)
{
    return next_word(in) && word_as_literal(count, in, HD_MAX_LITERALS, NULL) && *count >= 0;
}

bool hd_dimacs_read(hd_cnf *cnf, const char *text, const char *label, hd_error *error)
{
    int promised = -1;
    scanner in = {text, label, 1, ""};
    for (; *in.at; next_line(&in)) {
        if (!next_word(&in) || in.word[0] == 'c')
            continue;
        if (promised < 0) {
            if (strcmp(in.word, "p") != 0 || !next_word(&in) || strcmp(in.word, "cnf") != 0 ||
                !next_count(&cnf->variable_count, &in) || !next_count(&promised, &in))
                return hd_fail(error, "%s:%d: expected `p cnf VARIABLES CLAUSES`", label, in.line);
            continue;
        }
        do {
            int literal = 0;
            if (!word_as_literal(&literal, &in, cnf->variable_count, error))
                return false;
            literal ? hd_cnf_literal(cnf, literal) : hd_cnf_end_clause(cnf);
        } while (next_word(&in));
    }
    if (cnf->too_large || cnf->clause_count != promised ||
        (cnf->literals.count && HD_LAST(&cnf->literals) != 0))
        return hd_fail(error, "%s:%d: the formula ends after %d of the %d clauses that it promises",
                       label, in.line, cnf->clause_count, HD_MAX(promised, 0));
    return true;
}

static bool word_as_status(hd_answer *answer, const char *word)
{
    if (hd_text_is_one_of(word, "SATISFIABLE|SAT"))
        *answer = HD_YES;
    else if (hd_text_is_one_of(word, "UNSATISFIABLE|UNSAT"))
        *answer = HD_NO;
    else if (hd_text_is_one_of(word, "UNKNOWN|INDET|INDETERMINATE|TIMEOUT"))
        *answer = HD_UNKNOWN;
    else
        return false;
    return true;
}

typedef struct {
    bool has_status, has_values;
    bool *given;
} progress;

static bool read_values(bool *model, progress *seen, scanner *in, const hd_cnf *cnf,
                        hd_error *error)
{
    seen->has_values = true;
    do {
        int literal = 0;
        if (!word_as_literal(&literal, in, cnf->variable_count, error))
            return false;
        const int variable = abs(literal);
        if (seen->given[variable] && model[variable] != (literal > 0))
            return hd_fail(error, "%s:%d: variable %d is both true and false", in->label, in->line,
                           variable);
        seen->given[variable] = true;
        model[variable] = literal > 0;
    } while (next_word(in));
    return true;
}

/* Glucose's result file for a yes has the literals, their closing 0, and nothing else. */
static bool is_bare_model(const char *text)
{
    size_t end = strspn(text, "-0123456789 \t\r\n");
    if (text[end])
        return false;
    while (end > 0 && isspace((unsigned char)text[end - 1]))
        end--;
    return end > 0 && text[end - 1] == '0' && (end == 1 || isspace((unsigned char)text[end - 2]));
}

/* Lines that are neither a status nor values are a solver's chatter. */
static bool read_output(hd_answer *answer, bool *model, progress *seen, scanner *in,
                        const hd_cnf *cnf, hd_error *error)
{
    for (; *in->at; next_line(in)) {
        if (!next_word(in))
            continue;
        const bool marked_values = strcmp(in->word, "v") == 0;
        if ((marked_values || strcmp(in->word, "s") == 0) && !next_word(in))
            continue;
        hd_answer said;
        if (word_as_status(&said, in->word)) {
            if (next_word(in))
                continue;
            if (seen->has_status && said != *answer)
                return hd_fail(error, "%s:%d: a second, different answer", in->label, in->line);
            seen->has_status = true;
            *answer = said;
        } else if (marked_values ||
                   (*answer == HD_YES && isdigit((unsigned char)in->word[in->word[0] == '-']))) {
            if (!read_values(model, seen, in, cnf, error))
                return false;
        }
    }
    return true;
}

bool hd_dimacs_read_model(hd_answer *answer, bool *model, const hd_cnf *cnf, const char *text,
                          const char *label, hd_error *error)
{
    *answer = is_bare_model(text) ? HD_YES : HD_UNKNOWN;
    memset(model, 0, ((size_t)cnf->variable_count + 1) * sizeof *model);
    progress seen = {.given = HD_NEW(bool, cnf->variable_count + 1)};
    scanner in = {text, label, 1, ""};
    const bool ok = read_output(answer, model, &seen, &in, cnf, error);
    free(seen.given);
    if (!ok)
        return false;
    if (!seen.has_status && !seen.has_values)
        return hd_fail(error,
                       "%s:%d: no answer; expected `s SATISFIABLE` or `s UNSATISFIABLE`. "
                       "This question needs a SAT solver that reads DIMACS CNF, such as cadical",
                       label, in.line);
    if (!seen.has_status)
        *answer = HD_YES;
    const int clause = *answer == HD_YES ? hd_cnf_first_false_clause(cnf, model) : 0;
    if (clause && !seen.has_values)
        return hd_fail(error,
                       "%s:%d: satisfiable, but no model follows; MiniSat writes it to a second "
                       "file, as in --external 'minisat {in} {out}'",
                       label, in.line);
    return !clause ||
           hd_fail(error, "%s: the model does not satisfy the formula: clause %d is false", label,
                   clause);
}
