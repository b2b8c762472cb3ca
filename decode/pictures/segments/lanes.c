#include "decode/pictures/segments/lanes.h"

#include "base/partition.h"
#include "decode/pictures/palette.h"
#include "instances/hypergraph/repeats.h"

#include <string.h>

typedef struct {
    int edge, size;
    int colour; /* the one that its name asks for, or -1 */
} sized_edge;

/* Those with a colour of their own first, then the larger ones. */
static int compare_turns(const void *left, const void *right)
{
    const sized_edge *a = left, *b = right;
    if ((a->colour < 0) != (b->colour < 0))
        return a->colour < 0 ? 1 : -1;
    return a->size != b->size ? b->size - a->size : a->edge - b->edge;
}

/* Lists the hyperedges that are done and meet `edge`, and counts the vertices each shares. */
static hd_ints finished_neighbours(int *shared, const hd_hypergraph *hypergraph,
                                   const hd_lists *finished_at, int edge)
{
    hd_ints neighbours = {0};
    const hd_ints *members = &hypergraph->edges.at[edge].members;
    for (int i = 0; i < members->count; i++) {
        const hd_ints *edges = &finished_at->at[members->at[i]];
        for (int k = 0; k < edges->count; k++)
            if (shared[edges->at[k]]++ == 0)
                HD_PUSH(&neighbours, edges->at[k]);
    }
    return neighbours;
}

/* The palette's colour for a line that is called "Red" or "Blue line", or -1. */
static int named_colour(const char *name)
{
    static const char *const words[HD_PALETTE_SIZE] = {
        "blue", "red", "green", "orange|yellow|gold", "pink", "cyan", "black", "purple|violet"};
    char *word = hd_format("%.*s", name ? (int)strcspn(name, " -_") : 0, name ? name : "");
    int colour = HD_PALETTE_SIZE - 1;
    while (colour >= 0 && !hd_text_is_one_of(word, words[colour]))
        colour--;
    free(word);
    return colour;
}

/* The colour that clashes least with the neighbours, an overlap being the worst clash; of those,
 * the one that is used least. */
static int choose_colour(const hd_lane *lanes, const hd_ints *neighbours, const int *shared,
                         const int uses[HD_PALETTE_SIZE])
{
    long clashes[HD_PALETTE_SIZE] = {0};
    for (int i = 0; i < neighbours->count; i++)
        clashes[lanes[neighbours->at[i]].colour] +=
            shared[neighbours->at[i]] > 1 ? neighbours->count : 1;
    int best = 0;
    for (int colour = 1; colour < HD_PALETTE_SIZE; colour++)
        if (clashes[colour] < clashes[best] ||
            (clashes[colour] == clashes[best] && uses[colour] < uses[best]))
            best = colour;
    return best;
}

/* Trimmed segments overlap exactly when their hyperedges share two vertices. */
static int choose_lane(hd_partition *bundles, const int *lane, const hd_ints *neighbours,
                       const int *shared, int edge)
{
    bool *taken = HD_NEW(bool, neighbours->count + 1);
    for (int i = 0; i < neighbours->count; i++) {
        const int other = neighbours->at[i];
        if (shared[other] < 2)
            continue;
        hd_partition_join(bundles, edge, other);
        taken[HD_MIN(lane[other], neighbours->count)] = true;
    }
    int first_free = 0;
    while (taken[first_free])
        first_free++;
    free(taken);
    return first_free;
}

hd_lane *hd_segment_lanes(const hd_hypergraph *hypergraph)
{
    const int count = hypergraph->edges.count;
    hd_lane *lanes = HD_NEW(hd_lane, count);
    int *original = hd_hypergraph_originals(hypergraph);
    HD_VECTOR(sized_edge) order = {0};
    for (int e = 0; e < count; e++) {
        const int size = hypergraph->edges.at[e].members.count;
        lanes[e] = (hd_lane){.drawn = size > 0 && original[e] == e, .original = original[e]};
        if (lanes[e].drawn)
            HD_PUSH(
                &order,
                (sized_edge){e, size, named_colour(hd_hyperedge_title(&hypergraph->edges.at[e]))});
    }
    HD_SORT(&order, compare_turns);

    hd_partition bundles = hd_partition_new(count);
    hd_lists finished_at = hd_lists_new(hd_vertex_count(hypergraph));
    int *lane = HD_NEW(int, count), *shared = HD_NEW(int, count), uses[HD_PALETTE_SIZE] = {0};
    for (int i = 0; i < order.count; i++) {
        const int e = order.at[i].edge;
        hd_ints neighbours = finished_neighbours(shared, hypergraph, &finished_at, e);
        lane[e] = choose_lane(&bundles, lane, &neighbours, shared, e);
        const int asked = order.at[i].colour;
        lanes[e].colour = asked >= 0 ? asked : choose_colour(lanes, &neighbours, shared, uses);
        uses[lanes[e].colour]++;
        while (neighbours.count > 0)
            shared[HD_POP(&neighbours)] = 0;
        HD_CLEAR(&neighbours);
        for (int k = 0; k < order.at[i].size; k++)
            HD_PUSH(&finished_at.at[hypergraph->edges.at[e].members.at[k]], e);
    }

    int *last_lane = HD_NEW(int, count);
    for (int e = 0; e < count; e++) {
        lanes[e].bundle = hd_partition_root(&bundles, e);
        last_lane[lanes[e].bundle] = HD_MAX(last_lane[lanes[e].bundle], lane[e]);
    }
    for (int e = 0; e < count; e++)
        lanes[e].offset = lane[e] - last_lane[lanes[e].bundle] / 2.0;

    free(last_lane);
    free(lane);
    free(shared);
    free(original);
    HD_CLEAR(&order);
    hd_lists_clear(&finished_at);
    hd_partition_clear(&bundles);
    return lanes;
}
