/* The two ways in which a tissue changes once it has a place: walls turn, and cells divide. */
#include "decode/subdivision/tissue.h"

static bool is_star_shaped(const hd_tissue *tissue, int cell)
{
    const hd_xy centre = tissue->centre[cell];
    const double sign = cell == tissue->outer ? -1 : 1;
    HD_DARTS_AROUND(dart, &tissue->map.graph, cell) {
        const hd_xy middle = hd_xy_sub(tissue->middle[dart / 2], centre);
        if (sign * hd_xy_cross(hd_xy_sub(tissue->junction[dart ^ 1], centre), middle) < 1e-9 ||
            sign * hd_xy_cross(middle, hd_xy_sub(tissue->junction[dart], centre)) < 1e-9)
            return false;
    }
    return true;
}

static void set_junction(hd_tissue *tissue, int dart, hd_xy at)
{
    for (int side = 0; side < 3; side++, dart = hd_dart_along_face(&tissue->map.graph, dart))
        tissue->junction[dart] = at;
}

/* How the dart's wall pulls on a point near the junction to the dart's left. */
static hd_xy pull_of(const hd_tissue *tissue, int dart, hd_xy on)
{
    const hd_plane_graph *graph = &tissue->map.graph;
    return hd_xy_scale(
        hd_xy_unit(hd_xy_sub(tissue->middle[dart / 2], on)),
        hd_tissue_tension(tissue, hd_dart_tail(graph, dart), hd_dart_head(graph, dart)));
}

/* If the wall shrank to a point, would the four walls there pull it open the other way? */
static bool wants_turn(const hd_tissue *tissue, int dart)
{
    const hd_plane_graph *graph = &tissue->map.graph;
    const hd_quad q = hd_quad_at(graph, dart);
    const hd_xy at = tissue->middle[dart / 2];
    const hd_xy u_left = pull_of(tissue, hd_dart_next(graph, dart), at);
    const hd_xy u_right = pull_of(tissue, hd_dart_previous(graph, dart), at);
    const hd_xy v_right = pull_of(tissue, hd_dart_next(graph, dart ^ 1), at);
    const hd_xy v_left = pull_of(tissue, hd_dart_previous(graph, dart ^ 1), at);
    const double now = hd_xy_distance(hd_xy_add(u_left, v_left), hd_xy_add(u_right, v_right)) / 2 -
                       hd_tissue_tension(tissue, q.u, q.v);
    const double turned =
        hd_xy_distance(hd_xy_add(u_left, u_right), hd_xy_add(v_left, v_right)) / 2 -
        hd_tissue_tension(tissue, q.left, q.right);
    return turned > now - 0.15;
}

static bool try_turn(hd_tissue *tissue, int dart)
{
    const hd_quad q = hd_quad_at(&tissue->map.graph, dart);
    const hd_xy left = tissue->junction[dart], right = tissue->junction[dart ^ 1];
    const hd_xy middle = tissue->middle[dart / 2];
    const hd_xy towards_u = hd_xy_scale(hd_xy_normal(hd_xy_sub(left, right)), 0.15);
    hd_region_map_flip(&tissue->map, dart);
    set_junction(tissue, dart, hd_xy_add(middle, towards_u));
    set_junction(tissue, dart ^ 1, hd_xy_sub(middle, towards_u));
    if (is_star_shaped(tissue, q.u) && is_star_shaped(tissue, q.v) &&
        is_star_shaped(tissue, q.left) && is_star_shaped(tissue, q.right))
        return true;
    /* A second flip brings the edge back, reversed. */
    hd_region_map_flip(&tissue->map, dart);
    set_junction(tissue, dart, right);
    set_junction(tissue, dart ^ 1, left);
    return false;
}

int hd_tissue_rearrange(hd_tissue *tissue)
{
    int turned = 0, holes;
    for (int dart = 0; dart < tissue->map.graph.darts.count; dart += 2)
        if (wants_turn(tissue, dart) && hd_tissue_may_flip(&holes, tissue, dart) && holes <= 0)
            turned += try_turn(tissue, dart);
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
static double read_rim(rim *walls, const hd_tissue *tissue, int cell)
{
    const hd_plane_graph *graph = &tissue->map.graph;
    const hd_xy centre = tissue->centre[cell];
    double area = 0;
    HD_DARTS_AROUND(dart, graph, cell) {
        const hd_xy middle = tissue->middle[dart / 2], junction = tissue->junction[dart];
        HD_PUSH(walls, (rim_wall){dart, hd_dart_head(graph, dart), middle, junction, area});
        area += hd_xy_cross(hd_xy_sub(junction, centre),
                            hd_xy_sub(tissue->middle[hd_dart_next(graph, dart) / 2], middle));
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

static void place_wall(hd_tissue *tissue, int cell, int neighbour, hd_xy middle, hd_xy junction)
{
    const int dart = hd_plane_graph_find(&tissue->map.graph, cell, neighbour);
    tissue->middle[dart / 2] = middle;
    set_junction(tissue, dart, junction);
}

/* Gives a half the rim from the middle of wall `from` to that of wall `to`, and a centre just
 * off the cut. */
static bool place_half(hd_tissue *tissue, int half, int other, const rim *walls, hd_edge span,
                       hd_xy centre)
{
    const rim_wall *from = &walls->at[span.u], *to = &walls->at[span.v];
    const rim_wall *last = from;
    place_wall(tissue, half, from->neighbour, hd_xy_mix(from->middle, from->junction, 0.5),
               from->junction);
    for (int i = (span.u + 1) % walls->count; i != span.v; i = (i + 1) % walls->count) {
        last = &walls->at[i];
        place_wall(tissue, half, last->neighbour, last->middle, last->junction);
    }
    place_wall(tissue, half, to->neighbour, hd_xy_mix(last->junction, to->middle, 0.5), to->middle);
    place_wall(tissue, half, other, centre, from->middle);
    const hd_xy across = hd_xy_sub(hd_xy_unit(hd_xy_sub(from->middle, centre)),
                                   hd_xy_unit(hd_xy_sub(to->middle, centre)));
    const hd_xy inwards = hd_xy_scale(hd_xy_normal(across), hd_xy_distance(from->middle, centre));
    for (int halvings = 2; halvings < 24; halvings++) {
        tissue->centre[half] = hd_xy_add(centre, hd_xy_scale(inwards, ldexp(1, -halvings)));
        if (is_star_shaped(tissue, half))
            return true;
    }
    return false;
}

bool hd_tissue_divide(hd_tissue *tissue, int cell)
{
    hd_region_map *map = &tissue->map;
    const hd_xy centre = tissue->centre[cell];
    rim walls = {0};
    const double area = read_rim(&walls, tissue, cell);
    const hd_edge cut = choose_cut(&walls, centre, area);
    const int half = hd_plane_graph_add_vertex(&map->graph);
    hd_region_map_insert(map, half, walls.at[cut.u].dart);
    for (int i = cut.u + 1; i < cut.v; i++)
        hd_region_map_flip(map, walls.at[i].dart);
    for (int w = 0; w < map->words; w++)
        hd_sets_at(map, half)[w] = hd_sets_at(map, cell)[w];
    hd_ints *members = &tissue->members.at[cell];
    const int moved = members->count / 2;
    members->count -= moved;
    const hd_ints others = hd_ints_from(members->at + members->count, moved);
    HD_PUSH(&tissue->members, others);

    const bool first = place_half(tissue, half, cell, &walls, cut, centre);
    const bool second = place_half(tissue, cell, half, &walls, (hd_edge){cut.v, cut.u}, centre);
    HD_CLEAR(&walls);
    return first && second;
}
