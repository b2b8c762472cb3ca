/* Growing arrays. A zeroed vector is empty; its values are `at[0]` to `at[count - 1]`. */
#ifndef HD_BASE_VECTOR_H
#define HD_BASE_VECTOR_H

#include "base/memory.h"

#include <stdbool.h>

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define HD_VECTOR(type)                                                                            \
    struct {                                                                                       \
        type *at;                                                                                  \
        int count, capacity;                                                                       \
    }
// NOLINTEND(bugprone-macro-parentheses)

#define HD_RESERVE(vector, wanted)                                                                 \
    ((wanted) > (vector)->capacity                                                                 \
         ? (void)((vector)->at = hd_vector_grow((vector)->at, &(vector)->capacity, wanted,         \
                                                sizeof *(vector)->at))                             \
         : (void)0)

/* Appends a value, which may be a compound literal. `vector` is evaluated several times. */
#define HD_PUSH(vector, ...)                                                                       \
    (HD_RESERVE(vector, (vector)->count + 1), (vector)->at[(vector)->count] = (__VA_ARGS__),       \
     (void)(vector)->count++)

#define HD_POP(vector) ((vector)->at[--(vector)->count])
#define HD_LAST(vector) ((vector)->at[(vector)->count - 1])

/* Releases the storage and leaves the vector empty. */
#define HD_CLEAR(vector)                                                                           \
    (free((vector)->at), (vector)->at = NULL, (void)((vector)->count = (vector)->capacity = 0))

#define HD_SORT(vector, compare)                                                                   \
    ((vector)->count > 1                                                                           \
         ? qsort((vector)->at, (size_t)(vector)->count, sizeof *(vector)->at, compare)             \
         : (void)0)

typedef HD_VECTOR(int) hd_ints;
typedef HD_VECTOR(hd_ints) hd_lists;  /* owns its lists */
typedef HD_VECTOR(char *) hd_strings; /* owns its strings */

void *hd_vector_grow(void *values, int *capacity, int wanted, size_t size);

/* As qsort, with a context for the comparison. */
typedef int hd_comparison(const void *left, const void *right, void *context);
void hd_sort_with(void *values, size_t count, size_t size, hd_comparison *compare, void *context);

hd_ints hd_ints_from(const int *values, int count);
/* Sorts upwards and drops repeats. */
void hd_ints_make_set(hd_ints *ints);
/* The place of a value in a sorted list, or -1. */
int hd_ints_search(const hd_ints *sorted, int value);
/* Whether the sorted list has all these values. */
bool hd_ints_include(const hd_ints *sorted, const hd_ints *values);
/* Orders lists by length, then by their values. Both are `const hd_ints *`, as for qsort. */
int hd_ints_compare(const void *left, const void *right);
int hd_int_compare(const void *left, const void *right);
int hd_double_compare(const void *left, const void *right);

/* `count` empty lists. */
hd_lists hd_lists_new(int count);
void hd_lists_clear(hd_lists *lists);
void hd_strings_clear(hd_strings *strings);

/* A new array of `count` copies of a value. Release with free(). */
int *hd_filled(int count, int value);

#endif
