/* The rarer paths of the case analysis: deep case trees, and the cases that go to Z3. */
#include "tests/support/testing.h"

#include "check/lines/replay.h"
#include "encode/lines/problem.h"
#include "solvers/algebra/leaf.h"

static bool uses_rule(const json_t *steps, const char *name)
{
    for (size_t i = 0; i < json_array_size(steps); i++)
        if (strcmp(json_string_value(json_array_get(json_array_get(steps, i), 0)), name) == 0)
            return true;
    return false;
}

/* Each seed gives another construction sequence, and so another proof for the judge. */
static void the_solver_and_the_judge_agree_on_every_rule(void **state)
{
    (void)state;
    static const char *const matroids[] = {
        "1 2 3; 1 4 5; 6 7 8; 6 9 10; 1 6 11; 2 4 6; 3 5 6; 2 7 9; 5 8 10; 2 5 11; 1 8 9; 3 4 8; "
        "4 7 10",
        "1 2 3; 1 4 5; 2 4 6; 1 7 8; 2 9 10; 2 7 11; 6 7 9; 3 5 7; 1 10 11; 4 8 9; 3 4 10; 5 9 11; "
        "5 6 8 10",
        "1 2 3; 1 4 5; 2 4 6; 1 7 8; 3 9 10; 3 4 11; 4 7 9; 3 6 8; 8 10 11; 5 8 9; 1 6 10; 2 5 10; "
        "2 9 11; 5 6 7",
        "1 2 3; 1 4 5; 2 4 6; 1 7 8; 2 9 10; 2 7 11; 3 6 8; 5 9 11; 5 8 10; 6 7 9; 3 4 11; 3 7 10; "
        "4 8 9; 1 10 11",
        "a b c; A B C; a B z; A b z; a C y; A c y; b C x; B c x"};
    json_t *steps = json_array();
    for (int round = 0; round < scaled(12) * HD_LENGTH(matroids); round++) {
        char *question = hd_format("lines --matroid --certify --seed %d", round);
        hd_result *result = solve_text(question, matroids[round % HD_LENGTH(matroids)]);
        assert_int_equal(result->outcome.answer, HD_NO);
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
        assert_false(hd_result_trusts_a_solver(result));
        json_array_extend(steps, json_object_get(result->outcome.certificate, "steps"));
        hd_result_free(result);
        free(question);
    }
    for (const hd_replay_rule *rule = hd_algebraic_rules; rule->name; rule++)
        if (!uses_rule(steps, rule->name))
            fail_msg("no proof uses the rule %s", rule->name);
    json_decref(steps);
}

/* Z3's verdict on the whole construction, with no equation solved beforehand. */
static hd_answer ask_z3(bool *drawn, const hd_incidence *incidence, uint64_t seed)
{
    hd_random random = {seed};
    hd_budget budget = {0};
    hd_construction plan;
    hd_ring ring;
    hd_case whole;
    hd_construction_init(&plan, incidence, 20, false, &random);
    hd_ring_init(&ring, plan.parameter_count + 1, INFINITY, INFINITY, &budget);
    hd_case_init(&whole, &plan, &ring, NULL);
    for (int i = plan.frame_size; i < incidence->point_count; i++)
        hd_case_place(&whole, plan.order[i]);
    hd_best_realisation best_found = {.incidence = incidence, .random = &random};
    const hd_answer answer = hd_leaf_ask_z3(&best_found, &whole, 60);
    *drawn = hd_best_realisation_has_any(&best_found);
    hd_real_points_free(best_found.points, incidence->point_count);
    hd_case_clear(&whole);
    hd_ring_clear(&ring);
    hd_construction_clear(&plan);
    return answer;
}

static void z3_decides_a_case_that_is_left_to_it(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        hd_answer answer;
    } known[] = {{"@fano", HD_NO},
                 {"@moebius-kantor", HD_NO},
                 {"@non-pappus", HD_NO},
                 {"@pappus", HD_YES},
                 {"@perles", HD_YES}};
    for (int i = 0; i < HD_LENGTH(known); i++) {
        hd_hypergraph *hypergraph = hypergraph_of(known[i].text);
        hd_line_problem problem;
        hd_incidence incidence;
        hd_line_problem_init(&problem, hypergraph, &(hd_options){0});
        hd_line_problem_add_all(&problem);
        assert_true(hd_line_problem_encode(&incidence, &problem));
        hd_incidence_close(&incidence);
        for (int seed = 0; seed < scaled(1); seed++) {
            bool drawn = false;
            assert_int_equal(ask_z3(&drawn, &incidence, (uint64_t)seed), known[i].answer);
            assert_int_equal(drawn, known[i].answer == HD_YES);
        }
        hd_incidence_clear(&incidence);
        hd_line_problem_clear(&problem);
        hd_hypergraph_free(hypergraph);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_solver_and_the_judge_agree_on_every_rule),
        cmocka_unit_test(z3_decides_a_case_that_is_left_to_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
