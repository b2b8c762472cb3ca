/* The judge of a no for lines: each rule takes a sound step and refuses its unsound neighbour, and
 * no damaged certificate refutes an instance that has a drawing. */
#include "tests/support/testing.h"

#include "base/random.h"
#include "check/lines/certificate.h"
#include "check/lines/fact_table.h"

/* The quadrangle abcd with its diagonal points x, y, z, which Fano would have collinear. The
 * vertices are numbered 0 to 6 in that order. */
#define QUADRANGLE "@vertices a b c d x y z; a b x; c d x; a c y; b d y; a d z; b c z"
#define FRAME "['frame',0,1,2,3],"
#define DIAGONALS FRAME "['meet',4,0,1,2,3],['meet',5,0,2,1,3],['meet',6,0,3,1,2],"

/* JSON with single quotes. */
static json_t *parse(const char *text)
{
    char *quoted = hd_string_copy(text);
    for (char *at = strchr(quoted, '\''); at; at = strchr(at, '\''))
        *at = '"';
    json_t *json = hd_json_parse(quoted, "the test", NULL);
    if (!json)
        fail_msg("no JSON: %s", quoted);
    free(quoted);
    return json;
}

static hd_answer judge(const json_t *certificate, const char *text, hd_options options,
                       hd_error *why)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    const hd_answer answer =
        hd_check_lines_certificate(certificate, hypergraph, &options, &(hd_budget){0}, why);
    hd_hypergraph_free(hypergraph);
    return answer;
}

static hd_answer judge_text(const char *certificate, const char *text, hd_options options,
                            hd_error *why)
{
    json_t *json = parse(certificate);
    const hd_answer answer = judge(json, text, options, why);
    json_decref(json);
    return answer;
}

static void a_short_proof_refutes_fano_and_nothing_less(void **state)
{
    (void)state;
    const char *proof = "{'steps':[" DIAGONALS "['collinear',4,5,6],['cancel',0]]}";
    const hd_options none = {0};
    hd_error why = {0};
    assert_int_equal(judge_text(proof, QUADRANGLE "; x y z", none, &why), HD_YES);
    assert_int_equal(judge_text(proof, QUADRANGLE, none, &why), HD_NO);
    assert_contains(why.message, "step 5 of the case tree (collinear)");
}

/* The quadrangle has a drawing, so these steps end either at a refusal or with a case open. */
static void expect_last_step(bool follows, const char *before, const char *last)
{
    char *certificate = hd_format("{'steps':[%s%s]}", before, last);
    json_t *json = parse(certificate);
    char *refusal = hd_format("step %zu of", json_array_size(json_object_get(json, "steps")));
    hd_error why = {0};
    assert_int_equal(judge(json, QUADRANGLE, (hd_options){0}, &why), HD_NO);
    if (!strstr(why.message, follows ? "ends before every case is closed" : refusal))
        fail_msg("%s: %s", certificate, why.message);
    json_decref(json);
    free(refusal);
    free(certificate);
}

#define ZERO(poly) "['suppose-zero','" poly "'],"
#define NONZERO(poly) "['suppose-nonzero','" poly "'],"

static void each_rule_keeps_to_its_conditions(void **state)
{
    (void)state;
    static const struct {
        const char *before, *sound, *unsound;
    } steps[] = {
        {"", "['frame',0,1,2,3]", "['frame',0,1,2,4]"},
        {"", "['frame',0,1]", "['frame',0,0]"},
        {"['frame',0,1],", "['free',2,2,0,1]", "['frame',2,3]"},
        {ZERO("1*t0"), "['multiple',0,'1*t1']", "['frame',0,1]"},
        {FRAME, "['free',4,0,0,1]", "['free',4,2,0,1]"},
        {FRAME, "['free',4,3,0,1,2]", "['free',4,3,0,1,1]"},
        {FRAME, "['slide',4,0,1,0]", "['slide',4,0,2,0]"},
        {FRAME "['slide',4,0,1,0],", "['slide',5,0,2,1]", "['slide',5,0,2,0]"},
        {FRAME "['slide',4,0,1,0],", "['collinear',2,3,4]", "['slide',4,2,3,1]"},
        {FRAME, "['meet',4,0,1,2,3]", "['meet',4,0,1,1,0]"},
        {DIAGONALS, "['collinear',0,1,4]", "['collinear',0,1,1]"},
        {FRAME "['slide',4,0,1,0]," ZERO("1*t0"), "['distinct',0,4,0]", "['distinct',1,4,0]"},
        {FRAME "['slide',4,0,1,0]," ZERO("1*t0"), "['distinct',0,4,0,0]", "['distinct',4,4]"},
        {FRAME "['slide',4,0,1,0]," ZERO("1*t0"), "['apart',0,2,4,0]", "['apart',0,1,4,0]"},
        {FRAME "['slide',4,0,1,0]," ZERO("1*t0"), "['apart',0,3,4,0,0]", "['apart',1,2,4,0,0]"},
        {NONZERO("1*t1") ZERO("1*t0*t1-1") ZERO("1*t0*t2-1"), "['substitute',1,0]",
         "['substitute',2,0]"},
        {NONZERO("1*t0") ZERO("1*t0-1"), "['substitute',1,0]", "['substitute',0,0]"},
        /* A fact about a variable's old meaning is of no more use. */
        {FRAME ZERO("1*t0") ZERO("1*t1") "['slide',4,0,1,0],", "['multiple',1,'2']",
         "['distinct',0,4,0]"},
        {NONZERO("1*t0") "['define',0,'0'],", "['multiple',1,'2']", "['cancel',1]"},
        {"", "['define',0,'1*t1+1']", "['define',0,'1*t0+1']"},
        {NONZERO("1*t0") ZERO("1*t0*t1") ZERO("1*t0-1"), "['remainder',0,2,0]",
         "['remainder',0,1,0]"},
        {ZERO("1*t0") ZERO("1*t0-1*t1") NONZERO("1*t0-2"), "['resultant',0,1,0]",
         "['resultant',0,2,0]"},
        {ZERO("1*t0") ZERO("1*t0-1*t1"), "['resultant',1,0,0]", "['resultant',0,1,1]"},
        {ZERO("1*t0*t1+1*t2") ZERO("1*t1") ZERO("1*t2"), "['tail',0,1,0]", "['tail',0,2,0]"},
        {ZERO("1*t0*t1") NONZERO("1*t0"), "['factor',0,'1*t1']", "['factor',0,'1*t0']"},
        {ZERO("1*t0^2+1*t1^2") ZERO("1*t0^2-1*t1^2"), "['discriminant',0,0]",
         "['discriminant',1,0]"},
        {ZERO("1*t0^2+1*t1^2+1") ZERO("1*t0^2+1*t1"), "['discriminant',0,0]",
         "['discriminant',1,0]"},
        {NONZERO("1*t0*t1") ZERO("1*t0") ZERO("1*t2"), "['nonzero',0,1]", "['nonzero',0,2]"},
        {NONZERO("1*t0") ZERO("1*t0^2") ZERO("1*t0*t1"), "['cancel',1]", "['cancel',2]"},
        {ZERO("3") ZERO("0"), "['cancel',0]", "['cancel',1]"},
        {ZERO("1*t0^2-1") ZERO("1*t0-2") ZERO("1*t0-1"), "['coprime',0,1]", "['coprime',0,2]"},
        {ZERO("1*t0") ZERO("1*t0-2") ZERO("1*t1-2"), "['coprime',0,1]", "['coprime',0,2]"},
        {ZERO("1*t0^2+2") ZERO("1*t0^2-2"), "['no-real-root',0]", "['no-real-root',1]"},
        /* Closing a case forgets what was derived in it, and turns its supposition round. */
        {ZERO("1*t0^2+1") "['multiple',0,'0'],['no-real-root',0],", "['suppose-zero','1']",
         "['multiple',1,'1']"},
        {NONZERO("1") ZERO("1*t0^2+1") "['no-real-root',1]," ZERO("1*t0^2+1"), "['cancel',2]",
         "['no-real-root',1]"},
        {ZERO("1*t0"), "{'trusted':'z3'}", "{'trusted':'me'}"},
        {"", "['suppose-zero','1*t63']", "['suppose-zero','1*t64']"},
        {"", "['suppose-zero','1']", "['suppose-zero','1',0]"},
    };
    for (int i = 0; i < HD_LENGTH(steps); i++) {
        expect_last_step(true, steps[i].before, steps[i].sound);
        expect_last_step(false, steps[i].before, steps[i].unsound);
    }
}

/* The solver and the judge both count real roots by one function of FLINT's, so Calcium's root
 * finder gives a second opinion. */
static void definite_polynomials_have_no_real_root(void **state)
{
    (void)state;
    hd_random random = {4};
    hd_budget budget = {0};
    hd_fact_table fact_table;
    hd_fact_table_init(&fact_table, &budget);
    fmpz_poly_t dense;
    fmpz_mpoly_t poly;
    fmpz_poly_init(dense);
    fmpz_mpoly_init(poly, fact_table.context);
    int definite = 0;
    for (int round = 0; round < scaled(300); round++) {
        const int degree = 2 + 2 * hd_random_below(&random, 4);
        fmpz_poly_zero(dense);
        for (int power = 0; power < degree; power++)
            if (power == 0 || hd_random_below(&random, 3) > 0)
                fmpz_poly_set_coeff_si(dense, power, hd_random_below(&random, 13) - 4);
        fmpz_poly_set_coeff_si(dense, degree, 1 + hd_random_below(&random, 4));
        fmpz_poly_scalar_mul_si(dense, dense, round % 2 ? 1 : -1);
        qqbar_struct *roots = _qqbar_vec_init(degree);
        qqbar_roots_fmpz_poly(roots, dense, QQBAR_ROOTS_UNSORTED);
        bool expected = fmpz_poly_is_squarefree(dense);
        for (int i = 0; i < degree; i++)
            expected &= !qqbar_is_real(&roots[i]);
        _qqbar_vec_clear(roots, degree);
        fmpz_mpoly_set_fmpz_poly(poly, dense, 0, fact_table.context);
        assert_int_equal(hd_fact_table_is_definite(poly, &fact_table), expected);
        definite += expected;
    }
    assert_true(definite > 30);
    fmpz_mpoly_clear(poly, fact_table.context);
    fmpz_poly_clear(dense);
    hd_fact_table_clear(&fact_table);
}

static void obstructions_and_bounds_must_fit_the_instance(void **state)
{
    (void)state;
#define OVERLAP(a, b) "{'obstruction':'overlap','core':[" #a "," #b "]}"
#define PARALLELS "{'obstruction':'parallels','core':[0,1,2]}"
#define DIAGONAL "{'obstruction':'diagonals','core':[0,1,2,3,4,5]}"
#define CASES(cases) "{'parts':[" OVERLAP(0, 1) "],'search':{'part':0,'cases':[" cases "]}}"
#define DISJOINT "{'parts':[" OVERLAP(0, 1) "," OVERLAP(2, 3) "," OVERLAP(1, 2) "],'search':"
    static const struct {
        const char *certificate, *text;
        hd_options options;
        hd_answer verdict;
    } claims[] = {
        {OVERLAP(0, 1), "a b c; a b", {0}, HD_YES},
        {OVERLAP(0, 1), "a b c; a d", {0}, HD_NO},
        {OVERLAP(0, 1), "a b; b a", {0}, HD_NO},
        {OVERLAP(0, 0), "a b c; a b", {0}, HD_NO},
        {OVERLAP(0, 2), "a b c; a b", {0}, HD_NO},
        {OVERLAP(0, 1), "a b c; a b", {.bends = 1}, HD_UNKNOWN},
        {PARALLELS, "a b; b c; d e", {.crossing_free = true}, HD_YES},
        {PARALLELS, "d; a b; b c", {.crossing_free = true}, HD_YES},
        {PARALLELS, "a b; c d; e f", {.crossing_free = true}, HD_NO},
        {PARALLELS, "a b; b c; d e", {0}, HD_NO},
        {PARALLELS, "a b; b c; c d", {.crossing_free = true}, HD_NO},
        {DIAGONAL, "a b; a c; a d; b c; b d; c d", {.crossing_free = true}, HD_YES},
        {DIAGONAL, "a b; a c; a d; b c; b d; d b", {.crossing_free = true}, HD_NO},
        {DIAGONAL, "a b; a c; a d; b c; b d; c", {.crossing_free = true}, HD_NO},
        {"{'directions':[0,1],'steps':[{'trusted':'z3'}]}", "a b; b c", {0}, HD_NO},
        {"{'directions':[0,1],'steps':[{'trusted':'z3'}]}",
         "a b; c d",
         {.crossing_free = true},
         HD_NO},
        {"{}", "@fano", {0}, HD_UNKNOWN},
        {CASES("{'disjoint':[0]},{'disjoint':[0]}"), "a b c x; a b c y", {.bends = 1}, HD_YES},
        {CASES("{'disjoint':[0]}"), "a b c x; a b c y", {.bends = 1}, HD_NO},
        {CASES("{'disjoint':[0]},{'disjoint':[0]}"), "a b c x; a b c y", {.bends = 2}, HD_NO},
        {CASES("{'disjoint':[0]},{'disjoint':[0]}"), "a b x; a b y", {.bends = 1}, HD_NO},
        {DISJOINT "{'disjoint':[0,1]}}", "a b; a b c d; c d e f; e f", {.bends = 1}, HD_YES},
        {DISJOINT "{'disjoint':[0,2]}}", "a b; a b c d; c d e f; e f", {.bends = 1}, HD_NO},
        {DISJOINT "{'disjoint':[0,0]}}", "a b; a b c d; c d e f; e f", {.bends = 1}, HD_NO},
        {DISJOINT "{'disjoint':[0,1]}}", "a b; a b c d; c d e f; e", {.bends = 1}, HD_NO},
    };
    for (int i = 0; i < HD_LENGTH(claims); i++)
        if (judge_text(claims[i].certificate, claims[i].text, claims[i].options, NULL) !=
            claims[i].verdict)
            fail_msg("%s on %s", claims[i].certificate, claims[i].text);
}

/* Drops a step, repeats one elsewhere, or changes an argument. */
static void damage(json_t *steps, hd_random *random)
{
    const int count = (int)json_array_size(steps);
    const size_t place = (size_t)hd_random_below(random, count);
    json_t *step = json_array_get(steps, place);
    const int kind = hd_random_below(random, 4);
    if (kind == 0)
        json_array_remove(steps, place);
    else if (kind == 1)
        json_array_insert(steps, (size_t)hd_random_below(random, count), step);
    else
        json_array_set_new(step, 1 + (size_t)hd_random_below(random, (int)json_array_size(step)),
                           json_integer(hd_random_below(random, 9)));
}

static void a_proof_is_of_no_use_for_a_drawable_neighbour(void **state)
{
    (void)state;
#define OCTAGON "1 2 4; 2 3 5; 3 4 6; 4 5 7; 5 6 8; 6 7 1; 7 8 2"
#define HEXAGON "a b c; A B C; a B z; A b z; a C y; A c y; b C x; B c x"
    static const struct {
        const char *question, *refuted, *drawable;
        bool matroid;
    } pairs[] = {
        {"lines --certify", OCTAGON "; 8 1 3", OCTAGON "; 8 1", false},
        {"lines --certify --method sat", OCTAGON "; 8 1 3", OCTAGON "; 8 1", false},
        {"lines --certify", HEXAGON "; x y", HEXAGON "; x y z", false},
        {"lines --certify --matroid", HEXAGON, HEXAGON, true},
    };
    hd_random random = {6};
    for (int i = 0; i < HD_LENGTH(pairs); i++) {
        assert_int_equal(answer_for("lines", pairs[i].drawable), HD_YES);
        hd_result *result = solve_text(pairs[i].question, pairs[i].refuted);
        const json_t *proof = result->outcome.certificate;
        const hd_options options = {.matroid = pairs[i].matroid};
        assert_int_equal(judge(proof, pairs[i].refuted, options, NULL), HD_YES);
        assert_int_equal(judge(proof, pairs[i].drawable, (hd_options){0}, NULL), HD_NO);
        assert_non_null(json_object_get(proof, i == 1 ? "refutation" : "steps"));
        for (int round = 0; i != 1 && round < scaled(100); round++) {
            json_t *copy = json_deep_copy(proof), *steps = json_object_get(copy, "steps");
            if (round == 0) {
                json_array_remove(steps, json_array_size(steps) - 1);
                assert_int_equal(judge(copy, pairs[i].refuted, options, NULL), HD_NO);
            }
            for (int left = hd_random_below(&random, 3); left >= 0; left--)
                damage(steps, &random);
            assert_int_equal(judge(copy, pairs[i].drawable, (hd_options){0}, NULL), HD_NO);
            json_decref(copy);
        }
        hd_result_free(result);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_short_proof_refutes_fano_and_nothing_less),
        cmocka_unit_test(each_rule_keeps_to_its_conditions),
        cmocka_unit_test(definite_polynomials_have_no_real_root),
        cmocka_unit_test(obstructions_and_bounds_must_fit_the_instance),
        cmocka_unit_test(a_proof_is_of_no_use_for_a_drawable_neighbour),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
