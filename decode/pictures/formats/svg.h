#ifndef HD_DECODE_PICTURES_FORMATS_SVG_H
#define HD_DECODE_PICTURES_FORMATS_SVG_H

#include "base/text.h"
#include "decode/pictures/scene.h"

/* Appends an <svg> element with a white page. */
void hd_svg_write_element(hd_text *svg, const hd_scene *scene);

/* Appends printable text as the content of an XML or HTML element or attribute. */
void hd_xml_escape(hd_text *svg, const char *text);

#endif
