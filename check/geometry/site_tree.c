#include "check/geometry/site_tree.h"

#include <limits.h>
#include <stdint.h>

enum { RUN = 16, MOST_DEPTH = 32 };

typedef struct {
    uint64_t key;
    int site;
} keyed_site;

/* The bits of the site's two ranks, taken in turn. */
static uint64_t z_order(int number, int height)
{
    uint64_t key = 0;
    for (int bit = 30; bit >= 0; bit--)
        key = key << 2 | (uint64_t)(number >> bit & 1) << 1 | (uint64_t)(height >> bit & 1);
    return key;
}

static int compare_keys(const void *left, const void *right)
{
    const keyed_site *a = left, *b = right;
    return (a->key > b->key) - (a->key < b->key);
}

static void cover(hd_site_box *box, hd_site_box other)
{
    *box = (hd_site_box){HD_MIN(box->first, other.first), HD_MAX(box->last, other.last),
                         HD_MIN(box->bottom, other.bottom), HD_MAX(box->top, other.top)};
}

hd_site_tree hd_site_tree_new(const hd_sites *sites, const int *chosen, int count)
{
    keyed_site *keyed = HD_NEW(keyed_site, count);
    for (int i = 0; i < count; i++)
        keyed[i] = (keyed_site){z_order(chosen[i], hd_sites_height(sites, chosen[i])), chosen[i]};
    qsort(keyed, (size_t)count, sizeof *keyed, compare_keys);

    hd_site_tree tree = {.leaves = 1};
    while (tree.leaves * RUN < count)
        tree.leaves *= 2;
    tree.boxes = HD_NEW(hd_site_box, 2 * tree.leaves);
    for (int i = 1; i < 2 * tree.leaves; i++)
        tree.boxes[i] = (hd_site_box){INT_MAX, -1, INT_MAX, -1};
    for (int i = 0; i < count; i++) {
        const int site = keyed[i].site, height = hd_sites_height(sites, site);
        HD_PUSH(&tree.sites, site);
        cover(&tree.boxes[tree.leaves + i / RUN], (hd_site_box){site, site, height, height});
    }
    for (int i = 2 * tree.leaves - 1; i > 1; i--)
        cover(&tree.boxes[i / 2], tree.boxes[i]);
    free(keyed);
    return tree;
}

void hd_site_tree_clear(hd_site_tree *tree)
{
    HD_CLEAR(&tree->sites);
    free(tree->boxes);
}

static bool may_meet(const hd_sites *sites, const hd_piece *piece, hd_site_box box)
{
    return box.first <= box.last && box.first <= piece->last && piece->first <= box.last &&
           box.bottom <= piece->top && piece->bottom <= box.top &&
           !hd_sites_line_misses(sites, piece->low, piece->high, box);
}

void hd_site_tree_find(hd_ints *found, const hd_site_tree *tree, hd_sites *sites,
                       const hd_piece *piece)
{
    int open[MOST_DEPTH] = {1};
    for (int count = 1; count > 0;) {
        const int node = open[--count];
        if (!may_meet(sites, piece, tree->boxes[node]))
            continue;
        if (node < tree->leaves) {
            open[count++] = 2 * node + 1;
            open[count++] = 2 * node;
            continue;
        }
        const int start = (node - tree->leaves) * RUN;
        for (int i = start; i < start + RUN && i < tree->sites.count; i++)
            if (hd_piece_holds(sites, piece, tree->sites.at[i]))
                HD_PUSH(found, tree->sites.at[i]);
    }
}
