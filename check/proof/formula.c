/* A variable gets its meaning once: from a name, from the gadget that owns it, or from being an
 * assumed selector. So the assignment to the named atoms extends to all of them. */
#include "check/proof/formula.h"

#include "check/proof/gadgets.h"
#include "check/proof/reader.h"

#include <limits.h>

enum { ASSUMED_FALSE, ASSUMED_TRUE };

typedef struct {
    char *name;
    hd_ints values;
} stored_term;

typedef struct {
    hd_lines lines;
    const json_t *all_data;
    const hd_rules *rules;
    hd_error *why;

    HD_VECTOR(stored_term) atoms;
    hd_map names;    /* by variable: its place in `atoms` */
    hd_map meanings; /* by variable without a name: ASSUMED_..., or the number of its gadget */

    stored_term witness;
    const json_t *data;
    hd_gadget gadget;
    int gadget_number;
    HD_VECTOR(hd_literal) literals;
} reader;

static hd_term term_of(const stored_term *term)
{
    return (hd_term){term && term->name ? term->name : "", term ? term->values.at : NULL,
                     term ? term->values.count : 0};
}

static void clear_term(stored_term *term)
{
    free(term->name);
    term->name = NULL;
    HD_CLEAR(&term->values);
}

static bool read_term(stored_term *term, reader *in)
{
    term->name = hd_lines_word(&in->lines);
    return term->name && hd_lines_numbers(&term->values, &in->lines);
}

static const stored_term *atom_of(const reader *in, int literal)
{
    const int place = hd_map_get(&in->names, (uint64_t)abs(literal));
    return place < 0 ? NULL : &in->atoms.at[place];
}

static bool read_name(reader *in)
{
    int variable;
    if (!hd_lines_number(&variable, &in->lines) || variable <= 0)
        return false;
    if (atom_of(in, variable))
        return hd_refuse(in->why, "variable %d has two names", variable);
    hd_map_put(&in->names, (uint64_t)variable, in->atoms.count);
    HD_PUSH(&in->atoms, (stored_term){0});
    return read_term(&HD_LAST(&in->atoms), in);
}

static bool ask(reader *in, hd_rule *rule, const hd_ints *literals, const char *what)
{
    in->literals.count = 0;
    for (int i = 0; i < literals->count; i++)
        HD_PUSH(&in->literals,
                (hd_literal){term_of(atom_of(in, literals->at[i])), literals->at[i] > 0});
    const hd_claim claim = {term_of(&in->witness), in->data, in->literals.at, literals->count,
                            in->gadget.bound};
    if (!in->witness.name)
        return hd_refuse(in->why, "the %s has no witness", what);
    if (rule && rule(&claim, in->rules->context, in->why))
        return true;
    if (in->why->fault != HD_FAULT_NONE)
        return hd_error_prefix(in->why, "by \"%.40s\": ", in->witness.name);
    return hd_refuse(in->why, "the %s does not follow by \"%.40s\"", what, in->witness.name);
}

/* Appends the literals of the next line, which must all be named. */
static bool read_operands(reader *in)
{
    hd_ints *literals = &in->gadget.literals;
    hd_lines_next(&in->lines);
    if (!hd_lines_keyword(&in->lines, "c") || !hd_lines_keyword(&in->lines, "of") ||
        !hd_lines_numbers(literals, &in->lines))
        return false;
    for (int i = 0; i < literals->count; i++)
        if (!atom_of(in, literals->at[i]))
            return hd_refuse(in->why, "variable %d has no name", abs(literals->at[i]));
    return true;
}

static bool read_counter(reader *in)
{
    hd_gadget *gadget = &in->gadget;
    gadget->kind = HD_GADGET_AT_MOST;
    gadget->literals.count = 0;
    if (!hd_lines_number(&gadget->first, &in->lines) ||
        !hd_lines_number(&gadget->bound, &in->lines) || !read_operands(in))
        return false;
    if (gadget->first < 1 || gadget->first + hd_gadget_size(gadget) > INT_MAX)
        return false;
    in->gadget_number++;
    return ask(in, in->rules->at_most, &gadget->literals, "constraint");
}

static bool read_comment(reader *in)
{
    hd_lines *lines = &in->lines;
    if (hd_lines_keyword(lines, "by")) {
        clear_term(&in->witness);
        in->data = NULL;
        return read_term(&in->witness, in);
    }
    if (hd_lines_keyword(lines, "with")) {
        int index = -1;
        in->data = hd_lines_number(&index, lines) && index >= 0
                       ? json_array_get(in->all_data, (size_t)index)
                       : NULL;
        return in->data != NULL;
    }
    if (hd_lines_keyword(lines, "at-most"))
        return read_counter(in);
    if (!hd_lines_keyword(lines, "end"))
        return false;
    in->gadget.kind = HD_GADGET_NONE;
    return true;
}

/* Notes who gave a variable without a name its meaning, and fails if another did. */
static bool give_meaning(reader *in, int variable, int meaning)
{
    const int earlier = hd_map_get(&in->meanings, (uint64_t)variable);
    hd_map_put(&in->meanings, (uint64_t)variable, meaning);
    return (!atom_of(in, variable) && (earlier < 0 || earlier == meaning)) ||
           hd_refuse(in->why, "variable %d has two meanings", variable);
}

static bool judge_gadget_clause(reader *in, const hd_ints *clause)
{
    for (int i = 0; i < clause->count; i++)
        if (hd_gadget_owns(&in->gadget, clause->at[i]) &&
            !give_meaning(in, abs(clause->at[i]), in->gadget_number))
            return false;
    return hd_gadget_implies(&in->gadget, clause) ||
           hd_refuse(in->why, "the clause is no part of its constraint");
}

static bool judge_clause(reader *in, const hd_ints *clause)
{
    if (in->gadget.kind != HD_GADGET_NONE)
        return judge_gadget_clause(in, clause);
    const hd_term witness = term_of(&in->witness);
    if (clause->count == 1 && !atom_of(in, clause->at[0]) && hd_term_is(&witness, "assumed", 0))
        return give_meaning(in, abs(clause->at[0]),
                            clause->at[0] > 0 ? ASSUMED_TRUE : ASSUMED_FALSE);
    return ask(in, in->rules->clause, clause, "clause");
}

/* The names come first, so that none can be given after its variable was used. */
static bool read_head(reader *in)
{
    if (!hd_lines_keyword(&in->lines, "p") || !hd_lines_keyword(&in->lines, "cnf"))
        return false;
    for (;;) {
        hd_lines_next(&in->lines);
        const hd_lines start = in->lines;
        if (!hd_lines_keyword(&in->lines, "c") || !hd_lines_keyword(&in->lines, "name")) {
            in->lines = start;
            return true;
        }
        if (!read_name(in))
            return false;
    }
}

static bool read_line(hd_clauses *set, hd_ints *clause, reader *in)
{
    if (hd_lines_keyword(&in->lines, "c"))
        return read_comment(in);
    if (!hd_lines_clause(clause, &in->lines) || !judge_clause(in, clause))
        return false;
    hd_clauses_import(set, clause);
    hd_clauses_add(set, clause);
    return true;
}

static void clear_reader(reader *in)
{
    for (int i = 0; i < in->atoms.count; i++)
        clear_term(&in->atoms.at[i]);
    HD_CLEAR(&in->atoms);
    hd_map_clear(&in->names);
    hd_map_clear(&in->meanings);
    clear_term(&in->witness);
    HD_CLEAR(&in->gadget.literals);
    HD_CLEAR(&in->literals);
}

bool hd_formula_check(hd_clauses *set, const char *formula, const json_t *data,
                      const hd_rules *rules, hd_budget *budget, hd_error *why)
{
    hd_error cause = {0};
    reader in = {.lines = {formula, 1},
                 .all_data = data,
                 .rules = rules,
                 .why = &cause,
                 .gadget_number = ASSUMED_TRUE};
    hd_ints clause = {0};
    bool ok = read_head(&in);
    while (ok && *in.lines.at) {
        cause.fault = HD_FAULT_NONE;
        ok = read_line(set, &clause, &in) && !hd_budget_spent(budget);
        if (ok)
            hd_lines_next(&in.lines);
    }
    if (!ok)
        hd_refuse(why, "line %d of the formula: %s", in.lines.line,
                  cause.fault == HD_FAULT_NONE ? "it cannot be read" : cause.message);
    HD_CLEAR(&clause);
    clear_reader(&in);
    return ok;
}
