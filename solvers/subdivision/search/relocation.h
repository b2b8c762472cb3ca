/* Flips cannot carry a vertex across the sets that hem it in. A relocation takes it off the map,
 * puts it where all its sets can reach it most cheaply, and bridges to each. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_RELOCATION_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_RELOCATION_H

#include "solvers/subdivision/search/bridge.h"

/* Relocates a vertex from a small part of a set that is split. It is undone if it costs more than
 * `allowed`. The map has five or more vertices. Time: linear in the map, for each set of the
 * vertex. */
void hd_relocate(hd_fault_map *faults, hd_bridge_builder *bridges, int set, double allowed,
                 hd_effort *effort);

#endif
