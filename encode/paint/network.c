/* A colour is connected exactly when a link leaves each set of nodes that has some of the colour
 * inside and some outside. There are exponentially many sets, so a cut is added only once a model
 * violates it. */
#include "encode/paint/network.h"

#include "base/partition.h"
#include "encode/cnf/witness.h"

void hd_paint_formula_clear(hd_paint_formula *formula)
{
    hd_cnf_clear(&formula->cnf);
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++) {
        HD_CLEAR(&formula->networks[colour].nodes);
        HD_CLEAR(&formula->networks[colour].links);
    }
}

static bool is_on(const bool *model, int literal)
{
    return !model || literal == 0 || hd_model_holds(model, literal);
}

int *hd_network_parts(const hd_paint_network *network, const bool *model)
{
    hd_partition joined = hd_partition_new(network->nodes.count);
    for (int i = 0; i < network->links.count; i++)
        if (is_on(model, network->links.at[i].literal))
            hd_partition_join(&joined, network->links.at[i].from, network->links.at[i].to);
    int *parts = HD_NEW(int, network->nodes.count);
    for (int node = 0; node < network->nodes.count; node++)
        parts[node] =
            is_on(model, network->nodes.at[node].present) ? hd_partition_root(&joined, node) : -1;
    hd_partition_clear(&joined);
    return parts;
}

static int end_of_cell(const hd_paint_network *network, int first)
{
    int end = first;
    while (end < network->nodes.count &&
           network->nodes.at[end].cell == network->nodes.at[first].cell)
        end++;
    return end;
}

int hd_network_main_part(const hd_paint_network *network, const int *parts)
{
    int *cells_reached = HD_NEW(int, network->nodes.count), needed = 0, found = -1;
    for (int first = 0, end; first < network->nodes.count; first = end) {
        end = end_of_cell(network, first);
        if (!network->nodes.at[first].needed)
            continue;
        for (int node = first; node < end; node++)
            if (parts[node] >= 0 && cells_reached[parts[node]] == needed)
                cells_reached[parts[node]]++;
        needed++;
    }
    for (int part = 0; part < network->nodes.count && needed > 0; part++)
        found = cells_reached[part] == needed ? part : found;
    free(cells_reached);
    return found;
}

/* Where a cell has the colour in one part only, its absent nodes join that part, which makes the
 * cut short. If the cell needs the colour, it is then an anchor: proof that the part's set holds
 * some. Returns a new array with an anchor's first node for each part, or -1. */
static int *round_off(int *parts, const hd_paint_network *network)
{
    int *anchors = hd_filled(network->nodes.count, -1);
    for (int first = 0, end; first < network->nodes.count; first = end) {
        end = end_of_cell(network, first);
        int part = -1;
        bool only = true;
        for (int node = first; node < end; node++) {
            only &= parts[node] < 0 || part < 0 || parts[node] == part;
            part = HD_MAX(part, parts[node]);
        }
        for (int node = first; only && node < end; node++)
            parts[node] = part;
        if (only && part >= 0 && network->nodes.at[first].needed)
            anchors[part] = first;
    }
    return anchors;
}

/* For each part, the literals of the links that leave it, and of its roots. */
static hd_lists ways_out(const hd_paint_network *network, const int *parts)
{
    hd_lists ways = hd_lists_new(network->nodes.count);
    for (int i = 0; i < network->links.count; i++) {
        const hd_paint_link link = network->links.at[i];
        const int ends[] = {parts[link.from], parts[link.to]};
        for (int k = 0; k < 2 && ends[0] != ends[1]; k++)
            if (ends[k] >= 0)
                HD_PUSH(&ways.at[ends[k]], link.literal);
    }
    for (int node = 0; node < network->nodes.count; node++)
        if (parts[node] >= 0 && network->nodes.at[node].root)
            HD_PUSH(&ways.at[parts[node]], network->nodes.at[node].root);
    return ways;
}

/* What shows that a part holds the colour: an anchor, or else the presence of the naming node. */
static hd_paint_node sign_of(const hd_paint_network *network, const int *anchors, int part)
{
    if (anchors[part] < 0)
        return network->nodes.at[part];
    return (hd_paint_node){.cell = network->nodes.at[anchors[part]].cell, .slot = HD_WHOLE_CELL};
}

static void add_cut(hd_paint_formula *formula, int colour, hd_paint_node inside,
                    hd_paint_node outside, const hd_ints *ways)
{
    hd_cnf *cnf = &formula->cnf;
    if (formula->counts_polygons)
        HD_WITNESS(cnf, "rooted", colour, inside.cell, inside.slot);
    else
        HD_WITNESS(cnf, "cut", colour, inside.cell, inside.slot, outside.cell, outside.slot);
    if (inside.present)
        hd_cnf_literal(cnf, -inside.present);
    if (outside.present)
        hd_cnf_literal(cnf, -outside.present);
    hd_cnf_clause(cnf, ways->at, ways->count);
}

/* Another part, anchored if any is. */
static int other_part(const hd_ints *names, const int *anchors, int part)
{
    int other = -1;
    for (int i = 0; i < names->count && (other < 0 || anchors[other] < 0); i++)
        other = names->at[i] != part ? names->at[i] : other;
    return other;
}

static bool any_holds(const bool *model, const hd_ints *literals)
{
    for (int i = 0; i < literals->count; i++)
        if (is_on(model, literals->at[i]))
            return true;
    return false;
}

static void cut_parts(hd_paint_formula *formula, int colour, int *parts, const bool *model)
{
    const hd_paint_network *network = &formula->networks[colour];
    hd_ints names = {0};
    for (int node = 0; node < network->nodes.count; node++)
        if (parts[node] == node)
            HD_PUSH(&names, node);
    int *anchors = round_off(parts, network);
    hd_lists ways = ways_out(network, parts);
    for (int i = 0; i < names.count; i++) {
        const int part = names.at[i];
        if (any_holds(model, &ways.at[part]))
            continue;
        const hd_paint_node inside = sign_of(network, anchors, part);
        const hd_paint_node outside =
            formula->counts_polygons ? (hd_paint_node){0}
                                     : sign_of(network, anchors, other_part(&names, anchors, part));
        add_cut(formula, colour, inside, outside, &ways.at[part]);
    }
    hd_lists_clear(&ways);
    HD_CLEAR(&names);
    free(anchors);
}

static bool has_needed_node(const hd_paint_network *network)
{
    for (int node = 0; node < network->nodes.count; node++)
        if (network->nodes.at[node].needed)
            return true;
    return false;
}

bool hd_encode_paint_cuts(hd_paint_formula *formula, const bool *model)
{
    const int before = formula->cnf.clause_count;
    for (int colour = 0; colour < HD_PAINT_COLOURS; colour++) {
        const hd_paint_network *network = &formula->networks[colour];
        int *parts = hd_network_parts(network, model);
        /* Parts beside a main one are left out of the painting, and so do no harm. */
        if (has_needed_node(network) &&
            (formula->counts_polygons || hd_network_main_part(network, parts) < 0))
            cut_parts(formula, colour, parts, model);
        free(parts);
    }
    return formula->cnf.clause_count > before || formula->cnf.too_large;
}
