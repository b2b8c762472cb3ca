/* Improves a plane straight-line drawing of a connected graph, and keeps it plane. */
#ifndef HD_DECODE_PLANARITY_RELAX_H
#define HD_DECODE_PLANARITY_RELAX_H

#include "base/budget.h"
#include "base/numbers/xy.h"
#include "base/plane/graph.h"
#include "base/random.h"

typedef struct {
    float length, weight;
} hd_spring;

typedef struct {
    const hd_graph *graph;
    int first_hub;
    hd_lists neighbours;
    hd_spring *springs; /* for each ordered pair of nodes */
} hd_relaxer;

/* An edge wants to have length 1. The nodes from `first_hub` on are hubs, and one with two links
 * wants them straight. Time and space: the square of the number of nodes. */
hd_relaxer hd_relaxer_new(const hd_graph *graph, int first_hub);
void hd_relaxer_clear(hd_relaxer *relaxer);

/* Lower is better; infinite if the drawing is not plane. */
double hd_relaxer_energy(const hd_relaxer *relaxer, const hd_xy *at);
/* Moves each node `rounds` times, or until the budget is spent. */
void hd_relaxer_run(const hd_relaxer *relaxer, hd_xy *at, int rounds, hd_random *random,
                    hd_budget *budget);
/* Puts each hub with two links between their ends, where there is room. */
void hd_relaxer_straighten(const hd_relaxer *relaxer, hd_xy *at);

#endif
