#include "check/subdivision/certificate.h"

#include "check/geometry/kuratowski.h"
#include "check/obstruction.h"
#include "check/subdivision/minor.h"
#include "check/subdivision/rules.h"

#include <string.h>

static const struct {
    const char *name;
    hd_subdivision_rule *holds;
} rules[] = {{"cut", hd_rule_cut},           {"kuratowski", hd_rule_kuratowski},
             {"spanning", hd_rule_spanning}, {"sum", hd_rule_sum},
             {"euler", hd_rule_euler},       {"side", hd_rule_side},
             {"flank", hd_rule_flank},       {"barycentric", hd_rule_barycentric},
             {"whisker", hd_rule_whisker},   {"sphere", hd_rule_sphere},
             {"hole", hd_rule_hole}};

bool hd_subdivision_claim_holds(const hd_claim *claim, void *facts, hd_error *why)
{
    for (int i = 0; i < HD_LENGTH(rules); i++)
        if (hd_term_is(&claim->witness, rules[i].name, -1))
            return rules[i].holds(claim, facts);
    return hd_refuse(why, "there is no such rule for subdivision drawings");
}

/* Each hyperedge of two vertices is an edge of every support. */
static hd_answer check_obstruction(const json_t *certificate, const hd_hypergraph *hypergraph,
                                   hd_error *why)
{
    hd_obstruction_claim claim;
    const bool holds = hd_obstruction_read(&claim, certificate, hypergraph, why) &&
                       hd_obstruction_is_nonplanar_graph(&claim, why);
    hd_obstruction_clear(&claim);
    return holds ? HD_YES : HD_NO;
}

static hd_answer check_formula(const json_t *certificate, const hd_hypergraph *hypergraph,
                               hd_regions asked, hd_budget *budget, hd_error *why)
{
    hd_subdivision_facts facts = {hypergraph, asked, {0}};
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        HD_PUSH(&facts.all_vertices, v);
    const hd_answer judged = hd_refutation_check(
        json_object_get(certificate, "refutation"),
        &(hd_rules){.clause = hd_subdivision_claim_holds, .context = &facts}, budget, why);
    HD_CLEAR(&facts.all_vertices);
    return judged;
}

static bool is_kuratowski_graph(const hd_hypergraph *minor, const char *name, hd_error *why)
{
    hd_edges edges = {0};
    hd_ints branches = {0};
    for (int e = 0; e < minor->edges.count; e++)
        if (minor->edges.at[e].members.count == 2)
            HD_PUSH(&edges,
                    (hd_edge){minor->edges.at[e].members.at[0], minor->edges.at[e].members.at[1]});
    const bool holds = (edges.count == minor->edges.count ||
                        hd_refuse(why, "a kept hyperedge does not join just two branch sets")) &&
                       hd_check_kuratowski(&branches, &edges, why) &&
                       (strcmp(name, branches.count == 5 ? "K5" : "K3,3") == 0 ||
                        hd_refuse(why, "the minor is not %s", name));
    HD_CLEAR(&edges);
    HD_CLEAR(&branches);
    return holds;
}

/* A drawing of any kind has a planar support. A simple or compact one stays simple if hyperedges
 * are dropped, and the vertices that are then in none turn white. */
static hd_answer check_what_is_left(const json_t *json, const hd_minor_record *record,
                                    const hd_hypergraph *minor, hd_regions asked, hd_budget *budget,
                                    hd_error *why)
{
    const char *name = hd_json_string_at(json, "obstruction");
    const char *question = hd_json_string_at(json, "question");
    if (name)
        return is_kuratowski_graph(minor, name, why) ? HD_YES : HD_NO;
    if (question && strcmp(question, "support") == 0)
        return check_formula(json, minor, HD_REGIONS_CONNECTED, budget, why);
    if (question && strcmp(question, "simple") == 0 && asked >= HD_REGIONS_SIMPLE &&
        record->contracted.count == 0 && record->removed.count == 0)
        return check_formula(json, minor, HD_REGIONS_SIMPLE, budget, why);
    hd_refuse(why, "a no for the minor's \"question\" would not carry over to the whole");
    return HD_NO;
}

static bool states_core(const json_t *certificate, const hd_minor_record *record, hd_error *why)
{
    hd_ints core = hd_minor_record_core(record);
    json_t *listed = hd_ints_to_json(&core);
    const bool holds = core.count == record->kept.count + record->contracted.count &&
                       json_equal(listed, json_object_get(certificate, "core"));
    json_decref(listed);
    HD_CLEAR(&core);
    return holds || hd_refuse(why, "\"core\" is not the hyperedges of the minor, each used once");
}

static hd_answer check_minor(const json_t *certificate, const hd_hypergraph *hypergraph,
                             hd_regions asked, hd_budget *budget, hd_error *why)
{
    const json_t *json = json_object_get(certificate, "minor");
    hd_minor_record record;
    hd_answer judged = HD_NO;
    if (hd_minor_record_from_json(&record, json, hypergraph, why) &&
        hd_check_minor_moves(&record, hypergraph, why) && states_core(certificate, &record, why)) {
        hd_hypergraph *minor = hd_minor_record_hypergraph(&record, hypergraph);
        judged = check_what_is_left(json, &record, minor, asked, budget, why);
        hd_hypergraph_free(minor);
    }
    hd_minor_record_clear(&record);
    return judged;
}

hd_answer hd_check_no_subdivision(const json_t *certificate, const hd_hypergraph *hypergraph,
                                  hd_regions asked, hd_budget *budget, hd_error *why)
{
    if (json_object_get(certificate, "minor"))
        return check_minor(certificate, hypergraph, asked, budget, why);
    if (json_object_get(certificate, "obstruction"))
        return check_obstruction(certificate, hypergraph, why);
    return check_formula(certificate, hypergraph, asked, budget, why);
}
