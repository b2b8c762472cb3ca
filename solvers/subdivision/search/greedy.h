/* A start for local search: a planar graph on the hosts that connects most sets, from the pairs
 * that share the most. It asks a planarity test and not one embedding, so it gets the order of
 * distant parts right, which flips would take very long to do. */
#ifndef HD_SOLVERS_SUBDIVISION_SEARCH_GREEDY_H
#define HD_SOLVERS_SUBDIVISION_SEARCH_GREEDY_H

#include "solvers/subdivision/effort.h"
#include "solvers/subdivision/search/hosts.h"

/* Sets a new graph, and returns how many splits it leaves. */
int hd_greedy_support(hd_graph *graph, const hd_hosts *hosts, hd_effort *effort);

#endif
