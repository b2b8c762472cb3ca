/* Times each direct algorithm for segments, and the judge, on one large instance of its class.
 * Usage: segments_direct_bench [HYPEREDGES] */
#include "check/geometry/arrangement.h"
#include "decode/segments/curves.h"
#include "solvers/segments/direct/direct.h"
#include "tests/support/segment_families.h"

#include <stdio.h>
#include <time.h>

static double cpu_seconds(void)
{
    return (double)clock() / CLOCKS_PER_SEC;
}

static slong longest_coordinate(const hd_arrangement *drawing)
{
    slong bits = 0;
    for (int v = 0; v < drawing->point_count; v++) {
        bits = HD_MAX(bits, hd_real_bits(&drawing->points[v].x));
        bits = HD_MAX(bits, hd_real_bits(&drawing->points[v].y));
    }
    return bits;
}

static bool measure(const segment_family *family, int size)
{
    hd_hypergraph *hypergraph = family->generate(size, &(hd_random){1});
    hd_outcome outcome = {0};
    hd_budget budget = {0};
    const double start = cpu_seconds();
    hd_segments_direct(&outcome, hypergraph, &family->options, family->algorithm, &budget);
    bool right =
        outcome.answer == HD_YES && hd_segment_curves(outcome.drawing, hypergraph, &budget);
    const double drawn = cpu_seconds();
    right = right && hd_check_segments(hypergraph, outcome.drawing, &family->options, NULL, NULL);
    if (right)
        printf("| %s | %d | %d | %.3f | %.3f | %ld |\n", family->name, hypergraph->edges.count,
               hd_vertex_count(hypergraph), drawn - start, cpu_seconds() - drawn,
               longest_coordinate(outcome.drawing));
    else
        printf("| %s | FAILED |\n", family->name);
    fflush(stdout);
    hd_outcome_clear(&outcome, hd_arrangement_free);
    hd_hypergraph_free(hypergraph);
    return right;
}

int main(int count, char **arguments)
{
    int64_t size = 1000;
    if (count > 1 && (!hd_text_to_integer(&size, arguments[1]) || size < 2 || size > 3000)) {
        fprintf(stderr, "the number of hyperedges must be from 2 to 3000\n");
        return 2;
    }
    printf("| class | hyperedges | vertices | drawing, s | check, s | bits of a coordinate |\n"
           "|---|---|---|---|---|---|\n");
    bool right = true;
    for (int i = 0; i < SEGMENT_FAMILY_COUNT; i++)
        right = measure(&segment_families[i], (int)size) && right;
    return !right;
}
