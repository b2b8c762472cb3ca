#include "encode/euler/formula.h"

#include "encode/cnf/witness.h"

/* A counter has a variable for each crossing and each value. Beyond this it would swamp the rest.
 */
enum { LARGEST_EAGER_COUNTER = 200000 };

static void name_variables(hd_cnf *cnf, const hd_crossings *crossings)
{
    const hd_corner *corners = crossings->corners.at;
    for (int c = 0; c < crossings->corners.count; c += 4)
        HD_NAME(cnf, hd_crossing_variable(crossings, c), "crossing", corners[c].face,
                corners[c].from, corners[c].to);
    for (int arc = 0; arc < crossings->arcs.count; arc++) {
        const hd_corner start = corners[crossings->arcs.at[arc].start];
        HD_NAME(cnf, hd_arc_variable(crossings, arc), "arc", start.face, start.from, start.to,
                corners[crossings->arcs.at[arc].end].to);
    }
}

/* One arc leaves each corner of a chosen crossing, and none leaves any other. */
static void encode_corner(hd_cnf *cnf, const hd_crossings *crossings, int corner)
{
    const hd_corner at = crossings->corners.at[corner];
    const int chosen = hd_crossing_variable(crossings, corner);
    hd_ints arcs = {0};
    for (int i = 0; i < crossings->leaving.at[corner].count; i++)
        HD_PUSH(&arcs, hd_arc_variable(crossings, crossings->leaving.at[corner].at[i]));
    HD_WITNESS(cnf, "corner", at.face, at.from, at.to);
    hd_cnf_literal(cnf, -chosen);
    hd_cnf_clause(cnf, arcs.at, arcs.count);
    for (int i = 0; i < arcs.count; i++)
        HD_CLAUSE(cnf, -arcs.at[i], chosen);
    hd_cnf_at_most(cnf, arcs.at, arcs.count, 1);
    HD_CLEAR(&arcs);
}

static void encode_face(hd_cnf *cnf, const hd_crossings *crossings, int face)
{
    HD_WITNESS(cnf, "face", face);
    if (face > 0 && crossings->cluster->zones.at[face] < 0) {
        hd_cnf_end_clause(cnf);
    } else if (crossings->cluster->edges.count > 1) {
        for (int i = 0; i < crossings->rings.at[face].count; i++)
            hd_cnf_literal(cnf, hd_crossing_variable(crossings, crossings->rings.at[face].at[i]));
        hd_cnf_end_clause(cnf);
    }
}

/* A curve enters each curve that it crosses. */
static void encode_entries(hd_cnf *cnf, const hd_crossings *crossings, int curve)
{
    const hd_cluster *cluster = crossings->cluster;
    const hd_ints *ring = &crossings->rings.at[cluster->faces.count + curve];
    for (int i = 0; i < cluster->crosses.at[curve].count; i++) {
        const int other = cluster->crosses.at[curve].at[i];
        HD_WITNESS(cnf, "enters", curve, other);
        for (int j = 0; j < ring->count; j++)
            if (ring->at[j] % 4 == 0 && crossings->corners.at[ring->at[j]].from == other)
                hd_cnf_literal(cnf, hd_crossing_variable(crossings, ring->at[j]));
        hd_cnf_end_clause(cnf);
    }
}

/* Two crossings with the same four faces would part the curves that cross one of their two curves
 * from those that cross the other. Without this, most models are heaps of two-curve diagrams. */
static void encode_single(hd_cnf *cnf, const hd_crossings *crossings, int corner)
{
    const hd_corner at = crossings->corners.at[corner];
    const hd_lists *crosses = &crossings->cluster->crosses;
    for (int i = 0; at.from < at.to && i < crosses->at[at.from].count; i++) {
        const int third = crosses->at[at.from].at[i];
        if (hd_ints_search(&crosses->at[at.to], third) < 0)
            continue;
        const int twin = hd_corner_find(crossings, (hd_corner){at.face, at.to, at.from});
        HD_WITNESS(cnf, "single", at.face, at.from, at.to, third);
        HD_CLAUSE(cnf, -hd_crossing_variable(crossings, corner),
                  -hd_crossing_variable(crossings, twin));
        return;
    }
}

/* Euler's formula: with more crossings, the faces would make a surface with handles. */
static void encode_count(hd_cnf *cnf, const hd_crossings *crossings)
{
    hd_ints all = {0};
    for (int c = 0; c < crossings->corners.count; c += 4)
        HD_PUSH(&all, hd_crossing_variable(crossings, c));
    hd_cnf_witness(cnf, "sphere", NULL, 0);
    hd_cnf_at_most(cnf, all.at, all.count, crossings->cluster->faces.count - 2);
    HD_CLEAR(&all);
}

static bool counts_at_once(const hd_crossings *crossings)
{
    return (int64_t)crossings->cluster->faces.count * (crossings->corners.count / 4) <=
           LARGEST_EAGER_COUNTER;
}

void hd_encode_gluing(hd_cnf *cnf, hd_crossings *crossings)
{
    crossings->first = hd_cnf_variables(cnf, crossings->corners.count / 4 + crossings->arcs.count);
    cnf->too_large |= !crossings->complete;
    if (cnf->too_large)
        return;
    name_variables(cnf, crossings);
    for (int corner = 0; corner < crossings->corners.count; corner++)
        encode_corner(cnf, crossings, corner);
    for (int corner = 0; corner < crossings->corners.count; corner += 4)
        encode_single(cnf, crossings, corner);
    for (int face = 0; face < crossings->cluster->faces.count; face++)
        encode_face(cnf, crossings, face);
    for (int curve = 0; curve < crossings->cluster->edges.count; curve++)
        encode_entries(cnf, crossings, curve);
    if (counts_at_once(crossings))
        encode_count(cnf, crossings);
}

/* If a corner of the cycle is chosen, and one beyond it, then an arc leaves the cycle's corners. */
static void encode_cut(hd_cnf *cnf, const hd_crossings *crossings, int ring, const hd_ints *cycle,
                       int beyond)
{
    hd_ints witness = {0};
    for (int i = -1; i < cycle->count; i++) {
        const hd_corner corner = crossings->corners.at[i < 0 ? beyond : cycle->at[i]];
        HD_PUSH(&witness, corner.face);
        HD_PUSH(&witness, corner.from);
        HD_PUSH(&witness, corner.to);
    }
    hd_cnf_witness(cnf, ring < crossings->cluster->faces.count ? "round" : "along", witness.at,
                   witness.count);
    HD_CLEAR(&witness);
    hd_cnf_literal(cnf, -hd_crossing_variable(crossings, beyond));
    hd_cnf_literal(cnf, -hd_crossing_variable(crossings, cycle->at[0]));
    for (int i = 0; i < cycle->count; i++) {
        const hd_ints *arcs = &crossings->leaving.at[cycle->at[i]];
        for (int j = 0; j < arcs->count; j++)
            if (hd_ints_search(cycle, hd_ring_next(crossings, ring, cycle->at[i], arcs->at[j])) < 0)
                hd_cnf_literal(cnf, hd_arc_variable(crossings, arcs->at[j]));
    }
    hd_cnf_end_clause(cnf);
}

static bool cut_ring(hd_cnf *cnf, const hd_crossings *crossings, int ring, const bool *model)
{
    const hd_ints *corners = &crossings->rings.at[ring];
    bool *seen = HD_NEW(bool, corners->count);
    hd_lists cycles = {0};
    for (int i = 0; i < corners->count; i++) {
        if (seen[i] || !model[hd_crossing_variable(crossings, corners->at[i])])
            continue;
        hd_ints cycle = {0};
        for (int c = corners->at[i]; !seen[hd_ints_search(corners, c)];
             c = hd_ring_next(crossings, ring, c, hd_arc_taken(crossings, c, model))) {
            seen[hd_ints_search(corners, c)] = true;
            HD_PUSH(&cycle, c);
        }
        hd_ints_make_set(&cycle);
        HD_PUSH(&cycles, cycle);
    }
    const bool split = cycles.count > 1;
    for (int i = 0; split && i < cycles.count; i++)
        encode_cut(cnf, crossings, ring, &cycles.at[i], cycles.at[(i + 1) % cycles.count].at[0]);
    hd_lists_clear(&cycles);
    free(seen);
    return split;
}

static bool cut_handles(hd_cnf *cnf, const hd_crossings *crossings, const bool *model)
{
    const int most = crossings->cluster->faces.count - 2;
    hd_ints denied = {0};
    for (int c = 0; c < crossings->corners.count && denied.count <= most; c += 4)
        if (model[hd_crossing_variable(crossings, c)])
            HD_PUSH(&denied, -hd_crossing_variable(crossings, c));
    const bool excess = denied.count > most;
    if (excess) {
        hd_cnf_witness(cnf, "sphere", NULL, 0);
        hd_cnf_clause(cnf, denied.at, denied.count);
    }
    HD_CLEAR(&denied);
    return excess;
}

bool hd_encode_gluing_faults(hd_cnf *cnf, const hd_crossings *crossings, const bool *model)
{
    bool split = false;
    for (int ring = 0; ring < crossings->rings.count; ring++)
        split |= cut_ring(cnf, crossings, ring, model);
    return split || cut_handles(cnf, crossings, model);
}

/* `condition` implies that the binary number from variable `low` on is below that from `high`. */
static void encode_less(hd_cnf *cnf, int condition, int low, int high, int bits)
{
    for (int i = 0; i < bits; i++) {
        const int later = hd_cnf_variables(cnf, 1); /* a later place must decide */
        HD_CLAUSE(cnf, -condition, -(low + i), high + i);
        HD_CLAUSE(cnf, -condition, -(low + i), later);
        HD_CLAUSE(cnf, -condition, high + i, later);
        condition = later;
    }
    HD_CLAUSE(cnf, -condition);
}

/* Ranks rise along every arc that does not lead to the root, so every cycle holds the root. */
static void encode_one_cycle(hd_cnf *cnf, const hd_crossings *crossings, int ring)
{
    const hd_ints *corners = &crossings->rings.at[ring];
    int bits = 1;
    while (1 << bits < corners->count)
        bits++;
    const int ranks = hd_cnf_variables(cnf, bits * corners->count);
    int *roots = HD_NEW(int, corners->count);
    for (int i = 0; i < corners->count; i++)
        roots[i] = hd_cnf_variables(cnf, 1);
    hd_cnf_at_most(cnf, roots, corners->count, 1);
    for (int i = 0; i < corners->count && !cnf->too_large; i++) {
        const hd_ints *arcs = &crossings->leaving.at[corners->at[i]];
        for (int j = 0; j < arcs->count; j++) {
            const int next =
                hd_ints_search(corners, hd_ring_next(crossings, ring, corners->at[i], arcs->at[j]));
            const int rises = hd_cnf_variables(cnf, 1);
            HD_CLAUSE(cnf, -hd_arc_variable(crossings, arcs->at[j]), roots[next], rises);
            encode_less(cnf, rises, ranks + bits * i, ranks + bits * next, bits);
        }
    }
    free(roots);
}

void hd_encode_gluing_sphere(hd_cnf *cnf, const hd_crossings *crossings)
{
    for (int ring = 0; ring < crossings->rings.count && !cnf->too_large; ring++)
        encode_one_cycle(cnf, crossings, ring);
    if (!counts_at_once(crossings))
        encode_count(cnf, crossings);
}
