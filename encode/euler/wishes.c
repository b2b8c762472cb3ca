#include "encode/euler/wishes.h"

enum { MOST_ROTATED_CURVES = 8 };

static void encode_border(hd_cnf *cnf, const hd_crossings *crossings, int face, bool inside)
{
    const hd_ints *ring = &crossings->rings.at[face];
    hd_ints clause = {0};
    for (int i = 0; i < ring->count; i++)
        if (hd_face_is_in(crossings->cluster, face, crossings->corners.at[ring->at[i]].to) ==
            inside)
            HD_PUSH(&clause, hd_crossing_variable(crossings, ring->at[i]));
    if (clause.count)
        hd_cnf_clause(cnf, clause.at, clause.count);
    HD_CLEAR(&clause);
}

void hd_encode_monotone(hd_cnf *cnf, const hd_crossings *crossings)
{
    for (int face = 0; face < crossings->cluster->faces.count; face++) {
        encode_border(cnf, crossings, face, true);
        encode_border(cnf, crossings, face, false);
    }
}

static int face_image(const hd_cluster *cluster, int face, const int *images)
{
    hd_ints curves = {0};
    for (int i = 0; i < cluster->faces.at[face].count; i++)
        HD_PUSH(&curves, images[cluster->faces.at[face].at[i]]);
    hd_ints_make_set(&curves);
    const int image = hd_face_find(cluster, &curves);
    HD_CLEAR(&curves);
    return image;
}

/* Goes on from `last`, on a cycle that began at curve 0 and has used the curves in `taken`. */
static bool find_cycle(int *images, const hd_cluster *cluster, int last, unsigned taken)
{
    const int count = cluster->edges.count;
    for (int next = 1; next < count; next++) {
        images[last] = next;
        if (!(taken >> next & 1) && find_cycle(images, cluster, next, taken | 1U << next))
            return true;
    }
    images[last] = 0;
    bool keeps = taken == (1U << count) - 1;
    for (int face = 1; keeps && face < cluster->faces.count; face++)
        keeps = face_image(cluster, face, images) >= 0;
    return keeps;
}

bool hd_encode_rotation(hd_cnf *cnf, const hd_crossings *crossings)
{
    const hd_cluster *cluster = crossings->cluster;
    int images[MOST_ROTATED_CURVES] = {0};
    if (cluster->edges.count > MOST_ROTATED_CURVES || !find_cycle(images, cluster, 0, 1))
        return false;
    for (int c = 0; c < crossings->corners.count; c += 4) {
        const hd_corner at = crossings->corners.at[c];
        const hd_corner image = {face_image(cluster, at.face, images), images[at.from],
                                 images[at.to]};
        HD_CLAUSE(cnf, -hd_crossing_variable(crossings, c),
                  hd_crossing_variable(crossings, hd_corner_find(crossings, image)));
    }
    return true;
}
