#include "decode/pictures/formats/page.h"

static const double margin = 8;

hd_page hd_page_of(const hd_scene *scene, double longest_side)
{
    const hd_box box = hd_scene_bounds(scene);
    const hd_xy corner = {floor(box.low.x - margin), floor(box.low.y - margin)};
    const hd_xy size = {ceil(box.high.x + margin) - corner.x, ceil(box.high.y + margin) - corner.y};
    const double scale = fmin(1, longest_side / fmax(size.x, size.y));
    return (hd_page){corner, hd_xy_scale(size, scale), scale};
}

hd_xy hd_page_upwards(const hd_page *page, hd_xy point)
{
    const hd_xy downwards = hd_xy_scale(hd_xy_sub(point, page->corner), page->scale);
    return (hd_xy){downwards.x, page->size.y - downwards.y};
}

hd_dashes hd_style_dashes(const hd_style *style)
{
    return style->dash == HD_DASHED ? (hd_dashes){3 * style->width, 2.5 * style->width}
                                    : (hd_dashes){0.1 * style->width, 1.8 * style->width};
}

double hd_item_baseline(const hd_item *text)
{
    return text->at.y + 0.35 * text->font.size;
}

void hd_write_number(hd_text *file, const char *before, double value)
{
    const long long thousandths = llround(fabs(value) * 1000);
    hd_text_print(file, "%s%s%lld", before, value < 0 && thousandths ? "-" : "",
                  thousandths / 1000);
    long long decimals = thousandths % 1000;
    int digits = 3;
    for (; decimals && decimals % 10 == 0; digits--)
        decimals /= 10;
    if (decimals)
        hd_text_print(file, ".%0*lld", digits, decimals);
}
