/* Between two consecutive links the rim is a curve in polar coordinates round the hub. It is drawn
 * in towards the links until each of its points is clearly nearer to them than to anything else.
 * So each face stays in its own Voronoi region. */
#include "decode/pictures/planarity/faces.h"

enum { SAMPLES = 32, MOST_SHRINKS = 40 };

typedef struct {
    double angle;
    hd_xy end;
} spoke;

typedef struct {
    hd_xy hub;
    hd_path foreign; /* the two ends of each link nearby; a node is a link without length */
    hd_xy rim[SAMPLES + 1];
} sector;

static int compare_spokes(const void *left, const void *right)
{
    const spoke *a = left, *b = right;
    return (a->angle > b->angle) - (a->angle < b->angle);
}

static void trace(sector *part, spoke from, spoke to, double width)
{
    const double first = 1 / hd_xy_distance(part->hub, from.end);
    const double last = 1 / hd_xy_distance(part->hub, to.end);
    const double pinch = fmax(0, 1 / width - (first + last) / 2);
    for (int i = 0; i <= SAMPLES; i++) {
        const double t = (1 - cos(M_PI * i / SAMPLES)) / 2;
        const double angle = from.angle + t * (to.angle - from.angle);
        const double radius = 1 / (first + t * (last - first) + pinch * sin(M_PI * t));
        part->rim[i] = hd_xy_add(part->hub, (hd_xy){radius * cos(angle), radius * sin(angle)});
    }
}

static bool lies_under(const sector *part, int i, hd_xy point)
{
    const hd_xy corners[] = {part->hub, part->rim[i], part->rim[i + 1], part->hub};
    for (int k = 0; k < 3; k++)
        if (hd_xy_cross(hd_xy_sub(corners[k + 1], corners[k]), hd_xy_sub(point, corners[k])) < 0)
            return false;
    return true;
}

static bool is_clear(const sector *part, spoke from, spoke to)
{
    for (int i = 0; i < 2 * SAMPLES - 1; i++) {
        const hd_xy point = hd_xy_mix(part->rim[(i + 1) / 2], part->rim[i / 2 + 1], 0.5);
        const double own = fmin(hd_xy_segment_distance(point, part->hub, from.end),
                                hd_xy_segment_distance(point, part->hub, to.end));
        for (int k = 0; k < part->foreign.count; k += 2) {
            const hd_xy a = part->foreign.at[k], b = part->foreign.at[k + 1];
            if (own > 0.85 * hd_xy_segment_distance(point, a, b) || lies_under(part, i / 2, a))
                return false;
        }
    }
    return true;
}

static hd_path foreign_within(const hd_graph *links, const hd_xy *at, int hub, double reach)
{
    hd_path near = {0};
    bool *linked = HD_NEW(bool, links->vertex_count);
    for (int i = 0; i < links->edges.count; i++) {
        const hd_edge link = links->edges.at[i];
        linked[link.u] = linked[link.v] = true;
        if (link.u != hub && hd_xy_segment_distance(at[hub], at[link.u], at[link.v]) < reach) {
            HD_PUSH(&near, at[link.u]);
            HD_PUSH(&near, at[link.v]);
        }
    }
    for (int node = 0; node < links->vertex_count; node++)
        if (!linked[node] && hd_xy_distance(at[hub], at[node]) < reach) {
            HD_PUSH(&near, at[node]);
            HD_PUSH(&near, at[node]);
        }
    free(linked);
    return near;
}

hd_path hd_hub_face(const hd_graph *links, const hd_xy *at, int hub)
{
    HD_VECTOR(spoke) spokes = {0};
    double longest = 0;
    for (int i = 0; i < links->edges.count; i++)
        if (links->edges.at[i].u == hub) {
            const hd_xy end = at[links->edges.at[i].v];
            HD_PUSH(&spokes, (spoke){atan2(end.y - at[hub].y, end.x - at[hub].x), end});
            longest = fmax(longest, hd_xy_distance(end, at[hub]));
        }
    HD_SORT(&spokes, compare_spokes);
    HD_PUSH(&spokes, (spoke){spokes.at[0].angle + 2 * M_PI, spokes.at[0].end});
    sector part = {.hub = at[hub], .foreign = foreign_within(links, at, hub, 2.2 * longest)};
    hd_path rim = {0};
    for (int i = 0; i + 1 < spokes.count; i++) {
        const spoke from = spokes.at[i], to = spokes.at[i + 1];
        double width = fmin(hd_xy_distance(part.hub, from.end), hd_xy_distance(part.hub, to.end)) *
                       fmax(0.26, 0.95 * cos((to.angle - from.angle) / 2));
        int shrinks = 0;
        do {
            trace(&part, from, to, width);
            width *= 0.88;
        } while (++shrinks < MOST_SHRINKS && !is_clear(&part, from, to));
        for (int k = 0; k < SAMPLES; k++)
            HD_PUSH(&rim, part.rim[k]);
    }
    HD_CLEAR(&part.foreign);
    HD_CLEAR(&spokes);
    return rim;
}
