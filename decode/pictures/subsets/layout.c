/* Simulated annealing from a layout of least stress. A convex curve is the easiest to follow, so
 * the main cost is a stranger in or near a set's hull. Stress and the hulls' lengths keep the
 * picture even and small. Nothing here has to succeed: the curves bend round what remains. */
#include "decode/pictures/subsets/layout.h"

#include "decode/pictures/subsets/spread.h"

#include <string.h>

/* Work is counted in tests of a site against a hull or another site. */
enum { MOST_WORK = 12000000, MOVES_A_SITE = 700, MOST_STARTS = 4 };
static const double least_gap = 7;

/* The points p with dot(normal, p) <= offset. */
typedef struct {
    hd_xy normal;
    double offset;
} half_plane;

typedef struct {
    HD_VECTOR(half_plane) sides;
    hd_box box;
    double length;
    double padding; /* about how far outside the hull the curve will run */
} hull;

typedef struct {
    hd_sites *sites;
    const hd_lists *sets;
    hd_lists sets_at;
    bool *holds; /* a row for each set */
    hull *hulls;
    double *wanted;
    double unit;
    hd_path ends, corners; /* scratch */
    hd_random random;
    long work;
} layout;

static int by_position(const void *left, const void *right)
{
    const hd_xy *a = left, *b = right;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

/* Andrew's monotone chain; the first corner is repeated at the end. */
static void find_corners(hd_path *corners, hd_path *points)
{
    HD_SORT(points, by_position);
    corners->count = 0;
    for (int i = 0, kept = 1; i < 2 * points->count - 1; i++) {
        if (i == points->count)
            kept = corners->count;
        const hd_xy next = points->at[i < points->count ? i : 2 * points->count - 2 - i];
        while (corners->count > kept &&
               hd_xy_cross(hd_xy_sub(HD_LAST(corners), corners->at[corners->count - 2]),
                           hd_xy_sub(next, HD_LAST(corners))) <= 0)
            corners->count--;
        HD_PUSH(corners, next);
    }
}

static void update_hull(layout *state, int set)
{
    const hd_ints *members = &state->sets->at[set];
    hull *shape = &state->hulls[set];
    state->ends.count = 0;
    for (int i = 0; i < members->count; i++) {
        const hd_site *site = &state->sites->at[members->at[i]];
        HD_PUSH(&state->ends, hd_site_end(site, -1));
        if (site->half > 0)
            HD_PUSH(&state->ends, hd_site_end(site, 1));
    }
    find_corners(&state->corners, &state->ends);
    state->work += 8 * state->ends.count;
    shape->sides.count = 0;
    shape->length = 0;
    shape->box = (hd_box){state->corners.at[0], state->corners.at[0]};
    for (int k = 1; k < state->corners.count; k++) {
        const hd_xy corner = state->corners.at[k];
        const hd_xy side = hd_xy_sub(state->corners.at[k - 1], corner);
        const hd_xy normal = hd_xy_unit(hd_xy_normal(side));
        HD_PUSH(&shape->sides, (half_plane){normal, hd_xy_dot(normal, corner)});
        shape->length += hd_xy_length(side);
        hd_box_cover(&shape->box, corner, 0);
    }
}

static double intrusion(const layout *state, int set, int stranger)
{
    if (state->holds[set * state->sites->count + stranger])
        return 0;
    const hull *shape = &state->hulls[set];
    const hd_site *site = &state->sites->at[stranger];
    const double needed = shape->padding + site->reach + 4;
    const hd_xy before = hd_xy_sub(shape->box.low, site->at);
    const hd_xy after = hd_xy_sub(site->at, shape->box.high);
    double apart = HD_MAX(HD_MAX(before.x, after.x) - site->half, HD_MAX(before.y, after.y));
    for (int k = 0; k < shape->sides.count && apart < needed; k++) {
        const half_plane side = shape->sides.at[k];
        const double beyond =
            hd_xy_dot(side.normal, site->at) - fabs(side.normal.x) * site->half - side.offset;
        apart = HD_MAX(apart, beyond);
    }
    const double depth = 1 - apart / needed;
    return depth <= 0 ? 0 : depth < 1 ? 1.6 * depth : 1.3 + 0.3 * depth;
}

static double set_cost(layout *state, int set)
{
    double cost = 0.2 / sqrt(state->sets->count) * state->hulls[set].length / state->unit;
    for (int s = 0; s < state->sites->count; s++)
        cost += intrusion(state, set, s);
    state->work += state->sites->count;
    return cost;
}

/* Stress and overlap with every other site, and a pull towards a landscape page. */
static double pair_cost(layout *state, int s)
{
    const int n = state->sites->count;
    const hd_site *site = &state->sites->at[s];
    const hd_xy at = hd_xy_scale(site->at, 1 / state->unit);
    double cost = (0.04 * at.x * at.x + 0.12 * at.y * at.y) / sqrt(n);
    for (int t = 0; t < n; t++) {
        if (t == s)
            continue;
        const hd_site *other = &state->sites->at[t];
        const double distance = hd_xy_distance(site->at, other->at);
        const double strain = distance / (state->unit * state->wanted[s * n + t]) - 1;
        const double missing = least_gap - hd_site_gap(site, other);
        cost += strain * strain * 1.2 / sqrt(n) + 0.25 * HD_MAX(missing, 0);
    }
    state->work += n;
    return cost;
}

/* All terms that depend on where the site is. */
static double site_cost(layout *state, int s)
{
    double cost = pair_cost(state, s);
    for (int e = 0; e < state->sets->count; e++)
        cost += intrusion(state, e, s);
    state->work += state->sets->count;
    for (int i = 0; i < state->sets_at.at[s].count; i++)
        cost += set_cost(state, state->sets_at.at[s].at[i]);
    return cost;
}

/* Returns the change of cost. */
static double move(layout *state, int s, hd_xy to, bool measured)
{
    const double before = measured ? site_cost(state, s) : 0;
    state->sites->at[s].at = to;
    for (int i = 0; i < state->sets_at.at[s].count; i++)
        update_hull(state, state->sets_at.at[s].at[i]);
    return measured ? site_cost(state, s) - before : 0;
}

static void try_move(layout *state, double progress)
{
    hd_random *random = &state->random;
    const int s = hd_random_below(random, state->sites->count);
    const int t = hd_random_below(random, state->sites->count);
    const hd_xy from = state->sites->at[s].at, other = state->sites->at[t].at;
    const double temperature = 0.35 * pow(0.004, progress);
    const double allowed = -temperature * log(1 - hd_random_unit(random));
    if (progress < 0.6 && hd_random_below(random, 5) == 0) {
        const double halfway = move(state, s, other, true);
        if (halfway + move(state, t, from, true) > allowed) {
            move(state, t, other, false);
            move(state, s, from, false);
        }
        return;
    }
    const double longest = 2 * state->unit * pow(0.04, progress);
    const double length = longest * pow(hd_random_unit(random), 2);
    const double angle = 2 * M_PI * hd_random_unit(random);
    const hd_xy to = {from.x + length * cos(angle), from.y + length * sin(angle)};
    if (move(state, s, to, true) > allowed)
        move(state, s, from, false);
}

/* Returns the cost of the layout that it ends with. */
static double anneal(layout *state, long most_work)
{
    hd_subset_spread(state->sites, state->wanted, state->unit, &state->random);
    hd_subset_separate(state->sites, least_gap);
    for (int e = 0; e < state->sets->count; e++)
        update_hull(state, e);
    const long start = state->work;
    const double moves = MOVES_A_SITE * state->sites->count;
    double progress = 0;
    for (int done = 1; progress < 1; done++) {
        try_move(state, progress);
        progress = fmax(done / moves, (double)(state->work - start) / (double)most_work);
    }
    double cost = 0;
    for (int e = 0; e < state->sets->count; e++)
        cost += set_cost(state, e);
    for (int s = 0; s < state->sites->count; s++)
        cost += pair_cost(state, s) / 2;
    return cost;
}

static layout start_layout(hd_sites *sites, const hd_lists *sets)
{
    const int n = sites->count;
    layout state = {.sites = sites,
                    .sets = sets,
                    .sets_at = hd_lists_new(n),
                    .holds = HD_NEW(bool, sets->count *n),
                    .hulls = HD_NEW(hull, sets->count),
                    .wanted = hd_subset_distances(n, sets)};
    for (int e = 0; e < sets->count; e++)
        for (int i = 0; i < sets->at[e].count; i++) {
            const int s = sets->at[e].at[i];
            HD_PUSH(&state.sets_at.at[s], e);
            state.holds[e * n + s] = true;
            state.hulls[e].padding += sites->at[s].reach / sets->at[e].count;
        }
    /* The more sets meet at a site, the more room they need to part again. */
    for (int s = 0; s < n; s++) {
        const double spacing = 2.4 + 0.55 * HD_MIN(state.sets_at.at[s].count, 4);
        state.unit += (spacing * sites->at[s].reach + sites->at[s].half + 2) / n;
    }
    return state;
}

static void clear_layout(layout *state)
{
    for (int e = 0; e < state->sets->count; e++)
        HD_CLEAR(&state->hulls[e].sides);
    hd_lists_clear(&state->sets_at);
    free(state->holds);
    free(state->hulls);
    free(state->wanted);
    HD_CLEAR(&state->ends);
    HD_CLEAR(&state->corners);
}

void hd_subset_layout(hd_sites *sites, const hd_lists *sets)
{
    if (sites->count < 2)
        return;
    layout state = start_layout(sites, sets);
    const size_t size = (size_t)sites->count * sizeof(hd_site);
    hd_site *best = HD_COPY(hd_site, sites->at, sites->count);
    double least = INFINITY;
    for (int start = 0; start < MOST_STARTS && state.work < MOST_WORK; start++) {
        const double cost = anneal(&state, MOST_WORK);
        if (cost < least) {
            least = cost;
            memcpy(best, sites->at, size);
        }
    }
    memcpy(sites->at, best, size);
    hd_subset_separate(sites, least_gap / 2);
    free(best);
    clear_layout(&state);
}
