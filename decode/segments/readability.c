#include "decode/segments/readability.h"

#include "base/partition.h"
#include "instances/hypergraph/repeats.h"

/* The weights. Neighbouring points end up about 1 apart. */
static const double point_room = 1.0, segment_room = 0.62;
static const double long_range_repulsion = 0.15, length_weight = 0.25, slant_weight = 0.45;
static const double frame_weight = 1.0, frame_aspect = 1.2;
/* Keeps the cost of a point that is on a foreign segment finite. */
static const double least_squared_distance = 1e-30;

static bool are_collinear(const hd_arrangement *drawing, const hd_ints *members,
                          const hd_ints *others)
{
    const hd_real_point *a = &drawing->points[members->at[0]];
    const hd_real_point *b = &drawing->points[members->at[1]];
    return hd_real_point_turn(a, b, &drawing->points[others->at[0]]) == 0 &&
           hd_real_point_turn(a, b, &drawing->points[others->at[1]]) == 0;
}

/* Long hyperedges that meet and share a line in the drawing keep sharing it: they may have to. */
static void find_carriers(hd_segment_layout *layout, const hd_arrangement *drawing)
{
    const int count = layout->segments.count;
    const hd_segment_layout_segment *segments = layout->segments.at;
    hd_partition lines = hd_partition_new(count);
    for (int s = 0; s < count; s++)
        for (int t = 0; t < s; t++)
            if (layout->adjacent[s * count + t] && segments[s].members->count > 2 &&
                segments[t].members->count > 2 &&
                are_collinear(drawing, segments[s].members, segments[t].members))
                hd_partition_join(&lines, s, t);

    int *carrier_of_root = hd_filled(count, -1);
    for (int s = 0; s < count; s++) {
        if (segments[s].members->count < 3)
            continue;
        int *carrier = &carrier_of_root[hd_partition_root(&lines, s)];
        if (*carrier < 0) {
            *carrier = layout->carriers.count;
            HD_PUSH(&layout->carriers, (hd_ints){0});
        }
        for (int i = 0; i < segments[s].members->count; i++)
            HD_PUSH(&layout->carriers.at[*carrier], segments[s].members->at[i]);
    }
    layout->carriers_of = hd_lists_new(layout->point_count);
    for (int c = 0; c < layout->carriers.count; c++) {
        hd_ints_make_set(&layout->carriers.at[c]);
        for (int i = 0; i < layout->carriers.at[c].count; i++)
            HD_PUSH(&layout->carriers_of.at[layout->carriers.at[c].at[i]], c);
    }
    free(carrier_of_root);
    hd_partition_clear(&lines);
}

static void list_segments(hd_segment_layout *layout, const hd_hypergraph *hypergraph)
{
    int *original = hd_hypergraph_originals(hypergraph);
    for (int e = 0; e < hypergraph->edges.count; e++)
        if (original[e] == e && hypergraph->edges.at[e].members.count > 1)
            HD_PUSH(&layout->segments,
                    (hd_segment_layout_segment){.members = &hypergraph->edges.at[e].members});
    free(original);

    const int count = layout->segments.count;
    layout->segments_of = hd_lists_new(layout->point_count);
    layout->holds = HD_NEW(bool, count * layout->point_count);
    layout->adjacent = HD_NEW(bool, count *count);
    for (int s = 0; s < count; s++)
        for (int i = 0; i < layout->segments.at[s].members->count; i++) {
            const int v = layout->segments.at[s].members->at[i];
            hd_ints *earlier = &layout->segments_of.at[v];
            HD_PUSH(earlier, s);
            layout->holds[s * layout->point_count + v] = true;
            for (int k = 0; k < earlier->count; k++)
                layout->adjacent[s * count + earlier->at[k]] =
                    layout->adjacent[earlier->at[k] * count + s] = true;
        }
}

/* Stretches the bounding box over the frame. */
static void fit_frame(hd_segment_layout *layout)
{
    hd_box box = hd_box_empty();
    for (int v = 0; v < layout->point_count; v++)
        hd_box_cover(&box, layout->at[v], 0);
    const hd_xy size = hd_xy_sub(box.high, box.low), centre = hd_xy_mix(box.low, box.high, 0.5);
    const double x = size.x > 0 ? 2 * layout->radius / size.x : 1;
    const double y = size.y > 0 ? 2 * layout->radius / size.y : 1;
    hd_segment_layout_project(
        layout, &(hd_projection){{{x, 0, -x * centre.x}, {0, y, -y * centre.y}, {0, 0, 1}}});
}

hd_segment_layout hd_segment_layout_new(const hd_arrangement *drawing,
                                        const hd_hypergraph *hypergraph)
{
    hd_segment_layout layout = {.point_count = drawing->point_count,
                                .projection = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}};
    list_segments(&layout, hypergraph);
    find_carriers(&layout, drawing);
    layout.radius = 0.62 * sqrt(layout.point_count + 0.5 * layout.segments.count);
    layout.node_count = layout.point_count + 2 * layout.carriers.count;
    layout.at = HD_NEW(hd_xy, layout.node_count);
    for (int v = 0; v < layout.point_count; v++)
        layout.at[v] = hd_real_point_get_xy(&drawing->points[v]);
    fit_frame(&layout);
    return layout;
}

void hd_segment_layout_clear(hd_segment_layout *layout)
{
    HD_CLEAR(&layout->segments);
    hd_lists_clear(&layout->segments_of);
    hd_lists_clear(&layout->carriers);
    hd_lists_clear(&layout->carriers_of);
    free(layout->holds);
    free(layout->adjacent);
    free(layout->at);
}

void hd_segment_layout_trim(hd_segment_layout *layout, int segment)
{
    hd_segment_layout_segment *s = &layout->segments.at[segment];
    s->from = hd_segment_layout_farthest(layout, s->members, s->members->at[0]);
    s->to = hd_segment_layout_farthest(layout, s->members, s->from);
}

int hd_segment_layout_farthest(const hd_segment_layout *layout, const hd_ints *points, int from)
{
    int farthest = from;
    double most = 0;
    for (int i = 0; i < points->count; i++) {
        const hd_xy step = hd_xy_sub(layout->at[points->at[i]], layout->at[from]);
        if (hd_xy_dot(step, step) > most) {
            most = hd_xy_dot(step, step);
            farthest = points->at[i];
        }
    }
    return farthest;
}

void hd_segment_layout_trim_all(hd_segment_layout *layout)
{
    for (int s = 0; s < layout->segments.count; s++)
        hd_segment_layout_trim(layout, s);
}

void hd_segment_layout_project(hd_segment_layout *layout, const hd_projection *projection)
{
    const double(*m)[3] = projection->at;
    for (int v = 0; v < layout->point_count; v++) {
        const hd_xy p = layout->at[v];
        const double w = m[2][0] * p.x + m[2][1] * p.y + m[2][2];
        layout->at[v] = (hd_xy){(m[0][0] * p.x + m[0][1] * p.y + m[0][2]) / w,
                                (m[1][0] * p.x + m[1][1] * p.y + m[1][2]) / w};
    }
    hd_projection product = {0};
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            for (int k = 0; k < 3; k++)
                product.at[i][j] += m[i][k] * layout->projection.at[k][j];
    layout->projection = product;
    hd_segment_layout_trim_all(layout);
}

static double closeness(hd_xy step, double room)
{
    return room * room / (hd_xy_dot(step, step) + least_squared_distance);
}

static double point_terms(const hd_segment_layout *layout, const bool *points, int v)
{
    const hd_xy p = layout->at[v];
    const double x = p.x / (layout->radius * frame_aspect), y = p.y * frame_aspect / layout->radius;
    double sum = frame_weight * (x * x * x * x + y * y * y * y);
    for (int w = 0; w < layout->point_count; w++) {
        if (w >= v && (!points || points[w]))
            continue;
        const double near = closeness(hd_xy_sub(layout->at[w], p), point_room);
        sum += near * (near + long_range_repulsion);
    }
    return sum;
}

/* The segment against the listed points, or against all. */
static double clearance_terms(const hd_segment_layout *layout, int segment, const int *points,
                              int count)
{
    const hd_segment_layout_segment *s = &layout->segments.at[segment];
    const bool *holds = layout->holds + segment * layout->point_count;
    const hd_xy from = layout->at[s->from], along = hd_xy_sub(layout->at[s->to], from);
    const hd_xy ruler = hd_xy_scale(along, closeness(along, 1));
    double sum = 0;
    for (int i = 0; i < count; i++) {
        const int v = points ? points[i] : i;
        if (holds[v])
            continue;
        const hd_xy step = hd_xy_sub(layout->at[v], from);
        const double share = hd_xy_dot(step, ruler), within = share < 0 ? 0 : HD_MIN(share, 1);
        const double near = closeness(hd_xy_sub(step, hd_xy_scale(along, within)), segment_room);
        sum += near * near;
    }
    return sum;
}

/* Length, and |sin 4a|, which has a cusp at each direction of a metro map. */
static double shape_terms(const hd_segment_layout *layout, const hd_segment_layout_segment *s)
{
    const hd_xy along = hd_xy_sub(layout->at[s->to], layout->at[s->from]), unit = hd_xy_unit(along);
    return length_weight * hd_xy_length(along) +
           slant_weight * fabs(4 * unit.x * unit.y * (unit.x * unit.x - unit.y * unit.y));
}

static bool separates(const hd_segment_layout *layout, const hd_segment_layout_segment *s,
                      const hd_segment_layout_segment *t)
{
    /* Segments on one line differ from it by rounding alone. */
    const double noise = 1e-24;
    const hd_xy from = layout->at[s->from], along = hd_xy_sub(layout->at[s->to], from);
    return hd_xy_cross(along, hd_xy_sub(layout->at[t->from], from)) *
               hd_xy_cross(along, hd_xy_sub(layout->at[t->to], from)) <
           -noise;
}

static int count_crossings(const hd_segment_layout *layout, const bool *segments, int s)
{
    const hd_segment_layout_segment *all = layout->segments.at;
    const bool *adjacent = layout->adjacent + s * layout->segments.count;
    int crossings = 0;
    for (int t = 0; t < layout->segments.count; t++)
        if (!adjacent[t] && (t < s || (segments && !segments[t])))
            crossings += separates(layout, &all[s], &all[t]) && separates(layout, &all[t], &all[s]);
    return crossings;
}

hd_segment_layout_cost hd_segment_layout_measure(const hd_segment_layout *layout,
                                                 const bool *points, const bool *segments)
{
    const int point_count = layout->point_count, segment_count = layout->segments.count;
    hd_segment_layout_cost cost = {.work = point_count + segment_count};
    int *marked = HD_NEW(int, point_count), marked_count = 0;
    for (int v = 0; v < point_count; v++)
        if (!points || points[v]) {
            marked[marked_count++] = v;
            cost.clutter += point_terms(layout, points, v);
            cost.work += point_count + segment_count;
        }
    for (int s = 0; s < segment_count; s++) {
        if (segments && !segments[s]) {
            cost.clutter += clearance_terms(layout, s, marked, marked_count);
            continue;
        }
        cost.clutter += clearance_terms(layout, s, NULL, point_count) +
                        shape_terms(layout, &layout->segments.at[s]);
        cost.crossings += count_crossings(layout, segments, s);
        cost.work += point_count + segment_count;
    }
    free(marked);
    return cost;
}
