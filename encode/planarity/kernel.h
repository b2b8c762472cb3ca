/* A graph without its nodes of degree 2 or less. It is planar exactly when the graph is. */
#ifndef HD_ENCODE_PLANARITY_KERNEL_H
#define HD_ENCODE_PLANARITY_KERNEL_H

#include "base/budget.h"
#include "base/map.h"
#include "base/plane/graph.h"

typedef struct {
    int node;
    int a, b; /* its neighbours at the time, or -1 */
} hd_removal;

typedef struct {
    int node_count;                 /* of the whole graph */
    hd_ints nodes;                  /* those that are left, in order */
    hd_graph graph;                 /* on their places in `nodes` */
    HD_VECTOR(hd_removal) removals; /* in the order in which they were made */
    hd_map through; /* for a joined pair, 1 + the node that the join stands for; 0 for an edge */
} hd_kernel;

/* Of a simple graph. Once the budget is spent, nothing more is removed. */
hd_kernel hd_kernel_new(const hd_graph *graph, hd_budget *budget);
/* The same with nothing removed. */
hd_kernel hd_kernel_whole(const hd_graph *graph);
void hd_kernel_clear(hd_kernel *kernel);

/* For each edge of the kernel, the path in the whole graph that it stands for. */
hd_lists hd_kernel_paths(const hd_kernel *kernel);

#endif
