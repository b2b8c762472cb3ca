/* K5 is a pentagon with its diagonals, and K3,3 a hexagon with its three long ones. The inner
 * nodes of a path stand along its edge. */
#include "decode/pictures/planarity/picture.h"

#include "decode/pictures/legend.h"
#include "decode/pictures/palette.h"
#include "decode/pictures/planarity/marks.h"
#include "instances/planarity/paths.h"

enum { MOST_SHOWN_INSIDE = 6 };

static void draw_node(hd_marks *marks, const hd_planarity_graph *links, int node, hd_xy at,
                      hd_colour branch_colour)
{
    const int e = hd_planarity_graph_hyperedge(links, node);
    const double size = branch_colour ? 6 : 3.2;
    const hd_style style = {branch_colour ? branch_colour : HD_WHITE, HD_INK, 1, HD_SOLID};
    if (e < 0)
        hd_scene_circle(marks->scene, at, size, style)->element = node;
    else
        hd_marks_square(marks, at, 0.9 * size, style, e);
    char *name = hd_node_label(links, node);
    const hd_font font = {.size = branch_colour ? 10 : 8, .bold = branch_colour != 0};
    hd_marks_name(marks, (hd_label){name, font, at, 1.3 * size, NULL, 0, e, e < 0 ? node : -1});
    free(name);
}

/* Places along a diagonal that keep clear of its crossings, for K5 and for K3,3. */
static double diagonal_place(int index, int count, bool is_k5)
{
    const double free_end = is_k5 ? 0.38 : 0.5;
    const int near_half = (count + 1) / 2;
    if (index < near_half)
        return free_end * (index + 1) / (near_half + 1);
    return 1 - free_end * (count - index) / (count - near_half + 1);
}

static void draw_inner_nodes(hd_marks *marks, const hd_planarity_graph *links, const hd_ints *path,
                             const hd_xy ends[2], bool is_diagonal, bool is_k5)
{
    const int inner = path->count - 2, shown = HD_MIN(inner, MOST_SHOWN_INSIDE);
    for (int i = 0; i < shown; i++) {
        const double t = is_diagonal ? diagonal_place(i, shown, is_k5) : (i + 1.0) / (shown + 1);
        const int node = path->at[1 + (2 * i < shown ? i : inner - shown + i)];
        draw_node(marks, links, node, hd_xy_mix(ends[0], ends[1], t), 0);
    }
    if (shown == inner)
        return;
    char *text = hd_format("(%d more)", inner - shown);
    const hd_font font = {.size = 8, .colour = HD_GREY};
    hd_marks_name(marks,
                  (hd_label){text, font, hd_xy_mix(ends[0], ends[1], 0.5), 1, NULL, 0, -1, -1});
    free(text);
}

/* The corner of a branch node. The sides of K3,3 alternate. */
static int corner_of(const hd_ints *branches, int node)
{
    int i = 0;
    while (branches->at[i] != node)
        i++;
    return branches->count == 5 ? i : i % 3 * 2 + i / 3;
}

static hd_xy corner_at(int corner, int corners, double radius)
{
    const double angle = 2 * M_PI * corner / corners;
    return (hd_xy){radius * sin(angle), -radius * cos(angle)};
}

void hd_picture_kuratowski(hd_scene *scene, const hd_lists *paths, const hd_planarity_graph *links)
{
    hd_ints branches = hd_kuratowski_branches(paths);
    const int corners = branches.count;
    int longest = 0;
    for (int p = 0; p < paths->count; p++)
        longest = HD_MAX(longest, HD_MIN(paths->at[p].count - 2, MOST_SHOWN_INSIDE));
    const double radius = 85 + 22 * longest;
    hd_marks marks = {.scene = scene};
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; pass == 1 && i < corners; i++) {
            const int corner = corner_of(&branches, branches.at[i]);
            draw_node(&marks, links, branches.at[i], corner_at(corner, corners, radius),
                      hd_palette_colour(corners == 6 ? corner % 2 : 0));
        }
        for (int p = 0; p < paths->count; p++) {
            const hd_ints *path = &paths->at[p];
            const int a = corner_of(&branches, path->at[0]),
                      b = corner_of(&branches, HD_LAST(path));
            const hd_xy ends[] = {corner_at(a, corners, radius), corner_at(b, corners, radius)};
            if (pass == 0)
                hd_scene_line(scene, ends, 2, (hd_style){.stroke = HD_GREY, .width = 1.3});
            else
                draw_inner_nodes(&marks, links, path, ends,
                                 abs(a - b) != 1 && abs(a - b) != corners - 1, corners == 5);
        }
    }
    hd_marks_finish(&marks);
    hd_caption_add(scene,
                   corners == 5 ? "A subdivision of K5. Squares stand for hyperedges."
                                : "A subdivision of K3,3. Squares stand for hyperedges.",
                   (hd_font){.size = 9});
    HD_CLEAR(&branches);
}
