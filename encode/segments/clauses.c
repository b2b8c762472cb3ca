/* The four conditions of encode/segments/tracks.h. Nothing forbids a collinearity that they do not
 * ask for: a vertex may lie on a track's line beyond its ends, and tracks may share a line. */
#include "encode/segments/clauses.h"

#include "encode/cnf/witness.h"

static void encode_straight(hd_cnf *cnf, const hd_chirotope *chirotope, const hd_ints *members)
{
    const int *v = members->at;
    for (int i = 0; i < members->count; i++)
        for (int j = 0; j < i; j++)
            for (int k = 0; k < j; k++)
                HD_CLAUSE(cnf, hd_chirotope_collinear(chirotope, v[i], v[j], v[k]));
}

static void encode_interval(hd_cnf *cnf, const hd_chirotope *chirotope, const hd_track *track,
                            const hd_ints *places)
{
    const int *v = track->members.at;
    for (int other = 0; other < track->members.count; other++) {
        if (hd_ints_search(places, other) >= 0)
            continue;
        for (int i = 0; i < places->count; i++)
            for (int j = 0; j < i; j++)
                HD_CLAUSE(cnf, -hd_chirotope_middle(chirotope, v[places->at[i]], v[other],
                                                    v[places->at[j]]));
    }
}

static void encode_missed(hd_cnf *cnf, const hd_chirotope *chirotope, const hd_ints *members,
                          int stranger)
{
    const int *v = members->at;
    for (int i = 0; i < members->count; i++)
        for (int j = 0; j < i; j++)
            HD_CLAUSE(cnf, -hd_chirotope_collinear(chirotope, v[i], stranger, v[j]),
                      -hd_chirotope_middle(chirotope, v[i], stranger, v[j]));
}

/* `reason` implies that all the points are to the left of the line from a to b. */
static void encode_left_of(hd_cnf *cnf, const hd_chirotope *chirotope, int reason, int a, int b,
                           const hd_ints *points)
{
    HD_NAME(cnf, reason, "side", a, b, points->at[0], points->at[1]);
    HD_WITNESS(cnf, "side", a, b, points->at[0], points->at[1]);
    for (int i = 0; i < points->count; i++)
        HD_CLAUSE(cnf, -reason, hd_chirotope_positive(chirotope, a, b, points->at[i]));
}

/* Of two disjoint segments on different lines, one misses the point where the lines meet, and so
 * lies strictly on one side of the other's line. On one line, condition 3 keeps them apart. */
static void encode_no_crossing(hd_cnf *cnf, const hd_chirotope *chirotope, const hd_ints *one,
                               const hd_ints *other)
{
    const int a = one->at[0], b = one->at[1], c = other->at[0], d = other->at[1];
    const int side = hd_cnf_variables(cnf, 4);
    encode_left_of(cnf, chirotope, side, a, b, other);
    encode_left_of(cnf, chirotope, side + 1, b, a, other);
    encode_left_of(cnf, chirotope, side + 2, c, d, one);
    encode_left_of(cnf, chirotope, side + 3, d, c, one);
    HD_WITNESS(cnf, "disjoint", a, b, c, d);
    HD_CLAUSE(cnf, side, side + 1, side + 2, side + 3, hd_chirotope_collinear(chirotope, a, b, c));
    HD_CLAUSE(cnf, side, side + 1, side + 2, side + 3, hd_chirotope_collinear(chirotope, a, b, d));
}

void hd_encode_segments(hd_cnf *cnf, hd_chirotope *chirotope, const hd_tracks *tracks, bool strict)
{
    hd_chirotope_encode(chirotope, cnf, tracks->vertex_count);
    if (cnf->too_large)
        return;
    if (strict && !tracks->linear) {
        HD_WITNESS(cnf, "overlap", tracks->shared[0], tracks->shared[1]);
        hd_cnf_end_clause(cnf);
    }
    hd_cnf_witness(cnf, "mirror", NULL, 0);
    if (tracks->vertex_count >= 3) /* A mirror image is as good. */
        HD_CLAUSE(cnf, -hd_chirotope_positive(chirotope, 0, 2, 1));
    for (int t = 0; t < tracks->count && !cnf->too_large; t++) {
        const hd_track *track = &tracks->at[t];
        hd_cnf_witness(cnf, "straight", NULL, 0);
        encode_straight(cnf, chirotope, &track->members);
        hd_cnf_witness(cnf, "outside", NULL, 0);
        for (int i = 0; i < track->intervals.count && !cnf->too_large; i++)
            encode_interval(cnf, chirotope, track, &track->intervals.at[i]);
        for (int v = 0; v < tracks->vertex_count; v++)
            if (!hd_track_has(track, v))
                encode_missed(cnf, chirotope, &track->members, v);
        for (int u = 0; tracks->crossing_free && u < t; u++)
            if (!hd_tracks_meet(track, &tracks->at[u]))
                encode_no_crossing(cnf, chirotope, &track->members, &tracks->at[u].members);
    }
}
