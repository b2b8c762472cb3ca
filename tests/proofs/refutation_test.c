/* The frame for refutations, on a question of its own: do n + 1 pigeons fit into n holes? */
#include "tests/support/testing.h"

#include "check/proof/refutation.h"
#include "encode/cnf/witness.h"
#include "solvers/backends/sat.h"

enum { MOST_PIGEONS = 8 };

/* There is a hole for each vertex. The last pigeon's clause hangs on an assumed selector. */
static bool solve_pigeons(hd_outcome *outcome, const hd_task *task, hd_error *error)
{
    const int holes = hd_vertex_count(task->instance), pigeons = holes + 1;
    hd_cnf cnf = {.witnessed = task->options->certify};
    const int selector = hd_cnf_variables(&cnf, 1);
    int rows[MOST_PIGEONS][MOST_PIGEONS], columns[MOST_PIGEONS][MOST_PIGEONS];
    for (int pigeon = 0; pigeon < pigeons; pigeon++) {
        for (int hole = 0; hole < holes; hole++) {
            rows[pigeon][hole] = columns[hole][pigeon] = hd_cnf_variables(&cnf, 1);
            HD_NAME(&cnf, rows[pigeon][hole], "in", pigeon, hole);
        }
        HD_WITNESS(&cnf, "somewhere", pigeon);
        hd_cnf_witness_data(&cnf, json_integer(pigeon));
        if (pigeon == holes)
            hd_cnf_literal(&cnf, -selector);
        hd_cnf_clause(&cnf, rows[pigeon], holes);
    }
    for (int hole = 0; hole < holes; hole++) {
        HD_WITNESS(&cnf, "alone", hole);
        hd_cnf_at_most(&cnf, columns[hole], pigeons, 1);
    }
    hd_sat *sat = hd_sat_new(&cnf, task->options, task->budget);
    assert_int_equal(hd_sat_solve(sat, &(hd_sat_call){&selector, 1, 0}, error),
                     HD_SAT_UNSATISFIABLE);
    hd_outcome_set(outcome, HD_NO, hd_sat_method(task->options), "They do not fit.");
    hd_outcome_certify(outcome, "refutation", hd_cnf_refuted(&cnf, &selector, 1));
    hd_sat_free(sat);
    hd_cnf_clear(&cnf);
    return true;
}

static bool is_somewhere(const hd_claim *claim, void *context, hd_error *why)
{
    const int holes = *(int *)context;
    bool ok = hd_term_is(&claim->witness, "somewhere", 1) &&
              hd_term_below(&claim->witness, 0, holes + 1) && json_is_integer(claim->data) &&
              json_integer_value(claim->data) == claim->witness.values[0];
    for (int hole = 0; ok && hole < holes; hole++)
        ok = HD_CLAIM_HAS(claim, true, "in", claim->witness.values[0], hole);
    return ok;
}

static bool is_in(const hd_literal *literal, int pigeon, int hole)
{
    return HD_CLAIM_HAS((&(hd_claim){.literals = literal, .count = 1}), true, "in", pigeon, hole);
}

static bool is_alone(const hd_claim *claim, void *context, hd_error *why)
{
    bool ok = hd_term_is(&claim->witness, "alone", 1) && claim->bound >= 1;
    for (int pigeon = 0; ok && pigeon < claim->count; pigeon++)
        ok = is_in(&claim->literals[pigeon], pigeon, claim->witness.values[0]);
    return ok;
}

static hd_answer check_pigeons(const json_t *certificate, const hd_task *task, hd_error *why)
{
    int holes = hd_vertex_count(task->instance);
    const hd_rules rules = {is_somewhere, is_alone, &holes};
    return hd_refutation_check(json_object_get(certificate, "refutation"), &rules, task->budget,
                               why);
}

static hd_result *refute_pigeons(int holes, hd_options options)
{
    static const hd_question pigeons = {.name = "pigeons",
                                        .kind = &hd_hypergraph_kind,
                                        .solve = solve_pigeons,
                                        .check_certificate = check_pigeons};
    hd_instance *instance = hd_instance_wrap(&hd_hypergraph_kind, hd_hypergraph_new(holes));
    hd_error error;
    hd_result *result =
        hd_solve(&(hd_request){.question = &pigeons, .options = options}, instance, &error);
    if (!result)
        fail_msg("%s", error.message);
    hd_instance_free(instance);
    return result;
}

static void every_solver_gives_a_proof(void **state)
{
    for (int solver = HD_SOLVER_CADICAL; solver <= HD_SOLVER_Z3; solver++) {
        hd_result *result = refute_pigeons(6, (hd_options){.certify = true, .solver = solver});
        assert_true(hd_result_has_proof(result));
        assert_false(hd_result_trusts_a_solver(result));
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
        hd_result_free(result);
    }
}

static void an_outside_solver_is_trusted_only_without_a_proof(void **state)
{
    for (int certify = 0; certify < 2; certify++) {
        hd_result *result =
            refute_pigeons(3, (hd_options){.certify = certify, .external = "cadical"});
        assert_int_equal(hd_result_trusts_a_solver(result), !certify);
        assert_int_equal(hd_result_check(result, NULL),
                         certify ? HD_VERDICT_YES : HD_VERDICT_UNKNOWN);
        hd_result_free(result);
    }
}

static void the_no_stands_without_the_prover(void **state)
{
    char *path = hd_string_copy(getenv("PATH"));
    setenv("PATH", scratch_path("nowhere"), true);
    hd_result *result = refute_pigeons(3, (hd_options){.certify = true});
    setenv("PATH", path, true);
    free(path);
    assert_int_equal(hd_result_verdict(result), HD_VERDICT_NO);
    assert_false(hd_result_has_proof(result));
    assert_contains(result->unproved, "cannot be started");
    hd_result_free(result);
}

static void forgeries_are_refused(void **state)
{
    static const struct {
        const char *section, *old, *new, *complaint;
    } forgeries[] = {
        {"drat", "\n0\n", "\n", "ends before the empty clause"},
        {"drat", "", "0\n", "line 1 of the clausal proof does not follow"},
        {"drat", "", "-2 0\n2 0\n", "does not follow"},
        {"drat", "", "1 x 0\n", "is not a clause"},
        {"cnf", "c by assumed\n", "2 0\nc by assumed\n", "does not follow by"},
        {"cnf", "c by assumed\n", "c by assumed\n2 0\n", "does not follow by \"assumed\""},
        {"cnf", "c by assumed\n", "c by assumed\n-1 0\n", "variable 1 has two meanings"},
        {"cnf", "c by ", "0\nc by ", "has no witness"},
        {"cnf", "c by somewhere 5\n", "c by somewhere 1\n", "does not follow by \"somewhere\""},
        {"cnf", "c with 0\n", "c with 99\n", "cannot be read"},
        {"cnf", "c end\n", "0\nc end\n", "no part of its constraint"},
        {"cnf", "c name 2 ", "c name 2 in 1 1\nc name 2 ", "two names"},
        {"cnf", "c by assumed\n", "c name 1 in 0 0\nc by assumed\n", "cannot be read"},
        {"cnf", "c by assumed\n",
         "c by alone 0\nc at-most 1 1\nc of 2 7\n-2 1 0\nc end\nc by assumed\n",
         "variable 1 has two meanings"},
        {"cnf", "c by assumed\n",
         "c by alone 0\nc at-most 2 1\nc of 2 7\n-2 2 0\nc end\nc by assumed\n",
         "variable 2 has two meanings"},
    };
    hd_result *result = refute_pigeons(5, (hd_options){.certify = true});
    json_t *refutation = json_object_get(result->outcome.certificate, "refutation");
    for (int i = 0; i < HD_LENGTH(forgeries); i++) {
        json_t *honest = json_incref(json_object_get(refutation, forgeries[i].section));
        const char *text = json_string_value(honest), *at = strstr(text, forgeries[i].old);
        assert_non_null(at);
        json_object_set_new(refutation, forgeries[i].section,
                            json_sprintf("%.*s%s%s", (int)(at - text), text, forgeries[i].new,
                                         at + strlen(forgeries[i].old)));
        hd_error why;
        assert_int_equal(hd_result_check(result, &why), HD_VERDICT_NO);
        assert_contains(why.message, forgeries[i].complaint);
        json_object_set_new(refutation, forgeries[i].section, honest);
    }
    hd_result_free(result);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_solver_gives_a_proof),
        cmocka_unit_test(an_outside_solver_is_trusted_only_without_a_proof),
        cmocka_unit_test(the_no_stands_without_the_prover),
        cmocka_unit_test(forgeries_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
