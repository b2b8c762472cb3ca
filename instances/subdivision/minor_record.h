/* A minor of a hypergraph, as a certificate states it. Hyperedges that are neither kept nor
 * contracted are dropped. */
#ifndef HD_INSTANCES_SUBDIVISION_MINOR_RECORD_H
#define HD_INSTANCES_SUBDIVISION_MINOR_RECORD_H

#include "instances/hypergraph/hypergraph.h"

typedef struct {
    hd_ints kept, contracted; /* hyperedges */
    hd_ints removed;          /* vertices */
    hd_lists branch_sets;     /* the vertices that each of the minor's stands for; none is empty */
} hd_minor_record;

json_t *hd_minor_record_to_json(const hd_minor_record *record, const hd_hypergraph *hypergraph);
/* It checks the form, and not the moves. Clear the record in either case. */
bool hd_minor_record_from_json(hd_minor_record *record, const json_t *json,
                               const hd_hypergraph *hypergraph, hd_error *why);
void hd_minor_record_clear(hd_minor_record *record);

/* The sorted hyperedges that are not dropped. */
hd_ints hd_minor_record_core(const hd_minor_record *record);
/* The kept hyperedges, in order and under their labels, on a vertex for each branch set. */
hd_hypergraph *hd_minor_record_hypergraph(const hd_minor_record *record,
                                          const hd_hypergraph *hypergraph);

#endif
