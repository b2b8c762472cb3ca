/* A planar support survives three moves: to drop a set, to contract a set to one vertex, and to
 * remove a vertex that is in one set alone. What they leave is a minor. If that has no planar
 * support, the whole has no subdivision drawing of any kind. Simple regions survive only the first
 * move. */
#ifndef HD_SOLVERS_SUBDIVISION_MINORS_MINOR_H
#define HD_SOLVERS_SUBDIVISION_MINORS_MINOR_H

#include "base/drawings/faces.h"
#include "instances/subdivision/set_system.h"

/* The sets that are in neither list are dropped. */
typedef struct {
    hd_ints contracted, kept;
} hd_moves;

typedef struct {
    hd_moves moves;       /* both lists are sorted */
    hd_ints removed;      /* vertices */
    hd_lists branch_sets; /* the vertices that each of the minor's stands for */
    hd_set_system system; /* its `hyperedges` are places in `moves.kept` */
} hd_minor;

/* Makes the moves. Unless simple regions are asked for, it also removes what vertices it can, and
 * drops the sets that are then of no use. */
hd_minor hd_minor_new(const hd_set_system *system, const hd_moves *moves, hd_regions asked);
void hd_minor_clear(hd_minor *minor);
void hd_moves_clear(hd_moves *moves);

#endif
