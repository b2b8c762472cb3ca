/* From a result to a figure. */
#ifndef HD_FRONTEND_OUTPUT_H
#define HD_FRONTEND_OUTPUT_H

#include "decode/pictures/formats/figure.h"
#include "frontend/handles.h"

/* Draws a result that hd_result_has_picture, into a zeroed figure that must not outlive it. A
 * stored result is judged first, and refused if its evidence does not hold. Every no is under a
 * heading that says so; where the question has no picture for it, it shows the input. */
bool hd_result_figure(hd_figure *figure, const hd_result *result, hd_error *error);

/* The hypergraph that the question saw, or NULL if it was asked of a grid. */
const hd_hypergraph *hd_result_hypergraph(const hd_result *result);

/* The subset-based drawing alone; `panels` is as for hd_subset_picture. */
void hd_subset_figure(hd_figure *figure, const hd_hypergraph *hypergraph, int panels);
void hd_upset_figure(hd_figure *figure, const hd_hypergraph *hypergraph);

#endif
