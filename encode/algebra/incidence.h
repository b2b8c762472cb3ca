/* An incidence problem: place distinct points in the real projective plane so that each line holds
 * the points that are on it and none of those that are off it. A pair about which nothing is said
 * is free, so two lines may coincide unless a point tells them apart. */
#ifndef HD_ENCODE_ALGEBRA_INCIDENCE_H
#define HD_ENCODE_ALGEBRA_INCIDENCE_H

#include "base/numbers/real.h"
#include "base/vector.h"

/* The tables are quadratic. Callers refuse a problem with more points, or more points * lines. */
enum { HD_INCIDENCE_MAX_POINTS = 4096, HD_INCIDENCE_MAX_PAIRS = 1 << 26 };

typedef enum { HD_FREE, HD_ON, HD_OFF } hd_relation;

typedef struct {
    int point_count, line_count, line_capacity;
    unsigned char *relations; /* a row a line */
    int horizon[2];           /* two points of an exclusive line that must be at infinity, or -1 */

    /* Set by hd_incidence_close. */
    bool closed;
    bool contradictory;     /* some point is both on and off a line; the lists are then NULL */
    hd_ints *points_on;     /* by line */
    hd_ints *lines_through; /* by point */
    int *joins;             /* the line through each pair of points, or -1 */
} hd_incidence;

typedef enum { HD_SIGN_TURN, HD_SIGN_BETWEEN } hd_sign_kind;

/* A further demand on three different points of the affine plane. TURN is positive if a, b, c turn
 * counterclockwise. BETWEEN is the sign of (a - b) . (b - c): for collinear points it is positive
 * if b lies between the others. */
typedef struct {
    hd_sign_kind kind;
    int a, b, c;
    int sign; /* 1 or -1 */
    bool or_zero;
} hd_sign_condition;

typedef HD_VECTOR(hd_sign_condition) hd_sign_conditions;

/* The sign that the condition speaks of: -1, 0 or 1. */
int hd_sign_condition_value(const hd_sign_condition *condition, const hd_real_point *points);

void hd_incidence_init(hd_incidence *incidence, int point_count);
void hd_incidence_clear(hd_incidence *incidence);

/* Makes two or more different points collinear, and keeps every other point with an index below
 * `exclusive_below` off their line. */
void hd_incidence_add_line(hd_incidence *incidence, const int *points, int count,
                           int exclusive_below);
/* Lets a point that is off the line added last be on it or not. */
void hd_incidence_allow(hd_incidence *incidence, int point);
/* Forbids three different points to be collinear. */
void hd_incidence_add_apart(hd_incidence *incidence, int a, int b, int c);

/* Ends the input: merges lines that share two points, which renumbers them, and draws the plain
 * consequences. A second call does nothing. All that follows needs a closed problem that is not
 * contradictory. */
void hd_incidence_close(hd_incidence *incidence);

static inline hd_relation hd_incidence_relation(const hd_incidence *incidence, int line, int point)
{
    return incidence->relations[(size_t)line * (size_t)incidence->point_count + (size_t)point];
}

static inline int hd_incidence_join(const hd_incidence *incidence, int a, int b)
{
    return incidence->joins[(size_t)a * (size_t)incidence->point_count + (size_t)b];
}

/* Whether the point is on the horizon. */
bool hd_incidence_is_infinite(const hd_incidence *incidence, int point);
/* Whether the problem says outright that the points are not collinear. */
bool hd_incidence_apart(const hd_incidence *incidence, int a, int b, int c);
/* Whether the problem says outright that the lines are different. */
bool hd_incidence_lines_differ(const hd_incidence *incidence, int line, int other);
/* Whether the points are different because one is on a line that the other is off. */
bool hd_incidence_separates(const hd_incidence *incidence, int a, int b);

#endif
