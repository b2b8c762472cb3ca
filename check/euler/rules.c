/* Take a diagram, keep the cluster's curves alone, and walk round each face with it on the left.
 * `crossing f p q`, for a face inside both curves, says that the walk round f turns from p to q.
 * `arc f p q r`, for a face inside q, says that it turns from p to q, and next from q to r. All
 * other atoms are false. Two crossings with the same four faces turn opposite ways, so each turn
 * occurs at most once. Every clause accepted here is then true. */
#include "check/euler/rules.h"

#include "check/proof/refutation.h"

typedef struct {
    int face, from, to;
} turn;

static bool read_turn(turn *result, const int *values, const hd_cluster *cluster)
{
    *result = (turn){values[0], values[1], values[2]};
    return result->face >= 0 && result->face < cluster->faces.count &&
           hd_face_has_square(cluster, result->face, result->from, result->to);
}

/* The same crossing seen from the face beyond one of its curves, where the walk turns back. */
static turn mirrored(turn at, int curve, const hd_cluster *cluster)
{
    return (turn){hd_face_beyond(cluster, at.face, curve), at.to, at.from};
}

static bool has_crossing(const hd_claim *claim, bool positive, turn at, const hd_cluster *cluster)
{
    const int curves[] = {at.from, at.to};
    for (int i = 0; i < 2; i++)
        if (!hd_face_is_in(cluster, at.face, curves[i]))
            at = mirrored(at, curves[i], cluster);
    return HD_CLAIM_HAS(claim, positive, "crossing", at.face, at.from, at.to);
}

/* The arc from this turn to a crossing with `next`. From beyond, it is walked the other way. */
static bool has_arc(const hd_claim *claim, bool positive, turn at, int next,
                    const hd_cluster *cluster)
{
    if (hd_face_is_in(cluster, at.face, at.to))
        return HD_CLAIM_HAS(claim, positive, "arc", at.face, at.from, at.to, next);
    return HD_CLAIM_HAS(claim, positive, "arc", hd_face_beyond(cluster, at.face, at.to), next,
                        at.to, at.from);
}

/* How many of the arcs that could follow the turn are in the claim. Also says if that is all. */
static int count_arcs(bool *all, const hd_claim *claim, bool positive, turn at,
                      const hd_cluster *cluster)
{
    const hd_ints *borders = &cluster->borders.at[at.face];
    int count = 0;
    *all = true;
    for (int i = 0; i < borders->count; i++) {
        if (!hd_face_has_square(cluster, at.face, at.to, borders->at[i]))
            continue;
        const bool has = has_arc(claim, positive, at, borders->at[i], cluster);
        count += has;
        *all &= has;
    }
    return count;
}

/* An arc follows a turn exactly if the turn occurs. */
static bool follows_from_corner(const hd_claim *claim, turn at, const hd_cluster *cluster)
{
    bool all;
    if (has_crossing(claim, true, at, cluster))
        return count_arcs(&all, claim, false, at, cluster) > 0;
    count_arcs(&all, claim, true, at, cluster);
    return all && has_crossing(claim, false, at, cluster);
}

/* No bounded face is without a vertex, and among several curves each face has a corner. */
static bool follows_from_face(const hd_claim *claim, int face, const hd_cluster *cluster)
{
    if (face > 0 && cluster->zones.at[face] < 0)
        return true;
    const hd_ints *borders = &cluster->borders.at[face];
    for (int i = 0; i < borders->count; i++)
        for (int j = 0; j < borders->count; j++)
            if (hd_face_has_square(cluster, face, borders->at[i], borders->at[j]) &&
                !has_crossing(claim, true, (turn){face, borders->at[i], borders->at[j]}, cluster))
                return false;
    return cluster->edges.count > 1;
}

/* A curve that crosses another enters it somewhere. */
static bool follows_from_entry(const hd_claim *claim, int curve, int other,
                               const hd_cluster *cluster)
{
    for (int face = 0; face < cluster->faces.count; face++)
        if (hd_face_is_in(cluster, face, curve) && hd_face_is_in(cluster, face, other) &&
            hd_face_has_square(cluster, face, other, curve) &&
            !has_crossing(claim, true, (turn){face, other, curve}, cluster))
            return false;
    return hd_ints_search(&cluster->crosses.at[curve], other) >= 0;
}

/* If a face turns both ways between two curves, paths through the four faces join the two crossings
 * and cut the plane into four parts. Each holds an arc of only one of the curves, and a third curve
 * stays within one part. So it does not cross both. */
static bool follows_from_third(const hd_claim *claim, turn at, int third, const hd_cluster *cluster)
{
    return hd_ints_search(&cluster->crosses.at[at.from], third) >= 0 &&
           hd_ints_search(&cluster->crosses.at[at.to], third) >= 0 &&
           has_crossing(claim, false, at, cluster) &&
           has_crossing(claim, false, (turn){at.face, at.to, at.from}, cluster);
}

static bool is_listed(turn at, const hd_term *witness)
{
    for (int i = 3; i < witness->count; i += 3)
        if (witness->values[i] == at.face && witness->values[i + 1] == at.from &&
            witness->values[i + 2] == at.to)
            return true;
    return false;
}

/* The witness is a turn, and then a list of others, round one face or `along` the inner side of one
 * curve. A walk from the first of the list to that turn must leave the list. */
static bool follows_from_cut(const hd_claim *claim, bool along, const hd_cluster *cluster)
{
    const hd_term *witness = &claim->witness;
    turn goal, at;
    if (witness->count < 6 || witness->count % 3 || !read_turn(&goal, witness->values, cluster) ||
        is_listed(goal, witness))
        return false;
    for (int i = 0; i < witness->count; i += 3) {
        if (!read_turn(&at, witness->values + i, cluster) ||
            !(along ? at.to == goal.to && hd_face_is_in(cluster, at.face, at.to)
                    : at.face == goal.face) ||
            (i < 6 && !has_crossing(claim, false, at, cluster)))
            return false;
        const hd_ints *borders = &cluster->borders.at[at.face];
        for (int j = 0; i > 0 && j < borders->count; j++) {
            const turn next = {at.face, at.to, borders->at[j]};
            if (hd_face_has_square(cluster, at.face, at.to, next.to) &&
                !is_listed(along ? mirrored(next, next.to, cluster) : next, witness) &&
                !has_arc(claim, true, at, next.to, cluster))
                return false;
        }
    }
    return true;
}

/* How many different crossings the claim has with this sign. */
static int count_crossings(const hd_claim *claim, bool positive, const hd_cluster *cluster)
{
    hd_map seen = {0};
    const uint64_t curves = (uint64_t)cluster->edges.count;
    for (int i = 0; i < claim->count; i++) {
        const hd_literal *literal = &claim->literals[i];
        turn at;
        if (literal->positive == positive && hd_term_is(&literal->atom, "crossing", 3) &&
            read_turn(&at, literal->atom.values, cluster))
            hd_map_put(&seen,
                       ((uint64_t)at.face * curves + (uint64_t)at.from) * curves + (uint64_t)at.to,
                       i);
    }
    const int count = (int)seen.count;
    hd_map_clear(&seen);
    return count;
}

static bool justify_clause(const hd_claim *claim, void *context, hd_error *why)
{
    (void)why;
    const hd_cluster *cluster = *(const hd_cluster **)context;
    const hd_term *witness = &claim->witness;
    turn at;
    if (hd_term_is(witness, "corner", 3))
        return read_turn(&at, witness->values, cluster) && follows_from_corner(claim, at, cluster);
    if (hd_term_is(witness, "single", 4))
        return read_turn(&at, witness->values, cluster) &&
               follows_from_third(claim, at, witness->values[3], cluster);
    if (hd_term_is(witness, "face", 1))
        return hd_term_below(witness, 0, cluster->faces.count) &&
               follows_from_face(claim, witness->values[0], cluster);
    if (hd_term_is(witness, "enters", 2))
        return hd_term_below(witness, 0, cluster->edges.count) &&
               follows_from_entry(claim, witness->values[0], witness->values[1], cluster);
    if (hd_term_is(witness, "sphere", 0))
        return count_crossings(claim, false, cluster) > cluster->faces.count - 2;
    const bool along = hd_term_is(witness, "along", -1);
    return (along || hd_term_is(witness, "round", -1)) && follows_from_cut(claim, along, cluster);
}

static bool justify_bound(const hd_claim *claim, void *context, hd_error *why)
{
    (void)why;
    const hd_cluster *cluster = *(const hd_cluster **)context;
    if (hd_term_is(&claim->witness, "sphere", 0))
        return claim->bound >= cluster->faces.count - 2 &&
               count_crossings(claim, true, cluster) == claim->count;
    turn at;
    bool all;
    return hd_term_is(&claim->witness, "corner", 3) &&
           read_turn(&at, claim->witness.values, cluster) && claim->bound >= 1 &&
           count_arcs(&all, claim, true, at, cluster) == claim->count;
}

hd_answer hd_check_no_gluing(const json_t *refutation, const hd_cluster *cluster, hd_budget *budget,
                             hd_error *why)
{
    const hd_rules rules = {justify_clause, justify_bound, (void *)&cluster};
    return hd_refutation_check(refutation, &rules, budget, why);
}
