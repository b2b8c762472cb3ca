/* The certificate names a condition, and the one or two sets where it fails. The judge works the
 * condition out again for the cluster of those sets. */
#include "check/euler/certificate.h"

#include "check/euler/rules.h"

#include <string.h>

static bool has_empty_zone(const hd_cluster *cluster)
{
    hd_ints zones = hd_ints_from(cluster->zones.at + 1, cluster->zones.count - 1);
    hd_ints_make_set(&zones);
    const bool empty = zones.at[0] < 0;
    HD_CLEAR(&zones);
    return empty;
}

static bool is_split(const hd_cluster *cluster, int curve, bool inside)
{
    bool *open = HD_NEW(bool, cluster->faces.count);
    hd_ints reached = {0};
    int total = 0;
    for (int face = 0; face < cluster->faces.count; face++) {
        if (hd_face_is_in(cluster, face, curve) != inside)
            continue;
        open[face] = total++ > 0;
        if (!open[face])
            HD_PUSH(&reached, face);
    }
    for (int i = 0; i < reached.count; i++) {
        const hd_ints *borders = &cluster->borders.at[reached.at[i]];
        for (int j = 0; j < borders->count; j++) {
            const int beyond = hd_face_beyond(cluster, reached.at[i], borders->at[j]);
            if (open[beyond])
                HD_PUSH(&reached, beyond);
            open[beyond] = false;
        }
    }
    const bool split = reached.count < total;
    HD_CLEAR(&reached);
    free(open);
    return split;
}

static bool cannot_cross(const hd_cluster *cluster, int curve, int other)
{
    bool stuck = hd_ints_search(&cluster->crosses.at[curve], other) >= 0;
    for (int face = 0; stuck && face < cluster->faces.count; face++)
        stuck = !hd_face_has_square(cluster, face, curve, other);
    return stuck;
}

static bool has_face_without_corner(const hd_cluster *cluster)
{
    bool cornered = true;
    for (int face = 0; cornered && face < cluster->faces.count; face++) {
        const hd_ints *borders = &cluster->borders.at[face];
        cornered = cluster->edges.count == 1;
        for (int i = 0; !cornered && i < borders->count; i++)
            for (int j = 0; !cornered && j < i; j++)
                cornered = hd_face_has_square(cluster, face, borders->at[i], borders->at[j]);
    }
    return !cornered;
}

/* Two curves that cross do so twice, and there are two faces more than crossings. */
static bool has_too_few_zones(const hd_cluster *cluster)
{
    int64_t faces = 2;
    for (int curve = 0; curve < cluster->crosses.count; curve++)
        faces += cluster->crosses.at[curve].count;
    return cluster->faces.count < faces;
}

static bool holds(const char *name, const hd_cluster *cluster, const hd_ints *sets)
{
    const int curve = hd_ints_search(&cluster->edges, sets->at[0]);
    if (sets->count == 2)
        return strcmp(name, "no-crossing") == 0 &&
               cannot_cross(cluster, curve, hd_ints_search(&cluster->edges, sets->at[1]));
    return (strcmp(name, "empty-zone") == 0 && has_empty_zone(cluster)) ||
           (strcmp(name, "split-inside") == 0 && is_split(cluster, curve, true)) ||
           (strcmp(name, "split-outside") == 0 && is_split(cluster, curve, false)) ||
           (strcmp(name, "no-corner") == 0 && has_face_without_corner(cluster)) ||
           (strcmp(name, "too-few-zones") == 0 && has_too_few_zones(cluster));
}

/* The core must keep the cluster, and those inside it if they empty one of its zones. */
static bool core_suffices(const json_t *json, const hd_description *description,
                          const hd_cluster *cluster)
{
    hd_ints core = {0};
    bool enough = hd_indices_from_json(&core, json, description->hypergraph->edges.count);
    hd_ints_make_set(&core);
    const bool nested = has_empty_zone(cluster);
    for (int i = 0; enough && i < description->clusters.count; i++) {
        const hd_cluster *other = &description->clusters.at[i];
        bool needed = other == cluster;
        for (int j = 0; nested && !needed && j < other->around.count; j++)
            needed = hd_ints_search(&cluster->edges, other->around.at[j]) >= 0;
        for (int j = 0; enough && j < other->edges.count; j++)
            enough = (hd_ints_search(&core, other->edges.at[j]) >= 0) == needed;
    }
    HD_CLEAR(&core);
    return enough;
}

static hd_answer judge(const json_t *certificate, const hd_description *description,
                       const hd_ints *sets, hd_budget *budget, hd_error *why)
{
    const char *name = hd_json_string_at(certificate, "obstruction");
    const json_t *core = json_object_get(certificate, "core");
    const hd_cluster *cluster = NULL;
    for (int i = 0; i < description->clusters.count; i++)
        if (hd_ints_search(&description->clusters.at[i].edges, sets->at[0]) >= 0)
            cluster = &description->clusters.at[i];
    if (!cluster)
        hd_refuse(why, "the first of \"sets\" is empty, or repeats an earlier hyperedge");
    else if (core && !core_suffices(core, description, cluster))
        hd_refuse(why, "\"core\" is not the hyperedges on which the obstruction rests");
    else if (strcmp(name, "no-gluing") == 0)
        return hd_check_no_gluing(json_object_get(certificate, "refutation"), cluster, budget, why);
    else if (holds(name, cluster, sets))
        return HD_YES;
    else
        hd_refuse(why, "the sets named do not have the obstruction \"%s\"", name);
    return HD_NO;
}

hd_answer hd_check_euler_certificate(const json_t *certificate, const hd_hypergraph *hypergraph,
                                     hd_budget *budget, hd_error *why)
{
    if (!hd_json_string_at(certificate, "obstruction"))
        return HD_UNKNOWN;
    hd_ints sets = {0};
    hd_answer verdict = HD_NO;
    if (hd_indices_from_json(&sets, json_object_get(certificate, "sets"),
                             hypergraph->edges.count) &&
        (sets.count == 1 || sets.count == 2)) {
        hd_description description;
        verdict = hd_description_init(&description, hypergraph, budget)
                      ? judge(certificate, &description, &sets, budget, why)
                      : HD_UNKNOWN;
        hd_description_clear(&description);
    } else {
        hd_refuse(why, "\"sets\" is not the numbers of one or two hyperedges");
    }
    HD_CLEAR(&sets);
    return verdict;
}
