/* Simulated annealing among the triangulations that keep every region whole. In a round patch of
 * honeycomb an inner cell has six neighbours, and the rim has about sqrt(12n) cells. In an Euler
 * diagram just one outline runs along a wall, unless that can shrink to a crossing. */
#include "decode/subdivision/cell_map.h"

enum { SWEEPS = 400, MOST_MOVES = 3000000, MOVES_BETWEEN_POLLS = 4096, DEPTH_SWEEPS = 4 };

static const double hole_cost = 12, rim_cost = 0.8, hottest = 4, coldest = 0.3;
static const double crowding_cost = 0.05, depth_cost = 0.025, burial_cost = 0.01, most_burial = 12;

typedef struct {
    hd_cell_map *cells;
    double *width; /* of each cell, where that of the mean is 1 */
    double
        *depth; /* of each cell: how warm it gets, if area gives heat and the outer white is cold */
    hd_random *random;
    double temperature;
} polisher;

static double degree_cost(const hd_cell_map *cells, int cell, int degree)
{
    const int members = cells->members.at[cell].count;
    /* An inner white shrinks until it can go; a cell of many twins bears many neighbours. */
    if (members == 0 && cell != cells->outer)
        return degree > 3 ? 3 + degree : 0;
    if (cells->outlines)
        return 0;
    const double off = degree - (members ? 6 : sqrt(12.0 * cells->members.count - 15) - 3);
    return off * off / sqrt(HD_MAX(members, 1));
}

static double cost_of_change(const polisher *self, int cell, int by)
{
    const int degree = self->cells->map.degree[cell];
    const double crowding =
        self->cells->outlines ? crowding_cost * by * (2 * degree + by) / self->width[cell] : 0;
    return degree_cost(self->cells, cell, degree + by) - degree_cost(self->cells, cell, degree) +
           crowding;
}

static double area_of(const polisher *self, int cell)
{
    return cell == self->cells->outer ? 0 : self->width[cell] * self->width[cell];
}

static bool is_allowed(const polisher *self, double cost)
{
    return cost <= 0 || (cost < 12 * self->temperature &&
                         hd_random_unit(self->random) < exp(-cost / self->temperature));
}

/* A large cell that lies deep sheds its walls, until it is free to move out. */
static double wall_cost(const polisher *self, int u, int v)
{
    const int contrast = hd_cell_map_contrast(self->cells, u, v);
    if (!self->cells->outlines)
        return rim_cost * contrast;
    const double length = 2 / (1 / self->width[u] + 1 / self->width[v]);
    const double burial = area_of(self, u) * self->depth[v] + area_of(self, v) * self->depth[u];
    return (contrast - 1) * (2 + length) + HD_MIN(most_burial, burial_cost * burial);
}

/* Small cells round large ones are stretched to threads. So a wall gains by joining a deep cell to
 * a shallow one: that is how much it lowers the sum of area times depth. */
static double gain_in_depth(const polisher *self, int u, int v)
{
    const double step = self->depth[u] - self->depth[v];
    return depth_cost * step * step;
}

/* Gauss-Seidel, from the depths before the latest moves. */
static void update_depths(const polisher *self)
{
    const hd_plane_graph *graph = &self->cells->map.graph;
    for (int sweep = 0; sweep < DEPTH_SWEEPS; sweep++)
        for (int cell = 0; cell < self->cells->members.count; cell++) {
            double sum = area_of(self, cell);
            HD_DARTS_AROUND(dart, graph, cell)
                sum += self->depth[hd_dart_head(graph, dart)];
            self->depth[cell] =
                cell == self->cells->outer ? 0 : sum / self->cells->map.degree[cell];
        }
}

static void try_flip(const polisher *self, int dart)
{
    int holes;
    if (!hd_cell_map_may_flip(&holes, self->cells, dart))
        return;
    const hd_quad q = hd_quad_at(&self->cells->map.graph, dart);
    const double walls = wall_cost(self, q.left, q.right) - wall_cost(self, q.u, q.v) +
                         gain_in_depth(self, q.u, q.v) - gain_in_depth(self, q.left, q.right);
    const double degrees = cost_of_change(self, q.u, -1) + cost_of_change(self, q.v, -1) +
                           cost_of_change(self, q.left, 1) + cost_of_change(self, q.right, 1);
    if (is_allowed(self, hole_cost * holes + walls + degrees))
        hd_region_map_flip(&self->cells->map, dart);
}

/* Infinite if the cell would be a new island, or a hole where there may be none. */
static double cost_of_moving(const polisher *self, int cell, const int *from, const int *to)
{
    const hd_region_map *map = &self->cells->map;
    double cost = 0;
    for (int w = 0; w < map->words; w++) {
        hd_word old_islands, old_holes, islands, holes;
        hd_sets_enclosed(&old_islands, &old_holes, map, w, cell, from);
        hd_sets_enclosed(&islands, &holes, map, w, cell, to);
        if (islands & ~old_islands || (holes && self->cells->simple))
            return INFINITY;
        cost += hole_cost * (__builtin_popcountll(holes) - __builtin_popcountll(old_holes));
    }
    for (int i = 0; i < 3; i++)
        cost +=
            wall_cost(self, cell, to[i]) + cost_of_change(self, to[i], 1) -
            wall_cost(self, cell, from[i]) + cost_of_change(self, from[i], -1) +
            depth_cost * 2 / 3 * area_of(self, cell) * (self->depth[to[i]] - self->depth[from[i]]);
    return cost;
}

static void try_move(const polisher *self, int cell, int target)
{
    const hd_plane_graph *graph = &self->cells->map.graph;
    const hd_quad from = hd_quad_at(graph, graph->first.at[cell]), to = hd_quad_at(graph, target);
    if (to.u != cell && to.v != cell && to.left != cell &&
        is_allowed(self, cost_of_moving(self, cell, (const int[]){from.v, from.left, from.right},
                                        (const int[]){to.u, to.v, to.left})))
        hd_region_map_move(&self->cells->map, cell, target);
}

static double *widths_of(const hd_cell_map *cells)
{
    const int count = cells->members.count;
    double *width = HD_NEW(double, count), total = 0;
    for (int cell = 0; cell < count; cell++)
        total += hd_cell_map_size(cells, cell);
    for (int cell = 0; cell < count; cell++)
        width[cell] =
            sqrt(count * (cell == cells->outer ? 1 : hd_cell_map_size(cells, cell) / total) + 0.05);
    return width;
}

void hd_cell_map_polish(hd_cell_map *cell_map, hd_random *random, hd_budget *budget)
{
    const int count = cell_map->members.count, darts = cell_map->map.graph.darts.count;
    /* A map of many overlapping sets has few flips to offer, and needs long to come loose. */
    const double effort = cell_map->outlines ? fmax(3, fmin(20, count / 12.0)) : 1;
    const double most_moves =
        (double)MOST_MOVES * (cell_map->outlines ? 3 : 1) / cell_map->map.words;
    const int moves = (int)fmin(SWEEPS * effort * darts, most_moves);
    polisher self = {cell_map, widths_of(cell_map), HD_NEW(double, count), random,
                     hottest + effort / 4};
    const double cooling = pow(coldest / self.temperature, 1.0 / moves);
    for (int move = 0, fresh_for = 0; move < moves; move++) {
        if (move % MOVES_BETWEEN_POLLS == 0 && hd_budget_spent(budget))
            break;
        if (cell_map->outlines && fresh_for-- == 0) {
            update_depths(&self);
            fresh_for = 2 * darts;
        }
        const int dart = hd_random_below(random, darts);
        const int cell = hd_dart_tail(&cell_map->map.graph, dart);
        if (cell_map->map.degree[cell] == 3 && (!cell_map->outlines || move % 2))
            try_move(&self, cell, hd_random_below(random, darts));
        else
            try_flip(&self, dart);
        self.temperature *= cooling;
    }
    free(self.width);
    free(self.depth);
}
