#include "solvers/euler/obstruction.h"

#include "base/partition.h"

enum { LIST_BYTES = 100 };

static const char direct_method[] = "direct:conditions";

typedef struct {
    hd_outcome *outcome;
    const hd_description *description;
    const hd_cluster *cluster;
    hd_strings *words; /* keeps the labels until the sentence is made */
} suspect;

static const char *kept(const suspect *s, char *words)
{
    HD_PUSH(s->words, words);
    return words;
}

static const char *curve_label(const suspect *s, int curve)
{
    return kept(s, hd_hyperedge_label(s->description->hypergraph, s->cluster->edges.at[curve]));
}

static const char *cluster_label(const suspect *s)
{
    return kept(s, hd_hyperedge_list(s->description->hypergraph, &s->cluster->edges, LIST_BYTES));
}

static const char *face_label(const suspect *s, int face)
{
    hd_ints edges = hd_face_edges(s->cluster, face);
    const char *list = kept(s, hd_hyperedge_list(s->description->hypergraph, &edges, LIST_BYTES));
    const int count = edges.count;
    HD_CLEAR(&edges);
    return count == 0
               ? "the outside"
               : kept(s, hd_format(count == 1 ? "the zone of %s alone" : "the zone of (%s)", list));
}

/* The cluster, and with `nested` also the clusters inside it. */
static json_t *core_of(const suspect *s, bool nested)
{
    hd_ints core = {0};
    for (int i = 0; i < s->description->clusters.count; i++) {
        const hd_cluster *other = &s->description->clusters.at[i];
        bool belongs = other == s->cluster;
        for (int j = 0; nested && j < other->around.count; j++)
            belongs |= hd_ints_search(&s->cluster->edges, other->around.at[j]) >= 0;
        for (int j = 0; belongs && j < other->edges.count; j++)
            HD_PUSH(&core, other->edges.at[j]);
    }
    hd_ints_make_set(&core);
    json_t *json = hd_ints_to_json(&core);
    HD_CLEAR(&core);
    return json;
}

static int empty_face(const hd_cluster *cluster)
{
    for (int face = 1; face < cluster->faces.count; face++)
        if (cluster->zones.at[face] < 0)
            return face;
    return -1;
}

/* The evidence names the cluster by one or two curves, of which `other` may be -1. */
static bool refute(const suspect *s, const char *obstruction, int curve, int other, char *cause)
{
    hd_outcome_set(s->outcome, HD_NO, direct_method,
                   "%s; `compact --zones` lets outlines run together, and may still draw it.",
                   kept(s, cause));
    json_t *sets = json_pack("[i]", s->cluster->edges.at[curve]);
    if (other >= 0)
        json_array_append_new(sets, json_integer(s->cluster->edges.at[other]));
    hd_outcome_certify(s->outcome, "obstruction", json_string(obstruction));
    hd_outcome_certify(s->outcome, "sets", sets);
    hd_outcome_certify(s->outcome, "core", core_of(s, empty_face(s->cluster) >= 0));
    return true;
}

static bool has_empty_zone(const suspect *s)
{
    const int face = empty_face(s->cluster);
    return face >= 0 &&
           refute(s, "empty-zone", 0, -1,
                  hd_format("Curves that do not run together leave a gap, which would be %s, and "
                            "that zone has no element",
                            face_label(s, face)));
}

/* Each side of a curve is connected, and a walk within it crosses one curve at a time. */
static bool is_split(const suspect *s, int curve)
{
    const hd_cluster *cluster = s->cluster;
    hd_partition reached = hd_partition_new(cluster->faces.count);
    for (int face = 0; face < cluster->faces.count; face++)
        for (int i = 0; i < cluster->borders.at[face].count; i++)
            if (cluster->borders.at[face].at[i] != curve)
                hd_partition_join(&reached, face,
                                  hd_face_beyond(cluster, face, cluster->borders.at[face].at[i]));
    int first[2] = {-1, -1};
    bool split = false;
    for (int face = 0; !split && face < cluster->faces.count; face++) {
        const bool inside = hd_face_is_in(cluster, face, curve);
        if (first[inside] < 0)
            first[inside] = face;
        if (hd_partition_root(&reached, face) != hd_partition_root(&reached, first[inside]))
            split = refute(s, inside ? "split-inside" : "split-outside", curve, -1,
                           hd_format("The %s of %s would fall apart: no chain of zones leads there "
                                     "from %s to %s by crossing one curve at a time",
                                     inside ? "inside" : "outside", curve_label(s, curve),
                                     face_label(s, first[inside]), face_label(s, face)));
    }
    hd_partition_clear(&reached);
    return split;
}

static bool cannot_cross(const suspect *s, int curve)
{
    const hd_cluster *cluster = s->cluster;
    bool *crossable = HD_NEW(bool, cluster->edges.count), stuck = false;
    for (int face = 0; face < cluster->faces.count; face++) {
        const hd_ints *borders = &cluster->borders.at[face];
        for (int i = 0; hd_face_beyond(cluster, face, curve) >= 0 && i < borders->count; i++)
            crossable[borders->at[i]] |= hd_face_has_square(cluster, face, curve, borders->at[i]);
    }
    for (int i = 0; !stuck && i < cluster->crosses.at[curve].count; i++) {
        const int other = cluster->crosses.at[curve].at[i];
        if (!crossable[other])
            stuck = refute(s, "no-crossing", curve, other,
                           hd_format("The curves of %s and %s must cross, but no four zones differ "
                                     "in these two sets alone, as those round a crossing do",
                                     curve_label(s, curve), curve_label(s, other)));
    }
    free(crossable);
    return stuck;
}

static bool lacks_corner(const suspect *s, int face)
{
    const hd_ints *borders = &s->cluster->borders.at[face];
    for (int i = 0; i < borders->count; i++)
        for (int j = 0; j < i; j++)
            if (hd_face_has_square(s->cluster, face, borders->at[i], borders->at[j]))
                return false;
    return refute(s, "no-corner", 0, -1,
                  hd_format("A crossing must lie on the rim of %s, but that is not one of four "
                            "zones that differ in two sets alone, as those round a crossing do",
                            face_label(s, face)));
}

static bool has_too_few_zones(const suspect *s)
{
    int crossings = 0;
    for (int curve = 0; curve < s->cluster->edges.count; curve++)
        crossings += s->cluster->crosses.at[curve].count;
    return crossings > s->cluster->faces.count - 2 &&
           refute(s, "too-few-zones", 0, -1,
                  hd_format("Among %s, %d pairs of curves must cross, which makes at least %d "
                            "zones, but these sets have only %d",
                            cluster_label(s), crossings / 2, crossings + 1,
                            s->cluster->faces.count - 1));
}

bool hd_euler_obstructed(hd_outcome *outcome, const hd_description *description,
                         const hd_cluster *cluster, hd_budget *budget)
{
    hd_strings words = {0};
    const suspect s = {outcome, description, cluster, &words};
    const int curves = cluster->edges.count;
    bool found = has_empty_zone(&s);
    for (int curve = 0; !found && curve < curves && !hd_budget_spent(budget); curve++)
        found = is_split(&s, curve) || cannot_cross(&s, curve);
    for (int face = 0; !found && curves > 1 && face < cluster->faces.count; face++)
        found = lacks_corner(&s, face);
    found = found || has_too_few_zones(&s);
    hd_strings_clear(&words);
    return found;
}

void hd_euler_answer_unglued(hd_outcome *outcome, const char *method, json_t *refutation,
                             const hd_description *description, const hd_cluster *cluster)
{
    hd_strings words = {0};
    const suspect s = {outcome, description, cluster, &words};
    refute(&s, "no-gluing", 0, -1,
           hd_format("However the curve%s of %s may run, a zone is missing or in pieces, or an "
                     "empty one appears",
                     hd_plural(cluster->edges.count), cluster_label(&s)));
    hd_outcome_set(outcome, HD_NO, method, "%s", outcome->reason);
    hd_outcome_certify(outcome, "refutation", refutation);
    hd_strings_clear(&words);
}
