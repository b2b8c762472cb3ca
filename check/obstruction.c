#include "check/obstruction.h"

#include "check/geometry/kuratowski.h"

#include <string.h>

bool hd_obstruction_read(hd_obstruction_claim *claim, const json_t *certificate,
                         const hd_hypergraph *hypergraph, hd_error *why)
{
    const char *name = hd_json_string_at(certificate, "obstruction");
    *claim = (hd_obstruction_claim){.name = name ? name : ""};
    const json_t *core = json_object_get(certificate, "core");
    for (size_t i = 0; i < json_array_size(core); i++) {
        const json_t *index = json_array_get(core, i);
        const json_int_t edge = json_is_integer(index) ? json_integer_value(index) : -1;
        if (edge < 0 || edge >= hypergraph->edges.count)
            return hd_refuse(why, "entry %zu of \"core\" is no hyperedge's index", i + 1);
        HD_PUSH(&claim->core, &hypergraph->edges.at[edge]);
    }
    hd_error fault;
    return hd_vertices_from_json(&claim->vertices, hypergraph,
                                 json_object_get(certificate, "vertices"), &fault) ||
           hd_refuse(why, "%s", fault.message);
}

void hd_obstruction_clear(hd_obstruction_claim *claim)
{
    HD_CLEAR(&claim->core);
    HD_CLEAR(&claim->vertices);
}

bool hd_obstruction_is_nonplanar_graph(const hd_obstruction_claim *claim, hd_error *why)
{
    hd_edges edges = {0};
    hd_ints branches = {0};
    bool holds = true;
    for (int i = 0; holds && i < claim->core.count; i++) {
        const hd_ints *ends = &claim->core.at[i]->members;
        if (ends->count == 2)
            HD_PUSH(&edges, (hd_edge){ends->at[0], ends->at[1]});
        else
            holds = hd_refuse(why, "one of its hyperedges has %d vertices, not 2", ends->count);
    }
    holds = holds && hd_check_kuratowski(&branches, &edges, why);
    if (holds && (strcmp(claim->name, branches.count == 5 ? "K5" : "K3,3") != 0 ||
                  hd_ints_compare(&branches, &claim->vertices) != 0))
        holds = hd_refuse(why, "the subdivision has other branch vertices");
    HD_CLEAR(&edges);
    HD_CLEAR(&branches);
    return holds;
}
