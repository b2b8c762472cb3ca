/* With bends, the certificate lists "parts" that cannot be straight, and a "search" through the
 * ways to share out the bends. A part needs a bend in one of its hyperedges. Two hyperedges with
 * a and b bends need more than that if they share over (a + 1)(b + 1) vertices, since two straight
 * pieces share one point at most.
 *
 * A node of the search knows a least number of bends for each hyperedge, and some hyperedges whose
 * number is settled. It is either {"part": p, "cases": [...]}, with a case for each unsettled
 * hyperedge of an unmet part being the first of them to get another bend, or {"disjoint": [...]},
 * unmet parts without a common unsettled hyperedge that outnumber the bends left. */
#include "check/lines/certificate.h"

#include "check/lines/part.h"
#include "instances/hypergraph/repeats.h"

typedef struct {
    const hd_line_instance *instance;
    hd_lists cores;
    int *bends;    /* by hyperedge */
    bool *settled; /* by hyperedge */
} bound;

static const hd_ints *unmet_part(const bound *b, const json_t *number)
{
    const json_int_t part = json_is_integer(number) ? json_integer_value(number) : -1;
    if (part < 0 || part >= b->cores.count)
        return NULL;
    const hd_ints *core = &b->cores.at[part];
    const int *e = core->at;
    bool straight = true;
    for (int i = 0; i < core->count; i++)
        straight &= b->bends[e[i]] == 0;
    const bool unmet =
        straight ||
        (core->count == 2 && (b->bends[e[0]] + 1) * (b->bends[e[1]] + 1) <
                                 hd_shared_vertex_count(b->instance->hypergraph, e[0], e[1]));
    return unmet ? core : NULL;
}

static bool are_disjoint(const bound *b, const json_t *parts)
{
    bool *taken = HD_NEW(bool, b->instance->hypergraph->edges.count);
    bool disjoint = true;
    for (size_t i = 0; disjoint && i < json_array_size(parts); i++) {
        const hd_ints *core = unmet_part(b, json_array_get(parts, i));
        disjoint = core != NULL;
        for (int k = 0; disjoint && k < core->count; k++) {
            disjoint = !taken[core->at[k]];
            taken[core->at[k]] = !b->settled[core->at[k]];
        }
    }
    free(taken);
    return disjoint;
}

static bool needs_more(bound *b, const json_t *node, int left)
{
    const json_t *parts = json_object_get(node, "disjoint"),
                 *cases = json_object_get(node, "cases");
    if (parts)
        return json_array_size(parts) > (size_t)left && are_disjoint(b, parts);
    const hd_ints *core = unmet_part(b, json_object_get(node, "part"));
    hd_ints tried = {0};
    bool needs = core && left > 0;
    for (int i = 0; needs && i < core->count; i++) {
        const int edge = core->at[i];
        if (b->settled[edge])
            continue;
        b->bends[edge]++;
        needs = needs_more(b, json_array_get(cases, (size_t)tried.count), left - 1);
        b->bends[edge]--;
        b->settled[edge] = true;
        HD_PUSH(&tried, edge);
    }
    for (int i = 0; i < tried.count; i++)
        b->settled[tried.at[i]] = false;
    HD_CLEAR(&tried);
    return needs;
}

static hd_answer check_bound(const json_t *certificate, const hd_line_instance *instance,
                             hd_error *why)
{
    const json_t *parts = json_object_get(certificate, "parts");
    if (!parts)
        return HD_UNKNOWN;
    const int edge_count = instance->hypergraph->edges.count;
    bound b = {instance, hd_lists_new((int)json_array_size(parts)), HD_NEW(int, edge_count),
               HD_NEW(bool, edge_count)};
    hd_answer answer = HD_YES;
    for (int i = 0; i < b.cores.count && answer == HD_YES; i++) {
        answer =
            hd_line_part_check(&b.cores.at[i], json_array_get(parts, (size_t)i), instance, why);
        if (answer == HD_NO)
            hd_error_prefix(why, "part %d: ", i);
    }
    if (answer == HD_YES &&
        !needs_more(&b, json_object_get(certificate, "search"), instance->options->bends)) {
        hd_refuse(why, "the \"search\" does not show that the parts need more than %d bend%s",
                  instance->options->bends, hd_plural(instance->options->bends));
        answer = HD_NO;
    }
    hd_lists_clear(&b.cores);
    free(b.bends);
    free(b.settled);
    return answer;
}

hd_answer hd_check_lines_certificate(const json_t *certificate, const hd_hypergraph *hypergraph,
                                     const hd_options *options, hd_budget *budget, hd_error *why)
{
    int *originals = hd_hypergraph_originals(hypergraph);
    const hd_line_instance instance = {hypergraph, options, originals, budget};
    hd_ints core = {0};
    const hd_answer answer = options->bends > 0
                                 ? check_bound(certificate, &instance, why)
                                 : hd_line_part_check(&core, certificate, &instance, why);
    HD_CLEAR(&core);
    free(originals);
    return answer;
}
