#include "decode/pictures/lines/picture.h"

#include "decode/pictures/labels.h"
#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/viewport.h"
#include "instances/hypergraph/repeats.h"

/* Lengths in points. */
static const double dot_radius = 3.4, overhang = 16, lone_overhang = 30;
static const double point_gap = 20, line_gap = 8, usual_spacing = 85, most_page = 2400;
static const hd_font point_font = {.size = 10};
/* Beyond these sizes nothing can be read, and the quadratic steps are left out. */
enum { MOST_LABELS = 2500, MOST_MEASURED = 12000 };

typedef struct {
    const hd_hypergraph *hypergraph;
    int point_count, curve_count;
    hd_xy *dots;
    hd_path *curves; /* empty for an empty or a repeated hyperedge */
    int *originals;
} plate;

static void scale_plate(plate *p, double factor)
{
    for (int v = 0; v < p->point_count; v++)
        p->dots[v] = hd_xy_scale(p->dots[v], factor);
    for (int e = 0; e < p->curve_count; e++)
        for (int i = 0; i < p->curves[e].count; i++)
            p->curves[e].at[i] = hd_xy_scale(p->curves[e].at[i], factor);
}

/* Into a unit square. */
static void lay_out(plate *p, const hd_arrangement *drawing)
{
    const hd_viewport viewport = hd_viewport_of(drawing);
    hd_box box = hd_box_empty();
    for (int v = 0; v < p->point_count; v++) {
        p->dots[v] = hd_viewport_place(&viewport, &drawing->points[v]);
        hd_box_cover(&box, p->dots[v], 0);
    }
    for (int e = 0; e < p->curve_count; e++)
        for (int i = 0; p->originals[e] == e && i < drawing->curves[e].count; i++)
            HD_PUSH(&p->curves[e], hd_viewport_place(&viewport, &drawing->curves[e].at[i]));
    const double extent = fmax(box.high.x - box.low.x, box.high.y - box.low.y);
    scale_plate(p, extent > 0 ? 1 / extent : 1);
}

/* Where a ray is cut off: at the last member on it, or at its start. */
static hd_xy ray_end(const plate *p, int edge, hd_xy start, hd_xy direction, bool whole_line)
{
    const hd_ints *members = &p->hypergraph->edges.at[edge].members;
    double reach = whole_line ? -INFINITY : 0;
    for (int i = 0; i < members->count; i++) {
        const hd_xy along = hd_xy_sub(p->dots[members->at[i]], start);
        if (whole_line || fabs(hd_xy_cross(direction, along)) < 1e-9 * hd_xy_length(along))
            reach = fmax(reach, hd_xy_dot(direction, along));
    }
    return hd_xy_add(start, hd_xy_scale(direction, reach));
}

/* The curve with its rays cut off `margin` past their last members. */
static hd_path visible_part(const plate *p, int edge, double margin)
{
    const hd_path *curve = &p->curves[edge];
    hd_path path = {HD_COPY(hd_xy, curve->at, curve->count), curve->count, curve->count};
    for (int side = 0; side < 2 && curve->count > 0; side++) {
        const int end = side * (curve->count - 1), inner = side ? end - 1 : 1;
        hd_xy direction = hd_xy_unit(hd_xy_sub(curve->at[end], curve->at[inner]));
        if (!(hd_xy_length(direction) > 0))
            direction = (hd_xy){side ? 1 : -1, 0};
        path.at[end] = hd_xy_add(ray_end(p, edge, curve->at[inner], direction, curve->count == 2),
                                 hd_xy_scale(direction, margin));
    }
    return path;
}

/* The page on which every dot is clear of the others, and of the lines that it is not on. */
static double page_needed(const plate *p)
{
    double page = 0;
    for (int v = 0; v < p->point_count; v++)
        for (int w = 0; w < v; w++)
            page = fmax(page, point_gap / hd_xy_distance(p->dots[v], p->dots[w]));
    for (int e = 0; e < p->curve_count; e++) {
        hd_path path = visible_part(p, e, 0.05);
        for (int v = 0; v < p->point_count; v++)
            for (int i = 1; i < path.count && !hd_hyperedge_has(&p->hypergraph->edges.at[e], v);
                 i++)
                page = fmax(page, line_gap / hd_xy_segment_distance(p->dots[v], path.at[i - 1],
                                                                    path.at[i]));
        HD_CLEAR(&path);
    }
    return page;
}

/* Scales the plate to points, and says whether no dot touches what is foreign to it. */
static bool fit_page(plate *p)
{
    const double needed =
        p->point_count + p->curve_count <= MOST_MEASURED ? page_needed(p) : (double)INFINITY;
    const double usual = usual_spacing * sqrt(p->point_count);
    /* A larger page makes the dots small in print, so a crowded drawing gets half the gaps. */
    const double page = fmin(fmax(fmin(needed, 1.5 * usual), fmax(usual, needed * 0.6)), most_page);
    scale_plate(p, page);
    return page * line_gap >= needed * (dot_radius + 0.5);
}

/* The names of a hyperedge and of its repeats, or NULL. */
static char **curve_names(const plate *p)
{
    char **names = HD_NEW(char *, p->curve_count);
    for (int e = 0; e < p->curve_count; e++) {
        const char *own = hd_hyperedge_title(&p->hypergraph->edges.at[e]);
        char **name = &names[p->originals[e]], *earlier = *name;
        if (!own)
            continue;
        *name = earlier ? hd_format("%s = %s", earlier, own) : hd_string_copy(own);
        free(earlier);
    }
    return names;
}

typedef HD_VECTOR(hd_label) label_list;

/* Among longer lines, those through two points only are drawn faint. */
static void draw_curves(hd_scene *scene, label_list *labels, hd_xy *ends, const plate *p,
                        char *const *names)
{
    const bool has_long = hd_hypergraph_rank(p->hypergraph) > 2;
    for (int e = 0, colours = 0; e < p->curve_count; e++) {
        const int size = p->hypergraph->edges.at[e].members.count;
        hd_path path = visible_part(p, e, size == 1 ? lone_overhang : overhang);
        hd_style style = {.stroke = HD_INK, .width = 0.9};
        if (path.count > 2 || (path.count > 0 && names[e]))
            style = hd_palette_stroke(colours++, 1.6);
        else if (size < 3 && has_long)
            style = (hd_style){.stroke = HD_GREY, .width = 0.6};
        if (path.count > 0)
            hd_scene_line(scene, path.at, path.count, style)->set = e;
        if (path.count > 0 && names[e]) {
            const hd_font font = {.size = 9, .bold = true, .colour = style.stroke};
            ends[e] = path.at[0];
            HD_PUSH(labels, (hd_label){names[e], font, HD_LAST(&path), 1, &ends[e], 1, e, -1});
        }
        HD_CLEAR(&path);
    }
}

static void add_caption(hd_scene *scene, const plate *p, bool all_named, bool clear)
{
    int bends = 0, bent = 0;
    for (int e = 0; e < p->curve_count; e++) {
        bends += HD_MAX(0, p->curves[e].count - 2);
        bent += p->curves[e].count > 2;
    }
    hd_text caption = {0};
    if (bends > 0)
        hd_text_print(&caption, "%d hyperedge%s, with %d bend%s in all. ", bent,
                      bent == 1 ? " is bent" : "s are bent", bends, hd_plural(bends));
    if (!all_named)
        hd_text_print(&caption, "There is no room for some of the names. ");
    if (!clear)
        hd_text_print(&caption, "At this size some points may touch lines that they are not on.");
    const hd_box box = hd_scene_bounds(scene);
    if (caption.size > 0)
        hd_caption_add(scene, caption.bytes,
                       (hd_font){.size = fmax(9, (box.high.x - box.low.x) / 80)});
    hd_text_clear(&caption);
}

void hd_line_picture(hd_scene *scene, const hd_arrangement *drawing,
                     const hd_hypergraph *hypergraph)
{
    plate p = {.hypergraph = hypergraph,
               .point_count = drawing->point_count,
               .curve_count = drawing->curve_count,
               .dots = HD_NEW(hd_xy, drawing->point_count),
               .curves = HD_NEW(hd_path, drawing->curve_count),
               .originals = hd_hypergraph_originals(hypergraph)};
    lay_out(&p, drawing);
    const bool clear = fit_page(&p);
    label_list labels = {0};
    for (int v = 0; v < p.point_count; v++)
        HD_PUSH(&labels, (hd_label){hd_vertex_label(hypergraph, v), point_font, p.dots[v],
                                    dot_radius + 1, NULL, 0, -1, v});
    char **names = curve_names(&p);
    hd_xy *ends = HD_NEW(hd_xy, p.curve_count);
    draw_curves(scene, &labels, ends, &p, names);
    for (int v = 0; v < p.point_count; v++)
        hd_scene_circle(scene, p.dots[v], dot_radius, (hd_style){.fill = HD_INK})->element = v;
    const bool all_named =
        labels.count <= MOST_LABELS && hd_labels_place(scene, labels.at, labels.count) == 0;
    add_caption(scene, &p, all_named, clear);
    for (int e = 0; e < p.curve_count; e++) {
        free(names[e]);
        HD_CLEAR(&p.curves[e]);
    }
    HD_CLEAR(&labels);
    free(names);
    free(ends);
    free(p.dots);
    free(p.curves);
    free(p.originals);
}
