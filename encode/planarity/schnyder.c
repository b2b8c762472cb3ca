/* Schnyder's theorem: a graph is planar exactly when its vertices have three linear orders such
 * that, for every edge and every other vertex, one order has that vertex above both ends. */
#include "encode/planarity/schnyder.h"

#include "base/limits.h"
#include "encode/cnf/witness.h"

int hd_planar_below(int first_variable, int vertex_count, int order, int u, int v)
{
    if (u > v)
        return -hd_planar_below(first_variable, vertex_count, order, v, u);
    return first_variable + order * (vertex_count * (vertex_count - 1) / 2) + v * (v - 1) / 2 + u;
}

static void encode_transitive(hd_cnf *cnf, int first, int n, int order)
{
    for (int v = 0; v < n; v++)
        for (int u = 0; u < v; u++)
            HD_NAME(cnf, hd_planar_below(first, n, order, u, v), "below", order, u, v);
    HD_WITNESS(cnf, "linear", order);
    for (int a = 0; a < n; a++)
        for (int b = a + 1; b < n; b++)
            for (int c = b + 1; c < n; c++) {
                const int ab = hd_planar_below(first, n, order, a, b);
                const int bc = hd_planar_below(first, n, order, b, c);
                const int ca = hd_planar_below(first, n, order, c, a);
                HD_CLAUSE(cnf, ab, bc, ca);
                HD_CLAUSE(cnf, -ab, -bc, -ca);
            }
}

int hd_encode_planar(hd_cnf *cnf, const hd_graph *candidates, const int *literals)
{
    const int n = candidates->vertex_count;
    if (4.0 * n * n * n + 23.0 * n * candidates->edges.count > HD_MAX_LITERALS) {
        cnf->too_large = true;
        return 1;
    }
    const int first = hd_cnf_variables(cnf, 3 * (n * (n - 1) / 2));
    for (int order = 0; order < 3; order++)
        encode_transitive(cnf, first, n, order);
    for (int i = 0; i < candidates->edges.count; i++) {
        const hd_edge edge = candidates->edges.at[i];
        for (int other = 0; other < n; other++) {
            if (other == edge.u || other == edge.v)
                continue;
            const int above = hd_cnf_variables(cnf, 3);
            HD_WITNESS(cnf, "schnyder", edge.u, edge.v, other);
            if (literals)
                hd_cnf_literal(cnf, -literals[i]);
            HD_CLAUSE(cnf, above, above + 1, above + 2);
            for (int order = 0; order < 3; order++) {
                HD_NAME(cnf, above + order, "above", order, edge.u, edge.v, other);
                HD_CLAUSE(cnf, -(above + order), hd_planar_below(first, n, order, edge.u, other));
                HD_CLAUSE(cnf, -(above + order), hd_planar_below(first, n, order, edge.v, other));
            }
        }
    }
    return first;
}
