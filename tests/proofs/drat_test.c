/* The proof checker, the trimmer and the gadgets against truth tables. */
#include "tests/support/testing.h"

#include "base/random.h"
#include "check/proof/drat.h"
#include "check/proof/gadgets.h"
#include "encode/cnf/dimacs.h"
#include "frontend/evidence/trim.h"
#include "solvers/backends/prover.h"

static bool proves(const char *formula, const char *proof, const hd_ints *core)
{
    hd_clauses *set = hd_clauses_new();
    hd_ints clause = {0};
    int number = 0;
    for (hd_lines lines = {formula, 1}; *lines.at; hd_lines_next(&lines)) {
        if (!hd_lines_clause(&clause, &lines) || (core && hd_ints_search(core, number++) < 0))
            continue;
        hd_clauses_import(set, &clause);
        hd_clauses_add(set, &clause);
    }
    const bool holds = hd_drat_check(set, proof, &(hd_budget){0}, NULL);
    HD_CLEAR(&clause);
    hd_clauses_free(set);
    return holds;
}

static int random_literal(hd_random *random, int variables)
{
    return (1 + hd_random_below(random, variables)) * (hd_random_below(random, 2) ? 1 : -1);
}

static void steps_follow_the_standard(void **state)
{
    const char *square = "1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";
    assert_true(proves(square, "c a comment\n\n1 0\n0\n", NULL));
    assert_false(proves(square, "0\n", NULL));
    assert_false(proves(square, "1 0\n", NULL));
    assert_false(proves(square, "d 2 1 0\n1 0\n0\n", NULL));
    /* A new variable may be defined, with the pivot first. */
    assert_true(proves(square, "3 0\n-3 1 0\n0\n", NULL));
    assert_false(proves("1 2 0\n", "3 0\n-3 0\n0\n", NULL));
    /* A unit outlives its clause, and so it must block a lemma against it. */
    assert_false(proves("1 0\n", "d 1 0\n-1 0\n0\n", NULL));
}

/* Lemmas are kept whenever the checker takes them, so the proofs go as far as it allows. */
static void no_proof_refutes_a_satisfiable_formula(void **state)
{
    enum { VARIABLES = 5 };
    hd_random random = {1};
    int accepted = 0;
    for (int round = 0; round < scaled(300); round++) {
        hd_clauses *set = hd_clauses_new();
        hd_strings clauses = {0};
        hd_ints literals = {0};
        while (clauses.count < 12) {
            /* The second literal is positive, so "all true" is a model. */
            HD_PUSH(&clauses, hd_format("%d %d %d 0\n", random_literal(&random, VARIABLES),
                                        1 + hd_random_below(&random, VARIABLES),
                                        random_literal(&random, VARIABLES)));
            hd_lines_clause(&literals, &(hd_lines){HD_LAST(&clauses), 1});
            hd_clauses_import(set, &literals);
            hd_clauses_add(set, &literals);
        }
        for (int step = 0; step < 100; step++) {
            const int first = random_literal(&random, VARIABLES + 1);
            HD_PUSH(&clauses, hd_format("%d %d 0\n", first,
                                        step % 3 ? random_literal(&random, VARIABLES + 1) : first));
            char *proof = hd_format("%sd %s0\n", HD_LAST(&clauses),
                                    clauses.at[hd_random_below(&random, clauses.count)]);
            hd_error why;
            assert_false(hd_drat_check(set, proof, &(hd_budget){0}, &why));
            accepted += strstr(why.message, "line 3") != NULL;
            free(proof);
        }
        HD_CLEAR(&literals);
        hd_strings_clear(&clauses);
        hd_clauses_free(set);
    }
    assert_true(accepted > scaled(3000));
}

static void trimmed_proofs_hold_for_the_core(void **state)
{
    hd_random random = {2};
    int refuted = 0;
    for (int round = 0; round < scaled(40); round++) {
        const int variables = 3 + hd_random_below(&random, 110);
        hd_cnf cnf = {.variable_count = variables};
        while (cnf.clause_count < 5 * variables) {
            for (int size = hd_random_below(&random, 200) ? 3 : 1; size > 0; size--)
                hd_cnf_literal(&cnf, random_literal(&random, variables));
            hd_cnf_end_clause(&cnf);
        }
        hd_text formula = {0}, proof = {0}, trimmed = {0};
        hd_ints core = {0};
        hd_dimacs_write(&formula, &cnf, NULL);
        if (hd_prove_unsatisfiable(&proof, formula.bytes, &(hd_budget){0}, NULL) == HD_NO) {
            assert_true(proves(formula.bytes, proof.bytes, NULL));
            assert_true(hd_trim_proof(&trimmed, &core, formula.bytes, &(hd_ints){0}, proof.bytes,
                                      &(hd_budget){0}));
            assert_true(proves(formula.bytes, trimmed.bytes, &core));
            assert_true(core.count < cnf.clause_count);
            refuted++;
        }
        hd_text_clear(&formula);
        hd_text_clear(&proof);
        hd_text_clear(&trimmed);
        HD_CLEAR(&core);
        hd_cnf_clear(&cnf);
    }
    assert_true(refuted > scaled(20));
}

enum { OPERANDS = 6 };

/* Gives the gadget's variables their meaning, and says whether the constraint holds. */
static bool extend_model(bool *model, const hd_gadget *gadget)
{
    int ones = 0;
    for (int i = 0; i < OPERANDS; i++) {
        ones += model[1 + i];
        for (int j = 0; j < gadget->bound; j++)
            model[gadget->first + i * gadget->bound + j] = ones > j;
    }
    return ones <= gadget->bound;
}

static void gadgets_accept_their_clauses_and_only_true_ones(void **state)
{
    int operands[OPERANDS] = {1, 2, 3, 4, 5, 6};
    hd_random random = {3};
    for (int bound = 0; bound < OPERANDS; bound++) {
        const hd_gadget gadget = {
            HD_GADGET_AT_MOST, OPERANDS + 1, bound, {operands, OPERANDS, OPERANDS}};
        hd_cnf cnf = {.variable_count = OPERANDS};
        hd_cnf_at_most(&cnf, operands, OPERANDS, bound);
        assert_int_equal(cnf.variable_count, OPERANDS + hd_gadget_size(&gadget));
        for (int start = 0, end = 0; end < cnf.literals.count; start = ++end) {
            while (cnf.literals.at[end])
                end++;
            assert_true(
                hd_gadget_implies(&gadget, &(hd_ints){cnf.literals.at + start, end - start, 0}));
        }
        for (int round = 0; round < scaled(50000); round++) {
            int clause[3];
            for (int i = 0; i < 3; i++)
                clause[i] = random_literal(&random, cnf.variable_count);
            if (hd_gadget_implies(&gadget, &(hd_ints){clause, 1 + round % 3, 0}))
                hd_cnf_clause(&cnf, clause, 1 + round % 3);
        }
        for (int values = 0; values < 1 << OPERANDS; values++) {
            bool model[1 + OPERANDS + OPERANDS * OPERANDS] = {0};
            for (int i = 0; i < OPERANDS; i++)
                model[1 + i] = values >> i & 1;
            const bool holds = extend_model(model, &gadget);
            assert_int_equal(hd_cnf_first_false_clause(&cnf, model) == 0, holds);
        }
        hd_cnf_clear(&cnf);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_follow_the_standard),
        cmocka_unit_test(no_proof_refutes_a_satisfiable_formula),
        cmocka_unit_test(trimmed_proofs_hold_for_the_core),
        cmocka_unit_test(gadgets_accept_their_clauses_and_only_true_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
