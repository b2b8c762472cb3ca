/* A subdivision drawing in floating point, with what a picture needs to know of it. */
#ifndef HD_DECODE_PICTURES_SUBDIVISION_CHART_H
#define HD_DECODE_PICTURES_SUBDIVISION_CHART_H

#include "base/drawings/faces.h"
#include "base/numbers/xy.h"
#include "base/plane/overlay.h"

typedef HD_VECTOR(hd_path) hd_rings;

typedef struct {
    hd_xy centre;
    double radius;
} hd_disk;

typedef struct {
    hd_overlay overlay;
    hd_xy *corners;
    hd_rings faces;
    hd_disk *rooms; /* a large disk inside each face */
    hd_xy size;     /* the drawing starts at the origin */
} hd_chart;

/* For faces that the judge has accepted. Its longer side is 1. */
hd_chart hd_chart_new(const hd_faces *faces);
void hd_chart_clear(hd_chart *chart);

/* Whether many faces are far thinner than even ones would be, as in the plain layout. */
bool hd_chart_has_slivers(const hd_chart *chart);

/* The closed curves that bound a sorted list of faces, scaled. The region is to their left. */
hd_rings hd_chart_rim(const hd_chart *chart, const hd_ints *region, double scale);
/* The same as lists of corners. */
hd_lists hd_chart_rim_corners(const hd_chart *chart, const hd_ints *region);
void hd_rings_clear(hd_rings *rings);

/* A large disk inside a ring. */
hd_disk hd_largest_room(const hd_path *face);

/* The distance from the rings: positive inside, by the even-odd rule, and negative outside. */
double hd_rings_depth(const hd_path *rings, int count, hd_xy point);

/* The rim moved inwards by `depth`. Returns false if the region is too narrow for that. */
bool hd_rings_inset(hd_rings *inset, const hd_rings *rim, double depth);

#endif
