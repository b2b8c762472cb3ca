/* Finds the sites on a piece without asking each: a tree of bounding boxes, of which a piece
 * mostly meets about the square root. */
#ifndef HD_CHECK_GEOMETRY_SITE_TREE_H
#define HD_CHECK_GEOMETRY_SITE_TREE_H

#include "check/geometry/pieces.h"

typedef struct {
    hd_ints sites;      /* near ones mostly next to each other */
    int leaves;         /* a power of two */
    hd_site_box *boxes; /* box i, from 1, holds boxes 2i and 2i + 1; a leaf holds a run of sites */
} hd_site_tree;

hd_site_tree hd_site_tree_new(const hd_sites *sites, const int *chosen, int count);
void hd_site_tree_clear(hd_site_tree *tree);

/* Appends the chosen sites that are on the piece. */
void hd_site_tree_find(hd_ints *found, const hd_site_tree *tree, hd_sites *sites,
                       const hd_piece *piece);

#endif
