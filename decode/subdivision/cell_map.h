/* A drawing in the making. A cell stands for one vertex, for several twins, or for a white face.
 * The cells are the vertices of a triangulation, whose edges are the walls between them and whose
 * triangles are the junctions. No change breaks a region. */
#ifndef HD_DECODE_SUBDIVISION_CELL_MAP_H
#define HD_DECODE_SUBDIVISION_CELL_MAP_H

#include "base/budget.h"
#include "base/plane/region_map.h"
#include "base/random.h"
#include "decode/subdivision/foam.h"
#include "instances/subdivision/set_system.h"

typedef struct {
    hd_region_map map;
    hd_lists members; /* the vertices of each cell; a white has none */
    int outer;        /* the white round the whole */
    bool simple;      /* no region may get a hole */
    /* The outlines are to be short, as in an Euler diagram. Two cells may then share several walls.
     */
    bool outlines;
    const double *sizes; /* of the vertices, with a mean of 1; or NULL */
    hd_xy *centre;       /* of each cell */
    hd_xy *middle;       /* of each edge's wall */
    hd_xy *junction;     /* to the left of each dart */
} hd_cell_map;

/* From the edges of a triangulated plan with a white. Adjacent whites become one cell, and with
 * `merge_twins` so do adjacent twins. The cells have no places yet. Needs two vertices. */
hd_cell_map hd_cell_map_new(const hd_graph *plan, const hd_set_system *system, bool simple,
                            bool merge_twins);
void hd_cell_map_clear(hd_cell_map *cell_map);

/* The edges of the triangulation, as a plan. Every cell must be of one vertex or white. */
hd_graph hd_cell_map_plan(const hd_cell_map *cell_map, int vertex_count);

/* The sum of its vertices' sizes; 0 for a white. */
double hd_cell_map_size(const hd_cell_map *cell_map, int cell);

/* The number of sets whose rim runs between two cells. */
int hd_cell_map_contrast(const hd_cell_map *cell_map, int u, int v);
/* Of the wall between them. It is higher along rims, which keeps the regions round. */
double hd_cell_map_tension(const hd_cell_map *cell_map, int u, int v);

/* Whether the flip keeps every region as it must be; then `holes` is how many it adds. */
bool hd_cell_map_may_flip(int *holes, const hd_cell_map *cell_map, int dart);

/* Seeks a triangulation with few holes, short rims, and unless only the outlines count, the degrees
 * of a honeycomb. */
void hd_cell_map_polish(hd_cell_map *cell_map, hd_random *random, hd_budget *budget);

/* Gives all cells convex places, after Tutte. Rounding may make some of them void. */
void hd_cell_map_spread(hd_cell_map *cell_map, hd_budget *budget);

/* The foam whose k-th bubble is cell k. Each wall has `pieces` pieces, an even number. Past
 * two, outer walls have twice as many. If the cells are to be convex, inner walls have one. */
hd_foam hd_cell_map_foam(const hd_cell_map *cell_map, int pieces, bool convex);
/* Relaxes the cells as a foam, and returns its energy. */
double hd_cell_map_relax(hd_cell_map *cell_map, int steps, hd_budget *budget);

/* Turns the walls that the foam squeezes, where the regions allow. Returns how many. */
int hd_cell_map_rearrange(hd_cell_map *cell_map);
/* Cuts a cell of several twins in two. Returns false if rounding leaves no room. */
bool hd_cell_map_divide(hd_cell_map *cell_map, int cell);

#endif
