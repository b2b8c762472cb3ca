/* `explain`: a minimal part that is still a no. */
#include "frontend/explain/known.h"
#include "frontend/explain/shrink.h"

static void describe_size(hd_text *text, const hd_parts *parts, const hd_result *no, int sets)
{
    if (parts->grid) {
        hd_text_print(text, "%d of the %d cells, with all others free", sets,
                      hd_grid_size(parts->grid));
        return;
    }
    hd_text_print(text, "%d of the %d hyperedges, on %d of the %d vertices", sets,
                  parts->hypergraph->edges.count, hd_vertex_count(no->instance->data),
                  hd_vertex_count(parts->hypergraph));
}

static json_t *describe(const hd_parts *parts, const bool *kept, const hd_result *no, bool minimal)
{
    json_t *sets = hd_parts_sets_to_json(parts, kept, true);
    const char *name = parts->grid ? NULL : hd_known_name(no->instance->data, no->question);
    hd_text summary = {0};
    hd_text_print(&summary, "%s that is still a no has ", minimal ? "A minimal part" : "A part");
    describe_size(&summary, parts, no, (int)json_array_size(sets));
    hd_text_print(&summary, ".");
    if (name)
        hd_text_print(&summary, " It is %s.", name);
    if (!minimal)
        hd_text_print(&summary, " It may not be minimal, as some smaller parts were not decided.");
    json_t *note = json_pack("{s:s, s:s, s:b, s:s*, s:o}", "kind", "explanation", "summary",
                             summary.bytes, "minimal", minimal, "name", name, "kept", sets);
    hd_text_clear(&summary);
    return note;
}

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
        note = describe(&parts, kept, result, minimal);
    } else if (result && result->outcome.answer == HD_YES) {
        result = hd_parts_polish(&parts, result, kept, false);
    }
    free(kept);
    return hd_parts_finish(&parts, result, note);
}
