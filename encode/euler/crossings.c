#include "encode/euler/crossings.h"

enum { MOST_ARCS = 4000000 };

static void add_crossing(hd_crossings *crossings, hd_corner corner)
{
    const hd_cluster *cluster = crossings->cluster;
    for (int i = 0; i < 4; i++) {
        HD_PUSH(&crossings->rings.at[corner.face], crossings->corners.count);
        if (hd_face_is_in(cluster, corner.face, corner.to))
            HD_PUSH(&crossings->rings.at[cluster->faces.count + corner.to],
                    crossings->corners.count);
        HD_PUSH(&crossings->corners, corner);
        corner =
            (hd_corner){hd_face_beyond(cluster, corner.face, corner.from), corner.to, corner.from};
    }
}

static void add_arcs(hd_crossings *crossings, int start)
{
    const hd_corner corner = crossings->corners.at[start];
    if (!hd_face_is_in(crossings->cluster, corner.face, corner.to))
        return;
    const hd_ints *ring = &crossings->rings.at[corner.face];
    for (int i = 0; i < ring->count; i++) {
        const int end = ring->at[i];
        if (crossings->corners.at[end].from != corner.to)
            continue;
        HD_PUSH(&crossings->leaving.at[start], crossings->arcs.count);
        HD_PUSH(&crossings->leaving.at[hd_corner_turned(end, 1)], crossings->arcs.count);
        HD_PUSH(&crossings->arcs, (hd_arc){start, end});
    }
}

hd_crossings hd_crossings_new(const hd_cluster *cluster, hd_budget *budget)
{
    hd_crossings crossings = {.cluster = cluster,
                              .rings = hd_lists_new(cluster->faces.count + cluster->edges.count)};
    for (int face = 0; face < cluster->faces.count; face++) {
        const hd_ints *borders = &cluster->borders.at[face];
        for (int i = 0; i < borders->count; i++)
            for (int j = 0; hd_face_is_in(cluster, face, borders->at[i]) && j < borders->count; j++)
                if (hd_face_is_in(cluster, face, borders->at[j]) &&
                    hd_face_has_square(cluster, face, borders->at[i], borders->at[j]))
                    add_crossing(&crossings, (hd_corner){face, borders->at[i], borders->at[j]});
    }
    crossings.leaving = hd_lists_new(crossings.corners.count);
    for (int corner = 0; corner < crossings.corners.count; corner++) {
        if (crossings.arcs.count > MOST_ARCS || hd_budget_spent(budget))
            return crossings;
        add_arcs(&crossings, corner);
    }
    crossings.complete = true;
    return crossings;
}

void hd_crossings_clear(hd_crossings *crossings)
{
    HD_CLEAR(&crossings->corners);
    HD_CLEAR(&crossings->arcs);
    hd_lists_clear(&crossings->leaving);
    hd_lists_clear(&crossings->rings);
}

int hd_corner_find(const hd_crossings *crossings, hd_corner corner)
{
    const hd_ints *ring = &crossings->rings.at[corner.face];
    for (int i = 0; i < ring->count; i++) {
        const hd_corner other = crossings->corners.at[ring->at[i]];
        if (other.from == corner.from && other.to == corner.to)
            return ring->at[i];
    }
    return -1;
}

int hd_ring_next(const hd_crossings *crossings, int ring, int corner, int arc)
{
    const hd_arc ends = crossings->arcs.at[arc];
    if (ring >= crossings->cluster->faces.count)
        return hd_corner_turned(ends.end, 3);
    return corner == ends.start ? ends.end : hd_corner_turned(ends.start, 3);
}

int hd_arc_taken(const hd_crossings *crossings, int corner, const bool *model)
{
    const hd_ints *arcs = &crossings->leaving.at[corner];
    for (int i = 0; i < arcs->count; i++)
        if (model[hd_arc_variable(crossings, arcs->at[i])])
            return arcs->at[i];
    return -1;
}

hd_gluing hd_gluing_of_model(const hd_crossings *crossings, const bool *model)
{
    hd_gluing gluing = {0};
    if (crossings->cluster->edges.count == 1)
        return gluing;
    int *numbers = HD_NEW(int, crossings->corners.count);
    for (int c = 0; c < crossings->corners.count; c++) {
        if (!model[hd_crossing_variable(crossings, c)])
            continue;
        const hd_corner corner = crossings->corners.at[c];
        numbers[c] = gluing.corners.count;
        HD_PUSH(&gluing.corners, corner);
        HD_PUSH(&gluing.next,
                hd_ring_next(crossings, corner.face, c, hd_arc_taken(crossings, c, model)));
    }
    for (int c = 0; c < gluing.next.count; c++)
        gluing.next.at[c] = numbers[gluing.next.at[c]];
    gluing.rings = hd_lists_new(crossings->rings.count);
    for (int ring = 0; ring < crossings->rings.count; ring++) {
        const int *start = crossings->rings.at[ring].at;
        while (!model[hd_crossing_variable(crossings, *start)])
            start++;
        int c = *start;
        do {
            HD_PUSH(&gluing.rings.at[ring], numbers[c]);
            c = hd_ring_next(crossings, ring, c, hd_arc_taken(crossings, c, model));
        } while (c != *start);
    }
    free(numbers);
    return gluing;
}

void hd_gluing_clear(hd_gluing *gluing)
{
    HD_CLEAR(&gluing->corners);
    HD_CLEAR(&gluing->next);
    hd_lists_clear(&gluing->rings);
}
