#include "frontend/search/measures.h"

#include "base/plane/embedding.h"
#include "instances/grid/grid.h"
#include "instances/hypergraph/properties.h"
#include "instances/planarity/graph.h"

#include <string.h>

static int vertices(const void *hypergraph)
{
    return hd_vertex_count(hypergraph);
}
static int edges(const void *hypergraph)
{
    return ((const hd_hypergraph *)hypergraph)->edges.count;
}
static int rank(const void *hypergraph)
{
    return hd_hypergraph_rank(hypergraph);
}
static int max_degree(const void *hypergraph)
{
    return hd_hypergraph_max_degree(hypergraph);
}
static int linear(const void *hypergraph)
{
    return hd_hypergraph_is_linear(hypergraph);
}
static int connected(const void *hypergraph)
{
    return hd_hypergraph_is_connected(hypergraph);
}
static int twins(const void *hypergraph)
{
    return hd_hypergraph_has_twins(hypergraph);
}

static int bf(const void *hypergraph)
{
    const char *class = hd_directed_class(hypergraph);
    return class ? strcmp(class, "general") != 0 : edges(hypergraph) == 0;
}

static int planar_hierarchy(const void *hypergraph)
{
    hd_graph hierarchy = hd_hypergraph_hierarchy(hypergraph);
    const bool planar = hd_planarity_test(NULL, NULL, &hierarchy);
    hd_graph_clear(&hierarchy);
    return planar;
}

static int rows(const void *grid)
{
    return ((const hd_grid *)grid)->rows;
}
static int columns(const void *grid)
{
    return ((const hd_grid *)grid)->columns;
}
static int full(const void *grid)
{
    return !hd_grid_has(grid, HD_CELL_WHITE);
}

const hd_measure hd_measures[] = {
    {"vertices", &hd_hypergraph_kind, true, vertices},
    {"edges", &hd_hypergraph_kind, true, edges},
    {"rank", &hd_hypergraph_kind, true, rank},
    {"max-degree", &hd_hypergraph_kind, true, max_degree},
    {"linear", &hd_hypergraph_kind, false, linear},
    {"connected", &hd_hypergraph_kind, false, connected},
    {"twins", &hd_hypergraph_kind, false, twins},
    {"bf", &hd_hypergraph_kind, false, bf},
    {"planar-hierarchy", &hd_hypergraph_kind, false, planar_hierarchy},
    {"rows", &hd_grid_kind, true, rows},
    {"columns", &hd_grid_kind, true, columns},
    {"full", &hd_grid_kind, false, full},
    {0}};
