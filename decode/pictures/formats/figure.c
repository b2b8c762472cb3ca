#include "decode/pictures/formats/figure.h"

#include "base/file.h"
#include "decode/pictures/cairo/shaping.h"
#include "decode/pictures/formats/tex_text.h"

typedef struct {
    const char *ending;
    hd_figure_writer *write;
    bool uses_local_fonts;
} format;

static const format formats[] = {{".svg", hd_svg_write, false},  {".html", hd_html_write, false},
                                 {".pdf", hd_pdf_write, true},   {".png", hd_png_write, true},
                                 {".tikz", hd_tikz_write, true}, {".tex", hd_latex_write, true},
                                 {".ipe", hd_ipe_write, true}};

static const format *format_of(const char *path)
{
    for (int i = 0; i < HD_LENGTH(formats); i++)
        if (hd_text_ends_with(path, formats[i].ending))
            return &formats[i];
    return NULL;
}

bool hd_figure_knows(const char *path)
{
    return format_of(path);
}

bool hd_figure_save(const hd_figure *figure, const char *path, hd_error *error)
{
    const format *chosen = format_of(path);
    if (!chosen)
        return hd_fail(error, "%s: a picture's name ends in " HD_PICTURE_ENDINGS, path);
    hd_text file = {0};
    const bool ok = chosen->write(&file, figure, error)
                        ? hd_file_write(path, file.bytes, file.size, error)
                        : hd_error_prefix(error, "%s: ", path);
    hd_text_clear(&file);
    return ok;
}

const char *hd_figure_missing_letters(const hd_figure *figure, const char *path)
{
    const format *chosen = format_of(path);
    for (int i = 0; chosen && chosen->uses_local_fonts && i < figure->scene.items.count; i++) {
        const hd_item *item = &figure->scene.items.at[i];
        double width;
        if (item->type == HD_ITEM_TEXT && !hd_tex_can_set(item->text) &&
            !hd_lettering_width(&width, item->text, item->font))
            return item->text;
    }
    return NULL;
}

void hd_figure_clear(hd_figure *figure)
{
    hd_scene_clear(&figure->scene);
    free(figure->title);
    *figure = (hd_figure){0};
}
