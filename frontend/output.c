#include "frontend/output.h"

#include "base/file.h"
#include "decode/pictures/legend.h"
#include "decode/pictures/subsets/picture.h"
#include "decode/pictures/subsets/upset.h"
#include "frontend/option_table.h"

#include <string.h>

enum { MOST_EDGES_IN_A_WHOLE_NO = 24 }; /* past which the sets' styles repeat */
static const hd_font aside = {.size = 9, .colour = HD_RGB(0x555555)};

bool hd_output_check_path(bool *is_picture, const char *path, hd_error *error)
{
    *is_picture = hd_figure_knows(path);
    return *is_picture || hd_text_ends_with(path, ".json") || strcmp(path, "-") == 0 ||
           hd_fail(error,
                   "%s: the ending picks the format; use .json for the result, and for a picture "
                   "one of " HD_PICTURE_ENDINGS,
                   path);
}

const hd_hypergraph *hd_result_hypergraph(const hd_result *result)
{
    const bool has_one = result->question->kind->to_json == hd_hypergraph_kind.to_json;
    return has_one ? hd_result_task(result).instance : NULL;
}

bool hd_result_has_picture(const hd_result *result)
{
    return result->outcome.answer == HD_YES || hd_result_pieces(result) ||
           (result->outcome.answer == HD_NO &&
            (result->question->pictures_a_no || hd_result_hypergraph(result)));
}

/* As in "Is there a segment representation (--strict)? No." */
static char *title_of(const hd_result *result)
{
    hd_text title = {0};
    const char *summary = result->question->summary; /* a definition may follow its colon */
    hd_text_print(&title, "Is there %.*s", (int)strcspn(summary, ":"), summary);
    char *flags = hd_options_to_flags(&result->options);
    if (flags)
        hd_text_print(&title, " (%s)", flags);
    free(flags);
    static const char *const answers[] = {
        [HD_UNKNOWN] = "Unknown", [HD_YES] = "Yes", [HD_NO] = "No"};
    hd_text_print(&title, "? %s.", answers[result->outcome.answer]);
    return hd_text_take(&title);
}

/* The sorted hyperedges that the certificate blames, if the input is too large to find them in. */
static hd_ints core_to_show(const hd_hypergraph *hypergraph, const json_t *certificate)
{
    const json_t *listed = json_object_get(certificate, "core");
    const int count = hypergraph ? hypergraph->edges.count : 0;
    hd_ints core = {0};
    for (size_t i = 0; count > MOST_EDGES_IN_A_WHOLE_NO && i < json_array_size(listed); i++) {
        const json_int_t edge = json_integer_value(json_array_get(listed, i));
        if (edge >= 0 && edge < count)
            HD_PUSH(&core, (int)edge);
    }
    hd_ints_make_set(&core);
    if (core.count == count)
        HD_CLEAR(&core);
    return core;
}

static void show_input(hd_figure *figure, const hd_result *result, const json_t *certificate)
{
    hd_scene *scene = &figure->scene;
    hd_ints core = core_to_show(figure->hypergraph, certificate);
    if (core.count > 0) {
        hd_subset_picture_of_edges(scene, figure->hypergraph, &core);
        char *heading = hd_format("This shows the %d of %d hyperedges that the reason rests on.",
                                  core.count, figure->hypergraph->edges.count);
        hd_heading_add(scene, heading, aside);
        free(heading);
    } else if (figure->hypergraph && !hd_subsets_can_show(figure->hypergraph)) {
        hd_upset_picture(scene, figure->hypergraph);
        hd_heading_add(scene, "This shows only the input: the sizes of its zones.", aside);
    } else if (figure->hypergraph) {
        hd_subset_picture(scene, figure->hypergraph, 0);
        hd_heading_add(scene, "This shows only the input: a closed curve round each hyperedge.",
                       aside);
    }
    HD_CLEAR(&core);
    if (*hd_result_reason(result))
        hd_caption_add(scene, hd_result_reason(result), (hd_font){.size = 9});
}

bool hd_result_figure(hd_figure *figure, const hd_result *result, hd_error *error)
{
    hd_error why = {0};
    const hd_verdict verdict = result->stored ? hd_result_check(result, &why) : HD_VERDICT_YES;
    hd_outcome outcome = result->outcome;
    if (verdict == HD_VERDICT_NO || (verdict == HD_VERDICT_UNKNOWN && outcome.answer == HD_YES))
        return hd_refuse(error, "the result fails its check, so it is not drawn: %s", why.message);
    if (verdict == HD_VERDICT_UNKNOWN && !hd_result_pieces(result))
        outcome.certificate = NULL; /* nothing vouches for it */

    const hd_task task = hd_result_task(result);
    figure->title = title_of(result);
    figure->hypergraph = hd_result_hypergraph(result);
    if (outcome.answer == HD_YES || result->question->pictures_a_no)
        result->question->picture(&figure->scene, &outcome, &task);
    if (figure->scene.shows_zones)
        figure->hypergraph = task.elements;
    if (outcome.answer == HD_NO && figure->scene.items.count == 0)
        show_input(figure, result, outcome.certificate);
    if (figure->scene.items.count == 0)
        hd_caption_add(&figure->scene, "The drawing is empty.", aside);
    if (outcome.answer != HD_YES)
        hd_heading_add(&figure->scene, figure->title, (hd_font){.size = 11, .bold = true});
    if (hd_result_part_summary(result))
        hd_caption_add(&figure->scene, hd_result_part_summary(result), (hd_font){.size = 9});
    if (verdict == HD_VERDICT_UNKNOWN)
        hd_caption_add(
            &figure->scene,
            "This stored answer was not checked: it carries no evidence that can be judged.",
            aside);
    return true;
}

void hd_subset_figure(hd_figure *figure, const hd_hypergraph *hypergraph, int panels)
{
    figure->title = hd_string_copy("A subset-based drawing");
    figure->hypergraph = hypergraph;
    hd_subset_picture(&figure->scene, hypergraph, panels);
}

void hd_upset_figure(hd_figure *figure, const hd_hypergraph *hypergraph)
{
    figure->title = hd_string_copy("An UpSet plot");
    figure->hypergraph = hypergraph;
    hd_upset_picture(&figure->scene, hypergraph);
}

static bool write_picture(const hd_result *result, const char *path, hd_error *error)
{
    if (!hd_result_has_picture(result))
        return hd_fail(error, "%s: there is no picture, as the answer is %s", path,
                       hd_answer_name(result->outcome.answer));
    hd_figure figure = {0};
    const bool ok =
        hd_result_figure(&figure, result, error) && hd_figure_save(&figure, path, error);
    hd_figure_clear(&figure);
    return ok;
}

bool hd_result_write(const hd_result *result, const char *path, hd_error *error)
{
    bool is_picture;
    if (!hd_output_check_path(&is_picture, path, error))
        return false;
    if (is_picture)
        return write_picture(result, path, error);
    char *json = hd_result_json_for(result, path);
    char *line = hd_format("%s\n", json);
    const bool ok = hd_file_write(path, line, strlen(line), error);
    free(json);
    free(line);
    return ok;
}
