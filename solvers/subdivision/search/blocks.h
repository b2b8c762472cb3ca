/* A set system falls apart at each vertex and at each set that alone holds it together. The parts
 * are the blocks of its incidence graph, and it has a planar support exactly if each of them has.
 */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_BLOCKS_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_BLOCKS_H

#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"

typedef HD_VECTOR(hd_subsystem) hd_blocks;

/* Returns the blocks that hold a cycle. `joints` is set to edges that make one support of theirs.
 * Time: that of sorting the incidences. */
hd_blocks hd_split_into_blocks(hd_graph *joints, const hd_set_system *system);

#endif
