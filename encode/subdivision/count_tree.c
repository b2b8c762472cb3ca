#include "encode/subdivision/count_tree.h"

enum { MOST_BINDING_VERTICES = 12 }; /* a larger region asks next to nothing of any few pairs */

static const double least_bond = 1e-3; /* so that, among strangers, the small ones meet */

typedef struct {
    int count;
    int *sizes;    /* in pairs; 0 once added to another group */
    double *bonds; /* of each two groups: the products of their shares of each region, summed */
} clusters;

static double *bond(const clusters *self, int a, int b)
{
    return &self->bonds[a * self->count + b];
}

static void bind_by_region(clusters *self, const hd_map *owners, const hd_ints *members)
{
    hd_ints met = {0};
    for (int i = 0; i < members->count; i++)
        for (int j = 0; j < i; j++)
            HD_PUSH(&met, hd_map_get(owners, hd_pair_key(members->at[i], members->at[j])));
    for (int i = 0; i < met.count; i++)
        for (int j = 0; j < met.count; j++)
            *bond(self, met.at[i], met.at[j]) += 1.0 / (met.count * met.count);
    HD_CLEAR(&met);
}

/* Always taking a smallest group keeps the tree balanced. */
static int smallest(const clusters *self)
{
    int best = -1;
    for (int a = 0; a < self->count; a++)
        if (self->sizes[a] > 0 && (best < 0 || self->sizes[a] < self->sizes[best]))
            best = a;
    return best;
}

static int closest(const clusters *self, int to)
{
    int best = -1;
    double most = 0;
    for (int a = 0; a < self->count; a++) {
        const int size = self->sizes[a];
        if (a == to || size == 0)
            continue;
        const double pull = (*bond(self, to, a) + least_bond) / size / (size + self->sizes[to]);
        if (pull > most) {
            most = pull;
            best = a;
        }
    }
    return best;
}

static void merge(clusters *self, int into, int from)
{
    for (int a = 0; a < self->count; a++) {
        *bond(self, into, a) += *bond(self, from, a);
        *bond(self, a, into) = *bond(self, into, a);
    }
    self->sizes[into] += self->sizes[from];
    self->sizes[from] = 0;
}

hd_edges hd_count_tree(const hd_edges *groups, int group_count, const hd_region *regions,
                       int region_count)
{
    clusters self = {group_count, HD_NEW(int, group_count),
                     HD_NEW(double, (size_t)group_count *(size_t)group_count)};
    hd_map owners = {0};
    for (int g = 0; g < group_count; g++) {
        self.sizes[g] = groups[g].count;
        for (int i = 0; i < groups[g].count; i++)
            hd_map_put(&owners, hd_pair_key(groups[g].at[i].u, groups[g].at[i].v), g);
    }
    for (int r = 0; r < region_count; r++)
        if (regions[r].members->count <= MOST_BINDING_VERTICES)
            bind_by_region(&self, &owners, regions[r].members);
    hd_edges steps = {0};
    while (steps.count < group_count - 1) {
        const int from = smallest(&self), into = closest(&self, from);
        merge(&self, into, from);
        HD_PUSH(&steps, (hd_edge){into, from});
    }
    hd_map_clear(&owners);
    free(self.bonds);
    free(self.sizes);
    return steps;
}
