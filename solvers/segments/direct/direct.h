/* The polynomial algorithms for segments, behind one entry point.
 *
 * Repeated, empty and one-vertex hyperedges never change the answer and are set aside. Each
 * connected part of the rest goes to the first algorithm that decides it, and the parts' drawings
 * are laid side by side. docs/methods/segments-direct.md has the classes and the proofs. */
#ifndef HD_SOLVERS_SEGMENTS_DIRECT_DIRECT_H
#define HD_SOLVERS_SEGMENTS_DIRECT_DIRECT_H

#include "base/options.h"
#include "base/outcome.h"
#include "instances/hypergraph/hypergraph.h"

/* In the order in which they are tried. */
enum {
    HD_SEGMENTS_LINEARITY = 1 << 0,   /* no: strict, and two hyperedges share two vertices */
    HD_SEGMENTS_PLANAR = 1 << 1,      /* a planar graph: yes; crossing-free with K5 or K3,3: no */
    HD_SEGMENTS_CONVEX = 1 << 2,      /* rank 2, crossings allowed: yes */
    HD_SEGMENTS_OUTER_FACE = 1 << 3,  /* linear, all hyperedges on one face: yes */
    HD_SEGMENTS_PERMUTATION = 1 << 4, /* linear, degree 2, a permutation graph: yes */
    HD_SEGMENTS_TANGENTS = 1 << 5,    /* linear, degree 2, crossings allowed: yes */
    HD_SEGMENTS_SIBLINGS = 1 << 6,    /* rank 3, degree 2: no if rigid, else yes if unrestricted */
    HD_SEGMENTS_ALL = (1 << 7) - 1
};

/* Sets a zeroed outcome, using the given `algorithms` only. Reads `strict` and `crossing_free`.
 *   yes      `drawing` is an hd_arrangement with rational points and with its curves still empty;
 *            hd_segment_curves adds them.
 *   no       the certificate names an obstruction, as check/segments/obstruction.h describes.
 *   unknown  some part is in none of the classes, or else the budget is spent. */
void hd_segments_direct(hd_outcome *outcome, const hd_hypergraph *hypergraph,
                        const hd_options *options, unsigned algorithms, hd_budget *budget);

#endif
