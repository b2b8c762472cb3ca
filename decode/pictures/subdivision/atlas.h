/* What the maps of one picture share. */
#ifndef HD_DECODE_PICTURES_SUBDIVISION_ATLAS_H
#define HD_DECODE_PICTURES_SUBDIVISION_ATLAS_H

#include "decode/pictures/subdivision/chart.h"
#include "decode/pictures/subdivision/name_tag.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    const hd_hypergraph *hypergraph;
    const int *pieces; /* of each hyperedge, or NULL */
    hd_chart chart;
    hd_name_tag *tags; /* of each vertex */
} hd_atlas;

/* With `dots`, each name has a dot for each of its sets. */
hd_atlas hd_atlas_new(const hd_faces *faces, const hd_hypergraph *hypergraph, const int *pieces,
                      bool dots);
void hd_atlas_clear(hd_atlas *atlas);

/* A new string: the set's label, and its pieces if it has several. */
char *hd_atlas_label(const hd_atlas *atlas, int set);

/* The scale at which the names fit in about this size of font. `margins` is what each face keeps
 * free inside its rim, or NULL. */
double hd_atlas_scale_for(const hd_atlas *atlas, double font_size, const double *margins);

void hd_atlas_draw_faces(hd_scene *scene, const hd_atlas *atlas, double scale, hd_style style);
/* A name that does not fit its face is set smaller. */
void hd_atlas_draw_names(hd_scene *scene, const hd_atlas *atlas, double scale, double font_size,
                         const double *margins);
/* Does nothing for no rings. */
void hd_atlas_draw_rings(hd_scene *scene, const hd_rings *rings, int set, hd_style style);

/* All sets on one map, as outlines. Returns false, with nothing drawn, if they do not fit. */
bool hd_atlas_draw_outlines(hd_scene *scene, const hd_atlas *atlas);
/* A small map for each set, with a large one for the names if they need that. */
void hd_atlas_draw_panels(hd_scene *scene, const hd_atlas *atlas);
/* The small maps alone, without names, below a large one of this width. */
void hd_atlas_add_panels(hd_scene *scene, const hd_atlas *atlas, double key_width);

#endif
