/* A cut is shown by the outlines of the two parts, and an alternation by its four numbered cells.
 */
#include "decode/pictures/paint/marks.h"

#include "base/text.h"

static hd_xy corner_of(const hd_grid *grid, int cell, int corner, double unit)
{
    const int x = cell % grid->columns + (corner == 1 || corner == 2);
    const int y = cell / grid->columns + corner / 2;
    return (hd_xy){x * unit, y * unit};
}

static void draw_side(hd_scene *scene, const hd_grid *grid, int cell, int side, double unit)
{
    const hd_xy ends[] = {corner_of(grid, cell, side, unit),
                          corner_of(grid, cell, (side + 1) % HD_SIDES, unit)};
    hd_scene_line(scene, ends, 2, (hd_style){.stroke = HD_INK, .width = fmax(0.8, unit / 16)});
}

static void outline_part(hd_scene *scene, const hd_grid *grid, int start, int colour, double unit)
{
    bool *reached = HD_NEW(bool, hd_grid_size(grid));
    hd_grid_flood(reached, grid, start, colour);
    for (int cell = 0; cell < hd_grid_size(grid); cell++)
        for (int side = 0; side < HD_SIDES && reached[cell]; side++) {
            const int across = hd_grid_neighbour(grid, cell, side);
            if (across < 0 || !reached[across])
                draw_side(scene, grid, cell, side, unit);
        }
    free(reached);
}

/* In a corner of the cell, clear of its label. A cell that is met twice shows both numbers. */
static void add_badge(hd_scene *scene, const hd_grid *grid, int cell, int corner, int number,
                      double unit)
{
    const double radius = fmax(5, unit * 0.15);
    const hd_xy at =
        hd_xy_mix(corner_of(grid, cell, corner, unit),
                  corner_of(grid, cell, (corner + 2) % HD_SIDES, unit), (radius + 1.5) / unit);
    hd_scene_circle(scene, at, radius, (hd_style){HD_INK, HD_WHITE, radius / 7, HD_SOLID});
    char *text = hd_format("%d", number);
    hd_scene_text(scene, at, text,
                  (hd_font){.size = 1.4 * radius, .colour = HD_WHITE, .bold = true});
    free(text);
}

void hd_paint_mark(hd_scene *scene, const hd_grid *grid, const hd_grid_obstruction *obstruction,
                   double unit)
{
    const int count = hd_grid_obstruction_size(obstruction);
    for (int i = 0; i < count; i++)
        if (obstruction->type == HD_GRID_CUT)
            outline_part(scene, grid, obstruction->cells[i], obstruction->colours[0], unit);
        else
            for (int side = 0; side < HD_SIDES; side++)
                draw_side(scene, grid, obstruction->cells[i], side, unit);
    for (int i = 0; i < count; i++)
        add_badge(scene, grid, obstruction->cells[i], obstruction->corners[i], i + 1, unit);
}
