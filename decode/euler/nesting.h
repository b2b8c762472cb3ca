/* Puts the clusters together, each into the zone that holds it, in exact coordinates. */
#ifndef HD_DECODE_EULER_NESTING_H
#define HD_DECODE_EULER_NESTING_H

#include "base/drawings/arrangement.h"
#include "decode/euler/shape.h"
#include "encode/euler/crossings.h"

/* A picture names the elements of a zone that has at most so many, and counts those of others. */
enum { HD_MOST_NAMED_IN_ZONE = 8 };

/* What is known of a drawable cluster: its circles, or else its gluing. */
typedef struct {
    hd_euler_shape circles;
    hd_gluing gluing;
} hd_cluster_plan;

/* A new drawing, in which the first vertex of each zone lies where there is room for a label.
 * `*smooth` asks for smooth curves, and is cleared if some cluster had to do without. */
hd_arrangement *hd_euler_draw(const hd_description *description, const hd_cluster_plan *plans,
                              bool *smooth, hd_budget *budget);

#endif
