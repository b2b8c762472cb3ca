/* A few cells that show why a grid has no painting, and their stored form. */
#ifndef HD_INSTANCES_GRID_OBSTRUCTION_H
#define HD_INSTANCES_GRID_OBSTRUCTION_H

#include "instances/grid/grid.h"

typedef enum {
    HD_GRID_UNOBSTRUCTED,
    HD_GRID_CUT,         /* two cells need a colour, which cannot get from one to the other */
    HD_GRID_ALTERNATION, /* four cells on the rim of one face have two colours in turn */
    HD_GRID_CROWDED      /* one cell needs more colours than it may have pieces */
} hd_grid_obstruction_type;

typedef struct {
    hd_grid_obstruction_type type;
    int colours[2];
    int cells[4];
    int corners[4]; /* of an alternation: where each cell meets the face */
} hd_grid_obstruction;

/* How many of `cells` are in use. */
int hd_grid_obstruction_size(const hd_grid_obstruction *obstruction);

/* A new sentence. */
char *hd_grid_obstruction_reason(const hd_grid_obstruction *obstruction, const hd_grid *grid);

json_t *hd_grid_obstruction_to_json(const hd_grid_obstruction *obstruction, const hd_grid *grid);
/* Checks the form and the ranges, and nothing more. */
bool hd_grid_obstruction_from_json(hd_grid_obstruction *obstruction, const hd_grid *grid,
                                   const json_t *json);

#endif
