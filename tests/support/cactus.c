#include "tests/support/cactus.h"

#include "decode/pictures/palette.h"

#include <stdio.h>

enum { COLUMNS = 4, LEAST_POWER = -2 };

static const double width = 150, height = 110, gap = 48;
static const hd_font small = {.size = 8};

static double height_of(double seconds, double cap)
{
    return -height * fmax(log10(seconds) - LEAST_POWER, 0) / (log10(cap) - LEAST_POWER);
}

static void draw_axes(hd_scene *plot, int instance_count, double cap)
{
    const hd_style rule = {.stroke = hd_colour_tint(HD_GREY, 0.4), .width = 0.5};
    char text[32];
    for (int power = LEAST_POWER; pow(10, power) <= cap; power++) {
        const double y = height_of(pow(10, power), cap);
        hd_scene_line(plot, (const hd_xy[]){{0, y}, {width, y}}, 2, rule);
        snprintf(text, sizeof text, "%g s", pow(10, power));
        hd_scene_text(plot, (hd_xy){-4, y}, text, (hd_font){small.size, HD_ALIGN_RIGHT});
    }
    for (int count = 0; count <= instance_count; count += HD_MAX(instance_count / 5, 1)) {
        snprintf(text, sizeof text, "%d", count);
        hd_scene_text(plot, (hd_xy){width * count / instance_count, 9}, text, small);
    }
    hd_scene_text(plot, (hd_xy){width / 2, 20}, "instances decided", small);
    hd_scene_line(plot, (const hd_xy[]){{0, -height}, {0, 0}, {width, 0}}, 3,
                  (hd_style){.stroke = HD_INK, .width = 0.7});
}

void cactus_add(hd_scene *scene, int place, const char *title, cactus_times *times, int route_count,
                int instance_count, double cap)
{
    hd_scene plot = {0};
    draw_axes(&plot, instance_count, cap);
    hd_scene_text(&plot, (hd_xy){width / 2, -height - 11}, title, (hd_font){9, .bold = true});
    for (int route = route_count - 1; route >= 0; route--) {
        HD_SORT(&times[route], hd_double_compare);
        hd_path curve = {0};
        for (int i = 0; i < times[route].count; i++) {
            HD_PUSH(&curve,
                    (hd_xy){width * (i + 1) / instance_count, height_of(times[route].at[i], cap)});
            hd_scene_circle(&plot, curve.at[i], 1.5, (hd_style){.fill = hd_palette_colour(route)});
        }
        if (curve.count > 1)
            hd_scene_line(&plot, curve.at, curve.count, hd_palette_stroke(route, 1.2));
        HD_CLEAR(&curve);
    }
    const int row = place / COLUMNS, column = place % COLUMNS;
    hd_scene_merge(scene, &plot, (hd_xy){column * (width + gap), row * (height + gap + 8)});
}
