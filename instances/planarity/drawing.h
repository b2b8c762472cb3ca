/* The drawing of `zykov` and `directed` is a point for each node of the planarity graph, in order.
 * This is its stored form, described in docs/questions/planarity.md. */
#ifndef HD_INSTANCES_PLANARITY_DRAWING_H
#define HD_INSTANCES_PLANARITY_DRAWING_H

#include "base/numbers/point.h"
#include "instances/planarity/graph.h"

json_t *hd_planarity_drawing_to_json(const hd_polygon *nodes, const hd_planarity_graph *links);
/* Appends to the empty list, which the caller clears even after a fault. */
bool hd_planarity_drawing_from_json(hd_polygon *nodes, const json_t *json,
                                    const hd_planarity_graph *links, hd_error *error);

#endif
