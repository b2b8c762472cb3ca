/* A proof keeps only the lemmas that it uses, and a yes keeps none. Here the judge sees them all.
 */
#include "tests/support/testing.h"

#include "check/proof/formula.h"
#include "check/subdivision/rules.h"
#include "encode/cnf/witness.h"
#include "solvers/subdivision/formula/lazy.h"

static const char *const rules[] = {"cut",   "kuratowski",  "spanning", "sum",    "euler", "side",
                                    "flank", "barycentric", "whisker",  "sphere", "hole"};

/* Returns a bit for each rule that was used. */
static unsigned judge_all_lemmas(const char *text, hd_regions asked)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_set_system system = hd_set_system_of(hypergraph);
    hd_budget budget = {0};
    const hd_options options = {.certify = true};
    hd_lazy *lazy = hd_lazy_new(&system, asked, &options, &budget);
    hd_graph plan = {0};
    hd_lazy_run(&plan, lazy, 1000, NULL);
    json_t *refutation = hd_cnf_refuted(hd_lazy_formula(lazy), NULL, 0);
    const char *formula = hd_json_string_at(refutation, "cnf");

    hd_subdivision_facts facts = {hypergraph, asked, {0}};
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        HD_PUSH(&facts.all_vertices, v);
    const hd_rules judge = {.clause = hd_subdivision_claim_holds, .context = &facts};
    hd_clauses *clauses = hd_clauses_new();
    hd_error why = {0};
    if (!hd_formula_check(clauses, formula, NULL, &judge, &budget, &why))
        fail_msg("%s, for %s", why.message, text);
    unsigned used = 0;
    for (int i = 0; i < HD_LENGTH(rules); i++)
        used |= (unsigned)(strstr(formula, rules[i]) != NULL) << i;

    hd_clauses_free(clauses);
    HD_CLEAR(&facts.all_vertices);
    json_decref(refutation);
    hd_graph_clear(&plan);
    hd_lazy_free(lazy);
    hd_set_system_clear(&system);
    hd_hypergraph_free(hypergraph);
    return used;
}

static void every_lemma_follows_from_its_witness(void **state)
{
    static const struct {
        const char *family;
        int count;
    } rows[] = {{"random -n 4..7 -m 12 --min-size 1", 3},
                {"random -n 10 -m 36 --min-size 3 --rank 5", 1},
                {"planted-compact -n 10 -m 20", 2}};
    const char *tetrahedron = "a b; a c; a d; b c; b d; c d; a b c; a b d; a c d; b c d";
    const char *whiskered = "o a; o b; o c; a b; b c; c a; o a b; o b c; o c a; o d";
    unsigned used = judge_all_lemmas(tetrahedron, HD_REGIONS_SIMPLE) |
                    judge_all_lemmas(whiskered, HD_REGIONS_SIMPLE);
    for (int i = 0; i < HD_LENGTH(rows); i++) {
        char *lines =
            hd_string_copy(run_cli("gen %s --count %d", rows[i].family, scaled(rows[i].count)).out);
        for (char *rest, *line = strtok_r(lines, "\n", &rest); line;
             line = strtok_r(NULL, "\n", &rest))
            for (hd_regions asked = 0; asked <= HD_REGIONS_COMPACT; asked++)
                used |= judge_all_lemmas(line, asked);
        free(lines);
    }
    assert_int_equal(used, (1U << HD_LENGTH(rules)) - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_lemma_follows_from_its_witness)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
