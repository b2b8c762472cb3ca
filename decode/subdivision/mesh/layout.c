#include "decode/subdivision/mesh/layout.h"

#include "decode/subdivision/mesh/relax.h"
#include "decode/subdivision/mesh/remesh.h"

enum { FEW_CELLS = 60, MOST_REFINED_CELLS = 400 };

/* Tiny cells are enlarged to this share of the whole, as long as that takes little from the
 * largest. */
static const double least_share = 0.002, most_share_taken = 0.002;
static const double thinness_cost = 0.3, negligible_error = 0.0007, large_error = 0.001,
                    most_firmness = 16;

static double share_given(const double *area, int count, double least)
{
    double given = 0;
    for (int cell = 0; cell < count; cell++)
        given += area[cell] < 0 ? 0 : fmax(least - area[cell], 0);
    return given;
}

static void set_areas(hd_mesh_layout *self)
{
    const hd_cell_map *cells = self->cells;
    const int count = cells->members.count;
    double *area = self->area, total = 0;
    for (int cell = 0; cell < count; cell++)
        total += hd_cell_map_size(cells, cell);
    for (int cell = 0; cell < count; cell++)
        area[cell] = cells->members.at[cell].count ? hd_cell_map_size(cells, cell) / total : -1;
    double least = least_share, largest = 0;
    for (int cell = 0; cell < count; cell++)
        largest = fmax(largest, area[cell]);
    while (share_given(area, count, least) * largest > most_share_taken)
        least *= 0.9;
    const double scale = M_PI / (1 + share_given(area, count, least)),
                 white = 0.3 / fmax(count, 20);
    for (int cell = 0; cell < count; cell++) {
        self->aim[cell] = area[cell] = scale * (area[cell] < 0 ? white : fmax(area[cell], least));
        HD_SET_EACH(set, hd_sets_at(&cells->map, cell), cells->map.words)
            self->set_area[set] += area[cell];
    }
}

hd_mesh_layout hd_mesh_layout_new(hd_cell_map cells, hd_budget *budget)
{
    hd_mesh_layout self = {.cells = HD_COPY(hd_cell_map, &cells, 1),
                           .area = HD_NEW(double, cells.members.count),
                           .aim = HD_NEW(double, cells.members.count),
                           .set_area = HD_NEW(double, cells.map.set_count)};
    set_areas(&self);
    self.cost = hd_mesh_init(&self.mesh, self.cells, self.area, budget) ? 0 : INFINITY;
    return self;
}

void hd_mesh_layout_clear(hd_mesh_layout *self)
{
    hd_mesh_clear(&self->mesh);
    if (self->cells)
        hd_cell_map_clear(self->cells);
    free(self->cells);
    free(self->area);
    free(self->aim);
    free(self->set_area);
    *self = (hd_mesh_layout){0};
}

typedef struct {
    double spacing;  /* of the points on a wall, in the sides of a square as large as its cell */
    double rigidity; /* of an outline, in the squared radius of a disk as large as its set */
    int rounds, steps;
    bool remeshes;
} phase;

/* Returns the largest error of an area, as a share of the whole. */
static double correct_aims(hd_mesh_layout *self)
{
    double *found = hd_mesh_areas(&self->mesh), worst = 0;
    for (int cell = 0; cell < self->cells->members.count; cell++) {
        if (cell == self->cells->outer)
            continue;
        const double lack = self->area[cell] / found[cell];
        const double step = pow(fmax(0.7, fmin(1.4, lack)), 0.6), area = self->area[cell];
        self->aim[cell] = fmax(0.3 * area, fmin(3 * area, step * self->aim[cell]));
        worst = fmax(worst, fabs(area - found[cell]) / M_PI);
    }
    free(found);
    return worst;
}

/* Doubles the price of a wrong area, with the pressure at the right one kept as it is. */
static void insist(hd_mesh_forces *forces, hd_mesh_layout *self)
{
    forces->far = true;
    if (forces->firmness >= most_firmness)
        return;
    forces->firmness *= 2;
    for (int cell = 0; cell < self->cells->members.count; cell++)
        self->aim[cell] = 2 / (1 / self->aim[cell] + 1 / self->area[cell]);
}

static void run_phase(hd_mesh_layout *self, phase how, hd_budget *budget)
{
    const hd_cell_map *cells = self->cells;
    const bool few = cells->members.count <= FEW_CELLS;
    const double finest = 0.5 * sqrt(M_PI / cells->members.count);
    double *spacing = HD_NEW(double, cells->members.count),
           *rigidity = HD_NEW(double, cells->map.set_count);
    for (int cell = 0; cell < cells->members.count; cell++)
        spacing[cell] =
            how.spacing * (cell == cells->outer ? (few ? 0.6 : 0.3)
                                                : fmin(0.6, fmax(sqrt(self->area[cell]), finest)));
    for (int set = 0; set < cells->map.set_count; set++)
        rigidity[set] = cells->outlines * how.rigidity * self->set_area[set] / M_PI;
    hd_mesh_forces forces = {self->aim, spacing,
                             rigidity,  cells->outlines ? 0.05 : 2,
                             1,         how.spacing > (few ? 0.6 : 0.3)};
    for (int round = 0; round < how.rounds && self->cost < INFINITY && !hd_budget_spent(budget);
         round++) {
        if (how.remeshes)
            hd_remesh(&self->mesh, &(hd_remeshing){spacing, cells->outlines && how.rigidity > 0});
        else
            hd_mesh_turn_sides(&self->mesh);
        self->cost = hd_mesh_relax(&self->mesh, &forces, how.steps, budget);
        const double error = how.rigidity > 0 ? correct_aims(self) : 0;
        if (!how.remeshes && error < negligible_error)
            break;
        if (!how.remeshes && error > large_error)
            insist(&forces, self);
    }
    free(spacing);
    free(rigidity);
}

/* A thin cell is hard to see, and holds no text. A disk counts 1. */
static double thinness_of(const hd_mesh_layout *self)
{
    const hd_mesh *mesh = &self->mesh;
    const int count = self->cells->members.count;
    double *rim = HD_NEW(double, count), sum = 0;
    for (int side = 0; side < mesh->corners.count; side++)
        if (hd_side_is_wall(mesh, side))
            rim[hd_side_owner(mesh, side)] += hd_xy_distance(
                mesh->points.at[mesh->corners.at[side]], mesh->points.at[hd_side_end(mesh, side)]);
    for (int cell = 0; cell < count; cell++)
        sum +=
            cell == self->cells->outer ? 0 : rim[cell] * rim[cell] / self->area[cell] / (4 * M_PI);
    free(rim);
    return sum;
}

void hd_mesh_layout_rough_out(hd_mesh_layout *self, hd_budget *budget)
{
    const bool few = self->cells->members.count <= FEW_CELLS;
    run_phase(self, (phase){0.7, 0, few ? 8 : 14, 15, true}, budget);
    run_phase(self, (phase){0.5, 0.05, few ? 14 : 10, 20, true}, budget);
    self->cost += thinness_cost * thinness_of(self);
}

void hd_mesh_layout_finish(hd_mesh_layout *self, hd_budget *budget)
{
    const int count = self->cells->members.count;
    const bool few = count <= FEW_CELLS;
    phase how = {0.5, 0.15, few ? 12 : 8, 30, true};
    run_phase(self, how, budget);
    how.rounds = few ? 10 : 4;
    how.steps = 40;
    for (int refinements = few + (count <= MOST_REFINED_CELLS); refinements > 0; refinements--) {
        how.spacing /= 2;
        run_phase(self, how, budget);
    }
    how.rounds = few ? 12 : 3;
    how.remeshes = false;
    run_phase(self, how, budget);
}
