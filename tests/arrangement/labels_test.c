#include "base/random.h"
#include "decode/pictures/labels.h"
#include "tests/support/testing.h"

static bool boxes_meet(hd_box a, hd_box b)
{
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

static void assert_clear_of(const hd_item *text, const hd_item *other)
{
    const hd_box box = hd_font_box(text->at, text->text, text->font);
    const hd_xy nearest = {fmax(box.low.x, fmin(other->at.x, box.high.x)),
                           fmax(box.low.y, fmin(other->at.y, box.high.y))};
    if (other->type == HD_ITEM_CIRCLE)
        assert_true(hd_xy_distance(nearest, other->at) >= other->radius);
    if (other->type == HD_ITEM_TEXT && other != text)
        assert_false(boxes_meet(box, hd_font_box(other->at, other->text, other->font)));
}

static void crowded_labels_cover_no_label_and_no_mark(void **state)
{
    enum { COUNT = 40 };
    hd_random random = {1};
    for (int round = 0; round < scaled(5); round++) {
        hd_scene scene = {0};
        hd_label labels[COUNT];
        for (int i = 0; i < COUNT; i++) {
            const hd_xy at = {200 * hd_random_unit(&random), 150 * hd_random_unit(&random)};
            hd_scene_circle(&scene, at, 3, (hd_style){.fill = HD_INK});
            labels[i] = (hd_label){i % 2 ? "Station" : "x", {.size = 10}, at, 3, .element = i};
        }
        assert_int_equal(hd_labels_place(&scene, labels, COUNT), 0);
        int texts = 0;
        for (int i = 0; i < scene.items.count; i++) {
            if (scene.items.at[i].type != HD_ITEM_TEXT)
                continue;
            assert_int_equal(scene.items.at[i].element, texts++);
            for (int k = 0; k < scene.items.count; k++)
                assert_clear_of(&scene.items.at[i], &scene.items.at[k]);
        }
        assert_int_equal(texts, COUNT);
        hd_scene_clear(&scene);
    }
}

static void a_label_takes_the_side_without_strokes(void **state)
{
    hd_scene scene = {0};
    for (int i = -3; i <= 3; i++)
        hd_scene_line(&scene, (hd_xy[]){{0, 0}, {10.0 * abs(i) + 1, 40.0 * i}}, 2,
                      (hd_style){.stroke = HD_INK, .width = 1});
    hd_scene_line(&scene, (hd_xy[]){{0, 0}, {50, 0}}, 2, (hd_style){.stroke = HD_INK, .width = 1});
    hd_labels_place(&scene, &(hd_label){.text = "Station", .font = {.size = 10}, .radius = 3}, 1);
    assert_true(HD_LAST(&scene.items).at.x < 0);
    assert_false(HD_LAST(&scene.items).font.halo);
    hd_scene_clear(&scene);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(crowded_labels_cover_no_label_and_no_mark),
                                       cmocka_unit_test(a_label_takes_the_side_without_strokes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
