/* A hypergraph as the user gave it. Vertices may be isolated; hyperedges may be empty, repeated
 * or directed, and keep their order. */
#ifndef HD_INSTANCES_HYPERGRAPH_HYPERGRAPH_H
#define HD_INSTANCES_HYPERGRAPH_HYPERGRAPH_H

#include "base/names.h"
#include "instances/kind.h"

typedef struct {
    char *name;      /* or NULL */
    hd_ints members; /* sorted, without repeats; for a hyperarc, its tail and head together */
    bool directed;
    hd_ints tail, head; /* sorted; empty unless directed */
    char *label;        /* what pictures show in place of the name; or NULL */
} hd_hyperedge;

typedef struct {
    hd_names vertices;
    HD_VECTOR(hd_hyperedge) edges;
    /* Of the first vertices only; use the functions below. */
    HD_VECTOR(double) sizes;
    hd_strings labels;
} hd_hypergraph;

/* So that sums and squares of sizes stay finite. */
#define HD_MAX_ZONE_SIZE 1e100

extern const hd_kind hd_hypergraph_kind;

/* With vertices named "1" to `vertex_count`, and no hyperedges. */
hd_hypergraph *hd_hypergraph_new(int vertex_count);
void hd_hypergraph_free(hd_hypergraph *hypergraph);

static inline int hd_vertex_count(const hd_hypergraph *hypergraph)
{
    return hypergraph->vertices.list.count;
}

static inline const char *hd_vertex_name(const hd_hypergraph *hypergraph, int vertex)
{
    return hypergraph->vertices.list.at[vertex];
}

/* 1, unless a list of zones gave the vertex, which stands for its zone, a size. */
double hd_vertex_size(const hd_hypergraph *hypergraph, int vertex);
bool hd_hypergraph_has_sizes(const hd_hypergraph *hypergraph);
/* The size is above 0, and at most HD_MAX_ZONE_SIZE. */
void hd_vertex_set_size(hd_hypergraph *hypergraph, int vertex, double size);

/* What pictures show: the name, unless the input gave a label. Labels need not differ. */
const char *hd_vertex_label(const hd_hypergraph *hypergraph, int vertex);
void hd_vertex_set_label(hd_hypergraph *hypergraph, int vertex, const char *label);

/* Adds a vertex of another hypergraph, with its size and label, and gives its number. */
int hd_hypergraph_copy_vertex(hd_hypergraph *part, const hd_hypergraph *whole, int vertex);

/* The label, or else the name, or else NULL. */
static inline const char *hd_hyperedge_title(const hd_hyperedge *edge)
{
    return edge->label ? edge->label : edge->name;
}

static inline bool hd_hyperedge_has(const hd_hyperedge *edge, int vertex)
{
    return hd_ints_search(&edge->members, vertex) >= 0;
}

/* Both copy their arguments, in any order and with any repeats. `name` may be NULL. */
void hd_hypergraph_add_edge(hd_hypergraph *hypergraph, const char *name, const int *members,
                            int count);
void hd_hypergraph_add_arc(hd_hypergraph *hypergraph, const char *name, const hd_ints *tail,
                           const hd_ints *head);

/* For each vertex, the sorted list of the hyperedges that hold it. */
hd_lists hd_hypergraph_incidences(const hd_hypergraph *hypergraph);
/* The size of the largest hyperedge. */
int hd_hypergraph_rank(const hd_hypergraph *hypergraph);

/* A name of its own for each hyperedge: its name, or else "e1", "e2" and so on; a name that is
 * taken gets its number too. */
hd_names hd_hyperedge_names(const hd_hypergraph *hypergraph);
/* Vertex i of the dual is hyperedge i, called as above, and hyperedge i is vertex i. Directions and
 * sizes are dropped. */
hd_hypergraph *hd_hypergraph_dual(const hd_hypergraph *hypergraph);

/* A new string for messages and legends: the title, or else the members as in "{a, b, c}". */
char *hd_hyperedge_label(const hd_hypergraph *hypergraph, int edge);
/* A new string "a, b, c" of the vertices' names, cut short after about `most_bytes`. */
char *hd_vertex_list(const hd_hypergraph *hypergraph, const hd_ints *vertices, size_t most_bytes);
/* The same of the hyperedges' labels. */
char *hd_hyperedge_list(const hd_hypergraph *hypergraph, const hd_ints *edges, size_t most_bytes);

/* An array of the vertices' names. */
json_t *hd_vertices_to_json(const hd_hypergraph *hypergraph, const hd_ints *vertices);
/* Appends the vertices that an array names, and fails on a name that is not known. */
bool hd_vertices_from_json(hd_ints *vertices, const hd_hypergraph *hypergraph, const json_t *json,
                           hd_error *error);
/* An integer if it is whole. */
json_t *hd_size_to_json(double size);
json_t *hd_hypergraph_to_json(const hd_hypergraph *hypergraph);
hd_hypergraph *hd_hypergraph_from_json(const json_t *json, hd_error *error);

#endif
