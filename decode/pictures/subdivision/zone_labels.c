/* What is written in the patches of a zone map. */
#include "decode/pictures/subdivision/zone_map.h"

#include "decode/pictures/labels.h"

enum { MOST_NAMED_ELEMENTS = 120, MOST_NAMES_IN_A_PATCH = 40, NAME_SIZES = 3, MOST_LEADERS = 150 };

static const double name_size = 9, count_size = 10, least_size = 5.5, leading = 1.2, margin = 3;
static const double least_scale = 280, most_scale = 680;

static char *count_text(const hd_patch *patch)
{
    return hd_format(patch->size == floor(patch->size) && patch->size < 1e15 ? "%.0f" : "%.4g",
                     patch->size);
}

/* The free stretch of a level line through the point, which lies in the patch. */
static hd_xy span_at(const hd_rings *rim, hd_xy point, double scale)
{
    hd_xy span = {-INFINITY, INFINITY};
    bool inside = false;
    for (const hd_path *ring = rim->at; ring < rim->at + rim->count; ring++)
        for (int i = 0, j = ring->count - 1; i < ring->count; j = i++) {
            const hd_xy a = hd_xy_scale(ring->at[j], scale), b = hd_xy_scale(ring->at[i], scale);
            if ((a.y > point.y) == (b.y > point.y))
                continue;
            const double x = a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
            span =
                x < point.x ? (hd_xy){fmax(span.x, x), span.y} : (hd_xy){span.x, fmin(span.y, x)};
            inside ^= x < point.x;
        }
    return inside ? span : (hd_xy){point.x, point.x};
}

/* Where a line of text has room, with its middle at the point's height. */
static hd_xy room_for_line(const hd_patch *patch, hd_xy point, double size, double scale)
{
    hd_xy room = {-INFINITY, INFINITY};
    for (int k = -1; k <= 1; k++) {
        const hd_xy span =
            span_at(&patch->rim, (hd_xy){point.x, point.y + k * (size / 2 + margin / 2)}, scale);
        room = (hd_xy){fmax(room.x, span.x + margin), fmin(room.y, span.y - margin)};
    }
    return room;
}

/* Sets the names in so many lines round the middle of the patch, if they fit. */
static bool set_names(hd_scene *block, const hd_zone_map *map, const hd_patch *patch, int lines,
                      hd_font font, double scale)
{
    const double pitch = leading * font.size;
    hd_xy at = hd_xy_scale(patch->room.centre, scale);
    const double top = at.y - (lines - 1) * pitch / 2;
    int next = 0;
    for (int line = 0; line < lines && next < patch->elements.count; line++) {
        at.y = top + line * pitch;
        const hd_xy room = room_for_line(patch, at, font.size, scale);
        const int quota = (patch->elements.count - next + lines - line - 1) / (lines - line);
        hd_text text = {0};
        size_t fits = 0;
        for (int taken = 0; taken <= quota && next < patch->elements.count; taken++, next++) {
            if (taken == quota && lines >= patch->elements.count)
                break;
            hd_text_print(&text, "%s%s", taken ? ", " : "",
                          hd_vertex_label(map->elements, patch->elements.at[next]));
            if (hd_font_width(text.bytes, font) > room.y - room.x)
                break;
            fits = text.size;
        }
        if (fits > 0) {
            text.bytes[fits] = '\0';
            const double half = hd_font_width(text.bytes, font) / 2;
            at.x =
                fmax(room.x + half, fmin(room.y - half, hd_xy_scale(patch->room.centre, scale).x));
            hd_scene_text(block, at, text.bytes, font)->element = patch->elements.at[0];
        }
        hd_text_clear(&text);
        if (fits == 0)
            break;
    }
    return next == patch->elements.count;
}

/* It tries a block that is about square first, and then smaller type. `scene` may be NULL. */
static bool write_names(hd_scene *scene, const hd_zone_map *map, const hd_patch *patch,
                        double scale)
{
    const int count = patch->elements.count;
    if (count > MOST_NAMES_IN_A_PATCH)
        return false;
    double width = 0;
    for (int i = 0; i < count; i++)
        width += hd_font_width(hd_vertex_label(map->elements, patch->elements.at[i]),
                               (hd_font){.size = name_size}) +
                 5;
    const int square = HD_MIN(count, (int)ceil(0.8 * sqrt(width / (leading * name_size))));
    bool fits = false;
    for (int tried = 0; !fits && tried < NAME_SIZES * count; tried++) {
        const int k = tried % count, smaller = tried / count;
        hd_scene block = {0};
        fits = set_names(&block, map, patch, square + k <= count ? square + k : count - k,
                         (hd_font){.size = name_size - smaller}, scale);
        if (fits && scene)
            hd_scene_merge(scene, &block, (hd_xy){0, 0});
        hd_scene_clear(&block);
    }
    return fits;
}

/* A vertex with a size is a zone already, and its name says nothing new. */
static bool shows_names(const hd_zone_map *map)
{
    return !hd_hypergraph_has_sizes(map->elements) &&
           hd_vertex_count(map->elements) <= MOST_NAMED_ELEMENTS;
}

/* The largest size of type in which the count fits, or 0. */
static double size_for_count(const hd_patch *patch, const char *text, double scale)
{
    const hd_xy centre = hd_xy_scale(patch->room.centre, scale);
    const double width = hd_font_width(text, (hd_font){.size = 1});
    const double in_disk =
        fmin(count_size, 2 * (scale * patch->room.radius - 0.8) / hypot(width, 0.75));
    for (int steps = 0; count_size - steps > fmax(in_disk, least_size); steps++) {
        const double size = count_size - steps;
        const hd_xy room = room_for_line(patch, centre, size, scale);
        if (fmin(centre.x - room.x, room.y - centre.x) >= size * width / 2)
            return size;
    }
    return in_disk >= least_size ? in_disk : 0;
}

/* How many patches get less than they should. */
static int count_cramped(const hd_zone_map *map, double scale)
{
    int cramped = 0;
    for (const hd_patch *patch = map->patches.at; patch < map->patches.at + map->patches.count;
         patch++) {
        char *text = count_text(patch);
        cramped += shows_names(map) && patch->elements.count <= MOST_NAMES_IN_A_PATCH
                       ? !write_names(NULL, map, patch, scale)
                       : size_for_count(patch, text, scale) == 0;
        free(text);
    }
    return cramped;
}

double hd_zone_map_scale(const hd_zone_map *map)
{
    const int tolerated = shows_names(map) ? 0 : 2 + map->patches.count / 8;
    double scale = least_scale;
    int fewest = count_cramped(map, scale);
    for (int step = 1; fewest > tolerated && least_scale * pow(1.1, step) < most_scale; step++) {
        const int cramped = count_cramped(map, least_scale * pow(1.1, step));
        scale = cramped < fewest ? least_scale * pow(1.1, step) : scale;
        fewest = HD_MIN(fewest, cramped);
    }
    return scale;
}

int hd_zone_map_label(hd_scene *scene, const hd_zone_map *map, double scale)
{
    HD_VECTOR(hd_label) beside = {0};
    hd_strings texts = {0};
    int left_out = 0;
    for (const hd_patch *patch = map->patches.at; patch < map->patches.at + map->patches.count;
         patch++) {
        if (shows_names(map) && write_names(scene, map, patch, scale))
            continue;
        const int element = patch->elements.at[0];
        HD_PUSH(&texts, count_text(patch));
        const hd_xy centre = hd_xy_scale(patch->room.centre, scale);
        const double size = size_for_count(patch, HD_LAST(&texts), scale);
        if (size > 0)
            hd_scene_text(scene, centre, HD_LAST(&texts), (hd_font){.size = size})->element =
                element;
        else if (beside.count < MOST_LEADERS)
            HD_PUSH(&beside, (hd_label){HD_LAST(&texts),
                                        {.size = 7},
                                        centre,
                                        HD_POINTED_AT,
                                        .set = -1,
                                        .element = element});
        else
            left_out++;
    }
    for (int i = 0; i < beside.count; i++)
        hd_scene_circle(scene, beside.at[i].at, 0.8, (hd_style){.fill = HD_INK})->element =
            beside.at[i].element;
    left_out += hd_labels_place(scene, beside.at, beside.count);
    HD_CLEAR(&beside);
    hd_strings_clear(&texts);
    return left_out;
}
