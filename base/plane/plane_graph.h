/* A simple graph with a plane embedding, given by the order of the edges round each vertex.
 * Edge k is the two darts 2k and 2k + 1, so the reverse of dart d is d ^ 1. */
#ifndef HD_BASE_PLANE_PLANE_GRAPH_H
#define HD_BASE_PLANE_PLANE_GRAPH_H

#include "base/plane/graph.h"

typedef struct {
    int head;
    int next, previous; /* the darts with the same tail: counterclockwise, and clockwise */
} hd_dart;

typedef struct {
    hd_ints first; /* a dart out of each vertex, or -1; its count is the number of vertices */
    HD_VECTOR(hd_dart) darts;
} hd_plane_graph;

/* Visits the darts out of a vertex, counterclockwise. */
// NOLINTBEGIN(bugprone-macro-parentheses): `dart` is a declared name
#define HD_DARTS_AROUND(dart, graph, vertex)                                                       \
    for (int dart = (graph)->first.at[vertex]; dart >= 0;                                          \
         dart = hd_dart_next(graph, dart) == (graph)->first.at[vertex]                             \
                    ? -1                                                                           \
                    : hd_dart_next(graph, dart))
// NOLINTEND(bugprone-macro-parentheses)

static inline int hd_dart_head(const hd_plane_graph *graph, int dart)
{
    return graph->darts.at[dart].head;
}

static inline int hd_dart_tail(const hd_plane_graph *graph, int dart)
{
    return graph->darts.at[dart ^ 1].head;
}

static inline int hd_dart_next(const hd_plane_graph *graph, int dart)
{
    return graph->darts.at[dart].next;
}

static inline int hd_dart_previous(const hd_plane_graph *graph, int dart)
{
    return graph->darts.at[dart].previous;
}

/* The dart that follows on the rim of the face to the left. */
static inline int hd_dart_along_face(const hd_plane_graph *graph, int dart)
{
    return graph->darts.at[dart ^ 1].previous;
}

hd_plane_graph hd_plane_graph_new(int vertex_count);
/* From each vertex's neighbours in counterclockwise order. */
hd_plane_graph hd_plane_graph_from_rotations(const hd_lists *rotations);
hd_plane_graph hd_plane_graph_copy(const hd_plane_graph *graph);
/* A new graph with the same edges. */
hd_graph hd_plane_graph_edges(const hd_plane_graph *graph);
void hd_plane_graph_clear(hd_plane_graph *graph);

int hd_plane_graph_add_vertex(hd_plane_graph *graph);
/* Adds the edge uv counterclockwise after a dart out of u and a dart out of v, which are -1 at a
 * vertex without edges. Returns the dart from u to v. */
int hd_plane_graph_add_edge(hd_plane_graph *graph, int u, int after_u, int v, int after_v);
/* Moves an edge to other ends, as if it were removed and added again. `dart` then leaves u. */
void hd_plane_graph_move_edge(hd_plane_graph *graph, int dart, int after_u, int after_v);

/* The last edge takes over the number of the removed one. */
void hd_plane_graph_remove_edge(hd_plane_graph *graph, int dart);

/* The dart from u to v, or -1. Time: the degree of u. */
int hd_plane_graph_find(const hd_plane_graph *graph, int u, int v);
int hd_plane_graph_degree(const hd_plane_graph *graph, int vertex);

/* Numbers the faces. Returns a new array with the face to the left of each dart. */
int *hd_plane_graph_faces(int *face_count, const hd_plane_graph *graph);

/* Adds edges until every face is a triangle; the graph stays simple and the old darts keep their
 * numbers. Needs three vertices. */
void hd_plane_graph_triangulate(hd_plane_graph *graph);

#endif
