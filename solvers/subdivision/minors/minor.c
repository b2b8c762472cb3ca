#include "solvers/subdivision/minors/minor.h"

#include "base/partition.h"

#include <string.h>

typedef struct {
    const hd_set_system *system;
    hd_partition classes;
    int *degree; /* of each class, at its root, in the kept sets */
    int least_degree;
} quotient;

/* The kept sets as lists of the classes that stay, or of their numbers if those are given. */
static hd_lists traces_of(quotient *self, const hd_ints *kept, const int *number)
{
    hd_lists traces = hd_lists_new(kept->count);
    for (int k = 0; k < kept->count; k++) {
        const hd_ints *members = &self->system->sets.at[kept->at[k]];
        for (int i = 0; i < members->count; i++) {
            const int root = hd_partition_root(&self->classes, members->at[i]);
            if (self->degree[root] >= self->least_degree)
                HD_PUSH(&traces.at[k], number ? number[root] : root);
        }
        hd_ints_make_set(&traces.at[k]);
    }
    return traces;
}

/* Drops the sets that ask for nothing new, and counts the degrees. Returns whether to do so again.
 */
static bool simplify(quotient *self, hd_ints *kept)
{
    const int n = self->system->vertex_count, before = kept->count;
    hd_lists traces = traces_of(self, kept, NULL);
    hd_set_system distinct = hd_set_system_from(n, &traces, kept->at);
    memset(self->degree, 0, (size_t)n * sizeof(int));
    for (int s = 0; s < distinct.sets.count; s++)
        for (int i = 0; i < distinct.sets.at[s].count; i++)
            self->degree[distinct.sets.at[s].at[i]]++;
    bool again = distinct.sets.count < before;
    for (int v = 0; v < n; v++)
        again |= self->degree[v] > 0 && self->degree[v] < self->least_degree;
    kept->count = 0;
    for (int s = 0; s < distinct.sets.count; s++)
        HD_PUSH(kept, distinct.hyperedges.at[s]);
    hd_set_system_clear(&distinct);
    hd_lists_clear(&traces);
    return again;
}

static void list_vertices(hd_minor *minor, int *number, quotient *self)
{
    for (int v = 0; v < self->system->vertex_count; v++) {
        const int root = hd_partition_root(&self->classes, v);
        if (self->degree[root] == 0)
            continue;
        if (number[root] < 0) {
            number[root] = minor->branch_sets.count;
            HD_PUSH(&minor->branch_sets, (hd_ints){0});
        }
        HD_PUSH(&minor->branch_sets.at[number[root]], v);
    }
    for (int k = 0; k < minor->moves.kept.count; k++) {
        const hd_ints *members = &self->system->sets.at[minor->moves.kept.at[k]];
        for (int i = 0; i < members->count; i++)
            if (self->degree[hd_partition_root(&self->classes, members->at[i])] == 0)
                HD_PUSH(&minor->removed, members->at[i]);
    }
    hd_ints_make_set(&minor->removed);
}

hd_minor hd_minor_new(const hd_set_system *system, const hd_moves *moves, hd_regions asked)
{
    const int n = system->vertex_count, least_degree = asked == HD_REGIONS_CONNECTED ? 2 : 1;
    quotient self = {system, hd_partition_new(n), hd_filled(n, least_degree), least_degree};
    hd_ints joining = {0};
    for (int k = 0; k < moves->contracted.count; k++) {
        const hd_ints *members = &system->sets.at[moves->contracted.at[k]];
        const int before = self.classes.classes;
        for (int i = 1; i < members->count; i++)
            hd_partition_join(&self.classes, members->at[0], members->at[i]);
        if (self.classes.classes < before)
            HD_PUSH(&joining, moves->contracted.at[k]);
    }
    hd_minor minor = {.moves.kept = hd_ints_from(moves->kept.at, moves->kept.count)};
    while (simplify(&self, &minor.moves.kept))
        continue;
    for (int k = 0; k < joining.count; k++)
        if (self.degree[hd_partition_root(&self.classes, system->sets.at[joining.at[k]].at[0])])
            HD_PUSH(&minor.moves.contracted, joining.at[k]);
    hd_ints_make_set(&minor.moves.contracted);
    hd_ints_make_set(&minor.moves.kept);

    int *number = hd_filled(n, -1), *places = HD_NEW(int, minor.moves.kept.count);
    list_vertices(&minor, number, &self);
    hd_lists traces = traces_of(&self, &minor.moves.kept, number);
    for (int k = 0; k < traces.count; k++)
        places[k] = k;
    minor.system = hd_set_system_from(minor.branch_sets.count, &traces, places);
    hd_lists_clear(&traces);
    free(places);
    free(number);
    HD_CLEAR(&joining);
    free(self.degree);
    hd_partition_clear(&self.classes);
    return minor;
}

void hd_minor_clear(hd_minor *minor)
{
    hd_moves_clear(&minor->moves);
    HD_CLEAR(&minor->removed);
    hd_lists_clear(&minor->branch_sets);
    hd_set_system_clear(&minor->system);
}

void hd_moves_clear(hd_moves *moves)
{
    HD_CLEAR(&moves->contracted);
    HD_CLEAR(&moves->kept);
}
