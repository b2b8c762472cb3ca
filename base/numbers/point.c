#include "base/numbers/point.h"

#include <string.h>

void hd_point_init(hd_point *point)
{
    mpq_inits(point->x, point->y, NULL);
}

void hd_point_clear(hd_point *point)
{
    mpq_clears(point->x, point->y, NULL);
}

void hd_point_set(hd_point *point, const hd_point *other)
{
    mpq_set(point->x, other->x);
    mpq_set(point->y, other->y);
}

int hd_point_compare(const hd_point *a, const hd_point *b)
{
    const int by_x = mpq_cmp(a->x, b->x);
    const int order = by_x ? by_x : mpq_cmp(a->y, b->y);
    return (order > 0) - (order < 0);
}

/* Whether the value is an integer so small that a determinant of differences fits in 63 bits. */
static bool small_integer(int64_t *small, const mpq_t value)
{
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0 || mpz_cmpabs_ui(mpq_numref(value), 1 << 29) > 0)
        return false;
    *small = mpz_get_si(mpq_numref(value));
    return true;
}

int hd_point_turn(const hd_point *a, const hd_point *b, const hd_point *c)
{
    int64_t ax, ay, bx, by, cx, cy;
    if (small_integer(&ax, a->x) && small_integer(&ay, a->y) && small_integer(&bx, b->x) &&
        small_integer(&by, b->y) && small_integer(&cx, c->x) && small_integer(&cy, c->y)) {
        const int64_t area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
        return (area > 0) - (area < 0);
    }
    mpq_t left, right, factor;
    mpq_inits(left, right, factor, NULL);
    mpq_sub(left, b->x, a->x);
    mpq_sub(factor, c->y, a->y);
    mpq_mul(left, left, factor);
    mpq_sub(right, b->y, a->y);
    mpq_sub(factor, c->x, a->x);
    mpq_mul(right, right, factor);
    const int order = mpq_cmp(left, right);
    mpq_clears(left, right, factor, NULL);
    return (order > 0) - (order < 0);
}

hd_point *hd_polygon_extend(hd_polygon *polygon)
{
    HD_RESERVE(polygon, polygon->count + 1);
    hd_point *point = &polygon->at[polygon->count++];
    hd_point_init(point);
    return point;
}

void hd_polygon_add(hd_polygon *polygon, long x, long y, unsigned long denominator)
{
    hd_point *point = hd_polygon_extend(polygon);
    mpq_set_si(point->x, x, denominator);
    mpq_set_si(point->y, y, denominator);
    if (denominator != 1) {
        mpq_canonicalize(point->x);
        mpq_canonicalize(point->y);
    }
}

void hd_polygon_clear(hd_polygon *polygon)
{
    for (int i = 0; i < polygon->count; i++)
        hd_point_clear(&polygon->at[i]);
    HD_CLEAR(polygon);
}

json_t *hd_rational_to_json(const mpq_t value)
{
    const size_t digits =
        mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
    char *text = HD_NEW(char, digits + 3);
    json_t *json = json_string_nocheck(mpq_get_str(text, 10, value));
    free(text);
    return json;
}

bool hd_rational_from_json(mpq_t value, const json_t *json, hd_error *error)
{
    if (json_is_integer(json)) {
        mpq_set_si(value, (long)json_integer_value(json), 1);
        return true;
    }
    const char *text = json_string_value(json);
    if (!text)
        return hd_fail(error, "a coordinate is not exact; write it as a string such as \"-7/12\"");
    /* GMP skips white space, and would read "1 2" as 12. */
    if (text[strspn(text, "-/0123456789")] || mpq_set_str(value, text, 10) != 0 ||
        mpz_sgn(mpq_denref(value)) <= 0) {
        mpq_set_ui(value, 0, 1);
        return hd_fail(error, "\"%.60s\" is not a rational number such as \"-7/12\"", text);
    }
    mpq_canonicalize(value);
    return true;
}

json_t *hd_point_to_json(const hd_point *point)
{
    json_t *json = json_array();
    json_array_append_new(json, hd_rational_to_json(point->x));
    json_array_append_new(json, hd_rational_to_json(point->y));
    return json;
}

bool hd_point_from_json(hd_point *point, const json_t *json, hd_error *error)
{
    if (json_array_size(json) != 2)
        return hd_fail(error, "a point is not of the form [x, y]");
    return hd_rational_from_json(point->x, json_array_get(json, 0), error) &&
           hd_rational_from_json(point->y, json_array_get(json, 1), error);
}

json_t *hd_polygon_to_json(const hd_polygon *polygon)
{
    json_t *json = json_array();
    for (int i = 0; i < polygon->count; i++)
        json_array_append_new(json, hd_point_to_json(&polygon->at[i]));
    return json;
}

bool hd_polygon_from_json(hd_polygon *polygon, const json_t *json, hd_error *error)
{
    if (!json_is_array(json))
        return hd_fail(error, "a list of points is missing");
    for (size_t i = 0; i < json_array_size(json); i++)
        if (!hd_point_from_json(hd_polygon_extend(polygon), json_array_get(json, i), error))
            return false;
    return true;
}
