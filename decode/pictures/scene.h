/* A picture as a list of shapes and texts, painted in order. Lengths are typographic points and y
 * points down. The page is whatever holds all of it, so nothing can be cut off. */
#ifndef HD_DECODE_PICTURES_SCENE_H
#define HD_DECODE_PICTURES_SCENE_H

#include "decode/pictures/font.h"

typedef enum { HD_SOLID, HD_DASHED, HD_DOTTED } hd_dash;

/* Ends and joins of strokes are round. */
typedef struct {
    hd_colour fill, stroke;
    double width; /* of the stroke */
    hd_dash dash;
} hd_style;

typedef enum { HD_ITEM_LINE, HD_ITEM_AREA, HD_ITEM_CIRCLE, HD_ITEM_TEXT } hd_item_type;

typedef struct {
    hd_item_type type;
    HD_VECTOR(hd_path) paths; /* a line's one path; an area's rings, filled by the even-odd rule */
    hd_xy at;                 /* a circle's centre; a text's anchor, at half its height */
    double radius;
    hd_style style;
    char *text;
    hd_font font;
    int set, element; /* the hyperedge or colour, and the vertex, that the item shows; or -1 */
} hd_item;

/* A zeroed scene is empty. */
typedef struct {
    HD_VECTOR(hd_item) items;
    bool shows_zones; /* an item's element stands for its twins too */
} hd_scene;

/* Each copies its arguments and returns the new item, which is valid until the next is added. */
hd_item *hd_scene_line(hd_scene *scene, const hd_xy *points, int count, hd_style style);
hd_item *hd_scene_area(hd_scene *scene, const hd_xy *points, int count, hd_style style);
hd_item *hd_scene_circle(hd_scene *scene, hd_xy centre, double radius, hd_style style);
/* One line of the user's text, shown as it is. */
hd_item *hd_scene_text(hd_scene *scene, hd_xy at, const char *text, hd_font font);
/* Adds a hole or a further part to an area. */
void hd_item_add_ring(hd_item *area, const hd_xy *points, int count);

/* Moves all of `part` into the scene, shifted, and leaves it empty. */
void hd_scene_merge(hd_scene *scene, hd_scene *part, hd_xy shift);
void hd_scene_clear(hd_scene *scene);

/* What is painted. An empty scene gives the origin. */
hd_box hd_scene_bounds(const hd_scene *scene);

#endif
