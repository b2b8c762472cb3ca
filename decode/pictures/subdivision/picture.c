#include "decode/pictures/subdivision/picture.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/subdivision/zone_map.h"
#include "decode/subdivision/draw.h"

/* Past this, an outline is too thin to be seen when the whole map is. */
enum { MOST_FACES_OUTLINED = 300 };

static void warn_of_slivers(hd_scene *scene, const hd_chart *chart)
{
    if (!hd_chart_has_slivers(chart))
        return;
    const hd_box box = hd_scene_bounds(scene);
    hd_heading_add(
        scene, "Many faces are too thin to be seen here. The result's JSON has them all.",
        (hd_font){.size = fmax(9, (box.high.x - box.low.x) / 70), .colour = HD_RGB(0x555555)});
}

void hd_picture_subdivision(hd_scene *scene, const hd_faces *faces, const hd_hypergraph *hypergraph,
                            const hd_hypergraph *elements, const int *pieces)
{
    if (faces->count == 0) {
        hd_caption_add(scene, "There are no vertices.", (hd_font){.size = 10});
        return;
    }
    const bool few_sets = hypergraph->edges.count <= HD_PALETTE_SIZE;
    hd_atlas atlas = hd_atlas_new(faces, hypergraph, pieces, few_sets);
    if (hd_is_drawn_by_zones(hypergraph)) {
        hd_zone_map map = hd_zone_map_new(&atlas, elements);
        const double scale = hd_zone_map_draw(scene, &map);
        if (!few_sets)
            hd_atlas_add_panels(scene, &atlas, scale * atlas.chart.size.x);
        hd_zone_map_clear(&map);
    } else if (!(few_sets && faces->count <= MOST_FACES_OUTLINED &&
                 hd_atlas_draw_outlines(scene, &atlas))) {
        hd_atlas_draw_panels(scene, &atlas);
    }
    warn_of_slivers(scene, &atlas.chart);
    hd_atlas_clear(&atlas);
}
