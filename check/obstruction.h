/* A certificate of the form {"obstruction": NAME, "core": [hyperedge index, ...], "vertices":
 * [name, ...]}, as read. */
#ifndef HD_CHECK_OBSTRUCTION_H
#define HD_CHECK_OBSTRUCTION_H

#include "instances/hypergraph/hypergraph.h"

typedef struct {
    const char *name; /* "" if there is none */
    HD_VECTOR(const hd_hyperedge *) core;
    hd_ints vertices;
} hd_obstruction_claim;

/* Clear the claim even after a refusal. */
bool hd_obstruction_read(hd_obstruction_claim *claim, const json_t *certificate,
                         const hd_hypergraph *hypergraph, hd_error *why);
void hd_obstruction_clear(hd_obstruction_claim *claim);

/* Whether the core is a subdivision of the graph that is named, K5 or K3,3, in hyperedges of two
 * vertices, and the vertices are its branch vertices. */
bool hd_obstruction_is_nonplanar_graph(const hd_obstruction_claim *claim, hd_error *why);

#endif
