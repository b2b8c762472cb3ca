/* A segment representation as a metro map with straight lines. */
#ifndef HD_DECODE_PICTURES_SEGMENTS_PICTURE_H
#define HD_DECODE_PICTURES_SEGMENTS_PICTURE_H

#include "base/drawings/arrangement.h"
#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

/* The drawing must be valid. Overlapping segments run side by side, and a station covers all of
 * its own. The page grows until every station is clear of the others and of foreign lines; where
 * no page of sensible size achieves that, or names had to be left out, a note says so. */
void hd_segment_picture(hd_scene *scene, const hd_arrangement *drawing,
                        const hd_hypergraph *hypergraph);

#endif
