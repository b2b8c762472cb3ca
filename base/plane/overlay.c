/* A line sweeps the corners from left to right and holds the sides that it meets, from the bottom
 * up. As in Shamos and Hoey's test, the leftmost crossing is between two sides that were
 * neighbours there. If no sides cross, the polygons are disjoint exactly when the line always
 * leaves one before it enters the next, which is a condition on neighbours too. */
#include "base/plane/overlay.h"

#include <string.h>

typedef struct {
    const hd_point *start, *end; /* start is the lesser */
    int first, last;             /* their numbers; `first` moves on as the side is cut */
    int polygon;
    bool enters; /* the polygon lies above */
} side;

typedef HD_VECTOR(side) sides;
typedef HD_VECTOR(side *) side_list;

typedef struct {
    hd_overlay *overlay;
    side_list active;
    side_list leaving; /* the present corner, to the right */
    int *last_corner;  /* of each polygon: where the sweep last met it */
    int *ends_there;
} sweep;

static bool blame(hd_overlay *overlay, int a, int b)
{
    overlay->culprits[0] = HD_MIN(a, b);
    overlay->culprits[1] = HD_MAX(a, b);
    return false;
}

typedef struct {
    const hd_point *point;
    int place; /* among all polygons' points */
} listed_point;

static int compare_listed(const void *left, const void *right)
{
    return hd_point_compare(((const listed_point *)left)->point,
                            ((const listed_point *)right)->point);
}

/* Returns the corner's number for each point of each polygon in turn. */
static int *number_corners(hd_overlay *overlay, const hd_polygon *polygons)
{
    HD_VECTOR(listed_point) points = {0};
    for (int p = 0; p < overlay->polygon_count; p++)
        for (int i = 0; i < polygons[p].count; i++)
            HD_PUSH(&points, (listed_point){&polygons[p].at[i], points.count});
    HD_SORT(&points, compare_listed);
    int *numbers = HD_NEW(int, points.count);
    for (int i = 0; i < points.count; i++) {
        if (i == 0 || compare_listed(&points.at[i - 1], &points.at[i]) != 0)
            HD_PUSH(&overlay->corners, points.at[i].point);
        numbers[points.at[i].place] = overlay->corners.count - 1;
    }
    HD_CLEAR(&points);
    return numbers;
}

/* A simple polygon turns its own way at its least corner. */
static bool list_sides(sides *all, const hd_polygon *ring, const int *numbers, int polygon)
{
    const int count = ring->count;
    if (count < 3)
        return false;
    int least = 0;
    for (int i = 1; i < count; i++)
        if (numbers[i] < numbers[least])
            least = i;
    const int turn = hd_point_turn(&ring->at[(least + count - 1) % count], &ring->at[least],
                                   &ring->at[(least + 1) % count]);
    for (int i = 0; i < count; i++) {
        const int j = (i + 1) % count;
        if (turn == 0 || numbers[i] == numbers[j])
            return false;
        const int low = numbers[i] < numbers[j] ? i : j, high = i + j - low;
        HD_PUSH(all, (side){&ring->at[low], &ring->at[high], numbers[low], numbers[high], polygon,
                            (low == i) == (turn > 0)});
    }
    return true;
}

static int compare_starts(const void *left, const void *right)
{
    return hd_int_compare(&((const side *)left)->first, &((const side *)right)->first);
}

static int height_over(const side *line, const hd_point *point)
{
    return hd_point_turn(line->start, line->end, point);
}

/* For sides through one corner. Where two run together, one polygon is left before the next. */
static int compare_leaving(const void *left, const void *right)
{
    const side *a = *(side *const *)left, *b = *(side *const *)right;
    const int turn = height_over(b, a->end);
    return turn ? turn : a->enters - b->enters;
}

static bool fit_as_neighbours(hd_overlay *overlay, const side *below, const side *above)
{
    const bool in_turn =
        below->enters ? !above->enters && above->polygon == below->polygon : above->enters;
    const bool cross = height_over(below, above->start) * height_over(below, above->end) < 0 &&
                       height_over(above, below->start) * height_over(above, below->end) < 0;
    return (in_turn && !cross) || blame(overlay, below->polygon, above->polygon);
}

/* The rim of a simple polygon passes a point once. */
static bool count_end(sweep *self, const side *met, int corner)
{
    const int polygon = met->polygon;
    if (self->last_corner[polygon] != corner)
        self->ends_there[polygon] = 0;
    self->last_corner[polygon] = corner;
    return ++self->ends_there[polygon] <= 2 || blame(self->overlay, polygon, polygon);
}

/* Records the active sides from `low` to before `high`, which all reach the corner. */
static void cut_borders(sweep *self, int low, int high, int corner)
{
    side *const *active = self->active.at;
    for (int i = low; i < high; i++) {
        const side *cut = active[i];
        const int other = cut->enters ? i - 1 : i + 1;
        const bool shared = other >= low && other < high && active[other]->first == cut->first;
        const int across = shared ? active[other]->polygon : -1;
        HD_PUSH(&self->overlay->borders[cut->polygon],
                cut->enters ? (hd_border){cut->first, corner, across}
                            : (hd_border){corner, cut->first, across});
    }
    for (int i = low; i < high; i++)
        active[i]->first = corner;
}

static int first_not_below(const side_list *active, const hd_point *point)
{
    int low = 0;
    for (int high = active->count; low < high;) {
        const int middle = low + (high - low) / 2;
        if (height_over(active->at[middle], point) > 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void replace_range(side_list *list, int low, int high, const side_list *others)
{
    const int count = list->count - (high - low) + others->count;
    HD_RESERVE(list, count + 1);
    memmove(list->at + low + others->count, list->at + high,
            (size_t)(list->count - high) * sizeof(side *));
    for (int i = 0; i < others->count; i++)
        list->at[low + i] = others->at[i];
    list->count = count;
}

/* `leaving` holds the sides that start at the corner. */
static bool pass_corner(sweep *self, int corner)
{
    const hd_point *point = self->overlay->corners.at[corner];
    side_list *active = &self->active, *leaving = &self->leaving;
    const int low = first_not_below(active, point);
    int high = low;
    for (; high < active->count && height_over(active->at[high], point) == 0; high++) {
        if (!count_end(self, active->at[high], corner))
            return false;
        if (active->at[high]->last != corner)
            HD_PUSH(leaving, active->at[high]);
    }
    for (int i = 0; i < leaving->count; i++)
        if (!count_end(self, leaving->at[i], corner))
            return false;
    cut_borders(self, low, high, corner);
    HD_SORT(leaving, compare_leaving);
    replace_range(active, low, high, leaving);
    for (int i = HD_MAX(low, 1); i <= low + leaving->count && i < active->count; i++)
        if (!fit_as_neighbours(self->overlay, active->at[i - 1], active->at[i]))
            return false;
    return active->count == 0 || active->at[0]->enters ||
           blame(self->overlay, active->at[0]->polygon, active->at[0]->polygon);
}

static bool sweep_sides(hd_overlay *overlay, sides *all)
{
    HD_SORT(all, compare_starts);
    sweep self = {.overlay = overlay,
                  .last_corner = hd_filled(overlay->polygon_count, -1),
                  .ends_there = HD_NEW(int, overlay->polygon_count)};
    bool ok = true;
    for (int corner = 0, next = 0; ok && corner < overlay->corners.count; corner++) {
        self.leaving.count = 0;
        for (; next < all->count && all->at[next].first == corner; next++)
            HD_PUSH(&self.leaving, &all->at[next]);
        ok = pass_corner(&self, corner);
    }
    HD_CLEAR(&self.active);
    HD_CLEAR(&self.leaving);
    free(self.last_corner);
    free(self.ends_there);
    return ok;
}

bool hd_overlay_build(hd_overlay *overlay, const hd_polygon *polygons, int count)
{
    *overlay = (hd_overlay){.borders = HD_NEW(hd_borders, count), .polygon_count = count};
    int *numbers = number_corners(overlay, polygons);
    sides all = {0};
    bool ok = true;
    for (int p = 0; ok && p < count; p++)
        ok = list_sides(&all, &polygons[p], numbers + all.count, p) || blame(overlay, p, p);
    ok = ok && sweep_sides(overlay, &all);
    HD_CLEAR(&all);
    free(numbers);
    return ok;
}

void hd_overlay_clear(hd_overlay *overlay)
{
    for (int p = 0; p < overlay->polygon_count; p++)
        HD_CLEAR(&overlay->borders[p]);
    free(overlay->borders);
    HD_CLEAR(&overlay->corners);
    *overlay = (hd_overlay){0};
}
