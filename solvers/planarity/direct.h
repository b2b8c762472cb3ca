/* Draws a graph on the grid or finds its Kuratowski subgraph, in linear time and within a budget.
 */
#ifndef HD_SOLVERS_PLANARITY_DIRECT_H
#define HD_SOLVERS_PLANARITY_DIRECT_H

#include "base/outcome.h"
#include "base/plane/grid_layout.h"

typedef struct {
    hd_answer planar; /* unknown if the budget ran out */
    hd_grid_point *points;
    hd_edges obstruction;
} hd_plane_answer;

/* Clear the answer even after a fault. */
bool hd_draw_plane(hd_plane_answer *answer, const hd_graph *graph, hd_budget *budget,
                   hd_error *error);
void hd_plane_answer_clear(hd_plane_answer *answer);

#endif
