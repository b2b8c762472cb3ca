#include "base/vector.h"

#include <limits.h>

void *hd_vector_grow(void *values, int *capacity, int wanted, size_t size)
{
    const int doubled = *capacity > INT_MAX / 2 ? INT_MAX : 2 * *capacity;
    *capacity = HD_MAX(HD_MAX(doubled, 4), wanted);
    return hd_reallocate(values, (size_t)*capacity, size);
}

/* Systems disagree on the arguments of qsort_r. */
typedef struct {
    hd_comparison *compare;
    void *context;
} ordering;
static _Thread_local ordering current_order;

static int compare_in_context(const void *left, const void *right)
{
    return current_order.compare(left, right, current_order.context);
}

void hd_sort_with(void *values, size_t count, size_t size, hd_comparison *compare, void *context)
{
    const ordering outer = current_order;
    current_order = (ordering){compare, context};
    if (count > 1)
        qsort(values, count, size, compare_in_context);
    current_order = outer;
}

hd_ints hd_ints_from(const int *values, int count)
{
    return (hd_ints){HD_COPY(int, values, count), count, count};
}

int hd_int_compare(const void *left, const void *right)
{
    const int a = *(const int *)left, b = *(const int *)right;
    return (a > b) - (a < b);
}

int hd_double_compare(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

void hd_ints_make_set(hd_ints *ints)
{
    HD_SORT(ints, hd_int_compare);
    int kept = 0;
    for (int i = 0; i < ints->count; i++)
        if (kept == 0 || ints->at[kept - 1] != ints->at[i])
            ints->at[kept++] = ints->at[i];
    ints->count = kept;
}

int hd_ints_search(const hd_ints *sorted, int value)
{
    if (sorted->count == 0)
        return -1;
    const int *found =
        bsearch(&value, sorted->at, (size_t)sorted->count, sizeof value, hd_int_compare);
    return found ? (int)(found - sorted->at) : -1;
}

bool hd_ints_include(const hd_ints *sorted, const hd_ints *values)
{
    for (int i = 0; i < values->count; i++)
        if (hd_ints_search(sorted, values->at[i]) < 0)
            return false;
    return true;
}

int hd_ints_compare(const void *left, const void *right)
{
    const hd_ints *a = left, *b = right;
    int order = hd_int_compare(&a->count, &b->count);
    for (int i = 0; order == 0 && i < a->count; i++)
        order = hd_int_compare(&a->at[i], &b->at[i]);
    return order;
}

hd_lists hd_lists_new(int count)
{
    return (hd_lists){HD_NEW(hd_ints, count), count, count};
}

void hd_lists_clear(hd_lists *lists)
{
    for (int i = 0; i < lists->count; i++)
        HD_CLEAR(&lists->at[i]);
    HD_CLEAR(lists);
}

void hd_strings_clear(hd_strings *strings)
{
    for (int i = 0; i < strings->count; i++)
        free(strings->at[i]);
    HD_CLEAR(strings);
}

int *hd_filled(int count, int value)
{
    int *values = HD_NEW(int, count);
    for (int i = 0; i < count; i++)
        values[i] = value;
    return values;
}
