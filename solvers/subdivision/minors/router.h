/* Looks for a minor that is the graph K3,3 or K5. */
#ifndef HD_SOLVERS_SUBDIVISION_MINORS_ROUTER_H
#define HD_SOLVERS_SUBDIVISION_MINORS_ROUTER_H

#include "solvers/subdivision/effort.h"
#include "solvers/subdivision/minors/minor.h"

/* Works for about so many steps. The system's incidence graph must be connected. */
bool hd_route_kuratowski(hd_moves *moves, const hd_set_system *system, int64_t steps,
                         hd_effort *effort);

#endif
