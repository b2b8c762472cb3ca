/* From a plan (see solvers/subdivision/plan.h) to exact polygons. */
#ifndef HD_DECODE_SUBDIVISION_DRAW_H
#define HD_DECODE_SUBDIVISION_DRAW_H

#include "base/budget.h"
#include "base/drawings/faces.h"
#include "base/options.h"
#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"

typedef struct {
    const hd_hypergraph *hypergraph;
    const hd_set_system *system; /* the sets that the plan serves */
    hd_regions asked;
    const hd_options *options;
    hd_budget *budget;
} hd_drawing_job;

/* Whether a drawing is about the zones: they have sizes, or too many vertices to name each. */
bool hd_is_drawn_by_zones(const hd_hypergraph *hypergraph);

/* NULL if the plan is not planar. `remark` is set to NULL, or to a new sentence on how the layout
 * falls short or how true the areas are. */
hd_faces *hd_draw_plan(char **remark, const hd_graph *plan, const hd_drawing_job *job);

/* A new plan that the drawing, which the judge has accepted, is a dual of. */
hd_graph hd_plan_of_faces(const hd_faces *faces);

#endif
