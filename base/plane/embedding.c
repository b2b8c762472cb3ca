#include "base/plane/embedding.h"

#ifdef HD_PLANARITY_GRAPHLIB
#include <planarity/graphLib.h>
#else
#include <planarity/graph.h>
#endif

/* Version 5 renamed these. */
#ifdef gp_GetFirstArc
#define MAKE_VERTICES gp_InitGraph
#define FIRST_ARC gp_GetFirstArc
#define NEXT_ARC gp_GetNextArc
#else
#define MAKE_VERTICES gp_EnsureVertexCapacity
#define FIRST_ARC gp_GetFirstEdge
#define NEXT_ARC gp_GetNextEdge
#endif

/* The library fails only when it runs out of memory, which ends the process here as elsewhere. */
static void require(bool granted)
{
    if (!granted)
        abort();
}

static graphP load(const hd_graph *graph)
{
    const int n = graph->vertex_count;
    hd_graph simple = hd_graph_copy(graph);
    hd_graph_simplify(&simple);
    /* Any 3n - 5 edges hold an obstruction, and 3n fit the library's default capacity. */
    const int kept = HD_MIN(simple.edges.count, 3 * n);
    graphP loaded = gp_New();
    require(loaded && MAKE_VERTICES(loaded, HD_MAX(n, 1)) == OK);
    for (int i = 0; i < kept; i++)
        require(gp_AddEdge(loaded, simple.edges.at[i].u + 1, 0, simple.edges.at[i].v + 1, 0) == OK);
    hd_graph_clear(&simple);
    return loaded;
}

static hd_lists read_rotations(graphP loaded, int vertex_count)
{
    require(gp_SortVertices(loaded) == OK);
    hd_lists rotations = hd_lists_new(vertex_count);
    for (int v = 0; v < vertex_count; v++)
        for (int arc = FIRST_ARC(loaded, v + 1); arc != NIL; arc = NEXT_ARC(loaded, arc))
            HD_PUSH(&rotations.at[v], gp_GetNeighbor(loaded, arc) - 1);
    return rotations;
}

bool hd_planarity_test(hd_plane_graph *embedding, hd_edges *obstruction, const hd_graph *graph)
{
    graphP loaded = load(graph);
    const int status = gp_Embed(loaded, EMBEDFLAGS_PLANAR);
    require(status == OK || status == NONEMBEDDABLE);
    const bool planar = status == OK;
    if (planar ? embedding != NULL : obstruction != NULL) {
        hd_lists rotations = read_rotations(loaded, graph->vertex_count);
        if (planar)
            *embedding = hd_plane_graph_from_rotations(&rotations);
        for (int u = 0; !planar && u < rotations.count; u++)
            for (int i = 0; i < rotations.at[u].count; i++)
                if (u < rotations.at[u].at[i])
                    HD_PUSH(obstruction, (hd_edge){u, rotations.at[u].at[i]});
        hd_lists_clear(&rotations);
    }
    gp_Free(&loaded);
    return planar;
}

hd_ints hd_planarity_branch_vertices(const hd_edges *obstruction)
{
    hd_ints ends = {0}, branches = {0};
    for (int i = 0; i < obstruction->count; i++) {
        HD_PUSH(&ends, obstruction->at[i].u);
        HD_PUSH(&ends, obstruction->at[i].v);
    }
    HD_SORT(&ends, hd_int_compare);
    for (int i = 2; i < ends.count; i++)
        if (ends.at[i] == ends.at[i - 2])
            HD_PUSH(&branches, ends.at[i]);
    hd_ints_make_set(&branches);
    HD_CLEAR(&ends);
    return branches;
}
