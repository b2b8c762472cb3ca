/* Newton's method for collinearity. The first and the last point of each line are its base, and
 * each other point gives an equation: the determinant of the three. Equations may be redundant.
 * Coordinate 2v is the x of point v, and 2v + 1 its y. */
#ifndef HD_SOLVERS_SEGMENTS_STRAIGHTEN_H
#define HD_SOLVERS_SEGMENTS_STRAIGHTEN_H

#include "base/budget.h"
#include "base/numbers/flint.h"
#include "base/numbers/xy.h"

typedef struct {
    int points[3];
    hd_xy slopes[3]; /* the determinant's derivatives, by the coordinates that may move */
} hd_collinearity;

typedef struct {
    int point_count;
    HD_VECTOR(hd_collinearity) equations;
    bool *fixed;    /* by coordinate; none at first */
    double *factor; /* Cholesky's, of the last linearisation */
    double *errors; /* by equation */
    hd_budget *budget;
} hd_straightener;

void hd_straightener_init(hd_straightener *system, const hd_lists *lines, int point_count,
                          hd_budget *budget);
void hd_straightener_clear(hd_straightener *system);

/* Moves points of about size 1, by as little as it can, until the equations hold within rounding
 * errors. False if they do not. */
bool hd_straighten(hd_xy *points, hd_straightener *system);

/* Goes on from a success of hd_straighten until the equations hold to about `bits` binary places.
 * The coordinates come out times 2^bits. */
bool hd_straighten_precisely(fmpz *coordinates, const hd_xy *points, hd_straightener *system,
                             slong bits);

/* At straight points: fixes each of the candidate coordinates in turn, unless those before it leave
 * it no way to move. False if in the end something can still move. */
bool hd_straightener_pin(hd_straightener *system, const hd_xy *points, const hd_ints *candidates);

static inline double *hd_coordinate(hd_xy *points, int coordinate)
{
    return coordinate % 2 ? &points[coordinate / 2].y : &points[coordinate / 2].x;
}

#endif
