/* A vertex whose sets all hold another vertex can hang on that one, its host, as a leaf of any
 * support. So a search may leave it out, and bring it in only where it helps. For simple regions
 * the host must be a twin, since the leaf could be a hole in the host's other sets. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_HOSTS_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_HOSTS_H

#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"

typedef struct {
    const hd_set_system *system;
    int count;        /* the vertices, and then the whites */
    hd_lists sets_of; /* each of them */
    int *twin;        /* the first vertex of its zone; for the empty zone, the first white if any */
    int *host;        /* a vertex that is its own host must stay */
    hd_ints usable;   /* all but the many twins of a large zone, which would slow a search down */
    hd_lists members; /* the usable ones of each set */
} hd_hosts;

/* With no whites they are the hosts of a support: one vertex of each maximal zone. */
hd_hosts hd_hosts_new(const hd_set_system *system, int white_count);
void hd_hosts_clear(hd_hosts *hosts);

/* Hangs the vertices that have no edge on their hosts, and drops such whites but for the first. */
void hd_hosts_complete(hd_graph *plan, const hd_hosts *hosts);
/* The reverse: takes off the leaves that have a host. */
void hd_hosts_strip(hd_graph *plan, const hd_hosts *hosts);

#endif
