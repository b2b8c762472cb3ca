/* Sweep the plane from left to right, in a direction in which no two points tie. Then the lines
 * from a point to all others have slopes, and the slope of ab is below that of ac exactly when
 * a, b, c turn left and a is not swept between b and c, or they turn right and it is. The axioms
 * only say that the sweep is an order and that the slopes at each point are an order with ties.
 * These are the Grassmann-Pluecker relations that hold the sweep's point at infinity; they take
 * four points at a time where the usual axioms take five, and need no case for rank 2.
 *
 * A projective map that sends no point of the convex hull to infinity keeps turns and middles.
 * One such map puts the sweep's point at infinity next to a corner of the hull. So we may ask that
 * the first point sees the others in the order of the sweep, which leaves an order type only a
 * few models. */
#include "encode/algebra/chirotope.h"

#include "encode/cnf/witness.h"

/* The variables of a triple. There is a middle for each of its points, and two slopes. */
enum { LEFT, RIGHT, COLLINEAR, MIDDLE, SLOPE = MIDDLE + 3, TRIPLE_VARIABLES = SLOPE + 6 };

static int pairs_below(int count)
{
    return count * (count - 1) / 2;
}

static int triples_below(int count)
{
    return count * (count - 1) * (count - 2) / 6;
}

int hd_chirotope_before(const hd_chirotope *chirotope, int a, int b)
{
    return a < b ? chirotope->first_pair + pairs_below(b) + a
                 : -(chirotope->first_pair + pairs_below(a) + b);
}

static int triple_variables(const hd_chirotope *chirotope, int a, int b, int c)
{
    const int low = HD_MIN(a, HD_MIN(b, c)), high = HD_MAX(a, HD_MAX(b, c));
    const int index = triples_below(high) + pairs_below(a + b + c - low - high) + low;
    return chirotope->first_triple + TRIPLE_VARIABLES * index;
}

int hd_chirotope_positive(const hd_chirotope *chirotope, int a, int b, int c)
{
    const int inversions = (a > b) + (a > c) + (b > c);
    return triple_variables(chirotope, a, b, c) + (inversions % 2 ? RIGHT : LEFT);
}

int hd_chirotope_collinear(const hd_chirotope *chirotope, int a, int b, int c)
{
    return triple_variables(chirotope, a, b, c) + COLLINEAR;
}

int hd_chirotope_middle(const hd_chirotope *chirotope, int a, int b, int c)
{
    return triple_variables(chirotope, a, b, c) + MIDDLE + (b > a) + (b > c);
}

/* The slope of ab is below that of ac. */
static int flatter(const hd_chirotope *chirotope, int a, int b, int c)
{
    return triple_variables(chirotope, a, b, c) + SLOPE + 2 * ((a > b) + (a > c)) + (b > c);
}

int hd_chirotope_turn(const hd_chirotope *chirotope, const bool *model, int a, int b, int c)
{
    return model[hd_chirotope_positive(chirotope, a, b, c)] -
           model[hd_chirotope_positive(chirotope, a, c, b)];
}

static void encode_exactly_one(hd_cnf *cnf, int first)
{
    HD_CLAUSE(cnf, first, first + 1, first + 2);
    HD_CLAUSE(cnf, -first, -(first + 1));
    HD_CLAUSE(cnf, -first, -(first + 2));
    HD_CLAUSE(cnf, -(first + 1), -(first + 2));
}

/* In the words of check/geometry/order_type.h. Called for all six orders of a triple. */
static void name_triple(hd_cnf *cnf, const hd_chirotope *chirotope, int a, int b, int c)
{
    HD_NAME(cnf, flatter(chirotope, a, b, c), "flatter", a, b, c);
    if (a < c)
        HD_NAME(cnf, hd_chirotope_middle(chirotope, a, b, c), "middle", a, b, c);
    if (a < b && a < c)
        HD_NAME(cnf, hd_chirotope_positive(chirotope, a, b, c), "left", a, b, c);
    if (a < b && b < c)
        HD_NAME(cnf, hd_chirotope_collinear(chirotope, a, b, c), "collinear", a, b, c);
}

/* Called for all six orders of a triple. A cycle in the sweep would make three middles. */
static void encode_triple(hd_cnf *cnf, const hd_chirotope *chirotope, int a, int b, int c)
{
    const int left = hd_chirotope_positive(chirotope, a, b, c);
    const int right = hd_chirotope_positive(chirotope, a, c, b);
    const int middle = hd_chirotope_middle(chirotope, b, a, c);
    const int slope = flatter(chirotope, a, b, c);
    const int ba = hd_chirotope_before(chirotope, b, a), ac = hd_chirotope_before(chirotope, a, c);
    HD_CLAUSE(cnf, -ba, -ac, middle);
    HD_CLAUSE(cnf, -middle, -ba, ac);
    HD_CLAUSE(cnf, -middle, ba, -ac);

    HD_CLAUSE(cnf, middle, -left, slope);
    HD_CLAUSE(cnf, middle, left, -slope);
    HD_CLAUSE(cnf, -middle, -right, slope);
    HD_CLAUSE(cnf, -middle, right, -slope);

    /* Implied, but they let the slopes propagate before the sweep is known. */
    const int collinear = hd_chirotope_collinear(chirotope, a, b, c);
    HD_CLAUSE(cnf, -collinear, -slope);
    if (b < c) {
        HD_CLAUSE(cnf, -slope, -flatter(chirotope, a, c, b));
        HD_CLAUSE(cnf, collinear, slope, flatter(chirotope, a, c, b));
    }
}

/* If ab is flatter than ac, any third line is steeper than the one or flatter than the other. */
static void encode_slope_order(hd_cnf *cnf, const hd_chirotope *chirotope, int a, int b, int c)
{
    const int slope = flatter(chirotope, a, b, c);
    for (int d = 0; d < chirotope->count; d++)
        if (d != a && d != b && d != c)
            HD_CLAUSE(cnf, -slope, flatter(chirotope, a, b, d), flatter(chirotope, a, d, c));
}

/* If `a` comes first, it sees the others in the order of the sweep. */
static void encode_sweep_from(hd_cnf *cnf, const hd_chirotope *chirotope, int a)
{
    const int first = hd_cnf_variables(cnf, 1);
    HD_NAME(cnf, first, "first", a);
    for (int b = a + 1; b < chirotope->count; b++)
        HD_NAME(cnf, hd_chirotope_before(chirotope, a, b), "before", a, b);
    hd_cnf_literal(cnf, first);
    for (int b = 0; b < chirotope->count; b++)
        if (b != a)
            hd_cnf_literal(cnf, hd_chirotope_before(chirotope, b, a));
    hd_cnf_end_clause(cnf);
    for (int b = 0; b < chirotope->count; b++)
        for (int c = 0; c < chirotope->count; c++)
            if (b != a && c != a && b != c)
                HD_CLAUSE(cnf, -first, -hd_chirotope_before(chirotope, b, c),
                          -hd_chirotope_positive(chirotope, a, c, b));
}

void hd_chirotope_encode(hd_chirotope *chirotope, hd_cnf *cnf, int count)
{
    *chirotope = (hd_chirotope){.count = count};
    if (count > HD_CHIROTOPE_MOST_POINTS) {
        cnf->too_large = true;
        return;
    }
    chirotope->first_pair = hd_cnf_variables(cnf, pairs_below(count));
    chirotope->first_triple = hd_cnf_variables(cnf, TRIPLE_VARIABLES * triples_below(count));
    hd_cnf_witness(cnf, "order", NULL, 0);
    for (int a = 0; a < count; a++) {
        encode_sweep_from(cnf, chirotope, a);
        for (int b = 0; b < count; b++)
            for (int c = 0; c < count; c++) {
                if (a == b || a == c || b == c)
                    continue;
                if (a < b && b < c) {
                    encode_exactly_one(cnf, triple_variables(chirotope, a, b, c) + LEFT);
                    encode_exactly_one(cnf, triple_variables(chirotope, a, b, c) + MIDDLE);
                }
                name_triple(cnf, chirotope, a, b, c);
                encode_triple(cnf, chirotope, a, b, c);
                encode_slope_order(cnf, chirotope, a, b, c);
            }
    }
}

/* Turn the line pq a little about p, move it off p, and send it to infinity. Then p is a corner of
 * the hull, and of the lines through it pq comes first. */
void hd_chirotope_break_projective_symmetry(hd_cnf *cnf, const hd_chirotope *chirotope, int p,
                                            int q)
{
    for (int v = 0; v < chirotope->count; v++) {
        HD_WITNESS(cnf, "corner", v);
        if (v != p)
            HD_CLAUSE(cnf, hd_chirotope_before(chirotope, p, v));
        if (v != p && v != q)
            HD_CLAUSE(cnf, -hd_chirotope_positive(chirotope, p, v, q));
    }
}
