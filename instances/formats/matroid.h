/* What the notations for a matroid of rank 3 share: from its bases to its points and lines. */
#ifndef HD_INSTANCES_FORMATS_MATROID_H
#define HD_INSTANCES_FORMATS_MATROID_H

#include "instances/formats/reader.h"

enum { HD_MOST_MATROID_ELEMENTS = 300 };

static inline int hd_triple_count(int n)
{
    return n * (n - 1) * (n - 2) / 6;
}

/* Of three different elements, in the order 012, 013, 023, 123, 014 and so on. */
static inline int hd_triple_place(int a, int b, int c)
{
    const int low = HD_MIN(a, HD_MIN(b, c)), high = HD_MAX(a, HD_MAX(b, c));
    const int middle = a + b + c - low - high;
    return hd_triple_count(high) + middle * (middle - 1) / 2 + low;
}

/* `letters` has `*` at the place of each basis. Fails unless they are those of a matroid. */
bool hd_matroid_read_lines(const hd_reader *in, int line, const char *letters,
                           const hd_names *elements);

#endif
