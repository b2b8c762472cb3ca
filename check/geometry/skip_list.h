/* An ordered list of some of the items 0 to size - 1, which needs no comparison to insert or
 * remove one. Searching takes logarithmic time on average, whatever the input. */
#ifndef HD_CHECK_GEOMETRY_SKIP_LIST_H
#define HD_CHECK_GEOMETRY_SKIP_LIST_H

#include <stdbool.h>

typedef struct {
    int before, after;
} hd_skip_link;

typedef struct {
    int end;         /* the item `size`, which stands before the first and after the last */
    int *first_link; /* item i has the links from first_link[i] up to first_link[i + 1] */
    hd_skip_link *links;
} hd_skip_list;

hd_skip_list hd_skip_list_new(int size);
void hd_skip_list_clear(hd_skip_list *list);

static inline int hd_skip_list_after(const hd_skip_list *list, int item)
{
    return list->links[list->first_link[item]].after;
}

void hd_skip_list_insert(hd_skip_list *list, int item, int before);
void hd_skip_list_remove(hd_skip_list *list, int item);

/* The last item that `is_early`, or `end`. The early items must come first. */
int hd_skip_list_search(const hd_skip_list *list, bool (*is_early)(int item, const void *context),
                        const void *context);

#endif
