#include "check/segments/lemma.h"

#include "check/geometry/order_type.h"
#include "check/lines/case_tree.h"

typedef uint64_t points; /* a bit each */

/* What is known of the line through each two points. */
typedef struct {
    int count;
    points on[HD_LEMMA_MOST_POINTS][HD_LEMMA_MOST_POINTS];
    points off[HD_LEMMA_MOST_POINTS][HD_LEMMA_MOST_POINTS];
} knowledge;

static points bit(int point)
{
    return (points)1 << point;
}

static int place_of(const hd_term *witness, int point)
{
    for (int i = 0; i < witness->count; i++)
        if (witness->values[i] == point)
            return i;
    return -1;
}

static void note(points (*table)[HD_LEMMA_MOST_POINTS], int a, int b, int c)
{
    table[a][b] = table[b][a] |= bit(c);
    table[a][c] = table[c][a] |= bit(b);
    table[b][c] = table[c][b] |= bit(a);
}

static void suppose_false(knowledge *known, const hd_claim *claim, const hd_literal *literal,
                          int point_count)
{
    const bool on = hd_is_triple_literal(literal, false, "collinear", point_count);
    if (!on && !hd_is_triple_literal(literal, true, "collinear", point_count) &&
        !hd_is_triple_literal(literal, false, "left", point_count))
        return;
    const int *v = literal->atom.values;
    const int a = place_of(&claim->witness, v[0]), b = place_of(&claim->witness, v[1]);
    const int c = place_of(&claim->witness, v[2]);
    if (a >= 0 && b >= 0 && c >= 0)
        note(on ? known->on : known->off, a, b, c);
}

/* The line ac is the line ab. Returns whether that was news. */
static bool share_line(knowledge *known, int a, int b, int c)
{
    const points others = ~(bit(a) | bit(c));
    const points on = known->on[a][b] & ~known->on[a][c] & others;
    const points off = known->off[a][b] & ~known->off[a][c] & others;
    for (int d = 0; d < known->count && (on | off); d++) {
        if (on & bit(d))
            note(known->on, a, c, d);
        if (off & bit(d))
            note(known->off, a, c, d);
    }
    return on | off;
}

static void draw_consequences(knowledge *known)
{
    for (bool changed = true; changed;) {
        changed = false;
        for (int a = 0; a < known->count; a++)
            for (int b = 0; b < known->count; b++)
                for (int c = 0; c < known->count; c++)
                    if (known->on[a][b] & bit(c))
                        changed |= share_line(known, a, b, c);
    }
}

static bool is_collinear(const void *context, const int triple[3])
{
    return ((const knowledge *)context)->on[triple[0]][triple[1]] & bit(triple[2]);
}

static bool is_apart(const void *context, const int triple[3])
{
    return ((const knowledge *)context)->off[triple[0]][triple[1]] & bit(triple[2]);
}

hd_answer hd_check_realisation_lemma(const hd_claim *claim, int point_count, hd_budget *budget,
                                     hd_error *why)
{
    const hd_term *witness = &claim->witness;
    const json_t *steps = json_object_get(claim->data, "steps");
    if (!steps || witness->count > HD_LEMMA_MOST_POINTS ||
        !hd_term_below(witness, 0, point_count) || !hd_term_distinct(witness, 0))
        return HD_NO;
    knowledge *known = HD_NEW(knowledge, 1);
    known->count = witness->count;
    for (int i = 0; i < claim->count; i++)
        suppose_false(known, claim, &claim->literals[i], point_count);
    draw_consequences(known);
    const hd_point_conditions conditions = {known->count, is_collinear, is_apart, known};
    const hd_answer answer = hd_case_tree_check(steps, &conditions, budget, why);
    free(known);
    return answer;
}
