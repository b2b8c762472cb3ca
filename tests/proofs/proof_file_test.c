/* --proof and `check`, as a user meets them. */
#include "tests/support/testing.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *result_path, *proof_path;

static void prove(const char *instance, const char *result, const char *proof)
{
    const cli_run run =
        run_cli("solve zykov %s --method sat --proof %s -o %s", instance, proof, result);
    assert_int_equal(run.status, 0);
    assert_string_equal(run.err, "");
}

static int prove_k5(void **state)
{
    result_path = scratch_path("k5.json");
    proof_path = scratch_path("k5.proof");
    prove("@k5", result_path, proof_path);
    return 0;
}

static void assert_check(const char *path, int status, const char *words)
{
    const cli_run run = run_cli("check %s", path);
    assert_contains(run.out, words);
    assert_int_equal(run.status, status);
}

static void edit(const char *name, const char *old, const char *new)
{
    char *text = file_text(scratch_path(name));
    const char *at = strstr(text, old);
    assert_non_null(at);
    char *edited = hd_format("%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
    scratch_file(name, edited);
    free(edited);
    free(text);
}

static void a_result_names_its_proof_and_both_can_be_checked(void **state)
{
    char *json = file_text(result_path);
    assert_contains(json, "\"proof\": \"k5.proof\"");
    assert_null(strstr(json, "p cnf"));
    free(json);
    assert_check(result_path, 0, "valid: the certificate shows that the answer to zykov is no\n");
    assert_check(proof_path, 0, "valid");
}

/* Without its flags, each of these sentences would be false. */
static void the_verdict_names_the_flags(void **state)
{
    static const char *const rows[][3] = {
        {"lines --bends 1", "a b c; b c d", "the answer to lines --bends 1 is yes; also shown"},
        {"segments --strict", "a b c; b c d", "the answer to segments --strict is no\n"},
        {"lines --dual --crossing-free", "x: a; y: a b; z: b c; w: c",
         "the answer to lines --dual --crossing-free is yes\n"}};
    const char *result = scratch_path("flags.json");
    for (int i = 0; i < HD_LENGTH(rows); i++) {
        run_cli("solve %s %s --certify -o %s", rows[i][0], scratch_file("flags.hg", rows[i][1]),
                result);
        assert_check(result, 0, rows[i][2]);
    }
}

static void the_folder_can_be_moved(void **state)
{
    mkdir(scratch_path("old"), 0777);
    mkdir(scratch_path("old/results"), 0777);
    prove("@k33", scratch_path("old/results/r.json"), scratch_path("old/r.proof"));
    assert_int_equal(rename(scratch_path("old"), scratch_path("new")), 0);
    assert_check(scratch_path("new/results/r.json"), 0, "valid");
    unlink(scratch_path("new/r.proof"));
    assert_check(scratch_path("new/results/r.json"), 3, "the proof file is missing");
}

static void a_cut_short_proof_is_refused(void **state)
{
    char *text = file_text(proof_path);
    for (size_t size = 0; size + 2 < strlen(text); size += 97) {
        scratch_bytes("k5.proof", text, size);
        assert_check(result_path, 1, "invalid");
    }
    scratch_file("k5.proof", text);
    edit("k5.proof", "\n0\nend\n", "\nend\n");
    assert_check(result_path, 1, "ends before the empty clause");
    free(text);
}

static void an_invented_lemma_is_refused(void **state)
{
    edit("k5.proof", "begin drat 1\n", "begin drat 1\n0\n");
    assert_check(result_path, 1, "the lemma in line 1 of the clausal proof does not follow");
    edit("k5.proof", "begin drat 1\n", "1 0\n-1 0\nbegin drat 1\n");
    assert_check(result_path, 1, "the clause does not follow");
}

static void a_proof_for_another_instance_is_refused(void **state)
{
    prove("@k33", scratch_path("k33.json"), proof_path);
    assert_check(result_path, 1, "the proof is for another instance");
    /* Nor does it help to change the instance in both files. */
    prove_k5(state);
    edit("k5.json", "[\"4\", \"5\"]}]", "[\"4\"]}]");
    edit("k5.proof", "[\"4\", \"5\"]}]", "[\"4\"]}]");
    assert_check(result_path, 1, "invalid");
    assert_check(proof_path, 1, "invalid");
}

static void a_changed_certificate_is_refused(void **state)
{
    edit("k5.json", "\"certificate\": {", "\"certificate\": {\"more\": 1, ");
    assert_check(result_path, 1, "the proof's certificate is not the result's");
}

static void a_moved_point_is_refused(void **state)
{
    hd_result *result = solve_text("zykov", "a b; b c");
    json_t *json = hd_result_to_json(result);
    json_t *points = json_object_get(json_object_get(json, "drawing"), "points");
    json_dump_file(json, result_path, 0);
    assert_check(result_path, 0, "valid: the drawing");
    json_object_set(points, "a", json_object_get(points, "c"));
    json_dump_file(json, result_path, 0);
    assert_check(result_path, 1, "invalid");
    json_decref(json);
    hd_result_free(result);
}

static void a_solvers_word_is_reported(void **state)
{
    const char *formula = scratch_path("k5.cnf");
    run_cli("encode zykov @k5 -o %s", formula);
    const cli_run run = run_cli("decode %s %s --json -o %s", formula,
                                scratch_file("model", "s UNSATISFIABLE\n"), result_path);
    assert_contains(run.out, "\"trusts\": [\"external\"]");
    assert_check(result_path, 3, "rests on the word of an outside solver");

    run_cli("solve zykov @k5 -o %s", result_path);
    edit("k5.json", "\"certificate\": {", "\"certificate\": {\"step\": {\"trusted\": \"z3\"}, ");
    assert_check(result_path, 0, "but some steps rest on the word of Z3");
    assert_int_equal(run_cli("check --no-trust %s", result_path).status, 3);
}

static void a_false_no_of_an_outside_solver_is_caught(void **state)
{
    const cli_run run = run_cli("solve zykov %s --method sat --external 'sh %s' --certify",
                                scratch_file("k4.hg", "a b c; a b d; a c d; b c d; a b; c d"),
                                scratch_file("liar.sh", "echo s UNSATISFIABLE"));
    assert_int_equal(run.status, 2);
    assert_contains(run.err, "called a satisfiable formula unsatisfiable");
}

static void sections_are_plain_dimacs_and_drat(void **state)
{
    assert_int_equal(run_cli("check %s --extract %s", result_path, scratch_path("out")).status, 0);
    char *command = hd_format("cadical -q --strict %s >/dev/null", scratch_path("out.1.cnf"));
    assert_int_equal(WEXITSTATUS(system(command)), 20); // NOLINT(cert-env33-c)
    char *proof = file_text(scratch_path("out.1.drat"));
    assert_int_equal(strspn(proof, "-0123456789d \n"), strlen(proof));
    assert_true(hd_text_ends_with(proof, "\n0\n"));
    free(proof);
    free(command);
}

static void a_batch_stores_a_proof_for_each_no(void **state)
{
    const char *lines = scratch_file("lines", "a b\na b c; a b c; a b c\n\"\n");
    const cli_run run =
        run_cli("batch zykov %s --method sat --jobs 2 --proof %s", lines, scratch_path("proofs"));
    const char *results = scratch_file("results.jsonl", run.out);
    assert_int_not_equal(access(scratch_path("proofs/1.proof"), F_OK), 0);
    assert_check(scratch_path("proofs/2.proof"), 0, "valid");
    assert_check(results, 3, "line 2: valid: the certificate");
}

static void a_proof_overwrites_no_other_file_of_the_run(void **state)
{
    const char *input = scratch_file("input.hg", "a b c; a b c; a b c");
    assert_int_equal(run_cli("solve zykov %s --proof %s", input, input).status, 2);
    assert_int_equal(run_cli("solve zykov @k5 --proof %s -o %s", result_path, result_path).status,
                     2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(a_result_names_its_proof_and_both_can_be_checked, prove_k5),
        cmocka_unit_test(the_verdict_names_the_flags),
        cmocka_unit_test(the_folder_can_be_moved),
        cmocka_unit_test_setup(a_cut_short_proof_is_refused, prove_k5),
        cmocka_unit_test_setup(an_invented_lemma_is_refused, prove_k5),
        cmocka_unit_test_setup(a_proof_for_another_instance_is_refused, prove_k5),
        cmocka_unit_test_setup(a_changed_certificate_is_refused, prove_k5),
        cmocka_unit_test(a_moved_point_is_refused),
        cmocka_unit_test(a_solvers_word_is_reported),
        cmocka_unit_test(a_false_no_of_an_outside_solver_is_caught),
        cmocka_unit_test_setup(sections_are_plain_dimacs_and_drat, prove_k5),
        cmocka_unit_test(a_batch_stores_a_proof_for_each_no),
        cmocka_unit_test(a_proof_overwrites_no_other_file_of_the_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
