#include "tests/support/testing.h"

#include "base/plane/embedding.h"
#include "base/random.h"
#include "encode/planarity/schnyder.h"
#include "solvers/backends/sat.h"

static const hd_options back_ends[] = {{.solver = HD_SOLVER_CADICAL},
                                       {.solver = HD_SOLVER_PICOSAT},
                                       {.solver = HD_SOLVER_Z3},
                                       {.external = "cadical -q"},
                                       {.external = "minisat {in} {out}"},
                                       {.external = "picosat"},
                                       {.external = "z3"}};
enum { LINKED = 3, VARIABLES = 8 };

static int random_literal(hd_random *random)
{
    return (1 + hd_random_below(random, VARIABLES)) * (hd_random_below(random, 2) ? 1 : -1);
}

static bool satisfiable(const hd_cnf *cnf, const int *assumptions, int count)
{
    for (int bits = 0; bits < 1 << VARIABLES; bits++) {
        bool model[VARIABLES + 1], holds = true;
        for (int v = 1; v <= VARIABLES; v++)
            model[v] = bits >> (v - 1) & 1;
        for (int i = 0; i < count; i++)
            holds = holds && hd_model_holds(model, assumptions[i]);
        if (holds && hd_cnf_first_false_clause(cnf, model) == 0)
            return true;
    }
    return false;
}

static void check_call(hd_sat *sat, const hd_cnf *cnf, hd_random *random)
{
    const int assumptions[] = {random_literal(random), random_literal(random)};
    const hd_sat_call call = {assumptions, hd_random_below(random, 3), 0};
    const bool expected = satisfiable(cnf, assumptions, call.assumption_count);
    hd_error error = {0};
    if (hd_sat_solve(sat, &call, &error) != (expected ? HD_SAT_SATISFIABLE : HD_SAT_UNSATISFIABLE))
        fail_msg("wrong status %s", error.message);
    int core[2], core_size = 0;
    for (int i = 0; i < call.assumption_count; i++) {
        if (expected)
            assert_true(hd_sat_value(sat, assumptions[i]));
        else if (hd_sat_failed(sat, assumptions[i]))
            core[core_size++] = assumptions[i];
    }
    if (expected)
        assert_int_equal(hd_cnf_first_false_clause(cnf, hd_sat_model(sat)), 0);
    else
        assert_false(satisfiable(cnf, core, core_size));
}

static void back_ends_agree_with_a_truth_table(void **state)
{
    hd_random random = {2};
    for (int b = 0; b < HD_LENGTH(back_ends); b++)
        for (int round = 0; round < scaled(b < LINKED ? 15 : 1); round++) {
            hd_cnf cnf = {.variable_count = VARIABLES};
            hd_budget budget = {0};
            hd_sat *sat = hd_sat_new(&cnf, &back_ends[b], &budget);
            for (int step = 0; step < 10; step++) {
                for (int i = 0; i < 6; i++)
                    HD_CLAUSE(&cnf, random_literal(&random), random_literal(&random),
                              random_literal(&random));
                check_call(sat, &cnf, &random);
            }
            hd_sat_free(sat);
            hd_cnf_clear(&cnf);
        }
}

static hd_cnf pigeons(int holes)
{
    hd_cnf cnf = {.variable_count = (holes + 1) * holes};
    for (int p = 0; p <= holes; p++) {
        for (int h = 1; h <= holes; h++)
            hd_cnf_literal(&cnf, p * holes + h);
        hd_cnf_end_clause(&cnf);
        for (int q = 0; q < p; q++)
            for (int h = 1; h <= holes; h++)
                HD_CLAUSE(&cnf, -(p * holes + h), -(q * holes + h));
    }
    return cnf;
}

static void limits_stop_every_back_end(void **state)
{
    hd_cnf cnf = pigeons(16);
    for (int b = 0; b <= LINKED; b++) {
        hd_budget budget = {0};
        hd_sat *sat = hd_sat_new(&cnf, &back_ends[b], &budget);
        if (b < LINKED)
            assert_int_equal(hd_sat_solve(sat, &(hd_sat_call){.conflicts = 50}, NULL),
                             HD_SAT_PAUSED);
        budget = hd_budget_start(0.05, 0, NULL);
        assert_int_equal(hd_sat_solve(sat, NULL, NULL), HD_SAT_STOPPED);
        hd_outcome outcome = {0};
        hd_sat_stopped(&outcome, sat);
        assert_string_equal(outcome.reason, "The time limit of 0.05 s was reached.");
        hd_outcome_clear(&outcome, NULL);
        hd_sat_free(sat);
    }
    hd_cnf_clear(&cnf);
}

static void paused_calls_add_up_to_an_answer(void **state)
{
    hd_cnf cnf = pigeons(6);
    for (int b = 0; b < LINKED; b++) {
        hd_budget budget = {0};
        hd_sat *sat = hd_sat_new(&cnf, &back_ends[b], &budget);
        hd_sat_status status = HD_SAT_PAUSED;
        for (int conflicts = 20; status == HD_SAT_PAUSED; conflicts += 20)
            status = hd_sat_solve(sat, &(hd_sat_call){.conflicts = conflicts}, NULL);
        assert_int_equal(status, HD_SAT_UNSATISFIABLE);
        hd_sat_free(sat);
    }
    hd_cnf_clear(&cnf);
}

static void a_bad_outside_solver_is_a_clear_error(void **state)
{
    static const char *const cases[][2] = {
        {"echo s SATISFIABLE; echo v -1 0", "does not satisfy the formula"},
        {"echo s SATISFIABLE", "no model follows"},
        {"echo s SATISFIABLE; echo v 1 7 0", "outside the formula"},
        {"echo s SATISFIABLE; echo v 1 -1 0", "both true and false"},
        {"echo hello", "no answer"},
        {"echo broken >&2; exit 4", "status 4 and no answer: broken"},
        {"kill -KILL $$", "ended by a signal"}};
    hd_cnf cnf = {.variable_count = 1};
    HD_CLAUSE(&cnf, 1);
    for (int i = 0; i <= HD_LENGTH(cases); i++) {
        const bool missing = i == HD_LENGTH(cases);
        char *command = missing ? hd_format("no-such-solver; true")
                                : hd_format("sh %s", scratch_file("solver.sh", cases[i][0]));
        const hd_options options = {.external = command};
        hd_budget budget = {0};
        hd_error error = {0};
        hd_sat *sat = hd_sat_new(&cnf, &options, &budget);
        assert_int_equal(hd_sat_solve(sat, NULL, &error), HD_SAT_FAILED);
        assert_contains(error.message, missing ? "cannot start the solver" : cases[i][1]);
        hd_sat_free(sat);
        free(command);
    }
    hd_cnf_clear(&cnf);
}

static bool solves(const hd_cnf *cnf)
{
    hd_budget budget = {0};
    hd_sat *sat = hd_sat_new(cnf, &back_ends[0], &budget);
    const bool yes = hd_sat_solve(sat, NULL, NULL) == HD_SAT_SATISFIABLE;
    hd_sat_free(sat);
    return yes;
}

static void the_counter_counts(void **state)
{
    const int literals[] = {1, 2, 3, 4, 5};
    for (int bound = -1; bound <= 5; bound++)
        for (unsigned bits = 0; bits < 32; bits++) {
            hd_cnf cnf = {.variable_count = 5};
            hd_cnf_at_most(&cnf, literals, 5, bound);
            for (int i = 0; i < 5; i++)
                HD_CLAUSE(&cnf, bits >> i & 1 ? i + 1 : -i - 1);
            assert_int_equal(solves(&cnf), __builtin_popcount(bits) <= bound);
            hd_cnf_clear(&cnf);
        }
}

static void schnyder_orders_agree_with_the_planarity_test(void **state)
{
    hd_random random = {3};
    for (int round = 0; round < scaled(60); round++) {
        hd_graph graph = {.vertex_count = 1 + round % 7};
        for (int u = 0; u < graph.vertex_count; u++)
            for (int v = 0; v < u; v++)
                if (hd_random_below(&random, 10) < 7)
                    hd_graph_add(&graph, v, u);
        hd_cnf cnf = {0};
        hd_encode_planar(&cnf, &graph, NULL);
        assert_int_equal(solves(&cnf), hd_planarity_test(NULL, NULL, &graph));
        hd_cnf_clear(&cnf);
        hd_graph_clear(&graph);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(back_ends_agree_with_a_truth_table),
        cmocka_unit_test(limits_stop_every_back_end),
        cmocka_unit_test(paused_calls_add_up_to_an_answer),
        cmocka_unit_test(a_bad_outside_solver_is_a_clear_error),
        cmocka_unit_test(the_counter_counts),
        cmocka_unit_test(schnyder_orders_agree_with_the_planarity_test)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
