/* A clause about at most four points is judged by trying all ways to place them. With the points
 * in the order of the sweep, the four turns settle every atom. Shear the first and the last point
 * to height 0. Each turn is then a linear function of the two other heights, and their four zero
 * lines cut that plane into 17 cells, in the same way whatever the distances in the sweep.
 *
 * The clauses with "first" hold once the sweep's point at infinity is put next to a corner of the
 * convex hull: the sweep then meets the points in the order in which the corner sees them. */
#include "check/geometry/order_type.h"

enum { MOST_POINTS = 4, MOST_LITERALS = 8 };

typedef enum { BEFORE, MIDDLE, LEFT, COLLINEAR, FLATTER, ATOM_KINDS } atom_kind;
static const char *const atom_names[] = {"before", "middle", "left", "collinear", "flatter"};

/* The heights of the second and third point, for one half of the cells; the rest are negatives. */
static const int heights[][2] = {{0, 0}, {1, 0}, {3, 1}, {2, 1}, {1, 1},
                                 {1, 2}, {1, 3}, {0, 1}, {-1, 1}};

typedef struct {
    atom_kind kind;
    bool positive;
    int at[3]; /* places in the clause's list of points */
} small_literal;

typedef struct {
    small_literal literals[MOST_LITERALS];
    int count;
    int points[MOST_POINTS], point_count;
} small_clause;

static bool add_literal(small_clause *clause, const hd_literal *literal, int point_count)
{
    int kind = 0;
    while (kind < ATOM_KINDS &&
           !hd_term_is(&literal->atom, atom_names[kind], kind == BEFORE ? 2 : 3))
        kind++;
    if (kind == ATOM_KINDS || clause->count == MOST_LITERALS ||
        !hd_term_below(&literal->atom, 0, point_count) || !hd_term_distinct(&literal->atom, 0))
        return false;
    small_literal *added = &clause->literals[clause->count++];
    *added = (small_literal){.kind = (atom_kind)kind, .positive = literal->positive};
    for (int i = 0; i < literal->atom.count; i++) {
        int place = 0;
        while (place < clause->point_count && clause->points[place] != literal->atom.values[i])
            place++;
        if (place == MOST_POINTS)
            return false;
        clause->points[place] = literal->atom.values[i];
        clause->point_count = HD_MAX(clause->point_count, place + 1);
        added->at[i] = place;
    }
    return true;
}

/* Point i is at (x[i], y[x[i]]). */
static bool is_true(const small_literal *literal, const int *x, const int *y)
{
    const int a = x[literal->at[0]], b = x[literal->at[1]], c = x[literal->at[2]];
    const int turn = (b - a) * (y[c] - y[a]) - (c - a) * (y[b] - y[a]);
    const bool values[] = {[BEFORE] = a<b, [MIDDLE] = (a < b) == (b < c), [LEFT] = turn> 0,
                           [COLLINEAR] = turn == 0,
                           [FLATTER] = turn * (b - a) * (c - a) > 0};
    return values[literal->kind] == literal->positive;
}

static bool holds_at_all_heights(const small_clause *clause, const int *x)
{
    for (int cell = 1; cell < 2 * HD_LENGTH(heights); cell++) {
        const int sign = cell % 2 ? 1 : -1;
        const int y[MOST_POINTS] = {0, sign * heights[cell / 2][0], sign * heights[cell / 2][1], 0};
        int i = 0;
        while (i < clause->count && !is_true(&clause->literals[i], x, y))
            i++;
        if (i == clause->count)
            return false;
    }
    return true;
}

static bool always_holds(const hd_claim *claim, int point_count)
{
    small_clause clause = {0};
    for (int i = 0; i < claim->count; i++)
        if (!add_literal(&clause, &claim->literals[i], point_count))
            return false;
    for (int a = 0; a < MOST_POINTS; a++)
        for (int b = 0; b < MOST_POINTS; b++)
            for (int c = 0; c < MOST_POINTS; c++)
                if (a != b && a != c && b != c &&
                    !holds_at_all_heights(&clause, (const int[]){a, b, c, 6 - a - b - c}))
                    return false;
    return true;
}

bool hd_is_triple_literal(const hd_literal *literal, bool positive, const char *name,
                          int point_count)
{
    return literal->positive == positive && hd_term_is(&literal->atom, name, 3) &&
           hd_term_below(&literal->atom, 0, point_count) && hd_term_distinct(&literal->atom, 0);
}

static bool has_rotation(const hd_claim *claim, bool positive, const char *name, int a, int b,
                         int c)
{
    return HD_CLAIM_HAS(claim, positive, name, a, b, c) ||
           HD_CLAIM_HAS(claim, positive, name, b, c, a) ||
           HD_CLAIM_HAS(claim, positive, name, c, a, b);
}

bool hd_claim_has_left(const hd_claim *claim, bool positive, int a, int b, int c)
{
    return has_rotation(claim, positive, "left", a, b, c);
}

bool hd_claim_has_collinear(const hd_claim *claim, bool positive, int a, int b, int c)
{
    return has_rotation(claim, positive, "collinear", a, b, c) ||
           has_rotation(claim, positive, "collinear", a, c, b);
}

static bool has_before(const hd_claim *claim, int a, int b)
{
    return HD_CLAIM_HAS(claim, true, "before", a, b) || HD_CLAIM_HAS(claim, false, "before", b, a);
}

/* Either `a` is first or another is before it. */
static bool defines_first(const hd_claim *claim, int a, int point_count)
{
    for (int b = 0; b < point_count; b++)
        if (b != a && !has_before(claim, b, a))
            return false;
    return true;
}

/* If `a` is first, and b before c, then a, c, b do not turn left. */
static bool sees_in_order(const hd_claim *claim, int a, int point_count)
{
    for (int i = 0; i < claim->count; i++) {
        if (!hd_is_triple_literal(&claim->literals[i], false, "left", point_count))
            continue;
        const int *v = claim->literals[i].atom.values;
        for (int k = 0; k < 3; k++)
            if (v[k] == a && has_before(claim, v[(k + 1) % 3], v[(k + 2) % 3]))
                return true;
        return false;
    }
    return false;
}

bool hd_check_order_claim(const hd_claim *claim, int point_count)
{
    if (!hd_term_is(&claim->witness, "order", 0))
        return false;
    for (int i = 0; i < claim->count; i++) {
        const hd_literal *literal = &claim->literals[i];
        if (hd_term_is(&literal->atom, "first", 1) && hd_term_below(&literal->atom, 0, point_count))
            return (literal->positive ? defines_first
                                      : sees_in_order)(claim, literal->atom.values[0], point_count);
    }
    return always_holds(claim, point_count);
}

bool hd_check_corner_claim(const hd_claim *claim, int p, int q)
{
    if (!hd_term_is(&claim->witness, "corner", 1) || p == q)
        return false;
    const int v = claim->witness.values[0];
    return v != p &&
           (has_before(claim, p, v) || (v != q && hd_claim_has_left(claim, false, p, v, q)));
}
