#include "instances/hypergraph/repeats.h"

typedef struct {
    const hd_ints *members;
    int edge;
} entry;

static int compare_entries(const void *left, const void *right)
{
    const entry *a = left, *b = right;
    const int order = hd_ints_compare(a->members, b->members);
    return order != 0 ? order : hd_int_compare(&a->edge, &b->edge);
}

int *hd_hypergraph_originals(const hd_hypergraph *hypergraph)
{
    const int count = hypergraph->edges.count;
    entry *sorted = HD_NEW(entry, count);
    for (int e = 0; e < count; e++)
        sorted[e] = (entry){&hypergraph->edges.at[e].members, e};
    qsort(sorted, (size_t)count, sizeof *sorted, compare_entries);
    int *original = HD_NEW(int, count);
    for (int i = 0, first = 0; i < count; i++) {
        if (hd_ints_compare(sorted[first].members, sorted[i].members) != 0)
            first = i;
        original[sorted[i].edge] = sorted[first].edge;
    }
    free(sorted);
    return original;
}
