#include "frontend/explain/known.h"

#include "check/geometry/kuratowski.h"
#include "instances/planarity/graph.h"

#include <string.h>

enum { MOST_VERTICES = 10, MOST_EDGES = 10 };

/* A digit is a vertex, and a word is a hyperedge. */
static const struct {
    const char *name, *edges;
} known[] = {
    {"K5", "01 02 03 04 12 13 14 23 24 34"},
    {"K3,3", "03 04 05 13 14 15 23 24 25"},
    {"K4", "01 02 03 12 13 23"},
    {"K4 with its four triangles", "01 02 03 12 13 23 012 013 023 123"},
    {"the four triangles of K4", "012 013 023 123"},
    {"the Fano plane", "015 024 036 123 146 256 345"},
    {"the Möbius–Kantor configuration", "013 124 235 346 457 560 671 702"},
    {"the non-Pappus configuration", "012 345 037 048 136 158 246 257"},
    {"the non-Pappus configuration", "012 345 037 048 136 158 246 257 67"},
    {"the non-Desargues configuration", "029 045 124 159 168 278 356 389 467"},
    {"the 10_3 configuration that no field realises", "012 034 056 137 149 257 269 358 468 789"},
    {"the rigid triangle", "012 123 03"},
    {"the rigid parallel 2-path", "012 123 045 453"},
    {"a pair of hyperedges that share two vertices", "01 012"},
};

/* Each hyperedge as a bit set of the vertices that are not isolated. */
typedef struct {
    int vertex_count, edge_count;
    int edges[MOST_EDGES];
} shape;

static shape shape_of_text(const char *text)
{
    shape result = {.edge_count = 1};
    for (; *text; text++) {
        if (*text == ' ') {
            result.edge_count++;
            continue;
        }
        result.edges[result.edge_count - 1] |= 1 << (*text - '0');
        result.vertex_count = HD_MAX(result.vertex_count, *text - '0' + 1);
    }
    return result;
}

/* One without hyperedges stands for any that is too large to be known. */
static shape shape_of(const hd_hypergraph *hypergraph)
{
    if (hypergraph->edges.count > MOST_EDGES)
        return (shape){0};
    shape result = {.edge_count = hypergraph->edges.count};
    for (int v = 0; v < hd_vertex_count(hypergraph); v++) {
        bool used = false;
        for (int e = 0; e < result.edge_count; e++)
            if (hd_hyperedge_has(&hypergraph->edges.at[e], v)) {
                result.edges[e] |= 1 << result.vertex_count;
                used = true;
            }
        result.vertex_count += used;
        if (result.vertex_count > MOST_VERTICES)
            return (shape){0};
    }
    return result;
}

/* Whether the first vertices of one shape and their images meet the hyperedges alike. */
static bool traces_agree(const shape *one, const shape *other, const int *images, int mapped)
{
    int own[MOST_EDGES], theirs[MOST_EDGES] = {0};
    for (int e = 0; e < one->edge_count; e++) {
        own[e] = one->edges[e] & ((1 << mapped) - 1);
        for (int v = 0; v < mapped; v++)
            theirs[e] |= (other->edges[e] >> images[v] & 1) << v;
    }
    qsort(own, (size_t)one->edge_count, sizeof(int), hd_int_compare);
    qsort(theirs, (size_t)one->edge_count, sizeof(int), hd_int_compare);
    return memcmp(own, theirs, (size_t)one->edge_count * sizeof(int)) == 0;
}

static bool extends_to_isomorphism(const shape *one, const shape *other, int *images, int mapped,
                                   int taken)
{
    if (!traces_agree(one, other, images, mapped))
        return false;
    for (int image = 0; image < one->vertex_count && mapped < one->vertex_count; image++) {
        images[mapped] = image;
        if (!(taken >> image & 1) &&
            extends_to_isomorphism(one, other, images, mapped + 1, taken | 1 << image))
            return true;
    }
    return mapped == one->vertex_count;
}

static const char *subdivision_name(const hd_hypergraph *hypergraph, bool directed)
{
    static const char *const names[][2] = {{"a subdivision of K5", "a subdivision of K3,3"},
                                           {"a subdivision of K5 in the incidence graph",
                                            "a subdivision of K3,3 in the incidence graph"},
                                           {"a subdivision of K5 in the structure graph",
                                            "a subdivision of K3,3 in the structure graph"}};
    hd_planarity_graph links = hd_planarity_graph_new(hypergraph, directed);
    hd_ints branches = {0};
    const int graph = hd_hypergraph_rank(hypergraph) <= 2 ? 0 : 1 + directed;
    const char *name = hd_check_kuratowski(&branches, &links.graph.edges, NULL)
                           ? names[graph][branches.count - 5]
                           : NULL;
    HD_CLEAR(&branches);
    hd_planarity_graph_clear(&links);
    return name;
}

const char *hd_known_name(const hd_hypergraph *hypergraph, const hd_question *question)
{
    const bool directed = strcmp(question->name, "directed") == 0;
    const shape own = shape_of(hypergraph);
    int images[MOST_VERTICES];
    for (int i = 0; i < HD_LENGTH(known); i++) {
        const shape other = shape_of_text(known[i].edges);
        if (own.vertex_count == other.vertex_count && own.edge_count == other.edge_count &&
            extends_to_isomorphism(&own, &other, images, 0, 0))
            return known[i].name;
    }
    return subdivision_name(hypergraph, directed);
}
