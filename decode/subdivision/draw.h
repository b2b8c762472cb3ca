/* From a plan (see solvers/subdivision/plan.h) to exact polygons. */
#ifndef HD_DECODE_SUBDIVISION_DRAW_H
#define HD_DECODE_SUBDIVISION_DRAW_H

#include "base/budget.h"
#include "base/drawings/faces.h"
#include "base/options.h"
#include "base/plane/graph.h"
#include "instances/subdivision/set_system.h"

/* Returns NULL if the plan is not planar. The options say whether the faces must be convex, and
 * whether their looks matter. */
hd_faces *hd_draw_plan(const hd_graph *plan, const hd_set_system *system, hd_regions asked,
                       const hd_options *options, hd_budget *budget);

#endif
