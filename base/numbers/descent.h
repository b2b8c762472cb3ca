/* Local minimisation of a function of points in the plane, by limited-memory BFGS. The function
 * need only be smooth in pieces, and the points never move to where it is infinite. */
#ifndef HD_BASE_NUMBERS_DESCENT_H
#define HD_BASE_NUMBERS_DESCENT_H

#include "base/budget.h"
#include "base/numbers/springs.h"

typedef struct {
    hd_xy gradient;
    /* A guess at the second derivative, which scales the point's steps. If it is left at 0, the
     * last step gives the scale. */
    double stiffness;
} hd_slope;

typedef struct {
    /* Returns a value that is not negative, and adds to each point's slope, which comes zeroed. */
    double (*energy)(hd_slope *slopes, const hd_xy *points, void *context);
    void *context;
    int count; /* of the points */
    int most_steps;
    double least_gain; /* stop when a few steps together gain less than this share of the energy */
    hd_budget *budget;
    /* NULL, or a factored guess at how the points hang together, so that many can move as one. */
    const hd_springs *coupling;
} hd_descent;

/* Moves the points downhill, and returns the energy there. */
double hd_descend(hd_xy *points, const hd_descent *descent);

static inline void hd_slope_add(hd_slope *slope, hd_xy gradient)
{
    slope->gradient = hd_xy_add(slope->gradient, gradient);
}

#endif
