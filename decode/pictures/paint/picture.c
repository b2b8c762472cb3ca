/* Each colour is one area with many rings, as a viewer would show seams between separate ones. */
#include "decode/pictures/paint/picture.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/paint/marks.h"
#include "decode/pictures/palette.h"

static const double usual_unit = 40, least_unit = 3, greatest_unit = 72, greatest_side = 720;
static const double label_size = 11, least_label_size = 7, label_room = 0.88; /* of a cell */

typedef struct {
    hd_scene *scene;
    const hd_grid *grid;
    const hd_painting *painting;
    double unit;
} canvas;

static const hd_style blank_style = {.fill = HD_RGB(0xE4E4E4)};
static const hd_style free_style = {HD_WHITE, HD_GREY, 0.8, HD_DOTTED};

/* Okabe and Ito's colours, by the names that a grid gives them. */
static hd_colour ink_of(int colour)
{
    static const int in_palette[HD_PAINT_COLOURS] = {1, 0, 2, -1, 3, 5, 4};
    return in_palette[colour] < 0 ? HD_RGB(0xE6D62E) : hd_palette_colour(in_palette[colour]);
}

static double choose_unit(const hd_grid *grid)
{
    double unit = 0;
    const hd_font font = {.size = least_label_size, .bold = true};
    for (int cell = 0; grid->labels && cell < hd_grid_size(grid); cell++)
        if (grid->labels[cell])
            unit =
                fmax(unit, fmax(usual_unit, hd_font_width(grid->labels[cell], font) / label_room));
    if (unit > 0)
        return fmin(unit, greatest_unit);
    return fmax(least_unit, fmin(usual_unit, greatest_side / HD_MAX(grid->rows, grid->columns)));
}

static hd_xy place(const canvas *on, int cell, double x, double y)
{
    const int row = cell / on->grid->columns, column = cell % on->grid->columns;
    return (hd_xy){(column + x) * on->unit, (row + y) * on->unit};
}

static void add_box(hd_item *area, const canvas *on, int cell, hd_xy low, hd_xy high)
{
    const hd_xy corners[] = {place(on, cell, low.x, low.y), place(on, cell, high.x, low.y),
                             place(on, cell, high.x, high.y), place(on, cell, low.x, high.y)};
    hd_item_add_ring(area, corners, 4);
}

static const hd_panel *panel_of(const canvas *on, int cell)
{
    const int panel = on->painting ? on->painting->panel_of[cell] : -1;
    return panel < 0 ? NULL : &on->painting->panels.at[panel];
}

static bool is_painted(const canvas *on, int cell)
{
    return hd_cell_needs(on->grid->cells[cell]) || panel_of(on, cell);
}

static void add_patches(hd_item *area, const canvas *on, int cell, int colour)
{
    const hd_panel *panel = panel_of(on, cell);
    hd_path ring = {0};
    for (int k = 0; k < panel->count; k++, ring.count = 0) {
        const hd_polygon *polygon = &panel->at[k].polygon;
        if (panel->at[k].colour != colour)
            continue;
        for (int i = 0; i < polygon->count; i++)
            HD_PUSH(&ring,
                    place(on, cell, mpq_get_d(polygon->at[i].x), mpq_get_d(polygon->at[i].y)));
        hd_item_add_ring(area, ring.at, ring.count);
    }
    HD_CLEAR(&ring);
}

/* A cell that is still to be cut up has pale stripes, so that the fixed cells stand out. */
static void draw_stripes(const canvas *on, int colour)
{
    hd_item *area =
        hd_scene_area(on->scene, NULL, 0, (hd_style){.fill = hd_colour_tint(ink_of(colour), 0.35)});
    area->set = colour;
    for (int cell = 0; cell < hd_grid_size(on->grid); cell++) {
        const hd_paints needs = hd_cell_needs(on->grid->cells[cell]);
        const int count = hd_paints_count(needs), stripes = count * (on->unit < 20 ? 1 : 2);
        if (count < 2 || !hd_paints_have(needs, colour))
            continue;
        for (int k = hd_paints_count(needs & (hd_paints_of(colour) - 1)); k < stripes; k += count)
            add_box(area, on, cell, (hd_xy){0, (double)k / stripes},
                    (hd_xy){1, (k + 1.0) / stripes});
    }
}

static void draw_colour(const canvas *on, int colour)
{
    const hd_grid *grid = on->grid;
    hd_item *area = hd_scene_area(on->scene, NULL, 0, (hd_style){.fill = ink_of(colour)});
    area->set = colour;
    for (int cell = 0, run; cell < hd_grid_size(grid); cell += run) {
        run = 1;
        if (panel_of(on, cell)) {
            add_patches(area, on, cell, colour);
        } else if (grid->cells[cell] == hd_paints_of(colour)) {
            while ((cell + run) % grid->columns && grid->cells[cell + run] == grid->cells[cell])
                run++;
            add_box(area, on, cell, (hd_xy){0, 0}, (hd_xy){run, 1});
        }
    }
    if (!on->painting)
        draw_stripes(on, colour);
}

/* The white cells that have a label, or else the free cells that stay white. */
static bool draw_blanks(const canvas *on, bool free_cells)
{
    const double inset = free_cells ? 0.06 : 0;
    hd_item *area = NULL;
    for (int cell = 0; cell < hd_grid_size(on->grid); cell++) {
        const bool is_free = on->grid->cells[cell] == HD_CELL_FREE;
        if (is_painted(on, cell) || is_free != free_cells ||
            !(is_free || hd_grid_label(on->grid, cell)))
            continue;
        if (!area)
            area = hd_scene_area(on->scene, NULL, 0, free_cells ? free_style : blank_style);
        add_box(area, on, cell, (hd_xy){inset, inset}, (hd_xy){1 - inset, 1 - inset});
    }
    return area != NULL;
}

/* A painted free cell keeps a dotted frame, so that it is not taken for a member of the sets. */
static bool frame_free_cells(const canvas *on)
{
    hd_item *area = NULL;
    for (int cell = 0; cell < hd_grid_size(on->grid); cell++) {
        if (on->grid->cells[cell] != HD_CELL_FREE || !is_painted(on, cell))
            continue;
        if (!area)
            area = hd_scene_area(on->scene, NULL, 0, (hd_style){0, HD_WHITE, 1.2, HD_DOTTED});
        add_box(area, on, cell, (hd_xy){0.1, 0.1}, (hd_xy){0.9, 0.9});
    }
    return area != NULL;
}

/* Translucent, so that the eye follows a colour from cell to cell. */
static void draw_grid_lines(const canvas *on)
{
    const hd_style style = {.stroke = hd_colour_translucent(HD_WHITE, 0.55),
                            .width = fmax(0.5, on->unit / 40)};
    const int rows = on->grid->rows, columns = on->grid->columns;
    for (int row = 1; row < rows; row++)
        hd_scene_line(on->scene, (hd_xy[]){place(on, 0, 0, row), place(on, 0, columns, row)}, 2,
                      style);
    for (int column = 1; column < columns; column++)
        hd_scene_line(on->scene, (hd_xy[]){place(on, 0, column, 0), place(on, 0, column, rows)}, 2,
                      style);
}

/* White stands out on red, blue and green; on the lighter colours, and on stripes, ink does. */
static void draw_label(const canvas *on, int cell, const char *label)
{
    const uint8_t wanted = on->grid->cells[cell];
    const bool dark =
        wanted && wanted < hd_paints_of(3) && (on->painting || !hd_cell_is_shared(wanted));
    hd_font font = {.size = label_size,
                    .colour = dark ? HD_WHITE : HD_INK,
                    .bold = true,
                    .halo = !dark && panel_of(on, cell)};
    const double room = label_room * on->unit;
    font.size =
        fmax(least_label_size, fmin(label_size, label_size * room / hd_font_width(label, font)));
    char *shown = hd_font_shorten(label, font, room * 1.02);
    hd_scene_text(on->scene, place(on, cell, 0.5, 0.5), shown, font)->element = cell;
    free(shown);
}

static hd_paints colours_shown(const canvas *on)
{
    hd_paints shown = hd_grid_colours(on->grid);
    for (int i = 0; on->painting && i < on->painting->panels.count; i++)
        for (int k = 0; k < on->painting->panels.at[i].count; k++)
            shown |= hd_paints_of(on->painting->panels.at[i].at[k].colour);
    return shown;
}

static void draw_legend(const canvas *on, bool blanks, bool free_cells)
{
    hd_legend_entry entries[HD_PAINT_COLOURS + 2];
    int count = 0;
    HD_PAINTS_EACH(colour, hd_grid_colours(on->grid))
        if (on->grid->set_names[colour])
            entries[count++] =
                (hd_legend_entry){on->grid->set_names[colour], {.fill = ink_of(colour)}, colour};
    if (blanks && count > 0)
        entries[count] = (hd_legend_entry){count == 2 ? "neither" : "none", blank_style, -1},
        count++;
    if (free_cells)
        entries[count++] = (hd_legend_entry){"free cell", free_style, -1};
    hd_legend_add(on->scene, entries, count, 10);
}

void hd_paint_picture(hd_scene *scene, const hd_grid *grid, const hd_painting *painting,
                      const hd_grid_obstruction *obstruction)
{
    const canvas on = {scene, grid, painting, choose_unit(grid)};
    add_box(hd_scene_area(scene, NULL, 0, (hd_style){.fill = HD_WHITE}), &on, 0, (hd_xy){0, 0},
            (hd_xy){grid->columns, grid->rows});
    const bool blanks = draw_blanks(&on, false);
    const hd_paints shown = colours_shown(&on);
    HD_PAINTS_EACH(colour, shown)
        draw_colour(&on, colour);
    if (on.unit >= 8)
        draw_grid_lines(&on);
    const bool white_free = draw_blanks(&on, true), painted_free = frame_free_cells(&on);
    for (int cell = 0; grid->labels && cell < hd_grid_size(grid); cell++)
        if (grid->labels[cell])
            draw_label(&on, cell, grid->labels[cell]);
    if (obstruction)
        hd_paint_mark(scene, grid, obstruction, on.unit);
    draw_legend(&on, blanks, white_free || painted_free);
}
