#include "instances/subdivision/minor_record.h"

json_t *hd_minor_record_to_json(const hd_minor_record *record, const hd_hypergraph *hypergraph)
{
    json_t *branch_sets = json_array();
    for (int b = 0; b < record->branch_sets.count; b++)
        json_array_append_new(branch_sets,
                              hd_vertices_to_json(hypergraph, &record->branch_sets.at[b]));
    return json_pack("{s:o, s:o, s:o, s:o}", "keep", hd_ints_to_json(&record->kept), "contract",
                     hd_ints_to_json(&record->contracted), "remove",
                     hd_vertices_to_json(hypergraph, &record->removed), "branch_sets", branch_sets);
}

bool hd_minor_record_from_json(hd_minor_record *record, const json_t *json,
                               const hd_hypergraph *hypergraph, hd_error *why)
{
    const json_t *branch_sets = json_object_get(json, "branch_sets");
    *record = (hd_minor_record){.branch_sets = hd_lists_new((int)json_array_size(branch_sets))};
    const int m = hypergraph->edges.count;
    if (!hd_indices_from_json(&record->kept, json_object_get(json, "keep"), m) ||
        !hd_indices_from_json(&record->contracted, json_object_get(json, "contract"), m))
        return hd_refuse(why,
                         "the minor's \"keep\" and \"contract\" must list hyperedges' indices");
    hd_error fault;
    bool ok = hd_vertices_from_json(&record->removed, hypergraph, json_object_get(json, "remove"),
                                    &fault);
    for (int b = 0; ok && b < record->branch_sets.count; b++) {
        hd_ints *members = &record->branch_sets.at[b];
        ok = hd_vertices_from_json(members, hypergraph, json_array_get(branch_sets, (size_t)b),
                                   &fault) &&
             (members->count > 0 || hd_fail(&fault, "a branch set is empty"));
    }
    return ok || hd_refuse(why, "in the minor: %s", fault.message);
}

void hd_minor_record_clear(hd_minor_record *record)
{
    HD_CLEAR(&record->kept);
    HD_CLEAR(&record->contracted);
    HD_CLEAR(&record->removed);
    hd_lists_clear(&record->branch_sets);
}

hd_ints hd_minor_record_core(const hd_minor_record *record)
{
    hd_ints core = hd_ints_from(record->kept.at, record->kept.count);
    for (int i = 0; i < record->contracted.count; i++)
        HD_PUSH(&core, record->contracted.at[i]);
    hd_ints_make_set(&core);
    return core;
}

hd_hypergraph *hd_minor_record_hypergraph(const hd_minor_record *record,
                                          const hd_hypergraph *hypergraph)
{
    hd_hypergraph *minor = hd_hypergraph_new(record->branch_sets.count);
    int *branch = hd_filled(hd_vertex_count(hypergraph), -1);
    for (int b = 0; b < record->branch_sets.count; b++)
        for (int i = 0; i < record->branch_sets.at[b].count; i++)
            branch[record->branch_sets.at[b].at[i]] = b;
    for (int k = 0; k < record->kept.count; k++) {
        const hd_ints *members = &hypergraph->edges.at[record->kept.at[k]].members;
        hd_ints met = {0};
        for (int i = 0; i < members->count; i++)
            if (branch[members->at[i]] >= 0)
                HD_PUSH(&met, branch[members->at[i]]);
        char *label = hd_hyperedge_label(hypergraph, record->kept.at[k]);
        hd_hypergraph_add_edge(minor, label, met.at, met.count);
        free(label);
        HD_CLEAR(&met);
    }
    free(branch);
    return minor;
}
