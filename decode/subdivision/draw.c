/* Any triangulation of the plan has a plain drawing, the fan. It stands in where the tidy layouts
 * fail. */
#include "decode/subdivision/draw.h"

#include "base/plane/embedding.h"
#include "decode/subdivision/fan.h"
#include "decode/subdivision/tidy.h"
#include "instances/hypergraph/zones.h"

enum {
    MOST_TIDY_VERTICES = 30000,
    MOST_TIDY_WORDS = 2000000,
    MOST_NAMED = 120,
    MOST_FOAM_CELLS = 300
};

static const double least_roundness = 0.3;

bool hd_is_drawn_by_zones(const hd_hypergraph *hypergraph)
{
    const int n = hd_vertex_count(hypergraph);
    if (hd_hypergraph_has_sizes(hypergraph) || n <= MOST_NAMED)
        return hd_hypergraph_has_sizes(hypergraph);
    hd_lists zones = hd_hypergraph_zones(hypergraph);
    const bool crowded = 2 * zones.count <= n;
    hd_lists_clear(&zones);
    return crowded;
}

static hd_faces *lone_face(void)
{
    enum { CORNERS = 36, RADIUS = 1000 };
    hd_faces *faces = hd_faces_new(1);
    for (int i = 0; i < CORNERS; i++)
        hd_polygon_add(&faces->at[0], lround(RADIUS * (1 + cos(2 * M_PI * i / CORNERS))),
                       lround(RADIUS * (1 + sin(2 * M_PI * i / CORNERS))), 1);
    return faces;
}

/* A set of one vertex asks nothing of the plan, but it has an outline. The others are borrowed. */
static hd_set_system with_outlines(const hd_drawing_job *job)
{
    hd_set_system all = {.vertex_count = job->system->vertex_count};
    for (int set = 0; set < job->system->sets.count; set++)
        HD_PUSH(&all.sets, job->system->sets.at[set]);
    for (int e = 0; e < job->hypergraph->edges.count; e++)
        if (job->hypergraph->edges.at[e].members.count == 1)
            HD_PUSH(&all.sets, job->hypergraph->edges.at[e].members);
    return all;
}

/* A new array with a mean of 1, or NULL. */
static double *sizes_of(const hd_hypergraph *hypergraph)
{
    if (!hd_hypergraph_has_sizes(hypergraph))
        return NULL;
    const int n = hd_vertex_count(hypergraph);
    double *sizes = HD_NEW(double, n), total = 0;
    for (int v = 0; v < n; v++)
        total += hd_vertex_size(hypergraph, v);
    for (int v = 0; v < n; v++)
        sizes[v] = fmax(n * (hd_vertex_size(hypergraph, v) / total), 1e-9);
    return sizes;
}

static hd_faces *even_faces(const hd_graph *plan, hd_artist *artist)
{
    double roundness = 0;
    hd_faces *foam = artist->convex || artist->system->vertex_count <= MOST_FOAM_CELLS
                         ? hd_foam_faces(&roundness, plan, artist)
                         : NULL;
    hd_faces *smooth = artist->convex || (foam && roundness >= least_roundness)
                           ? NULL
                           : hd_smooth_faces(plan, false, artist);
    if (smooth)
        hd_faces_free(foam);
    return smooth ? smooth : foam;
}

static hd_faces *tidy_faces(const hd_plane_graph *triangulation, const hd_drawing_job *job)
{
    const bool by_zones = hd_is_drawn_by_zones(job->hypergraph), convex = job->options->convex;
    const int n = job->system->vertex_count;
    hd_set_system system = with_outlines(job);
    hd_budget before_check = hd_budget_before_check(job->budget);
    double *sizes = sizes_of(job->hypergraph);
    hd_artist artist = {by_zones ? &system : job->system,
                        sizes,
                        job->asked >= HD_REGIONS_SIMPLE,
                        convex,
                        !sizes && n > MOST_NAMED,
                        {(uint64_t)job->options->seed},
                        &before_check};
    hd_faces *faces = NULL;
    if (n <= MOST_TIDY_VERTICES && (double)n * hd_set_words(system.sets.count) <= MOST_TIDY_WORDS) {
        hd_graph plan = hd_plane_graph_edges(triangulation);
        faces = by_zones && !convex ? hd_smooth_faces(&plan, true, &artist)
                                    : even_faces(&plan, &artist);
        hd_graph_clear(&plan);
    }
    free(sizes);
    HD_CLEAR(&system.sets);
    return faces;
}

static double area_of(const hd_polygon *face)
{
    double twice = 0;
    for (int i = 0, j = face->count - 1; i < face->count; j = i++)
        twice += mpq_get_d(face->at[j].x) * mpq_get_d(face->at[i].y) -
                 mpq_get_d(face->at[j].y) * mpq_get_d(face->at[i].x);
    return fabs(twice) / 2;
}

static char *remark_on_areas(const hd_faces *faces, const hd_hypergraph *hypergraph)
{
    double area = 0, size = 0, worst = 0;
    for (int v = 0; v < faces->count; v++) {
        area += area_of(&faces->at[v]);
        size += hd_vertex_size(hypergraph, v);
    }
    for (int v = 0; v < faces->count; v++)
        worst =
            fmax(worst, fabs(area_of(&faces->at[v]) / area - hd_vertex_size(hypergraph, v) / size));
    return hd_format("No zone's share of the area is off by more than %.3f.",
                     floor(1000 * worst + 1) / 1000);
}

hd_faces *hd_draw_plan(char **remark, const hd_graph *plan, const hd_drawing_job *job)
{
    const int n = job->system->vertex_count;
    *remark = NULL;
    if (n < 2)
        return n ? lone_face() : hd_faces_new(0);
    hd_graph with_white = *plan;
    with_white.vertex_count = HD_MAX(plan->vertex_count, n + 1);
    hd_plane_graph triangulation;
    if (!hd_planarity_test(&triangulation, NULL, &with_white))
        return NULL;
    hd_plane_graph_triangulate(&triangulation);
    const bool tidy = job->options->layout == HD_LAYOUT_TIDY;
    hd_faces *faces = tidy ? tidy_faces(&triangulation, job) : NULL;
    if (faces && hd_hypergraph_has_sizes(job->hypergraph))
        *remark = remark_on_areas(faces, job->hypergraph);
    if (!faces && tidy)
        *remark = hd_format(
            "The tidy layout %s, so the faces have the plain one, whose areas mean nothing.",
            n > MOST_TIDY_VERTICES     ? "is not made for so many vertices"
            : job->budget->seconds > 0 ? "failed or ran out of time"
                                       : "failed");
    if (!faces)
        faces = hd_fan_faces(&triangulation, n, n);
    hd_plane_graph_clear(&triangulation);
    return faces;
}
