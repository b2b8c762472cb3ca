/* Two segments with two common points lie on one line and overlap. If each also has a point that
 * the other lacks, a and d, these lie on opposite sides of the overlap: on one side, the segment
 * that reaches further would hold both. So the common points are between a and d, and all that is
 * between a and d is on one of the two segments. Both rigid obstructions contradict this. */
#include "check/segments/obstruction.h"

#include "check/obstruction.h"

#include <string.h>

typedef struct {
    hd_obstruction_claim given;
    const hd_options *options;
    hd_error *why;
} claim;

static bool has_shape(const claim *c, int edge_count)
{
    return (c->given.core.count == edge_count && c->given.vertices.count == 2) ||
           hd_refuse(c->why, "it needs %d hyperedges and 2 vertices", edge_count);
}

/* How many vertices are in both e and f, but in neither g nor h, which may be NULL. */
static int count_common(const hd_hyperedge *e, const hd_hyperedge *f, const hd_hyperedge *g,
                        const hd_hyperedge *h)
{
    int count = 0;
    for (int i = 0; i < e->members.count; i++) {
        const int v = e->members.at[i];
        count += hd_hyperedge_has(f, v) && !(g && hd_hyperedge_has(g, v)) &&
                 !(h && hd_hyperedge_has(h, v));
    }
    return count;
}

static bool holds_both(const claim *c, const hd_hyperedge *edge)
{
    return hd_hyperedge_has(edge, c->given.vertices.at[0]) &&
           hd_hyperedge_has(edge, c->given.vertices.at[1]);
}

/* Whether hyperedges `first` and `first + 1` of the core overlap, and lead from the one vertex to
 * the other. */
static bool pair_spans(const claim *c, int first)
{
    const hd_hyperedge *e = c->given.core.at[first], *f = c->given.core.at[first + 1];
    const int a = c->given.vertices.at[0], d = c->given.vertices.at[1];
    if (count_common(e, f, NULL, NULL) < 2)
        return hd_refuse(c->why, "a pair of its hyperedges shares fewer than two vertices");
    return (hd_hyperedge_has(e, a) && !hd_hyperedge_has(f, a) && hd_hyperedge_has(f, d) &&
            !hd_hyperedge_has(e, d)) ||
           hd_refuse(c->why, "its vertices are not at the two ends of a pair of hyperedges");
}

static bool is_shared_pair(const claim *c)
{
    if (!c->options->strict)
        return hd_refuse(c->why, "segments may overlap without --strict");
    if (!has_shape(c, 2))
        return false;
    if (hd_ints_compare(&c->given.core.at[0]->members, &c->given.core.at[1]->members) == 0)
        return hd_refuse(c->why, "its hyperedges are the same");
    return (c->given.vertices.at[0] != c->given.vertices.at[1] &&
            holds_both(c, c->given.core.at[0]) && holds_both(c, c->given.core.at[1])) ||
           hd_refuse(c->why, "its hyperedges do not share those two vertices");
}

static bool is_rigid_triangle(const claim *c)
{
    if (!has_shape(c, 3) || !pair_spans(c, 0))
        return false;
    const hd_hyperedge *const *edge = c->given.core.at;
    return (holds_both(c, edge[2]) && count_common(edge[0], edge[1], edge[2], NULL) > 0) ||
           hd_refuse(c->why, "its third hyperedge must hold both vertices, and lack one that the "
                             "first two share");
}

static bool is_rigid_parallel_path(const claim *c)
{
    if (!has_shape(c, 4) || !pair_spans(c, 0) || !pair_spans(c, 2))
        return false;
    const hd_hyperedge *const *edge = c->given.core.at;
    return count_common(edge[2], edge[3], edge[0], edge[1]) > 0 ||
           hd_refuse(c->why, "its first pair holds all that the second pair shares");
}

/* Two-vertex hyperedges with a common vertex cannot meet again, as one would pass through the
 * other's end. So without crossings they are a plane drawing of their graph. */
static bool is_nonplanar_graph(const claim *c)
{
    return c->options->crossing_free
               ? hd_obstruction_is_nonplanar_graph(&c->given, c->why)
               : hd_refuse(c->why, "segments may cross without --crossing-free");
}

static const struct {
    const char *name;
    bool (*holds)(const claim *);
} kinds[] = {{"shared-pair", is_shared_pair},
             {"rigid-triangle", is_rigid_triangle},
             {"rigid-parallel-2-path", is_rigid_parallel_path},
             {"K5", is_nonplanar_graph},
             {"K3,3", is_nonplanar_graph}};

hd_answer hd_check_segment_obstruction(const json_t *certificate, const hd_hypergraph *hypergraph,
                                       const hd_options *options, hd_error *why)
{
    if (!json_object_get(certificate, "obstruction"))
        return HD_UNKNOWN;
    const char *name = hd_json_string_at(certificate, "obstruction");
    for (int i = 0; name && i < HD_LENGTH(kinds); i++) {
        if (strcmp(name, kinds[i].name) != 0)
            continue;
        claim c = {.options = options, .why = why};
        const bool holds =
            hd_obstruction_read(&c.given, certificate, hypergraph, why) && kinds[i].holds(&c);
        hd_obstruction_clear(&c.given);
        if (!holds)
            hd_error_prefix(why, "the obstruction \"%s\" does not hold: ", name);
        return holds ? HD_YES : HD_NO;
    }
    hd_refuse(why, "\"obstruction\" names none that is known for segments");
    return HD_NO;
}
