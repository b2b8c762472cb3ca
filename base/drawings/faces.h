/* A subdivision drawing: a polygon for each vertex. What they leave uncovered is white. */
#ifndef HD_BASE_DRAWINGS_FACES_H
#define HD_BASE_DRAWINGS_FACES_H

#include "base/names.h"
#include "base/numbers/point.h"

/* What is asked of the regions; each implies those before it. */
typedef enum { HD_REGIONS_CONNECTED, HD_REGIONS_SIMPLE, HD_REGIONS_COMPACT } hd_regions;

typedef struct {
    hd_polygon *at;
    int count;
} hd_faces;

/* With empty polygons. */
hd_faces *hd_faces_new(int count);
void hd_faces_free(hd_faces *faces);

json_t *hd_faces_to_json(const hd_faces *faces, const hd_names *vertices);
/* A vertex that the JSON leaves out gets an empty polygon, which the judge refuses. */
hd_faces *hd_faces_from_json(const json_t *json, const hd_names *vertices, hd_error *error);

#endif
