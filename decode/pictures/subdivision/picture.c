#include "decode/pictures/subdivision/picture.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/subdivision/atlas.h"

/* Past this, an outline is too thin to be seen when the whole map is. */
enum { MOST_FACES_OUTLINED = 300 };

void hd_picture_subdivision(hd_scene *scene, const hd_faces *faces, const hd_hypergraph *hypergraph,
                            const int *pieces)
{
    if (faces->count == 0) {
        hd_caption_add(scene, "There are no vertices.", (hd_font){.size = 10});
        return;
    }
    const bool few_sets = hypergraph->edges.count <= HD_PALETTE_SIZE;
    hd_atlas atlas = hd_atlas_new(faces, hypergraph, pieces, few_sets);
    if (!(few_sets && faces->count <= MOST_FACES_OUTLINED && hd_atlas_draw_outlines(scene, &atlas)))
        hd_atlas_draw_panels(scene, &atlas);
    hd_atlas_clear(&atlas);
}
