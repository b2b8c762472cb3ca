/* The evidence is about a part: some hyperedges, and perhaps only some of their vertices. Leaving
 * out hyperedges keeps any drawing valid. Leaving out a vertex does too, except that segments may
 * then cross where it was.
 *
 * Two segments with two common points lie on one line, and their union is a segment. A track is
 * what repeating this gives. */
#include "check/segments/certificate.h"

#include "base/partition.h"
#include "check/segments/obstruction.h"
#include "check/segments/rules.h"

/* Appends each hyperedge of the core as the sorted places of its vertices in `points`, or as its
 * vertices if that is NULL. `*whole` is cleared if a vertex is left out. */
static bool read_core(hd_lists *sets, bool *whole, const json_t *certificate,
                      const hd_hypergraph *hypergraph, const hd_ints *points, hd_error *why)
{
    const json_t *core = json_object_get(certificate, "core");
    json_int_t previous = -1;
    for (size_t i = 0; i < json_array_size(core); i++) {
        const json_t *item = json_array_get(core, i);
        const json_int_t edge = json_is_integer(item) ? json_integer_value(item) : -1;
        if (edge <= previous || edge >= hypergraph->edges.count)
            return hd_refuse(why, "\"core\" must list hyperedges by their numbers, rising from 0");
        previous = edge;
        const hd_ints *members = &hypergraph->edges.at[edge].members;
        HD_PUSH(sets, (hd_ints){0});
        for (int j = 0; j < members->count; j++) {
            const int place = points ? hd_ints_search(points, members->at[j]) : members->at[j];
            *whole &= place >= 0;
            if (place >= 0)
                HD_PUSH(&HD_LAST(sets), place);
        }
    }
    return true;
}

static bool read_vertices(hd_ints *vertices, const json_t *json, const hd_hypergraph *hypergraph,
                          hd_error *why)
{
    hd_error fault = {0};
    if (!hd_vertices_from_json(vertices, hypergraph, json, &fault))
        return hd_refuse(why, "%s", fault.message);
    for (int i = 1; i < vertices->count; i++)
        if (vertices->at[i - 1] >= vertices->at[i])
            return hd_refuse(why, "vertices must be listed in the order of the instance");
    return true;
}

/* If `other` has two points of the track, moves its points there. */
static bool absorb(hd_ints *track, bool *on_track, hd_ints *other)
{
    int shared = 0;
    for (int i = 0; i < other->count && shared < 2; i++)
        shared += on_track[other->at[i]];
    if (shared < 2)
        return false;
    for (int i = 0; i < other->count; i++) {
        if (!on_track[other->at[i]])
            HD_PUSH(track, other->at[i]);
        on_track[other->at[i]] = true;
    }
    HD_CLEAR(other);
    return true;
}

/* Unless the budget ends, no two of the tracks share two points. Some are empty. */
static hd_lists find_tracks(const hd_lists *sets, int point_count, hd_budget *budget)
{
    hd_lists tracks = {0};
    for (int i = 0; i < sets->count; i++)
        HD_PUSH(&tracks, hd_ints_from(sets->at[i].at, sets->at[i].count));
    bool *on_track = HD_NEW(bool, point_count);
    for (int t = 0; t < tracks.count; t++) {
        hd_ints *track = &tracks.at[t];
        for (int i = 0; i < track->count; i++)
            on_track[track->at[i]] = true;
        for (bool grown = track->count > 1; grown && !hd_budget_spent(budget);) {
            grown = false;
            for (int u = 0; u < tracks.count; u++)
                grown |= u != t && absorb(track, on_track, &tracks.at[u]);
        }
        for (int i = 0; i < track->count; i++)
            on_track[track->at[i]] = false;
        hd_ints_make_set(track);
    }
    free(on_track);
    return tracks;
}

/* Whether a chain of sets without the point `avoided` leads from a to b. */
static bool joined_without(const hd_lists *sets, int point_count, int avoided, int a, int b)
{
    hd_partition classes = hd_partition_new(point_count);
    for (int i = 0; i < sets->count; i++)
        if (hd_ints_search(&sets->at[i], avoided) < 0)
            for (int j = 1; j < sets->at[i].count; j++)
                hd_partition_join(&classes, sets->at[i].at[0], sets->at[i].at[j]);
    const bool joined = hd_partition_root(&classes, a) == hd_partition_root(&classes, b);
    hd_partition_clear(&classes);
    return joined;
}

/* All the sets lie on one line, where a chain of them covers all between its ends. */
static bool has_no_middle(const hd_lists *sets, const hd_lists *tracks, int point_count,
                          const hd_ints *triple, hd_error *why)
{
    int lines = 0;
    for (int t = 0; t < tracks->count; t++)
        lines += tracks->at[t].count > 0;
    if (lines != 1 || triple->count != 3)
        return hd_refuse(why, "\"no_middle\" needs three vertices, and a core whose overlaps put "
                              "it on one line");
    const int *v = triple->at;
    for (int i = 0; i < 3; i++)
        if (!joined_without(sets, point_count, v[i], v[(i + 1) % 3], v[(i + 2) % 3]))
            return hd_refuse(why, "vertex %d of \"no_middle\" could lie between the others", i + 1);
    return true;
}

hd_answer hd_check_segment_certificate(const json_t *certificate, const hd_hypergraph *hypergraph,
                                       const hd_options *options, hd_budget *budget, hd_error *why)
{
    const json_t *triple = json_object_get(certificate, "no_middle");
    const json_t *refutation = json_object_get(certificate, "refutation");
    if (!triple && !refutation)
        return hd_check_segment_obstruction(certificate, hypergraph, options, why);
    hd_ints vertices = {0};
    hd_lists sets = {0}, tracks = {0};
    bool whole = true;
    hd_answer answer = HD_NO;
    if (read_vertices(&vertices, triple ? triple : json_object_get(certificate, "points"),
                      hypergraph, why) &&
        read_core(&sets, &whole, certificate, hypergraph, triple ? NULL : &vertices, why)) {
        const int count = triple ? hd_vertex_count(hypergraph) : vertices.count;
        tracks = find_tracks(&sets, count, budget);
        const hd_segment_facts facts = {count, &sets, &tracks, options->strict,
                                        options->crossing_free && whole};
        if (hd_budget_spent(budget))
            answer = HD_UNKNOWN;
        else if (triple)
            answer = has_no_middle(&sets, &tracks, count, &vertices, why) ? HD_YES : HD_NO;
        else
            answer = hd_check_segment_refutation(refutation, &facts, budget, why);
    }
    HD_CLEAR(&vertices);
    hd_lists_clear(&sets);
    hd_lists_clear(&tracks);
    return answer;
}
