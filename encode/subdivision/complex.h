/* The variables and lemmas of the lazy formula. A drawing is encoded by its dual complex: an edge
 * for two faces that share a side and, for `simple` and `compact`, a filled triangle for three
 * that meet in a corner. Such a complex lies in the plane. A hyperedge's region is connected if
 * its part of the complex is, and has no hole if every cycle there bounds filled triangles.
 * A variable is made when a lemma first needs it; the others count as false. */
#ifndef HD_ENCODE_SUBDIVISION_COMPLEX_H
#define HD_ENCODE_SUBDIVISION_COMPLEX_H

#include "base/map.h"
#include "base/plane/graph.h"
#include "encode/cnf/cnf.h"

/* A vertex, an edge or a triangle: its corners in rising order, and then -1. */
typedef struct {
    int at[3];
} hd_simplex;

typedef HD_VECTOR(hd_simplex) hd_simplices;

typedef struct {
    hd_graph graph;
    hd_simplices triangles;
} hd_complex;

typedef struct {
    hd_cnf cnf;
    hd_map variables;      /* by hd_simplex_key */
    hd_simplices meanings; /* of each variable; an auxiliary one has no corner */
} hd_complex_formula;

/* A set that must be connected, and the hyperedge that it stands for. */
typedef struct {
    const hd_ints *members;
    int hyperedge; /* or HD_ALL_VERTICES */
} hd_region;

enum { HD_ALL_VERTICES = -1 };

/* The corners may come in any order; `c`, or `b` and `c`, may be -1. */
hd_simplex hd_simplex_of(int a, int b, int c);
/* For corners below 2^21 - 1. */
uint64_t hd_simplex_key(hd_simplex simplex);

int hd_complex_variable(hd_complex_formula *formula, hd_simplex simplex);
/* The edges and triangles that are true. The model has the first so many variables. */
hd_complex hd_complex_of_model(const hd_complex_formula *formula, const bool *model,
                               int variable_count);
void hd_complex_clear(hd_complex *complex);
void hd_complex_formula_clear(hd_complex_formula *formula);

/* An edge leaves a proper part of a region. `part` is sorted. */
void hd_encode_cut(hd_complex_formula *formula, hd_region region, const hd_ints *part);

/* Not all edges of a subdivision of K5 or K3,3 are there. `ends` has two for each edge. */
void hd_encode_kuratowski(hd_complex_formula *formula, const hd_ints *ends);

/* For `support`, on four or more vertices: a support grows to a triangulation, in which each edge
 * lies in two triangles. Asking for that leaves far fewer graphs to refute. */
void hd_encode_flanks(hd_complex_formula *formula, int vertex_count);

/* As hd_encode_kuratowski, for the barycentric subdivision: `pairs` holds the two ends of each edge
 * of the obstruction, a simplex and then a larger one that holds it. */
void hd_encode_barycentric(hd_complex_formula *formula, const hd_simplices *pairs);

/* The filled triangles from `centre` to a cycle of its neighbours leave no room for another. */
void hd_encode_whisker(hd_complex_formula *formula, int centre, const hd_ints *cycle, int other);

/* These triangles, with each edge in two, would cover the sphere and leave no outer face. */
void hd_encode_sphere(hd_complex_formula *formula, const hd_simplices *triangles);

/* A cycle in a region bounds triangles of the region. If the cycle has an odd number of the edges
 * of `slit`, then so has one of these triangles. */
void hd_encode_hole(hd_complex_formula *formula, hd_region region, const hd_edges *cycle,
                    const hd_edges *slit);

#endif
