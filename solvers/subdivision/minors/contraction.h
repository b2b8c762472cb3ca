/* Shrinks a system for which local search fails to a small minor for which it still does. Such a
 * minor is most likely a no, and within the reach of SAT. */
#ifndef HD_SOLVERS_SUBDIVISION_MINORS_CONTRACTION_H
#define HD_SOLVERS_SUBDIVISION_MINORS_CONTRACTION_H

#include "solvers/subdivision/effort.h"
#include "solvers/subdivision/minors/minor.h"

typedef struct {
    hd_effort *effort;
    int64_t steps_a_vertex; /* that local search gets on each minor */
} hd_contraction;

/* Whether local search fails. */
bool hd_resists_search(const hd_set_system *system, hd_regions asked, const hd_contraction *how);

/* Replaces a minor of the system by one on fewer vertices that resists, if it finds one. */
bool hd_shrink_minor(hd_minor *minor, const hd_set_system *system, hd_regions asked,
                     const hd_contraction *how);

/* The higher it is, the likelier the system is a no, and the easier to refute. */
double hd_crowding(const hd_set_system *system);

#endif
