/* Random hypergraphs, directed hypergraphs and based planar hierarchies. */
#include "instances/families/sampler.h"

#include "instances/hypergraph/properties.h"

enum { UNDIRECTED, DIRECTED, HIERARCHY };
enum { USUAL_RANK = 4, MOST_VERTICES = 2000000, MOST_IN_HIERARCHY = 200 };

static void fill_uniformly(hd_sample *sample)
{
    const int n = sample->vertex_count;
    int *pool = HD_COPY(int, sample->name, n);
    while (hd_sample_wants_more(sample)) {
        const hd_ints members = {pool, hd_sample_size(sample, USUAL_RANK), 0};
        for (int i = 0; i < members.count; i++) {
            const int other = i + hd_random_below(&sample->random, n - i), held = pool[i];
            pool[i] = pool[other];
            pool[other] = held;
        }
        if (sample->variant == UNDIRECTED) {
            hd_sample_offer(sample, &members, 0);
        } else if (members.count > 1) {
            const int tail = 1 + hd_random_below(&sample->random, members.count - 1);
            const int bf_tail = hd_random_below(&sample->random, 2) ? 1 : members.count - 1;
            hd_sample_offer(sample, &members, sample->options->bf ? bf_tail : tail);
        }
    }
    free(pool);
}

/* The union of two or three sets or vertices; the first hyperedge is the base, and is left out. */
static hd_ints random_union(hd_sample *sample)
{
    const hd_hypergraph *sets = sample->hypergraph;
    const int n = sample->vertex_count;
    hd_ints members = {0};
    for (int parts = 2 + (hd_random_below(&sample->random, 4) == 0); parts > 0; parts--) {
        int pick = hd_random_below(&sample->random, n + sets->edges.count - 1);
        const hd_ints part =
            pick < n ? (hd_ints){&pick, 1, 0} : sets->edges.at[pick - n + 1].members;
        for (int i = 0; i < part.count; i++)
            HD_PUSH(&members, part.at[i]);
    }
    hd_ints_make_set(&members);
    return members;
}

static void fill_hierarchy(hd_sample *sample)
{
    hd_hypergraph *sets = sample->hypergraph;
    hd_hypergraph_add_edge(sets, NULL, sample->name, sample->vertex_count);
    sample->wanted++;
    while (hd_sample_wants_more(sample)) {
        hd_ints members = random_union(sample);
        bool keep = members.count > 1 && members.count <= sample->options->rank;
        for (int e = 0; keep && e < sets->edges.count; e++)
            keep = hd_ints_compare(&members, &sets->edges.at[e].members) != 0;
        HD_PUSH(&sets->edges, (hd_hyperedge){.members = members});
        hd_graph hierarchy = keep ? hd_hypergraph_hierarchy(sets) : (hd_graph){0};
        if (!keep || !sample->options->is_planar(&hierarchy))
            free(HD_POP(&sets->edges).members.at);
        hd_graph_clear(&hierarchy);
    }
}

static bool generate(hd_sink *sink, const hd_family *family, const hd_family_options *options,
                     hd_error *error)
{
    (void)error;
    hd_sample_family(sink, family, options,
                     family->variant == HIERARCHY ? fill_hierarchy : fill_uniformly);
    return true;
}

const hd_family hd_family_random = {"random",
                                    "random hypergraphs",
                                    &hd_hypergraph_kind,
                                    "vertices",
                                    "edges|min-size|rank|max-degree|linear|count|seed",
                                    1,
                                    MOST_VERTICES,
                                    generate,
                                    UNDIRECTED};
const hd_family hd_family_random_directed = {"random-directed",
                                             "random directed hypergraphs",
                                             &hd_hypergraph_kind,
                                             "vertices",
                                             "edges|min-size|rank|max-degree|bf|count|seed",
                                             2,
                                             MOST_VERTICES,
                                             generate,
                                             DIRECTED};
const hd_family hd_family_random_hierarchies = {"random-hierarchies",
                                                "random based planar hierarchies",
                                                &hd_hypergraph_kind,
                                                "vertices",
                                                "edges|rank|count|seed",
                                                2,
                                                MOST_IN_HIERARCHY,
                                                generate,
                                                HIERARCHY};
