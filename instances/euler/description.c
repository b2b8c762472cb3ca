#include "instances/euler/description.h"

#include "base/partition.h"
#include "instances/hypergraph/repeats.h"

static int find_list(const hd_lists *sorted, const hd_ints *list)
{
    const hd_ints *found =
        bsearch(list, sorted->at, (size_t)sorted->count, sizeof *list, hd_ints_compare);
    return found ? (int)(found - sorted->at) : -1;
}

static void sort_distinct(hd_lists *lists)
{
    HD_SORT(lists, hd_ints_compare);
    int kept = 0;
    for (int i = 0; i < lists->count; i++) {
        if (kept && hd_ints_compare(&lists->at[kept - 1], &lists->at[i]) == 0)
            HD_CLEAR(&lists->at[i]);
        else
            lists->at[kept++] = lists->at[i];
    }
    lists->count = kept;
}

static void find_zones(hd_description *description)
{
    const hd_hypergraph *hypergraph = description->hypergraph;
    int *originals = hd_hypergraph_originals(hypergraph);
    hd_lists held = hd_lists_new(hd_vertex_count(hypergraph));
    for (int e = 0; e < hypergraph->edges.count; e++)
        for (int i = 0; originals[e] == e && i < hypergraph->edges.at[e].members.count; i++)
            HD_PUSH(&held.at[hypergraph->edges.at[e].members.at[i]], e);
    description->zones = hd_lists_new(1);
    for (int v = 0; v < held.count; v++)
        HD_PUSH(&description->zones, hd_ints_from(held.at[v].at, held.at[v].count));
    sort_distinct(&description->zones);
    description->members = hd_lists_new(description->zones.count);
    for (int v = 0; v < held.count; v++) {
        hd_ints *members = &description->members.at[find_list(&description->zones, &held.at[v])];
        HD_PUSH(members, v);
    }
    hd_lists_clear(&held);
    free(originals);
}

/* Each is by hyperedge. */
typedef struct {
    hd_lists zones, crosses, within;
    int *cluster, *curve;
} relations;

static bool relate(relations *known, const hd_lists *zones, hd_budget *budget)
{
    for (int z = 0; z < zones->count; z++)
        for (int i = 0; i < zones->at[z].count; i++)
            HD_PUSH(&known->zones.at[zones->at[z].at[i]], z);
    int *shared = HD_NEW(int, known->zones.count), a = 0;
    hd_ints met = {0};
    for (; a < known->zones.count && !hd_budget_spent(budget); a++) {
        const hd_ints *own = &known->zones.at[a];
        for (int i = 0; i < own->count; i++)
            for (int j = 0; j < zones->at[own->at[i]].count; j++) {
                const int b = zones->at[own->at[i]].at[j];
                if (b != a && shared[b]++ == 0)
                    HD_PUSH(&met, b);
            }
        hd_ints_make_set(&met);
        for (int i = 0; i < met.count; i++) {
            const int b = met.at[i];
            if (shared[b] == own->count)
                HD_PUSH(&known->within.at[a], b);
            else if (shared[b] < known->zones.at[b].count)
                HD_PUSH(&known->crosses.at[a], b);
            shared[b] = 0;
        }
        met.count = 0;
    }
    HD_CLEAR(&met);
    free(shared);
    return a == known->zones.count;
}

static void find_clusters(hd_description *description, relations *known)
{
    const int count = known->zones.count;
    hd_partition joined = hd_partition_new(count);
    for (int a = 0; a < count; a++)
        for (int i = 0; i < known->crosses.at[a].count; i++)
            hd_partition_join(&joined, a, known->crosses.at[a].at[i]);
    for (int a = 0; a < count; a++) {
        if (known->zones.at[a].count == 0)
            continue;
        const int root = hd_partition_root(&joined, a);
        if (known->cluster[root] < 0) {
            known->cluster[root] = description->clusters.count;
            HD_PUSH(&description->clusters, (hd_cluster){0});
        }
        known->cluster[a] = known->cluster[root];
        hd_ints *edges = &description->clusters.at[known->cluster[a]].edges;
        known->curve[a] = edges->count;
        HD_PUSH(edges, a);
    }
    hd_partition_clear(&joined);
}

/* A new list: those of the hyperedges that are in the cluster, as its curves. */
static hd_ints trace(const hd_ints *edges, int cluster, const relations *known)
{
    hd_ints curves = {0};
    for (int i = 0; i < edges->count; i++)
        if (known->cluster[edges->at[i]] == cluster)
            HD_PUSH(&curves, known->curve[edges->at[i]]);
    return curves;
}

static uint64_t border_key(int face, int curve)
{
    return (uint64_t)face << 32 | (uint32_t)curve;
}

static void find_borders(hd_cluster *cluster)
{
    cluster->borders = hd_lists_new(cluster->faces.count);
    hd_ints rest = {0};
    for (int face = 0; face < cluster->faces.count; face++) {
        const hd_ints *curves = &cluster->faces.at[face];
        for (int i = 0; i < curves->count; i++) {
            rest.count = 0;
            for (int j = 0; j < curves->count; j++)
                if (j != i)
                    HD_PUSH(&rest, curves->at[j]);
            const int beyond = hd_face_find(cluster, &rest), curve = curves->at[i];
            if (beyond < 0)
                continue;
            hd_map_put(&cluster->neighbours, border_key(face, curve), beyond);
            hd_map_put(&cluster->neighbours, border_key(beyond, curve), face);
            HD_PUSH(&cluster->borders.at[face], curve);
            HD_PUSH(&cluster->borders.at[beyond], curve);
        }
    }
    for (int face = 0; face < cluster->faces.count; face++)
        hd_ints_make_set(&cluster->borders.at[face]);
    HD_CLEAR(&rest);
}

static void describe_cluster(hd_description *description, int number, const relations *known)
{
    hd_cluster *cluster = &description->clusters.at[number];
    const hd_ints *holders = &known->within.at[cluster->edges.at[0]];
    for (int i = 0; i < holders->count; i++)
        if (known->cluster[holders->at[i]] != number)
            HD_PUSH(&cluster->around, holders->at[i]);
    hd_ints zones = {0};
    for (int curve = 0; curve < cluster->edges.count; curve++) {
        const int edge = cluster->edges.at[curve];
        HD_PUSH(&cluster->crosses, trace(&known->crosses.at[edge], number, known));
        HD_PUSH(&cluster->within, trace(&known->within.at[edge], number, known));
        for (int i = 0; i < known->zones.at[edge].count; i++)
            HD_PUSH(&zones, known->zones.at[edge].at[i]);
    }
    hd_ints_make_set(&zones);
    cluster->faces = hd_lists_new(1);
    for (int i = 0; i < zones.count; i++)
        HD_PUSH(&cluster->faces, trace(&description->zones.at[zones.at[i]], number, known));
    HD_CLEAR(&zones);
    sort_distinct(&cluster->faces);
    for (int face = 0; face < cluster->faces.count; face++) {
        hd_ints edges = hd_face_edges(cluster, face);
        HD_PUSH(&cluster->zones, find_list(&description->zones, &edges));
        HD_CLEAR(&edges);
    }
    find_borders(cluster);
}

bool hd_description_init(hd_description *description, const hd_hypergraph *hypergraph,
                         hd_budget *budget)
{
    *description = (hd_description){.hypergraph = hypergraph};
    find_zones(description);
    const int count = hypergraph->edges.count;
    relations known = {hd_lists_new(count), hd_lists_new(count), hd_lists_new(count),
                       hd_filled(count, -1), hd_filled(count, -1)};
    bool ok = relate(&known, &description->zones, budget);
    if (ok)
        find_clusters(description, &known);
    for (int i = 0; ok && i < description->clusters.count; i++) {
        describe_cluster(description, i, &known);
        ok = !hd_budget_spent(budget);
    }
    hd_lists_clear(&known.zones);
    hd_lists_clear(&known.crosses);
    hd_lists_clear(&known.within);
    free(known.cluster);
    free(known.curve);
    return ok;
}

void hd_description_clear(hd_description *description)
{
    for (int i = 0; i < description->clusters.count; i++) {
        hd_cluster *cluster = &description->clusters.at[i];
        HD_CLEAR(&cluster->edges);
        HD_CLEAR(&cluster->around);
        HD_CLEAR(&cluster->zones);
        hd_lists_clear(&cluster->crosses);
        hd_lists_clear(&cluster->within);
        hd_lists_clear(&cluster->faces);
        hd_lists_clear(&cluster->borders);
        hd_map_clear(&cluster->neighbours);
    }
    HD_CLEAR(&description->clusters);
    hd_lists_clear(&description->zones);
    hd_lists_clear(&description->members);
}

int hd_face_find(const hd_cluster *cluster, const hd_ints *curves)
{
    return find_list(&cluster->faces, curves);
}

int hd_face_beyond(const hd_cluster *cluster, int face, int curve)
{
    return face < 0 ? -1 : hd_map_get(&cluster->neighbours, border_key(face, curve));
}

hd_ints hd_face_edges(const hd_cluster *cluster, int face)
{
    hd_ints edges = hd_ints_from(cluster->around.at, cluster->around.count);
    for (int i = 0; i < cluster->faces.at[face].count; i++)
        HD_PUSH(&edges, cluster->edges.at[cluster->faces.at[face].at[i]]);
    hd_ints_make_set(&edges);
    return edges;
}

bool hd_face_has_square(const hd_cluster *cluster, int face, int a, int b)
{
    return a != b && hd_face_beyond(cluster, face, b) >= 0 &&
           hd_face_beyond(cluster, hd_face_beyond(cluster, face, a), b) >= 0;
}
