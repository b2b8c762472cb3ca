/* A priority queue that gives the least key first. A zeroed heap is empty; HD_CLEAR releases it. */
#ifndef HD_BASE_HEAP_H
#define HD_BASE_HEAP_H

#include "base/vector.h"

typedef struct {
    float key;
    int item;
} hd_heap_entry;

typedef HD_VECTOR(hd_heap_entry) hd_heap;

static inline void hd_heap_push(hd_heap *heap, float key, int item)
{
    int place = heap->count;
    HD_PUSH(heap, (hd_heap_entry){0});
    for (; place > 0 && heap->at[(place - 1) / 2].key > key; place = (place - 1) / 2)
        heap->at[place] = heap->at[(place - 1) / 2];
    heap->at[place] = (hd_heap_entry){key, item};
}

static inline hd_heap_entry hd_heap_pop(hd_heap *heap)
{
    const hd_heap_entry least = heap->at[0], last = HD_POP(heap);
    int place = 0;
    for (int child = 1; child < heap->count; place = child, child = 2 * child + 1) {
        child += child + 1 < heap->count && heap->at[child + 1].key < heap->at[child].key;
        if (heap->at[child].key >= last.key)
            break;
        heap->at[place] = heap->at[child];
    }
    heap->at[place] = last;
    return least;
}

#endif
