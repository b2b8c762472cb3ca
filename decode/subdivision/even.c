/* The triangulation is polished, laid out, and relaxed as a foam, whose walls may turn where no
 * region suffers. Twins that start as one cell divide as the foam settles. */
#include "decode/subdivision/tidy.h"

#include "decode/subdivision/rounding.h"

enum { MOST_COARSE_VERTICES = 120, MOST_TRIES = 16, CELLS_IN_ALL_TRIES = 800, STEPS_A_ROUND = 40 };

static double settle(hd_cell_map *cell_map, int rounds, hd_budget *budget)
{
    double energy = hd_cell_map_relax(cell_map, STEPS_A_ROUND, budget);
    for (; rounds > 0 && energy < INFINITY && hd_cell_map_rearrange(cell_map) > 0; rounds--)
        energy = hd_cell_map_relax(cell_map, STEPS_A_ROUND / 2, budget);
    return energy;
}

/* The cells of over `most` twins divide, so that all shrink in step. */
static bool divide_large_cells(hd_cell_map *cell_map, int most)
{
    for (int cell = 0; cell < cell_map->members.count; cell++)
        while (cell_map->members.at[cell].count > most)
            if (!hd_cell_map_divide(cell_map, cell))
                return false;
    return true;
}

static int count_holes(const hd_region_map *map)
{
    int *parts = HD_NEW(int, map->set_count), *curves = HD_NEW(int, map->set_count), holes = 0;
    hd_region_map_count(parts, curves, map);
    for (int set = 0; set < map->set_count; set++)
        holes += curves[set] - parts[set];
    free(curves);
    free(parts);
    return holes;
}

/* Returns a score, which is infinite if the layout failed. */
static double grow(hd_cell_map *cell_map, hd_artist *self)
{
    hd_cell_map_polish(cell_map, &self->random, self->budget);
    hd_cell_map_spread(cell_map, self->budget);
    int most = 1;
    for (int cell = 0; cell < cell_map->members.count; cell++)
        most = HD_MAX(most, cell_map->members.at[cell].count);
    double energy = hd_cell_map_relax(cell_map, 4 * STEPS_A_ROUND, self->budget);
    while (most > 1 && energy < INFINITY) {
        if (hd_budget_spent(self->budget))
            return INFINITY;
        settle(cell_map, 3, self->budget);
        most = (most + 1) / 2;
        energy = divide_large_cells(cell_map, most) ? energy : INFINITY;
    }
    return energy < INFINITY ? settle(cell_map, 5, self->budget) + count_holes(&cell_map->map)
                             : energy;
}

/* Each try starts from the best so far, so whites that have shrunk away stay gone. */
static bool grow_best(hd_cell_map *best, hd_graph *plan, hd_artist *self)
{
    const int n = self->system->vertex_count;
    const int tries = HD_MAX(1, HD_MIN(MOST_TRIES, CELLS_IN_ALL_TRIES / n));
    double least = INFINITY;
    for (int i = 0; i < tries && !hd_budget_spent(self->budget); i++) {
        hd_cell_map cell_map = hd_cell_map_new(plan, self->system, self->simple, self->merge_twins);
        cell_map.sizes = self->sizes;
        const double score = grow(&cell_map, self);
        if (score < least) {
            least = score;
            hd_cell_map_clear(best);
            *best = cell_map;
            hd_graph_clear(plan);
            *plan = hd_cell_map_plan(best, n);
        } else {
            hd_cell_map_clear(&cell_map);
        }
    }
    return least < INFINITY;
}

/* NULL if rounding has spoilt them. */
static hd_faces *exact_faces(hd_foam *foam, const hd_lists *members, int vertex_count)
{
    hd_snap_to_grid(&foam->points, NULL,
                    foam->convex || vertex_count > MOST_COARSE_VERTICES ? 100000 : 1000);
    if (hd_foam_energy(foam) == INFINITY)
        return NULL;
    hd_faces *faces = hd_faces_new(vertex_count);
    for (int cell = 0; cell < members->count; cell++) {
        const hd_ints *ring = &foam->bubbles.at[cell].ring;
        for (int i = 0; members->at[cell].count && i < ring->count; i++) {
            const hd_xy corner = foam->points.at[ring->at[i]];
            hd_polygon_add(&faces->at[members->at[cell].at[0]], (long)corner.x, (long)corner.y, 1);
        }
    }
    return hd_faces_if_apart(faces);
}

static double least_roundness(const hd_foam *foam)
{
    double least = 1;
    for (const hd_bubble *bubble = foam->bubbles.at; bubble <= &HD_LAST(&foam->bubbles); bubble++) {
        double length = 0, twice = 0;
        for (int i = 0, last = HD_LAST(&bubble->ring); i < bubble->ring.count;
             last = bubble->ring.at[i++]) {
            length += hd_xy_distance(foam->points.at[last], foam->points.at[bubble->ring.at[i]]);
            twice += hd_xy_cross(foam->points.at[last], foam->points.at[bubble->ring.at[i]]);
        }
        least = fmin(least, 2 * M_PI * twice / (length * length));
    }
    return least;
}

hd_faces *hd_foam_faces(double *roundness, const hd_graph *triangulation, hd_artist *self)
{
    const int n = self->system->vertex_count;
    hd_graph plan = hd_graph_copy(triangulation);
    hd_cell_map cell_map = {0};
    hd_faces *faces = NULL;
    if (grow_best(&cell_map, &plan, self)) {
        if (self->convex)
            hd_cell_map_spread(&cell_map, self->budget);
        hd_foam foam = hd_cell_map_foam(&cell_map, n <= 12 ? 8 : n <= 300 ? 4 : 2, self->convex);
        hd_foam_relax(&foam, n <= 300 ? 600 : self->convex ? 300 : 40, self->budget);
        *roundness = least_roundness(&foam);
        faces = exact_faces(&foam, &cell_map.members, n);
        hd_foam_clear(&foam);
    }
    hd_cell_map_clear(&cell_map);
    hd_graph_clear(&plan);
    return faces;
}
