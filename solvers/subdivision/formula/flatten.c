/* In a plane embedding of the barycentric subdivision each filled triangle is a wheel. All that
 * can lie inside a wheel hangs on one of its corners, and can be turned out of it unless triangles
 * close all round that corner. So the embedding is mended at each vertex by keeping every fan of
 * triangles together. */
#include "solvers/subdivision/formula/flatten.h"

#include "base/partition.h"
#include "base/plane/embedding.h"

/* The nodes are the vertices, then the edges, then the triangles. */
typedef struct {
    hd_simplices nodes;
    hd_graph graph;
} barycentric;

static barycentric subdivide(const hd_complex *complex)
{
    barycentric self = {0};
    hd_map node_of_edge = {0};
    for (int v = 0; v < complex->graph.vertex_count; v++)
        HD_PUSH(&self.nodes, hd_simplex_of(v, -1, -1));
    for (int i = 0; i < complex->graph.edges.count; i++) {
        const hd_edge edge = complex->graph.edges.at[i];
        hd_map_put(&node_of_edge, hd_pair_key(edge.u, edge.v), self.nodes.count);
        hd_graph_add(&self.graph, edge.u, self.nodes.count);
        hd_graph_add(&self.graph, edge.v, self.nodes.count);
        HD_PUSH(&self.nodes, hd_simplex_of(edge.u, edge.v, -1));
    }
    for (int i = 0; i < complex->triangles.count; i++) {
        const int *corners = complex->triangles.at[i].at;
        for (int c = 0; c < 3; c++) {
            const int side =
                hd_map_get(&node_of_edge, hd_pair_key(corners[c], corners[(c + 1) % 3]));
            hd_graph_add(&self.graph, corners[c], self.nodes.count);
            hd_graph_add(&self.graph, side, self.nodes.count);
        }
        HD_PUSH(&self.nodes, complex->triangles.at[i]);
    }
    self.graph.vertex_count = self.nodes.count;
    hd_map_clear(&node_of_edge);
    return self;
}

static void learn_obstruction(hd_complex_formula *formula, const barycentric *self,
                              const hd_edges *obstruction)
{
    hd_simplices pairs = {0};
    for (int i = 0; i < obstruction->count; i++) {
        const hd_edge edge = obstruction->at[i];
        HD_PUSH(&pairs, self->nodes.at[HD_MIN(edge.u, edge.v)]);
        HD_PUSH(&pairs, self->nodes.at[HD_MAX(edge.u, edge.v)]);
    }
    hd_encode_barycentric(formula, &pairs);
    HD_CLEAR(&pairs);
}

/* Three triangles on one edge are a K3,3, and the commonest one. Returns how many were found. */
static int learn_books(hd_complex_formula *formula, const barycentric *self)
{
    hd_lists neighbours = hd_graph_neighbours(&self->graph);
    int found = 0;
    for (int node = 0; node < self->nodes.count; node++) {
        const hd_simplex edge = self->nodes.at[node];
        if (edge.at[1] < 0 || edge.at[2] >= 0 || neighbours.at[node].count < 5)
            continue;
        hd_ints_make_set(&neighbours.at[node]);
        hd_edges book = {0};
        for (int page = 2; page < 5; page++) {
            HD_PUSH(&book, (hd_edge){edge.at[0], neighbours.at[node].at[page]});
            HD_PUSH(&book, (hd_edge){edge.at[1], neighbours.at[node].at[page]});
            HD_PUSH(&book, (hd_edge){node, neighbours.at[node].at[page]});
        }
        learn_obstruction(formula, self, &book);
        HD_CLEAR(&book);
        found++;
    }
    hd_lists_clear(&neighbours);
    return found;
}

/* The neighbours of one vertex, in the order of the embedding, and how triangles join them. */
typedef struct {
    hd_ints neighbours;
    int *next;   /* for each vertex: the next neighbour across a triangle, or -1 */
    int *place;  /* for each vertex: its place in the rotation at hand */
    bool *inner; /* for each vertex: whether it is some neighbour's next */
} star;

static void read_star(star *self, const barycentric *nodes, const hd_plane_graph *embedding,
                      int centre)
{
    self->neighbours.count = 0;
    int place = 0;
    HD_DARTS_AROUND(dart, embedding, centre) {
        const int *corners = nodes->nodes.at[hd_dart_head(embedding, dart)].at;
        if (corners[2] < 0) {
            const int neighbour = corners[0] + corners[1] - centre;
            HD_PUSH(&self->neighbours, neighbour);
            self->next[neighbour] = -1;
            self->inner[neighbour] = false;
            self->place[neighbour] = place;
        }
        place++;
    }
    const int degree = place;
    place = 0;
    HD_DARTS_AROUND(dart, embedding, centre) {
        const int *corners = nodes->nodes.at[hd_dart_head(embedding, dart)].at;
        if (corners[2] >= 0) {
            const int a = corners[corners[0] == centre], b = corners[1 + (corners[2] != centre)];
            const bool a_first = (place - self->place[a] + degree) % degree <
                                 (place - self->place[b] + degree) % degree;
            self->next[a_first ? a : b] = a_first ? b : a;
            self->inner[a_first ? b : a] = true;
        }
        place++;
    }
}

static void append_fan(hd_ints *rotation, star *self, int start)
{
    for (int v = start; v >= 0 && self->place[v] >= 0; v = self->next[v]) {
        HD_PUSH(rotation, v);
        self->place[v] = -1;
    }
}

/* Lists the neighbours fan by fan, and those after which a white face begins. Returns false if
 * triangles close round the centre and there is yet another neighbour. */
static bool order_fans(hd_ints *rotation, hd_ints *before_white, hd_complex_formula *formula,
                       star *self, int centre)
{
    const hd_ints *neighbours = &self->neighbours;
    for (int i = 0; i < neighbours->count; i++)
        if (!self->inner[neighbours->at[i]]) {
            append_fan(rotation, self, neighbours->at[i]);
            HD_PUSH(before_white, HD_LAST(rotation));
        }
    if (rotation->count == neighbours->count)
        return true;
    hd_ints cycle = {0};
    for (int i = 0; cycle.count == 0; i++)
        append_fan(&cycle, self, neighbours->at[i]);
    int other = rotation->count ? rotation->at[0] : -1;
    for (int i = 0; i < neighbours->count; i++)
        if (self->place[neighbours->at[i]] >= 0)
            other = neighbours->at[i];
    if (other >= 0)
        hd_encode_whisker(formula, centre, &cycle, other);
    HD_CLEAR(rotation);
    *rotation = cycle;
    return other < 0;
}

static bool mend_rotations(hd_lists *rotations, hd_lists *before_white, hd_complex_formula *formula,
                           const barycentric *nodes, const hd_plane_graph *embedding)
{
    const int n = rotations->count;
    star self = {{0}, HD_NEW(int, n), HD_NEW(int, n), HD_NEW(bool, n)};
    bool ok = true;
    for (int v = 0; v < n; v++) {
        read_star(&self, nodes, embedding, v);
        ok = order_fans(&rotations->at[v], &before_white->at[v], formula, &self, v) && ok;
    }
    HD_CLEAR(&self.neighbours);
    free(self.next);
    free(self.place);
    free(self.inner);
    return ok;
}

/* Adds the white vertices. `white_of` gets one for each vertex that has any. */
static void add_whites(hd_graph *plan, int *white_of, const hd_lists *rotations,
                       const hd_lists *before_white)
{
    hd_plane_graph plane = hd_plane_graph_from_rotations(rotations);
    int face_count;
    int *face = hd_plane_graph_faces(&face_count, &plane), *white = hd_filled(face_count, -1);
    for (int v = 0; v < rotations->count; v++) {
        for (int i = 0; i < before_white->at[v].count; i++) {
            const int open = face[hd_plane_graph_find(&plane, v, before_white->at[v].at[i])];
            if (white[open] < 0)
                white[open] = plan->vertex_count++;
            hd_graph_add(plan, v, white_of[v] = white[open]);
        }
        if (rotations->at[v].count == 0)
            hd_graph_add(plan, v, white_of[v] = plan->vertex_count++);
    }
    free(white);
    free(face);
    hd_plane_graph_clear(&plane);
}

/* Joins the components by their whites. One that has none is a sphere. */
static bool join_components(hd_graph *plan, hd_complex_formula *formula, const hd_complex *complex,
                            const int *white_of)
{
    const int n = complex->graph.vertex_count;
    hd_partition components = hd_partition_new(n);
    for (int i = 0; i < complex->graph.edges.count; i++)
        hd_partition_join(&components, complex->graph.edges.at[i].u, complex->graph.edges.at[i].v);
    int outside = -1;
    for (int v = 0; v < n; v++) {
        if (white_of[v] >= 0 && outside < 0)
            outside = v;
        else if (white_of[v] >= 0 && hd_partition_join(&components, v, outside))
            hd_graph_add(plan, white_of[v], white_of[outside]);
    }
    hd_simplices closed = {0};
    for (int i = 0; i < complex->triangles.count; i++)
        if (outside < 0 || hd_partition_root(&components, complex->triangles.at[i].at[0]) !=
                               hd_partition_root(&components, outside))
            HD_PUSH(&closed, complex->triangles.at[i]);
    const bool ok = closed.count == 0;
    if (!ok)
        hd_encode_sphere(formula, &closed);
    HD_CLEAR(&closed);
    hd_partition_clear(&components);
    return ok;
}

static bool read_plan(hd_graph *plan, hd_complex_formula *formula, const hd_complex *complex,
                      const barycentric *nodes, const hd_plane_graph *embedding)
{
    const int n = complex->graph.vertex_count;
    hd_lists rotations = hd_lists_new(n), before_white = hd_lists_new(n);
    int *white_of = hd_filled(n, -1);
    *plan = hd_graph_copy(&complex->graph);
    bool ok = mend_rotations(&rotations, &before_white, formula, nodes, embedding);
    if (ok) {
        add_whites(plan, white_of, &rotations, &before_white);
        ok = join_components(plan, formula, complex, white_of);
    }
    if (!ok)
        hd_graph_clear(plan);
    free(white_of);
    hd_lists_clear(&before_white);
    hd_lists_clear(&rotations);
    return ok;
}

bool hd_complex_flatten(hd_graph *plan, hd_complex_formula *formula, const hd_complex *complex)
{
    barycentric nodes = subdivide(complex);
    hd_plane_graph embedding = {0};
    hd_edges obstruction = {0};
    const bool ok = learn_books(formula, &nodes) == 0 &&
                    hd_planarity_test(&embedding, &obstruction, &nodes.graph) &&
                    read_plan(plan, formula, complex, &nodes, &embedding);
    if (obstruction.count)
        learn_obstruction(formula, &nodes, &obstruction);
    HD_CLEAR(&obstruction);
    hd_plane_graph_clear(&embedding);
    HD_CLEAR(&nodes.nodes);
    hd_graph_clear(&nodes.graph);
    return ok;
}
