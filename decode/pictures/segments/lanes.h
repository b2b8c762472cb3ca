/* How the lines of a metro map are told apart: by lanes where they overlap, and by colours. */
#ifndef HD_DECODE_PICTURES_SEGMENTS_LANES_H
#define HD_DECODE_PICTURES_SEGMENTS_LANES_H

#include "instances/hypergraph/hypergraph.h"

typedef struct {
    bool drawn;    /* false if it is empty, or repeats an earlier hyperedge */
    int original;  /* the first hyperedge with the same members */
    int bundle;    /* the same for hyperedges that are linked by overlaps */
    double offset; /* in lanes, sideways from the true segment */
    int colour;    /* an index into the palette */
} hd_lane;

/* A new array, by hyperedge. Overlapping segments get different lanes, and hyperedges with a
 * common vertex different colours as far as the palette goes. A line that is named after a colour
 * has it. */
hd_lane *hd_segment_lanes(const hd_hypergraph *hypergraph);

#endif
