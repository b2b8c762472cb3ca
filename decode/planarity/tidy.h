/* A good-looking plane drawing of a planarity graph. */
#ifndef HD_DECODE_PLANARITY_TIDY_H
#define HD_DECODE_PLANARITY_TIDY_H

#include "base/budget.h"
#include "base/numbers/point.h"
#include "instances/planarity/graph.h"

enum { HD_MOST_TIDY_NODES = 1500 };

/* Appends integer points for the nodes of a graph that is planar. They come from floating point,
 * so the caller judges them. */
void hd_planarity_tidy(hd_polygon *nodes, const hd_planarity_graph *links, int seed,
                       hd_budget *budget);

#endif
