/* The judge of the claim that some edges are a subdivision of K5 or K3,3, and so are not planar. */
#ifndef HD_CHECK_GEOMETRY_KURATOWSKI_H
#define HD_CHECK_GEOMETRY_KURATOWSKI_H

#include "base/error.h"
#include "base/plane/graph.h"

/* The ends may be any ints; loops and repeats are ignored. If the claim holds, the branch vertices
 * are appended to `branches` in rising order: five for K5, six for K3,3. `branches` may be NULL.
 * Time: that of sorting the edges. */
bool hd_check_kuratowski(hd_ints *branches, const hd_edges *edges, hd_error *why);

#endif
