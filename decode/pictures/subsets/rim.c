/* The ball's centre follows the outer boundary of the discs grown by its radius. Along an arc of
 * that boundary the curve follows a disc; at a corner it follows the ball from one disc to the
 * next. The ball cannot enter a hole, so the curve is the boundary of a simply connected region. */
#include "decode/pictures/subsets/rim.h"

static const double tolerance = 0.03; /* how far a chord may leave the true curve */
static const double ripple = 3;

static hd_xy polar(hd_xy centre, double radius, double angle)
{
    return (hd_xy){centre.x + radius * cos(angle), centre.y + radius * sin(angle)};
}

static double direction(hd_xy from, hd_xy to)
{
    return atan2(to.y - from.y, to.x - from.x);
}

/* The same direction as a turn forwards, where a turn of nearly nothing may be backwards. */
static double forwards(double angle)
{
    return angle - 2 * M_PI * floor((angle + 1e-9) / (2 * M_PI));
}

/* Adds all of an arc but its start. A short one gives its end alone, so that the ripples along a
 * row of discs become a straight line. */
static void add_arc(hd_path *curve, hd_disc circle, double start, double sweep)
{
    const double length = fabs(sweep) * circle.radius;
    const int steps = length < ripple ? 1 : (int)ceil(length / sqrt(8 * tolerance * circle.radius));
    for (int i = 1; i <= steps; i++)
        HD_PUSH(curve, polar(circle.at, circle.radius, start + sweep * i / steps));
}

/* Rolls the ball round a disc from `angle` on. Returns the disc that stops it, or -1. */
static int roll(double *sweep, const hd_discs *discs, int round, double angle, double ball)
{
    const hd_disc own = discs->at[round];
    const double reach = own.radius + ball;
    int met = -1;
    *sweep = 2 * M_PI;
    for (int i = 0; i < discs->count; i++) {
        const hd_xy offset = hd_xy_sub(discs->at[i].at, own.at);
        const double other = discs->at[i].radius + ball, squared = hd_xy_dot(offset, offset);
        if (squared >= (reach + other) * (reach + other) ||
            squared <= (reach - other) * (reach - other) + 1e-9)
            continue;
        const double cosine =
            (squared + reach * reach - other * other) / (2 * reach * sqrt(squared));
        const double turn = forwards(atan2(offset.y, offset.x) - acos(cosine) - angle);
        if (turn < *sweep) {
            *sweep = turn;
            met = i;
        }
    }
    return met;
}

/* Drops the points that lie on a straight line with their neighbours. */
static void thin_out(hd_path *curve)
{
    hd_path kept = {0};
    for (int start = 0, end = 1; start < curve->count; start = end++) {
        HD_PUSH(&kept, curve->at[start]);
        for (bool straight = true; straight && end < curve->count; end += straight)
            for (int k = start + 1; k <= end && straight; k++)
                straight = hd_xy_segment_distance(curve->at[k], curve->at[start],
                                                  curve->at[(end + 1) % curve->count]) < tolerance;
    }
    HD_CLEAR(curve);
    *curve = kept;
}

hd_path hd_subset_rim(const hd_discs *discs, double ball)
{
    int first = 0;
    for (int i = 1; i < discs->count; i++)
        if (discs->at[i].at.x + discs->at[i].radius >
            discs->at[first].at.x + discs->at[first].radius)
            first = i;
    hd_path curve = {0};
    double angle = 0, sweep;
    for (int step = 0, round = first; step < 6 * discs->count; step++) {
        const hd_disc own = discs->at[round];
        const int met = roll(&sweep, discs, round, angle, ball);
        if (round == first && (met < 0 || (step > 0 && forwards(-angle) <= sweep))) {
            add_arc(&curve, own, angle, met < 0 ? sweep : forwards(-angle));
            thin_out(&curve);
            return curve;
        }
        if (met < 0)
            break;
        add_arc(&curve, own, angle, sweep);
        const hd_xy centre = polar(own.at, own.radius + ball, angle + sweep);
        const double next = direction(discs->at[met].at, centre);
        add_arc(&curve, (hd_disc){centre, ball}, angle + sweep + M_PI,
                remainder(next - angle - sweep, 2 * M_PI));
        angle = next;
        round = met;
    }
    HD_CLEAR(&curve);
    return curve;
}
