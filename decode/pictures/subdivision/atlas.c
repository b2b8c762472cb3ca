#include "decode/pictures/subdivision/atlas.h"

/* A few names may shrink this much, to keep the page small. */
static const double outlier_share = 0.8, padding = 1;

hd_atlas hd_atlas_new(const hd_faces *faces, const hd_hypergraph *hypergraph, const int *pieces,
                      bool dots)
{
    const hd_atlas atlas = {hypergraph, pieces, hd_chart_new(faces),
                            HD_NEW(hd_name_tag, faces->count)};
    hd_lists sets_of = hd_hypergraph_incidences(hypergraph);
    for (int v = 0; v < faces->count; v++)
        atlas.tags[v] =
            hd_name_tag_new(hd_vertex_label(hypergraph, v), dots ? &sets_of.at[v] : NULL);
    hd_lists_clear(&sets_of);
    return atlas;
}

void hd_atlas_clear(hd_atlas *atlas)
{
    for (int v = 0; v < atlas->chart.faces.count; v++)
        hd_name_tag_clear(&atlas->tags[v]);
    free(atlas->tags);
    hd_chart_clear(&atlas->chart);
}

char *hd_atlas_label(const hd_atlas *atlas, int set)
{
    char *label = hd_hyperedge_label(atlas->hypergraph, set);
    if (!atlas->pieces || atlas->pieces[set] < 2)
        return label;
    char *counted = hd_format("%s (%d pieces)", label, atlas->pieces[set]);
    free(label);
    return counted;
}

double hd_atlas_scale_for(const hd_atlas *atlas, double font_size, const double *margins)
{
    const int n = atlas->chart.faces.count;
    double *wanted = HD_NEW(double, n), least = 0;
    for (int v = 0; v < n; v++) {
        const double room = atlas->chart.rooms[v].radius, name = font_size * atlas->tags[v].radius;
        const double margin = padding + (margins ? margins[v] : 0);
        wanted[v] = (name + margin) / room;
        least = fmax(least, (outlier_share * name + margin) / room);
    }
    qsort(wanted, (size_t)n, sizeof *wanted, hd_double_compare);
    const double usual = wanted[n * 4 / 5], even_faces = 6 * font_size * sqrt(n);
    free(wanted);
    return fmin(fmax(usual, fmin(least, 2 * usual)), 5 * even_faces);
}

void hd_atlas_draw_faces(hd_scene *scene, const hd_atlas *atlas, double scale, hd_style style)
{
    for (int v = 0; v < atlas->chart.faces.count; v++) {
        const hd_path *face = &atlas->chart.faces.at[v];
        hd_xy *points = HD_NEW(hd_xy, face->count);
        for (int i = 0; i < face->count; i++)
            points[i] = hd_xy_scale(face->at[i], scale);
        hd_scene_area(scene, points, face->count, style)->element = v;
        free(points);
    }
}

void hd_atlas_draw_names(hd_scene *scene, const hd_atlas *atlas, double scale, double font_size,
                         const double *margins)
{
    for (int v = 0; v < atlas->chart.faces.count; v++) {
        const hd_disk room = atlas->chart.rooms[v];
        const double radius = scale * room.radius - (margins ? margins[v] : 0);
        const double fitting = fmax(radius - padding, radius / 2) / atlas->tags[v].radius;
        if (fitting > 0.01)
            hd_name_tag_draw(scene, &atlas->tags[v], v, hd_xy_scale(room.centre, scale),
                             (hd_font){.size = fmin(font_size, fitting)});
    }
}

void hd_atlas_draw_rings(hd_scene *scene, const hd_rings *rings, int set, hd_style style)
{
    if (rings->count == 0)
        return;
    hd_item *area = hd_scene_area(scene, rings->at[0].at, rings->at[0].count, style);
    area->set = set;
    for (int r = 1; r < rings->count; r++)
        hd_item_add_ring(area, rings->at[r].at, rings->at[r].count);
}
