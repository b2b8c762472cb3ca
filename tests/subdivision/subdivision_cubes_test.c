/* Solvers share a formula here in turns, within one thread, so a seed fixes what happens. */
#include "tests/support/testing.h"

#include "base/plane/embedding.h"
#include "base/random.h"
#include "check/subdivision/certificate.h"
#include "encode/cnf/witness.h"
#include "frontend/evidence/by_cubes.h"
#include "frontend/evidence/trim.h"
#include "solvers/backends/board.h"
#include "solvers/backends/cubes.h"
#include "solvers/subdivision/formula/lazy.h"

enum { JOBS = 3 };

static const char *const dense = "random -n 11 -m 40 --min-size 3 --rank 5";

typedef struct {
    hd_hypergraph *hypergraph;
    hd_set_system system;
    hd_options options;
    hd_budget budget;
    hd_lazy *lazy;
    hd_graph plan;
} job;

static void start(job *self, const char *text, hd_regions asked, hd_board *board, int seed)
{
    *self = (job){.hypergraph = hypergraph_of(text),
                  .options = {.jobs = JOBS, .board = board, .certify = true, .seed = seed}};
    self->system = hd_set_system_of(self->hypergraph);
    self->lazy = hd_lazy_new(&self->system, asked, &self->options, &self->budget);
}

static void finish(job *self)
{
    hd_graph_clear(&self->plan);
    hd_lazy_free(self->lazy);
    hd_set_system_clear(&self->system);
    hd_hypergraph_free(self->hypergraph);
}

static hd_sat_status run(job *self, int64_t effort)
{
    return hd_lazy_run(&self->plan, self->lazy, effort, NULL);
}

/* A new string. */
static char *generate(const char *family, int seed)
{
    return hd_string_copy(run_cli("gen %s --seed %d", family, seed).out);
}

static hd_lists ladders_of(int first_length, int second_length)
{
    hd_lists ladders = hd_lists_new(2);
    for (int v = 1; v <= first_length + second_length; v++)
        HD_PUSH(&ladders.at[v > first_length], v);
    return ladders;
}

static void every_assignment_lies_in_a_cube(void **state)
{
    for (int first = 0; first <= 4; first++) {
        hd_lists ladders = ladders_of(first, 4 - first);
        for (unsigned values = 0; values < 1U << 4; values++) {
            bool covered = false;
            for (int c = 0; c < hd_cube_count(&ladders); c++) {
                hd_ints cube = hd_cube_literals(&ladders, c);
                bool inside = true;
                for (int i = 0; i < cube.count; i++)
                    inside &= (values >> (abs(cube.at[i]) - 1) & 1) == (cube.at[i] > 0);
                covered |= inside;
                HD_CLEAR(&cube);
            }
            assert_true(covered);
        }
        hd_lists_clear(&ladders);
    }
}

static void the_end_comes_when_each_cube_is_refuted(void **state)
{
    hd_random random = {1};
    hd_lists ladders = ladders_of(3, 2);
    for (int round = 0; round < scaled(50); round++) {
        hd_cubes cubes = {0};
        hd_cubes_split(&cubes, &ladders);
        int held[JOBS];
        for (int j = 0; j < JOBS; j++)
            held[j] = hd_cubes_take(&cubes, HD_WHOLE_FORMULA);
        for (unsigned open = (1U << hd_cube_count(&ladders)) - 1; open;) {
            int *cube = &held[hd_random_below(&random, JOBS)];
            hd_cubes_put_back(&cubes, *cube);
            if (hd_random_below(&random, 2)) {
                hd_cubes_refute(&cubes, *cube);
                open &= ~(1U << *cube);
            }
            assert_int_equal(cubes.all_refuted, open == 0);
            if (open) {
                *cube = hd_cubes_take(&cubes, *cube);
                assert_true(open >> *cube & 1);
            }
        }
        hd_cubes_clear(&cubes);
    }
    hd_lists_clear(&ladders);
}

static void assert_proof_by_cubes_holds(const job *refuter, hd_regions asked)
{
    json_t *refutation = hd_cnf_refuted(hd_lazy_formula(refuter->lazy), NULL, 0);
    json_t *certificate = json_pack("{s:o}", "refutation", refutation);
    hd_lists ladders = hd_take_ladders(refutation);
    hd_text proof = {0};
    hd_ints core = {0};
    assert_true(hd_prove_by_cubes(&proof, &core, hd_json_string_at(refutation, "cnf"), &ladders, 2,
                                  &(hd_budget){0}));
    hd_trim_formula(refutation, &core);
    json_object_set_new(refutation, "drat", json_string(proof.bytes));
    hd_error why = {0};
    if (hd_check_no_subdivision(certificate, refuter->hypergraph, asked, &(hd_budget){0}, &why) !=
        HD_YES)
        fail_msg("%s", why.message);
    HD_CLEAR(&core);
    hd_text_clear(&proof);
    hd_lists_clear(&ladders);
    json_decref(certificate);
}

/* Returns the answer, or HD_UNKNOWN if it was not found in a cube. */
static hd_answer compare_with_one_job(const char *text, hd_regions asked)
{
    static const char *const questions[] = {"support", "simple", "compact"};
    hd_board *board = hd_board_new();
    job jobs[JOBS], *last = jobs;
    for (int j = 0; j < JOBS; j++)
        start(&jobs[j], text, asked, board, j);
    hd_lazy_split(jobs[1].lazy);
    hd_sat_status status = HD_SAT_PAUSED;
    for (int turn = 0; status == HD_SAT_PAUSED; turn++) {
        last = &jobs[turn % JOBS];
        status = run(last, 30);
    }
    const hd_answer answer = answer_for(questions[asked], text);
    assert_int_equal(status, answer == HD_YES ? HD_SAT_SATISFIABLE : HD_SAT_UNSATISFIABLE);
    if (answer == HD_YES)
        assert_true(hd_planarity_test(NULL, NULL, &last->plan));
    else
        assert_proof_by_cubes_holds(last, asked);
    const bool in_a_cube = hd_lazy_has_cubes(last->lazy);
    for (int j = 0; j < JOBS; j++)
        finish(&jobs[j]);
    hd_board_free(board);
    return in_a_cube ? answer : HD_UNKNOWN;
}

static void cubes_give_the_same_answer_and_one_proof(void **state)
{
    for (hd_regions asked = 0; asked <= HD_REGIONS_COMPACT; asked++) {
        int yes = 0, no = 0;
        for (int seed = 0; seed < 2 + scaled(4); seed++) {
            char *text = generate(seed % 2 ? "random -n 9 -m 32 --min-size 3 --rank 4"
                                           : "random -n 9 -m 18 --min-size 3 --rank 4",
                                  seed);
            const hd_answer answer = compare_with_one_job(text, asked);
            yes += answer == HD_YES;
            no += answer == HD_NO;
            free(text);
        }
        assert_true(yes > 0 && no > 0);
    }
}

static void a_stopped_job_refutes_nothing(void **state)
{
    char *text = generate("planted-compact -n 10 -m 24 --rank 5", 1);
    hd_board *board = hd_board_new();
    job stopped, other;
    start(&stopped, text, HD_REGIONS_CONNECTED, board, 0);
    start(&other, text, HD_REGIONS_CONNECTED, board, 1);
    hd_lazy_split(stopped.lazy);
    stopped.budget.stop = HD_STOP_TIME;
    for (int call = 0; call < 1000; call++)
        assert_int_equal(run(&stopped, INT64_MAX), HD_SAT_STOPPED);
    finish(&stopped);
    assert_int_equal(run(&other, INT64_MAX), HD_SAT_SATISFIABLE);
    assert_true(hd_lazy_has_cubes(other.lazy));
    finish(&other);
    hd_board_free(board);
    free(text);
}

static void only_the_same_question_on_the_same_sets_is_shared(void **state)
{
    char *text = generate(dense, 1), *other_text = generate(dense, 2);
    hd_board *board = hd_board_new();
    job jobs[4];
    start(&jobs[0], text, HD_REGIONS_SIMPLE, board, 0);
    start(&jobs[1], text, HD_REGIONS_SIMPLE, board, 1);
    start(&jobs[2], text, HD_REGIONS_CONNECTED, board, 2);
    start(&jobs[3], other_text, HD_REGIONS_SIMPLE, board, 3);
    for (int j = 1; j < HD_LENGTH(jobs); j++)
        assert_int_equal(hd_lazy_formula(jobs[j].lazy) == hd_lazy_formula(jobs[0].lazy), j == 1);
    for (int j = 0; j < HD_LENGTH(jobs); j++)
        finish(&jobs[j]);
    hd_board_free(board);
    free(other_text);
    free(text);
}

static void one_cube_with_a_model_leaves_no_proof(void **state)
{
    hd_lists ladders = ladders_of(1, 1);
    hd_text proof = {0};
    hd_ints core = {0};
    assert_false(
        hd_prove_by_cubes(&proof, &core, "p cnf 2 2\n1 0\n2 0\n", &ladders, 2, &(hd_budget){0}));
    assert_true(proof.size == 0 && core.count == 0);
    hd_lists_clear(&ladders);
}

/* The instance is hard enough to be split without being told to. */
static void a_race_writes_a_proof_that_is_accepted(void **state)
{
    char *text = generate("random -n 13 -m 42 --min-size 3 --rank 6", 7);
    job alone;
    start(&alone, text, HD_REGIONS_CONNECTED, NULL, 0);
    assert_int_equal(run(&alone, INT64_MAX), HD_SAT_UNSATISFIABLE);
    assert_true(hd_lazy_has_cubes(alone.lazy));
    finish(&alone);
    const char *proof = scratch_path("cubes.proof");
    assert_contains(run_cli("solve support %s --method sat --jobs 2 --proof %s",
                            scratch_file("hard.txt", text), proof)
                        .out,
                    "no:");
    assert_int_equal(run_cli("check --no-trust %s", proof).status, 0);
    free(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_assignment_lies_in_a_cube),
        cmocka_unit_test(the_end_comes_when_each_cube_is_refuted),
        cmocka_unit_test(cubes_give_the_same_answer_and_one_proof),
        cmocka_unit_test(a_stopped_job_refutes_nothing),
        cmocka_unit_test(only_the_same_question_on_the_same_sets_is_shared),
        cmocka_unit_test(one_cube_with_a_model_leaves_no_proof),
        cmocka_unit_test(a_race_writes_a_proof_that_is_accepted)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
