/* Hypergraphs as a kind of instance. */
#include "instances/formats/format.h"

static void *read_hypergraph(hd_source *source, hd_error *error)
{
    return hd_hypergraph_read(source, error);
}

static json_t *to_json(const void *hypergraph)
{
    return hd_hypergraph_to_json(hypergraph);
}

static void *from_json(const json_t *json, hd_error *error)
{
    return hd_hypergraph_from_json(json, error);
}

static void *dual(const void *hypergraph)
{
    return hd_hypergraph_dual(hypergraph);
}

static void free_hypergraph(void *hypergraph)
{
    hd_hypergraph_free(hypergraph);
}

const hd_kind hd_hypergraph_kind = {"hypergraph", read_hypergraph, to_json, from_json,
                                    dual,         free_hypergraph};
