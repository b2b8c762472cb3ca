/* A finished picture, and the file formats that it can be written in. */
#ifndef HD_DECODE_PICTURES_FORMATS_FIGURE_H
#define HD_DECODE_PICTURES_FORMATS_FIGURE_H

#include "decode/pictures/scene.h"
#include "instances/hypergraph/hypergraph.h"

typedef struct {
    hd_scene scene;
    char *title;
    const hd_hypergraph *hypergraph; /* which the items' `set` and `element` index; or NULL */
} hd_figure;

/* Appends a whole file. */
typedef bool hd_figure_writer(hd_text *file, const hd_figure *figure, hd_error *error);

hd_figure_writer hd_svg_write, hd_pdf_write, hd_png_write, hd_tikz_write, hd_latex_write,
    hd_ipe_write, hd_html_write;

#define HD_PICTURE_ENDINGS ".svg, .pdf, .png, .tikz, .tex, .ipe or .html"

/* Whether the path's ending names a picture format. */
bool hd_figure_knows(const char *path);
/* Writes the figure in the format that the ending names, whole or not at all. */
bool hd_figure_save(const hd_figure *figure, const char *path, hd_error *error);
/* A text that such a file shows with boxes, as no installed font has its letters; or NULL. */
const char *hd_figure_missing_letters(const hd_figure *figure, const char *path);
void hd_figure_clear(hd_figure *figure);

#endif
