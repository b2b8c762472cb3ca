#include "decode/pictures/subsets/upset.h"

#include "base/heap.h"
#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "instances/hypergraph/zones.h"

enum { MOST_ZONES = 40, MOST_SETS = 50 };

static const double row_pitch = 13, dot_radius = 3.8, tallest = 130, longest = 80,
                    widest_name = 240;
static const hd_font name_font = {.size = 9, .align = HD_ALIGN_RIGHT}, count_font = {.size = 7};

typedef struct {
    const hd_hypergraph *hypergraph;
    hd_lists zones;
    hd_ints rows, columns; /* the sets and the zones that are shown, the largest first */
    double pitch;          /* of the columns */
} plot;

/* Takes over the heap, whose keys are minus the sizes. */
static hd_ints largest(hd_heap *ranked, int most)
{
    hd_ints chosen = {0};
    while (ranked->count > 0 && chosen.count < most) {
        const int next = hd_heap_pop(ranked).item;
        HD_PUSH(&chosen, next);
    }
    HD_CLEAR(ranked);
    return chosen;
}

static double size_of_row(const plot *self, int row)
{
    return hd_zone_size(self->hypergraph, &self->hypergraph->edges.at[self->rows.at[row]].members);
}

static double size_of_column(const plot *self, int column)
{
    return hd_zone_size(self->hypergraph, &self->zones.at[self->columns.at[column]]);
}

/* A zone is shown only if all its sets are, or its dots would mislead. */
static void choose(plot *self)
{
    const hd_hypergraph *hypergraph = self->hypergraph;
    hd_heap ranked = {0};
    for (int e = 0; e < hypergraph->edges.count; e++)
        hd_heap_push(&ranked, (float)-hd_zone_size(hypergraph, &hypergraph->edges.at[e].members),
                     e);
    self->rows = largest(&ranked, MOST_SETS);
    hd_ints shown = hd_ints_from(self->rows.at, self->rows.count);
    hd_ints_make_set(&shown);
    hd_lists sets_of = hd_hypergraph_incidences(hypergraph);
    for (int z = 0; z < self->zones.count; z++)
        if (hd_ints_include(&shown, &sets_of.at[self->zones.at[z].at[0]]))
            hd_heap_push(&ranked, (float)-hd_zone_size(hypergraph, &self->zones.at[z]), z);
    self->columns = largest(&ranked, MOST_ZONES);
    hd_lists_clear(&sets_of);
    HD_CLEAR(&shown);
}

static hd_item *add_box(hd_scene *scene, hd_xy low, hd_xy high, hd_colour colour)
{
    const hd_xy corners[] = {low, {high.x, low.y}, high, {low.x, high.y}};
    return hd_scene_area(scene, corners, 4, (hd_style){.fill = colour});
}

static char *size_text(double size)
{
    return hd_format("%.7g", size);
}

static void draw_rows(hd_scene *scene, const plot *self)
{
    const double right = self->columns.count * self->pitch, start = right + 8;
    for (int row = 0; row < self->rows.count; row++) {
        const int set = self->rows.at[row];
        const double y = (row + 0.5) * row_pitch, size = size_of_row(self, row);
        const double end = start + (size > 0 ? longest * size / size_of_row(self, 0) : 0);
        if (row % 2 == 0)
            add_box(scene, (hd_xy){0, y - row_pitch / 2}, (hd_xy){right, y + row_pitch / 2},
                    HD_RGB(0xF4F4F2U));
        add_box(scene, (hd_xy){start, y - dot_radius}, (hd_xy){end, y + dot_radius},
                hd_palette_colour(0))
            ->set = set;
        char *label = hd_hyperedge_label(self->hypergraph, set), *count = size_text(size);
        char *name = hd_font_shorten(label, name_font, widest_name);
        hd_scene_text(scene, (hd_xy){-5, y}, name, name_font)->set = set;
        hd_scene_text(scene, (hd_xy){end + 3, y}, count,
                      (hd_font){.size = count_font.size, .align = HD_ALIGN_LEFT})
            ->set = set;
        free(name);
        free(count);
        free(label);
    }
}

static void draw_column(hd_scene *scene, const plot *self, int column)
{
    const int element = self->zones.at[self->columns.at[column]].at[0], first = scene->items.count;
    const double x = (column + 0.5) * self->pitch, size = size_of_column(self, column);
    const double top = -4 - tallest * size / size_of_column(self, 0);
    add_box(scene, (hd_xy){x - 0.36 * self->pitch, top}, (hd_xy){x + 0.36 * self->pitch, -4},
            HD_RGB(0x333333));
    char *count = size_text(size);
    hd_scene_text(scene, (hd_xy){x, top - 6}, count, count_font);
    free(count);
    hd_xy ends[] = {{x, INFINITY}, {x, -INFINITY}};
    for (int row = 0; row < self->rows.count; row++) {
        const bool inside =
            hd_hyperedge_has(&self->hypergraph->edges.at[self->rows.at[row]], element);
        const hd_xy at = {x, (row + 0.5) * row_pitch};
        hd_scene_circle(scene, at, dot_radius,
                        (hd_style){.fill = HD_RGB(inside ? 0x333333 : 0xDDDDDD)});
        ends[0].y = inside ? fmin(ends[0].y, at.y) : ends[0].y;
        ends[1].y = inside ? at.y : ends[1].y;
    }
    if (ends[0].y < ends[1].y)
        hd_scene_line(scene, ends, 2, (hd_style){.stroke = HD_RGB(0x333333), .width = 1.5});
    for (int i = first; i < scene->items.count; i++)
        scene->items.at[i].element = element;
}

static void add_caption(hd_scene *scene, const plot *self)
{
    const int m = self->hypergraph->edges.count;
    double shown = 0, all = 0;
    for (int column = 0; column < self->columns.count; column++)
        shown += size_of_column(self, column);
    for (int z = 0; z < self->zones.count; z++)
        all += hd_zone_size(self->hypergraph, &self->zones.at[z]);
    hd_text text = {0};
    hd_text_print(&text, "Each bar counts the elements that lie in just the sets with a dark dot.");
    if (self->rows.count < m)
        hd_text_print(&text,
                      " Only the %d largest of %d sets are shown, and zones that lie in no other.",
                      self->rows.count, m);
    if (self->columns.count < self->zones.count)
        hd_text_print(&text, " These %d of %d zones hold %.7g of the %.7g elements.",
                      self->columns.count, self->zones.count, shown, all);
    hd_caption_add(scene, text.bytes, (hd_font){.size = 9});
    hd_text_clear(&text);
}

void hd_upset_picture(hd_scene *scene, const hd_hypergraph *hypergraph)
{
    plot self = {
        .hypergraph = hypergraph, .zones = hd_hypergraph_zones(hypergraph), .pitch = row_pitch};
    choose(&self);
    for (int column = 0; column < self.columns.count; column++) {
        char *count = size_text(size_of_column(&self, column));
        self.pitch = fmax(self.pitch, hd_font_width(count, count_font) + 2);
        free(count);
    }
    scene->shows_zones = true;
    draw_rows(scene, &self);
    for (int column = 0; column < self.columns.count; column++)
        draw_column(scene, &self, column);
    add_caption(scene, &self);
    HD_CLEAR(&self.rows);
    HD_CLEAR(&self.columns);
    hd_lists_clear(&self.zones);
}
