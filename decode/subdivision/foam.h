/* A cluster of soap bubbles: short walls, and cells of given areas. Each cell is star-shaped about
 * its centre, and so is the whole, which keeps the cluster plane as it moves. */
#ifndef HD_DECODE_SUBDIVISION_FOAM_H
#define HD_DECODE_SUBDIVISION_FOAM_H

#include "base/budget.h"
#include "base/numbers/xy.h"

typedef struct {
    hd_ints ring; /* of points, counterclockwise */
    int centre;
    double area; /* that it should have; 0 for the ring round the whole */
} hd_bubble;

typedef struct {
    hd_ints points; /* from one junction to the next */
    double tension;
    double repulsion; /* between its ends */
} hd_wall;

typedef struct {
    hd_path points;
    HD_VECTOR(hd_bubble) bubbles;
    HD_VECTOR(hd_wall) walls;
    bool convex; /* the cells must stay so */
} hd_foam;

/* Infinity unless every ring goes round its centre in the proper way. */
double hd_foam_energy(const hd_foam *foam);

/* Lowers a finite energy, and returns what is left. */
double hd_foam_relax(hd_foam *foam, int steps, hd_budget *budget);

void hd_foam_clear(hd_foam *foam);

#endif
