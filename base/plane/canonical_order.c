/* The order is found backwards: a contour vertex without a chord can always be peeled off. */
#include "base/plane/canonical_order.h"

/* Peeling layer by layer gives the better shape, but misses the cache at each step. */
enum { MOST_IN_LAYERS = 100000 };

typedef struct {
    int left, right; /* neighbours on the contour */
    int chords;
    bool on_contour;
} peeled_vertex;

static void count_chords(peeled_vertex *at, const hd_plane_graph *graph, int vertex)
{
    at[vertex].on_contour = true;
    HD_DARTS_AROUND(dart, graph, vertex) {
        const int other = hd_dart_head(graph, dart);
        if (at[other].on_contour && other != at[vertex].left && other != at[vertex].right) {
            at[vertex].chords++;
            at[other].chords++;
        }
    }
}

/* Takes a vertex off the contour and lists those that may now have no chord. */
static void peel(peeled_vertex *at, hd_ints *candidates, const hd_plane_graph *graph, int vertex)
{
    const int left = at[vertex].left, right = at[vertex].right;
    at[vertex].on_contour = false;
    int dart = hd_plane_graph_find(graph, vertex, left);
    for (int last = left; last != right;) {
        dart = hd_dart_next(graph, dart);
        at[last].right = hd_dart_head(graph, dart);
        at[at[last].right].left = last;
        last = at[last].right;
    }
    if (at[left].right == right) {
        at[left].chords--;
        at[right].chords--;
        HD_PUSH(candidates, left);
        HD_PUSH(candidates, right);
    }
    for (int uncovered = at[left].right; uncovered != right; uncovered = at[uncovered].right) {
        count_chords(at, graph, uncovered);
        HD_PUSH(candidates, uncovered);
    }
}

hd_canonical_step *hd_canonical_order(const hd_plane_graph *graph, int base)
{
    int steps_left = graph->first.count - 2;
    hd_canonical_step *steps = HD_NEW(hd_canonical_step, steps_left);
    peeled_vertex *at = HD_NEW(peeled_vertex, graph->first.count);
    const int first = hd_dart_tail(graph, base), last = hd_dart_head(graph, base);
    const int top = hd_dart_head(graph, hd_dart_previous(graph, base));
    at[first] = (peeled_vertex){-1, top, 0, true};
    at[top] = (peeled_vertex){first, last, 0, true};
    at[last] = (peeled_vertex){top, -1, 0, true};
    hd_ints candidates = {0};
    HD_PUSH(&candidates, top);
    const bool in_layers = graph->first.count <= MOST_IN_LAYERS;
    for (int next = 0; next < candidates.count;) {
        const int vertex = in_layers ? candidates.at[next++] : HD_POP(&candidates);
        if (vertex == first || vertex == last || !at[vertex].on_contour || at[vertex].chords > 0)
            continue;
        peel(at, &candidates, graph, vertex);
        steps[--steps_left] = (hd_canonical_step){vertex, at[vertex].left, at[vertex].right};
    }
    HD_CLEAR(&candidates);
    free(at);
    return steps;
}
