/* Small multiples: the same map once for each set, with that set's region filled. If the names do
 * not fit such small maps, a large one above them has them. */
#include "decode/pictures/subdivision/atlas.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"

#include <string.h>

enum {
    MOST_FACES_DRAWN = 60000,
    MOST_PANELS = 400,
    LEAST_COMMON_BYTES = 5,
    MOST_TITLE_BYTES = 200
};

static const double name_size = 8, key_name_size = 10, largest_named = 170, smallest = 80;
static const hd_style face_style = {.fill = HD_RGB(0xF4F4F2U), .stroke = HD_GREY, .width = 0.4};

typedef struct {
    double scale;
    hd_font title;
    bool named, with_faces;
    hd_rings whole;
    size_t common_start; /* the bytes that each title leaves out */
} panel_style;

static double scale_for_names(const hd_atlas *atlas)
{
    return fmax(hd_atlas_scale_for(atlas, name_size, NULL), smallest);
}

/* In up to two lines. If that is too little the middle goes, as names often differ only at the end.
 */
static void add_title(hd_scene *panel, const char *text, int set, double width, hd_font font)
{
    const double room = fmax(width, smallest);
    size_t first = hd_font_fit(text, font, room);
    for (size_t end = first; text[first] && end > first / 2; end--)
        if (strchr(" _-", text[end - 1])) {
            first = end;
            break;
        }
    const char *rest = text + first;
    const double dots = hd_font_width(rest, font) > room ? hd_font_width("...", font) : 0;
    rest += HD_MAX(strlen(rest), MOST_TITLE_BYTES) - MOST_TITLE_BYTES;
    while (*rest && ((*rest & 0xC0) == 0x80 || hd_font_width(rest, font) + dots > room))
        rest++;
    char *lines[] = {hd_format("%.*s", (int)first, text),
                     hd_format("%s%s", dots > 0 ? "..." : "", rest)};
    for (int i = 0, count = 1 + (*lines[1] != 0); i < count; i++)
        hd_scene_text(panel, (hd_xy){width / 2, -1.1 * (count - i) * font.size}, lines[i], font)
            ->set = set;
    free(lines[0]);
    free(lines[1]);
}

static void draw_region(hd_scene *scene, const hd_atlas *atlas, int set, double scale,
                        hd_style style)
{
    hd_rings rim = hd_chart_rim(&atlas->chart, &atlas->hypergraph->edges.at[set].members, scale);
    hd_atlas_draw_rings(scene, &rim, set, style);
    hd_rings_clear(&rim);
}

static void draw_panel(hd_scene *panel, const hd_atlas *atlas, int set, const panel_style *style)
{
    const hd_colour colour = hd_palette_colour(set);
    if (style->with_faces)
        hd_atlas_draw_faces(panel, atlas, style->scale, face_style);
    else
        hd_atlas_draw_rings(panel, &style->whole, -1, face_style);
    draw_region(panel, atlas, set, style->scale,
                (hd_style){.fill = hd_colour_translucent(colour, 0.35),
                           .stroke = colour,
                           .width = style->scale / 130 + 0.8});
    if (style->named)
        hd_atlas_draw_names(panel, atlas, style->scale, name_size, NULL);
    const double width = style->scale * atlas->chart.size.x;
    char *label = hd_atlas_label(atlas, set);
    add_title(panel, label + style->common_start, set, width, style->title);
    free(label);
}

/* Returns its width. With few sets it shows them too, in their colours. */
static double draw_key(hd_scene *scene, const hd_atlas *atlas)
{
    const int m = atlas->hypergraph->edges.count;
    const double scale = fmax(hd_atlas_scale_for(atlas, key_name_size, NULL), 140);
    hd_atlas_draw_faces(scene, atlas, scale, face_style);
    for (int e = 0; m <= HD_PALETTE_SIZE && e < m; e++)
        draw_region(scene, atlas, e, scale,
                    (hd_style){.fill = hd_colour_translucent(hd_palette_colour(e), 0.2)});
    hd_atlas_draw_names(scene, atlas, scale, key_name_size, NULL);
    return scale * atlas->chart.size.x;
}

static hd_rings whole_rim(const hd_chart *chart, double scale)
{
    hd_ints all = {0};
    for (int v = 0; v < chart->faces.count; v++)
        HD_PUSH(&all, v);
    const hd_rings rim = hd_chart_rim(chart, &all, scale);
    HD_CLEAR(&all);
    return rim;
}

/* The bytes at the start of the sets' labels that they all share, up to a break between words. */
static size_t common_start(const hd_atlas *atlas)
{
    const int m = atlas->hypergraph->edges.count;
    const char *first = m > 1 ? hd_hyperedge_title(&atlas->hypergraph->edges.at[0]) : NULL;
    size_t shared = first ? strlen(first) : 0;
    for (int e = 1; shared > 0 && e < m; e++) {
        const char *name = hd_hyperedge_title(&atlas->hypergraph->edges.at[e]);
        size_t same = 0;
        while (name && same < shared && name[same] == first[same] && name[same + 1] &&
               first[same + 1])
            same++;
        shared = same;
    }
    while (shared > 0 && !strchr(" _-.:/", first[shared - 1]))
        shared--;
    return shared >= LEAST_COMMON_BYTES ? shared : 0;
}

/* Without a key, whose width is then 0, the panels have the names. */
static void add_panels(hd_scene *scene, const hd_atlas *atlas, double key_width,
                       bool may_show_faces)
{
    const hd_chart *chart = &atlas->chart;
    const int sets = atlas->hypergraph->edges.count, shown = HD_MIN(sets, MOST_PANELS);
    panel_style style = {.named = key_width == 0, .common_start = common_start(atlas)};
    const int least_columns = HD_MAX((int)ceil(sqrt(shown * (style.named ? 1.3 : 2.0))), 1);
    const int rows = HD_MAX((shown + least_columns - 1) / least_columns, 1);
    const int columns = HD_MAX((shown + rows - 1) / rows, 1);
    style.scale =
        style.named ? scale_for_names(atlas) : fmax(key_width / HD_MAX(columns, 3) / 1.1, 110);
    style.title = (hd_font){.size = fmax(9, style.scale / 14), .bold = true};
    style.with_faces = may_show_faces && chart->faces.count <= style.scale * style.scale / 60 &&
                       (int64_t)chart->faces.count * shown <= MOST_FACES_DRAWN;
    style.whole = whole_rim(chart, style.scale);

    const double width = style.scale * chart->size.x, heading = 4.2 * style.title.size;
    const hd_xy pitch = {fmax(width, smallest) + style.scale / 10,
                         style.scale * chart->size.y + heading};
    const hd_xy start = {(key_width - (columns - 1) * pitch.x - width) / 2,
                         hd_scene_bounds(scene).high.y + heading};
    hd_ints order = {0}; /* the sets in pieces first */
    for (int whole = 0; whole < 2; whole++)
        for (int set = 0; set < sets; set++)
            if ((!atlas->pieces || atlas->pieces[set] < 2) == whole)
                HD_PUSH(&order, set);
    for (int i = 0; i < shown; i++) {
        const int row = i / columns, column = i % columns;
        hd_scene panel = {0};
        draw_panel(&panel, atlas, order.at[i], &style);
        hd_scene_merge(scene, &panel, hd_xy_add(start, (hd_xy){column * pitch.x, row * pitch.y}));
    }
    if (shown < sets) {
        char *note = hd_format("The first %d of %d sets are shown.", shown, sets);
        hd_caption_add(scene, note, style.title);
        free(note);
    }
    if (style.common_start > 0) {
        char *note = hd_format("Each set's name starts with \"%.*s\".", (int)style.common_start,
                               hd_hyperedge_title(&atlas->hypergraph->edges.at[0]));
        hd_caption_add(scene, note, (hd_font){.size = style.title.size});
        free(note);
    }
    HD_CLEAR(&order);
    hd_rings_clear(&style.whole);
}

void hd_atlas_draw_panels(hd_scene *scene, const hd_atlas *atlas)
{
    const bool named =
        scale_for_names(atlas) <= largest_named && atlas->hypergraph->edges.count > 0;
    add_panels(scene, atlas, named ? 0 : draw_key(scene, atlas), true);
}

void hd_atlas_add_panels(hd_scene *scene, const hd_atlas *atlas, double key_width)
{
    add_panels(scene, atlas, key_width, false);
}
