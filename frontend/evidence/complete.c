/* The formula is solved afresh. So the proof is the same whichever solver found the no, and the
 * search pays nothing for it. */
#include "frontend/evidence/proof.h"

#include "base/evidence.h"
#include "frontend/evidence/by_cubes.h"
#include "frontend/evidence/trim.h"
#include "frontend/judgement.h"
#include "solvers/backends/prover.h"

static void attach_proof(json_t *refutation, const hd_text *proof, hd_budget *budget)
{
    hd_text trimmed = {0};
    hd_ints core = {0};
    if (hd_trim_proof(&trimmed, &core, hd_json_string_at(refutation, "cnf"), &(hd_ints){0},
                      proof->bytes, budget)) {
        hd_trim_formula(refutation, &core);
        proof = &trimmed;
    }
    if (budget->stop == HD_STOP_NONE)
        json_object_set_new(refutation, "drat", json_stringn(proof->bytes, proof->size));
    hd_text_clear(&trimmed);
    HD_CLEAR(&core);
}

/* If this fails, the formula is proved whole, which also tells what is wrong. A limit on memory
 * is watched for one program at a time. */
static bool attach_proof_by_cubes(json_t *refutation, int jobs, hd_budget *budget)
{
    hd_lists ladders = hd_take_ladders(refutation);
    hd_text proof = {0};
    hd_ints core = {0};
    const bool proved = ladders.count > 0 && jobs > 1 && budget->megabytes == 0 &&
                        hd_prove_by_cubes(&proof, &core, hd_json_string_at(refutation, "cnf"),
                                          &ladders, jobs, budget);
    if (proved) {
        hd_trim_formula(refutation, &core);
        json_object_set_new(refutation, "drat", json_stringn(proof.bytes, proof.size));
    }
    HD_CLEAR(&core);
    hd_text_clear(&proof);
    hd_lists_clear(&ladders);
    return proved;
}

/* The first that has no proof yet, or NULL. Trimming one may drop others, so look anew. */
static json_t *next_open_refutation(const json_t *certificate)
{
    hd_json_list all = hd_refutations_in(certificate);
    json_t *open = NULL;
    for (int i = 0; i < all.count && !open; i++)
        if (json_object_get(all.at[i], "cnf") && !json_object_get(all.at[i], "drat"))
            open = all.at[i];
    HD_CLEAR(&all);
    return open;
}

/* HD_NO if every formula has its proof, and HD_YES if one is satisfiable. */
static hd_answer prove_formulas(const json_t *evidence, hd_result *result, hd_error *why)
{
    hd_answer answer = HD_NO;
    for (json_t *open; answer == HD_NO && (open = next_open_refutation(evidence));) {
        if (attach_proof_by_cubes(open, result->options.jobs, &result->budget))
            continue;
        hd_text proof = {0};
        answer =
            hd_prove_unsatisfiable(&proof, hd_json_string_at(open, "cnf"), &result->budget, why);
        if (answer == HD_NO)
            attach_proof(open, &proof, &result->budget);
        if (answer == HD_NO && !json_object_get(open, "drat")) {
            hd_fail(why, "The program cadical wrote no readable proof.");
            answer = HD_UNKNOWN;
        }
        hd_text_clear(&proof);
    }
    return answer;
}

/* Returns a new sentence that says why. */
static char *give_up(const json_t *evidence, const hd_budget *budget, const hd_error *why)
{
    for (json_t *open; (open = next_open_refutation(evidence));) {
        json_object_del(open, "cnf");
        json_object_del(open, "data");
    }
    return budget->stop == HD_STOP_NONE ? hd_string_copy(why->message) : hd_budget_reason(budget);
}

static bool fail_on_a_model(const hd_result *result, hd_error *error)
{
    if (result->options.external)
        return hd_fail(error, "the solver `%s` called a satisfiable formula unsatisfiable",
                       result->options.external);
    return hd_fail_internal(error, "internal fault: the formula that %s refuted is satisfiable",
                            hd_result_method(result));
}

static bool complete_answer(const json_t *evidence, hd_result *result, hd_error *error)
{
    hd_error why = {0};
    const hd_answer proved = prove_formulas(evidence, result, &why);
    if (proved == HD_YES)
        return fail_on_a_model(result, error);
    const hd_verdict judged =
        proved == HD_NO ? hd_result_check_answer(result, &why) : HD_VERDICT_UNKNOWN;
    if (judged == HD_VERDICT_NO)
        return hd_fail_internal(error, "internal fault: the evidence from %s fails its check: %s",
                                hd_result_method(result), why.message);
    if (judged == HD_VERDICT_UNKNOWN && proved == HD_NO)
        hd_fail(&why, "The method %s gave no evidence that can be judged.",
                hd_result_method(result));
    if (judged == HD_VERDICT_UNKNOWN)
        result->unproved = give_up(evidence, &result->budget, &why);
    return true;
}

/* The claims come later, so that a hard one does not cost the answer its proof. */
bool hd_proof_complete(hd_result *result, hd_error *error)
{
    json_t *evidence = json_array(), *member;
    const char *key;
    json_object_foreach(result->outcome.certificate, key, member)
        if (member != hd_claim_evidence_of(&result->outcome))
            json_array_append(evidence, member);
    const bool ok = complete_answer(evidence, result, error);
    json_decref(evidence);
    return ok;
}

bool hd_proof_complete_claims(hd_result *result, hd_error *error)
{
    const json_t *evidence = hd_claim_evidence_of(&result->outcome);
    hd_error why = {0};
    const hd_answer proved = prove_formulas(evidence, result, &why);
    if (proved == HD_UNKNOWN)
        result->unproved_claim = give_up(evidence, &result->budget, &why);
    return proved != HD_YES || fail_on_a_model(result, error);
}
