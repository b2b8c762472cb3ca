#include "encode/algebra/incidence.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

int hd_sign_condition_value(const hd_sign_condition *condition, const hd_real_point *points)
{
    const hd_real_point *a = &points[condition->a], *b = &points[condition->b];
    const hd_real_point *c = &points[condition->c];
    if (condition->kind == HD_SIGN_TURN)
        return hd_real_point_turn(a, b, c);
    hd_real_point first, second;
    hd_real_point_init(&first);
    hd_real_point_init(&second);
    hd_real_sub(&first.x, &a->x, &b->x);
    hd_real_sub(&first.y, &a->y, &b->y);
    hd_real_sub(&second.x, &b->x, &c->x);
    hd_real_sub(&second.y, &c->y, &b->y);
    hd_real_mul(&first.x, &first.x, &second.x);
    hd_real_mul(&first.y, &first.y, &second.y);
    const int sign = hd_real_compare(&first.x, &first.y);
    hd_real_point_clear(&first);
    hd_real_point_clear(&second);
    return sign;
}

void hd_incidence_init(hd_incidence *incidence, int point_count)
{
    *incidence = (hd_incidence){.point_count = point_count, .horizon = {-1, -1}};
}

static void free_lists(hd_ints *lists, int count)
{
    for (int i = 0; lists && i < count; i++)
        free(lists[i].at);
    free(lists);
}

void hd_incidence_clear(hd_incidence *incidence)
{
    free_lists(incidence->points_on, incidence->line_count);
    free_lists(incidence->lines_through, incidence->point_count);
    free(incidence->relations);
    free(incidence->joins);
}

static unsigned char *row_of(const hd_incidence *incidence, int line)
{
    return incidence->relations + (size_t)line * (size_t)incidence->point_count;
}

void hd_incidence_add_line(hd_incidence *incidence, const int *points, int count,
                           int exclusive_below)
{
    const size_t width = (size_t)incidence->point_count;
    if (incidence->line_count == incidence->line_capacity) {
        incidence->line_capacity = 2 * incidence->line_capacity + 16;
        incidence->relations =
            hd_reallocate(incidence->relations, (size_t)incidence->line_capacity, width);
    }
    unsigned char *row = row_of(incidence, incidence->line_count++);
    memset(row, HD_FREE, width);
    memset(row, HD_OFF, (size_t)exclusive_below);
    for (int i = 0; i < count; i++)
        row[points[i]] = HD_ON;
}

void hd_incidence_allow(hd_incidence *incidence, int point)
{
    unsigned char *row = row_of(incidence, incidence->line_count - 1);
    row[point] = row[point] == HD_ON ? HD_ON : HD_FREE;
}

void hd_incidence_add_apart(hd_incidence *incidence, int a, int b, int c)
{
    hd_incidence_add_line(incidence, (const int[]){a, b}, 2, 0);
    row_of(incidence, incidence->line_count - 1)[c] = HD_OFF;
}

static int list_points(int *points, const hd_incidence *incidence, int line)
{
    int count = 0;
    for (int point = 0; point < incidence->point_count; point++)
        if (hd_incidence_relation(incidence, line, point) == HD_ON)
            points[count++] = point;
    return count;
}

static void set_joins(hd_incidence *incidence, const int *points, int count, int line)
{
    const size_t width = (size_t)incidence->point_count;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count; j++)
            if (i != j)
                incidence->joins[(size_t)points[i] * width + (size_t)points[j]] = line;
}

static int line_through_two(const hd_incidence *incidence, const int *points, int count)
{
    for (int i = 0; i < count; i++)
        for (int j = 0; j < i; j++)
            if (hd_incidence_join(incidence, points[i], points[j]) >= 0)
                return hd_incidence_join(incidence, points[i], points[j]);
    return -1;
}

/* Moves all that is said of `other` to `line`. */
static void absorb(hd_incidence *incidence, int line, int other)
{
    unsigned char *to = row_of(incidence, line);
    unsigned char *from = row_of(incidence, other);
    for (int point = 0; point < incidence->point_count; point++) {
        if (to[point] == HD_FREE)
            to[point] = from[point];
        else if (from[point] != HD_FREE && from[point] != to[point])
            incidence->contradictory = true;
        from[point] = HD_FREE;
    }
}

static void merge_lines(hd_incidence *incidence, int *points)
{
    for (int line = 0; line < incidence->line_count; line++) {
        int count = list_points(points, incidence, line);
        int other = line_through_two(incidence, points, count);
        while (other >= 0) {
            set_joins(incidence, points, list_points(points, incidence, other), -1);
            absorb(incidence, line, other);
            count = list_points(points, incidence, line);
            other = line_through_two(incidence, points, count);
        }
        set_joins(incidence, points, count, line);
    }
}

/* Lists the incidences, and leaves out the rows that merging has emptied. */
static void index_lines(hd_incidence *incidence, int *points)
{
    incidence->points_on = HD_NEW(hd_ints, incidence->line_count);
    incidence->lines_through = HD_NEW(hd_ints, incidence->point_count);
    int kept = 0;
    for (int line = 0; line < incidence->line_count; line++) {
        const int count = list_points(points, incidence, line);
        if (count == 0)
            continue;
        memmove(row_of(incidence, kept), row_of(incidence, line), (size_t)incidence->point_count);
        set_joins(incidence, points, count, kept);
        incidence->points_on[kept] = hd_ints_from(points, count);
        for (int i = 0; i < count; i++)
            HD_PUSH(&incidence->lines_through[points[i]], kept);
        kept++;
    }
    incidence->line_count = kept;
}

/* Different lines through one point have no other in common. True if that was news. */
static bool keep_off_each_other(hd_incidence *incidence, int line, int other)
{
    bool changed = false;
    unsigned char *row = row_of(incidence, line);
    const hd_ints *points = &incidence->points_on[other];
    for (int i = 0; i < points->count; i++)
        if (row[points->at[i]] == HD_FREE && hd_incidence_lines_differ(incidence, line, other)) {
            row[points->at[i]] = HD_OFF;
            changed = true;
        }
    return changed;
}

static void spread_off(hd_incidence *incidence)
{
    const size_t pairs = (size_t)incidence->line_count * (size_t)incidence->point_count;
    bool changed = pairs > 0 && memchr(incidence->relations, HD_FREE, pairs);
    while (changed) {
        changed = false;
        for (int point = 0; point < incidence->point_count; point++) {
            const hd_ints *lines = &incidence->lines_through[point];
            for (int i = 0; i < lines->count; i++)
                for (int j = 0; j < lines->count; j++)
                    changed |= keep_off_each_other(incidence, lines->at[i], lines->at[j]);
        }
    }
}

void hd_incidence_close(hd_incidence *incidence)
{
    if (incidence->closed)
        return;
    incidence->closed = true;
    const size_t pairs = (size_t)incidence->point_count * (size_t)incidence->point_count;
    incidence->joins = HD_NEW(int, pairs);
    for (size_t i = 0; i < pairs; i++)
        incidence->joins[i] = -1;
    int *points = HD_NEW(int, incidence->point_count);
    merge_lines(incidence, points);
    if (!incidence->contradictory) {
        index_lines(incidence, points);
        spread_off(incidence);
    }
    free(points);
}

bool hd_incidence_is_infinite(const hd_incidence *incidence, int point)
{
    if (incidence->horizon[0] < 0)
        return false;
    const int line = hd_incidence_join(incidence, incidence->horizon[0], incidence->horizon[1]);
    return hd_incidence_relation(incidence, line, point) == HD_ON;
}

static bool off_join(const hd_incidence *incidence, int a, int b, int point)
{
    const int line = hd_incidence_join(incidence, a, b);
    return line >= 0 && hd_incidence_relation(incidence, line, point) == HD_OFF;
}

bool hd_incidence_apart(const hd_incidence *incidence, int a, int b, int c)
{
    return off_join(incidence, a, b, c) || off_join(incidence, a, c, b) ||
           off_join(incidence, b, c, a);
}

static bool has_point_off(const hd_incidence *incidence, int line, int other)
{
    const hd_ints *points = &incidence->points_on[line];
    for (int i = 0; i < points->count; i++)
        if (hd_incidence_relation(incidence, other, points->at[i]) == HD_OFF)
            return true;
    return false;
}

bool hd_incidence_lines_differ(const hd_incidence *incidence, int line, int other)
{
    return has_point_off(incidence, line, other) || has_point_off(incidence, other, line);
}

static bool on_line_without(const hd_incidence *incidence, int point, int absent)
{
    const hd_ints *lines = &incidence->lines_through[point];
    for (int i = 0; i < lines->count; i++)
        if (hd_incidence_relation(incidence, lines->at[i], absent) == HD_OFF)
            return true;
    return false;
}

bool hd_incidence_separates(const hd_incidence *incidence, int a, int b)
{
    return on_line_without(incidence, a, b) || on_line_without(incidence, b, a);
}
