/* Simulated annealing of a layout. */
#ifndef HD_DECODE_SEGMENTS_ANNEAL_H
#define HD_DECODE_SEGMENTS_ANNEAL_H

#include "base/budget.h"
#include "base/random.h"
#include "decode/segments/readability.h"

/* What annealing lowers: the clutter plus a price for each crossing. It is infinite for a layout
 * with a forbidden crossing, or with a point that is not finite. */
double hd_segment_layout_badness(const hd_segment_layout *layout, bool crossing_free);

/* Leaves the best of a few runs in the layout. The effort is a count of steps, about a second's
 * worth at most; it ends early if the budget is spent. */
void hd_segment_layout_anneal(hd_segment_layout *layout, bool crossing_free, hd_random *random,
                              hd_budget *budget);

#endif
