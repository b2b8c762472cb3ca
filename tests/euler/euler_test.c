#include "tests/support/rendered.h"

#include "base/random.h"
#include "instances/euler/description.h"

/* Bit z of `zones` says that the zone with the sets of z's bits has a vertex. A new string. */
static char *text_of(uint64_t zones, int sets)
{
    hd_text text = {0};
    for (int set = 0; set < sets; set++) {
        const char *gap = text.size ? "; " : "";
        for (int zone = 1; zone < 1 << sets; zone++)
            if (zones >> zone & 1 && zone >> set & 1) {
                hd_text_print(&text, "%s%d", gap, zone);
                gap = " ";
            }
    }
    return hd_text_take(&text);
}

static bool is_least_renaming(unsigned zones, int sets, int *images, int mapped, unsigned taken)
{
    for (int image = 0; mapped < sets && image < sets; image++) {
        images[mapped] = image;
        if (!(taken >> image & 1) &&
            !is_least_renaming(zones, sets, images, mapped + 1, taken | 1U << image))
            return false;
    }
    unsigned renamed = 0;
    for (int zone = 1; mapped == sets && zone < 1 << sets; zone++) {
        int image = 0;
        for (int set = 0; set < sets; set++)
            image |= (zone >> set & 1) << images[set];
        renamed |= (zones >> zone & 1) << image;
    }
    return mapped < sets || zones <= renamed;
}

static bool is_one_cluster(const char *text, int sets)
{
    hd_hypergraph *hypergraph = hypergraph_of(text);
    hd_description description;
    hd_description_init(&description, hypergraph, &(hd_budget){0});
    const bool one = description.clusters.at[0].edges.count == sets;
    hd_description_clear(&description);
    hd_hypergraph_free(hypergraph);
    return one;
}

static void routes_agree_on_the_census(void **state)
{
    static const int expected[][2] = {[2] = {1, 1}, {3, 17}, {21, 1675}};
    for (int sets = 2; sets <= 4; sets++) {
        int drawable = 0, total = 0, images[4];
        for (unsigned zones = 2; zones < 1U << (1 << sets); zones += 2) {
            if (!is_least_renaming(zones, sets, images, 0, 0))
                continue;
            char *text = text_of(zones, sets);
            const hd_answer answer = answer_for("euler --method sat", text);
            hd_result *direct = solve_text("euler --method direct", text);
            if (direct->outcome.answer != HD_UNKNOWN) {
                assert_int_equal(direct->outcome.answer, answer);
                assert_int_equal(hd_result_check(direct, NULL), HD_VERDICT_YES);
            }
            total += is_one_cluster(text, sets);
            drawable += answer == HD_YES && is_one_cluster(text, sets);
            hd_result_free(direct);
            free(text);
        }
        assert_int_equal(drawable, expected[sets][0]);
        assert_int_equal(total, expected[sets][1]);
    }
}

/* Nearly full lists of zones pass the quick tests, and so need the cuts and the count. */
static void refutations_are_accepted(void **state)
{
    hd_random random = {7};
    int refuted = 0;
    for (int round = 0; round < scaled(30); round++) {
        uint64_t zones = 0xFFFE;
        for (int drops = 1 + round % 4; drops > 0; drops--)
            zones &= ~((uint64_t)1 << (1 + hd_random_below(&random, 15)));
        char *text = text_of(zones, 4);
        hd_result *result = solve_text("euler --method sat --certify", text);
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
        refuted += result->outcome.answer == HD_NO;
        hd_result_free(result);
        free(text);
    }
    assert_true(refuted >= 5);
}

static void evidence_fits_no_drawable_instance(void **state)
{
    static const char *const names[] = {"empty-zone", "split-inside",  "split-outside",
                                        "no-corner",  "too-few-zones", "no-crossing"};
    char *venn = text_of(0xFFFE, 4);
    json_t *yes = solved_json("euler", venn);
    for (int i = 0; i < HD_LENGTH(names); i++) {
        json_t *forged = solved_json("euler", "1 2; 2 3; 1 3");
        json_object_set(forged, "instance", json_object_get(yes, "instance"));
        json_object_set_new(forged, "certificate",
                            json_pack(i == 5 ? "{s:s, s:[i, i]}" : "{s:s, s:[i]}", "obstruction",
                                      names[i], "sets", 0, 1));
        assert_int_equal(verdict_on(forged), HD_VERDICT_NO);
        json_decref(forged);
    }
    for (int zone = 1; zone < 16; zone++) {
        char *text = text_of(0xFFFE & ~(1U << zone), 4);
        json_t *forged = solved_json("euler --method sat --certify", text);
        if (json_object_get(json_object_get(forged, "certificate"), "refutation")) {
            json_object_set(forged, "instance", json_object_get(yes, "instance"));
            assert_int_equal(verdict_on(forged), HD_VERDICT_NO);
        }
        json_decref(forged);
        free(text);
    }
    json_decref(yes);
    free(venn);
}

static void a_no_says_which_condition_fails(void **state)
{
    static const char *const cases[][2] = {
        {"A: 1 2; B: 2 3; C: 1 3", "inside of A would fall apart"},
        {"A: 1 2; B: 1; C: 2", "the zone of A alone, and that zone has no element"},
        {"A: 1 2 3; B: 1 2 4; C: 1 3 4; D: 2 3 4", "fall apart"}};
    for (int i = 0; i < HD_LENGTH(cases); i++) {
        hd_result *result = solve_text("euler", cases[i][0]);
        assert_contains(hd_result_reason(result), cases[i][1]);
        assert_contains(hd_result_reason(result), "compact --zones");
        hd_result_free(result);
        result = solve_text("euler --method sat --certify", cases[i][0]);
        assert_int_equal(result->outcome.answer, HD_NO);
        assert_int_equal(hd_result_check(result, NULL), HD_VERDICT_YES);
        hd_result_free(result);
    }
}

#define SQUARE "[[0,0],[6,0],[6,6],[0,6]]"

static void the_judge_goes_by_the_definition(void **state)
{
    static const char *const cases[][4] = {
        {"a b; b c", "{'a':[1,1],'b':[5,5],'c':[8,8]}", SQUARE ",[[4,4],[9,4],[9,9],[4,9]]", NULL},
        {"a b; b c", "{'a':[5,5],'b':[1,1],'c':[8,8]}", SQUARE ",[[4,4],[9,4],[9,9],[4,9]]",
         "wrong zone"},
        {"a b; b c", "{'a':[1,1],'b':[6,5],'c':[8,8]}", SQUARE ",[[4,4],[9,4],[9,9],[4,9]]",
         "lies on a curve"},
        {"a b; b c", "{'a':[1,1],'b':[5,5],'c':[8,8]}", SQUARE ",[[4,4],[6,4],[9,4],[9,9],[4,9]]",
         "at a corner"},
        {"a b; b c", "{'a':[1,1],'b':[3,3],'c':[8,3]}", SQUARE ",[[-2,2],[9,2],[9,4],[-2,4]]",
         "5 faces for 3 zones"},
        {"a; c", "{'a':[1,1],'c':[8,8]}", SQUARE ",[[4,4],[9,4],[9,9],[4,9]]", "3 faces for 2"},
        {"a; c", "{'a':[1,1],'c':[8,3]}", SQUARE ",[[6,1],[9,1],[9,5],[6,5]]", "run together"},
        {"a", "{'a':[1,3]}", "[[0,0],[6,6],[6,0],[0,6]]", "meets itself"},
        {"a; a", "{'a':[1,1]}", SQUARE ",[[0,0],[7,0],[0,7]]", "differ"},
        {"a; b; c", "{'a':[1,1],'b':[8,8],'c':[9,2]}",
         SQUARE ",[[4,4],[9,4],[9,9],[4,9]],[[5,5],[11,-1],[11,3]]", "crossing of two others"}};
    for (int i = 0; i < HD_LENGTH(cases); i++) {
        char *text = hd_format("{'points':%s,'curves':[%s]}", cases[i][1], cases[i][2]);
        for (char *quote = text; (quote = strchr(quote, '\''));)
            *quote = '"';
        json_t *json = json_loads(text, 0, NULL);
        hd_result *result = solve_text("euler", cases[i][0]);
        const hd_task task = hd_result_task(result);
        void *drawing = result->question->drawing_from_json(json, &task, NULL);
        assert_non_null(drawing);
        hd_error why = {0};
        assert_int_equal(result->question->check(drawing, &task, &why), cases[i][3] == NULL);
        if (cases[i][3])
            assert_contains(why.message, cases[i][3]);
        result->question->drawing_free(drawing);
        hd_result_free(result);
        json_decref(json);
        free(text);
    }
}

static void pierced_descriptions_get_circles(void **state)
{
    enum { LENGTH = 40 };
    hd_text chain = {0}, star = {0}, onion = {0};
    hd_text_print(&star, "hub");
    for (int i = 0; i < LENGTH; i++) {
        hd_text_print(&chain, "l%d m%d l%d; ", i, i, i + 1);
        hd_text_print(&star, " in%d", i);
        for (int j = 0; j <= i; j++)
            hd_text_print(&onion, "%d%s", j, j < i ? " " : "; ");
    }
    for (int i = 0; i < LENGTH; i++)
        hd_text_print(&star, "; in%d out%d", i, i);
    const char *const texts[] = {chain.bytes, star.bytes, onion.bytes, "@animals", "a b; a b; c"};
    for (int i = 0; i < HD_LENGTH(texts); i++)
        assert_int_equal(answer_for("euler --method direct", texts[i]), HD_YES);
    assert_int_equal(answer_for("euler --method direct", "@venn-5"), HD_UNKNOWN);
    hd_text_clear(&chain);
    hd_text_clear(&star);
    hd_text_clear(&onion);
}

static void pictures_are_smooth_and_legible(void **state)
{
    static const char *const inputs[] = {"@venn-5", "@animals", "@animals --method sat"};
    for (int i = 0; i < HD_LENGTH(inputs); i++) {
        const char *path = scratch_path("euler.svg");
        assert_int_equal(run_cli("solve euler %s -o %s", inputs[i], path).status, 0);
        rendered picture = rendered_file(path);
        assert_legible(&picture, inputs[i]);
        const hd_path *curve = rendered_item(&picture, HD_ITEM_AREA, 0, -1)->paths.at;
        for (int k = 2; k < curve->count; k++)
            assert_true(hd_xy_dot(hd_xy_unit(hd_xy_sub(curve->at[k], curve->at[k - 1])),
                                  hd_xy_unit(hd_xy_sub(curve->at[k - 1], curve->at[k - 2]))) >
                        0.95);
        hd_scene_clear(&picture.scene);
    }
}

static void render_smooths_a_plain_result(void **state)
{
    const char *stored = scratch_path("plain.json"), *path = scratch_path("tidied.svg");
    assert_int_equal(run_cli("solve euler @venn-5 --layout plain -o %s", stored).status, 0);
    assert_int_equal(run_cli("render %s --layout tidy -o %s", stored, path).status, 0);
    rendered picture = rendered_file(path);
    assert_true(rendered_item(&picture, HD_ITEM_AREA, 0, -1)->paths.at->count > 100);
    hd_scene_clear(&picture.scene);
}

static void a_crowded_zone_shows_its_count(void **state)
{
    const char *input = scratch_file("many.hg", "A: a b c d e f g h i j k x\nB: x y\n");
    const char *path = scratch_path("many.svg");
    assert_int_equal(run_cli("solve euler %s -o %s", input, path).status, 0);
    rendered picture = rendered_file(path);
    char *words = rendered_words(&picture);
    assert_contains(words, "11 x y ");
    free(words);
    hd_scene_clear(&picture.scene);
}

static void explanations_are_sound_and_minimal(void **state)
{
    const char *input = scratch_file("no.hg", "1 2 t\n2 3\n1 3 t\np q\nq r\n");
    const char *result = scratch_path("part.json");
    assert_contains(run_cli("explain euler %s --certify -o %s", input, result).out,
                    "3 of the 5 hyperedges, on 3 of the 7 vertices");
    assert_int_equal(run_cli("check --no-trust --all-claims %s", result).status, 0);
}

static void every_route_agrees(void **state)
{
    static const char *const inputs[] = {"@animals", "@k5"};
    for (int i = 0; i < HD_LENGTH(inputs); i++) {
        const cli_run run = run_cli("crosscheck euler %s", inputs[i]);
        assert_int_equal(run.status, 0);
        assert_contains(run.out, "compact(zones)");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(routes_agree_on_the_census),
        cmocka_unit_test(refutations_are_accepted),
        cmocka_unit_test(evidence_fits_no_drawable_instance),
        cmocka_unit_test(a_no_says_which_condition_fails),
        cmocka_unit_test(the_judge_goes_by_the_definition),
        cmocka_unit_test(pierced_descriptions_get_circles),
        cmocka_unit_test(pictures_are_smooth_and_legible),
        cmocka_unit_test(render_smooths_a_plain_result),
        cmocka_unit_test(a_crowded_zone_shows_its_count),
        cmocka_unit_test(explanations_are_sound_and_minimal),
        cmocka_unit_test(every_route_agrees),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
