/* Each set's outline runs in a lane of its own inside its rim. Sets whose rims run along the same
 * side of a face get different lanes, the larger set the outer one. */
#include "decode/pictures/subdivision/atlas.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"

static const double font_size = 10, stroke_width = 1.9, lane_pitch = 3, first_lane = 2.4;

/* For each face, and for each set, the sets whose rims run there too; a bit a set. */
static void find_rims(unsigned *at_face, unsigned *beside_set, const hd_atlas *atlas)
{
    const hd_hypergraph *hypergraph = atlas->hypergraph;
    const int n = hd_vertex_count(hypergraph), m = hypergraph->edges.count;
    unsigned *sets = HD_NEW(unsigned, n);
    for (int e = 0; e < m; e++)
        for (int i = 0; i < hypergraph->edges.at[e].members.count; i++)
            sets[hypergraph->edges.at[e].members.at[i]] |= 1U << e;
    for (int v = 0; v < n; v++) {
        const hd_borders *borders = &atlas->chart.overlay.borders[v];
        for (int b = 0; b < borders->count; b++) {
            const int across = borders->at[b].across;
            const unsigned ending = sets[v] & ~(across >= 0 ? sets[across] : 0);
            at_face[v] |= ending;
            for (int e = 0; e < m; e++)
                beside_set[e] |= ending >> e & 1 ? ending : 0;
        }
    }
    free(sets);
}

static void choose_depths(double *depths, double *margins, const hd_atlas *atlas)
{
    const hd_hypergraph *hypergraph = atlas->hypergraph;
    const int n = hd_vertex_count(hypergraph), m = hypergraph->edges.count;
    unsigned *at_face = HD_NEW(unsigned, n), beside[HD_PALETTE_SIZE] = {0};
    unsigned in_lane[HD_PALETTE_SIZE] = {0}, placed = 0;
    find_rims(at_face, beside, atlas);
    for (int round = 0; round < m; round++) {
        int largest = -1, lane = 0;
        for (int e = 0; e < m; e++)
            if (!(placed >> e & 1) &&
                (largest < 0 || hypergraph->edges.at[e].members.count >
                                    hypergraph->edges.at[largest].members.count))
                largest = e;
        while (in_lane[lane] & beside[largest])
            lane++;
        in_lane[lane] |= 1U << largest;
        placed |= 1U << largest;
        depths[largest] = first_lane + lane * lane_pitch;
        for (int v = 0; v < n; v++)
            if (at_face[v] >> largest & 1)
                margins[v] = fmax(margins[v], depths[largest] + stroke_width / 2);
    }
    free(at_face);
}

/* An outline must go round the name of each of the set's vertices. */
static bool trace_outline(hd_rings *outline, const hd_atlas *atlas, int set, double depth,
                          double scale)
{
    const hd_ints *members = &atlas->hypergraph->edges.at[set].members;
    hd_rings rim = hd_chart_rim(&atlas->chart, members, scale);
    bool fits = hd_rings_inset(outline, &rim, depth);
    for (int i = 0; fits && i < members->count; i++) {
        const hd_xy name = hd_xy_scale(atlas->chart.rooms[members->at[i]].centre, scale);
        fits = hd_rings_depth(outline->at, outline->count, name) > font_size / 2;
    }
    hd_rings_clear(&rim);
    return fits;
}

static void add_legend(hd_scene *scene, const hd_atlas *atlas)
{
    hd_legend_entry entries[HD_PALETTE_SIZE];
    hd_strings labels = {0};
    for (int e = 0; e < atlas->hypergraph->edges.count; e++) {
        HD_PUSH(&labels, hd_atlas_label(atlas, e));
        entries[e] = (hd_legend_entry){labels.at[e], hd_palette_stroke(e, stroke_width), e};
        entries[e].style.fill = hd_colour_tint(hd_palette_colour(e), 0.15);
    }
    hd_legend_add(scene, entries, labels.count, font_size);
    hd_strings_clear(&labels);
}

static void paint(hd_scene *scene, const hd_atlas *atlas, const hd_rings *outlines, double scale)
{
    const int m = atlas->hypergraph->edges.count;
    const double opacity = fmin(0.12, 0.36 / HD_MAX(m, 1));
    hd_atlas_draw_faces(scene, atlas, scale,
                        (hd_style){.fill = HD_RGB(0xFBFBFAU), .stroke = HD_GREY, .width = 0.6});
    for (int e = 0; e < m; e++)
        hd_atlas_draw_rings(
            scene, &outlines[e], e,
            (hd_style){.fill = hd_colour_translucent(hd_palette_colour(e), opacity)});
    for (int e = 0; e < m; e++)
        hd_atlas_draw_rings(scene, &outlines[e], e, hd_palette_stroke(e, stroke_width));
}

bool hd_atlas_draw_outlines(hd_scene *scene, const hd_atlas *atlas)
{
    enum { MOST_TRIES = 5 };
    const int m = atlas->hypergraph->edges.count;
    double depths[HD_PALETTE_SIZE], *margins = HD_NEW(double, atlas->chart.faces.count);
    choose_depths(depths, margins, atlas);
    double scale = fmax(hd_atlas_scale_for(atlas, font_size, margins), 140);
    bool fits = false;
    for (int tries = 0; !fits && tries < MOST_TRIES; tries++) {
        hd_rings outlines[HD_PALETTE_SIZE] = {0};
        fits = true;
        for (int v = 0; fits && v < atlas->chart.faces.count; v++)
            fits = scale * atlas->chart.rooms[v].radius - margins[v] > font_size / 2;
        for (int e = 0; fits && e < m; e++)
            fits = trace_outline(&outlines[e], atlas, e, depths[e], scale);
        if (fits) {
            paint(scene, atlas, outlines, scale);
            hd_atlas_draw_names(scene, atlas, scale, font_size, margins);
            add_legend(scene, atlas);
        }
        for (int e = 0; e < m; e++)
            hd_rings_clear(&outlines[e]);
        scale *= 1.15;
    }
    free(margins);
    return fits;
}
