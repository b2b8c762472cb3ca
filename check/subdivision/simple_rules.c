#include "check/subdivision/rules.h"

#include "base/map.h"
#include "check/geometry/kuratowski.h"

static bool has_edge(const hd_claim *claim, bool positive, int u, int v)
{
    return HD_CLAIM_HAS(claim, positive, "edge", HD_MIN(u, v), HD_MAX(u, v));
}

static bool has_triangle(const hd_claim *claim, bool positive, int u, int v, int w)
{
    int corners[] = {u, v, w};
    qsort(corners, 3, sizeof *corners, hd_int_compare);
    return hd_claim_has(claim, positive, "triangle", corners, 3);
}

/* A face of K has its sides in K. */
bool hd_rule_side(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    for (int i = 0; claim->count == 2 && i < 2; i++) {
        const int *at = claim->literals[i].atom.values;
        if (hd_literal_is_simplex(&claim->literals[i], false, 3, facts))
            return has_edge(claim, true, at[0], at[1]) || has_edge(claim, true, at[0], at[2]) ||
                   has_edge(claim, true, at[1], at[2]);
    }
    return false;
}

/* In a triangulation of four or more vertices, the two faces at an edge have different corners. */
bool hd_rule_flank(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    const int n = facts->all_vertices.count;
    hd_graph denied = hd_claimed_edges(claim, false, facts);
    const bool applies = facts->asked == HD_REGIONS_CONNECTED && n >= 4 && denied.edges.count == 1;
    int missing = 0;
    for (int w = 0; applies && w < n && missing <= 1; w++) {
        const hd_edge edge = denied.edges.at[0];
        missing += w != edge.u && w != edge.v && !has_triangle(claim, true, edge.u, edge.v, w);
    }
    hd_graph_clear(&denied);
    return applies && missing <= 1;
}

/* Three places with one to three corners in rising order, and then -1. Returns how many. */
static int count_corners(const int *simplex)
{
    int corners = 0;
    while (corners < 3 && simplex[corners] > (corners ? simplex[corners - 1] : -1))
        corners++;
    for (int i = corners; i < 3; i++)
        if (simplex[i] != -1)
            return 0;
    return corners;
}

static bool is_within(const int *part, int part_corners, const int *whole, int whole_corners)
{
    int shared = 0;
    for (int i = 0; i < part_corners; i++)
        for (int j = 0; j < whole_corners; j++)
            shared += part[i] == whole[j];
    return shared == part_corners;
}

/* Whether the simplex is in K if the clause is false. */
static bool is_assumed(const int *simplex, int corners, const hd_claim *claim,
                       const hd_subdivision_facts *facts)
{
    for (int i = 0; i < claim->count; i++)
        for (int size = 2; size <= 3; size++)
            if (hd_literal_is_simplex(&claim->literals[i], false, size, facts) &&
                is_within(simplex, corners, claim->literals[i].atom.values, size))
                return true;
    return false;
}

/* The place in the witness at which this simplex first stands. */
static int first_place(const int *values, int place)
{
    int first = 0;
    while (values[first] != values[place] || values[first + 1] != values[place + 1] ||
           values[first + 2] != values[place + 2])
        first += 3;
    return first;
}

/* The barycentric subdivision of K is plane: it joins each simplex to those that hold it. The
 * witness lists such pairs, and they form a subdivision of K5 or K3,3. */
bool hd_rule_barycentric(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    const int *values = claim->witness.values;
    hd_edges joins = {0};
    bool holds = claim->witness.count % 6 == 0;
    for (int i = 0; holds && i < claim->witness.count; i += 6) {
        const int part = count_corners(values + i), whole = count_corners(values + i + 3);
        holds = part > 0 && part < whole && is_within(values + i, part, values + i + 3, whole) &&
                is_assumed(values + i + 3, whole, claim, facts);
        HD_PUSH(&joins, (hd_edge){first_place(values, i), first_place(values, i + 3)});
    }
    holds = holds && hd_check_kuratowski(NULL, &joins, NULL);
    HD_CLEAR(&joins);
    return holds;
}

/* The witness is a centre, a neighbour, and a cycle whose triangles close round the centre. */
bool hd_rule_whisker(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    const hd_term *witness = &claim->witness;
    const int length = witness->count - 2;
    if (length < 3 || !hd_term_below(witness, 0, facts->all_vertices.count) ||
        !hd_term_distinct(witness, 0))
        return false;
    const int centre = witness->values[0], *cycle = witness->values + 2;
    for (int i = 0; i < length; i++)
        if (!has_triangle(claim, false, centre, cycle[i], cycle[(i + 1) % length]))
            return false;
    return has_edge(claim, false, centre, witness->values[1]);
}

/* Toggles the key's parity, and returns by how much the number of odd keys has grown. */
static int toggle(hd_map *parities, uint64_t key)
{
    const bool was_odd = hd_map_get(parities, key) == 1;
    hd_map_put(parities, key, !was_odd);
    return was_odd ? -1 : 1;
}

/* Faces of a triangulation with each edge in an even number are all its faces, but K lacks those
 * at the outer white. */
bool hd_rule_sphere(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    hd_lists faces = {0};
    for (int i = 0; i < claim->count; i++)
        if (hd_literal_is_simplex(&claim->literals[i], false, 3, facts))
            HD_PUSH(&faces, hd_ints_from(claim->literals[i].atom.values, 3));
    HD_SORT(&faces, hd_ints_compare);
    hd_map parities = {0};
    int odd_edges = 0;
    for (int i = 0; i < faces.count; i++) {
        const bool repeated = i > 0 && hd_ints_compare(&faces.at[i - 1], &faces.at[i]) == 0;
        for (int c = 0; !repeated && c < 3; c++)
            odd_edges +=
                toggle(&parities, hd_pair_key(faces.at[i].at[c], faces.at[i].at[(c + 1) % 3]));
    }
    const bool holds = facts->asked >= HD_REGIONS_SIMPLE && faces.count > 0 && odd_edges == 0;
    hd_map_clear(&parities);
    hd_lists_clear(&faces);
    return holds;
}

/* Whether the forbidden edges lie in the set, meet each vertex an even number of times, and have
 * an odd number in the slit. */
static bool cycle_crosses(const hd_claim *claim, const hd_subdivision_facts *facts,
                          const hd_ints *set, const hd_map *slit)
{
    hd_graph cycle = hd_claimed_edges(claim, false, facts);
    hd_map parities = {0};
    int odd_vertices = 0, crossings = 0;
    bool inside = true;
    for (int i = 0; i < cycle.edges.count; i++) {
        const hd_edge edge = cycle.edges.at[i];
        inside = inside && hd_ints_search(set, edge.u) >= 0 && hd_ints_search(set, edge.v) >= 0;
        odd_vertices += toggle(&parities, (uint64_t)edge.u);
        odd_vertices += toggle(&parities, (uint64_t)edge.v);
        crossings += hd_map_get(slit, hd_pair_key(edge.u, edge.v)) == 0;
    }
    hd_map_clear(&parities);
    hd_graph_clear(&cycle);
    return inside && odd_vertices == 0 && crossings % 2 == 1;
}

/* The witness is a set and some pairs, the slit. A cycle in the set is the sum, modulo 2, of the
 * rims of faces in the set. If it has an odd number of the slit's pairs, so has one of these. */
bool hd_rule_hole(const hd_claim *claim, const hd_subdivision_facts *facts)
{
    const hd_term *witness = &claim->witness;
    const hd_ints *set = hd_witnessed_set(claim, facts);
    if (facts->asked < HD_REGIONS_SIMPLE || !set || witness->count % 2 == 0 ||
        !hd_term_below(witness, 1, facts->all_vertices.count))
        return false;
    hd_map slit = {0};
    for (int i = 1; i < witness->count; i += 2)
        hd_map_put(&slit, hd_pair_key(witness->values[i], witness->values[i + 1]), 0);
    bool holds = cycle_crosses(claim, facts, set, &slit);
    for (int i = 1; i < witness->count; i += 2) {
        const int u = witness->values[i], v = witness->values[i + 1];
        for (int j = 0; holds && j < set->count; j++) {
            const int w = set->at[j];
            const bool odd =
                hd_map_get(&slit, hd_pair_key(u, w)) == hd_map_get(&slit, hd_pair_key(v, w));
            holds = w == u || w == v || !odd || has_triangle(claim, true, u, v, w);
        }
    }
    hd_map_clear(&slit);
    return holds;
}
