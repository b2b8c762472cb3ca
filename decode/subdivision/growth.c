/* The two ways in which a cell map changes once it has a place: walls turn, and cells divide. */
#include "decode/subdivision/cell_map.h"

static bool is_star_shaped(const hd_cell_map *cell_map, int cell)
{
    const hd_xy centre = cell_map->centre[cell];
    const double sign = cell == cell_map->outer ? -1 : 1;
    HD_DARTS_AROUND(dart, &cell_map->map.graph, cell) {
        const hd_xy middle = hd_xy_sub(cell_map->middle[dart / 2], centre);
        if (sign * hd_xy_cross(hd_xy_sub(cell_map->junction[dart ^ 1], centre), middle) < 1e-9 ||
            sign * hd_xy_cross(middle, hd_xy_sub(cell_map->junction[dart], centre)) < 1e-9)
            return false;
    }
    return true;
}

static void set_junction(hd_cell_map *cell_map, int dart, hd_xy at)
{
    for (int side = 0; side < 3; side++, dart = hd_dart_along_face(&cell_map->map.graph, dart))
        cell_map->junction[dart] = at;
}

/* How the dart's wall pulls on a point near the junction to the dart's left. */
static hd_xy pull_of(const hd_cell_map *cell_map, int dart, hd_xy on)
{
    const hd_plane_graph *graph = &cell_map->map.graph;
    return hd_xy_scale(
        hd_xy_unit(hd_xy_sub(cell_map->middle[dart / 2], on)),
        hd_cell_map_tension(cell_map, hd_dart_tail(graph, dart), hd_dart_head(graph, dart)));
}

/* If the wall shrank to a point, would the four walls there pull it open the other way? */
static bool wants_turn(const hd_cell_map *cell_map, int dart)
{
    const hd_plane_graph *graph = &cell_map->map.graph;
    const hd_quad q = hd_quad_at(graph, dart);
    const hd_xy at = cell_map->middle[dart / 2];
    const hd_xy u_left = pull_of(cell_map, hd_dart_next(graph, dart), at);
    const hd_xy u_right = pull_of(cell_map, hd_dart_previous(graph, dart), at);
    const hd_xy v_right = pull_of(cell_map, hd_dart_next(graph, dart ^ 1), at);
    const hd_xy v_left = pull_of(cell_map, hd_dart_previous(graph, dart ^ 1), at);
    const double now = hd_xy_distance(hd_xy_add(u_left, v_left), hd_xy_add(u_right, v_right)) / 2 -
                       hd_cell_map_tension(cell_map, q.u, q.v);
    const double turned =
        hd_xy_distance(hd_xy_add(u_left, u_right), hd_xy_add(v_left, v_right)) / 2 -
        hd_cell_map_tension(cell_map, q.left, q.right);
    return turned > now - 0.15;
}

static bool try_turn(hd_cell_map *cell_map, int dart)
{
    const hd_quad q = hd_quad_at(&cell_map->map.graph, dart);
    const hd_xy left = cell_map->junction[dart], right = cell_map->junction[dart ^ 1];
    const hd_xy middle = cell_map->middle[dart / 2];
    const hd_xy towards_u = hd_xy_scale(hd_xy_normal(hd_xy_sub(left, right)), 0.15);
    hd_region_map_flip(&cell_map->map, dart);
    set_junction(cell_map, dart, hd_xy_add(middle, towards_u));
    set_junction(cell_map, dart ^ 1, hd_xy_sub(middle, towards_u));
    if (is_star_shaped(cell_map, q.u) && is_star_shaped(cell_map, q.v) &&
        is_star_shaped(cell_map, q.left) && is_star_shaped(cell_map, q.right))
        return true;
    /* A second flip brings the edge back, reversed. */
    hd_region_map_flip(&cell_map->map, dart);
    set_junction(cell_map, dart, right);
    set_junction(cell_map, dart ^ 1, left);
    return false;
}

int hd_cell_map_rearrange(hd_cell_map *cell_map)
{
    int turned = 0, holes;
    for (int dart = 0; dart < cell_map->map.graph.darts.count; dart += 2)
        if (wants_turn(cell_map, dart) && hd_cell_map_may_flip(&holes, cell_map, dart) &&
            holes <= 0)
            turned += try_turn(cell_map, dart);
    return turned;
}

/* A wall of the cell that divides, and the junction that follows it. */
typedef struct {
    int dart, neighbour;
    hd_xy middle, junction;
    double area_before; /* swept from the first wall's middle to this one's */
} rim_wall;

typedef HD_VECTOR(rim_wall) rim;

/* Returns the cell's area, doubled like those in the rim. */
static double read_rim(rim *walls, const hd_cell_map *cell_map, int cell)
{
    const hd_plane_graph *graph = &cell_map->map.graph;
    const hd_xy centre = cell_map->centre[cell];
    double area = 0;
    HD_DARTS_AROUND(dart, graph, cell) {
        const hd_xy middle = cell_map->middle[dart / 2], junction = cell_map->junction[dart];
        HD_PUSH(walls, (rim_wall){dart, hd_dart_head(graph, dart), middle, junction, area});
        area += hd_xy_cross(hd_xy_sub(junction, centre),
                            hd_xy_sub(cell_map->middle[hd_dart_next(graph, dart) / 2], middle));
    }
    return area;
}

/* The two walls whose middles give a short cut into even halves. */
static hd_edge choose_cut(const rim *walls, hd_xy centre, double area)
{
    hd_edge best = {0, 1};
    double least = INFINITY;
    for (int i = 0; i < walls->count; i++)
        for (int j = i + 1; j < walls->count; j++) {
            const double share = (walls->at[j].area_before - walls->at[i].area_before) / area;
            const double cost = (hd_xy_distance(walls->at[i].middle, centre) +
                                 hd_xy_distance(walls->at[j].middle, centre)) /
                                (share * (1 - share));
            if (cost < least) {
                least = cost;
                best = (hd_edge){i, j};
            }
        }
    return best;
}

static void place_wall(hd_cell_map *cell_map, int cell, int neighbour, hd_xy middle, hd_xy junction)
{
    const int dart = hd_plane_graph_find(&cell_map->map.graph, cell, neighbour);
    cell_map->middle[dart / 2] = middle;
    set_junction(cell_map, dart, junction);
}

/* Gives a half the rim from the middle of wall `from` to that of wall `to`, and a centre just
 * off the cut. */
static bool place_half(hd_cell_map *cell_map, int half, int other, const rim *walls, hd_edge span,
                       hd_xy centre)
{
    const rim_wall *from = &walls->at[span.u], *to = &walls->at[span.v];
    const rim_wall *last = from;
    place_wall(cell_map, half, from->neighbour, hd_xy_mix(from->middle, from->junction, 0.5),
               from->junction);
    for (int i = (span.u + 1) % walls->count; i != span.v; i = (i + 1) % walls->count) {
        last = &walls->at[i];
        place_wall(cell_map, half, last->neighbour, last->middle, last->junction);
    }
    place_wall(cell_map, half, to->neighbour, hd_xy_mix(last->junction, to->middle, 0.5),
               to->middle);
    place_wall(cell_map, half, other, centre, from->middle);
    const hd_xy across = hd_xy_sub(hd_xy_unit(hd_xy_sub(from->middle, centre)),
                                   hd_xy_unit(hd_xy_sub(to->middle, centre)));
    const hd_xy inwards = hd_xy_scale(hd_xy_normal(across), hd_xy_distance(from->middle, centre));
    for (int halvings = 2; halvings < 24; halvings++) {
        cell_map->centre[half] = hd_xy_add(centre, hd_xy_scale(inwards, ldexp(1, -halvings)));
        if (is_star_shaped(cell_map, half))
            return true;
    }
    return false;
}

bool hd_cell_map_divide(hd_cell_map *cell_map, int cell)
{
    hd_region_map *map = &cell_map->map;
    const hd_xy centre = cell_map->centre[cell];
    rim walls = {0};
    const double area = read_rim(&walls, cell_map, cell);
    const hd_edge cut = choose_cut(&walls, centre, area);
    const int half = hd_plane_graph_add_vertex(&map->graph);
    hd_region_map_insert(map, half, walls.at[cut.u].dart);
    for (int i = cut.u + 1; i < cut.v; i++)
        hd_region_map_flip(map, walls.at[i].dart);
    for (int w = 0; w < map->words; w++)
        hd_sets_at(map, half)[w] = hd_sets_at(map, cell)[w];
    hd_ints *members = &cell_map->members.at[cell];
    const int moved = members->count / 2;
    members->count -= moved;
    const hd_ints others = hd_ints_from(members->at + members->count, moved);
    HD_PUSH(&cell_map->members, others);

    const bool first = place_half(cell_map, half, cell, &walls, cut, centre);
    const bool second = place_half(cell_map, cell, half, &walls, (hd_edge){cut.v, cut.u}, centre);
    HD_CLEAR(&walls);
    return first && second;
}
