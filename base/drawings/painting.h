/* The drawing of `paint`: how each cell of several colours is cut into coloured polygons. Cells
 * that look alike share one panel, so a large painting is small and quick to judge. */
#ifndef HD_BASE_DRAWINGS_PAINTING_H
#define HD_BASE_DRAWINGS_PAINTING_H

#include "base/drawings/paint_colour.h"
#include "base/numbers/point.h"

typedef struct {
    int colour;
    hd_polygon polygon; /* measured from the top left corner of the cell */
} hd_patch;

typedef HD_VECTOR(hd_patch) hd_panel;

typedef struct {
    int rows, columns;
    int *panel_of; /* for each cell, or -1 */
    HD_VECTOR(hd_panel) panels;
} hd_painting;

/* With no panels. */
hd_painting *hd_painting_new(int rows, int columns);
void hd_painting_free(hd_painting *painting);

/* Appends a patch with no corners to the cell's panel, which is made if there is none. */
hd_polygon *hd_painting_add(hd_painting *painting, int cell, int colour);

/* {"pieces": [{"cell": [row, column], "color": "r", "polygon": [point, ...]}, ...]} */
json_t *hd_painting_to_json(const hd_painting *painting);
hd_painting *hd_painting_from_json(const json_t *json, int rows, int columns, hd_error *error);

/* What a painting amounts to. */
typedef struct {
    int most_pieces;                /* in one cell */
    int polygons[HD_PAINT_COLOURS]; /* the connected parts of each colour */
    int all_polygons;
} hd_paint_tally;

#endif
