/* The formula of ports.c, with far larger rooms. An island is a group of unshared cells that touch
 * at least at corners; the outside counts as one such cell. The rest of the plane is a set of open
 * disks. Take each disk as one room, in which any colour may go anywhere. Its ports are the runs of
 * one colour along its shore, and links of different colours still cannot cross. If the island's
 * own colours cannot be connected even so, there is no painting. A solver sees that at once, where
 * with a room for each cell it would have to rule out every route in turn. */
#include "encode/paint/shores.h"

#include "base/map.h"
#include "base/partition.h"
#include "encode/cnf/witness.h"

enum { MOST_RUNS = 64 }; /* on a shore; the clauses grow with the fourth power */

typedef struct {
    int island, shore;
    int order;
    int side;  /* 4 * cell + side, of a shared cell that the run touches */
    int coast; /* the cell across that side */
} run;

struct hd_shores {
    const hd_grid *grid;
    hd_partition islands; /* the last element is the outside */
    hd_partition regions; /* cells of one colour that touch, or follow each other on a shore */
    HD_VECTOR(run) runs;  /* by island, then by shore, then along it */
    int next;
};

static void join_neighbours(hd_shores *shores, int cell)
{
    const hd_grid *grid = shores->grid;
    for (int side = 0; side < HD_SIDES; side++) {
        const int across = hd_grid_neighbour(grid, cell, side);
        if (across < 0) {
            hd_partition_join(&shores->islands, cell, hd_grid_size(grid));
            continue;
        }
        const int touching[] = {across, hd_grid_neighbour(grid, across, (side + 1) % HD_SIDES)};
        for (int k = 0; k < 2; k++)
            if (touching[k] >= 0 && !hd_cell_is_shared(grid->cells[touching[k]]))
                hd_partition_join(&shores->islands, cell, touching[k]);
        if (grid->cells[across] == grid->cells[cell])
            hd_partition_join(&shores->regions, cell, across);
    }
}

/* Whether the two cells have one colour, and so can be joined along the shore between them. */
static bool merge(hd_shores *shores, int one, int other)
{
    if (shores->grid->cells[one] != shores->grid->cells[other])
        return false;
    hd_partition_join(&shores->regions, one, other);
    return true;
}

static void walk_shore(hd_shores *shores, bool *seen, int start)
{
    const hd_grid *grid = shores->grid;
    const int first = shores->runs.count;
    for (int at = start; !seen[at];) {
        seen[at] = true;
        const int across = hd_grid_neighbour(grid, at / HD_SIDES, at % HD_SIDES);
        if (across >= 0 && hd_cell_is_shared(grid->cells[across])) {
            at = across * HD_SIDES + (at + 3) % HD_SIDES;
            continue;
        }
        if (across >= 0 && grid->cells[across] != HD_CELL_WHITE &&
            (shores->runs.count == first || !merge(shores, across, HD_LAST(&shores->runs).coast)))
            HD_PUSH(&shores->runs, (run){hd_partition_root(&shores->islands, across), start,
                                         shores->runs.count, at, across});
        at = at - at % HD_SIDES + (at + 1) % HD_SIDES;
    }
    if (shores->runs.count > first &&
        merge(shores, shores->runs.at[first].coast, HD_LAST(&shores->runs).coast))
        shores->runs.count--; /* a lone run goes too: it has nothing to be linked to */
}

static int compare_runs(const void *left, const void *right)
{
    const run *a = left, *b = right;
    return a->island != b->island ? a->island - b->island : a->order - b->order;
}

hd_shores *hd_shores_new(const hd_grid *grid, hd_budget *budget)
{
    const int size = hd_grid_size(grid);
    hd_shores *shores = HD_NEW(hd_shores, 1);
    *shores = (hd_shores){grid, hd_partition_new(size + 1), hd_partition_new(size), {0}, 0};
    for (int cell = 0; cell < size && !hd_grid_stops_at(cell, budget); cell++)
        if (!hd_cell_is_shared(grid->cells[cell]))
            join_neighbours(shores, cell);
    bool *seen = HD_NEW(bool, size *HD_SIDES);
    for (int at = 0; at < size * HD_SIDES && !hd_grid_stops_at(at, budget); at++)
        if (hd_cell_is_shared(grid->cells[at / HD_SIDES]))
            walk_shore(shores, seen, at);
    free(seen);
    if (!hd_budget_spent(budget))
        HD_SORT(&shores->runs, compare_runs);
    return shores;
}

void hd_shores_free(hd_shores *shores)
{
    hd_partition_clear(&shores->islands);
    hd_partition_clear(&shores->regions);
    HD_CLEAR(&shores->runs);
    free(shores);
}

static int colour_of(const hd_shores *shores, const run *stretch)
{
    return hd_paints_first(shores->grid->cells[stretch->coast]);
}

static int node_of(hd_paint_formula *formula, hd_map *nodes, hd_shores *shores, const run *stretch)
{
    const int region = hd_partition_root(&shores->regions, stretch->coast);
    hd_paint_network *network = &formula->networks[colour_of(shores, stretch)];
    if (hd_map_get(nodes, (uint64_t)region) < 0) {
        hd_map_put(nodes, (uint64_t)region, network->nodes.count);
        HD_PUSH(&network->nodes, (hd_paint_node){region, HD_WHOLE_CELL, 0, true, 0});
    }
    return hd_map_get(nodes, (uint64_t)region);
}

static void encode_shore(hd_paint_formula *formula, hd_map *nodes, hd_shores *shores,
                         const run *runs, int count)
{
    int links[MOST_RUNS][MOST_RUNS] = {{0}};
    for (int b = 0; b < count; b++) {
        const int colour = colour_of(shores, &runs[b]),
                  to = node_of(formula, nodes, shores, &runs[b]);
        for (int a = 0; a < b; a++) {
            const int from = node_of(formula, nodes, shores, &runs[a]);
            if (colour_of(shores, &runs[a]) != colour || from == to)
                continue;
            links[a][b] = hd_cnf_variables(&formula->cnf, 1);
            HD_NAME(&formula->cnf, links[a][b], "link", runs[a].side, runs[b].side);
            HD_PUSH(&formula->networks[colour].links, (hd_paint_link){from, to, links[a][b]});
        }
    }
    hd_cnf_witness(&formula->cnf, "cross", NULL, 0);
    for (int a = 0; a < count; a++)
        for (int c = a + 2; c < count; c++)
            for (int b = a + 1; b < c && links[a][c]; b++)
                for (int d = c + 1; d < count; d++)
                    if (links[b][d] && colour_of(shores, &runs[a]) != colour_of(shores, &runs[b]))
                        HD_CLAUSE(&formula->cnf, -links[a][c], -links[b][d]);
}

static int shore_length(const hd_shores *shores, int first)
{
    int end = first;
    while (end < shores->runs.count && shores->runs.at[end].shore == shores->runs.at[first].shore)
        end++;
    return end - first;
}

bool hd_encode_paint_island(hd_paint_formula *formula, hd_shores *shores)
{
    const run *runs = shores->runs.at;
    while (shores->next < shores->runs.count) {
        const int first = shores->next;
        int longest = 0;
        while (shores->next < shores->runs.count &&
               runs[shores->next].island == runs[first].island) {
            longest = HD_MAX(longest, shore_length(shores, shores->next));
            shores->next += shore_length(shores, shores->next);
        }
        if (longest < 4 || longest > MOST_RUNS) /* it takes four runs for links to cross */
            continue;
        hd_map nodes = {0};
        for (int at = first; at < shores->next; at += shore_length(shores, at))
            encode_shore(formula, &nodes, shores, runs + at, shore_length(shores, at));
        hd_map_clear(&nodes);
        return true;
    }
    return false;
}
