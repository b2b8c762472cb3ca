/* For each colour, a graph whose nodes and links a model switches on. A painting needs each of
 * them connected. That is added lazily, as cuts, or all at once, for a formula in a file. */
#ifndef HD_ENCODE_PAINT_NETWORK_H
#define HD_ENCODE_PAINT_NETWORK_H

#include "base/budget.h"
#include "base/drawings/paint_colour.h"
#include "encode/cnf/cnf.h"

enum { HD_WHOLE_CELL = -1 };

typedef struct {
    int cell;    /* the nodes of a cell are consecutive */
    int slot;    /* where it is in the cell; HD_WHOLE_CELL for a region of one colour */
    int present; /* a literal, or 0 for always */
    bool needed; /* some node of this cell must be present */
    int root;    /* if polygons are counted: the literal "a polygon is counted here" */
} hd_paint_node;

typedef struct {
    int from, to;
    int literal; /* implies that both ends are present */
} hd_paint_link;

typedef struct {
    HD_VECTOR(hd_paint_node) nodes;
    HD_VECTOR(hd_paint_link) links;
} hd_paint_network;

typedef struct {
    hd_cnf cnf;
    hd_paint_network networks[HD_PAINT_COLOURS];
    bool counts_polygons; /* each part must hold a root, and need not be the only one */
} hd_paint_formula;

void hd_paint_formula_clear(hd_paint_formula *formula);

/* A new array with the part of each present node, named by one of its nodes, and else -1. Without
 * a model, everything is switched on. */
int *hd_network_parts(const hd_paint_network *network, const bool *model);
/* A part that reaches every needed cell, or -1. */
int hd_network_main_part(const hd_paint_network *network, const int *parts);

/* Adds cuts that the model violates, and returns whether there were any. Without a model, adds
 * those that no model can meet. */
bool hd_encode_paint_cuts(hd_paint_formula *formula, const bool *model);

/* Makes all cuts needless, unless the budget is spent first. Polygons must not be counted. */
void hd_encode_paint_connected(hd_paint_formula *formula, hd_budget *budget);

#endif
