/* From a model of hd_encode_planar to an embedding, with no planarity test. */
#ifndef HD_DECODE_PLANARITY_ORDERS_H
#define HD_DECODE_PLANARITY_ORDERS_H

#include "base/plane/plane_graph.h"
#include "encode/planarity/kernel.h"

/* Embeds the whole graph, with some further edges. The model's orders start at `first_variable`.
 * Fails if they are not what the formula for the kernel demands. */
bool hd_embed_from_orders(hd_plane_graph *embedding, const hd_kernel *kernel, const bool *model,
                          int first_variable);

#endif
