#include "decode/pictures/subsets/picture.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/subsets/curves.h"

enum { MOST_VERTICES = 2000, MOST_EDGES = 1000, MOST_INCIDENCES = 20000 };
enum { MOST_VERTICES_IN_PANELS = 50 };
static const hd_font name_font = {.size = 9};
static const double panel_gap = 24;
static const double longest_name = 150; /* a longer one gets a number, and a note below */

/* What is drawn. Site v is vertex v; an empty set gets a site of its own, without a mark. */
typedef struct {
    const hd_hypergraph *hypergraph;
    int vertex_count, incidences;
    hd_strings names; /* in the marks */
    hd_text notes;    /* a line each */
    int long_names;
    hd_sites sites;
    hd_ints edges; /* from small to large, so that a subset lies inside its superset */
    hd_lists sets; /* their sites */
    int panel_count;
} part;

static void add_vertex(part *shown, const char *name)
{
    if (hd_font_width(name, name_font) > longest_name) {
        const int number = ++shown->long_names;
        hd_text_print(&shown->notes, "[%d] %s\n", number, name);
        char *start = hd_font_shorten(name, name_font, longest_name / 2);
        HD_PUSH(&shown->names, hd_format("%s [%d]", start, number));
        free(start);
    } else {
        HD_PUSH(&shown->names, hd_string_copy(name));
    }
    const double width = hd_font_width(HD_LAST(&shown->names), name_font);
    HD_PUSH(&shown->sites, (hd_site){.half = width > 10.1 ? width / 2 - 3.5 : 0});
}

static int by_size(const void *left, const void *right, void *hypergraph)
{
    const hd_hyperedge *edges = ((const hd_hypergraph *)hypergraph)->edges.at;
    const int a = *(const int *)left, b = *(const int *)right;
    const int larger = edges[a].members.count - edges[b].members.count;
    return larger ? larger : a - b;
}

static int shown_members(const part *shown, int edge)
{
    const hd_ints *members = &shown->hypergraph->edges.at[edge].members;
    int count = 0;
    while (count < members->count && members->at[count] < shown->vertex_count)
        count++;
    return count;
}

static part choose_part(const hd_hypergraph *hypergraph)
{
    part shown = {.hypergraph = hypergraph,
                  .vertex_count = HD_MIN(hd_vertex_count(hypergraph), MOST_VERTICES)};
    for (int v = 0; v < shown.vertex_count; v++)
        add_vertex(&shown, hd_vertex_label(hypergraph, v));
    for (int e = 0, incidences = 0; e < HD_MIN(hypergraph->edges.count, MOST_EDGES); e++) {
        if ((incidences += shown_members(&shown, e)) > MOST_INCIDENCES)
            break;
        HD_PUSH(&shown.edges, e);
        shown.incidences = incidences;
    }
    if (shown.edges.count)
        hd_sort_with(shown.edges.at, (size_t)shown.edges.count, sizeof(int), by_size,
                     (void *)hypergraph);
    for (int i = 0; i < shown.edges.count; i++) {
        const int edge = shown.edges.at[i];
        hd_ints set =
            hd_ints_from(hypergraph->edges.at[edge].members.at, shown_members(&shown, edge));
        if (set.count == 0) {
            HD_PUSH(&set, shown.sites.count);
            HD_PUSH(&shown.sites, (hd_site){0});
        }
        HD_PUSH(&shown.sets, set);
    }
    return shown;
}

/* How many curves of a panel pass round the average vertex. */
static double depth_of(const part *shown, int panel_count)
{
    return (double)shown->incidences / HD_MAX(shown->vertex_count, 1) / panel_count;
}

static int count_panels(const part *shown, int wanted)
{
    const double depth = depth_of(shown, 1);
    const bool tangled = depth > 5 && shown->edges.count > HD_PALETTE_SIZE;
    if (!wanted && tangled && shown->vertex_count <= MOST_VERTICES_IN_PANELS)
        wanted = HD_MAX((int)ceil(depth / 2.7), (shown->edges.count - 1) / HD_PALETTE_SIZE + 1);
    return HD_MAX(1, HD_MIN(wanted, HD_MIN(shown->edges.count, HD_MOST_PANELS)));
}

/* In turn, since neighbours in a file tend to share vertices. */
static int panel_of(const part *shown, int edge)
{
    return edge % shown->panel_count;
}

/* The more sets overlap, the paler each is. */
static hd_style set_style(const part *shown, int edge)
{
    const double opacity = 0.22 / (depth_of(shown, shown->panel_count) + 0.1);
    hd_style style = hd_palette_stroke(edge / shown->panel_count, 1.1);
    style.fill = hd_colour_translucent(style.stroke, fmax(0.01, fmin(0.12, opacity)));
    return style;
}

static hd_item *add_mark(hd_scene *scene, const hd_site *site)
{
    enum { STEPS = 14 }; /* in half a circle */
    const hd_style style = {.fill = HD_WHITE, .stroke = HD_RGB(0x555555), .width = 0.6};
    if (site->half == 0)
        return hd_scene_circle(scene, site->at, HD_MARK_RADIUS, style);
    hd_xy ring[2 * (STEPS + 1)];
    for (int k = 0; k <= STEPS; k++) {
        const hd_xy out = {HD_MARK_RADIUS * sin(M_PI * k / STEPS),
                           HD_MARK_RADIUS * cos(M_PI * k / STEPS)};
        ring[k] = hd_xy_add(hd_site_end(site, 1), out);
        ring[STEPS + 1 + k] = hd_xy_sub(hd_site_end(site, -1), out);
    }
    return hd_scene_area(scene, ring, HD_LENGTH(ring), style);
}

static void add_legend(hd_scene *scene, const part *shown, int panel)
{
    hd_strings labels = {0};
    HD_VECTOR(hd_legend_entry) entries = {0};
    for (int e = panel; e < shown->edges.count; e += shown->panel_count) {
        HD_PUSH(&labels, hd_hyperedge_label(shown->hypergraph, e));
        HD_PUSH(&entries, (hd_legend_entry){HD_LAST(&labels), set_style(shown, e), e});
    }
    hd_legend_add(scene, entries.at, entries.count, name_font.size);
    HD_CLEAR(&entries);
    hd_strings_clear(&labels);
}

static hd_scene draw_panel(const part *shown, const hd_path *curves, int panel)
{
    hd_scene scene = {0};
    for (int i = shown->sets.count - 1; i >= 0; i--) {
        const int edge = shown->edges.at[i];
        if (panel_of(shown, edge) == panel)
            hd_scene_area(&scene, curves[i].at, curves[i].count, set_style(shown, edge))->set =
                edge;
    }
    for (int v = 0; v < shown->vertex_count; v++) {
        add_mark(&scene, &shown->sites.at[v])->element = v;
        hd_scene_text(&scene, shown->sites.at[v].at, shown->names.at[v], name_font)->element = v;
    }
    add_legend(&scene, shown, panel);
    return scene;
}

/* In a grid that is about as wide as it is high. */
static void add_panels(hd_scene *scene, const part *shown, const hd_path *curves)
{
    const int count = shown->panel_count;
    hd_scene panels[HD_MOST_PANELS];
    hd_box box = hd_box_empty();
    for (int p = 0; p < count; p++) {
        panels[p] = draw_panel(shown, curves, p);
        const hd_box own = hd_scene_bounds(&panels[p]);
        hd_box_cover(&box, own.low, panel_gap / 2);
        hd_box_cover(&box, own.high, panel_gap / 2);
    }
    const hd_xy pitch = hd_xy_sub(box.high, box.low);
    const int rows = HD_MAX(1, HD_MIN(count, (int)sqrt(count * pitch.x / pitch.y)));
    const int columns = (count + rows - 1) / rows;
    for (int p = 0; p < count; p++) {
        const int row = p / columns;
        hd_scene_merge(scene, &panels[p], (hd_xy){p % columns * pitch.x, row * pitch.y});
    }
}

static void add_notes(hd_scene *scene, part *shown)
{
    const int vertices = hd_vertex_count(shown->hypergraph), edges = shown->hypergraph->edges.count;
    if (shown->vertex_count < vertices || shown->edges.count < edges)
        hd_text_print(&shown->notes,
                      "Only a part is drawn: the first %d of %d vertices and the first %d of %d "
                      "hyperedges.\n",
                      shown->vertex_count, vertices, shown->edges.count, edges);
    if (shown->panel_count > 1)
        hd_text_print(&shown->notes,
                      "The hyperedges are spread over %d copies of the same vertices.\n",
                      shown->panel_count);
    if (vertices + edges == 0)
        hd_text_print(&shown->notes, "The hypergraph is empty.\n");
    if (shown->notes.size)
        hd_caption_add(scene, shown->notes.bytes, name_font);
}

bool hd_subsets_can_show(const hd_hypergraph *hypergraph)
{
    enum { MOST_LEGIBLE = 300, MOST_LEGIBLE_INCIDENCES = 1200 };
    int64_t incidences = 0;
    for (int e = 0; e < hypergraph->edges.count; e++)
        incidences += hypergraph->edges.at[e].members.count;
    return HD_MAX(hd_vertex_count(hypergraph), hypergraph->edges.count) <= MOST_LEGIBLE &&
           incidences <= MOST_LEGIBLE_INCIDENCES;
}

void hd_subset_picture(hd_scene *scene, const hd_hypergraph *hypergraph, int panels)
{
    part shown = choose_part(hypergraph);
    shown.panel_count = count_panels(&shown, panels);
    int *panel_of_set = HD_NEW(int, shown.sets.count);
    for (int i = 0; i < shown.sets.count; i++)
        panel_of_set[i] = panel_of(&shown, shown.edges.at[i]);
    hd_path *curves = hd_subset_curves(&shown.sites, &shown.sets, panel_of_set);
    add_panels(scene, &shown, curves);
    for (int i = 0; i < shown.sets.count; i++)
        HD_CLEAR(&curves[i]);
    free(curves);
    free(panel_of_set);
    add_notes(scene, &shown);
    hd_strings_clear(&shown.names);
    hd_text_clear(&shown.notes);
    HD_CLEAR(&shown.sites);
    HD_CLEAR(&shown.edges);
    hd_lists_clear(&shown.sets);
}

void hd_subset_picture_of_edges(hd_scene *scene, const hd_hypergraph *hypergraph,
                                const hd_ints *edges)
{
    hd_hypergraph *some = hd_hypergraph_new(0);
    hd_ints vertices = {0}; /* of the whole, for each of the part */
    for (int i = 0; i < edges->count; i++) {
        const hd_ints *own = &hypergraph->edges.at[edges->at[i]].members;
        hd_ints members = {0};
        for (int k = 0; k < own->count; k++) {
            HD_PUSH(&members, hd_hypergraph_copy_vertex(some, hypergraph, own->at[k]));
            if (HD_LAST(&members) == vertices.count)
                HD_PUSH(&vertices, own->at[k]);
        }
        char *label = hd_hyperedge_label(hypergraph, edges->at[i]);
        hd_hypergraph_add_edge(some, label, members.at, members.count);
        free(label);
        HD_CLEAR(&members);
    }
    const int first = scene->items.count;
    hd_subset_picture(scene, some, 0);
    for (int i = first; i < scene->items.count; i++) {
        hd_item *item = &scene->items.at[i];
        if (item->set >= 0 && item->set < edges->count)
            item->set = edges->at[item->set];
        if (item->element >= 0 && item->element < vertices.count)
            item->element = vertices.at[item->element];
    }
    HD_CLEAR(&vertices);
    hd_hypergraph_free(some);
}
