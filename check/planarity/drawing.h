/* The judge of `zykov` and `directed`. */
#ifndef HD_CHECK_PLANARITY_DRAWING_H
#define HD_CHECK_PLANARITY_DRAWING_H

#include "base/numbers/point.h"
#include "instances/planarity/graph.h"

/* The nodes are distinct, no straight link runs through a node, and no two links cross.
 * Time: m log m for m links. */
bool hd_check_planarity_drawing(const hd_polygon *nodes, const hd_planarity_graph *links,
                                hd_error *why);

#endif
