/* One complete formula, for outside solvers. It asks for a planar graph on the vertices and some
 * white ones, in which each set is connected and, for simple regions, so is all that it leaves
 * out. `compact` has one white vertex. For `simple`, n - 2 are enough: neighbouring whites merge
 * and one of degree 3 can go, so each stands for two or more of the 2n - 4 triangles. */
#ifndef HD_ENCODE_SUBDIVISION_EAGER_H
#define HD_ENCODE_SUBDIVISION_EAGER_H

#include "base/drawings/faces.h"
#include "base/plane/graph.h"
#include "encode/cnf/cnf.h"
#include "instances/subdivision/set_system.h"

int hd_subdivision_white_count(int vertex_count, hd_regions asked);

/* Fills an empty formula, whose first variables are the pairs of vertices. */
void hd_encode_subdivision(hd_cnf *cnf, const hd_set_system *system, hd_regions asked);

/* The graph of a model. Fails if there are too few variables. */
bool hd_subdivision_graph_of_model(hd_graph *graph, const bool *model, int variable_count,
                                   int vertex_count, hd_regions asked);

#endif
