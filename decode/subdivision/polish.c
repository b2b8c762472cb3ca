/* Simulated annealing among the triangulations that keep every region whole. In a round patch of
 * honeycomb an inner cell has six neighbours, and the rim has about sqrt(12n) cells. */
#include "decode/subdivision/cell_map.h"

enum { SWEEPS = 400, MOST_MOVES = 3000000, MOVES_BETWEEN_POLLS = 4096 };

static const double hole_cost = 12, rim_cost = 0.8, hottest = 4, coldest = 0.3;

static double degree_cost(const hd_cell_map *cell_map, int cell, int degree)
{
    const int members = cell_map->members.at[cell].count;
    if (cell == cell_map->outer) {
        const double off = degree - (sqrt(12.0 * cell_map->members.count - 15) - 3);
        return off * off;
    }
    /* An inner white shrinks until it can go; a cell of many twins bears many neighbours. */
    if (members == 0)
        return degree > 3 ? 3 + degree : 0;
    return (degree - 6.0) * (degree - 6.0) / sqrt(members);
}

static double cost_of_change(const hd_cell_map *cell_map, int cell, int by)
{
    const int degree = cell_map->map.degree[cell];
    return degree_cost(cell_map, cell, degree + by) - degree_cost(cell_map, cell, degree);
}

static void try_flip(hd_cell_map *cell_map, int dart, double allowed)
{
    int holes;
    if (!hd_cell_map_may_flip(&holes, cell_map, dart))
        return;
    const hd_quad q = hd_quad_at(&cell_map->map.graph, dart);
    const int rims =
        hd_cell_map_contrast(cell_map, q.left, q.right) - hd_cell_map_contrast(cell_map, q.u, q.v);
    const double degrees = cost_of_change(cell_map, q.u, -1) + cost_of_change(cell_map, q.v, -1) +
                           cost_of_change(cell_map, q.left, 1) +
                           cost_of_change(cell_map, q.right, 1);
    if (hole_cost * holes + rim_cost * rims + degrees <= allowed)
        hd_region_map_flip(&cell_map->map, dart);
}

/* The cost of a cell's standing among three others, whose degree changes `by` one. */
static double standing_cost(const hd_cell_map *cell_map, int cell, const int *corners, int by)
{
    double cost = 0;
    for (int w = 0; w < cell_map->map.words; w++) {
        hd_word islands, holes;
        hd_sets_enclosed(&islands, &holes, &cell_map->map, w, cell, corners);
        if (islands || (holes && cell_map->simple))
            return INFINITY;
        cost += by * hole_cost * __builtin_popcountll(holes);
    }
    for (int i = 0; i < 3; i++)
        cost += by * rim_cost * hd_cell_map_contrast(cell_map, cell, corners[i]) +
                cost_of_change(cell_map, corners[i], by);
    return cost;
}

static void try_move(hd_cell_map *cell_map, int cell, int target, double allowed)
{
    const hd_plane_graph *graph = &cell_map->map.graph;
    const hd_quad from = hd_quad_at(graph, graph->first.at[cell]), to = hd_quad_at(graph, target);
    if (to.u == cell || to.v == cell || to.left == cell)
        return;
    if (standing_cost(cell_map, cell, (const int[]){from.v, from.left, from.right}, -1) +
            standing_cost(cell_map, cell, (const int[]){to.u, to.v, to.left}, 1) <=
        allowed)
        hd_region_map_move(&cell_map->map, cell, target);
}

void hd_cell_map_polish(hd_cell_map *cell_map, hd_random *random, hd_budget *budget)
{
    const int darts = cell_map->map.graph.darts.count;
    const int moves = (int)fmin((double)SWEEPS * darts, (double)MOST_MOVES / cell_map->map.words);
    const double cooling = pow(coldest / hottest, 1.0 / moves);
    double temperature = hottest;
    for (int move = 0; move < moves; move++) {
        if (move % MOVES_BETWEEN_POLLS == 0 && hd_budget_spent(budget))
            return;
        const int dart = hd_random_below(random, darts);
        const int cell = hd_dart_tail(&cell_map->map.graph, dart);
        const double allowed = -temperature * log(1 - hd_random_unit(random));
        if (cell_map->map.degree[cell] == 3)
            try_move(cell_map, cell, hd_random_below(random, darts), allowed);
        else
            try_flip(cell_map, dart, allowed);
        temperature *= cooling;
    }
}
