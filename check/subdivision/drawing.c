#include "check/subdivision/drawing.h"

#include "base/partition.h"
#include "base/plane/overlay.h"

typedef struct {
    hd_overlay overlay;
    int *place;       /* of each face in the region at hand, or -1 */
    int *next_corner; /* on that region's rim, or -1 */
} judge;

static bool lies_in_region(const judge *self, int face)
{
    return face >= 0 && self->place[face] >= 0;
}

/* The region's connected pieces. */
static hd_lists pieces_of(const judge *self, const hd_ints *region)
{
    hd_partition parts = hd_partition_new(region->count);
    for (int i = 0; i < region->count; i++) {
        const hd_borders *borders = &self->overlay.borders[region->at[i]];
        for (int b = 0; b < borders->count; b++)
            if (lies_in_region(self, borders->at[b].across))
                hd_partition_join(&parts, i, self->place[borders->at[b].across]);
    }
    hd_lists pieces = hd_lists_new(parts.classes);
    int *number = hd_filled(region->count, -1);
    for (int i = 0, count = 0; i < region->count; i++) {
        const int root = hd_partition_root(&parts, i);
        if (number[root] < 0)
            number[root] = count++;
        HD_PUSH(&pieces.at[number[root]], region->at[i]);
    }
    free(number);
    hd_partition_clear(&parts);
    return pieces;
}

/* Whether the rim is one closed curve that passes no point twice. */
static bool is_disk(const judge *self, const hd_ints *region)
{
    hd_ints starts = {0};
    bool touches_itself = false;
    for (int i = 0; i < region->count; i++) {
        const hd_borders *borders = &self->overlay.borders[region->at[i]];
        for (int b = 0; b < borders->count; b++) {
            const hd_border border = borders->at[b];
            if (lies_in_region(self, border.across))
                continue;
            touches_itself = touches_itself || self->next_corner[border.from] >= 0;
            self->next_corner[border.from] = border.to;
            HD_PUSH(&starts, border.from);
        }
    }
    int length = 0;
    for (int corner = starts.count ? starts.at[0] : -1; corner >= 0; length++) {
        const int next = self->next_corner[corner];
        self->next_corner[corner] = -1;
        corner = next == starts.at[0] ? -1 : next;
    }
    const bool disk = !touches_itself && length == starts.count;
    for (int i = 0; i < starts.count; i++)
        self->next_corner[starts.at[i]] = -1;
    HD_CLEAR(&starts);
    return disk;
}

/* What is wrong with a region, or NULL. It may be in pieces if they are to be counted. */
static const char *region_fault(int *count, const judge *self, const hd_ints *region, bool simple)
{
    for (int i = 0; i < region->count; i++)
        self->place[region->at[i]] = i;
    hd_lists pieces = pieces_of(self, region);
    const char *fault = !count && pieces.count > 1 ? "is not connected" : NULL;
    for (int i = 0; simple && !fault && i < pieces.count; i++)
        if (!is_disk(self, &pieces.at[i]))
            fault = pieces.count > 1 ? "has a piece that is not bounded by one simple closed curve"
                                     : "is not bounded by one simple closed curve";
    if (count)
        *count = pieces.count;
    hd_lists_clear(&pieces);
    for (int i = 0; i < region->count; i++)
        self->place[region->at[i]] = -1;
    return fault;
}

static bool check_regions(int *pieces, const judge *self, const hd_hypergraph *hypergraph,
                          hd_regions asked, hd_error *why)
{
    for (int e = 0; e < hypergraph->edges.count; e++) {
        const char *fault =
            region_fault(pieces ? &pieces[e] : NULL, self, &hypergraph->edges.at[e].members,
                         asked >= HD_REGIONS_SIMPLE);
        if (!fault)
            continue;
        char *label = hd_hyperedge_label(hypergraph, e);
        hd_refuse(why, "the region of %s %s", label, fault);
        free(label);
        return false;
    }
    if (asked < HD_REGIONS_COMPACT)
        return true;
    hd_ints all = {0};
    for (int v = 0; v < hd_vertex_count(hypergraph); v++)
        HD_PUSH(&all, v);
    const char *fault = region_fault(NULL, self, &all, true);
    HD_CLEAR(&all);
    return !fault || hd_refuse(why, "the union of all faces %s, so it is not compact", fault);
}

/* A simple polygon is convex unless it turns both ways. */
static bool is_convex(const hd_polygon *ring)
{
    bool turns[3] = {false};
    for (int i = 0; i < ring->count; i++)
        turns[1 + hd_point_turn(&ring->at[i], &ring->at[(i + 1) % ring->count],
                                &ring->at[(i + 2) % ring->count])] = true;
    return !(turns[0] && turns[2]);
}

static bool check_faces(hd_overlay *overlay, const hd_faces *faces, const hd_hypergraph *hypergraph,
                        bool convex, hd_error *why)
{
    if (faces->count != hd_vertex_count(hypergraph))
        return hd_refuse(why, "there are %d faces for %d vertices", faces->count,
                         hd_vertex_count(hypergraph));
    for (int v = 0; v < faces->count; v++)
        if (faces->at[v].count == 0)
            return hd_refuse(why, "\"%s\" has no face", hd_vertex_name(hypergraph, v));
    if (!hd_overlay_build(overlay, faces->at, faces->count)) {
        const char *first = hd_vertex_name(hypergraph, overlay->culprits[0]);
        if (overlay->culprits[0] == overlay->culprits[1])
            return hd_refuse(why, "the face of \"%s\" is not a simple polygon", first);
        return hd_refuse(why, "the faces of \"%s\" and \"%s\" overlap", first,
                         hd_vertex_name(hypergraph, overlay->culprits[1]));
    }
    for (int v = 0; convex && v < faces->count; v++)
        if (!is_convex(&faces->at[v]))
            return hd_refuse(why, "the face of \"%s\" is not convex",
                             hd_vertex_name(hypergraph, v));
    return true;
}

bool hd_check_subdivision(int *pieces, const hd_faces *faces, const hd_hypergraph *hypergraph,
                          hd_regions asked, bool convex, hd_error *why)
{
    judge self = {0};
    bool ok = check_faces(&self.overlay, faces, hypergraph, convex, why);
    if (ok) {
        self.place = hd_filled(faces->count, -1);
        self.next_corner = hd_filled(self.overlay.corners.count, -1);
        ok = check_regions(pieces, &self, hypergraph, asked, why);
    }
    free(self.place);
    free(self.next_corner);
    hd_overlay_clear(&self.overlay);
    return ok;
}
