/* A gluing as a plane graph of short straight links. Its first nodes are the crossings. */
#ifndef HD_DECODE_EULER_NET_H
#define HD_DECODE_EULER_NET_H

#include "base/numbers/xy.h"
#include "encode/euler/crossings.h"

typedef struct {
    const hd_cluster *cluster;
    const hd_gluing *gluing;
    hd_path nodes;
    hd_lists arcs;  /* by corner: the nodes from its crossing up to, and without, the next */
    hd_lists rings; /* the nodes round each face, and then along each curve */
} hd_net;

/* Tutte's drawing, with the outside's rim on a circle and links of mean length 1. Springs whose
 * energy is a higher `power` of their length than 2 crowd the middle less, but settle more slowly.
 * It is plane if they have settled, and doubles suffice. */
hd_net hd_net_new(const hd_cluster *cluster, const hd_gluing *gluing, int power, hd_budget *budget);
/* A new net along the same arcs, with links of about this length. It need not be plane. */
hd_net hd_net_resampled(const hd_net *net, double length);
void hd_net_clear(hd_net *net);

/* A new path through a ring's nodes. */
hd_path hd_net_ring(const hd_net *net, int ring);

#endif
