#include "frontend/explain/parts.h"

#include "frontend/explain/deletions.h"

enum { MOST_LABEL_BYTES = 400 };

bool hd_parts_start(hd_parts *parts, const hd_request *request, hd_instance *instance,
                    hd_error *error)
{
    *parts = (hd_parts){.whole = hd_result_start(request, instance, error),
                        .sound = hd_sound_deletions_of(request->question, &request->options),
                        .error = error};
    if (!parts->whole)
        return false;
    const void *data = hd_result_task(parts->whole).instance;
    if (instance->kind == &hd_grid_kind) {
        parts->grid = data;
        for (int kind = HD_ITEMS_VERTICES; kind <= HD_ITEM_KINDS; kind++)
            parts->first[kind] = hd_grid_size(parts->grid);
        return true;
    }
    const hd_hypergraph *hypergraph = parts->hypergraph = data;
    int next = hypergraph->edges.count + hd_vertex_count(hypergraph);
    parts->first[HD_ITEMS_VERTICES] = hypergraph->edges.count;
    parts->first[HD_ITEMS_INCIDENCES] = next;
    parts->first_incidence = HD_NEW(int, hypergraph->edges.count);
    for (int edge = 0; parts->sound.incidences && edge < hypergraph->edges.count; edge++) {
        parts->first_incidence[edge] = next;
        next += hypergraph->edges.at[edge].members.count;
    }
    parts->first[HD_ITEM_KINDS] = next;
    return true;
}

void hd_parts_clear(hd_parts *parts)
{
    hd_result_free(parts->whole);
    free(parts->first_incidence);
}

bool *hd_parts_all(const hd_parts *parts)
{
    bool *kept = HD_NEW(bool, parts->first[HD_ITEM_KINDS]);
    for (int item = 0; item < parts->first[HD_ITEM_KINDS]; item++)
        kept[item] = !parts->grid || parts->grid->cells[item] != HD_CELL_FREE;
    return kept;
}

bool hd_parts_stopped(hd_parts *parts)
{
    return parts->failed || hd_budget_spent(&parts->whole->budget);
}

static hd_result *solve(hd_parts *parts, const bool *kept, bool lean, hd_options options,
                        double share)
{
    hd_budget *budget = &parts->whole->budget;
    options.dual = false;
    hd_instance *instance = hd_parts_build(parts, kept, lean);
    hd_result *result = hd_result_new(parts->whole->question, &options, instance);
    hd_instance_free(instance);
    result->budget = share < 1 && budget->seconds > 0 ? hd_budget_share(budget, share) : *budget;
    result = hd_result_solve(result, parts->error);
    parts->failed |= !result;
    return result;
}

hd_result *hd_parts_test(hd_parts *parts, const bool *kept, bool lean, double share)
{
    hd_options options = parts->whole->options;
    options.layout = HD_LAYOUT_PLAIN;
    options.certify = options.fewest_polygons = false;
    parts->tests++;
    return solve(parts, kept, lean, options, share);
}

hd_result *hd_parts_polish(hd_parts *parts, hd_result *test, const bool *kept, bool lean)
{
    const hd_options *options = &parts->whole->options;
    hd_result *again = hd_parts_stopped(parts) ? NULL : solve(parts, kept, lean, *options, 1);
    if (again && again->outcome.answer == test->outcome.answer) {
        hd_result_free(test);
        return again;
    }
    if (again && again->outcome.answer != HD_UNKNOWN)
        parts->failed = !hd_fail_internal(parts->error, "internal fault: %s and %s disagree",
                                          hd_result_method(test), hd_result_method(again));
    if (options->certify && test->outcome.answer == HD_NO) {
        hd_budget_spent(&parts->whole->budget);
        test->unproved = hd_budget_reason(&parts->whole->budget);
    }
    hd_result_free(again);
    return test;
}

hd_result *hd_parts_finish(hd_parts *parts, hd_result *result, json_t *note)
{
    if (parts->failed) {
        json_decref(note);
        hd_result_free(result);
        result = NULL;
    } else {
        result->part = note;
        result->seconds = hd_clock() - parts->whole->budget.start;
    }
    hd_parts_clear(parts);
    return result;
}

static bool is_listed(const hd_parts *parts, const bool *kept, bool value, int set)
{
    return kept[set] == value && (!parts->grid || parts->grid->cells[set] != HD_CELL_FREE);
}

static json_t *hyperedge_to_json(const hd_hypergraph *hypergraph, int edge)
{
    const hd_hyperedge *hyperedge = &hypergraph->edges.at[edge];
    return json_pack("{s:i, s:s*, s:o}", "hyperedge", edge + 1, "name", hyperedge->name, "members",
                     hd_vertices_to_json(hypergraph, &hyperedge->members));
}

json_t *hd_parts_sets_to_json(const hd_parts *parts, const bool *kept, bool value)
{
    json_t *list = json_array();
    for (int set = 0; set < parts->first[HD_ITEMS_VERTICES]; set++)
        if (is_listed(parts, kept, value, set))
            json_array_append_new(list, parts->grid ? hd_grid_cell_to_json(parts->grid, set)
                                                    : hyperedge_to_json(parts->hypergraph, set));
    return list;
}

static char *set_label(const hd_parts *parts, int set)
{
    if (!parts->grid)
        return hd_hyperedge_label(parts->hypergraph, set);
    if (hd_grid_label(parts->grid, set))
        return hd_string_copy(hd_grid_label(parts->grid, set));
    return hd_format("row %d column %d", set / parts->grid->columns + 1,
                     set % parts->grid->columns + 1);
}

char *hd_parts_sets_label(const hd_parts *parts, const bool *kept, bool value)
{
    hd_text text = {0};
    int left_out = 0;
    for (int set = 0; set < parts->first[HD_ITEMS_VERTICES]; set++) {
        if (!is_listed(parts, kept, value, set))
            continue;
        if (text.size > MOST_LABEL_BYTES) {
            left_out++;
            continue;
        }
        char *label = set_label(parts, set);
        hd_text_print(&text, "%s%s", text.size ? ", " : "", label);
        free(label);
    }
    if (left_out)
        hd_text_print(&text, " and %d more", left_out);
    return hd_text_take(&text);
}
