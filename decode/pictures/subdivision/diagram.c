/* A zone map in ink. The fills are the regions themselves. An outline keeps just inside its region,
 * and further in where larger sets have theirs along the same wall. */
#include "decode/pictures/subdivision/zone_map.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"

enum { MOST_OUTLINED_SETS = 3 * HD_PALETTE_SIZE, MOST_LANES = 4, MOST_NAME_PLACES = 80 };
enum { MOST_SETS_NAMED_INSIDE = 12 };

static const double name_gap = 4, widest_name = 170;

typedef struct {
    const hd_atlas *atlas;
    const hd_hypergraph *hypergraph;
    double scale, stroke;
    hd_lists sets_of;
    hd_rings *rims; /* of each set */
} painter;

static bool goes_outside_of(const painter *self, int set, int other)
{
    const int more = self->hypergraph->edges.at[set].members.count -
                     self->hypergraph->edges.at[other].members.count;
    return more ? more > 0 : set < other;
}

/* How far in the set's outline runs along each side of its rim, by the side's first corner. */
static void find_depths(double *depth_at, const painter *self, int set)
{
    const hd_ints *members = &self->hypergraph->edges.at[set].members;
    for (int i = 0; i < members->count; i++) {
        const hd_borders *borders = &self->atlas->chart.overlay.borders[members->at[i]];
        const hd_ints *sets = &self->sets_of.at[members->at[i]];
        for (const hd_border *border = borders->at; border < borders->at + borders->count;
             border++) {
            if (hd_ints_search(members, border->across) >= 0)
                continue;
            int lane = 0;
            for (int k = 0; k < sets->count; k++)
                lane += goes_outside_of(self, sets->at[k], set) &&
                        !hd_hyperedge_has(&self->hypergraph->edges.at[sets->at[k]], border->across);
            depth_at[border->from] = self->stroke * (HD_MIN(lane, MOST_LANES) + 0.5);
        }
    }
}

static hd_path outline_along(const painter *self, const hd_ints *corners, const double *depth_at)
{
    const hd_xy *at = self->atlas->chart.corners;
    hd_path outline = {0};
    for (int i = 0, n = corners->count; i < n; i++) {
        const int before = corners->at[(i + n - 1) % n], here = corners->at[i],
                  after = corners->at[(i + 1) % n];
        const hd_xy in = hd_xy_sub(at[here], at[before]), out = hd_xy_sub(at[after], at[here]);
        const hd_xy mean = hd_xy_mix(hd_xy_unit(in), hd_xy_unit(out), 0.5);
        /* A short side bears less of an outline, so that a change of lane is gentle. */
        const double share = hd_xy_length(out) / (hd_xy_length(in) + hd_xy_length(out) + 1e-12);
        const double depth = (1 - share) * depth_at[before] + share * depth_at[here];
        HD_PUSH(&outline, hd_xy_add(hd_xy_scale(at[here], self->scale),
                                    hd_xy_scale(hd_xy_normal(mean),
                                                depth / fmax(hd_xy_dot(mean, mean), 0.5))));
    }
    return outline;
}

static void draw_outline(hd_scene *scene, const painter *self, int set)
{
    const hd_chart *chart = &self->atlas->chart;
    double *depth_at = HD_NEW(double, chart->overlay.corners.count);
    find_depths(depth_at, self, set);
    hd_lists loops = hd_chart_rim_corners(chart, &self->hypergraph->edges.at[set].members);
    hd_rings outline = {0};
    for (int i = 0; i < loops.count; i++)
        HD_PUSH(&outline, outline_along(self, &loops.at[i], depth_at));
    hd_atlas_draw_rings(scene, &outline, set, hd_palette_stroke(set, self->stroke));
    hd_rings_clear(&outline);
    hd_lists_clear(&loops);
    free(depth_at);
}

static double distance_to_box(hd_box box, hd_xy point)
{
    return hypot(fmax(0, fmax(box.low.x - point.x, point.x - box.high.x)),
                 fmax(0, fmax(box.low.y - point.y, point.y - box.high.y)));
}

/* A name is best outside all sets, clear of every outline, and far nearer to its own than to
 * others. Among very many outlines, one inside would be taken for that of the zone it lies in. */
static double price_of_place(const hd_scene *scene, const painter *self, int set, hd_box box)
{
    const hd_xy middle = hd_xy_mix(box.low, box.high, 0.5);
    const double inside = self->hypergraph->edges.count > MOST_SETS_NAMED_INSIDE ? INFINITY : 15;
    double price = 0;
    for (int other = 0; other < self->hypergraph->edges.count && price < INFINITY; other++) {
        const hd_rings *rim = &self->rims[other];
        double nearest = 60;
        for (int r = 0; r < rim->count; r++)
            for (int i = 0; i < rim->at[r].count; i++)
                nearest = fmin(nearest, distance_to_box(box, rim->at[r].at[i]));
        price +=
            (nearest < name_gap / 2 ? 2 * inside : 0) + (other == set ? 0 : 60 / (nearest + 5));
        price += hd_rings_depth(rim->at, rim->count, middle) > 0 ? inside : 0;
    }
    for (const hd_item *item = scene->items.at; item < scene->items.at + scene->items.count;
         item++) {
        const hd_box taken = item->type == HD_ITEM_TEXT
                                 ? hd_font_box(item->at, item->text, item->font)
                                 : hd_box_empty();
        if (taken.low.x < box.high.x + 2 && box.low.x < taken.high.x + 2 &&
            taken.low.y < box.high.y && box.low.y < taken.high.y)
            return INFINITY;
    }
    return price + 0.002 * middle.y;
}

/* Returns whether the name has found a place. */
static bool name_set(hd_scene *scene, const painter *self, int set)
{
    const hd_font font = {.size = fmax(11, self->scale / 42),
                          .colour = hd_palette_colour(set),
                          .bold = true,
                          .halo = true};
    char *label = hd_atlas_label(self->atlas, set);
    const hd_box size = hd_font_box((hd_xy){0, 0}, label, font);
    double least = INFINITY;
    hd_xy best = {0};
    for (const hd_path *ring = self->rims[set].at;
         size.high.x < widest_name && ring < self->rims[set].at + self->rims[set].count; ring++)
        for (int i = 0; i < ring->count; i += 1 + ring->count / MOST_NAME_PLACES) {
            const hd_xy a = ring->at[i], b = ring->at[(i + 1) % ring->count];
            const hd_xy out = hd_xy_normal(hd_xy_unit(hd_xy_sub(a, b)));
            const hd_xy corner = {size.high.x * fmax(-1, fmin(1, 4 * out.x)),
                                  size.high.y * fmax(-1, fmin(1, 4 * out.y))};
            const hd_xy centre =
                hd_xy_add(hd_xy_add(hd_xy_mix(a, b, 0.5), hd_xy_scale(out, name_gap)), corner);
            const double price =
                price_of_place(scene, self, set,
                               (hd_box){hd_xy_add(centre, size.low), hd_xy_add(centre, size.high)});
            if (price < least) {
                least = price;
                best = centre;
            }
        }
    if (least < INFINITY)
        hd_scene_text(scene, best, label, font)->set = set;
    free(label);
    return least < INFINITY;
}

static void name_sets(hd_scene *scene, const painter *self)
{
    hd_legend_entry entries[MOST_OUTLINED_SETS];
    hd_strings labels = {0};
    for (int set = 0; set < self->hypergraph->edges.count; set++)
        if (!name_set(scene, self, set)) {
            HD_PUSH(&labels, hd_atlas_label(self->atlas, set));
            entries[labels.count - 1] =
                (hd_legend_entry){HD_LAST(&labels), hd_palette_stroke(set, self->stroke), set};
        }
    if (labels.count > 0)
        hd_legend_add(scene, entries, labels.count, 9);
    hd_strings_clear(&labels);
}

static void draw_patches(hd_scene *scene, const hd_zone_map *map, double scale, hd_style style)
{
    for (const hd_patch *patch = map->patches.at; patch < map->patches.at + map->patches.count;
         patch++) {
        hd_item *area = hd_scene_area(scene, NULL, 0, style);
        area->element = patch->elements.at[0];
        for (int r = 0; r < patch->rim.count; r++) {
            hd_item_add_ring(area, patch->rim.at[r].at, patch->rim.at[r].count);
            hd_path *ring = &HD_LAST(&area->paths);
            for (int i = 0; i < ring->count; i++)
                ring->at[i] = hd_xy_scale(ring->at[i], scale);
        }
    }
}

static void add_notes(hd_scene *scene, const hd_zone_map *map, int uncounted)
{
    hd_text notes = {0};
    if (map->outside > 0)
        hd_text_print(&notes, "In no set, and not drawn: %.15g.\n", map->outside);
    if (uncounted > 0)
        hd_text_print(&notes,
                      "%d of the %d zones are too small for a count; the HTML page names each.\n",
                      uncounted, map->patches.count);
    if (notes.size > 0)
        hd_caption_add(scene, notes.bytes, (hd_font){.size = 9, .colour = HD_RGB(0x555555)});
    hd_text_clear(&notes);
}

double hd_zone_map_draw(hd_scene *scene, const hd_zone_map *map)
{
    const hd_hypergraph *hypergraph = map->atlas->hypergraph;
    const int m = hypergraph->edges.count <= MOST_OUTLINED_SETS ? hypergraph->edges.count : 0;
    painter self = {map->atlas,
                    hypergraph,
                    hd_zone_map_scale(map),
                    m <= HD_PALETTE_SIZE ? 1.7 : 1.1,
                    hd_hypergraph_incidences(hypergraph),
                    HD_NEW(hd_rings, m)};
    scene->shows_zones = true;
    draw_patches(scene, map, self.scale,
                 m ? (hd_style){.fill = HD_RGB(0xFAFAF9U)}
                   : (hd_style){.fill = HD_RGB(0xF4F4F2U), .stroke = HD_GREY, .width = 0.4});
    int depth = 1;
    for (int v = 0; v < self.sets_of.count; v++)
        depth = HD_MAX(depth, self.sets_of.at[v].count);
    for (int set = 0; set < m; set++) {
        self.rims[set] =
            hd_chart_rim(&map->atlas->chart, &hypergraph->edges.at[set].members, self.scale);
        hd_atlas_draw_rings(
            scene, &self.rims[set], set,
            (hd_style){.fill = hd_colour_translucent(hd_palette_colour(set),
                                                     fmax(0.13, fmin(0.24, 0.7 / depth)))});
    }
    for (int set = 0; set < m; set++)
        draw_outline(scene, &self, set);
    const int uncounted = hd_zone_map_label(scene, map, self.scale);
    if (m > 0)
        name_sets(scene, &self);
    add_notes(scene, map, uncounted);
    for (int set = 0; set < m; set++)
        hd_rings_clear(&self.rims[set]);
    free(self.rims);
    hd_lists_clear(&self.sets_of);
    return self.scale;
}
