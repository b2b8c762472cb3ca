#include "decode/pictures/scene.h"

#include "base/text.h"

static hd_item *add_item(hd_scene *scene, hd_item_type type, hd_style style)
{
    HD_PUSH(&scene->items, (hd_item){.type = type, .style = style, .set = -1, .element = -1});
    return &HD_LAST(&scene->items);
}

void hd_item_add_ring(hd_item *area, const hd_xy *points, int count)
{
    HD_PUSH(&area->paths, (hd_path){HD_COPY(hd_xy, points, count), count, count});
}

hd_item *hd_scene_line(hd_scene *scene, const hd_xy *points, int count, hd_style style)
{
    hd_item *item = hd_scene_area(scene, points, count, style);
    item->type = HD_ITEM_LINE;
    item->style.fill = 0;
    return item;
}

hd_item *hd_scene_area(hd_scene *scene, const hd_xy *points, int count, hd_style style)
{
    hd_item *item = add_item(scene, HD_ITEM_AREA, style);
    if (count)
        hd_item_add_ring(item, points, count);
    return item;
}

hd_item *hd_scene_circle(hd_scene *scene, hd_xy centre, double radius, hd_style style)
{
    hd_item *item = add_item(scene, HD_ITEM_CIRCLE, style);
    item->at = centre;
    item->radius = radius;
    return item;
}

hd_item *hd_scene_text(hd_scene *scene, hd_xy at, const char *text, hd_font font)
{
    hd_item *item = add_item(scene, HD_ITEM_TEXT, (hd_style){0});
    item->at = at;
    item->text = hd_string_copy(text);
    for (char *c = item->text; *c; c++)
        if (*c == '\n' || *c == '\t')
            *c = ' ';
    hd_text_make_printable(item->text);
    item->font = font;
    if (!font.colour)
        item->font.colour = HD_INK;
    return item;
}

void hd_scene_merge(hd_scene *scene, hd_scene *part, hd_xy shift)
{
    for (int i = 0; i < part->items.count; i++) {
        hd_item item = part->items.at[i];
        item.at = hd_xy_add(item.at, shift);
        for (int p = 0; p < item.paths.count; p++)
            for (int k = 0; k < item.paths.at[p].count; k++)
                item.paths.at[p].at[k] = hd_xy_add(item.paths.at[p].at[k], shift);
        HD_PUSH(&scene->items, item);
    }
    HD_CLEAR(&part->items);
}

void hd_scene_clear(hd_scene *scene)
{
    for (int i = 0; i < scene->items.count; i++) {
        hd_item *item = &scene->items.at[i];
        for (int p = 0; p < item->paths.count; p++)
            HD_CLEAR(&item->paths.at[p]);
        HD_CLEAR(&item->paths);
        free(item->text);
    }
    HD_CLEAR(&scene->items);
}

hd_box hd_scene_bounds(const hd_scene *scene)
{
    hd_box box = hd_box_empty();
    for (int i = 0; i < scene->items.count; i++) {
        const hd_item *item = &scene->items.at[i];
        if (item->type == HD_ITEM_TEXT) {
            const hd_box text = hd_font_box(item->at, item->text, item->font);
            hd_box_cover(&box, text.low, 0);
            hd_box_cover(&box, text.high, 0);
        } else if (item->type == HD_ITEM_CIRCLE) {
            hd_box_cover(&box, item->at, item->radius + item->style.width / 2);
        }
        for (int p = 0; p < item->paths.count; p++)
            for (int k = 0; k < item->paths.at[p].count; k++)
                hd_box_cover(&box, item->paths.at[p].at[k], item->style.width / 2);
    }
    return box.low.x <= box.high.x ? box : (hd_box){{0, 0}, {0, 0}};
}
