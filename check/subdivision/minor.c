#include "check/subdivision/minor.h"

#include "base/partition.h"

enum { UNLISTED = -1, REMOVED = -2 };

typedef struct {
    const hd_hypergraph *hypergraph;
    hd_partition classes;
    int *degree; /* of each vertex, in the hyperedges that are not dropped */
    int *fate;   /* of each vertex: its branch set, UNLISTED or REMOVED */
} replay;

static void count_in(replay *self, const hd_ints *edges, bool contract)
{
    for (int k = 0; k < edges->count; k++) {
        const hd_ints *members = &self->hypergraph->edges.at[edges->at[k]].members;
        for (int i = 0; i < members->count; i++) {
            self->degree[members->at[i]]++;
            if (contract)
                hd_partition_join(&self->classes, members->at[0], members->at[i]);
        }
    }
}

static bool assign(replay *self, const hd_ints *vertices, int fate, hd_error *why)
{
    for (int i = 0; i < vertices->count; i++) {
        if (self->fate[vertices->at[i]] != UNLISTED)
            return hd_refuse(why, "the minor lists \"%s\" twice",
                             hd_vertex_name(self->hypergraph, vertices->at[i]));
        self->fate[vertices->at[i]] = fate;
    }
    return true;
}

/* What is wrong with the vertex's fate, or NULL. */
static const char *fault_of(replay *self, const hd_minor_record *record, int vertex)
{
    const int fate = self->fate[vertex], root = hd_partition_root(&self->classes, vertex);
    if (fate == UNLISTED)
        return self->degree[vertex] ? "is neither removed nor in a branch set" : NULL;
    if (self->degree[vertex] == 0)
        return "is in no hyperedge of the minor";
    if (fate != self->fate[root])
        return "is contracted into another branch set";
    if (fate == REMOVED)
        return self->degree[vertex] > 1 ? "is removed, but is in more than one hyperedge" : NULL;
    return hd_partition_root(&self->classes, record->branch_sets.at[fate].at[0]) != root
               ? "is not contracted into its branch set"
               : NULL;
}

bool hd_check_minor_moves(const hd_minor_record *record, const hd_hypergraph *hypergraph,
                          hd_error *why)
{
    const int n = hd_vertex_count(hypergraph);
    replay self = {hypergraph, hd_partition_new(n), HD_NEW(int, n), hd_filled(n, UNLISTED)};
    count_in(&self, &record->contracted, true);
    count_in(&self, &record->kept, false);
    bool ok = assign(&self, &record->removed, REMOVED, why);
    for (int b = 0; ok && b < record->branch_sets.count; b++)
        ok = assign(&self, &record->branch_sets.at[b], b, why);
    for (int v = 0; ok && v < n; v++) {
        const char *fault = fault_of(&self, record, v);
        ok = !fault ||
             hd_refuse(why, "in the minor, \"%s\" %s", hd_vertex_name(hypergraph, v), fault);
    }
    hd_partition_clear(&self.classes);
    free(self.degree);
    free(self.fate);
    return ok;
}
