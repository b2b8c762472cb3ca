/* Names in LaTeX, for TikZ and Ipe. They must come out as typed under any engine and font
 * encoding, with no package but graphicx. */
#ifndef HD_DECODE_PICTURES_FORMATS_TEX_TEXT_H
#define HD_DECODE_PICTURES_FORMATS_TEX_TEXT_H

#include "base/error.h"
#include "base/text.h"
#include "decode/pictures/scene.h"

/* Defines \hyperdrawText{SCALE}{WIDTH}{TEXT}, which narrows a text that would overflow. */
extern const char hd_tex_definitions[];

/* Whether plain pdfLaTeX has all the letters. */
bool hd_tex_can_set(const char *text);
/* Appends the \hyperdrawText of an item that hd_tex_can_set, on a page of that scale. */
void hd_tex_write_text(hd_text *file, const hd_item *text, double scale);

/* Copies the scene into `simple` with only what TeX draws everywhere: a halo becomes a pale box,
 * and a text that it cannot set becomes the outlines of its letters. */
bool hd_tex_simplify(hd_scene *simple, const hd_scene *scene, hd_error *error);

#endif
