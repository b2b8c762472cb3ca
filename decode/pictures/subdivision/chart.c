#include "decode/pictures/subdivision/chart.h"

#include "base/map.h"

void hd_rings_clear(hd_rings *rings)
{
    for (int i = 0; i < rings->count; i++)
        HD_CLEAR(&rings->at[i]);
    HD_CLEAR(rings);
}

double hd_rings_depth(const hd_path *rings, int count, hd_xy point)
{
    double distance = INFINITY;
    bool inside = false;
    for (int r = 0; r < count; r++)
        for (int i = 0, j = rings[r].count - 1; i < rings[r].count; j = i++) {
            const hd_xy a = rings[r].at[j], b = rings[r].at[i];
            distance = fmin(distance, hd_xy_segment_distance(point, a, b));
            inside ^= (a.y > point.y) != (b.y > point.y) &&
                      point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x);
        }
    return inside ? distance : -distance;
}

static void try_centre(hd_disk *best, const hd_path *face, hd_xy centre)
{
    const double radius = hd_rings_depth(face, 1, centre);
    if (radius > best->radius)
        *best = (hd_disk){centre, radius};
}

/* The middle will do for a round face. Any other is probed inwards from its sides. */
static hd_disk guess_room(const hd_path *face)
{
    enum { MOST_SIDES = 48 };
    hd_disk best = {.radius = -INFINITY};
    hd_xy mean = {0};
    double area = 0;
    for (int i = 0, j = face->count - 1; i < face->count; j = i++) {
        mean = hd_xy_add(mean, hd_xy_scale(face->at[i], 1.0 / face->count));
        area += hd_xy_cross(face->at[j], face->at[i]) / 2;
    }
    try_centre(&best, face, mean);
    const double size = sqrt(fabs(area));
    for (int i = 0; best.radius < 0.38 * size && i < face->count;
         i += 1 + face->count / MOST_SIDES) {
        const hd_xy a = face->at[i], b = face->at[(i + 1) % face->count];
        const hd_xy inwards = hd_xy_scale(hd_xy_unit(hd_xy_normal(hd_xy_sub(b, a))), size);
        for (int k = 1; k <= 3; k++)
            try_centre(&best, face,
                       hd_xy_add(hd_xy_mix(a, b, 0.5), hd_xy_scale(inwards, pow(0.3, k))));
    }
    return best;
}

/* Climbs from the guess. */
hd_disk hd_largest_room(const hd_path *face)
{
    enum { ROUNDS = 24, DIRECTIONS = 6 };
    hd_disk best = guess_room(face);
    double stride = fabs(best.radius) / 2;
    for (int round = 0; round < ROUNDS && stride > best.radius / 20; round++) {
        const hd_disk from = best;
        for (int k = 0; k < DIRECTIONS; k++) {
            const double angle = 2 * M_PI * k / DIRECTIONS + round;
            try_centre(&best, face,
                       hd_xy_add(from.centre, (hd_xy){stride * cos(angle), stride * sin(angle)}));
        }
        stride *= best.radius > from.radius ? 1 : 0.6;
    }
    best.radius = fmax(best.radius, 0);
    return best;
}

/* Scales before it rounds, as stored coordinates may be of any size. */
static void place_corners(hd_chart *chart)
{
    const int count = chart->overlay.corners.count;
    const hd_point *const *corners = chart->overlay.corners.at;
    const hd_point *lowest = corners[0], *highest = corners[0];
    for (int i = 0; i < count; i++) {
        lowest = mpq_cmp(corners[i]->y, lowest->y) < 0 ? corners[i] : lowest;
        highest = mpq_cmp(corners[i]->y, highest->y) > 0 ? corners[i] : highest;
    }
    mpq_t extent, x, y;
    mpq_inits(extent, x, y, NULL);
    mpq_sub(x, corners[count - 1]->x, corners[0]->x);
    mpq_sub(y, highest->y, lowest->y);
    mpq_set(extent, mpq_cmp(x, y) > 0 ? x : y);
    for (int i = 0; i < count; i++) {
        mpq_sub(x, corners[i]->x, corners[0]->x);
        mpq_sub(y, corners[i]->y, lowest->y);
        mpq_div(x, x, extent);
        mpq_div(y, y, extent);
        const hd_xy at = chart->corners[i] = (hd_xy){mpq_get_d(x), mpq_get_d(y)};
        chart->size = (hd_xy){fmax(chart->size.x, at.x), fmax(chart->size.y, at.y)};
    }
    mpq_clears(extent, x, y, NULL);
}

hd_chart hd_chart_new(const hd_faces *faces)
{
    hd_chart chart = {.rooms = HD_NEW(hd_disk, faces->count)};
    hd_overlay_build(&chart.overlay, faces->at, faces->count);
    chart.corners = HD_NEW(hd_xy, chart.overlay.corners.count);
    if (faces->count > 0)
        place_corners(&chart);
    for (int face = 0; face < faces->count; face++) {
        hd_rings rim = hd_chart_rim(&chart, &(hd_ints){&face, 1, 1}, 1);
        HD_PUSH(&chart.faces, rim.at[0]);
        chart.rooms[face] = hd_largest_room(&rim.at[0]);
        HD_CLEAR(&rim);
    }
    return chart;
}

void hd_chart_clear(hd_chart *chart)
{
    hd_overlay_clear(&chart->overlay);
    hd_rings_clear(&chart->faces);
    free(chart->corners);
    free(chart->rooms);
}

bool hd_chart_has_slivers(const hd_chart *chart)
{
    int slivers = 0;
    for (const hd_path *face = chart->faces.at; face < chart->faces.at + chart->faces.count;
         face++) {
        double length = 0;
        for (int i = 0, j = face->count - 1; i < face->count; j = i++)
            length += hd_xy_distance(face->at[j], face->at[i]);
        const double radius = chart->rooms[face - chart->faces.at].radius;
        slivers += radius < 0.004 && radius < length / 100;
    }
    return 8 * slivers > chart->faces.count;
}

typedef struct {
    int from, to;
    int sibling; /* an earlier piece from the same corner, or -1 */
} rim_piece;

hd_lists hd_chart_rim_corners(const hd_chart *chart, const hd_ints *region)
{
    HD_VECTOR(rim_piece) pieces = {0};
    hd_map unused = {0}; /* from a corner to one more than its last unused piece */
    for (int i = 0; i < region->count; i++) {
        const hd_borders *borders = &chart->overlay.borders[region->at[i]];
        for (int b = 0; b < borders->count; b++) {
            const hd_border border = borders->at[b];
            if (hd_ints_search(region, border.across) >= 0)
                continue;
            const int earlier = HD_MAX(hd_map_get(&unused, (uint64_t)border.from), 0) - 1;
            HD_PUSH(&pieces, (rim_piece){border.from, border.to, earlier});
            hd_map_put(&unused, (uint64_t)border.from, pieces.count);
        }
    }
    hd_lists rings = {0};
    for (int i = 0; i < pieces.count; i++) {
        hd_ints ring = {0};
        for (int corner = pieces.at[i].from; hd_map_get(&unused, (uint64_t)corner) > 0;) {
            const rim_piece next = pieces.at[hd_map_get(&unused, (uint64_t)corner) - 1];
            hd_map_put(&unused, (uint64_t)corner, next.sibling + 1);
            HD_PUSH(&ring, corner);
            corner = next.to;
        }
        if (ring.count)
            HD_PUSH(&rings, ring);
    }
    hd_map_clear(&unused);
    HD_CLEAR(&pieces);
    return rings;
}

hd_rings hd_chart_rim(const hd_chart *chart, const hd_ints *region, double scale)
{
    hd_lists loops = hd_chart_rim_corners(chart, region);
    hd_rings rings = {0};
    for (int r = 0; r < loops.count; r++) {
        HD_PUSH(&rings, (hd_path){0});
        for (int i = 0; i < loops.at[r].count; i++)
            HD_PUSH(&HD_LAST(&rings), hd_xy_scale(chart->corners[loops.at[r].at[i]], scale));
    }
    hd_lists_clear(&loops);
    return rings;
}
