/* Backtracking with forward checking. Each vertex has a set of spots that are still open to it. Two
 * placed vertices confine their track to a line, and close the spots between them to all that are
 * not in their hyperedge. Few lines of a small grid hold many spots, so most branches end early.
 * The next vertex is one with few spots, on tracks that have often failed. */
#include "solvers/segments/lattice.h"

#include "base/plane/grid_layout.h"
#include "base/set.h"

#include <math.h>
#include <string.h>

enum { ROW = HD_LATTICE_MOST_SIDE, SPOTS = ROW * ROW, WORDS = SPOTS / 64, FIRST_PLACEMENTS = 2000 };
static const double UNTOUCHED_TRACK = 0.3; /* its pull on a vertex, if no member is placed */

/* Spot ROW * y + x is the point (x, y). */
typedef struct {
    hd_word words[WORDS];
} spots;

/* By size: the spots whose line with a given one has at least so many spots. */
typedef spots partner_table[ROW + 1];

typedef struct {
    hd_lattice_search *search;
    int side, count;
    int *spot;               /* by vertex, or -1 */
    int *placed_on;          /* by track: how many of its members */
    partner_table *partners; /* by spot */
    double placements_left;
    hd_budget *budget;
} board;

static int count_spots(const spots *set)
{
    return hd_set_count(set->words, WORDS);
}

/* Keeps the spots that are in `other`, or else those that are not. False if none is left. */
static bool restrict_spots(spots *set, const spots *other, bool inside)
{
    hd_word any = 0;
    for (int w = 0; w < WORDS; w++)
        any |= set->words[w] &= inside ? other->words[w] : ~other->words[w];
    return any;
}

/* The shortest step of the grid that leads from a towards b. */
static hd_grid_point stride(int a, int b)
{
    const int x = b % ROW - a % ROW, y = b / ROW - a / ROW;
    const int steps = (int)n_gcd((ulong)abs(x), (ulong)abs(y));
    return (hd_grid_point){x / steps, y / steps};
}

static spots line_through(int side, int a, int b)
{
    const hd_grid_point step = stride(a, b);
    spots line = {0};
    for (int sign = -1; sign <= 1; sign += 2)
        for (int x = a % ROW, y = a / ROW; x >= 0 && x < side && y >= 0 && y < side;
             x += sign * step.x, y += sign * step.y)
            hd_set_add(line.words, ROW * y + x);
    return line;
}

static void add_spots_between(spots *set, int a, int b)
{
    const hd_grid_point step = stride(a, b);
    for (int spot = a + ROW * step.y + step.x; spot != b; spot += ROW * step.y + step.x)
        hd_set_add(set->words, spot);
}

static bool is_on_board(const board *b, int spot)
{
    return spot % ROW < b->side && spot / ROW < b->side;
}

static void find_partners(board *b)
{
    for (int spot = 0; spot < SPOTS; spot++)
        for (int other = 0; other < spot && is_on_board(b, spot); other++) {
            if (!is_on_board(b, other))
                continue;
            const spots line = line_through(b->side, spot, other);
            for (int size = count_spots(&line); size >= 2; size--) {
                hd_set_add(b->partners[spot][size].words, other);
                hd_set_add(b->partners[other][size].words, spot);
            }
        }
    b->search->work += 10 * pow(b->side, 4);
}

/* The vertex is the first or second of the track to be placed. */
static bool keep_straight(spots *open, const board *b, int track, int vertex)
{
    const hd_ints *members = &b->search->tracks->at[track].members;
    spots allowed = b->partners[b->spot[vertex]][members->count];
    for (int i = 0; i < members->count; i++)
        if (members->at[i] != vertex && b->spot[members->at[i]] >= 0)
            allowed = line_through(b->side, b->spot[vertex], b->spot[members->at[i]]);
    for (int i = 0; i < members->count; i++)
        if (b->spot[members->at[i]] < 0 && !restrict_spots(&open[members->at[i]], &allowed, true))
            return false;
    return true;
}

static bool keep_strangers_off(spots *open, const board *b, const hd_ints *members, int vertex)
{
    spots covered = {0};
    for (int i = 0; i < members->count; i++)
        if (members->at[i] != vertex && b->spot[members->at[i]] >= 0)
            add_spots_between(&covered, b->spot[vertex], b->spot[members->at[i]]);
    if (count_spots(&covered) == 0)
        return true;
    for (int v = 0, next = 0; v < b->count; v++)
        if (next < members->count && members->at[next] == v)
            next++;
        else if (!restrict_spots(&open[v], &covered, false))
            return false;
    return true;
}

/* Draws the consequences of the vertex's spot. False if some vertex is left without one. */
static bool propagate(spots *open, const board *b, int vertex)
{
    hd_lattice_search *search = b->search;
    open[vertex] = (spots){0};
    hd_set_add(open[vertex].words, b->spot[vertex]);
    for (int v = 0; v < b->count; v++)
        if (b->spot[v] < 0 && !restrict_spots(&open[v], &open[vertex], false))
            return false;
    int failed = -1;
    const hd_ints *through = &search->tracks->through.at[vertex];
    for (int i = 0; i < through->count && failed < 0; i++)
        if (b->placed_on[through->at[i]] <= 2 && !keep_straight(open, b, through->at[i], vertex))
            failed = through->at[i];
    const hd_ints *edges = &search->edges_of.at[vertex];
    for (int i = 0; i < edges->count && failed < 0; i++)
        if (!keep_strangers_off(open, b, &search->hyperedges.at[edges->at[i]], vertex))
            failed = search->track_of.at[edges->at[i]];
    if (failed >= 0)
        search->failures[failed]++;
    return failed < 0;
}

/* How much placing the vertex would tell about the others. */
static double pull_on(const board *b, int vertex)
{
    const hd_tracks *tracks = b->search->tracks;
    double pull = 0.01;
    for (int i = 0; i < tracks->through.at[vertex].count; i++) {
        const int track = tracks->through.at[vertex].at[i], placed = b->placed_on[track];
        if (placed < 2)
            pull += b->search->failures[track] * (tracks->at[track].members.count - 2) *
                    (placed ? 1 : UNTOUCHED_TRACK);
    }
    return pull;
}

static int choose_vertex(const board *b, const spots *open)
{
    int best = -1;
    double least = INFINITY;
    for (int v = 0; v < b->count; v++) {
        if (b->spot[v] >= 0)
            continue;
        const int choices = count_spots(&open[v]);
        if (choices == 1)
            return v;
        const double cost = choices / pull_on(b, v);
        if (cost < least)
            best = v;
        least = fmin(least, cost);
    }
    return best;
}

/* By the symmetries of the square, an eighth of it is enough for the first vertex. */
static int list_spots(int *list, const board *b, const spots *set, bool first)
{
    int count = 0;
    HD_SET_EACH(spot, set->words, WORDS)
        if (!first || (spot % ROW <= spot / ROW && 2 * (spot / ROW) < b->side))
            list[count++] = spot;
    hd_random_shuffle(&b->search->random, list, count);
    return count;
}

static void count_placed(board *b, int vertex, int change)
{
    const hd_ints *through = &b->search->tracks->through.at[vertex];
    for (int i = 0; i < through->count; i++)
        b->placed_on[through->at[i]] += change;
}

/* `open` has a set for each vertex, and then room for those of all deeper levels. */
static hd_answer place_rest(board *b, spots *open, int placed)
{
    if (placed == b->count)
        return HD_YES;
    int list[SPOTS];
    const int vertex = choose_vertex(b, open);
    const int choices = list_spots(list, b, &open[vertex], placed == 0);
    spots *next = open + b->count;
    hd_answer answer = HD_NO;
    count_placed(b, vertex, 1);
    for (int i = 0; i < choices && answer == HD_NO; i++) {
        if (--b->placements_left < 0 || hd_budget_spent(b->budget))
            return HD_UNKNOWN;
        b->search->work += 100 + 6 * b->count;
        b->spot[vertex] = list[i];
        memcpy(next, open, (size_t)b->count * sizeof *open);
        if (propagate(next, b, vertex))
            answer = place_rest(b, next, placed + 1);
    }
    if (answer == HD_NO) {
        count_placed(b, vertex, -1);
        b->spot[vertex] = -1;
    }
    return answer;
}

/* The smaller grids get more of the effort. 0 if none is left. */
static int choose_side(const hd_lattice_search *search)
{
    int best = 0;
    double least = INFINITY;
    for (int side = 2, rank = 0; side <= HD_LATTICE_MOST_SIDE; side++) {
        rank += isfinite(search->tried[side]);
        const double due = (search->tried[side] + FIRST_PLACEMENTS) * HD_MAX(rank * rank, 1);
        if (due < least)
            best = side;
        least = fmin(least, due);
    }
    return best;
}

void hd_lattice_search_init(hd_lattice_search *search, const hd_tracks *tracks, int seed)
{
    *search = (hd_lattice_search){.tracks = tracks,
                                  .edges_of = hd_lists_new(tracks->vertex_count),
                                  .failures = HD_NEW(double, tracks->count),
                                  .random = {hd_mix((uint64_t)seed)}};
    int longest = 0;
    for (int t = 0; t < tracks->count; t++) {
        const hd_track *track = &tracks->at[t];
        search->failures[t] = 1;
        longest = HD_MAX(longest, track->members.count);
        for (int e = 0; e < track->intervals.count; e++) {
            hd_ints members = {0};
            for (int i = 0; i < track->intervals.at[e].count; i++) {
                HD_PUSH(&members, track->members.at[track->intervals.at[e].at[i]]);
                HD_PUSH(&search->edges_of.at[HD_LAST(&members)], search->hyperedges.count);
            }
            HD_PUSH(&search->hyperedges, members);
            HD_PUSH(&search->track_of, t);
        }
    }
    for (int side = 0; side <= HD_LATTICE_MOST_SIDE; side++)
        if (side < longest || side * side < tracks->vertex_count)
            search->tried[side] = INFINITY;
    search->work = choose_side(search) ? 0 : INFINITY;
}

void hd_lattice_search_clear(hd_lattice_search *search)
{
    hd_lists_clear(&search->hyperedges);
    hd_lists_clear(&search->edges_of);
    HD_CLEAR(&search->track_of);
    free(search->failures);
}

hd_real_point *hd_lattice_search_step(hd_lattice_search *search, hd_budget *budget)
{
    const int side = choose_side(search), count = search->tracks->vertex_count;
    const double placements = FIRST_PLACEMENTS + search->tried[side] / 2;
    board b = {.search = search,
               .side = side,
               .count = count,
               .spot = hd_filled(count, -1),
               .placed_on = HD_NEW(int, search->tracks->count),
               .partners = HD_NEW(partner_table, SPOTS),
               .placements_left = placements,
               .budget = budget};
    find_partners(&b);
    spots *open = HD_NEW(spots, (count + 1) * count);
    for (int spot = 0; spot < SPOTS; spot++)
        for (int v = 0; v < count && is_on_board(&b, spot); v++)
            hd_set_add(open[v].words, spot);
    const hd_answer answer = place_rest(&b, open, 0);
    search->tried[side] += placements;
    for (int smaller = 0; smaller <= side && answer == HD_NO; smaller++)
        search->tried[smaller] = INFINITY;
    if (!choose_side(search))
        search->work = INFINITY;
    hd_real_point *points = answer == HD_YES ? hd_real_points_new(count) : NULL;
    for (int v = 0; points && v < count; v++)
        hd_real_point_set_si(&points[v], b.spot[v] % ROW, b.spot[v] / ROW);
    free(open);
    free(b.spot);
    free(b.placed_on);
    free(b.partners);
    return points;
}
