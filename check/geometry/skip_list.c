#include "check/geometry/skip_list.h"

#include "base/memory.h"
#include "base/random.h"

enum { MOST_LEVELS = 14 };

static hd_skip_link *link_of(const hd_skip_list *list, int item, int level)
{
    return &list->links[list->first_link[item] + level];
}

static int height(const hd_skip_list *list, int item)
{
    return list->first_link[item + 1] - list->first_link[item];
}

hd_skip_list hd_skip_list_new(int size)
{
    hd_skip_list list = {.end = size, .first_link = HD_NEW(int, size + 2)};
    hd_random random = {0};
    for (int item = 0; item < size; item++) {
        int levels = 1;
        while (levels < MOST_LEVELS && hd_random_below(&random, 4) == 0)
            levels++;
        list.first_link[item + 1] = list.first_link[item] + levels;
    }
    list.first_link[size + 1] = list.first_link[size] + MOST_LEVELS;
    list.links = HD_NEW(hd_skip_link, list.first_link[size + 1]);
    for (int level = 0; level < MOST_LEVELS; level++)
        *link_of(&list, size, level) = (hd_skip_link){size, size};
    return list;
}

void hd_skip_list_clear(hd_skip_list *list)
{
    free(list->first_link);
    free(list->links);
}

void hd_skip_list_insert(hd_skip_list *list, int item, int before)
{
    for (int level = 0; level < height(list, item); level++) {
        while (height(list, before) <= level)
            before = link_of(list, before, level - 1)->before;
        const int after = link_of(list, before, level)->after;
        *link_of(list, item, level) = (hd_skip_link){before, after};
        link_of(list, before, level)->after = link_of(list, after, level)->before = item;
    }
}

void hd_skip_list_remove(hd_skip_list *list, int item)
{
    for (int level = 0; level < height(list, item); level++) {
        const hd_skip_link link = *link_of(list, item, level);
        link_of(list, link.before, level)->after = link.after;
        link_of(list, link.after, level)->before = link.before;
    }
}

int hd_skip_list_search(const hd_skip_list *list, bool (*is_early)(int item, const void *context),
                        const void *context)
{
    int item = list->end;
    for (int level = MOST_LEVELS - 1; level >= 0; level--)
        for (int next = link_of(list, item, level)->after;
             next != list->end && is_early(next, context); next = link_of(list, item, level)->after)
            item = next;
    return item;
}
