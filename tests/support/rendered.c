#include "tests/support/rendered.h"

#include "decode/pictures/cairo/lettering.h"
#include "decode/pictures/cairo/shaping.h"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* The start of an attribute's value in a tag, or NULL. */
static const char *attribute(const char *tag, const char *name)
{
    char *key = hd_format(" %s=\"", name);
    const char *found = memmem(tag, strcspn(tag, ">"), key, strlen(key));
    const size_t length = strlen(key);
    free(key);
    return found ? found + length : NULL;
}

static double number(const char *tag, const char *name, double otherwise)
{
    const char *value = attribute(tag, name);
    return value ? strtod(value, NULL) : otherwise;
}

static hd_colour colour(const char *tag, const char *name, const char *opacity)
{
    const char *value = attribute(tag, name);
    if (!value || *value != '#')
        return 0;
    return strtoul(value + 1, NULL, 16) | lround(255 * number(tag, opacity, 1)) << 24;
}

static hd_style style_of(const char *tag)
{
    return (hd_style){colour(tag, "fill", "fill-opacity"), colour(tag, "stroke", "stroke-opacity"),
                      number(tag, "stroke-width", 0),
                      attribute(tag, "stroke-dasharray") ? HD_DASHED : HD_SOLID};
}

static hd_item *read_path(hd_scene *scene, const char *tag)
{
    hd_item *item = hd_scene_area(scene, NULL, 0, style_of(tag));
    item->type = HD_ITEM_LINE;
    for (char *at = (char *)attribute(tag, "d"); *at != '"';) {
        const char command = *at++;
        if (command == 'Z') {
            item->type = HD_ITEM_AREA;
            continue;
        }
        assert_non_null(strchr("ML", command));
        if (command == 'M')
            HD_PUSH(&item->paths, (hd_path){0});
        const double x = strtod(at, &at), y = strtod(at, &at);
        HD_PUSH(&HD_LAST(&item->paths), (hd_xy){x, y});
    }
    return item;
}

static hd_item *read_text(hd_scene *scene, const char *tag)
{
    static const char *const entities[] = {"<&lt;", ">&gt;", "&&amp;", "\"&quot;"};
    hd_text text = {0};
    for (const char *at = strchr(tag, '>') + 1; *at != '<';) {
        const char *entity = NULL;
        for (int i = 0; i < HD_LENGTH(entities); i++)
            if (starts_with(at, entities[i] + 1))
                entity = entities[i];
        assert_true(entity || *at != '&');
        hd_text_append(&text, entity ? entity : at, 1);
        at += entity ? strlen(entity + 1) : 1;
    }
    const char anchor = *attribute(tag, "text-anchor");
    const hd_font font = {.size = number(tag, "font-size", 0),
                          .align = anchor == 's'   ? HD_ALIGN_LEFT
                                   : anchor == 'e' ? HD_ALIGN_RIGHT
                                                   : HD_ALIGN_CENTRE,
                          .colour = style_of(tag).fill,
                          .bold = attribute(tag, "font-weight")};
    const hd_xy at = {number(tag, "x", 0), number(tag, "y", 0) - 0.35 * font.size};
    hd_item *item = hd_scene_text(scene, at, text.bytes ? text.bytes : "", font);
    hd_text_clear(&text);
    return item;
}

static hd_item *read_item(hd_scene *scene, const char *tag)
{
    if (starts_with(tag, "<path "))
        return read_path(scene, tag);
    if (starts_with(tag, "<circle "))
        return hd_scene_circle(scene, (hd_xy){number(tag, "cx", 0), number(tag, "cy", 0)},
                               number(tag, "r", 0), style_of(tag));
    if (starts_with(tag, "<text "))
        return style_of(tag).stroke ? NULL : read_text(scene, tag);
    if (!starts_with(tag, "</text>") && !starts_with(tag, "</svg>"))
        fail_msg("a stray tag: %.40s", tag);
    return NULL;
}

rendered rendered_file(const char *path)
{
    char *svg = file_text(path), *at = (char *)attribute(strstr(svg, "<svg"), "viewBox");
    double box[4];
    for (int i = 0; i < 4; i++)
        box[i] = strtod(at, &at);
    rendered picture = {.page = {{box[0], box[1]}, {box[0] + box[2], box[1] + box[3]}}};
    for (const char *tag = strstr(svg, "<rect"); (tag = strchr(tag + 1, '<'));) {
        hd_item *item = read_item(&picture.scene, tag);
        if (item) {
            item->set = (int)number(tag, "data-set", -1);
            item->element = (int)number(tag, "data-element", -1);
        }
    }
    free(svg);
    return picture;
}

rendered rendered_figure(const hd_figure *figure)
{
    const char *path = scratch_path("rendered.svg");
    assert_true(hd_figure_save(figure, path, NULL));
    return rendered_file(path);
}

const hd_item *rendered_item(const rendered *picture, hd_item_type type, int set, int element)
{
    for (int i = 0; i < picture->scene.items.count; i++) {
        const hd_item *item = &picture->scene.items.at[i];
        if (item->type == type && item->set == set && item->element == element)
            return item;
    }
    return NULL;
}

char *rendered_words(const rendered *picture)
{
    hd_text words = {0};
    for (int i = 0; i < picture->scene.items.count; i++)
        if (picture->scene.items.at[i].type == HD_ITEM_TEXT)
            hd_text_print(&words, "%s ", picture->scene.items.at[i].text);
    return hd_text_take(&words);
}

bool shape_holds(const hd_item *shape, hd_xy point)
{
    if (shape->type == HD_ITEM_CIRCLE)
        return hd_xy_distance(shape->at, point) < shape->radius;
    bool inside = false;
    for (int p = 0; shape->type == HD_ITEM_AREA && p < shape->paths.count; p++) {
        const hd_path *ring = &shape->paths.at[p];
        for (int k = 0; k < ring->count; k++) {
            const hd_xy a = hd_xy_sub(ring->at[k], point);
            const hd_xy b = hd_xy_sub(ring->at[(k + 1) % ring->count], point);
            inside ^= (a.x > 0) != (b.x > 0) && (hd_xy_cross(a, b) > 0) == (a.x > 0);
        }
    }
    return inside;
}

double distance_to_stroke(const hd_item *shape, hd_xy point)
{
    if (shape->type == HD_ITEM_CIRCLE)
        return fabs(hd_xy_distance(shape->at, point) - shape->radius);
    double least = INFINITY;
    for (int p = 0; p < shape->paths.count; p++) {
        const hd_path *path = &shape->paths.at[p];
        for (int k = shape->type == HD_ITEM_LINE; k < path->count; k++)
            least = fmin(least, hd_xy_segment_distance(point, path->at[k ? k - 1 : path->count - 1],
                                                       path->at[k]));
    }
    return least;
}

hd_box inked_box(const hd_item *text)
{
    double width;
    if (!hd_lettering_width(&width, text->text, text->font))
        width = hd_font_width(text->text, text->font);
    const hd_align align = text->font.align;
    const double left =
        text->at.x - width * (align == HD_ALIGN_CENTRE ? 0.5 : align == HD_ALIGN_RIGHT);
    /* From the top of a capital to the foot of a descender. */
    return (hd_box){{left, text->at.y - 0.38 * text->font.size},
                    {left + width, text->at.y + 0.56 * text->font.size}};
}

static bool overlap(hd_box a, hd_box b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

static bool covers_part_of(hd_box box, const hd_item *circle)
{
    const hd_xy nearest = {fmax(box.low.x, fmin(box.high.x, circle->at.x)),
                           fmax(box.low.y, fmin(box.high.y, circle->at.y))};
    return shape_holds(circle, nearest);
}

void assert_legible(const rendered *picture, const char *what)
{
    const hd_item *items = picture->scene.items.at;
    const int count = picture->scene.items.count;
    hd_box ink = hd_scene_bounds(&picture->scene), *boxes = HD_NEW(hd_box, count);
    for (int i = 0; i < count; i++) {
        if (items[i].type != HD_ITEM_TEXT)
            continue;
        boxes[i] = inked_box(&items[i]);
        hd_box_cover(&ink, boxes[i].low, 0);
        hd_box_cover(&ink, boxes[i].high, 0);
        for (int j = 0; j < count; j++) {
            if (j < i && items[j].type == HD_ITEM_TEXT && overlap(boxes[i], boxes[j]))
                fail_msg("%s: \"%s\" collides with \"%s\"", what, items[i].text, items[j].text);
            if (items[j].type == HD_ITEM_CIRCLE && items[j].element >= 0 &&
                items[j].element != items[i].element && covers_part_of(boxes[i], &items[j]))
                fail_msg("%s: \"%s\" covers vertex %d", what, items[i].text, items[j].element);
        }
    }
    free(boxes);
    const hd_box page = picture->page;
    if (!(page.low.x <= ink.low.x && page.low.y <= ink.low.y && ink.high.x <= page.high.x &&
          ink.high.y <= page.high.y))
        fail_msg("%s: ink leaves the page", what);
}

static bool on_opposite_sides(hd_xy a, hd_xy b, hd_xy c, hd_xy d)
{
    const hd_xy along = hd_xy_sub(b, a);
    return hd_xy_cross(along, hd_xy_sub(c, a)) * hd_xy_cross(along, hd_xy_sub(d, a)) < 0;
}

static bool crosses_itself(const hd_path *ring)
{
    for (int i = 0; i < ring->count; i++)
        for (int j = 0; j + 1 < i; j++) {
            const hd_xy a = ring->at[i], b = ring->at[(i + 1) % ring->count];
            const hd_xy c = ring->at[j], d = ring->at[j + 1];
            if (on_opposite_sides(a, b, c, d) && on_opposite_sides(c, d, a, b))
                return true;
        }
    return false;
}

/* Whether the mark is wholly on that side of the curve, with a gap between their strokes. */
static bool is_on_side(const hd_item *mark, const hd_item *curve, bool inside)
{
    const double strokes = (mark->style.width + curve->style.width) / 2 + 1;
    if (mark->type == HD_ITEM_CIRCLE)
        return shape_holds(curve, mark->at) == inside &&
               distance_to_stroke(curve, mark->at) > mark->radius + strokes;
    const hd_path *rim = &mark->paths.at[0], *ring = &curve->paths.at[0];
    for (int k = 0; k < rim->count; k++)
        if (shape_holds(curve, rim->at[k]) != inside ||
            distance_to_stroke(curve, rim->at[k]) <= strokes)
            return false;
    for (int k = 0; k < ring->count; k++)
        if (shape_holds(mark, ring->at[k]))
            return false;
    return true;
}

void assert_shows_subsets(const rendered *picture, const hd_hypergraph *hypergraph,
                          const char *what)
{
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const hd_item *curve = rendered_item(picture, HD_ITEM_AREA, e, -1);
        if (!curve || curve->paths.count != 1 || crosses_itself(&curve->paths.at[0]))
            fail_msg("%s: hyperedge %d is no simple closed curve", what, e);
        for (int v = 0; v < hd_vertex_count(hypergraph); v++) {
            const hd_item *mark = curve; /* the next one is in the same panel */
            while (mark->element != v)
                assert_true(++mark < picture->scene.items.at + picture->scene.items.count);
            if (!is_on_side(mark, curve, hd_hyperedge_has(&hypergraph->edges.at[e], v)))
                fail_msg("%s: vertex %d is not clearly on its side of hyperedge %d", what, v, e);
        }
    }
}
