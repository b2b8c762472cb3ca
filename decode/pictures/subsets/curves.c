/* Each curve is tried in its roundest form first, and tested against every mark. If a set has no
 * form that passes, the whole layout is stretched, which gives all curves more room. Combs, which
 * need no luck, are the last resort and serve the large inputs. */
#include "decode/pictures/subsets/curves.h"

#include "base/map.h"
#include "decode/pictures/subsets/combs.h"
#include "decode/pictures/subsets/layout.h"
#include "decode/pictures/subsets/rim.h"
#include "decode/pictures/subsets/skeleton.h"

enum { MOST_SITES = 300, MOST_SETS = 300, MOST_INCIDENCES = 1200, MOST_STRETCHES = 8 };
enum { MOST_DISCS = 8000, MOST_DISC_PAIRS = 600000000 }; /* of one curve; of all attempts */
static const double ring_gap = 3.2, room = 2.5;

typedef struct {
    hd_sites *sites;
    const hd_lists *sets;
    double **radii; /* for each set and member */
    double disc_pairs;
} drawing;

static double **nest_rings(hd_sites *sites, const hd_lists *sets, const int *panels)
{
    for (int s = 0; s < sites->count; s++)
        sites->at[s].reach = HD_MARK_RADIUS + 1;
    hd_map rings = {0}; /* by panel and site, how many so far */
    double **radii = HD_NEW(double *, sets->count);
    for (int e = 0; e < sets->count; e++) {
        radii[e] = HD_NEW(double, sets->at[e].count);
        for (int i = 0; i < sets->at[e].count; i++) {
            hd_site *site = &sites->at[sets->at[e].at[i]];
            const uint64_t key = (uint64_t)panels[e] << 32 | (uint64_t)sets->at[e].at[i];
            const int ring = HD_MAX(hd_map_get(&rings, key), 0) + 1;
            hd_map_put(&rings, key, ring);
            radii[e][i] = HD_MARK_RADIUS + 1 + ring * ring_gap;
            site->reach = fmax(site->reach, radii[e][i]);
        }
    }
    hd_map_clear(&rings);
    return radii;
}

static bool find_curve(hd_path *curve, drawing *state, int set)
{
    static const struct {
        hd_skeleton_form skeleton;
        double ball;
    } forms[] = {{{INFINITY, false}, 26}, {{INFINITY, false}, 12}, {{INFINITY, false}, 5},
                 {{100, false}, 8},       {{0, false}, 12},        {{0, false}, 5},
                 {{INFINITY, true}, 12},  {{0, true}, 5}};
    const hd_ints *members = &state->sets->at[set];
    for (int i = 0; i < HD_LENGTH(forms) && state->disc_pairs < MOST_DISC_PAIRS; i++) {
        hd_discs discs =
            hd_subset_skeleton(state->sites, members, state->radii[set], forms[i].skeleton);
        if (discs.count <= MOST_DISCS) {
            *curve = hd_subset_rim(&discs, forms[i].ball);
            state->disc_pairs += (double)discs.count * discs.count;
        }
        HD_CLEAR(&discs);
        if (hd_sites_are_parted(state->sites, members, curve, room))
            return true;
        HD_CLEAR(curve);
    }
    return false;
}

static bool find_curves(hd_path *curves, drawing *state)
{
    const int count = state->sets->count;
    int hardest = 0; /* is tried first, so that a stretch that is too small fails early */
    for (int stretch = 0; stretch <= MOST_STRETCHES; stretch++) {
        int done = 0;
        while (done < count &&
               find_curve(&curves[(hardest + done) % count], state, (hardest + done) % count))
            done++;
        if (done == count)
            return true;
        hardest = (hardest + done) % count;
        for (int e = 0; e < count; e++)
            HD_CLEAR(&curves[e]);
        for (int s = 0; s < state->sites->count; s++)
            state->sites->at[s].at = hd_xy_scale(state->sites->at[s].at, 1.1 + 0.03 * stretch);
    }
    return false;
}

hd_path *hd_subset_curves(hd_sites *sites, const hd_lists *sets, const int *panels)
{
    drawing state = {sites, sets, nest_rings(sites, sets, panels), 0};
    hd_path *curves = HD_NEW(hd_path, sets->count);
    int incidences = 0;
    for (int e = 0; e < sets->count; e++)
        incidences += sets->at[e].count;
    const bool small =
        sites->count <= MOST_SITES && sets->count <= MOST_SETS && incidences <= MOST_INCIDENCES;
    if (small)
        hd_subset_layout(sites, sets);
    if (!small || !find_curves(curves, &state))
        hd_subset_combs(curves, sites, sets, state.radii);
    for (int e = 0; e < sets->count; e++)
        free(state.radii[e]);
    free(state.radii);
    return curves;
}
