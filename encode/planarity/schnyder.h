/* Planarity as clauses, with no planarity test. */
#ifndef HD_ENCODE_PLANARITY_SCHNYDER_H
#define HD_ENCODE_PLANARITY_SCHNYDER_H

#include "base/plane/graph.h"
#include "encode/cnf/cnf.h"

/* The edges whose literal is true form a planar graph. `literals` has one for each edge of the
 * simple graph `candidates`; if it is NULL, all edges are present. Size: about n^3 + 7nm clauses.
 * Returns the first of the order variables. */
int hd_encode_planar(hd_cnf *cnf, const hd_graph *candidates, const int *literals);

/* The literal "u is below v in order 0, 1 or 2", given what hd_encode_planar returned. */
int hd_planar_below(int first_variable, int vertex_count, int order, int u, int v);

#endif
