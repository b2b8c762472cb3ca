/* Any triangulation of the plan has a plain drawing, the fan. For a tidy one the triangulation is
 * polished, laid out, and relaxed as a foam, whose walls may turn where no region suffers. Many
 * twins start as one cell, which divides as the foam settles. All this is in floating point: if
 * the rounded polygons are not sound, the fan stands in. */
#include "decode/subdivision/draw.h"

#include "base/plane/embedding.h"
#include "base/plane/overlay.h"
#include "decode/subdivision/cell_map.h"
#include "decode/subdivision/fan.h"

enum {
    MOST_TIDY_VERTICES = 30000,
    MOST_TIDY_WORDS = 2000000,
    MOST_UNMERGED = 120, /* vertices, for twins to have their own cells from the start */
    MOST_TRIES = 16,
    CELLS_IN_ALL_TRIES = 800,
    STEPS_A_ROUND = 40
};

typedef struct {
    const hd_set_system *system;
    bool simple, convex;
    hd_random random;
    hd_budget *budget;
} artist;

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
static double grow(hd_cell_map *cell_map, artist *self)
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
static bool grow_best(hd_cell_map *best, hd_graph *plan, artist *self)
{
    const int n = self->system->vertex_count;
    const int tries = HD_MAX(1, HD_MIN(MOST_TRIES, CELLS_IN_ALL_TRIES / n));
    double least = INFINITY;
    for (int i = 0; i < tries && !hd_budget_spent(self->budget); i++) {
        hd_cell_map cell_map = hd_cell_map_new(plan, self->system, self->simple, n > MOST_UNMERGED);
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

/* Turns the long axis level, and rounds to a grid in the first quadrant. */
static void snap(hd_path *points, double scale)
{
    hd_xy mean = {0}, moment = {0};
    for (int i = 0; i < points->count; i++)
        mean = hd_xy_add(mean, hd_xy_scale(points->at[i], 1.0 / points->count));
    for (int i = 0; i < points->count; i++) {
        const hd_xy p = hd_xy_sub(points->at[i], mean);
        moment = hd_xy_add(moment, (hd_xy){p.x * p.x - p.y * p.y, 2 * p.x * p.y});
    }
    const double angle = atan2(moment.y, moment.x) / 2;
    const hd_xy axis = {scale * cos(angle), scale * sin(angle)};
    hd_box box = hd_box_empty();
    for (int i = 0; i < points->count; i++) {
        const hd_xy p = points->at[i];
        points->at[i] = (hd_xy){round(hd_xy_dot(axis, p)), round(hd_xy_cross(axis, p))};
        hd_box_cover(&box, points->at[i], 0);
    }
    for (int i = 0; i < points->count; i++)
        points->at[i] = hd_xy_sub(points->at[i], box.low);
}

/* NULL if rounding has spoilt them. */
static hd_faces *exact_faces(hd_foam *foam, const hd_lists *members, int vertex_count)
{
    snap(&foam->points, foam->convex || vertex_count > MOST_UNMERGED ? 100000 : 1000);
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
    hd_overlay overlay;
    const bool sound = hd_overlay_build(&overlay, faces->at, faces->count);
    hd_overlay_clear(&overlay);
    if (!sound)
        hd_faces_free(faces);
    return sound ? faces : NULL;
}

static hd_faces *tidy_faces(const hd_plane_graph *triangulation, artist *self)
{
    const int n = self->system->vertex_count;
    hd_graph plan = hd_plane_graph_edges(triangulation);
    hd_cell_map cell_map = {0};
    hd_faces *faces = NULL;
    if (grow_best(&cell_map, &plan, self)) {
        if (self->convex)
            hd_cell_map_spread(&cell_map, self->budget);
        hd_foam foam = hd_cell_map_foam(&cell_map, n <= 12 ? 8 : n <= 300 ? 4 : 2, self->convex);
        hd_foam_relax(&foam, n <= 300 ? 600 : self->convex ? 300 : 40, self->budget);
        faces = exact_faces(&foam, &cell_map.members, n);
        hd_foam_clear(&foam);
    }
    hd_cell_map_clear(&cell_map);
    hd_graph_clear(&plan);
    return faces;
}

static hd_faces *lone_face(void)
{
    enum { CORNERS = 36, RADIUS = 1000 };
    hd_faces *faces = hd_faces_new(1);
    for (int i = 0; i < CORNERS; i++)
        hd_polygon_add(&faces->at[0], lround(RADIUS * (1 + cos(2 * M_PI * i / CORNERS))),
                       lround(RADIUS * (1 + sin(2 * M_PI * i / CORNERS))), 1);
    return faces;
}

hd_faces *hd_draw_plan(const hd_graph *plan, const hd_set_system *system, hd_regions asked,
                       const hd_options *options, hd_budget *budget)
{
    const int n = system->vertex_count;
    if (n < 2)
        return n ? lone_face() : hd_faces_new(0);
    hd_graph with_white = *plan;
    with_white.vertex_count = HD_MAX(plan->vertex_count, n + 1);
    hd_plane_graph triangulation;
    if (!hd_planarity_test(&triangulation, NULL, &with_white))
        return NULL;
    hd_plane_graph_triangulate(&triangulation);
    hd_faces *faces = NULL;
    if (options->layout == HD_LAYOUT_TIDY && n <= MOST_TIDY_VERTICES &&
        (double)n * hd_set_words(system->sets.count) <= MOST_TIDY_WORDS) {
        hd_budget before_check = hd_budget_before_check(budget);
        artist self = {system, asked >= HD_REGIONS_SIMPLE, options->convex,
                       (hd_random){(uint64_t)options->seed}, &before_check};
        faces = tidy_faces(&triangulation, &self);
    }
    if (!faces)
        faces = hd_fan_faces(&triangulation, n, n);
    hd_plane_graph_clear(&triangulation);
    return faces;
}
