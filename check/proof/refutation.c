#include "check/proof/refutation.h"

#include "check/proof/drat.h"
#include "check/proof/formula.h"

hd_answer hd_refutation_check(const json_t *refutation, const hd_rules *rules, hd_budget *budget,
                              hd_error *why)
{
    if (!refutation)
        return HD_UNKNOWN;
    if (!hd_is_refutation(refutation)) {
        hd_refuse(why, "a refutation is not in a format that this version reads");
        return HD_NO;
    }
    const char *formula = hd_json_string_at(refutation, "cnf");
    const char *proof = hd_json_string_at(refutation, "drat");
    if (!formula || !proof)
        return HD_UNKNOWN;
    hd_clauses *clauses = hd_clauses_new();
    const json_t *data = json_object_get(refutation, "data");
    const bool holds = hd_formula_check(clauses, formula, data, rules, budget, why) &&
                       hd_drat_check(clauses, proof, budget, why);
    hd_clauses_free(clauses);
    return holds ? HD_YES : budget->stop == HD_STOP_NONE ? HD_NO : HD_UNKNOWN;
}
