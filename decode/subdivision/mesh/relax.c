/* The terms of the energy are listed once for each mesh. Their weights are fixed meanwhile, and all
 * have the unit of a length. */
#include "decode/subdivision/mesh/relax.h"

#include "base/numbers/descent.h"

static const double area_weight = 8, shape_weight = 0.03;
static const double neck_repulsion = 0.4, wall_repulsion = 0.04;

typedef struct {
    int a, b, left, right;
    double tension, repulsion;
    double give; /* how stiffly the areas answer a move */
} wall;

/* Three points in a row on some outlines. */
typedef struct {
    int before, at, after;
    double weight;
} bend;

typedef struct {
    const hd_mesh *mesh;
    const hd_mesh_forces *forces;
    HD_VECTOR(wall) walls;
    HD_VECTOR(bend) bends;
    double *shape;    /* the weight of each triangle */
    double *pressure; /* in each cell */
    double looks;     /* the walls' and the bends' part of the latest energy */
} terms;

/* Outlines nested round a large cell would crush it, so it is the stiffer among many cells. */
static double stiffness_of(const terms *self, int cell)
{
    const double area = self->forces->area[cell];
    return self->forces->firmness * area_weight * sqrt(area) *
           (1 + 0.1 * self->mesh->cells->members.count * sqrt(area));
}

static void push(hd_slope *slopes, int point, hd_xy gradient, double stiffness)
{
    hd_slope_add(&slopes[point], gradient);
    slopes[point].stiffness += stiffness;
}

/* The squared sides over the area: least for an equilateral triangle, and unbounded as it turns
 * flat. It also adds up the cells' areas, in place of the pressures. */
static double shape_energy(hd_slope *slopes, const hd_xy *at, const terms *self)
{
    const hd_mesh *mesh = self->mesh;
    double energy = 0;
    for (int t = 0; t < mesh->owners.count; t++) {
        const int *corner = &mesh->corners.at[3 * t];
        const hd_xy opposite[] = {hd_xy_sub(at[corner[2]], at[corner[1]]),
                                  hd_xy_sub(at[corner[0]], at[corner[2]]),
                                  hd_xy_sub(at[corner[1]], at[corner[0]])};
        const double squared[] = {hd_xy_dot(opposite[0], opposite[0]),
                                  hd_xy_dot(opposite[1], opposite[1]),
                                  hd_xy_dot(opposite[2], opposite[2])};
        const double twice = hd_xy_cross(opposite[0], opposite[1]);
        if (!(twice > 0))
            return INFINITY;
        self->pressure[mesh->owners.at[t]] += twice / 2;
        const double inverse = 1 / twice, spring = self->shape[t] * inverse;
        const double term = spring * (squared[0] + squared[1] + squared[2]), swell = term * inverse;
        for (int i = 0; i < 3; i++) {
            const hd_xy pull =
                hd_xy_sub(opposite[i == 2 ? 0 : i + 1], opposite[i == 0 ? 2 : i - 1]);
            push(slopes, corner[i],
                 hd_xy_sub(hd_xy_scale(pull, 2 * spring),
                           hd_xy_scale(hd_xy_normal(opposite[i]), swell)),
                 2 * spring + swell * inverse * squared[i]);
        }
        energy += term - 2 * sqrt(3) * self->shape[t];
    }
    return energy;
}

static double area_energy(const terms *self)
{
    const hd_cell_map *cells = self->mesh->cells;
    double energy = 0;
    for (int cell = 0; cell < cells->members.count; cell++) {
        const double area = self->pressure[cell],
                     wanted = cell == cells->outer ? area : self->forces->area[cell];
        const double weight = 2 * stiffness_of(self, cell);
        self->pressure[cell] = weight * (1 / wanted - 1 / area);
        energy += weight * (area / wanted - 1 - log(area / wanted));
    }
    return energy;
}

static double wall_energy(hd_slope *slopes, const hd_xy *at, const terms *self)
{
    double energy = 0;
    for (const wall *w = self->walls.at; w < self->walls.at + self->walls.count; w++) {
        const hd_xy along = hd_xy_sub(at[w->b], at[w->a]);
        const double length = sqrt(hd_xy_dot(along, along)), inverse = 1 / length,
                     push_apart = w->repulsion * inverse * inverse;
        const hd_xy pull = hd_xy_scale(along, (w->tension - push_apart) * inverse);
        const hd_xy press = hd_xy_scale(hd_xy_normal(along),
                                        (self->pressure[w->right] - self->pressure[w->left]) / 2);
        const double stiffness =
            (w->tension + 2 * push_apart) * inverse + w->give * length * length;
        push(slopes, w->a, hd_xy_sub(press, pull), stiffness);
        push(slopes, w->b, hd_xy_add(press, pull), stiffness);
        energy += w->tension * length + w->repulsion * inverse;
    }
    return energy;
}

static double bend_energy(hd_slope *slopes, const hd_xy *at, const terms *self)
{
    double energy = 0;
    for (const bend *b = self->bends.at; b < self->bends.at + self->bends.count; b++) {
        const hd_xy in = hd_xy_sub(at[b->at], at[b->before]),
                    out = hd_xy_sub(at[b->after], at[b->at]);
        const double over_in = 1 / sqrt(hd_xy_dot(in, in)),
                     over_out = 1 / sqrt(hd_xy_dot(out, out));
        const hd_xy u = hd_xy_scale(in, over_in), v = hd_xy_scale(out, over_out);
        const double torque = b->weight * hd_xy_cross(u, v);
        const hd_xy on_before = hd_xy_scale(hd_xy_normal(u), torque * over_in);
        const hd_xy on_after = hd_xy_scale(hd_xy_normal(v), torque * over_out);
        push(slopes, b->before, on_before, b->weight * over_in * over_in);
        push(slopes, b->after, on_after, b->weight * over_out * over_out);
        push(slopes, b->at, hd_xy_scale(hd_xy_add(on_before, on_after), -1),
             b->weight * (over_in + over_out) * (over_in + over_out));
        energy += b->weight * (1 - hd_xy_dot(u, v));
    }
    return energy;
}

static double energy_at(hd_slope *slopes, const hd_xy *at, void *context)
{
    terms *self = context;
    for (int cell = 0; cell < self->mesh->cells->members.count; cell++)
        self->pressure[cell] = 0;
    const double shapes = shape_energy(slopes, at, self);
    if (shapes == INFINITY)
        return INFINITY;
    const double areas = area_energy(self);
    self->looks = wall_energy(slopes, at, self) + bend_energy(slopes, at, self);
    for (int p = 0; p < HD_FRAME_POINTS; p++)
        slopes[p].gradient = (hd_xy){0};
    return shapes + areas + self->looks;
}

/* The cell past the next wall round the side's start, or -1 if only two meet there. */
static int third_cell(const hd_mesh *mesh, int side)
{
    int out = hd_side_turn(mesh, side);
    while (!hd_side_is_wall(mesh, out))
        out = hd_side_turn(mesh, out);
    const int cell = hd_side_owner(mesh, out);
    return cell == hd_side_owner(mesh, mesh->twins.at[side]) ? -1 : cell;
}

/* A wall of one side that alone holds a region together must stay wide enough to be seen. */
static bool is_neck(const hd_mesh *mesh, int side)
{
    const hd_region_map *map = &mesh->cells->map;
    const int twin = mesh->twins.at[side], one = third_cell(mesh, side),
              other = third_cell(mesh, twin);
    for (int w = 0; one >= 0 && other >= 0 && w < map->words; w++)
        if (hd_sets_bridged(map, w, hd_side_owner(mesh, side), hd_side_owner(mesh, twin), one,
                            other))
            return true;
    return false;
}

static void list_wall(terms *self, int side)
{
    const hd_mesh *mesh = self->mesh;
    const hd_mesh_forces *forces = self->forces;
    const int left = hd_side_owner(mesh, side), right = hd_side_owner(mesh, mesh->twins.at[side]),
              outer = mesh->cells->outer;
    const double tension = forces->wall_tension + hd_cell_map_contrast(mesh->cells, left, right);
    const double spacing = fmin(forces->spacing[left], forces->spacing[right]);
    const int small = left == outer || (right != outer && forces->area[right] < forces->area[left])
                          ? right
                          : left;
    HD_PUSH(&self->walls,
            (wall){mesh->corners.at[side], hd_side_end(mesh, side), left, right, tension,
                   (is_neck(mesh, side) ? neck_repulsion : wall_repulsion) * tension * spacing *
                       spacing,
                   stiffness_of(self, small) / (forces->area[small] * forces->area[small])});
}

/* Follows the outlines that have the side's cell on their left, on past the side's end. */
static void list_bends(terms *self, int side)
{
    const hd_mesh *mesh = self->mesh;
    const hd_region_map *map = &mesh->cells->map;
    const hd_xy *at = mesh->points.at;
    const int before = mesh->corners.at[side], point = hd_side_end(mesh, side);
    for (int w = 0; w < map->words; w++) {
        hd_word open = hd_sets_at(map, hd_side_owner(mesh, side))[w] &
                       ~hd_sets_at(map, hd_side_owner(mesh, mesh->twins.at[side]))[w];
        for (int out = hd_side_next(side); open; out = hd_side_next(mesh->twins.at[out])) {
            const hd_word going_on =
                open & hd_sets_at(map, hd_side_owner(mesh, mesh->twins.at[out]))[w];
            double rigidity = 0;
            for (hd_word leaving = open & ~going_on; leaving; leaving &= leaving - 1)
                rigidity += self->forces->rigidity[64 * w + __builtin_ctzll(leaving)];
            const int after = hd_side_end(mesh, out);
            if (rigidity > 0)
                HD_PUSH(&self->bends, (bend){before, point, after,
                                             4 * rigidity /
                                                 (hd_xy_distance(at[before], at[point]) +
                                                  hd_xy_distance(at[point], at[after]))});
            open = going_on;
        }
    }
}

/* A ring of thin cells moves only if both its banks do, which single points never find out. */
static hd_springs coupling_of(const terms *self)
{
    const hd_mesh *mesh = self->mesh;
    const hd_xy *at = mesh->points.at;
    double *area = hd_mesh_areas(mesh);
    hd_springs springs = hd_springs_new(mesh->points.count);
    for (int side = 0; side < mesh->corners.count; side++) {
        const int a = mesh->corners.at[side], b = hd_side_end(mesh, side),
                  cell = hd_side_owner(mesh, side);
        const int c = mesh->corners.at[hd_side_previous(side)];
        const double twice = hd_twice_area(at[a], at[b], at[c]);
        const hd_xy along = hd_xy_sub(at[b], at[a]), ca = hd_xy_sub(at[a], at[c]),
                    cb = hd_xy_sub(at[b], at[c]);
        const double bulk = cell == mesh->cells->outer ? 0 : stiffness_of(self, cell) / area[cell];
        const double shear = self->shape[side / 3] *
                             (hd_xy_dot(along, along) + hd_xy_dot(ca, ca) + hd_xy_dot(cb, cb)) /
                             (twice * twice);
        hd_springs_join(&springs, a, b,
                        (0.1 * bulk + 0.5 * shear) * twice / hd_xy_dot(along, along));
    }
    for (int p = 0; p < HD_FRAME_POINTS; p++)
        springs.ground[p] = HD_RIGID;
    hd_springs_factor(&springs);
    free(area);
    return springs;
}

double hd_mesh_relax(hd_mesh *mesh, const hd_mesh_forces *forces, int steps, hd_budget *budget)
{
    terms self = {.mesh = mesh,
                  .forces = forces,
                  .shape = HD_NEW(double, mesh->owners.count),
                  .pressure = HD_NEW(double, mesh->cells->members.count)};
    for (int side = 0; side < mesh->corners.count; side++) {
        const int cell = hd_side_owner(mesh, side);
        self.shape[side / 3] =
            shape_weight * forces->spacing[cell] * (cell == mesh->cells->outer ? 0.3 : 1);
        if (!hd_side_is_wall(mesh, side))
            continue;
        if (side < mesh->twins.at[side])
            list_wall(&self, side);
        list_bends(&self, side);
    }
    hd_springs coupling = forces->far ? coupling_of(&self) : (hd_springs){0};
    hd_descend(mesh->points.at, &(hd_descent){energy_at, &self, mesh->points.count, steps, 1e-6,
                                              budget, forces->far ? &coupling : NULL});
    hd_springs_clear(&coupling);
    HD_CLEAR(&self.walls);
    HD_CLEAR(&self.bends);
    free(self.shape);
    free(self.pressure);
    return self.looks;
}
