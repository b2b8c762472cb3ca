/* Paths of nodes in a planarity graph, which subdivide a smaller graph: the evidence for a no. */
#ifndef HD_INSTANCES_PLANARITY_PATHS_H
#define HD_INSTANCES_PLANARITY_PATHS_H

#include "instances/planarity/graph.h"

json_t *hd_planarity_paths_to_json(const hd_lists *paths, const hd_planarity_graph *links);
/* Appends paths of at least two nodes, and does not look at their links. The caller clears the
 * lists even after a fault. */
bool hd_planarity_paths_from_json(hd_lists *paths, const json_t *json,
                                  const hd_planarity_graph *links, hd_error *why);

/* The nodes at which paths end, in order. */
hd_ints hd_planarity_paths_ends(const hd_lists *paths);
/* The hyperedges whose hubs the paths visit, in order. */
hd_ints hd_planarity_paths_hyperedges(const hd_lists *paths, const hd_planarity_graph *links);

/* Cuts a subdivision of K5 or K3,3 into the paths between its branch nodes. */
hd_lists hd_kuratowski_paths(const hd_edges *obstruction, int node_count);
/* Their branch nodes; for K3,3, one side and then the other. */
hd_ints hd_kuratowski_branches(const hd_lists *paths);

#endif
