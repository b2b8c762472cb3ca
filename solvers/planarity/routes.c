#include "solvers/planarity/routes.h"

#include "encode/cnf/witness.h"
#include "encode/planarity/schnyder.h"
#include "instances/planarity/paths.h"
#include "solvers/backends/sat.h"
#include "solvers/planarity/direct.h"

static const char direct_method[] = "direct:planarity";

const char *hd_planarity_graph_name(const hd_planarity_graph *links)
{
    const int hubs = links->graph.vertex_count - links->first_hub[0];
    return hubs > links->hypergraph->edges.count ? "structure graph" : "incidence graph";
}

void hd_planarity_found(hd_outcome *outcome, const char *method, const hd_planarity_graph *links)
{
    hd_outcome_set(outcome, HD_YES, method, "The %s is planar.", hd_planarity_graph_name(links));
}

static void certify_core(hd_outcome *outcome, const hd_lists *paths,
                         const hd_planarity_graph *links)
{
    hd_ints edges = hd_planarity_paths_hyperedges(paths, links);
    hd_outcome_certify(outcome, "core", hd_ints_to_json(&edges));
    HD_CLEAR(&edges);
}

static void answer_kuratowski(hd_outcome *outcome, const hd_edges *obstruction,
                              const hd_planarity_graph *links)
{
    hd_lists paths = hd_kuratowski_paths(obstruction, links->graph.vertex_count);
    hd_ints branches = hd_kuratowski_branches(&paths);
    const bool is_k5 = branches.count == 5;
    hd_text names = {0};
    hd_text_append(&names, "", 0);
    for (int i = 0; i < branches.count; i++) {
        char *name = hd_node_label(links, branches.at[i]);
        hd_text_print(&names, "%s%s", i == 0 ? "" : i == 3 && !is_k5 ? ") and (" : ", ", name);
        free(name);
    }
    hd_outcome_set(outcome, HD_NO, direct_method, "The %s holds a subdivision of %s (%s).",
                   hd_planarity_graph_name(links), is_k5 ? "K5 on" : "K3,3 between", names.bytes);
    hd_outcome_certify(outcome, "kuratowski",
                       json_pack("{s:s, s:o}", "graph", is_k5 ? "K5" : "K3,3", "paths",
                                 hd_planarity_paths_to_json(&paths, links)));
    certify_core(outcome, &paths, links);
    hd_text_clear(&names);
    HD_CLEAR(&branches);
    hd_lists_clear(&paths);
}

bool hd_planarity_solve_directly(hd_outcome *outcome, hd_grid_point **points,
                                 const hd_planarity_graph *links, hd_budget *budget,
                                 hd_error *error)
{
    hd_plane_answer answer;
    const bool ok = hd_draw_plane(&answer, &links->graph, budget, error);
    if (answer.planar == HD_YES)
        hd_planarity_found(outcome, direct_method, links);
    else if (answer.planar == HD_NO)
        answer_kuratowski(outcome, &answer.obstruction, links);
    else
        hd_outcome_stopped(outcome, direct_method, budget);
    *points = answer.points;
    answer.points = NULL;
    hd_plane_answer_clear(&answer);
    return ok;
}

static void certify_refutation(hd_outcome *outcome, const hd_cnf *cnf, const hd_kernel *kernel,
                               const hd_planarity_graph *links)
{
    hd_lists paths = hd_kernel_paths(kernel);
    hd_outcome_certify(outcome, "schnyder",
                       json_pack("{s:o, s:o}", "paths", hd_planarity_paths_to_json(&paths, links),
                                 "refutation", hd_cnf_refuted(cnf, NULL, 0)));
    certify_core(outcome, &paths, links);
    hd_lists_clear(&paths);
}

bool hd_planarity_solve_by_sat(hd_outcome *outcome, bool **model, const hd_kernel *kernel,
                               const hd_planarity_graph *links, const hd_options *options,
                               hd_budget *budget, hd_error *error)
{
    const char *method = hd_sat_method(options);
    hd_cnf cnf = {.witnessed = options->certify};
    hd_encode_planar(&cnf, &kernel->graph, NULL);
    hd_sat *sat = hd_sat_new(&cnf, options, budget);
    const hd_sat_status status = hd_sat_solve(sat, NULL, error);
    const bool ok = status != HD_SAT_FAILED;
    if (status == HD_SAT_SATISFIABLE) {
        *model = HD_COPY(bool, hd_sat_model(sat), cnf.variable_count + 1);
        hd_planarity_found(outcome, method, links);
    } else if (status == HD_SAT_UNSATISFIABLE) {
        hd_outcome_set(outcome, HD_NO, method,
                       "The %s is not planar: no three orders of its nodes meet Schnyder's "
                       "condition.",
                       hd_planarity_graph_name(links));
        if (cnf.witnessed)
            certify_refutation(outcome, &cnf, kernel, links);
    } else if (ok) {
        hd_sat_stopped(outcome, sat);
    }
    hd_sat_free(sat);
    hd_cnf_clear(&cnf);
    return ok;
}
