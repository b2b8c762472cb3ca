#include "decode/pictures/segments/picture.h"

#include "decode/pictures/labels.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/segments/lanes.h"
#include "decode/pictures/viewport.h"

/* Lengths in points. */
static const double line_width = 3, lane_width = 3.8, station_rim = 1.3, least_station = 4;
static const double clear_space = 7, least_page = 120, usual_page = 400, most_page = 3200;
static const double usual_spacing = 72, least_spacing = 50, stub_length = 4.5;
static const hd_font station_font = {.size = 10};
/* Beyond these sizes nothing can be read, and the quadratic steps are left out. */
enum { MOST_LABELS = 2500, MOST_MEASURED = 12000 };

typedef struct {
    const hd_arrangement *drawing;
    const hd_hypergraph *hypergraph;
    hd_lane *lanes;
    hd_xy *stations, (*ends)[2]; /* within the unit square at first, then in points */
    hd_xy *sideways;             /* by hyperedge: the shift of its lane */
    double *radius;              /* by vertex */
    bool names_lines;
} metro_map;

static const hd_ints *members_of(const metro_map *map, int edge)
{
    return &map->hypergraph->edges.at[edge].members;
}

static void scale_map(metro_map *map, double factor)
{
    for (int v = 0; v < map->drawing->point_count; v++)
        map->stations[v] = hd_xy_scale(map->stations[v], factor);
    for (int e = 0; e < map->drawing->curve_count; e++)
        for (int i = 0; i < 2; i++)
            map->ends[e][i] = hd_xy_scale(map->ends[e][i], factor);
}

/* A stored drawing may have segments that run on past their last stations; they are drawn trimmed,
 * since the lanes know of no other overlaps. */
static void find_ends(metro_map *map, int edge, const hd_viewport *viewport)
{
    const hd_real_point *points = map->drawing->points;
    const hd_ints *members = members_of(map, edge);
    const hd_real_point *low = &points[members->at[0]], *high = low;
    for (int i = 1; i < members->count; i++) {
        const hd_real_point *point = &points[members->at[i]];
        low = hd_real_point_compare(point, low) < 0 ? point : low;
        high = hd_real_point_compare(point, high) > 0 ? point : high;
    }
    if (members->count == 1) {
        low = &map->drawing->curves[edge].at[0];
        high = &map->drawing->curves[edge].at[1];
    }
    map->ends[edge][0] = hd_viewport_place(viewport, low);
    map->ends[edge][1] = hd_viewport_place(viewport, high);
}

static void lay_out(metro_map *map)
{
    const hd_arrangement *drawing = map->drawing;
    const hd_viewport viewport = hd_viewport_of(drawing);
    hd_box box = hd_box_empty();
    for (int v = 0; v < drawing->point_count; v++) {
        map->stations[v] = hd_viewport_place(&viewport, &drawing->points[v]);
        map->radius[v] = least_station;
        hd_box_cover(&box, map->stations[v], 0);
    }
    for (int e = 0; e < drawing->curve_count; e++) {
        if (!map->lanes[e].drawn)
            continue;
        find_ends(map, e, &viewport);
        const hd_xy along = hd_xy_unit(hd_xy_sub(map->ends[e][1], map->ends[e][0]));
        map->sideways[e] = hd_xy_scale(hd_xy_normal(along), lane_width * map->lanes[e].offset);
        const hd_ints *members = members_of(map, e);
        for (int i = 0; i < members->count; i++)
            map->radius[members->at[i]] =
                fmax(map->radius[members->at[i]], hd_xy_length(map->sideways[e]) + least_station);
    }
    const double extent = fmax(box.high.x - box.low.x, box.high.y - box.low.y);
    scale_map(map, extent > 0 ? 1 / extent : 1);
}

/* The least page on which `space` is left between every station and all that is foreign to it. */
static double page_needed(const metro_map *map, double space)
{
    double page = 0;
    for (int v = 0; v < map->drawing->point_count; v++) {
        const hd_xy at = map->stations[v];
        const double reach = map->radius[v] + station_rim / 2 + space;
        for (int w = 0; w < v; w++)
            page = fmax(page, (reach + map->radius[w] + station_rim / 2 + space) /
                                  hd_xy_distance(at, map->stations[w]));
        for (int e = 0; e < map->drawing->curve_count; e++)
            if (map->lanes[e].drawn && members_of(map, e)->count > 1 &&
                hd_ints_search(members_of(map, e), v) < 0)
                page = fmax(page, (reach + hd_xy_length(map->sideways[e]) + line_width / 2) /
                                      hd_xy_segment_distance(at, map->ends[e][0], map->ends[e][1]));
    }
    return page;
}

/* A page with room for the names: small maps are drawn generously, large ones more tightly. */
static double page_for_names(const metro_map *map)
{
    const int count = map->drawing->point_count;
    double width = 0;
    for (int v = 0; v < count; v++)
        width += hd_font_width(hd_vertex_label(map->hypergraph, v), station_font) / count;
    const double names = count + (map->names_lines ? map->drawing->curve_count / 2.0 : 0);
    const double usual = fmin(usual_page, fmax(least_page, usual_spacing * sqrt(count)));
    return fmax(usual, fmax(least_spacing, 1.8 * width) * sqrt(names));
}

/* Scales the map to points, and says whether every station has clear space. */
static bool fit_page(metro_map *map)
{
    const int count = map->drawing->point_count;
    const bool measured = count + map->drawing->curve_count <= MOST_MEASURED;
    const double wanted = measured ? page_needed(map, clear_space) : (double)INFINITY;
    const bool clear = wanted <= most_page || (measured && page_needed(map, 1) <= most_page);
    scale_map(map, fmin(fmax(wanted, page_for_names(map)), most_page));
    return clear;
}

/* A stub shows a little beyond its station, whatever its true length. */
static void lane_ends(hd_xy result[2], const metro_map *map, int edge)
{
    const hd_ints *members = members_of(map, edge);
    for (int i = 0; i < 2; i++)
        result[i] = hd_xy_add(map->ends[edge][i], map->sideways[edge]);
    if (members->count > 1)
        return;
    const int v = members->at[0];
    hd_xy along = hd_xy_unit(hd_xy_sub(result[1], result[0]));
    if (!(hd_xy_length(along) > 0))
        along = (hd_xy){1, 0};
    const hd_xy half = hd_xy_scale(along, map->radius[v] + stub_length);
    result[0] = hd_xy_sub(map->stations[v], half);
    result[1] = hd_xy_add(map->stations[v], half);
}

static void draw_lines_and_stations(hd_scene *scene, const metro_map *map)
{
    for (int e = 0; e < map->drawing->curve_count; e++) {
        if (!map->lanes[e].drawn)
            continue;
        hd_xy ends[2];
        lane_ends(ends, map, e);
        hd_scene_line(scene, ends, 2, hd_palette_stroke(map->lanes[e].colour, line_width))->set = e;
    }
    const hd_style station = {.fill = HD_WHITE, .stroke = HD_INK, .width = station_rim};
    for (int v = 0; v < map->drawing->point_count; v++)
        hd_scene_circle(scene, map->stations[v], map->radius[v], station)->element = v;
}

/* The names of a hyperedge and of its repeats. One without a name is called by its number. */
static char **line_names(const metro_map *map)
{
    char **names = HD_NEW(char *, map->drawing->curve_count);
    for (int e = 0; e < map->drawing->curve_count; e++) {
        const char *own = hd_hyperedge_title(&map->hypergraph->edges.at[e]);
        char **name = &names[map->lanes[e].original], *earlier = *name;
        char *added = own ? hd_string_copy(own) : hd_format("e%d", e + 1);
        *name = earlier ? hd_format("%s = %s", earlier, added) : hd_string_copy(added);
        free(earlier);
        free(added);
    }
    return names;
}

static int add_labels(hd_scene *scene, const metro_map *map)
{
    static const double shares[] = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88};
    enum { PLACES = HD_LENGTH(shares) };
    const int edge_count = map->drawing->curve_count;
    HD_VECTOR(hd_label) labels = {0};
    for (int v = 0; v < map->drawing->point_count; v++)
        HD_PUSH(&labels, (hd_label){.text = hd_vertex_label(map->hypergraph, v),
                                    .font = station_font,
                                    .at = map->stations[v],
                                    .radius = map->radius[v] + station_rim / 2,
                                    .set = -1,
                                    .element = v});
    char **names = line_names(map);
    hd_xy *anchors = HD_NEW(hd_xy, PLACES * edge_count);
    for (int e = 0; map->names_lines && e < edge_count; e++) {
        if (!map->lanes[e].drawn)
            continue;
        hd_xy ends[2], *along = anchors + PLACES * e;
        lane_ends(ends, map, e);
        for (int i = 0; i < PLACES; i++)
            along[i] = members_of(map, e)->count > 1 ? hd_xy_mix(ends[0], ends[1], shares[i])
                                                     : ends[(i + 1) % 2];
        const hd_font font = {
            .size = 8.5, .bold = true, .colour = hd_palette_colour(map->lanes[e].colour)};
        HD_PUSH(&labels, (hd_label){names[e], font, along[0], line_width / 2 + 0.5, along + 1,
                                    PLACES - 1, e, -1});
    }
    const int left_out =
        labels.count > MOST_LABELS ? labels.count : hd_labels_place(scene, labels.at, labels.count);
    for (int e = 0; e < edge_count; e++)
        free(names[e]);
    free(names);
    free(anchors);
    HD_CLEAR(&labels);
    return left_out;
}

static void add_note(hd_scene *scene, const char *text)
{
    const hd_box box = hd_scene_bounds(scene);
    const double size = fmax(9, (box.high.x - box.low.x) / 80);
    hd_scene_text(scene, (hd_xy){box.low.x, box.high.y + 1.5 * size}, text,
                  (hd_font){.size = size, .align = HD_ALIGN_LEFT, .colour = HD_GREY});
}

/* In a graph without names for its edges, the stations say all there is to say. */
static bool lines_need_names(const hd_hypergraph *hypergraph)
{
    for (int e = 0; e < hypergraph->edges.count; e++)
        if (hypergraph->edges.at[e].name || hypergraph->edges.at[e].members.count > 2)
            return true;
    return false;
}

void hd_segment_picture(hd_scene *scene, const hd_arrangement *drawing,
                        const hd_hypergraph *hypergraph)
{
    metro_map map = {.drawing = drawing,
                     .hypergraph = hypergraph,
                     .names_lines = lines_need_names(hypergraph),
                     .lanes = hd_segment_lanes(hypergraph),
                     .stations = HD_NEW(hd_xy, drawing->point_count),
                     .ends = hd_allocate((size_t)drawing->curve_count, sizeof *map.ends),
                     .sideways = HD_NEW(hd_xy, drawing->curve_count),
                     .radius = HD_NEW(double, drawing->point_count)};
    lay_out(&map);
    const bool clear = fit_page(&map);
    draw_lines_and_stations(scene, &map);
    const int left_out = add_labels(scene, &map);
    if (!clear)
        add_note(scene, "At this size some stations may touch lines that they are not on.");
    if (left_out > 0) {
        char *note = hd_format("There is no room for %d name%s.", left_out, hd_plural(left_out));
        add_note(scene, note);
        free(note);
    }
    free(map.lanes);
    free(map.stations);
    free(map.ends);
    free(map.sideways);
    free(map.radius);
}
