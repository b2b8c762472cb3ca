/* `explain`: a minimal part that is still a no. */
#include "frontend/explain/deletions.h"
#include "frontend/explain/note.h"
#include "frontend/explain/shrink.h"

hd_result *hd_explain(const hd_request *request, hd_instance *instance, hd_error *error)
{
    hd_error ignored;
    hd_parts parts;
    if (!hd_parts_start(&parts, request, instance, error ? error : &ignored))
        return NULL;
    bool *kept = hd_parts_all(&parts);
    hd_result *result = hd_parts_test(&parts, kept, false, 1);
    json_t *note = NULL;
    if (result && result->outcome.answer == HD_NO) {
        const bool minimal = hd_parts_shrink(&parts, kept, &result, HD_ITEM_KINDS);
        result = hd_parts_polish(&parts, result, kept, true);
        note = hd_explanation_note(&parts, kept, result, minimal);
    } else if (result && result->outcome.answer == HD_YES) {
        result = hd_parts_polish(&parts, result, kept, false);
    }
    free(kept);
    return hd_parts_finish(&parts, result, note);
}
