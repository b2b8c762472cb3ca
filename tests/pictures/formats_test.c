/* The writers and the measuring of text. formats_tools_test.sh opens the files in other programs.
 */
#include "decode/pictures/cairo/lettering.h"
#include "decode/pictures/cairo/shaping.h"
#include "decode/pictures/formats/page.h"
#include "decode/pictures/formats/tex_text.h"
#include "decode/pictures/legend.h"
#include "tests/support/rendered.h"

static const hd_font plain = {.size = 10};

static char *written(hd_figure_writer *write, const hd_figure *figure)
{
    hd_text file = {0};
    assert_true(write(&file, figure, NULL));
    return hd_text_take(&file);
}

static hd_figure figure_saying(const char *text)
{
    hd_figure figure = {.title = hd_string_copy(text)};
    hd_scene_text(&figure.scene, (hd_xy){0, 0}, text, plain);
    return figure;
}

static void ascii_widths_are_those_of_the_font(void **state)
{
    for (int bold = 0; bold < 2; bold++)
        for (char text[] = " "; text[0] <= '~'; text[0]++) {
            const hd_font font = {.size = 10, .bold = bold};
            double measured;
            assert_true(hd_lettering_width(&measured, text, font));
            assert_float_equal(hd_font_width(text, font), measured, 0.02);
        }
}

static void accents_and_other_scripts_have_their_own_widths(void **state)
{
    assert_float_equal(hd_font_width("Ölü", plain), hd_font_width("Olu", plain), 0.05);
    assert_float_equal(hd_font_width("e\xCC\x81", plain), hd_font_width("e", plain), 0.05);
    assert_float_equal(hd_font_width("ОСА", plain), hd_font_width("OCA", plain), 0.3);
    assert_float_equal(hd_font_width("日本語", plain), 30, 0.1);
    assert_true(hd_font_width("Щ", plain) > 2 * hd_font_width("ί", plain));
    /* Joined, these letters are narrower than apart. */
    assert_true(hd_font_width("ببب", plain) < 2 * hd_font_width("ب", plain));
}

static void letters_that_no_font_has_are_reported(void **state)
{
    const char *name = "a\xF4\x8F\xBF\xBD"; /* the last character for private use */
    hd_figure figure = figure_saying(name), known = figure_saying("Ελλάδα");
    assert_string_equal(hd_figure_missing_letters(&figure, "x.pdf"), name);
    assert_null(hd_figure_missing_letters(&figure, "x.svg"));
    assert_null(hd_figure_missing_letters(&known, "x.pdf"));
    hd_figure_clear(&figure);
    hd_figure_clear(&known);
}

static void paragraphs_wrap_without_losing_a_letter(void **state)
{
    hd_text text = {0};
    for (int i = 0; i < 150; i++)
        hd_text_print(&text, "%s", i < 50 ? "word " : "é語");
    hd_scene scene = {0};
    hd_caption_add(&scene, text.bytes, plain);
    const char *rest = text.bytes;
    for (int i = 0; i < scene.items.count; i++) {
        const char *line = scene.items.at[i].text;
        assert_true(hd_font_width(line, plain) <= 300);
        assert_memory_equal(rest, line, strlen(line));
        rest += strlen(line) + (rest[strlen(line)] == ' ');
    }
    assert_string_equal(rest, "");
    assert_in_range(scene.items.count, 9, 11);
    hd_scene_clear(&scene);
    hd_text_clear(&text);
}

static void names_stay_text_in_svg(void **state)
{
    const char *name = "<script>&amp;\"</text>]]>";
    hd_figure figure = figure_saying(name);
    rendered picture = rendered_figure(&figure);
    assert_int_equal(picture.scene.items.count, 1);
    assert_string_equal(picture.scene.items.at[0].text, name);
    hd_scene_clear(&picture.scene);
    hd_figure_clear(&figure);

    figure = figure_saying("a\x01\xFF\xEF\xBF\xBE\nb"); /* none of these may stand in XML */
    picture = rendered_figure(&figure);
    assert_string_equal(picture.scene.items.at[0].text, "a??? b");
    hd_scene_clear(&picture.scene);
    hd_figure_clear(&figure);
}

static void names_stay_text_in_html(void **state)
{
    hd_hypergraph *hypergraph = hypergraph_of("\"</script><b>\": \"<!--<b>\"");
    hd_figure figure = figure_saying("</title><b>");
    figure.hypergraph = hypergraph;
    figure.scene.items.at[0].set = figure.scene.items.at[0].element = 0;
    char *page = written(hd_html_write, &figure);
    assert_null(strstr(page, "<b>"));
    assert_null(strstr(page, "<!--"));
    assert_contains(page, "\\u003c/script>");
    free(page);
    hd_figure_clear(&figure);
    hd_hypergraph_free(hypergraph);
}

static void names_stay_text_in_tex(void **state)
{
    hd_figure figure = figure_saying("\\input{x} 5% ^^5c");
    const char *expected = "{\\textbackslash{}input\\{x\\}\\ 5\\%\\ "
                           "\\textasciicircum{}\\textasciicircum{}5c}";
    hd_figure_writer *const writers[] = {hd_tikz_write, hd_latex_write, hd_ipe_write};
    for (int i = 0; i < HD_LENGTH(writers); i++) {
        char *file = written(writers[i], &figure);
        assert_contains(file, expected);
        assert_null(strstr(file, "\\input"));
        free(file);
    }
    hd_figure_clear(&figure);
}

static bool is_painted(const hd_scene *scene, hd_xy point)
{
    for (int i = 0; i < scene->items.count; i++)
        if (shape_holds(&scene->items.at[i], point))
            return true;
    return false;
}

static void tex_gets_the_outlines_of_other_scripts(void **state)
{
    assert_true(hd_tex_can_set("Łódź → Köln"));
    assert_false(hd_tex_can_set("Dąbrowa"));
    hd_figure figure = figure_saying("О"); /* the Cyrillic letter */
    hd_scene simple = {0};
    assert_true(hd_tex_simplify(&simple, &figure.scene, NULL));
    assert_true(is_painted(&simple, (hd_xy){-2.95, 0}) && is_painted(&simple, (hd_xy){2.95, 0}));
    assert_false(is_painted(&simple, (hd_xy){0, 0}) || is_painted(&simple, (hd_xy){4.5, 0}));
    hd_scene_clear(&simple);
    hd_figure_clear(&figure);
}

static uint32_t big_endian(const char *bytes)
{
    const unsigned char *at = (const unsigned char *)bytes;
    return (uint32_t)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3];
}

static void a_long_page_is_scaled_to_what_the_format_allows(void **state)
{
    hd_figure figure = {0};
    hd_scene_line(&figure.scene, (hd_xy[]){{0, 0}, {1e6, 1e3}}, 2,
                  (hd_style){.stroke = HD_INK, .width = 1});
    char *png = written(hd_png_write, &figure), *tikz = written(hd_tikz_write, &figure);
    assert_memory_equal(png, "\x89PNG", 4);
    assert_in_range(big_endian(png + 16), 32000, 32001);
    assert_contains(tikz, "rectangle (8000,8.1");
    free(png);
    free(tikz);
    hd_figure_clear(&figure);
}

static void every_format_takes_an_empty_figure_and_repeats_itself(void **state)
{
    hd_figure_writer *const writers[] = {hd_svg_write,  hd_pdf_write, hd_png_write,  hd_html_write,
                                         hd_tikz_write, hd_ipe_write, hd_latex_write};
    hd_figure figure = figure_saying("Ελλάδα");
    for (int i = 0; i < HD_LENGTH(writers); i++) {
        free(written(writers[i], &(hd_figure){0}));
        hd_text first = {0}, second = {0};
        assert_true(writers[i](&first, &figure, NULL) && writers[i](&second, &figure, NULL));
        assert_int_equal(first.size, second.size);
        assert_memory_equal(first.bytes, second.bytes, first.size);
        assert_null(memmem(first.bytes, first.size, "CreationDate", 12));
        hd_text_clear(&first);
        hd_text_clear(&second);
    }
    hd_figure_clear(&figure);
}

static void numbers_are_short(void **state)
{
    static const double values[] = {0, -0.0001, 2.5, -0.05, 1.0019, 99.9996};
    hd_text text = {0};
    for (int i = 0; i < HD_LENGTH(values); i++)
        hd_write_number(&text, " ", values[i]);
    assert_string_equal(text.bytes, " 0 0 2.5 -0.05 1.002 100");
    hd_text_clear(&text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ascii_widths_are_those_of_the_font),
        cmocka_unit_test(accents_and_other_scripts_have_their_own_widths),
        cmocka_unit_test(letters_that_no_font_has_are_reported),
        cmocka_unit_test(paragraphs_wrap_without_losing_a_letter),
        cmocka_unit_test(names_stay_text_in_svg),
        cmocka_unit_test(names_stay_text_in_html),
        cmocka_unit_test(names_stay_text_in_tex),
        cmocka_unit_test(tex_gets_the_outlines_of_other_scripts),
        cmocka_unit_test(a_long_page_is_scaled_to_what_the_format_allows),
        cmocka_unit_test(every_format_takes_an_empty_figure_and_repeats_itself),
        cmocka_unit_test(numbers_are_short)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
