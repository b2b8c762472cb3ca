/* Hands a result's drawing or evidence to its question's judge. */
#include "frontend/evidence/proof.h"

static hd_answer judge_certificate(const json_t *certificate, const hd_result *result,
                                   hd_error *why)
{
    const hd_task task = hd_result_task(result);
    const hd_answer judged = certificate && result->question->check_certificate
                                 ? result->question->check_certificate(certificate, &task, why)
                                 : HD_UNKNOWN;
    if (judged == HD_UNKNOWN)
        hd_refuse(why, "this no carries no evidence that can be judged; solve with --proof FILE");
    return judged;
}

static hd_answer judge_no(const hd_result *result, hd_error *why)
{
    if (!result->proof_path)
        return judge_certificate(result->outcome.certificate, result, why);
    hd_result *proof = hd_proof_load(result, why);
    if (!proof && why->fault == HD_FAULT_REFUSED)
        return HD_NO;
    /* Without its file, the result may still hold all that is needed. */
    hd_error ignored = {0};
    if (!proof)
        return judge_certificate(result->outcome.certificate, result, &ignored) == HD_YES
                   ? HD_YES
                   : HD_UNKNOWN;
    const hd_answer judged = judge_certificate(proof->outcome.certificate, result, why);
    hd_result_free(proof);
    return judged;
}

static hd_answer judge_yes(const hd_result *result, hd_error *why)
{
    const hd_task task = hd_result_task(result);
    const void *drawing = result->outcome.drawing;
    const bool holds = drawing ? result->question->check(drawing, &task, why)
                               : hd_refuse(why, "a yes has no drawing");
    return holds ? HD_YES : HD_NO;
}

hd_verdict hd_result_check(const hd_result *result, hd_error *why)
{
    hd_error ignored = {0};
    if (!why)
        why = &ignored;
    const json_t *pieces = hd_result_pieces(result);
    const hd_task task = hd_result_task(result);
    if (pieces && !result->question->check_pieces(pieces, result->outcome.answer, &task, why))
        return HD_VERDICT_NO;
    if (result->outcome.answer == HD_UNKNOWN && pieces)
        return HD_VERDICT_YES;
    if (result->outcome.answer == HD_UNKNOWN) {
        hd_refuse(why, "the answer is unknown");
        return HD_VERDICT_UNKNOWN;
    }
    const hd_answer judged = (result->outcome.answer == HD_YES ? judge_yes : judge_no)(result, why);
    if (judged == HD_YES || result->budget.stop == HD_STOP_NONE)
        return hd_verdict_of(judged);
    char *reason = hd_budget_reason(&result->budget);
    hd_refuse(why, "%s", reason);
    free(reason);
    return HD_VERDICT_UNKNOWN;
}
