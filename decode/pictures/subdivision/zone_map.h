/* A drawing seen as an Euler diagram, in which faces of one zone that hang together are one patch.
 */
#ifndef HD_DECODE_PICTURES_SUBDIVISION_ZONE_MAP_H
#define HD_DECODE_PICTURES_SUBDIVISION_ZONE_MAP_H

#include "decode/pictures/subdivision/atlas.h"

typedef struct {
    hd_rings rim;
    hd_disk room;
    hd_ints elements; /* sorted; the first stands for the patch in the scene */
    double size;
} hd_patch;

typedef struct {
    const hd_atlas *atlas;
    const hd_hypergraph *elements;
    HD_VECTOR(hd_patch) patches;
    double outside; /* the size of what is in no set and has no face */
} hd_zone_map;

/* The atlas's vertices are the elements, or else their zones as in hd_hypergraph_of_zones. */
hd_zone_map hd_zone_map_new(const hd_atlas *atlas, const hd_hypergraph *elements);
void hd_zone_map_clear(hd_zone_map *map);

/* The scale at which the names fit, where they are few, and else most of the counts. */
double hd_zone_map_scale(const hd_zone_map *map);
/* Each patch gets its elements where they fit, and else its count, if need be on a leader line.
 * Returns how many counts found no place. */
int hd_zone_map_label(hd_scene *scene, const hd_zone_map *map, double scale);

/* The whole diagram, with the sets' names. Returns its scale. */
double hd_zone_map_draw(hd_scene *scene, const hd_zone_map *map);

#endif
