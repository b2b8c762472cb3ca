/* Points and polygons with exact rational coordinates. */
#ifndef HD_BASE_NUMBERS_POINT_H
#define HD_BASE_NUMBERS_POINT_H

#include "base/json.h"
#include "base/vector.h"

#include <gmp.h>

/* A point may be moved by assignment, but only one copy is cleared. */
typedef struct {
    mpq_t x, y;
} hd_point;

/* The corners in order, the first not repeated. Also serves as any list of points. */
typedef HD_VECTOR(hd_point) hd_polygon;

void hd_point_init(hd_point *point);
void hd_point_clear(hd_point *point);
void hd_point_set(hd_point *point, const hd_point *other);
/* Orders by x, then by y. */
int hd_point_compare(const hd_point *a, const hd_point *b);
/* 1 if a, b, c turn counterclockwise with y pointing up, -1 if clockwise, 0 on one line. */
int hd_point_turn(const hd_point *a, const hd_point *b, const hd_point *c);

/* Appends the point (0, 0) and returns it, to be set. */
hd_point *hd_polygon_extend(hd_polygon *polygon);
/* Appends (x / denominator, y / denominator). */
void hd_polygon_add(hd_polygon *polygon, long x, long y, unsigned long denominator);
void hd_polygon_clear(hd_polygon *polygon);

/* A rational is a string, "3" or "-7/12"; a JSON integer is read too. A point is [x, y]. */
json_t *hd_rational_to_json(const mpq_t value);
bool hd_rational_from_json(mpq_t value, const json_t *json, hd_error *error);
json_t *hd_point_to_json(const hd_point *point);
bool hd_point_from_json(hd_point *point, const json_t *json, hd_error *error);
json_t *hd_polygon_to_json(const hd_polygon *polygon);
/* Appends to the polygon, which the caller clears even after a fault. */
bool hd_polygon_from_json(hd_polygon *polygon, const json_t *json, hd_error *error);

#endif
