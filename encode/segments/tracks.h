/* Hyperedges that share two vertices lie on one line, and so do unions of them that share two.
 * A track is a largest such union. Its segments join up to one segment, and two tracks share at
 * most one vertex. Points are a segment drawing exactly when
 *
 *   1. they are distinct, and each track's points are collinear,
 *   2. each hyperedge is an interval of its track,
 *   3. no other point lies on a track's segment, and,
 *   4. for a crossing-free drawing, tracks that share no vertex do not cross.
 *
 * A strict drawing asks in addition only that each track be a single hyperedge: trimmed segments
 * that overlap share the two vertices at the ends of the overlap. Hyperedges with fewer than two
 * vertices, and repeats, never stand in the way, and belong to no track. */
#ifndef HD_ENCODE_SEGMENTS_TRACKS_H
#define HD_ENCODE_SEGMENTS_TRACKS_H

#include "encode/segments/interval_tree.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    hd_ints members;         /* sorted */
    hd_ints edges;           /* its different hyperedges */
    hd_lists intervals;      /* for each of these, its sorted places in `members` */
    hd_interval_tree orders; /* of those places; empty until hd_tracks_order */
} hd_track;

typedef struct {
    int vertex_count;
    bool crossing_free;
    int count;
    hd_track *at;
    hd_lists through; /* for each vertex, its sorted tracks */
    bool linear;      /* each track is one hyperedge */
    int shared[2];    /* if not, two vertices that two hyperedges share */
} hd_tracks;

/* False if the budget ends first. Clear the tracks in either case. */
bool hd_tracks_find(hd_tracks *tracks, const hd_hypergraph *hypergraph, bool crossing_free,
                    hd_budget *budget);
void hd_tracks_clear(hd_tracks *tracks);

/* Finds each track's orders; call it once. For HD_NO, `*track` has none, and some of its hyperedges
 * that cannot all be intervals are appended to `conflict`. HD_UNKNOWN: the budget is spent. */
hd_answer hd_tracks_order(hd_tracks *tracks, int *track, hd_ints *conflict, hd_budget *budget);

static inline bool hd_track_has(const hd_track *track, int vertex)
{
    return hd_ints_search(&track->members, vertex) >= 0;
}

/* Whether the two share a vertex. */
bool hd_tracks_meet(const hd_track *a, const hd_track *b);

#endif
