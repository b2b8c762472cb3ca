#include "decode/pictures/euler/picture.h"

#include "decode/euler/nesting.h"
#include "decode/pictures/labels.h"
#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/viewport.h"
#include "instances/hypergraph/properties.h"
#include "instances/hypergraph/repeats.h"
#include "instances/hypergraph/zones.h"

enum { MOST_ANCHORS = 24, MOST_CROWDED_LABELS = 200 };

/* In points. The page grows to `named_page` to fit names, and to `widest_page` to fit counts. */
static const double least_page = 230, named_page = 760, widest_page = 2000;
static const double line_pitch = 1.2, padding = 2, longest_name = 130;
static const hd_font name_font = {.size = 10}, count_font = {.size = 10, .bold = true};

typedef struct {
    const hd_ints *members;
    hd_circle room;
    char *count;
    int columns;           /* in which its names take least room */
    double names, numeral; /* the radii that the two kinds of label need */
} zone;

typedef struct {
    const hd_hypergraph *hypergraph;
    hd_path *curves; /* by hyperedge; empty for a repeat */
    int *originals;
    HD_VECTOR(zone) zones;
    HD_VECTOR(hd_label) labels;
    hd_strings texts; /* of the labels */
} diagram;

static char *short_name(const diagram *d, const zone *z, int i)
{
    return hd_font_shorten(hd_vertex_name(d->hypergraph, z->members->at[i]), name_font,
                           longest_name);
}

/* Sets the names in centred rows, and returns the radius that they need. `scene` may be NULL. */
static double set_names(hd_scene *scene, const diagram *d, const zone *z, int columns)
{
    const int count = z->members->count, rows = (count + columns - 1) / columns;
    const double pitch = line_pitch * name_font.size, space = 0.8 * name_font.size;
    double radius = 0;
    for (int row = 0; row < rows; row++) {
        hd_strings names = {0};
        double width = -space;
        for (int i = row * columns; i < HD_MIN(count, (row + 1) * columns); i++) {
            HD_PUSH(&names, short_name(d, z, i));
            width += space + hd_font_width(HD_LAST(&names), name_font);
        }
        hd_xy at = {-width / 2, pitch * (row - (rows - 1) / 2.0)};
        radius = fmax(radius, hypot(at.x, fabs(at.y) + name_font.size / 2));
        for (int i = 0; scene && i < names.count; i++) {
            const double own = hd_font_width(names.at[i], name_font);
            hd_scene_text(scene, hd_xy_add(z->room.centre, (hd_xy){at.x + own / 2, at.y}),
                          names.at[i], name_font)
                ->element = z->members->at[row * columns + i];
            at.x += own + space;
        }
        hd_strings_clear(&names);
    }
    return radius + padding;
}

static void add_zone(diagram *d, const hd_ints *members, hd_xy centre)
{
    const double size = hd_zone_size(d->hypergraph, members);
    zone z = {members, {centre, INFINITY}, hd_format("%.10g", size), .names = INFINITY};
    for (int e = 0; e < d->hypergraph->edges.count; e++)
        z.room.radius = fmin(z.room.radius, hd_rim_clearance(centre, &d->curves[e]));
    z.numeral = hypot(hd_font_width(z.count, count_font), count_font.size) / 2 + padding;
    const bool nameable =
        members->count <= HD_MOST_NAMED_IN_ZONE && !hd_hypergraph_has_sizes(d->hypergraph);
    for (int columns = 1; nameable && columns <= members->count; columns++) {
        const double radius = set_names(NULL, d, &z, columns);
        if (radius < z.names) {
            z.names = radius;
            z.columns = columns;
        }
    }
    HD_PUSH(&d->zones, z);
}

static void fit_page(diagram *d)
{
    hd_box box = hd_box_empty();
    for (int e = 0; e < d->hypergraph->edges.count; e++)
        for (int i = 0; i < d->curves[e].count; i++)
            hd_box_cover(&box, d->curves[e].at[i], 0);
    const double extent = fmax(box.high.x - box.low.x, box.high.y - box.low.y);
    if (!(extent > 0))
        return;
    double scale = least_page / extent;
    for (int i = 0; i < d->zones.count; i++) {
        const zone *z = &d->zones.at[i];
        const double named = 1.001 * z->names / z->room.radius;
        const double least = 1.001 * fmin(z->names, z->numeral) / z->room.radius;
        scale =
            fmax(scale, named * extent <= named_page ? named : fmin(least, widest_page / extent));
    }
    for (int e = 0; e < d->hypergraph->edges.count; e++)
        for (int i = 0; i < d->curves[e].count; i++)
            d->curves[e].at[i] = hd_xy_scale(d->curves[e].at[i], scale);
    for (int i = 0; i < d->zones.count; i++) {
        hd_circle *room = &d->zones.at[i].room;
        *room = (hd_circle){hd_xy_scale(room->centre, scale), room->radius * scale};
    }
}

static hd_style style_of(const diagram *d, int edge, int depth)
{
    hd_style style = hd_palette_stroke(d->originals[edge], 1.6);
    style.fill = hd_colour_translucent(style.stroke, fmin(0.2, 0.7 / depth));
    return style;
}

static void draw_curves(hd_scene *scene, const diagram *d, int depth)
{
    for (int outline = 0; outline < 2; outline++)
        for (int e = 0; e < d->hypergraph->edges.count; e++) {
            hd_style style = style_of(d, e, depth);
            *(outline ? &style.fill : &style.stroke) = 0;
            if (d->curves[e].count)
                hd_scene_area(scene, d->curves[e].at, d->curves[e].count, style)->set = e;
        }
}

static void add_label(diagram *d, char *text, hd_label label)
{
    HD_PUSH(&d->texts, text);
    label.text = text;
    HD_PUSH(&d->labels, label);
}

/* Says whether it shows a count. A label that does not fit is set beside a dot. */
static bool label_zone(hd_scene *scene, diagram *d, const zone *z, int *crowded)
{
    const int vertex = z->members->at[0];
    if (z->names <= z->room.radius) {
        set_names(scene, d, z, z->columns);
        return false;
    }
    const bool by_name = z->members->count == 1 && isfinite(z->names);
    if (!by_name && z->numeral <= z->room.radius) {
        hd_scene_text(scene, z->room.centre, z->count, count_font)->element = vertex;
    } else if ((*crowded)++ < MOST_CROWDED_LABELS) {
        hd_scene_circle(scene, z->room.centre, 1.2, (hd_style){.fill = HD_INK})->element = vertex;
        add_label(d, by_name ? short_name(d, z, 0) : hd_string_copy(z->count),
                  (hd_label){.font = by_name ? name_font : count_font,
                             .at = z->room.centre,
                             .radius = 1.2,
                             .set = -1,
                             .element = vertex});
    }
    return !by_name;
}

static bool encloses(const hd_path *curve, hd_xy point)
{
    bool inside = false;
    for (int i = 0, j = curve->count - 1; i < curve->count; j = i++) {
        const hd_xy a = hd_xy_sub(curve->at[j], point), b = hd_xy_sub(curve->at[i], point);
        inside ^= (a.y > 0) != (b.y > 0) && (hd_xy_cross(a, b) > 0) == (b.y > 0);
    }
    return inside;
}

/* Writes the name outside the curve: in as few other sets as can be, and far from their curves.
 * False if no place is clear of all that is drawn. */
static bool name_set(hd_scene *scene, const diagram *d, int edge, const char *name)
{
    const hd_path *curve = &d->curves[edge];
    const hd_font font = {.size = 12, .bold = true, .colour = hd_palette_colour(edge)};
    const hd_xy half = {hd_font_width(name, font) / 2 + padding, font.size / 2 + padding};
    double best = -INFINITY;
    hd_xy place = {0};
    for (int k = 0; k < 2 * MOST_ANCHORS; k++) {
        const int i = k / 2 * (curve->count - 1) / MOST_ANCHORS;
        const hd_xy out = hd_xy_scale(
            hd_xy_unit(hd_xy_normal(hd_xy_sub(curve->at[i + 1], curve->at[i]))), k % 2 ? 1 : -1);
        const double reach = fabs(out.x) * half.x + fabs(out.y) * half.y + padding;
        const hd_xy at = hd_xy_add(curve->at[i], hd_xy_scale(out, reach));
        double score = encloses(curve, at) ? -INFINITY : -out.y * 4 - reach / 4, gap = 40;
        for (int e = 0; isfinite(score) && e < d->hypergraph->edges.count; e++) {
            score -= 100 * encloses(&d->curves[e], at);
            for (int step = -3; e != edge && step <= 3; step++) {
                const hd_xy probe = {at.x + step * fmax(half.x - half.y, 0) / 3, at.y};
                gap = fmin(gap, hd_rim_clearance(probe, &d->curves[e]));
            }
        }
        bool clear = gap > half.y && score + gap > best;
        for (int j = 0; clear && j < scene->items.count; j++) {
            const hd_item *item = &scene->items.at[j];
            if (item->type != HD_ITEM_TEXT)
                continue;
            const hd_box box = hd_font_box(item->at, item->text, item->font);
            clear = box.low.x > at.x + half.x || box.high.x < at.x - half.x ||
                    box.low.y > at.y + half.y || box.high.y < at.y - half.y;
        }
        if (clear) {
            best = score + gap;
            place = at;
        }
    }
    if (isfinite(best))
        hd_scene_text(scene, place, name, font)->set = edge;
    return isfinite(best);
}

/* Returns a new list of the sets that are left to the legend. */
static hd_ints name_sets(hd_scene *scene, const diagram *d)
{
    const int count = d->hypergraph->edges.count;
    hd_ints unnamed = {0};
    for (int e = 0; e < count; e++) {
        const hd_hyperedge *edge = &d->hypergraph->edges.at[e];
        const bool beside = edge->name && d->curves[e].count && count <= 3 * HD_PALETTE_SIZE &&
                            hd_font_width(edge->name, name_font) <= longest_name;
        if (edge->members.count && !(beside && name_set(scene, d, e, edge->name)))
            HD_PUSH(&unnamed, e);
    }
    return unnamed;
}

static void add_legend(hd_scene *scene, diagram *d, const hd_ints *edges, int depth)
{
    hd_legend_entry *entries = HD_NEW(hd_legend_entry, edges->count);
    for (int i = 0; i < edges->count; i++) {
        const int edge = edges->at[i];
        HD_PUSH(&d->texts, hd_hyperedge_label(d->hypergraph, edge));
        entries[i] =
            (hd_legend_entry){HD_LAST(&d->texts), style_of(d, edge, depth), d->originals[edge]};
    }
    if (edges->count)
        hd_legend_add(scene, entries, edges->count, 9);
    free(entries);
}

static void draw(hd_scene *scene, diagram *d)
{
    const int depth = HD_MAX(hd_hypergraph_max_degree(d->hypergraph), 1);
    const hd_font note_font = {.size = 8, .colour = HD_GREY};
    draw_curves(scene, d, depth);
    int counted = 0, crowded = 0;
    for (int i = 0; i < d->zones.count; i++)
        counted += label_zone(scene, d, &d->zones.at[i], &crowded);
    hd_ints unnamed = name_sets(scene, d);
    const int missing =
        crowded - d->labels.count + hd_labels_place(scene, d->labels.at, d->labels.count);
    add_legend(scene, d, &unnamed, depth);
    HD_CLEAR(&unnamed);
    if (counted)
        hd_caption_add(scene, "A bold number is the size of its zone. Areas are not to scale.",
                       note_font);
    if (missing) {
        HD_PUSH(&d->texts,
                hd_format("There is no room to label %d zone%s.", missing, hd_plural(missing)));
        hd_caption_add(scene, HD_LAST(&d->texts), note_font);
    }
}

void hd_picture_euler(hd_scene *scene, const hd_arrangement *drawing,
                      const hd_hypergraph *hypergraph)
{
    const int count = hypergraph->edges.count;
    diagram d = {hypergraph, HD_NEW(hd_path, count),
                 .originals = hd_hypergraph_originals(hypergraph)};
    const hd_viewport viewport = hd_viewport_of(drawing);
    for (int e = 0; e < count; e++)
        for (int i = 0; d.originals[e] == e && i < drawing->curves[e].count; i++)
            HD_PUSH(&d.curves[e], hd_viewport_place(&viewport, &drawing->curves[e].at[i]));
    hd_lists zones = hd_hypergraph_zones(hypergraph);
    for (int i = 0; i < zones.count; i++)
        add_zone(&d, &zones.at[i],
                 hd_viewport_place(&viewport, &drawing->points[zones.at[i].at[0]]));
    fit_page(&d);
    draw(scene, &d);
    for (int i = 0; i < d.zones.count; i++)
        free(d.zones.at[i].count);
    for (int e = 0; e < count; e++)
        HD_CLEAR(&d.curves[e]);
    HD_CLEAR(&d.zones);
    HD_CLEAR(&d.labels);
    hd_strings_clear(&d.texts);
    hd_lists_clear(&zones);
    free(d.curves);
    free(d.originals);
}
