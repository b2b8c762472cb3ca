/* A crossing becomes four nodes, one on each arc that leaves it, and a face becomes one node. They
 * triangulate the plane, with one diagonal in each crossing, and are drawn on a grid. One curve
 * runs along the diagonal, and the other makes for its middle. */
#include "decode/euler/plain.h"

#include "base/plane/grid_layout.h"

static hd_grid_point *place_nodes(const hd_cluster *cluster, const hd_gluing *gluing)
{
    const int count = gluing->corners.count;
    hd_lists rotations = hd_lists_new(count + cluster->faces.count);
    for (int c = 0; c < count; c++) {
        const int before = hd_corner_turned(c, 3);
        HD_PUSH(&rotations.at[c], hd_gluing_return(gluing, c));
        HD_PUSH(&rotations.at[c], count + gluing->corners.at[c].face);
        HD_PUSH(&rotations.at[c], hd_corner_turned(c, 1));
        if (c % 2 == 0)
            HD_PUSH(&rotations.at[c], hd_corner_turned(c, 2));
        HD_PUSH(&rotations.at[c], before);
        HD_PUSH(&rotations.at[c], count + gluing->corners.at[before].face);
    }
    for (int face = 0; face < cluster->faces.count; face++) {
        const hd_ints *ring = &gluing->rings.at[face];
        for (int i = 0; i < ring->count; i++) {
            HD_PUSH(&rotations.at[count + face], ring->at[i]);
            HD_PUSH(&rotations.at[count + face], hd_gluing_return(gluing, ring->at[i]));
        }
    }
    hd_plane_graph graph = hd_plane_graph_from_rotations(&rotations);
    const int *rim = rotations.at[count].at;
    hd_grid_point *nodes =
        hd_grid_layout_triangulation(&graph, hd_plane_graph_find(&graph, rim[1], rim[0]));
    hd_plane_graph_clear(&graph);
    hd_lists_clear(&rotations);
    return nodes;
}

static hd_xy at(const hd_grid_point *nodes, int node)
{
    return (hd_xy){nodes[node].x, nodes[node].y};
}

hd_euler_shape hd_euler_plain(const hd_cluster *cluster, const hd_gluing *gluing)
{
    const int count = gluing->corners.count, faces = cluster->faces.count;
    hd_grid_point *nodes = place_nodes(cluster, gluing);
    hd_euler_shape shape = hd_euler_shape_new(faces);
    /* So small a share of any edge is shorter than half the diagonal. */
    const double share = hd_power_below(1.0 / 16 / (count + faces));
    shape.quantum = share / 2;
    for (int curve = 0; curve < cluster->edges.count; curve++) {
        const hd_ints *ring = &gluing->rings.at[faces + curve];
        hd_path path = {0};
        for (int i = 0; i < ring->count; i++) {
            const int out = ring->at[i], in = hd_corner_turned(out, 2);
            const hd_xy middle = hd_xy_mix(at(nodes, out & ~3), at(nodes, (out & ~3) + 2), 0.5);
            HD_PUSH(&path, at(nodes, in));
            if (out % 2) {
                HD_PUSH(&path, hd_xy_mix(middle, at(nodes, in), share));
                HD_PUSH(&path, hd_xy_mix(middle, at(nodes, out), share));
            }
            HD_PUSH(&path, at(nodes, out));
        }
        HD_PUSH(&shape.curves, path);
    }
    for (int face = 1; face < faces; face++) {
        const hd_ints *ring = &gluing->rings.at[face];
        hd_path rim = {0};
        for (int i = 0; i < ring->count; i++) {
            HD_PUSH(&rim, at(nodes, ring->at[i]));
            HD_PUSH(&rim, at(nodes, hd_gluing_return(gluing, ring->at[i])));
        }
        const hd_xy centre = at(nodes, count + face);
        shape.rooms[face] = (hd_circle){centre, hd_rim_clearance(centre, &rim)};
        HD_CLEAR(&rim);
    }
    free(nodes);
    return shape;
}
