/* Random members of the classes that have a direct algorithm for segments. */
#ifndef HD_TESTS_SUPPORT_SEGMENT_FAMILIES_H
#define HD_TESTS_SUPPORT_SEGMENT_FAMILIES_H

#include "base/options.h"
#include "base/outcome.h"
#include "base/random.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    const char *name;
    /* About `size` hyperedges, for a size of 2 or more. */
    hd_hypergraph *(*generate)(int size, hd_random *random);
    unsigned algorithm; /* HD_SEGMENTS_... */
    hd_options options; /* the hardest variant that the algorithm always draws */
} segment_family;

enum { SEGMENT_FAMILY_COUNT = 7 };
extern const segment_family segment_families[SEGMENT_FAMILY_COUNT];

/* Runs the given algorithms. The test fails unless the judge accepts the drawing of a yes, or the
 * obstruction of a no. Clear the outcome with hd_arrangement_free. */
hd_outcome judged_direct_outcome(const hd_hypergraph *hypergraph, const hd_options *options,
                                 unsigned algorithms);

#endif
